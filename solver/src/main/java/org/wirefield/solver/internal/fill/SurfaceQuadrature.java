package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Projection;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.numerics.Contraction;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.SinhRule;

/**
 * Product integration for elements that touch or lie close. For each pair of their Gauss points it gives what stands for
 * 1/R: the integral of 1/R with the points' Lagrange polynomials, over their weights. Whatever is smooth in the kernel and
 * the functions is then taken at the points, so the result serves every frequency.
 */
final class SurfaceQuadrature {
    /** An element's potential has only a kink at its sides, which needs no points nearer than this share of it. */
    private static final double KINK = 0.03;

    /** The points about a wire: enough for so many nepers, within these bounds. */
    private static final double RING_NEPERS = 10;

    private static final int MOST_RING_POINTS = 12;

    private final double density;
    private final SinhRule[] rules;

    SurfaceQuadrature(double density) {
        this.density = density;
        rules = new SinhRule[] {new SinhRule(density), new SinhRule(density)};
    }

    /**
     * @param image whether one of them is mirrored in z = 0
     * @return by the source's point, then the target's
     */
    double[][] between(SurfaceElement target, SurfaceElement source, boolean image) {
        if (width(source.patch()) < 0.9 * width(target.patch())) {
            return transposed(between(source, target, image), source.panel().pointCount());
        }
        choosePoints(target, source.patch(), image);
        SurfacePotential potential = new SurfacePotential(source, density);
        double[][] moments =
                new double[rules[0].count * rules[1].count][source.panel().pointCount()];
        for (int point = 0; point < moments.length; point++) {
            Vec3 p = target.patch()
                    .point(
                            target.stretching(0).place(rules[0].nodes[point / rules[1].count]),
                            target.stretching(1).place(rules[1].nodes[point % rules[1].count]));
            potential.add(mirrored(p, image), 1, moments[point]);
        }
        double[][] result = atPoints(
                lagrange(rules[0], target.panel().points(0)),
                lagrange(rules[1], target.panel().points(1)),
                moments,
                source.panel());
        for (int i = 0; i < result.length && target.equals(source); i++) {
            for (int j = 0; j < i; j++) {
                result[i][j] = (result[i][j] + result[j][i]) / 2;
                result[j][i] = result[i][j];
            }
        }
        return result;
    }

    /** The same for an element of a wire, whose charge lies on its rim. */
    double[][] between(Path path, double from, double to, int points, SurfaceElement source, boolean image) {
        SinhRule rule = rules[0];
        Patch patch = source.patch();
        double length = (to - from) * path.length();
        rule.clear();
        Sample at = new Sample();
        for (int side = 0; side < 8; side++) {
            Vec3 p = side < 4 ? patch.onSide(side, 0.5) : patch.point((side >> 1) & 1, side & 1);
            double u = 0;
            for (int pass = side < 4 ? 4 : 1; pass > 0; pass--) {
                Vec3 seen = mirrored(p, image);
                u = path.nearest(seen.x(), seen.y(), seen.z(), from, to, at);
                p = pass > 1 ? patch.onSide(side, patch.nearestOnSide(side, mirrored(at.position(), image))) : p;
            }
            double clear = mirrored(p, image).distance(at.position()) - at.radius;
            rule.avoid((u - from) / (to - from), Math.max(clear, KINK * Math.min(at.radius, length)) / length);
        }
        rule.cover(2 * points, 0);
        SurfacePotential potential = new SurfacePotential(source, density);
        double[][] moments = new double[rule.count][source.panel().pointCount()];
        for (int i = 0; i < rule.count; i++) {
            path.sample(from + (to - from) * rule.nodes[i], at);
            double radii = patch.nearest(mirrored(at.position(), image)).distance() / at.radius;
            // A ring at the foot of a wire meets the sheet, and lies in no simple way to it.
            int around =
                    (int) Math.min(MOST_RING_POINTS, Math.ceil(density * RING_NEPERS / Math.log(Math.max(1.1, radii))));
            Arc ring = Arc.circle(at.position(), at.radius, at.tangent());
            for (int r = 0; r < around; r++) {
                potential.add(mirrored(ring.point((r + 0.37) / around), image), 1.0 / around, moments[i]);
            }
        }
        return atPoints(lagrange(rule, points), new double[][] {{1}}, moments, source.panel());
    }

    static Vec3 mirrored(Vec3 p, boolean image) {
        return image ? new Vec3(p.x(), p.y(), -p.z()) : p;
    }

    private static double width(Patch patch) {
        return Math.min(patch.length(0), patch.length(1));
    }

    /** The potential is singular at the source's corners, and across its sides. */
    private void choosePoints(SurfaceElement target, Patch source, boolean image) {
        Patch patch = target.patch();
        Projection projection = new Projection(patch);
        Vec3 middle = mirrored(patch.point(0.5, 0.5), image);
        rules[0].clear();
        rules[1].clear();
        boolean slanted = false;
        for (int probe = 0; probe < 8; probe++) {
            int side = probe % 4;
            double s = probe < 4 ? source.nearestOnSide(side, middle) : 0;
            Vec3 p = probe < 4 ? source.onSide(side, s) : source.point(side >> 1, side & 1);
            Vec3 run = probe < 4
                    ? mirrored(source.tangent(1 - side / 2, side < 2 ? side : s, side < 2 ? s : side - 2), image)
                    : Vec3.ZERO;
            Patch.Foot foot = projection.nearest(mirrored(p, image));
            int crossed = 0;
            for (int axis = 0; axis < 2; axis++) {
                Vec3 tangent = patch.tangent(axis, foot.u(), foot.v());
                double speed = tangent.length();
                if (speed > 1e-4 * patch.length(axis) && Math.abs(run.dot(tangent)) <= 0.98 * speed * run.length()) {
                    SurfacePotential.avoid(
                            rules[axis], target.stretching(axis), foot.along(axis), foot.distance() / speed);
                    crossed += Math.abs(foot.along(axis) - 0.5) < 0.45 && foot.distance() < 0.1 * speed ? 1 : 0;
                }
            }
            slanted |= probe < 4 && crossed == 2;
        }
        for (int axis = 0; axis < 2; axis++) {
            double share = Math.min(1, Math.max(source.length(0), source.length(1)) / patch.length(axis));
            rules[axis].cover((slanted ? 4 : 1) * (target.panel().points(axis) + 1), KINK * share);
        }
    }

    /** For each of n Gauss points, its Lagrange polynomial over its weight, at the points of a rule and times their weights. */
    private static double[][] lagrange(SinhRule rule, int n) {
        double[][] fromMoments = fromMoments(n);
        double[][] table = new double[n][rule.count];
        double[] p = new double[n];
        for (int i = 0; i < rule.count; i++) {
            Gauss.legendre(2 * rule.nodes[i] - 1, n - 1, p);
            for (int q = 0; q < n; q++) {
                for (int l = 0; l < n; l++) {
                    table[q][i] += fromMoments[q][l] * p[l] * rule.weights[i];
                }
            }
        }
        return table;
    }

    /** The same as sums of Legendre polynomials. */
    private static double[][] fromMoments(int n) {
        double[][] table = new double[n][n];
        for (int q = 0; q < n; q++) {
            Gauss.legendre(2 * Gauss.of(n).nodes()[q] - 1, n - 1, table[q]);
            for (int l = 0; l < n; l++) {
                table[q][l] *= 2 * l + 1;
            }
        }
        return table;
    }

    /** The same as sums of powers, by the recurrence of those polynomials. */
    private static double[][] fromPowers(int n) {
        double[][] fromMoments = fromMoments(n);
        double[][] table = new double[n][n];
        double[] before = new double[n + 1];
        double[] present = new double[n + 1];
        present[0] = 1;
        for (int l = 0; l < n; l++) {
            for (int q = 0; q < n; q++) {
                Contraction.add(table[q], fromMoments[q][l], present, n);
            }
            double[] next = new double[n + 1];
            for (int power = 0; power <= l + 1; power++) {
                next[power] = ((power > 0 ? (2 * l + 1) * present[power - 1] : 0) - l * before[power]) / (l + 1);
            }
            before = present;
            present = next;
        }
        return table;
    }

    private static double[][] atPoints(double[][] first, double[][] second, double[][] moments, Panel source) {
        double[][] byTarget = new Contraction().of(first, second, moments, source.pointCount());
        return new Contraction()
                .of(
                        fromPowers(source.points(0)),
                        fromPowers(source.points(1)),
                        transposed(byTarget, byTarget[0].length),
                        byTarget.length);
    }

    static double[][] transposed(double[][] rows, int length) {
        double[][] turned = new double[length][rows.length];
        for (int i = 0; i < rows.length; i++) {
            for (int j = 0; j < length; j++) {
                turned[j][i] = rows[i][j];
            }
        }
        return turned;
    }
}
