package org.wirefield.solver.internal.fill;

import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.linear.Assembly;
import org.wirefield.solver.internal.linear.ClusterTree;
import org.wirefield.solver.internal.linear.SymmetricOperator;

/** The impedance matrix of wires, for one basis at one frequency. Each orbit of spans is a group. */
public final class WireOperator implements SymmetricOperator {
    private final Interactions interactions;
    private final Basis basis;

    public WireOperator(Interactions interactions, Basis basis) {
        this.interactions = interactions;
        this.basis = basis;
    }

    @Override
    public Assembly assembly() {
        return basis.assembly();
    }

    /** Of spans, so that a matrix of larger orbits cannot be compressed. */
    @Override
    public ClusterTree clusters() {
        return interactions.spanQuadrature.clusters();
    }

    @Override
    public RowBlocks rowBlocks() {
        return interactions.mesh.orbits().isSymmetric()
                ? new OrbitRows(interactions, basis)
                : new BlockRows(interactions, basis);
    }

    @Override
    public double[][] apply(double[][] unknowns, SolveContext context) {
        double[][] products = testedFields(unknowns, context);
        for (int r = 0; r < products.length; r++) {
            products[r] = basis.project(interactions.mesh, products[r]);
        }
        return products;
    }

    /** Z·I tested with every function of the mesh, also those that are not unknowns, as a residual needs it. */
    public double[][] testedFields(double[][] unknowns, SolveContext context) {
        return MatrixFreeProduct.of(interactions, basis, unknowns, context);
    }
}
