package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Skeleton;

/** The kinds of span that cannot share a pass of the kernel. */
enum Stratum {
    AIR,
    SOIL,
    /** In the soil and level, as radials are. */
    LEVEL;

    static Stratum of(Skeleton skeleton, int span) {
        return !skeleton.isBuried(span) ? AIR : skeleton.span(span).path().isLevel() ? LEVEL : SOIL;
    }
}
