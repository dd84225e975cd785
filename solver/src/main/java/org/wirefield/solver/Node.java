package org.wirefield.solver;

/** A named point of the feed circuit. Its voltage is taken against {@link #COMMON}, the cables' shields. */
public record Node(String name) implements Terminal {
    /** Always at 0 V: a line that ends here is a shorted stub, and a lumped part to here is a shunt. */
    public static final Node COMMON = new Node("");
}
