package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;

/**
 * The static kernel of a span with itself, in the layout of {@link NearQuadrature}. It is singular on u = v only, so
 * between touching elements the outer variable is w = u − v and the inner one runs along the diagonal. Not for sharing
 * between threads.
 */
final class SelfQuadrature {
    /** On one straight wire all rings are coaxial. */
    private static final PairKernel COAXIAL = new PairKernel() {
        @Override
        public int channels() {
            return 2;
        }

        @Override
        public void evaluate(Sample p, Sample q, double[] values) {
            double d2 = (p.x - q.x) * (p.x - q.x) + (p.y - q.y) * (p.y - q.y) + (p.z - q.z) * (p.z - q.z);
            values[1] = Math.sqrt(d2 + p.radius * p.radius + q.radius * q.radius);
            values[0] = StaticKernel.coaxial(d2, p.radius, q.radius, values[1]);
        }

        @Override
        public double softening(double radius, double otherRadius) {
            return 0;
        }
    };

    private final GradedRule rule;
    private final RodIntegrals rods;
    private final ElementRule later;
    private final ElementRule earlier;
    private final Sample p = new Sample();
    private final Sample q = new Sample();
    private final double[] values = new double[4];
    private final double[] first = new double[40];
    private final double[] second = new double[40];

    SelfQuadrature(double accuracy) {
        rule = new GradedRule(accuracy);
        rods = new RodIntegrals(accuracy);
        later = new ElementRule(accuracy);
        earlier = new ElementRule(accuracy);
    }

    double[][] of(Path path, Expansion expansion) {
        int size = expansion.size();
        PairKernel kernel = path.isStraight() ? COAXIAL : StaticKernel.CURVED;
        double[][] result = new double[kernel.channels()][size * size];
        boolean rod = path.isStraight() && path.radius(0) == path.radius(1);
        if (rod) {
            rods.add(path, expansion, result);
        }
        boolean symmetric = rod && expansion.isSymmetric();
        for (int e = 0; e < expansion.elements(); e++) {
            for (int f = 0; f <= e; f++) {
                if (symmetric && e + f >= expansion.elements()) {
                    break;
                }
                if (f < e - 1) {
                    addApart(path, expansion, e, f, kernel, result);
                } else if (!rod) {
                    addTouching(path, expansion, e, f, kernel, result);
                }
            }
        }
        for (int e = 0; e < expansion.elements() && symmetric; e++) {
            for (int f = expansion.elements() - e; f <= e; f++) {
                copyFromOtherEnd(expansion, e, f, result);
            }
        }
        for (double[] matrix : result) {
            mirror(matrix, size);
        }
        return result;
    }

    /** From (1 − v, 1 − u). Pₙ changes its sign there with n. */
    private static void copyFromOtherEnd(Expansion expansion, int e, int f, double[][] result) {
        int size = expansion.size();
        int last = expansion.elements() - 1;
        for (double[] matrix : result) {
            for (int a = 0; a <= expansion.degree(e); a++) {
                for (int b = 0; b <= expansion.degree(f); b++) {
                    double value = matrix[(expansion.offset(last - f) + b) * size + expansion.offset(last - e) + a];
                    matrix[(expansion.offset(e) + a) * size + expansion.offset(f) + b] =
                            (a + b) % 2 == 0 ? value : -value;
                }
            }
        }
    }

    /** From the half u > v to the whole. */
    private static void mirror(double[] matrix, int size) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[a * size + b] += matrix[b * size + a];
                matrix[b * size + a] = matrix[a * size + b];
            }
        }
    }

    /** Elements that do not touch take a product of two rules, each graded toward the other's nearer end. */
    private void addApart(Path path, Expansion expansion, int e, int f, PairKernel kernel, double[][] result) {
        cover(later, path, expansion, e, expansion.end(f));
        cover(earlier, path, expansion, f, expansion.start(e));
        for (int i = 0; i < later.rule.count; i++) {
            later.addRow(i, earlier, kernel, result, expansion.size());
        }
    }

    private static void cover(ElementRule points, Path path, Expansion expansion, int element, double singularity) {
        double from = expansion.start(element);
        double to = expansion.end(element);
        points.rule.clear();
        points.rule.avoid(singularity, 0);
        points.rule.cover(from, to, expansion.degree(element) + 2 * path.turning() * (to - from), 0);
        points.load(path, expansion, element);
    }

    /** For an element and itself or the one before: the w from 0 at which the diagonal inside both changes its form. */
    static double[] kinks(Expansion expansion, int e, int f) {
        double own = expansion.end(e) - expansion.start(e);
        double other = expansion.end(f) - expansion.start(f);
        if (e == f) {
            return new double[] {0, own};
        }
        return Math.abs(own - other) > 1e-9 * own
                ? new double[] {0, Math.min(own, other), Math.max(own, other), own + other}
                : new double[] {0, own, own + other};
    }

    private void addTouching(Path path, Expansion expansion, int e, int f, PairKernel kernel, double[][] result) {
        double[] kinks = kinks(expansion, e, f);
        double thinness = Math.min(path.radius(0), path.radius(1)) / path.length();
        rule.clear();
        rule.avoid(0, 0);
        for (int i = 0; i + 1 < kinks.length; i++) {
            rule.cover(
                    kinks[i],
                    kinks[i + 1],
                    expansion.degree(e) + expansion.degree(f),
                    Math.min(thinness / 2, kinks[1]) / 6);
        }
        Gauss gauss = Gauss.of((expansion.degree(e) + expansion.degree(f)) / 2 + 2);
        for (int node = 0; node < rule.count; node++) {
            double w = rule.nodes[node];
            double from = Math.max(expansion.start(e), expansion.start(f) + w);
            double length = Math.min(expansion.end(e), expansion.end(f) + w) - from;
            for (int i = 0; i < gauss.nodes().length; i++) {
                double u = from + length * gauss.nodes()[i];
                path.sample(u, p);
                path.sample(u - w, q);
                kernel.evaluate(p, q, values);
                expansion.legendre(e, u, first);
                expansion.legendre(f, u - w, second);
                for (int c = 0; c < result.length; c++) {
                    addProduct(
                            rule.weights[node] * length * gauss.weights()[i] * values[c], expansion, e, f, result[c]);
                }
            }
        }
    }

    private void addProduct(double factor, Expansion expansion, int e, int f, double[] matrix) {
        int columns = expansion.degree(f) + 1;
        for (int a = 0; a <= expansion.degree(e); a++) {
            double scaled = factor * first[a];
            int corner = (expansion.offset(e) + a) * expansion.size() + expansion.offset(f);
            for (int b = 0; b < columns; b++) {
                matrix[corner + b] += scaled * second[b];
            }
        }
    }
}
