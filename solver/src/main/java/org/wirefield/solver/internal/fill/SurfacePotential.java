package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Projection;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Stretching;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.numerics.SinhRule;

/**
 * ∫∫ (2u − 1)ⁱ (2v − 1)ʲ/R du dv over one element, at any point on or off it. For one thread.
 *
 * <p>It integrates along lines of the element's longer direction, and then across them. That serves thin, skewed and
 * collapsed elements alike, which polar coordinates about the point would not.
 */
final class SurfacePotential {
    /** Across the lines only a logarithm is left, which needs no points nearer than this. */
    private static final double LEAST_HEIGHT = 2e-4;

    private final SurfaceElement element;
    private final Patch patch;
    private final Projection projection;
    private final int[] counts;
    private final SinhRule inner;
    private final SinhRule outer;
    private final double[] line = new double[3 * (Patch.HIGHEST_DEGREE + 1)];
    private final double[] at = new double[9];
    private final double[] onLine;

    SurfacePotential(SurfaceElement element, double density) {
        this.element = element;
        patch = element.patch();
        projection = new Projection(patch);
        counts = new int[] {element.panel().points(0), element.panel().points(1)};
        inner = new SinhRule(density);
        outer = new SinhRule(density);
        onLine = new double[Math.max(counts[0], counts[1]) + 3];
    }

    /** Adds the integrals times a factor, numbered as the element's points are. */
    void add(Vec3 point, double factor, double[] moments) {
        Patch.Foot foot = projection.nearest(point);
        patch.sample(foot.u(), foot.v(), at);
        int axis = vector(3).length() > vector(6).length() ? 0 : 1;
        int other = 1 - axis;
        chooseLines(point, foot, axis);
        int strideAlong = axis == 0 ? counts[1] : 1;
        int strideAcross = axis == 0 ? 1 : counts[1];
        for (int l = 0; l < outer.count; l++) {
            patch.line(axis, element.stretching(other).place(outer.nodes[l]), line);
            line[0] -= point.x();
            line[1] -= point.y();
            line[2] -= point.z();
            integrateLine(axis, foot.along(axis));
            double weight = factor * outer.weights[l];
            for (int j = 0; j < counts[other]; j++, weight *= 2 * outer.nodes[l] - 1) {
                for (int i = 0; i < counts[axis]; i++) {
                    moments[i * strideAlong + j * strideAcross] += weight * onLine[i];
                }
            }
        }
    }

    private Vec3 vector(int first) {
        return new Vec3(at[first], at[first + 1], at[first + 2]);
    }

    /** The integral along a line is singular where the line passes the point, and where one of its ends does. */
    private void chooseLines(Vec3 point, Patch.Foot foot, int axis) {
        int other = 1 - axis;
        outer.clear();
        Vec3 offset = point.minus(vector(0));
        Vec3 along = vector(3 + 3 * axis);
        Vec3 across = vector(3 + 3 * other);
        double skew = across.dot(along) / along.dot(along);
        Vec3 upright = across.minus(along.times(skew));
        double shift = offset.dot(upright) / upright.dot(upright);
        double run = offset.dot(along) / along.dot(along);
        if (Math.abs(foot.along(axis) + run - shift * skew - 0.5) < 0.55) {
            double height =
                    offset.minus(along.times(run)).minus(upright.times(shift)).length();
            avoid(outer, element.stretching(other), foot.along(other) + shift, height / upright.length());
        }
        for (int end = 0; end < 2; end++) {
            double s = projection.nearestOnLine(other, end, point.x(), point.y(), point.z());
            patch.sample(axis == 0 ? end : s, axis == 0 ? s : end, at);
            Vec3 tangent = vector(3 + 3 * other);
            Vec3 away = point.minus(vector(0));
            double speed = tangent.dot(tangent);
            if (speed > 1e-12 * away.dot(away)) {
                avoid(
                        outer,
                        element.stretching(other),
                        s + away.dot(tangent) / speed,
                        away.cross(tangent).length() / speed);
            }
        }
        outer.cover(counts[other] + patch.degree(other) / 4, LEAST_HEIGHT);
    }

    /** A singularity in the patch's variable. */
    static void avoid(SinhRule rule, Stretching stretching, double place, double height) {
        Complex t = stretching.inverse(place, height);
        rule.avoid(t.re(), t.im());
    }

    private void integrateLine(int axis, double guess) {
        int degree = patch.degree(axis);
        Stretching stretching = element.stretching(axis);
        inner.clear();
        avoidPoint(degree, guess, stretching);
        inner.cover(counts[axis] + degree / 4, 1e-11);
        double[] nodes = inner.nodes;
        double[] weights = inner.weights;
        for (int i = 0; i < inner.count; i++) {
            double a = 2 * stretching.place(nodes[i]) - 1;
            double x = line[3 * degree];
            double y = line[3 * degree + 1];
            double z = line[3 * degree + 2];
            for (int power = 3 * degree - 3; power >= 0; power -= 3) {
                x = x * a + line[power];
                y = y * a + line[power + 1];
                z = z * a + line[power + 2];
            }
            weights[i] /= Math.sqrt(x * x + y * y + z * z + Double.MIN_NORMAL);
            nodes[i] = 2 * nodes[i] - 1;
        }
        for (int power = 0; power < counts[axis]; power += 4) {
            sumPowers(nodes, weights, inner.count, onLine, power);
        }
    }

    /** Four sums at once hide their latency. It leaves the weights times x⁴. */
    private static void sumPowers(double[] x, double[] weights, int n, double[] sums, int first) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int i = 0; i < n; i++) {
            double square = x[i] * x[i];
            double term = weights[i] * square;
            a += weights[i];
            b += weights[i] * x[i];
            c += term;
            d += term * x[i];
            weights[i] = term * square;
        }
        sums[first] = a;
        sums[first + 1] = b;
        sums[first + 2] = c;
        sums[first + 3] = d;
    }

    /** Finds where the present line passes the point, from its tangent at the nearest place. */
    private void avoidPoint(int degree, double guess, Stretching stretching) {
        double a = 2 * guess - 1;
        for (int step = 0; ; step++) {
            double squared = 0;
            double speed = Double.MIN_NORMAL;
            double product = 0;
            for (int c = 0; c < 3; c++) {
                double value = 0;
                double slope = 0;
                for (int power = degree; power >= 0; power--) {
                    slope = slope * a + value;
                    value = value * a + line[3 * power + c];
                }
                squared += value * value;
                speed += slope * slope;
                product += value * slope;
            }
            double move = -product / speed;
            double height = Math.sqrt(Math.max(0, squared / speed - move * move));
            double next = Math.max(-1, Math.min(1, a + move));
            if (step == 8 || Math.abs(next - a) <= (degree == 1 ? 1e3 : 0.1) * height) {
                avoid(inner, stretching, (a + move + 1) / 2, height / 2);
                return;
            }
            a = next;
        }
    }
}
