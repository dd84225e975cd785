package org.wirefield.solver.internal.linear;

import java.util.Arrays;
import org.bytedeco.javacpp.DoublePointer;
import org.bytedeco.javacpp.FloatPointer;
import org.bytedeco.javacpp.IntPointer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas;
import org.wirefield.geometry.ModelException;

/** LAPACK's symmetric factorisation, zsytrf or csytrf. Only half of its square is touched, so only half is resident. */
final class NativeLdl implements LinearSystem {
    private static final int COLUMN_MAJOR = 102;
    private static final byte UPPER = 'U';
    private static final int BLOCK = 64;

    private final int n;
    private final boolean single;
    private final int threads;
    private final Pointer matrix;
    private final IntPointer pivots;
    private final boolean regular;

    /** @param rows the lower half, which is LAPACK's upper half by columns */
    NativeLdl(double[][] rows, boolean single, int threads) {
        this.n = rows.length;
        this.single = single;
        this.threads = threads;
        matrix = allocate((long) n * n);
        pivots = new IntPointer(allocate(n));
        float[] narrow = new float[2 * n];
        for (int j = 0; j < n; j++) {
            put(rows[j], j + 1, matrix, (long) j * n, narrow);
        }
        Pointer work = allocate((long) BLOCK * n);
        regular = 0
                == OpenBlas.call(
                        threads,
                        () -> single
                                ? openblas.LAPACKE_csytrf_work(
                                        COLUMN_MAJOR,
                                        UPPER,
                                        n,
                                        new FloatPointer(matrix),
                                        n,
                                        pivots,
                                        new FloatPointer(work),
                                        BLOCK * n)
                                : openblas.LAPACKE_zsytrf_work(
                                        COLUMN_MAJOR,
                                        UPPER,
                                        n,
                                        new DoublePointer(matrix),
                                        n,
                                        pivots,
                                        new DoublePointer(work),
                                        BLOCK * n));
        Pointer.free(work);
    }

    private Pointer allocate(long entries) {
        Pointer memory = Pointer.malloc(entries * (single ? 8 : 16));
        if (memory == null) {
            throw new ModelException("the matrix of " + n + " unknowns does not fit in memory; make the model smaller");
        }
        return memory;
    }

    private void put(double[] values, int count, Pointer memory, long at, float[] narrow) {
        if (single) {
            for (int i = 0; i < 2 * count; i++) {
                narrow[i] = (float) values[i];
            }
            new FloatPointer(memory).position(2 * at).put(narrow, 0, 2 * count);
        } else {
            new DoublePointer(memory).position(2 * at).put(values, 0, 2 * count);
        }
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        int count = rightHandSides.length;
        Pointer sides = allocate((long) n * count + 1);
        float[] narrow = new float[2 * n];
        for (int r = 0; r < count; r++) {
            put(rightHandSides[r], n, sides, (long) r * n, narrow);
        }
        OpenBlas.call(
                count > 4 ? threads : 1,
                () -> single
                        ? openblas.LAPACKE_csytrs_work(
                                COLUMN_MAJOR,
                                UPPER,
                                n,
                                count,
                                new FloatPointer(matrix),
                                n,
                                pivots,
                                new FloatPointer(sides),
                                n)
                        : openblas.LAPACKE_zsytrs_work(
                                COLUMN_MAJOR,
                                UPPER,
                                n,
                                count,
                                new DoublePointer(matrix),
                                n,
                                pivots,
                                new DoublePointer(sides),
                                n));
        double[][] solutions = new double[count][2 * n];
        for (int r = 0; r < count; r++) {
            if (!regular) {
                Arrays.fill(solutions[r], Double.NaN);
            } else if (single) {
                new FloatPointer(sides).position(2L * r * n).get(narrow);
                for (int i = 0; i < narrow.length; i++) {
                    solutions[r][i] = narrow[i];
                }
            } else {
                new DoublePointer(sides).position(2L * r * n).get(solutions[r]);
            }
        }
        Pointer.free(sides);
        return solutions;
    }

    @Override
    public void close() {
        Pointer.free(matrix);
        Pointer.free(pivots);
        matrix.setNull();
        pivots.setNull();
    }
}
