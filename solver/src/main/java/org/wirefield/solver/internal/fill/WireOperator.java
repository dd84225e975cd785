package org.wirefield.solver.internal.fill;

import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.linear.Assembly;
import org.wirefield.solver.internal.linear.ClusterTree;
import org.wirefield.solver.internal.numerics.Memo;

/** The impedance matrix of wires, for one basis at one frequency. Each orbit of spans is a group. */
public final class WireOperator implements MeshOperator {
    private final Interactions interactions;
    private final Basis basis;

    /** The fill leaves here what each span's functions make on the span itself, for the residual; none in a large model. */
    private final Memo<NearFields> ownFields;

    private final CongruentFields congruent;

    public WireOperator(Interactions interactions, Basis basis) {
        this.interactions = interactions;
        this.basis = basis;
        ownFields = new Memo<>(interactions.mesh.spanCount());
        congruent = new CongruentFields(interactions, basis);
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
                ? new OrbitRows(new BlockRows(interactions, basis, ownFields, congruent), interactions.mesh, basis)
                : new BlockRows(interactions, basis, ownFields, congruent);
    }

    @Override
    public double[][] apply(double[][] unknowns, SolveContext context) {
        double[][] products = testedFields(unknowns, true, context);
        for (int r = 0; r < products.length; r++) {
            products[r] = basis.project(interactions.mesh, products[r]);
        }
        return products;
    }

    @Override
    public double[][] testedFields(double[][] unknowns, boolean wiresOnly, SolveContext context) {
        return MatrixFreeProduct.of(interactions, basis, ownFields, congruent, unknowns, context);
    }
}
