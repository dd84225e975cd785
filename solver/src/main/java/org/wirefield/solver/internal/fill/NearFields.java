package org.wirefield.solver.internal.fill;

import org.wirefield.solver.Complex;

/**
 * The fields that several real currents on a near neighbour make on a span, tested with each of its Legendre
 * polynomials. The currents share one pass over each block of integrals.
 */
final class NearFields {
    /** For each current, the complex field that is tested with currents. */
    final double[][] onCurrents;

    /** The part that is to be tested with derivatives. */
    final double[][] onCharges;

    private final boolean transposed;
    private final int rows;

    NearFields(int count, int rows, boolean transposed) {
        this.rows = rows;
        this.transposed = transposed;
        onCurrents = new double[count][];
        onCharges = new double[count][];
        for (int i = 0; i < count; i++) {
            onCurrents[i] = new double[2 * rows];
            onCharges[i] = new double[2 * rows];
        }
    }

    /** out += factor · (a + ofB·b) x for each x, or with the transposes. */
    void add(double[] a, double[] b, double ofB, double[][] x, Complex factor, double[][] out) {
        for (int first = 0; first < x.length; first += 4) {
            addFour(a, b, ofB, x, first, factor, out);
        }
    }

    /** Four sums at once hide their latency. Past the last vector, that one is summed again and dropped. */
    private void addFour(double[] a, double[] b, double ofB, double[][] x, int first, Complex factor, double[][] out) {
        int last = x.length - 1;
        double[] x0 = x[first];
        double[] x1 = x[Math.min(first + 1, last)];
        double[] x2 = x[Math.min(first + 2, last)];
        double[] x3 = x[Math.min(first + 3, last)];
        int columns = x0.length;
        int step = transposed ? rows : 1;
        for (int r = 0; r < rows; r++) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            int at = transposed ? r : r * columns;
            for (int c = 0; c < columns; c++, at += step) {
                double entry = a[at] + ofB * b[at];
                s0 += entry * x0[c];
                s1 += entry * x1[c];
                s2 += entry * x2[c];
                s3 += entry * x3[c];
            }
            store(out, first, r, factor, s0);
            store(out, first + 1, r, factor, s1);
            store(out, first + 2, r, factor, s2);
            store(out, first + 3, r, factor, s3);
        }
    }

    private static void store(double[][] out, int vector, int row, Complex factor, double sum) {
        if (vector < out.length) {
            out[vector][2 * row] += factor.re() * sum;
            out[vector][2 * row + 1] += factor.im() * sum;
        }
    }

    /** Adds the field of one of the currents, tested with a function of the span, to an entry of a row. */
    void test(int source, double[] current, double[] charge, double[] row, int column) {
        double[] field = onCurrents[source];
        double[] potential = onCharges[source];
        double fieldRe = 0;
        double fieldIm = 0;
        double potentialRe = 0;
        double potentialIm = 0;
        for (int i = 0; i < current.length; i++) {
            fieldRe += current[i] * field[2 * i];
            fieldIm += current[i] * field[2 * i + 1];
            potentialRe += charge[i] * potential[2 * i];
            potentialIm += charge[i] * potential[2 * i + 1];
        }
        row[2 * column] += fieldRe + potentialRe;
        row[2 * column + 1] += fieldIm + potentialIm;
    }
}
