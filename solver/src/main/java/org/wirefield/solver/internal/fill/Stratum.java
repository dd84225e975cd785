package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Skeleton;

/** The kinds of span that cannot share a pass of the kernel. */
enum Stratum {
    AIR,
    SOIL,
    /** In the soil and level. */
    LEVEL,
    /** Level, and no farther from its image than it is long, as a radial is. */
    SHALLOW;

    static Stratum of(Skeleton skeleton, int span) {
        if (!skeleton.isBuried(span)) {
            return AIR;
        }
        Path path = skeleton.span(span).path();
        return !path.isLevel() ? SOIL : -2 * path.point(0).z() > path.length() ? LEVEL : SHALLOW;
    }
}
