package org.wirefield.geometry.internal;

import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Wire;

/**
 * A smooth piece of one wire between two nodes, with no junction inside. Spans interact as wholes; the mesh grades
 * elements within them.
 *
 * @param from where it starts, as a fraction of the wire's length
 * @param sleeved whether the path has the outer radius of the wire's insulation, and not that of the bare wire with the
 *     same capacitance in air, which would have no finite capacitance where it enters the soil
 */
public record Span(Wire wire, double from, double to, Path path, int startNode, int endNode, boolean sleeved) {
    /** @param end 0 for the start, 1 for the end */
    public int node(int end) {
        return end == 0 ? startNode : endNode;
    }

    /** The fraction of the wire's length at u. */
    public double at(double u) {
        return from + (to - from) * u;
    }

    /** ln(b/a)/ε of the insulation in its middle, if it is sleeved; else 0. */
    public double sleeveElastance() {
        Insulation sleeve = wire.insulation().orElse(null);
        return sleeve == null || !sleeved
                ? 0
                : Math.log(sleeve.radius() / wire.radius(at(0.5))) / sleeve.permittivity();
    }
}
