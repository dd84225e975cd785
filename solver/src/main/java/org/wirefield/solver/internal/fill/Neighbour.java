package org.wirefield.solver.internal.fill;

/**
 * A span, or its image, that is too close to another for the base points.
 *
 * @param ownOrder the points of the span whose neighbour it is
 * @param block the number of their static integrals, or -1 when points alone suffice
 * @param transposed whether those integrals have this neighbour in their rows
 */
record Neighbour(int span, boolean image, Stratum stratum, int ownOrder, int order, int block, boolean transposed) {
    boolean isNear() {
        return block >= 0;
    }

    /** Neighbours of one group share a pass of the kernel. */
    int group() {
        return 12 * ownOrder
                + (stratum == Stratum.AIR ? 0 : stratum == Stratum.SOIL ? 4 : 8)
                + (image ? 2 : 0)
                + (isNear() ? 1 : 0);
    }
}
