package org.wirefield.solver.internal.field;

import java.util.List;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.GradedRule;

/**
 * How large a group of current elements is, in radians of phase, which decides how many directions integrate its pattern.
 *
 * @param pole the axis of the rings of directions: z over a ground, and else the longest, which keeps the rings short
 * @param across the largest distance from that axis through its centre
 * @param radius the largest distance from its centre, or from the ground below that
 * @param lowest its least height
 */
record Extent(int pole, double across, double radius, double lowest) {
    static Extent of(List<CurrentElement> currentElements, Surroundings surroundings) {
        Box box = about(currentElements);
        double k = surroundings.wavenumber();
        double[] sides = {box.side(0), box.side(1), box.side(2)};
        int pole = 2;
        for (int axis = 0; axis < 2 && !surroundings.hasGround(); axis++) {
            pole = sides[axis] > sides[pole] ? axis : pole;
        }
        double across = k * Math.hypot(sides[(pole + 1) % 3], sides[(pole + 2) % 3]) / 2;
        return new Extent(
                pole,
                across,
                Math.hypot(
                        across, k * (surroundings.hasGround() ? Math.max(box.maxZ(), -box.minZ()) : sides[pole] / 2)),
                k * box.minZ());
    }

    private static Box about(List<CurrentElement> elements) {
        double far = Double.POSITIVE_INFINITY;
        double[] least = {far, far, far};
        double[] most = {-far, -far, -far};
        for (CurrentElement element : elements) {
            Sample at = element.at();
            least[0] = Math.min(least[0], at.x);
            least[1] = Math.min(least[1], at.y);
            least[2] = Math.min(least[2], at.z);
            most[0] = Math.max(most[0], at.x);
            most[1] = Math.max(most[1], at.y);
            most[2] = Math.max(most[2], at.z);
        }
        return new Box(least[0], least[1], least[2], most[0], most[1], most[2]);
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
