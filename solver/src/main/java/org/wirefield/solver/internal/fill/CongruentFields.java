package org.wirefield.solver.internal.fill;

import org.jspecify.annotations.Nullable;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.numerics.Memo;

/**
 * The near fields of pairs that are congruent and have the same functions, as the wires at a hub are. The first such pair
 * stands for all, whichever thread asks.
 */
final class CongruentFields {
    /** Those of fewer pairs are not worth their memory. */
    private static final int FEWEST_PAIRS = 6;

    /** @param folded the same after {@link NearFields#fold} */
    record Shared(NearFields fields, NearFields folded) {}

    private final Interactions interactions;
    private final Basis basis;

    /** By slot, the first pair and the number of those like it. */
    private final int[] spans;

    private final Neighbour[] neighbours;
    private final int[] counts;
    private final Memo<Shared> known;

    CongruentFields(Interactions interactions, Basis basis) {
        this.interactions = interactions;
        this.basis = basis;
        int slots = 2 * interactions.neighbourhood.examples().size();
        spans = new int[slots];
        neighbours = new Neighbour[slots];
        counts = new int[slots];
        known = new Memo<>(slots);
        for (int span = 0; span < interactions.mesh.spanCount(); span++) {
            for (Neighbour near : interactions.neighbourhood.of(span)) {
                if (near.isNear() && (near.span() != span || near.image())) {
                    count(span, near);
                }
            }
        }
    }

    private void count(int span, Neighbour near) {
        int slot = slot(near);
        if (counts[slot] == 0) {
            spans[slot] = span;
            neighbours[slot] = near;
        }
        counts[slot] += isLikeFirst(near) ? 1 : 0;
    }

    private static int slot(Neighbour near) {
        return 2 * near.block() + (near.transposed() ? 1 : 0);
    }

    private boolean isLikeFirst(Neighbour near) {
        return basis.span(near.span()).equals(basis.span(neighbours[slot(near)].span()));
    }

    /** The fields of each of a near neighbour's functions; null where too few pairs share them. */
    @Nullable
    Shared of(Neighbour near, Traversal worker) {
        int slot = slot(near);
        if (counts[slot] < FEWEST_PAIRS || !isLikeFirst(near)) {
            return null;
        }
        Shared shared = known.get(slot);
        if (shared == null) {
            SpanBasis functions = basis.span(near.span());
            NearFields fields =
                    worker.nearFields(spans[slot], neighbours[slot], functions.currents(), functions.charges());
            NearFields folded = fields.copy();
            folded.fold(interactions.mesh.expansion(spans[slot]));
            shared = new Shared(fields, folded);
            known.set(slot, shared);
        }
        return shared;
    }
}
