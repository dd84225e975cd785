package org.wirefield.solver;

/** A pair of terminals that a port or a circuit part connects to: a gap in a wire, or a node of the feed circuit. */
public sealed interface Terminal permits Gap, Node {}
