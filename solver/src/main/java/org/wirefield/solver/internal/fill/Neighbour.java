package org.wirefield.solver.internal.fill;

/**
 * A span, or its image, that is too close to another for the base points.
 *
 * @param layered see {@link Neighbourhood#inOneLayer}
 * @param ownOrder the points of the span whose neighbour it is
 * @param block the number of their static integrals, or -1 when points alone suffice
 * @param transposed whether those integrals have this neighbour in their rows
 */
record Neighbour(
        int span,
        boolean image,
        Stratum stratum,
        boolean layered,
        int ownOrder,
        int order,
        int block,
        boolean transposed) {
    static final int GROUPS_PER_ORDER = 20;

    boolean isNear() {
        return block >= 0;
    }

    /** Neighbours of one group share a pass of the kernel. */
    int group() {
        return GROUPS_PER_ORDER * ownOrder
                + (layered
                        ? 16
                        : stratum == Stratum.AIR ? 0 : stratum == Stratum.SOIL ? 4 : stratum == Stratum.LEVEL ? 8 : 12)
                + (image ? 2 : 0)
                + (isNear() ? 1 : 0);
    }
}
