package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Orbits;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.linear.SymmetricOperator;

/**
 * The rows of the impedance matrix between orbits, whose functions are the means of their spans'. Every span of an orbit
 * sees the same field from those, so one of them is tested.
 */
final class OrbitRows implements SymmetricOperator.RowBlocks {
    private final BlockRows spans;
    private final Basis basis;
    private final Orbits orbits;
    private final int spanCount;

    OrbitRows(BlockRows spans, Mesh mesh, Basis basis) {
        this.basis = basis;
        this.spans = spans;
        orbits = mesh.orbits();
        spanCount = mesh.spanCount();
    }

    @Override
    public double[][] of(int group, int from, int to) {
        double[][] whole = spans.of(orbits.first(group), 0, spanCount);
        double[][] rows = new double[basis.span(orbits.first(group)).size()][];
        for (int f = 0; f < rows.length; f++) {
            rows[f] = basis.meansOverOrbits(whole[f], from, to);
        }
        return rows;
    }
}
