package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;

/**
 * The static kernel of a span with itself, in the layout of {@link NearQuadrature}. It is singular on u = v only, so
 * the outer variable is w = u − v and the inner one runs along the diagonal. Not for sharing between threads.
 */
final class SelfQuadrature {
    private static final PairKernel COAXIAL = new StaticKernel(false, 0);

    /** A pair of touching elements with its rule in w, and for each w the weighted integrals of P P′ along the diagonal. */
    private record Pair(int e, int f, double[] nodes, double[] weights, double[][] overlaps) {}

    private final GradedRule rule;
    private final ElementRule later;
    private final ElementRule earlier;
    /** On a straight wire of one radius the kernel depends on w alone, and all rods of one mesh share the rest. */
    private final Map<Expansion, Map<Integer, List<Pair>>> known = new HashMap<>();

    private final Sample p = new Sample();
    private final Sample q = new Sample();
    private final double[] values = new double[4];
    private final double[] first = new double[40];
    private final double[] second = new double[40];

    SelfQuadrature(double accuracy) {
        rule = new GradedRule(accuracy);
        later = new ElementRule(accuracy);
        earlier = new ElementRule(accuracy);
    }

    double[][] of(Path path, Expansion expansion) {
        int size = expansion.size();
        double[][] result = new double[path.isStraight() ? 2 : 4][size * size];
        int thinness = Math.getExponent(Math.min(path.radius(0), path.radius(1)) / path.length()) & ~1;
        if (path.isStraight() && path.radius(0) == path.radius(1)) {
            if (known.size() > 16) {
                known.clear();
            }
            Map<Integer, List<Pair>> ofMesh = known.computeIfAbsent(expansion, key -> new HashMap<>());
            for (Pair pair : ofMesh.computeIfAbsent(thinness, key -> pairs(expansion, thinness, true))) {
                addUniform(path, expansion, pair, result);
            }
        } else {
            for (Pair pair : pairs(expansion, thinness, false)) {
                addGeneral(path, expansion, pair, result);
            }
        }
        PairKernel kernel = path.isStraight() ? COAXIAL : StaticKernel.CURVED;
        for (int e = 2; e < expansion.elements(); e++) {
            for (int f = 0; f < e - 1; f++) {
                addApart(path, expansion, e, f, kernel, result);
            }
        }
        for (double[] matrix : result) {
            mirror(matrix, size);
        }
        return result;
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

    /** From the half u > v to the whole. */
    private static void mirror(double[] matrix, int size) {
        for (int a = 0; a < size; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[a * size + b] += matrix[b * size + a];
                matrix[b * size + a] = matrix[a * size + b];
            }
        }
    }

    /** @param thinness the radius is at least 2 to this power of the length */
    private List<Pair> pairs(Expansion expansion, int thinness, boolean withOverlaps) {
        List<Pair> pairs = new ArrayList<>();
        for (int e = 0; e < expansion.elements(); e++) {
            for (int f = Math.max(0, e - 1); f <= e; f++) {
                double shorter = Math.min(expansion.end(e) - expansion.start(e), expansion.end(f) - expansion.start(f));
                double starts = expansion.start(e) - expansion.start(f);
                double ends = expansion.end(e) - expansion.end(f);
                // The stretch of the diagonal inside both elements changes its form at these w.
                double[] kinks = {
                    expansion.start(e) - expansion.end(f),
                    Math.min(starts, ends),
                    Math.max(starts, ends),
                    expansion.end(e) - expansion.start(f)
                };
                rule.clear();
                rule.avoid(0, 0);
                for (int i = e == f ? 2 : 0; i < 3; i++) {
                    if (kinks[i + 1] - kinks[i] > 1e-9 * shorter) {
                        rule.cover(
                                kinks[i],
                                kinks[i + 1],
                                expansion.degree(e) + expansion.degree(f),
                                Math.min(Math.scalb(1.0, thinness), shorter) / 6);
                    }
                }
                Pair pair = new Pair(
                        e,
                        f,
                        Arrays.copyOf(rule.nodes, rule.count),
                        Arrays.copyOf(rule.weights, rule.count),
                        new double[withOverlaps ? rule.count : 0][]);
                for (int i = 0; i < pair.overlaps.length; i++) {
                    pair.overlaps[i] = alongDiagonal(null, expansion, pair, i)[0];
                }
                pairs.add(pair);
            }
        }
        return pairs;
    }

    /** The integrals of P P′ along one diagonal, times each channel of the kernel on a path, or times 1 without. */
    private double[][] alongDiagonal(@Nullable Path path, Expansion expansion, Pair pair, int node) {
        double w = pair.nodes[node];
        double from = Math.max(expansion.start(pair.e), expansion.start(pair.f) + w);
        double length = Math.min(expansion.end(pair.e), expansion.end(pair.f) + w) - from;
        int rows = expansion.degree(pair.e) + 1;
        int columns = expansion.degree(pair.f) + 1;
        double[][] sums = new double[path == null ? 1 : path.isStraight() ? 2 : 4][rows * columns];
        Gauss gauss = Gauss.of((rows + columns) / 2 + (path == null ? 0 : 1));
        values[0] = 1;
        for (int i = 0; i < gauss.nodes().length; i++) {
            double u = from + length * gauss.nodes()[i];
            if (path != null) {
                evaluate(path, u, w);
            }
            expansion.legendre(pair.e, u, first);
            expansion.legendre(pair.f, u - w, second);
            for (int c = 0; c < sums.length; c++) {
                addProduct(pair.weights[node] * length * gauss.weights()[i] * values[c], rows, columns, sums[c]);
            }
        }
        return sums;
    }

    private void addProduct(double factor, int rows, int columns, double[] sum) {
        for (int a = 0; a < rows; a++) {
            double scaled = factor * first[a];
            for (int b = 0; b < columns; b++) {
                sum[a * columns + b] += scaled * second[b];
            }
        }
    }

    private void evaluate(Path path, double u, double w) {
        if (path.isStraight()) {
            double a = path.radius(u);
            double b = path.radius(u - w);
            double d2 = w * w * path.length() * path.length();
            values[1] = Math.sqrt(d2 + a * a + b * b);
            values[0] = StaticKernel.coaxial(d2, a, b, values[1]);
        } else {
            path.sample(u, p);
            path.sample(u - w, q);
            StaticKernel.CURVED.evaluate(p, q, values);
        }
    }

    private void addUniform(Path path, Expansion expansion, Pair pair, double[][] result) {
        double[][] sums = new double[2][pair.overlaps[0].length];
        for (int i = 0; i < pair.nodes.length; i++) {
            evaluate(path, 0, pair.nodes[i]);
            addBoth(pair.overlaps[i], values[0], sums[0], values[1], sums[1]);
        }
        place(sums, expansion, pair, result);
    }

    private static void addBoth(double[] overlap, double first, double[] firstSum, double second, double[] secondSum) {
        for (int i = 0; i < overlap.length; i++) {
            firstSum[i] += first * overlap[i];
            secondSum[i] += second * overlap[i];
        }
    }

    private void addGeneral(Path path, Expansion expansion, Pair pair, double[][] result) {
        for (int i = 0; i < pair.nodes.length; i++) {
            place(alongDiagonal(path, expansion, pair, i), expansion, pair, result);
        }
    }

    private static void place(double[][] sums, Expansion expansion, Pair pair, double[][] result) {
        int columns = expansion.degree(pair.f) + 1;
        for (int c = 0; c < sums.length; c++) {
            for (int a = 0; a <= expansion.degree(pair.e); a++) {
                int corner = (expansion.offset(pair.e) + a) * expansion.size() + expansion.offset(pair.f);
                for (int b = 0; b < columns; b++) {
                    result[c][corner + b] += sums[c][a * columns + b];
                }
            }
        }
    }
}
