package org.wirefield.solver;

import java.util.List;

/** What is known of a model before it is solved. */
public final class Inspection {
    private final int elements;
    private final int junctions;
    private final int unknowns;
    private final long memoryBytes;
    private final List<String> warnings;

    Inspection(int elements, int junctions, int unknowns, long memoryBytes, List<String> warnings) {
        this.elements = elements;
        this.junctions = junctions;
        this.unknowns = unknowns;
        this.memoryBytes = memoryBytes;
        this.warnings = List.copyOf(warnings);
    }

    /** In the automatic mesh. */
    public int elements() {
        return elements;
    }

    /** Places where wires are joined. */
    public int junctions() {
        return junctions;
    }

    /** About the size of the first system; refinement may add to it. */
    public int unknowns() {
        return unknowns;
    }

    /** An estimate of what the solve needs. */
    public long memoryBytes() {
        return memoryBytes;
    }

    /** Each as {@code file:line: text}. */
    public List<String> warnings() {
        return warnings;
    }
}
