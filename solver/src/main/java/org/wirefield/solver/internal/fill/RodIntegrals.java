package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.RecentTables;

/**
 * The static kernel between touching elements of a straight wire of one radius. It depends on w = u − v alone, so each
 * integral is ∫ K(w) O(w) dw, where the overlap O = ∫ P(u) P′(u − w) du is a piecewise polynomial. All rods of one mesh
 * share the overlaps. Not for sharing between threads.
 */
final class RodIntegrals {
    private static final int MOST_MESHES = 32;
    private static final int WIDEST = 80;

    /** By the number of Gauss points: for each, the Legendre series of its Lagrange polynomial, over its weight. */
    private static final Memo<double[][]> LAGRANGE = new Memo<>(WIDEST);

    /**
     * One polynomial piece of the overlaps of two elements, at the nodes of a rule.
     *
     * @param singular whether it starts at w = 0; its nodes then only interpolate, and each rod gives them other weights
     */
    private record Piece(int e, int f, double to, boolean singular, double[] nodes, double[][] overlaps) {}

    private record Overlaps(double accuracy, List<Piece> pieces) {}

    private static final RecentTables<Expansion, Overlaps> SHARED = new RecentTables<>(MOST_MESHES);

    private final double accuracy;
    private final GradedRule rule;

    /** Those that are too large to outlast the solve. */
    private final RecentTables<Expansion, Overlaps> own = new RecentTables<>(MOST_MESHES / 2);

    private final double[] first = new double[WIDEST];
    private final double[] second = new double[WIDEST];
    private final double[] ofInverse = new double[WIDEST];
    private final double[] ofDistance = new double[WIDEST];

    RodIntegrals(double accuracy) {
        this.accuracy = accuracy;
        rule = new GradedRule(accuracy);
    }

    /** Adds the half u > v of both channels of {@link StaticKernel}; on a symmetric mesh, only up to its middle. */
    void add(Path path, Expansion expansion, double[][] result) {
        RecentTables<Expansion, Overlaps> tables = expansion.isSmall() ? SHARED : own;
        Overlaps known = tables.get(expansion);
        if (known == null || known.accuracy != accuracy) {
            known = new Overlaps(accuracy, pieces(expansion));
            tables.put(expansion, known);
        }
        for (Piece piece : known.pieces) {
            if (piece.singular) {
                addSingular(path, expansion, piece, result);
            } else {
                for (int i = 0; i < piece.nodes.length; i++) {
                    double d2 = Math.pow(piece.nodes[i] * path.length(), 2);
                    double r = Math.sqrt(d2 + 2 * path.radius(0) * path.radius(0));
                    addOverlap(
                            expansion,
                            piece,
                            i,
                            StaticKernel.coaxial(d2, path.radius(0), path.radius(0), r),
                            r,
                            result);
                }
            }
        }
    }

    /** Product integration: the kernel's moments on a graded rule give the weights of the few nodes. */
    private void addSingular(Path path, Expansion expansion, Piece piece, double[][] result) {
        int n = piece.nodes.length;
        double radius = path.radius(0);
        rule.clear();
        rule.avoid(0, 0);
        rule.cover(0, piece.to, n - 2, Math.min(radius / path.length() / 2, piece.to) / 6);
        Arrays.fill(ofInverse, 0, n, 0);
        Arrays.fill(ofDistance, 0, n, 0);
        for (int i = 0; i < rule.count; i++) {
            double d2 = Math.pow(rule.nodes[i] * path.length(), 2);
            double r = Math.sqrt(d2 + 2 * radius * radius);
            double inverse = rule.weights[i] / piece.to * StaticKernel.coaxial(d2, radius, radius, r);
            double distance = rule.weights[i] / piece.to * r;
            Gauss.legendre(2 * rule.nodes[i] / piece.to - 1, n - 1, first);
            for (int l = 0; l < n; l++) {
                ofInverse[l] += inverse * first[l];
                ofDistance[l] += distance * first[l];
            }
        }
        double[][] lagrange = lagrange(n);
        for (int j = 0; j < n; j++) {
            addOverlap(
                    expansion,
                    piece,
                    j,
                    Phasors.dot(lagrange[j], ofInverse),
                    Phasors.dot(lagrange[j], ofDistance),
                    result);
        }
    }

    private static double[][] lagrange(int n) {
        double[][] series = LAGRANGE.get(n);
        if (series == null) {
            series = new double[n][n];
            for (int j = 0; j < n; j++) {
                Gauss.legendre(2 * Gauss.of(n).nodes()[j] - 1, n - 1, series[j]);
                for (int l = 0; l < n; l++) {
                    series[j][l] *= 2 * l + 1;
                }
            }
            LAGRANGE.set(n, series);
        }
        return series;
    }

    private static void addOverlap(
            Expansion expansion, Piece piece, int node, double inverse, double distance, double[][] result) {
        double[] overlap = piece.overlaps[node];
        double[] potential = result[0];
        double[] slope = result[1];
        int columns = expansion.degree(piece.f) + 1;
        int at = expansion.offset(piece.e) * expansion.size() + expansion.offset(piece.f);
        int skip = expansion.size() - columns;
        for (int i = 0, column = 0; i < overlap.length; i++) {
            potential[at] += inverse * overlap[i];
            slope[at++] += distance * overlap[i];
            if (++column == columns) {
                column = 0;
                at += skip;
            }
        }
    }

    private List<Piece> pieces(Expansion expansion) {
        List<Piece> pieces = new ArrayList<>();
        int limit = expansion.isSymmetric() ? expansion.elements() : Integer.MAX_VALUE;
        for (int e = 0; e < expansion.elements(); e++) {
            for (int f = Math.max(0, e - 1); f <= e && e + f < limit; f++) {
                double[] kinks = SelfQuadrature.kinks(expansion, e, f);
                for (int i = 0; i + 1 < kinks.length; i++) {
                    pieces.add(piece(expansion, e, f, kinks[i], kinks[i + 1]));
                }
            }
        }
        return pieces;
    }

    private Piece piece(Expansion expansion, int e, int f, double from, double to) {
        int degree = expansion.degree(e) + expansion.degree(f);
        Gauss gauss = Gauss.of(degree + 2);
        rule.clear();
        if (from > 0) {
            rule.avoid(0, 0);
            rule.cover(from, to, degree, 0);
        }
        double[] nodes = new double[from > 0 ? rule.count : degree + 2];
        double[][] overlaps = new double[nodes.length][];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = from > 0 ? rule.nodes[i] : to * gauss.nodes()[i];
            overlaps[i] = overlap(expansion, e, f, nodes[i], from > 0 ? rule.weights[i] : to * gauss.weights()[i]);
        }
        return new Piece(e, f, to, from == 0, nodes, overlaps);
    }

    private double[] overlap(Expansion expansion, int e, int f, double w, double weight) {
        double from = Math.max(expansion.start(e), expansion.start(f) + w);
        double length = Math.min(expansion.end(e), expansion.end(f) + w) - from;
        int rows = expansion.degree(e) + 1;
        int columns = expansion.degree(f) + 1;
        double[] sums = new double[rows * columns];
        Gauss gauss = Gauss.of((rows + columns) / 2);
        for (int i = 0; i < gauss.nodes().length; i++) {
            double u = from + length * gauss.nodes()[i];
            expansion.legendre(e, u, first);
            expansion.legendre(f, u - w, second);
            double factor = weight * length * gauss.weights()[i];
            for (int at = 0, a = 0, b = 0; at < sums.length; at++) {
                sums[at] += factor * first[a] * second[b];
                if (++b == columns) {
                    b = 0;
                    a++;
                }
            }
        }
        return sums;
    }
}
