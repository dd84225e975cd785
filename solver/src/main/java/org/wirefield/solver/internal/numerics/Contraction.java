package org.wirefield.solver.internal.numerics;

import java.util.Arrays;

/**
 * Sum factorisation: applies one matrix along each axis of a grid whose entries are rows of numbers. It keeps its
 * workspace, so a result lasts until the next call. For one thread.
 */
public final class Contraction {
    private double[][] halfway = new double[0][];
    private double[][] result = new double[0][];

    /**
     * out[i·m + j] = Σ first[i][p] second[j][q] rows[p·n + q], where {@code second} has m rows of n.
     *
     * @param length how much of each row counts
     */
    public double[][] of(double[][] first, double[][] second, double[][] rows, int length) {
        int m = second.length;
        int n = second[0].length;
        halfway = atLeast(halfway, first[0].length * m, length);
        result = atLeast(result, first.length * m, length);
        for (int p = 0; p < first[0].length; p++) {
            for (int j = 0; j < m; j++) {
                combine(second[j], rows, p * n, 1, halfway[p * m + j], length);
            }
        }
        for (int i = 0; i < first.length; i++) {
            for (int j = 0; j < m; j++) {
                combine(first[i], halfway, j, m, result[i * m + j], length);
            }
        }
        return result;
    }

    /** These rows, or new ones if they are too few or too short. */
    public static double[][] atLeast(double[][] rows, int count, int length) {
        return rows.length >= count && (count == 0 || rows[0].length >= length)
                ? rows
                : new double[Math.max(count, rows.length)][Math.max(length, rows.length == 0 ? 0 : rows[0].length)];
    }

    private static void combine(double[] weights, double[][] rows, int from, int stride, double[] out, int length) {
        Arrays.fill(out, 0, length, 0);
        int q = 0;
        for (; q + 3 <= weights.length; q += 3) {
            int at = from + q * stride;
            addThree(
                    out,
                    weights[q],
                    rows[at],
                    weights[q + 1],
                    rows[at + stride],
                    weights[q + 2],
                    rows[at + 2 * stride],
                    length);
        }
        for (; q < weights.length; q++) {
            add(out, weights[q], rows[from + q * stride], length);
        }
    }

    private static void addThree(
            double[] out, double a, double[] x, double b, double[] y, double c, double[] z, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = out[i] + a * x[i] + b * y[i] + c * z[i];
        }
    }

    /** out += a·x. */
    public static void add(double[] out, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            out[i] += a * x[i];
        }
    }
}
