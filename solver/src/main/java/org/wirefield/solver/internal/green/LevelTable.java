package org.wirefield.solver.internal.green;

import java.util.Arrays;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Memo;

/**
 * A kernel between level buried wires at two given depths. It then has only H and Q, which depend on the distance alone,
 * so cubics on cells give it ten times sooner than a {@link SommerfeldTable}.
 */
public final class LevelTable {
    /** Fills the complex H and Q/k², in an array with room for 8. */
    interface Kernel {
        void at(double rho, double[] values);
    }

    /** Distances from 2⁻³² m up. */
    private static final int OCTAVES = 64;

    private static final int PER_CELL = 16;
    private static final int MANTISSA_BITS = 52;
    private static final double[] NO_CELLS = {};

    /** An octave of more cells would cost more than it saves. */
    private static final int MOST_CELLS = 4096;

    private final Kernel kernel;
    private final Complex inSoil;
    private final double depths;
    private final double airWavenumber;
    private final double accuracy;

    /** By cell and power, the complex H and Q. */
    private final Memo<double[]> octaves = new Memo<>(OCTAVES);

    /** @param depths no wave in the soil fades over a distance shorter than this */
    LevelTable(Kernel kernel, Complex inSoil, double depths, double airWavenumber, double accuracy) {
        this.kernel = kernel;
        this.inSoil = inSoil;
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
        double[] c = octave(Math.getExponent(rho));
        if (c.length == 0) {
            kernel.at(rho, values);
            return;
        }
        double place = place(Double.doubleToRawLongBits(rho), c);
        int cell = (int) place;
        for (int i = 0; i < 4; i++) {
            values[i] = cubic(c, PER_CELL * cell + i, place - cell);
        }
    }

    /** The same at the first n of some distances, with a row for each of the four parts. */
    public void at(double[] rho, int n, double[] hRe, double[] hIm, double[] qRe, double[] qIm) {
        double[] c = NO_CELLS;
        long exponent = -1;
        for (int i = 0; i < n; i++) {
            long bits = Double.doubleToRawLongBits(rho[i]);
            if (bits >>> MANTISSA_BITS != exponent) {
                exponent = bits >>> MANTISSA_BITS;
                c = octave((int) exponent - Double.MAX_EXPONENT);
            }
            double[] cells = c.length == 0 ? constantCell(rho[i]) : c;
            double place = place(bits, cells);
            int cell = (int) place;
            double t = place - cell;
            hRe[i] = cubic(cells, PER_CELL * cell, t);
            hIm[i] = cubic(cells, PER_CELL * cell + 1, t);
            qRe[i] = cubic(cells, PER_CELL * cell + 2, t);
            qIm[i] = cubic(cells, PER_CELL * cell + 3, t);
        }
    }

    /** Stands in for an octave that has no table. */
    private double[] constantCell(double rho) {
        double[] cell = new double[PER_CELL];
        kernel.at(rho, cell);
        Arrays.fill(cell, 4, PER_CELL, 0);
        return cell;
    }

    /** Of a distance within its octave, in cells. */
    private static double place(long bits, double[] cells) {
        return (bits & ((1L << MANTISSA_BITS) - 1)) * (1.0 / (1L << MANTISSA_BITS) / PER_CELL) * cells.length;
    }

    private static double cubic(double[] c, int at, double t) {
        return c[at] + t * (c[at + 4] + t * (c[at + 8] + t * c[at + 12]));
    }

    private double[] octave(int exponent) {
        if (Math.abs(exponent) >= OCTAVES / 2) {
            return NO_CELLS;
        }
        double[] known = octaves.get(exponent + OCTAVES / 2);
        if (known == null) {
            known = fit(Math.scalb(1.0, exponent));
            octaves.set(exponent + OCTAVES / 2, known);
        }
        return known;
    }

    private double[] fit(double start) {
        // A cubic through four even points errs by f⁗h⁴/1944, where f⁗ is (4/ρ + κ)⁴ times a wave that falls as 1/ρ².
        double faded = Math.exp(inSoil.im() * Math.max(0, start - depths) / 4);
        double rate = 4 + start * (airWavenumber + inSoil.abs() * faded);
        double cells = Math.ceil(rate / Math.pow(1944 * accuracy / 4, 0.25));
        if (cells > MOST_CELLS) {
            return NO_CELLS;
        }
        double[] c = new double[PER_CELL * (int) cells];
        double[][] f = new double[4][8];
        for (int cell = 0; cell < cells; cell++) {
            for (int node = 0; node < 4; node++) {
                kernel.at(start * (1 + (cell + node / 3.0) / cells), f[node]);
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
