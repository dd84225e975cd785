package org.wirefield.design.internal.trim;

import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Gap;

/** Scales every length about the origin: wires with their radii and heights, surfaces, gaps and transmission lines. */
record Scaling(double factor) implements Reshaping {
    @Override
    public Wire wire(Wire old) {
        return old.transformed(Transform.scale(factor));
    }

    @Override
    public Gap gap(Gap old) {
        return new Gap(old.wire(), old.at(), old.width() * factor);
    }

    @Override
    public double lineLength(double old) {
        return old * factor;
    }
}
