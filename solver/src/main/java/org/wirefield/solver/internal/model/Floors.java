package org.wirefield.solver.internal.model;

import org.wirefield.geometry.internal.Floor;
import org.wirefield.solver.Ground;

/** What a ground means to the geometry. */
public final class Floors {
    private Floors() {}

    /** @param frequency the highest, at which waves in the soil are shortest */
    public static Floor of(Ground ground, double frequency) {
        return switch (ground.model()) {
            case NONE -> Floor.NONE;
            case SOMMERFELD ->
                new Floor(
                        ground.connects(),
                        Math.sqrt(ground.soil()
                                .orElseThrow()
                                .complexPermittivity(frequency)
                                .abs()));
            case PERFECT, MININEC, REFLECTION -> new Floor(ground.connects(), 0);
        };
    }
}
