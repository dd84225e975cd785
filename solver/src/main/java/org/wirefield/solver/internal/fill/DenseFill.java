package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;

/** Fills the lower half of the symmetric impedance matrix on several threads, with the same result on any number. */
public final class DenseFill {
    private DenseFill() {}

    /** @return complex rows, of which row g holds at least the entries 0 to g */
    public static double[][] of(Interactions interactions, Basis basis, Workers workers) {
        // Each pair of spans is visited once and lands in one half U; the matrix is U + Uᵀ.
        double[][] rows = new double[basis.size()][];

        AtomicInteger done = new AtomicInteger();
        for (List<Integer> round : rounds(basis)) {
            workers.ifWorthwhile(round.size() * basis.size() > 2000).runEach(round.size(), () -> {
                BlockRows blocks = new BlockRows(interactions, basis);
                return i -> {
                    addSpan(round.get(round.size() - 1 - i), blocks, basis, rows);
                    workers.report("fill", (double) done.incrementAndGet() / basis.spanCount());
                };
            });
        }
        for (int g = 0; g < rows.length; g++) {
            for (int h = g; h < rows[g].length / 2; h++) {
                rows[h][2 * g] += rows[g][2 * h];
                rows[h][2 * g + 1] += rows[g][2 * h + 1];
            }
        }
        return rows;
    }

    private static void addSpan(int span, BlockRows blocks, Basis basis, double[][] rows) {
        double[][] local = blocks.of(span, 0, span + 1);
        int first = basis.offset(span);
        int last = basis.offset(span + 1);
        for (int f = 0; f < last - first; f++) {
            for (int i = 2 * first; i < 2 * last; i++) {
                local[f][i] /= 2;
            }
            for (int signed : basis.unknownsOf(first + f)) {
                int g = Basis.index(signed);
                // Made on first use, so that all threads share the wait for fresh memory.
                if (rows[g] == null) {
                    rows[g] = new double[2 * basis.firstUnknown(basis.lastSpan(g) + 1)];
                }
                basis.addToUnknowns(local[f], last, Basis.sign(signed), rows[g]);
            }
        }
    }

    /** Groups of spans that share no unknown, and so write to different rows. */
    private static List<List<Integer>> rounds(Basis basis) {
        List<List<Integer>> rounds = new ArrayList<>();
        List<BitSet> written = new ArrayList<>();
        for (int span = 0; span < basis.spanCount(); span++) {
            BitSet own = new BitSet();
            for (int local = basis.offset(span); local < basis.offset(span + 1); local++) {
                for (int signed : basis.unknownsOf(local)) {
                    own.set(Basis.index(signed));
                }
            }
            int round = 0;
            while (round < rounds.size() && written.get(round).intersects(own)) {
                round++;
            }
            if (round == rounds.size()) {
                rounds.add(new ArrayList<>());
                written.add(new BitSet());
            }
            rounds.get(round).add(span);
            written.get(round).or(own);
        }
        return rounds;
    }
}
