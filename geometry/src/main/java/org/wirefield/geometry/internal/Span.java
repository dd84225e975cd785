package org.wirefield.geometry.internal;

import org.wirefield.geometry.Wire;

/**
 * A smooth piece of one wire between two nodes, with no junction inside. Spans interact as wholes; the mesh grades
 * elements within them.
 *
 * @param from where it starts, as a fraction of the wire's length
 */
public record Span(Wire wire, double from, double to, Path path, int startNode, int endNode) {
    /** @param end 0 for the start, 1 for the end */
    public int node(int end) {
        return end == 0 ? startNode : endNode;
    }

    /** The fraction of the wire's length at u. */
    public double at(double u) {
        return from + (to - from) * u;
    }
}
