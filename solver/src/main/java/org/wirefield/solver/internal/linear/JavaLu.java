package org.wirefield.solver.internal.linear;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.decompose.lu.LUDecompositionAlt_ZDRM;

/** EJML's LU factorisation: for small systems, for circuits, and where no native library loads. */
public final class JavaLu implements LinearSystem {
    private final LUDecompositionAlt_ZDRM lu = new LUDecompositionAlt_ZDRM();
    private final boolean regular;

    /** @param matrix complex, row by row; it need not be symmetric */
    public JavaLu(double[] matrix, int n) {
        ZMatrixRMaj wrapped = new ZMatrixRMaj(0, 0);
        wrapped.data = matrix;
        wrapped.numRows = n;
        wrapped.numCols = n;
        regular = n > 0 && lu.decompose(wrapped);
    }

    /** From the lower half of a symmetric matrix. */
    static JavaLu ofLower(double[][] rows) {
        int n = rows.length;
        double[] full = new double[2 * n * n];
        for (int i = 0; i < n; i++) {
            System.arraycopy(rows[i], 0, full, 2 * i * n, 2 * i + 2);
            for (int j = 0; j < i; j++) {
                full[2 * (j * n + i)] = rows[i][2 * j];
                full[2 * (j * n + i) + 1] = rows[i][2 * j + 1];
            }
        }
        return new JavaLu(full, n);
    }

    @Override
    public double[][] solve(double[][] rightHandSides) {
        double[][] solutions = new double[rightHandSides.length][];
        for (int r = 0; r < solutions.length; r++) {
            solutions[r] = rightHandSides[r].clone();
            if (regular) {
                lu._solveVectorInternal(solutions[r]);
            } else {
                Arrays.fill(solutions[r], Double.NaN);
            }
        }
        return solutions;
    }
}
