package org.wirefield.solver.internal.fill;

import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.linear.SymmetricOperator;

/** The impedance matrix of a mesh, for one basis at one frequency. */
public interface MeshOperator extends SymmetricOperator {
    /**
     * Z·I tested with every function of the mesh, also those that are not unknowns.
     *
     * @param wiresOnly whether those of the surfaces may be left out, as a residual does not need them
     */
    double[][] testedFields(double[][] unknowns, boolean wiresOnly, SolveContext context);
}
