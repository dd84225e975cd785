package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Memo;

/**
 * The remainder between level buried wires at two given depths. It then has only H and Q, which depend on the distance
 * alone, so cubics on cells give it ten times sooner than a {@link SommerfeldTable}.
 */
public final class LevelRemainder {
    /** Distances from 2⁻³² m up. */
    private static final int OCTAVES = 64;

    private static final int PER_CELL = 16;

    /** An octave of more cells would cost more than it saves. */
    private static final int MOST_CELLS = 4096;

    private final Subsoil soil;
    private final double depths;
    private final double airWavenumber;
    private final double accuracy;

    /** By cell and power, the complex H and Q. */
    private final Memo<double[]> octaves = new Memo<>(OCTAVES);

    LevelRemainder(Subsoil soil, double depths, double airWavenumber, double accuracy) {
        this.soil = soil;
        this.depths = depths;
        this.airWavenumber = airWavenumber;
        this.accuracy = accuracy;
    }

    /**
     * Fills the complex H and Q/k².
     *
     * @param values with room for 8
     */
    public void at(double rho, double[] values) {
        int exponent = Math.getExponent(rho);
        double[] c = Math.abs(exponent) < OCTAVES / 2 ? octave(exponent) : new double[0];
        if (c.length == 0) {
            exactly(rho, values);
            return;
        }
        double mantissa =
                Double.longBitsToDouble((Double.doubleToRawLongBits(rho) & 0xfffffffffffffL) | (0x3ffL << 52));
        double place = (mantissa - 1) * c.length / PER_CELL;
        int cell = (int) place;
        double t = place - cell;
        for (int i = 0, at = PER_CELL * cell; i < 4; i++, at++) {
            values[i] = c[at] + t * (c[at + 4] + t * (c[at + 8] + t * c[at + 12]));
        }
    }

    private void exactly(double rho, double[] values) {
        soil.remainder(true, rho, depths, 0, values);
        values[2] = values[6];
        values[3] = values[7];
    }

    private double[] octave(int exponent) {
        double[] known = octaves.get(exponent + OCTAVES / 2);
        if (known == null) {
            known = fit(Math.scalb(1.0, exponent));
            octaves.set(exponent + OCTAVES / 2, known);
        }
        return known;
    }

    private double[] fit(double start) {
        Complex inSoil = soil.wavenumber();
        // A cubic through four even points errs by f⁗h⁴/1944, where f⁗ is (4/ρ + κ)⁴ times a wave that falls as 1/ρ².
        double faded = Math.exp(inSoil.im() * Math.max(0, start - depths) / 4);
        double rate = 4 + start * (airWavenumber + inSoil.abs() * faded);
        double cells = Math.ceil(rate / Math.pow(1944 * accuracy / 4, 0.25));
        if (cells > MOST_CELLS) {
            return new double[0];
        }
        double[] c = new double[PER_CELL * (int) cells];
        double[][] f = new double[4][8];
        for (int cell = 0; cell < cells; cell++) {
            for (int node = 0; node < 4; node++) {
                exactly(start * (1 + (cell + node / 3.0) / cells), f[node]);
            }
            for (int i = 0, at = PER_CELL * cell; i < 4; i++, at++) {
                c[at] = f[0][i];
                c[at + 4] = -5.5 * f[0][i] + 9 * f[1][i] - 4.5 * f[2][i] + f[3][i];
                c[at + 8] = 9 * f[0][i] - 22.5 * f[1][i] + 18 * f[2][i] - 4.5 * f[3][i];
                c[at + 12] = 4.5 * (f[3][i] - f[0][i]) + 13.5 * (f[1][i] - f[2][i]);
            }
        }
        return c;
    }
}
