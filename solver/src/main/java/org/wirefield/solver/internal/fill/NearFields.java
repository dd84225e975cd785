package org.wirefield.solver.internal.fill;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;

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

    private final double[] scratch;

    /** @param scratch at least as long as a block */
    NearFields(int count, int rows, boolean transposed, double[] scratch) {
        this.scratch = scratch;
        this.rows = rows;
        this.transposed = transposed;
        onCurrents = new double[count][];
        onCharges = new double[count][];
        for (int i = 0; i < count; i++) {
            onCurrents[i] = new double[2 * rows];
            onCharges[i] = new double[2 * rows];
        }
    }

    NearFields copy() {
        NearFields copy = new NearFields(onCurrents.length, rows, transposed, scratch);
        for (int i = 0; i < onCurrents.length; i++) {
            System.arraycopy(onCurrents[i], 0, copy.onCurrents[i], 0, 2 * rows);
            System.arraycopy(onCharges[i], 0, copy.onCharges[i], 0, 2 * rows);
        }
        return copy;
    }

    /** out += factor · matrix · x for each x, with the matrix row by row. */
    void add(double[] matrix, double[][] x, Complex factor, double[][] out) {
        // A half-space's images carry charge but no current.
        for (int first = 0; first < x.length && factor.absSquared() > 0; first += 4) {
            addFour(matrix, x, first, factor, out);
        }
    }

    /** Two rows and four vectors at once share their loads. Past the last of either, that one is summed again and dropped. */
    private void addFour(double[] matrix, double[][] x, int first, Complex factor, double[][] out) {
        int last = x.length - 1;
        double[] x0 = x[first];
        double[] x1 = x[Math.min(first + 1, last)];
        double[] x2 = x[Math.min(first + 2, last)];
        double[] x3 = x[Math.min(first + 3, last)];
        int columns = x0.length;
        for (int r = 0; r < rows; r += 2) {
            double s0 = 0;
            double s1 = 0;
            double s2 = 0;
            double s3 = 0;
            double t0 = 0;
            double t1 = 0;
            double t2 = 0;
            double t3 = 0;
            int upper = r * columns;
            int lower = Math.min(r + 1, rows - 1) * columns;
            for (int c = 0; c < columns; c++) {
                double a = matrix[upper + c];
                double b = matrix[lower + c];
                s0 += a * x0[c];
                t0 += b * x0[c];
                s1 += a * x1[c];
                t1 += b * x1[c];
                s2 += a * x2[c];
                t2 += b * x2[c];
                s3 += a * x3[c];
                t3 += b * x3[c];
            }
            store(out, first, r, factor, s0, t0);
            store(out, first + 1, r, factor, s1, t1);
            store(out, first + 2, r, factor, s2, t2);
            store(out, first + 3, r, factor, s3, t3);
        }
    }

    private void store(double[][] out, int vector, int row, Complex factor, double sum, double below) {
        if (vector < out.length) {
            double[] field = out[vector];
            field[2 * row] += factor.re() * sum;
            field[2 * row + 1] += factor.im() * sum;
            if (row + 1 < rows) {
                field[2 * row + 2] += factor.re() * below;
                field[2 * row + 3] += factor.im() * below;
            }
        }
    }

    /** a + ofB·b with the span's own polynomials in its rows. It lasts until the next call. */
    double[] combined(double[] a, double[] b, double ofB) {
        if (!transposed && ofB == 0) {
            return a;
        }
        int columns = a.length / rows;
        if (transposed) {
            for (int c = 0; c < columns; c++) {
                for (int r = 0; r < rows; r++) {
                    scratch[r * columns + c] = a[c * rows + r] + ofB * b[c * rows + r];
                }
            }
        } else {
            sum(a, b, ofB, scratch);
        }
        return scratch;
    }

    private static void sum(double[] a, double[] b, double ofB, double[] out) {
        for (int i = 0; i < a.length; i++) {
            out[i] = a[i] + ofB * b[i];
        }
    }

    /** Moves the part that is to be tested with derivatives into that for currents. It can no longer be tested. */
    void fold(Expansion expansion) {
        for (int i = 0; i < onCurrents.length; i++) {
            expansion.addOnCharges(onCharges[i], onCurrents[i], 0);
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
