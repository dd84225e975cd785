package org.wirefield.solver.internal.linear;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.fill.BlockRows;
import org.wirefield.solver.internal.fill.Interactions;
import org.wirefield.solver.internal.fill.Sampling;

/** The impedance matrix as a tree of blocks, of which those between separated groups of spans have low rank. */
final class HierarchicalMatrix {
    /** Products are summed in this many parts, whatever the number of threads, so that rounding is the same. */
    private static final int LANES = 8;

    private final Mesh mesh;
    private final Sampling sampling;
    private final Basis basis;
    private final Workers workers;
    private final List<MatrixBlock> blocks = new ArrayList<>();

    HierarchicalMatrix(Interactions interactions, Basis basis, double accuracy, Workers workers) {
        this.mesh = interactions.mesh();
        this.sampling = interactions.sampling();
        this.basis = basis;
        this.workers = workers;
        divide(0, basis.spanCount(), 0, basis.spanCount());
        AtomicInteger done = new AtomicInteger();
        workers.runEach(blocks.size(), () -> {
            BlockRows rows = new BlockRows(interactions, basis);
            return b -> {
                blocks.get(b).fill(rows, accuracy);
                workers.report("compression", (double) done.incrementAndGet() / blocks.size());
            };
        });
    }

    private void divide(int rowFrom, int rowTo, int columnFrom, int columnTo) {
        double[] a = mesh.skeleton().box(rowFrom, rowTo);
        double[] b = mesh.skeleton().box(columnFrom, columnTo);
        boolean apart = distance(a, b) > Math.min(BoxTree.diameter(a), BoxTree.diameter(b)) / 5;
        int[] rows = halves(rowFrom, rowTo);
        int[] columns = halves(columnFrom, columnTo);
        if (apart || rows.length + columns.length == 4) {
            blocks.add(new MatrixBlock(basis, new int[] {rowFrom, rowTo, columnFrom, columnTo}, apart));
            return;
        }
        for (int i = 1; i < rows.length; i++) {
            for (int j = 1; j < columns.length && columns[j - 1] <= rows[i - 1]; j++) {
                divide(rows[i - 1], rows[i], columns[j - 1], columns[j]);
            }
        }
    }

    int[] halves(int from, int to) {
        return sampling.halves(from, to);
    }

    static double distance(double[] a, double[] b) {
        double sum = 0;
        for (int c = 0; c < 3; c++) {
            sum += Math.pow(Math.max(0, Math.max(a[c] - b[c + 3], b[c] - a[c + 3])), 2);
        }
        return Math.sqrt(sum);
    }

    /** Of a vector of unknowns. */
    double[] multiply(double[] unknowns) {
        double[] x = basis.toLocal(unknowns);
        double[][] parts = new double[LANES][x.length];
        workers.run(LANES, lane -> {
            for (int b = lane; b < blocks.size(); b += LANES) {
                blocks.get(b).multiply(x, parts[lane]);
            }
        });
        double[] y = new double[unknowns.length];
        for (double[] part : parts) {
            basis.addToUnknowns(part, x.length / 2, 1, y);
        }
        return y;
    }

    /**
     * The lower half of the matrix among some unknowns.
     *
     * @param locals all their local functions
     * @param places of each unknown in the result, or -1
     */
    double[][] submatrix(BitSet locals, int[] places, int size) {
        double[][] rows = new double[size][];
        for (int i = 0; i < size; i++) {
            rows[i] = new double[2 * i + 2];
        }
        for (MatrixBlock block : blocks) {
            for (int r = locals.nextSetBit(block.firstRow);
                    r >= 0 && r < block.firstRow + block.rowCount;
                    r = locals.nextSetBit(r + 1)) {
                for (int c = locals.nextSetBit(block.firstColumn);
                        c >= 0 && c <= r && c < block.firstColumn + block.columnCount;
                        c = locals.nextSetBit(c + 1)) {
                    Complex entry = block.entry(r, c);
                    scatter(r, c, entry, places, rows);
                    if (r != c) {
                        scatter(c, r, entry, places, rows);
                    }
                }
            }
        }
        return rows;
    }

    private void scatter(int row, int column, Complex entry, int[] places, double[][] rows) {
        for (int g : basis.unknownsOf(row)) {
            for (int h : basis.unknownsOf(column)) {
                int i = places[Basis.index(g)];
                int j = places[Basis.index(h)];
                if (j >= 0 && j <= i) {
                    Phasors.add(rows[i], j, entry.times(Basis.sign(g) * Basis.sign(h)));
                }
            }
        }
    }
}
