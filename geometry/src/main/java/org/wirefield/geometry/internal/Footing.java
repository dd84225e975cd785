package org.wirefield.geometry.internal;

import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;

/** The surfaces that wires may end on. */
public interface Footing {
    /** There are none. */
    Footing NONE = new Footing() {
        @Override
        public @Nullable Vec3 footOf(Vec3 end, double radius) {
            return null;
        }
    };

    /** The nearest point of a surface, if that is within the wire's radius. */
    @Nullable
    Vec3 footOf(Vec3 end, double radius);
}
