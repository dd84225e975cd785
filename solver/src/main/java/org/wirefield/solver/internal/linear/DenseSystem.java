package org.wirefield.solver.internal.linear;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;

/** A dense symmetric system, scaled to a unit diagonal and factored by whichever library is faster at its size. */
public final class DenseSystem implements LinearSystem {
    /** From here EJML takes longer than OpenBLAS takes to load. */
    public static final int NATIVE_FROM = 420;

    /** From here single precision saves more than its refinement costs. */
    private static final int SINGLE_FROM = 1000;

    /** How to factor. */
    public enum Library {
        JAVA,
        NATIVE,
        /** In single precision, refined to double; it turns to double when that fails. */
        NATIVE_SINGLE
    }

    private final double[][] rows;
    private final double[] scale;
    private final int threads;
    private LinearSystem factors;
    private boolean single;

    /** @param rows the lower half; it is scaled in place */
    public DenseSystem(double[][] rows, Library library, int threads) {
        this.rows = rows;
        this.threads = threads;
        scale = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            double diagonal = Phasors.get(rows[i], i).abs();
            scale[i] = diagonal > 0 ? 1 / Math.sqrt(diagonal) : 1;
            scaleRow(rows[i], i);
        }
        single = library == Library.NATIVE_SINGLE;
        factors = library == Library.JAVA ? JavaLu.ofLower(rows) : new NativeLdl(rows, single, threads);
    }

    private void scaleRow(double[] row, int i) {
        for (int j = 0; j <= i; j++) {
            double factor = scale[i] * scale[j];
            row[2 * j] *= factor;
            row[2 * j + 1] *= factor;
        }
    }

    /**
     * @param solves how many such systems are expected, which may make loading OpenBLAS pay for smaller ones
     * @param singleSuffices false when there are many right-hand sides, or resistances far below the rounding
     */
    public static Library choose(int n, int solves, boolean singleSuffices) {
        if (!wantsNative(n, solves) || !OpenBlas.isAvailable()) {
            return Library.JAVA;
        }
        return n >= SINGLE_FROM && singleSuffices ? Library.NATIVE_SINGLE : Library.NATIVE;
    }

    public static boolean wantsNative(int n, int solves) {
        return n > 60 && n * Math.cbrt(solves) >= NATIVE_FROM;
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        double[][] scaled = scaled(rightHandSides);
        double[][] solutions = factors.solve(scaled);
        if (single && !refine(scaled, solutions)) {
            single = false;
            factors.close();
            factors = new NativeLdl(rows, false, threads);
            solutions = factors.solve(scaled);
        }
        return scaled(solutions);
    }

    private double[][] scaled(double[][] vectors) {
        double[][] result = new double[vectors.length][2 * scale.length];
        for (int r = 0; r < vectors.length; r++) {
            for (int i = 0; i < 2 * scale.length; i++) {
                result[r][i] = vectors[r][i] * scale[i / 2];
            }
        }
        return result;
    }

    /** Each pass multiplies the error by about the first correction's relative size. */
    private boolean refine(double[][] sides, double[][] solutions) {
        double before = 1;
        for (int pass = 0; pass < 6; pass++) {
            double[][] residuals = new double[sides.length][];
            for (int r = 0; r < sides.length; r++) {
                residuals[r] = sides[r].clone();
                for (int i = 0; i < rows.length; i++) {
                    subtractRow(rows[i], i, solutions[r], residuals[r]);
                }
            }
            double[][] corrections = factors.solve(residuals);
            double size = 0;
            for (int r = 0; r < sides.length; r++) {
                Phasors.addScaled(solutions[r], Complex.ONE, corrections[r]);
                size = Math.max(size, Phasors.norm(corrections[r]) / (Phasors.norm(solutions[r]) + Double.MIN_NORMAL));
            }
            if (size * size / before < 1e-9 || size == 0) {
                return true;
            }
            if (!(size < before / 10)) {
                return false;
            }
            before = size;
        }
        return false;
    }

    /** Row i of the lower half, and the column that mirrors it. */
    private static void subtractRow(double[] row, int i, double[] x, double[] residual) {
        double xRe = x[2 * i];
        double xIm = x[2 * i + 1];
        double re = row[2 * i] * xRe - row[2 * i + 1] * xIm;
        double im = row[2 * i] * xIm + row[2 * i + 1] * xRe;
        for (int j = 0; j < 2 * i; j += 2) {
            double a = row[j];
            double b = row[j + 1];
            re += a * x[j] - b * x[j + 1];
            im += a * x[j + 1] + b * x[j];
            residual[j] -= a * xRe - b * xIm;
            residual[j + 1] -= a * xIm + b * xRe;
        }
        residual[2 * i] -= re;
        residual[2 * i + 1] -= im;
    }

    @Override
    public void close() {
        factors.close();
    }
}
