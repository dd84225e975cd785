package org.wirefield.geometry.internal.surface;

import java.util.List;
import org.wirefield.geometry.Surface;

/**
 * A patch of one surface, with nothing joined to it but along its sides. It is to a surface what a span is to a wire.
 *
 * @param gap the number of the gap that it lies in, or -1
 * @param foot the node of the wires whose current enters through its side 0, or -1
 */
public record Face(Patch patch, Surface surface, int gap, int foot) {
    /** Whether it is one of the lossy plates of {@link Cavities}, which are no part of the model. */
    public boolean isDamper() {
        return surface.shape() instanceof Cavities.Plate;
    }

    /** Another part of the same metal, which no wire enters. */
    Face with(Patch other) {
        return new Face(other, surface, gap, -1);
    }

    /** The part between two values of an axis. */
    Face part(int axis, double from, double to) {
        return new Face(patch.part(axis, from, to), surface, gap, axis == 1 || from == 0 ? foot : -1);
    }

    /** Adds its parts between rising values of an axis, of which none is 0 or 1. */
    void cut(int axis, List<Double> places, List<Face> parts) {
        double from = 0;
        for (double place : places) {
            parts.add(part(axis, from, place));
            from = place;
        }
        parts.add(places.isEmpty() ? this : part(axis, from, 1));
    }

    /** Whether current may pass a side into another face. */
    boolean isOpenAt(int side) {
        return !patch.isCollapsed(side) && !(side == 0 && foot >= 0);
    }
}
