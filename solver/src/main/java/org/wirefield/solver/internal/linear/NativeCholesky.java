package org.wirefield.solver.internal.linear;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;

import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;

/**
 * Z = UᵀU in single precision and without pivoting, so its answers must be refined and checked. By recursive halving
 * nearly all of the work is in OpenBLAS's matrix products, which makes it several times faster than csytrf.
 */
final class NativeCholesky implements LinearSystem {
    private static final int LEAF = 32;

    private final int n;
    private final FloatPointer matrix;
    private final FloatPointer one;
    private final FloatPointer minusOne;

    /** @param rows the lower half, which is the upper half by columns */
    NativeCholesky(double[][] rows, int threads) {
        n = rows.length;
        matrix = new FloatPointer(OpenBlas.allocate(8L * n * n + 16));
        // The two scalars that BLAS takes by address lie after the last column.
        one = at(0, n).put(new float[] {1, 0});
        minusOne = at(1, n).put(new float[] {-1, 0});
        float[] narrow = new float[2 * n];
        for (int j = 0; j < n; j++) {
            at(0, j).put(narrow(rows[j], 2 * j + 2, narrow), 0, 2 * j + 2);
        }
        OpenBlas.call(threads, () -> {
            factor(0, n);
            return 0;
        });
    }

    private static float[] narrow(double[] values, int count, float[] into) {
        for (int i = 0; i < count; i++) {
            into[i] = (float) values[i];
        }
        return into;
    }

    /** By address: BLAS takes untyped pointers, whose position would count in bytes. */
    private FloatPointer at(int row, int column) {
        return matrix.getPointer(2 * ((long) column * n + row));
    }

    private void factor(int from, int to) {
        if (to - from <= LEAF) {
            factorLeaf(from, to - from);
            return;
        }
        int middle = from + Math.max(LEAF, (to - from) / 2 / LEAF * LEAF);
        factor(from, middle);
        openblas_nolapack.cblas_ctrsm(
                CblasColMajor,
                CblasLeft,
                CblasUpper,
                CblasTrans,
                CblasNonUnit,
                middle - from,
                to - middle,
                one,
                at(from, from),
                n,
                at(from, middle),
                n);
        openblas_nolapack.cblas_csyrk(
                CblasColMajor,
                CblasUpper,
                CblasTrans,
                to - middle,
                middle - from,
                minusOne,
                at(from, middle),
                n,
                one,
                at(middle, middle),
                n);
        factor(middle, to);
    }

    private void factorLeaf(int from, int size) {
        float[] column = new float[2 * size];
        double[][] rows = new double[size][];
        for (int j = 0; j < size; j++) {
            at(from, from + j).get(column, 0, 2 * j + 2);
            rows[j] = widen(column, 2 * j + 2);
        }
        JavaCholesky leaf = new JavaCholesky(rows);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i <= j; i++) {
                Phasors.set(rows[j], i, leaf.entry(j, i));
            }
            at(from, from + j).put(narrow(rows[j], 2 * j + 2, column), 0, 2 * j + 2);
        }
    }

    private static double[] widen(float[] values, int count) {
        double[] wide = new double[count];
        for (int i = 0; i < count; i++) {
            wide[i] = values[i];
        }
        return wide;
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        double[][] solutions = new double[rightHandSides.length][];
        FloatPointer side = new FloatPointer(OpenBlas.allocate(8L * n));
        float[] narrow = new float[2 * n];
        for (int r = 0; r < solutions.length; r++) {
            // A residual may be far below the range of single precision.
            double size = Phasors.norm(rightHandSides[r]) + 1e-200;
            side.put(narrow(Phasors.times(rightHandSides[r], Complex.real(1 / size)), 2 * n, narrow));
            OpenBlas.call(1, () -> {
                openblas_nolapack.cblas_ctrsv(
                        CblasColMajor, CblasUpper, CblasTrans, CblasNonUnit, n, matrix, n, side, 1);
                openblas_nolapack.cblas_ctrsv(
                        CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, n, matrix, n, side, 1);
                return 0;
            });
            side.get(narrow);
            solutions[r] = Phasors.times(widen(narrow, 2 * n), Complex.real(size));
        }
        OpenBlas.free(side);
        return solutions;
    }

    @Override
    public void close() {
        OpenBlas.free(matrix);
    }
}
