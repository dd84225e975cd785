package org.wirefield.solver;

import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;

/** An impedance in series with a wire. Loads in one place add, and a port in the same gap sees them in series. */
public sealed interface Load {
    /** An impedance in a gap. */
    record Lumped(Gap gap, Impedance impedance) implements Load {}

    /** An impedance per metre, between two fractions of a wire's length. */
    record Distributed(String wire, double from, double to, Impedance perMetre) implements Load {
        public Distributed {
            requireStretch(from, to);
        }
    }

    /** The internal impedance of a material, between two fractions of a wire's length, added to the wire's own. */
    record Conductor(String wire, double from, double to, Material material) implements Load {
        public Conductor {
            requireStretch(from, to);
        }
    }

    private static void requireStretch(double from, double to) {
        if (!(from >= 0 && from < to && to <= 1)) {
            throw new ModelException("the load runs from " + 100 * from + "% to " + 100 * to
                    + "% of its wire; give a rising range within 0% to 100%");
        }
    }
}
