package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Approach;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.numerics.GradedRule;

/**
 * ∫∫ P(u) P′(v) kernel du dv for all Legendre polynomials of two spans that touch or lie close, element by element.
 * A result has one row-major matrix for each channel. Not for sharing between threads.
 */
final class NearQuadrature {
    /** Elements this far apart, in lengths of the shorter, share one inner rule among all outer points. */
    private static final double APART = 0.4;

    private final ElementRule outer;
    private final ElementRule inner;
    private final Sample p = new Sample();
    private final Sample q = new Sample();

    NearQuadrature(double accuracy) {
        outer = new ElementRule(accuracy);
        inner = new ElementRule(accuracy);
    }

    /** Any kernel between two different paths. */
    double[][] between(Path a, Expansion expansionA, Path b, Expansion expansionB, PairKernel kernel) {
        double[][] result = new double[kernel.channels()][];
        for (int c = 0; c < result.length; c++) {
            result[c] = new double[expansionA.size() * expansionB.size()];
        }
        for (int e = 0; e < expansionA.elements(); e++) {
            for (int f = 0; f < expansionB.elements(); f++) {
                addPair(a, expansionA, e, b, expansionB, f, kernel, result);
            }
        }
        return result;
    }

    private void addPair(
            Path a,
            Expansion expansionA,
            int e,
            Path b,
            Expansion expansionB,
            int f,
            PairKernel kernel,
            double[][] result) {
        double u0 = expansionA.start(e);
        double u1 = expansionA.end(e);
        double v0 = expansionB.start(f);
        double v1 = expansionB.end(f);
        Approach near = Approach.of(a, u0, u1, b, v0, v1);
        coverOuter(a, expansionA, e, b, v0, v1, near, kernel);
        outer.load(a, expansionA, e);
        boolean apart = near.distance() >= APART * Math.min((u1 - u0) * a.length(), (v1 - v0) * b.length());
        if (apart) {
            inner.rule.clear();
            b.sample((v0 + v1) / 2, q);
            double opposite = a.nearest(q.x, q.y, q.z, u0, u1, p);
            for (double u : new double[] {u0, u1, near.u(), opposite}) {
                a.sample(u, p);
                avoidPoint(inner.rule, b, v0, v1, p, q, kernel);
            }
            coverInner(b, expansionB, f);
        }
        for (int i = 0; i < outer.rule.count; i++) {
            if (!apart) {
                inner.rule.clear();
                avoidPoint(inner.rule, b, v0, v1, outer.point(i), q, kernel);
                coverInner(b, expansionB, f);
            }
            outer.addRow(i, inner, kernel, result, expansionB.size());
        }
    }

    /** The inner integral changes fast opposite the other element's ends, and where it passes by at an angle. */
    private void coverOuter(
            Path a, Expansion expansionA, int e, Path b, double v0, double v1, Approach near, PairKernel kernel) {
        double u0 = expansionA.start(e);
        double u1 = expansionA.end(e);
        outer.rule.clear();
        for (int end = 0; end < 2; end++) {
            b.sample(end == 0 ? v0 : v1, q);
            avoidPoint(outer.rule, a, u0, u1, q, p, kernel);
        }
        if (near.v() > v0 && near.v() < v1) {
            a.sample(near.u(), p);
            b.sample(near.v(), q);
            double cosine = p.tx * q.tx + p.ty * q.ty + p.tz * q.tz;
            double bend = (a.turning() / a.length() + b.turning() / b.length()) * near.distance();
            double sine = Math.sqrt(Math.max(1e-12, 1 - cosine * cosine) + bend);
            outer.rule.avoid(
                    near.u(),
                    Math.sqrt(near.distance() * near.distance() + kernel.softening(p.radius, q.radius))
                            / sine
                            / a.length());
        }
        outer.rule.cover(
                u0,
                u1,
                expansionA.degree(e) + 2 * a.turning() * (u1 - u0),
                Math.min(a.radius(u0) / a.length(), Math.min(u1 - u0, (v1 - v0) * b.length() / a.length())) / 4);
    }

    /** Notes where the distance from a point vanishes, continued along the path's tangent into the complex plane. */
    private static void avoidPoint(
            GradedRule rule, Path path, double from, double to, Sample point, Sample foot, PairKernel kernel) {
        double u = path.nearest(point.x, point.y, point.z, from, to, foot);
        double dx = point.x - foot.x;
        double dy = point.y - foot.y;
        double dz = point.z - foot.z;
        double along = dx * foot.tx + dy * foot.ty + dz * foot.tz;
        double across = Math.sqrt(
                Math.max(0, dx * dx + dy * dy + dz * dz - along * along) + kernel.softening(point.radius, foot.radius));
        rule.avoid(u + along / path.length(), across / (path.length() + across * path.turning() / 2));
    }

    private void coverInner(Path b, Expansion expansionB, int f) {
        double v0 = expansionB.start(f);
        double v1 = expansionB.end(f);
        inner.rule.cover(
                v0,
                v1,
                expansionB.degree(f) + 2 * b.turning() * (v1 - v0),
                Math.min(q.radius / b.length(), v1 - v0) / 16);
        inner.load(b, expansionB, f);
    }
}
