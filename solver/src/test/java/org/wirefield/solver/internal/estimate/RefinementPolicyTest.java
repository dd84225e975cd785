package org.wirefield.solver.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Footing;
import org.wirefield.geometry.internal.Mesher;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Warnings;

class RefinementPolicyTest {
    @Test
    void meshShrinksTowardTipsGapsAndNeighbours() {
        Wire wire = Wire.of("wire", new Line(Vec3.ZERO, new Vec3(2, 0, 0)), 0.001);
        Wire near = Wire.of("near", new Line(new Vec3(1.5, 0.01, 0), new Vec3(1.5, 1, 0)), 0.001);
        Skeleton skeleton = new Skeleton(List.of(wire, near), Floor.NONE, Footing.NONE, 1, new Warnings());
        double[] breaks = new Mesher(skeleton, List.of(skeleton.gap(wire, 0.3, 0.04)), new RefinementPolicy(0.01, 2))
                .mesh(skeleton.locate("wire", 0).span(), 0)
                .breaks();
        assertThat(breaks).isSorted().doesNotHaveDuplicates().contains(new double[] {0.29, 0.31}, within(1e-12));
        assertThat(breaks[1]).isLessThan(0.002);
        assertThat(Arrays.stream(breaks).filter(u -> Math.abs(u - 0.75) < 0.02)).hasSize(3);
    }
}
