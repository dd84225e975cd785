package org.wirefield.solver.internal.linear;

/** A matrix that is ready to be solved with. It may hold native memory. */
public interface LinearSystem extends AutoCloseable {
    /** One complex solution for each right-hand side. Those of a singular matrix are not finite. */
    double[][] solve(double[][] rightHandSides);

    @Override
    default void close() {}
}
