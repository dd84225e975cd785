package org.wirefield.solver.internal.linear;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * Z = L Lᵀ with complex square roots and no pivoting, so its answers must be checked. It does half the work of an LU
 * factorisation, in loops that the JIT vectorises, and so serves until loading OpenBLAS pays.
 */
final class JavaCholesky implements LinearSystem {
    /** The columns that are brought up to date side by side, and those of them that one thread takes at a time. */
    private static final int PANEL = 24;

    private static final int GROUP = 4;

    /** Other threads pay once so many finished entries act on a panel. */
    private static final int SHARED_FROM = 15_000;

    /** The columns of L, last row first: then all start at index 0, as vectorising needs. */
    private final double[][] re;

    private final double[][] im;
    private final int n;

    JavaCholesky(double[][] rows, SolveContext context) {
        n = rows.length;
        re = new double[n][];
        im = new double[n][];
        for (int start = 0; start < n; start += PANEL) {
            int from = start;
            int to = Math.min(n, from + PANEL);
            context.ifWorthwhile(from * (n - from) > SHARED_FROM).run((to - from + GROUP - 1) / GROUP, group -> {
                int first = from + group * GROUP;
                update(rows, first, Math.min(to, first + GROUP), from);
            });
            for (int j = from; j < to; j++) {
                eliminate(j, from);
            }
        }
    }

    /** Loads some columns and takes the finished ones off them. Each of those is read once, while it is in the cache. */
    private void update(double[][] rows, int from, int to, int finished) {
        for (int j = from; j < to; j++) {
            load(rows, j);
        }
        for (int k = 0; k < finished; k++) {
            for (int j = from; j < to; j++) {
                subtract(re[j], im[j], re[k][n - 1 - j], im[k][n - 1 - j], re[k], im[k], n - j);
            }
        }
    }

    private void load(double[][] rows, int j) {
        re[j] = new double[n - j];
        im[j] = new double[n - j];
        for (int i = j; i < n; i++) {
            re[j][n - 1 - i] = rows[i][2 * j];
            im[j][n - 1 - i] = rows[i][2 * j + 1];
        }
    }

    /** @param from the first column that has not been taken off this one */
    private void eliminate(int j, int from) {
        int last = n - 1 - j;
        for (int k = from; k < j; k++) {
            subtract(re[j], im[j], re[k][last], im[k][last], re[k], im[k], last + 1);
        }
        Complex scale = entry(j, j).sqrt().reciprocal();
        for (int i = 0; i <= last; i++) {
            double real = re[j][i] * scale.re() - im[j][i] * scale.im();
            im[j][i] = re[j][i] * scale.im() + im[j][i] * scale.re();
            re[j][i] = real;
        }
    }

    /** y −= a·x over the first entries. */
    private static void subtract(
            double[] yRe, double[] yIm, double aRe, double aIm, double[] xRe, double[] xIm, int count) {
        for (int i = 0; i < count; i++) {
            double real = xRe[i];
            double imaginary = xIm[i];
            yRe[i] -= aRe * real - aIm * imaginary;
            yIm[i] -= aRe * imaginary + aIm * real;
        }
    }

    /** Of L. */
    private Complex entry(int row, int column) {
        return new Complex(re[column][n - 1 - row], im[column][n - 1 - row]);
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        double[][] solutions = new double[rightHandSides.length][2 * n];
        double[] xRe = new double[n];
        double[] xIm = new double[n];
        for (int r = 0; r < solutions.length; r++) {
            for (int i = 0; i < n; i++) {
                xRe[n - 1 - i] = rightHandSides[r][2 * i];
                xIm[n - 1 - i] = rightHandSides[r][2 * i + 1];
            }
            for (int j = 0; j < n; j++) {
                Complex x = divide(xRe, xIm, j, Complex.ZERO);
                subtract(xRe, xIm, x.re(), x.im(), re[j], im[j], n - 1 - j);
            }
            for (int j = n - 1; j >= 0; j--) {
                Phasors.set(solutions[r], j, divide(xRe, xIm, j, dot(xRe, xIm, re[j], im[j], n - 1 - j)));
            }
        }
        return solutions;
    }

    /** x_j = (x_j − known)/L_jj. */
    private Complex divide(double[] xRe, double[] xIm, int j, Complex known) {
        Complex x = new Complex(xRe[n - 1 - j], xIm[n - 1 - j]).minus(known).dividedBy(entry(j, j));
        xRe[n - 1 - j] = x.re();
        xIm[n - 1 - j] = x.im();
        return x;
    }

    private static Complex dot(double[] aRe, double[] aIm, double[] bRe, double[] bIm, int count) {
        double real = 0;
        double imaginary = 0;
        for (int i = 0; i < count; i++) {
            real += aRe[i] * bRe[i] - aIm[i] * bIm[i];
            imaginary += aRe[i] * bIm[i] + aIm[i] * bRe[i];
        }
        return new Complex(real, imaginary);
    }
}
