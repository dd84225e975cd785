package org.wirefield.solver.internal.field;

import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.GradedRule;

/**
 * How large a group of emitters is, in radians of phase, which decides how many directions integrate its pattern.
 *
 * @param pole the axis of the rings of directions: z over a ground, and else the longest, which keeps the rings short
 * @param across the largest distance from that axis through its centre
 * @param radius the largest distance from its centre, or from the ground below that
 * @param lowest its least height
 */
record Extent(int pole, double across, double radius, double lowest) {
    static Extent of(List<Emitter> emitters, Surroundings surroundings) {
        Vec3 first = emitters.get(0).at().position();
        double[] box = BoxTree.box(first, first, 0);
        for (Emitter emitter : emitters) {
            Sample at = emitter.at();
            include(box, 0, at.x);
            include(box, 1, at.y);
            include(box, 2, at.z);
        }
        double k = surroundings.wavenumber();
        double[] sides = {box[3] - box[0], box[4] - box[1], box[5] - box[2]};
        int pole = 2;
        for (int axis = 0; axis < 2 && !surroundings.hasGround(); axis++) {
            pole = sides[axis] > sides[pole] ? axis : pole;
        }
        double across = k * Math.hypot(sides[(pole + 1) % 3], sides[(pole + 2) % 3]) / 2;
        return new Extent(
                pole,
                across,
                Math.hypot(across, k * (surroundings.hasGround() ? box[5] : sides[pole] / 2)),
                k * box[2]);
    }

    private static void include(double[] box, int axis, double value) {
        box[axis] = Math.min(box[axis], value);
        box[axis + 3] = Math.max(box[axis + 3], value);
    }

    /** The equal steps in φ that integrate |N|² exactly at this horizontal wavenumber, in units of k. */
    int azimuths(double wavenumber) {
        return (int) (2 * across * wavenumber + 4 * Math.cbrt(across * wavenumber) + 6);
    }

    /** A rule in the elevation from 0 to π/2, in panels that shrink toward the horizon, where Fresnel's R turns fast. */
    GradedRule elevations(Surroundings surroundings) {
        GradedRule rule = new GradedRule(1e-6);
        surroundings.ground().soil().ifPresent(soil -> {
            Complex permittivity = soil.complexPermittivity(surroundings.frequency());
            rule.avoid(
                    0,
                    Math.max(
                                    1e-4,
                                    Math.min(
                                            1 / Math.sqrt(permittivity.abs()),
                                            Math.sqrt(permittivity
                                                    .minus(Complex.ONE)
                                                    .abs())))
                            / 2);
        });
        rule.cover(0, Math.PI / 2, 1.8 * radius + 5 * Math.cbrt(radius) + (surroundings.isPatchy() ? 60 : 12), 0);
        return rule;
    }
}
