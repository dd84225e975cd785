package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import org.wirefield.geometry.internal.Approach;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.Gauss;
import org.wirefield.solver.internal.GradedRule;
import org.wirefield.solver.internal.basis.Expansion;

/**
 * ∫∫ P(u) P′(v) kernel du dv for all Legendre polynomials of two spans that touch or lie close, element by element.
 * A result has one row-major matrix for each channel. Not for sharing between threads.
 */
final class NearQuadrature {
    private final GradedRule outer;
    private final GradedRule inner;
    private final Sample p = new Sample();
    private final Sample q = new Sample();
    private final double[] values = new double[8];
    private final double[] first = new double[40];
    private final double[] second = new double[40];
    private final double[] sums = new double[1600];

    NearQuadrature(double accuracy) {
        outer = new GradedRule(accuracy);
        inner = new GradedRule(accuracy);
    }

    /** The static kernel of a span with itself. It is singular on u = v only, so the outer variable is w = u − v. */
    double[][] self(Path path, Expansion on) {
        StaticKernel kernel = new StaticKernel(!path.isStraight());
        int size = on.size();
        double[][] result = new double[kernel.channels()][size * size];
        for (int e = 0; e < on.elements(); e++) {
            for (int f = 0; f <= e; f++) {
                double lengthE = on.end(e) - on.start(e);
                double lengthF = on.end(f) - on.start(f);
                // The stretch of the diagonal u − v = w inside both elements changes its form at these w.
                double[] kinks = {
                    on.start(e) - on.end(f),
                    Math.min(on.start(e) - on.start(f), on.end(e) - on.end(f)),
                    Math.max(on.start(e) - on.start(f), on.end(e) - on.end(f)),
                    on.end(e) - on.start(f)
                };
                double shortest = Math.min(path.radius(on.start(e)) / path.length(), Math.min(lengthE, lengthF)) / 8;
                outer.clear();
                outer.avoid(0, 0);
                for (int i = e == f ? 2 : 0; i < 3; i++) {
                    if (kinks[i + 1] - kinks[i] > 1e-9 * Math.min(lengthE, lengthF)) {
                        outer.cover(kinks[i], kinks[i + 1], on.degree(e) + on.degree(f), shortest);
                    }
                }
                for (int i = 0; i < outer.count; i++) {
                    diagonal(path, on, e, f, outer.nodes[i], outer.weights[i], kernel, result);
                }
            }
        }
        for (double[] matrix : result) {
            for (int a = 0; a < size; a++) {
                for (int b = 0; b <= a; b++) {
                    matrix[a * size + b] += matrix[b * size + a];
                    matrix[b * size + a] = matrix[a * size + b];
                }
            }
        }
        return result;
    }

    private void diagonal(
            Path path, Expansion on, int e, int f, double w, double weight, StaticKernel kernel, double[][] result) {
        double from = Math.max(on.start(e), on.start(f) + w);
        double length = Math.min(on.end(e), on.end(f) + w) - from;
        boolean uniform = path.isStraight() && path.radius(0) == path.radius(1);
        Gauss rule = Gauss.of((on.degree(e) + on.degree(f)) / 2 + (uniform ? 1 : 2));
        for (int i = 0; i < rule.nodes().length; i++) {
            double u = from + length * rule.nodes()[i];
            if (!path.isStraight()) {
                path.sample(u, p);
                path.sample(u - w, q);
                kernel.evaluate(p, q, values);
            } else if (i == 0 || !uniform) {
                double a = path.radius(u);
                double b = path.radius(u - w);
                double d2 = w * w * path.length() * path.length();
                values[1] = Math.sqrt(d2 + a * a + b * b);
                values[0] = StaticKernel.coaxial(d2, a, b, values[1]);
            }
            on.legendre(e, u, first);
            on.legendre(f, u - w, second);
            for (int c = 0; c < result.length; c++) {
                addProduct(
                        weight * length * rule.weights()[i] * values[c],
                        on.degree(e),
                        second,
                        0,
                        on.degree(f),
                        result[c],
                        on.offset(e) * on.size() + on.offset(f),
                        on.size());
            }
        }
    }

    /** Adds factor · first ⊗ right into a block of a matrix. */
    private void addProduct(
            double factor,
            int rowDegree,
            double[] right,
            int from,
            int columnDegree,
            double[] matrix,
            int corner,
            int stride) {
        for (int a = 0; a <= rowDegree; a++) {
            double scaled = factor * first[a];
            for (int b = 0; b <= columnDegree; b++) {
                matrix[corner + a * stride + b] += scaled * right[from + b];
            }
        }
    }

    /** Any kernel between two different paths. */
    double[][] between(Path a, Expansion onA, Path b, Expansion onB, PairKernel kernel) {
        double[][] result = new double[kernel.channels()][onA.size() * onB.size()];
        for (int e = 0; e < onA.elements(); e++) {
            for (int f = 0; f < onB.elements(); f++) {
                coverOuter(a, onA, e, b, onB.start(f), onB.end(f), kernel);
                int width = onB.degree(f) + 1;
                for (int i = 0; i < outer.count; i++) {
                    a.sample(outer.nodes[i], p);
                    integrateInner(b, onB, f, kernel);
                    onA.legendre(e, outer.nodes[i], first);
                    for (int c = 0; c < result.length; c++) {
                        addProduct(
                                outer.weights[i],
                                onA.degree(e),
                                sums,
                                c * width,
                                width - 1,
                                result[c],
                                onA.offset(e) * onB.size() + onB.offset(f),
                                onB.size());
                    }
                }
            }
        }
        return result;
    }

    /** The inner integral changes fast opposite the other element's ends, and where it passes by at an angle. */
    private void coverOuter(Path a, Expansion onA, int e, Path b, double v0, double v1, PairKernel kernel) {
        double u0 = onA.start(e);
        double u1 = onA.end(e);
        outer.clear();
        for (int end = 0; end < 2; end++) {
            b.sample(end == 0 ? v0 : v1, q);
            avoidPoint(outer, a, u0, u1, q, p, kernel);
        }
        Approach near = Approach.of(a, u0, u1, b, v0, v1);
        if (near.v() > v0 && near.v() < v1) {
            a.sample(near.u(), p);
            b.sample(near.v(), q);
            double cosine = p.tx * q.tx + p.ty * q.ty + p.tz * q.tz;
            double bend = (a.turning() / a.length() + b.turning() / b.length()) * near.distance();
            double sine = Math.sqrt(Math.max(1e-12, 1 - cosine * cosine) + bend);
            outer.avoid(
                    near.u(),
                    Math.sqrt(near.distance() * near.distance() + kernel.softening(p.radius, q.radius))
                            / sine
                            / a.length());
        }
        outer.cover(
                u0,
                u1,
                onA.degree(e) + 2 * a.turning() * (u1 - u0),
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

    /** Leaves the integrals from the point p over one element in {@code sums}, channel after channel. */
    private void integrateInner(Path b, Expansion onB, int f, PairKernel kernel) {
        double v0 = onB.start(f);
        double v1 = onB.end(f);
        int width = onB.degree(f) + 1;
        int channels = kernel.channels();
        inner.clear();
        avoidPoint(inner, b, v0, v1, p, q, kernel);
        inner.cover(v0, v1, width - 1 + 2 * b.turning() * (v1 - v0), Math.min(q.radius / b.length(), v1 - v0) / 16);
        Arrays.fill(sums, 0, channels * width, 0);
        for (int j = 0; j < inner.count; j++) {
            b.sample(inner.nodes[j], q);
            kernel.evaluate(p, q, values);
            onB.legendre(f, inner.nodes[j], second);
            for (int c = 0; c < channels; c++) {
                double scaled = inner.weights[j] * values[c];
                for (int d = 0; d < width; d++) {
                    sums[c * width + d] += scaled * second[d];
                }
            }
        }
    }
}
