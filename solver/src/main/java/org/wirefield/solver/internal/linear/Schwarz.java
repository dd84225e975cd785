package org.wirefield.solver.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Mesh;

/**
 * The restricted additive Schwarz preconditioner (Cai and Sarkis 1999): each tile of spans is solved exactly together
 * with a rim of its neighbours, and keeps the answer for its own unknowns.
 */
final class Schwarz implements AutoCloseable {
    /** @param first the tile's own unknowns run from this one up to {@code last} */
    private record Patch(int[] unknowns, int first, int last, DenseSystem system) {}

    private final Workers workers;
    private final Patch[] patches;

    Schwarz(HierarchicalMatrix matrix, Mesh mesh, Basis basis, Workers workers) {
        this.workers = workers;
        List<int[]> tiles = new ArrayList<>();
        addTiles(matrix, 0, basis.spanCount(), tiles);
        patches = new Patch[tiles.size()];
        workers.run(patches.length, t -> {
            patches[t] = patch(matrix, basis, tiles.get(t), withRim(mesh, basis, tiles.get(t)[0], tiles.get(t)[1]));
            workers.report("preconditioner", (t + 1.0) / patches.length);
        });
    }

    private static void addTiles(HierarchicalMatrix matrix, int from, int to, List<int[]> tiles) {
        int[] halves = matrix.halves(from, to);
        if (halves.length == 2) {
            tiles.add(halves);
        } else {
            addTiles(matrix, from, halves[1], tiles);
            addTiles(matrix, halves[1], to, tiles);
        }
    }

    /** The tile's spans, as many of the nearest others and half again, and all that its own unknowns reach. */
    private static BitSet withRim(Mesh mesh, Basis basis, int from, int to) {
        double[] box = mesh.skeleton().box(from, to);
        double[] grown = box.clone();
        for (int c = 0; c < 6; c++) {
            grown[c] += (c < 3 ? -0.3 : 0.3) * BoxTree.diameter(box);
        }
        BitSet spans = new BitSet();
        Arrays.stream(mesh.skeleton().spansMeeting(grown))
                .boxed()
                .sorted(Comparator.comparingDouble(s -> HierarchicalMatrix.distance(
                        box, BoxTree.box(mesh.path(s).point(0.5), mesh.path(s).point(0.5), 0))))
                .limit(5L * (to - from) / 2)
                .forEach(spans::set);
        spans.set(from, to);
        for (int g = basis.firstUnknown(from); g < basis.firstUnknown(to); g++) {
            spans.set(basis.lastSpan(g));
        }
        return spans;
    }

    private Patch patch(HierarchicalMatrix matrix, Basis basis, int[] tile, BitSet spans) {
        BitSet locals = new BitSet();
        int[] places = new int[basis.size()];
        Arrays.fill(places, -1);
        List<Integer> unknowns = new ArrayList<>();
        for (int s = spans.nextSetBit(0); s >= 0; s = spans.nextSetBit(s + 1)) {
            locals.set(basis.offset(s), basis.offset(s + 1));
            for (int g = basis.firstUnknown(s); g < basis.firstUnknown(s + 1); g++) {
                if (spans.get(basis.lastSpan(g))) {
                    places[g] = unknowns.size();
                    unknowns.add(g);
                }
            }
        }
        DenseSystem system = new DenseSystem(
                matrix.submatrix(locals, places, unknowns.size()),
                DenseSystem.choose(unknowns.size(), patches.length, false),
                1);
        return new Patch(
                unknowns.stream().mapToInt(Integer::intValue).toArray(),
                basis.firstUnknown(tile[0]),
                basis.firstUnknown(tile[1]),
                system);
    }

    double[] apply(double[] residual) {
        double[] result = new double[residual.length];
        workers.run(patches.length, p -> {
            Patch patch = patches[p];
            double[] side = new double[2 * patch.unknowns.length];
            for (int i = 0; i < patch.unknowns.length; i++) {
                Phasors.add(side, i, Phasors.get(residual, patch.unknowns[i]));
            }
            double[] answer = patch.system.solve(new double[][] {side})[0];
            for (int i = 0; i < patch.unknowns.length; i++) {
                if (patch.unknowns[i] >= patch.first && patch.unknowns[i] < patch.last) {
                    Phasors.add(result, patch.unknowns[i], Phasors.get(answer, i));
                }
            }
        });
        return result;
    }

    @Override
    public void close() {
        for (Patch patch : patches) {
            patch.system.close();
        }
    }
}
