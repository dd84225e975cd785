package org.wirefield.solver.internal.field;

import java.util.Arrays;
import org.wirefield.solver.Ground;
import org.wirefield.solver.internal.green.SoilSurface;

/**
 * A radial screen's two reflection coefficients for rays of one elevation, tabulated over u = ln(1 + ρ/Na), in which
 * they are smooth from the centre to the rim. Not for sharing between threads.
 */
final class ScreenTable {
    /** Four entries then interpolate to better than 1e-4. */
    private static final double WIDEST_STEP = 0.06;

    private final SoilSurface surface;
    private final Ground.RadialScreen screen;
    private final double cos;

    /** Na, the distance within which the radials touch. */
    private final double closed;

    private final int intervals;
    private final double step;

    /** Four values for each entry, NaN until it is needed: a single ray meets little of the screen. */
    private final double[] table;

    /** @param cos of the rays' angle from the vertical */
    ScreenTable(SoilSurface surface, Ground.RadialScreen screen, double cos) {
        this.surface = surface;
        this.screen = screen;
        this.cos = cos;
        closed = screen.count() * screen.wireRadius();
        double rim = Math.log1p(screen.radius() / closed);
        intervals = Math.max(3, (int) Math.ceil(rim / WIDEST_STEP));
        step = rim / intervals;
        table = new double[4 * (intervals + 1)];
        Arrays.fill(table, Double.NaN);
    }

    /** As {@link SoilSurface#reflect}, at a distance from the centre that lies on the screen. */
    void reflect(double rho, double[] values) {
        double place = Math.log(1 + rho / closed) / step;
        int first = Math.max(0, Math.min((int) place - 1, intervals - 3));
        int at = 4 * first;
        if (Double.isNaN(table[at] + table[at + 4] + table[at + 8] + table[at + 12])) {
            fill(first, values);
        }
        // Lagrange's weights of the entries at 0 to 3.
        double t = place - first;
        double w0 = (t - 1) * (t - 2) * (t - 3) * (-1 / 6.0);
        double w1 = t * (t - 2) * (t - 3) * 0.5;
        double w2 = t * (t - 1) * (t - 3) * -0.5;
        double w3 = t * (t - 1) * (t - 2) * (1 / 6.0);
        for (int i = 0; i < 4; i++) {
            values[i] = w0 * table[at + i] + w1 * table[at + 4 + i] + w2 * table[at + 8 + i] + w3 * table[at + 12 + i];
        }
    }

    private void fill(int first, double[] scratch) {
        for (int entry = first; entry < first + 4; entry++) {
            if (Double.isNaN(table[4 * entry])) {
                surface.reflect(cos, Math.min(screen.radius(), closed * Math.expm1(entry * step)), 0, scratch);
                System.arraycopy(scratch, 0, table, 4 * entry, 4);
            }
        }
    }
}
