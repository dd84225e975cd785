package org.wirefield.solver.internal.linear;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;

/** A dense symmetric system, scaled to a unit diagonal and factored by whichever library is faster at its size. */
public final class DenseSystem implements LinearSystem {
    /** From here EJML's general factorisation costs more than a symmetric one and its check. */
    private static final int SYMMETRIC_FROM = 60;

    /** From here the symmetric factorisation in Java takes longer than OpenBLAS takes to load. */
    private static final int NATIVE_FROM = 900;

    /** The same for EJML's. */
    private static final int NATIVE_PIVOTED_FROM = 420;

    /** How to factor. */
    public enum Library {
        /** EJML's LU. */
        JAVA,
        /** LAPACK's zsytrf. */
        NATIVE,
        /** Symmetric, without pivoting. Its answer is refined, and one of the first two takes over when that fails. */
        JAVA_QUICK,
        /** Likewise, in single precision on OpenBLAS's matrix products. */
        NATIVE_QUICK
    }

    private final double[][] rows;
    private final double[] scale;
    private final int threads;
    private LinearSystem factors;
    private boolean quick;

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
        quick = library == Library.JAVA_QUICK || library == Library.NATIVE_QUICK;
        factors = factor(rows, library, threads);
    }

    private static LinearSystem factor(double[][] rows, Library library, int threads) {
        return switch (library) {
            case JAVA -> JavaLu.ofLower(rows);
            case NATIVE -> new NativeLdl(rows, threads);
            case JAVA_QUICK -> new JavaCholesky(rows);
            case NATIVE_QUICK -> new NativeCholesky(rows, threads);
        };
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
     * @param quick false when there are many right-hand sides to refine, or resistances far below the rounding
     */
    public static Library choose(int n, int solves, boolean quick) {
        if (wantsNative(n, solves, quick) && OpenBlas.isAvailable()) {
            return quick ? Library.NATIVE_QUICK : Library.NATIVE;
        }
        return quick && n >= SYMMETRIC_FROM ? Library.JAVA_QUICK : Library.JAVA;
    }

    public static boolean wantsNative(int n, int solves, boolean quick) {
        return n > (quick ? 300 : SYMMETRIC_FROM)
                && n * Math.cbrt(solves) >= (quick ? NATIVE_FROM : NATIVE_PIVOTED_FROM);
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        double[][] scaled = scaled(rightHandSides);
        double[][] solutions = factors.solve(scaled);
        if (quick && !refine(scaled, solutions)) {
            quick = false;
            factors.close();
            factors = factor(rows, choose(rows.length, 1, false), threads);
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
        for (int pass = 0; pass < 8; pass++) {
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
