package org.wirefield.solver.internal.basis;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Elements;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.RecentTables;

/**
 * Piecewise polynomials on the elements of one span, held as Legendre coefficients element by element.
 *
 * <p>The continuous ones that vanish at both ends have a hierarchical basis, called the interior functions: a hat on
 * each break, then integrated Legendre bubbles, with each element's highest bubble at the very end.
 */
public final class Expansion {
    /** The most points with which a span is seen as a whole. */
    public static final int MOST_POINTS = 32;

    /** Meshes are rounded, so the same few recur from model to model. Up to this size each has under 1 MB of tables. */
    private static final int LARGEST_SHARED = 100;

    private static final RecentTables<Expansion, Expansion> SHARED = new RecentTables<>(32);

    private final double[] breaks;
    private final double[] inverseLengths;
    private final int[] degrees;
    private final int[] offsets;
    private final int highestDegree;
    /** For each bubble, the index of its highest Legendre coefficient. */
    private final int[] bubbles;

    private final Memo<double[][]> moments = new Memo<>(2 * MOST_POINTS + 2);

    public Expansion(Elements elements) {
        breaks = elements.breaks();
        degrees = elements.degrees();
        offsets = new int[degrees.length + 1];
        inverseLengths = new double[degrees.length];
        int highest = 0;
        for (int e = 0; e < degrees.length; e++) {
            inverseLengths[e] = 1 / (breaks[e + 1] - breaks[e]);
            offsets[e + 1] = offsets[e] + degrees[e] + 1;
            highest = Math.max(highest, degrees[e]);
        }
        highestDegree = highest;
        bubbles = new int[size() - 2 * degrees.length];
        int next = 0;
        for (int e = 0; e < degrees.length; e++) {
            for (int d = 2; d < degrees[e]; d++) {
                bubbles[next++] = offsets[e] + d;
            }
            bubbles[bubbles.length - degrees.length + e] = offsets[e] + degrees[e];
        }
    }

    /** An equal expansion, which may know its weights already. */
    Expansion shared() {
        Expansion known = isSmall() ? SHARED.get(this) : this;
        if (known == null) {
            SHARED.put(this, this);
        }
        return known == null ? this : known;
    }

    /** Whether its tables are small enough to outlast a solve. */
    public boolean isSmall() {
        return size() <= LARGEST_SHARED;
    }

    /** Whether its elements are the same from either end, but for rounding. */
    public boolean isSymmetric() {
        for (int e = 0, f = degrees.length - 1; e < f; e++, f--) {
            if (degrees[e] != degrees[f]
                    || Math.abs(inverseLengths[e] - inverseLengths[f]) > 1e-9 * inverseLengths[e]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Expansion that
                && Arrays.equals(breaks, that.breaks)
                && Arrays.equals(degrees, that.degrees);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(breaks) + Arrays.hashCode(degrees);
    }

    public int elements() {
        return degrees.length;
    }

    public double start(int element) {
        return breaks[element];
    }

    public double end(int element) {
        return breaks[element + 1];
    }

    public int degree(int element) {
        return degrees[element];
    }

    /** That of the smallest elements, at the singularities. */
    public int lowestDegree() {
        int lowest = highestDegree;
        for (int degree : degrees) {
            lowest = Math.min(lowest, degree);
        }
        return lowest;
    }

    public int highestDegree() {
        return highestDegree;
    }

    /** The index of an element's first coefficient. */
    public int offset(int element) {
        return offsets[element];
    }

    /** The number of Legendre coefficients. */
    public int size() {
        return offsets[degrees.length];
    }

    public int interiorSize() {
        return degrees.length - 1 + bubbles.length;
    }

    /** Fills an element's Legendre polynomials at u. */
    public void legendre(int element, double u, double[] p) {
        Gauss.legendre((2 * u - breaks[element] - breaks[element + 1]) * inverseLengths[element], degrees[element], p);
    }

    public int elementAt(double u) {
        int found = Arrays.binarySearch(breaks, u);
        return Math.max(0, Math.min(degrees.length - 1, found >= 0 ? found : -found - 2));
    }

    /** The value at u of complex coefficients that begin at an index. */
    public Complex value(double[] coefficients, int from, double u) {
        int e = elementAt(u);
        double[] p = new double[degrees[e] + 1];
        legendre(e, u, p);
        return Phasors.weigh(p, coefficients, from + offsets[e]);
    }

    /** The straight line between two end values. */
    public double[] linear(double first, double last) {
        double[] c = new double[size()];
        for (int e = 0; e < degrees.length; e++) {
            c[offsets[e]] = first + (last - first) * (breaks[e] + breaks[e + 1]) / 2;
            c[offsets[e] + 1] = (last - first) * (breaks[e + 1] - breaks[e]) / 2;
        }
        return c;
    }

    /** The Legendre coefficients of a sum of interior functions. */
    public double[] expand(double[] interior) {
        double[] c = new double[size()];
        int hats = degrees.length - 1;
        for (int h = 0; h < hats; h++) {
            c[offsets[h]] += interior[h] / 2;
            c[offsets[h] + 1] += interior[h] / 2;
            c[offsets[h + 1]] += interior[h] / 2;
            c[offsets[h + 1] + 1] -= interior[h] / 2;
        }
        for (int b = 0; b < bubbles.length; b++) {
            c[bubbles[b]] += interior[hats + b];
            c[bubbles[b] - 2] -= interior[hats + b];
        }
        return c;
    }

    /** The transpose of {@link #expand}: a field's integrals with the interior functions. */
    public double[] restrict(double[] tested) {
        double[] interior = new double[interiorSize()];
        int hats = degrees.length - 1;
        for (int h = 0; h < hats; h++) {
            interior[h] =
                    (tested[offsets[h]] + tested[offsets[h] + 1] + tested[offsets[h + 1]] - tested[offsets[h + 1] + 1])
                            / 2;
        }
        for (int b = 0; b < bubbles.length; b++) {
            interior[hats + b] = tested[bubbles[b]] - tested[bubbles[b] - 2];
        }
        return interior;
    }

    /** d/du, from P′ₘ = Σ (2l + 1) Pₗ over l = m − 1, m − 3 and so on. */
    public double[] derivative(double[] c) {
        double[] slope = new double[size()];
        for (int e = 0; e < degrees.length; e++) {
            double scale = 2 * inverseLengths[e];
            double sum = 0;
            double other = 0;
            for (int l = degrees[e] - 1; l >= 0; l--) {
                double next = other + c[offsets[e] + l + 1];
                other = sum;
                sum = next;
                slope[offsets[e] + l] = (2 * l + 1) * scale * sum;
            }
        }
        return slope;
    }

    /** The transpose of {@link #derivative}: turns a potential's integrals with charges into those with currents. */
    public double[] derivativeTransposed(double[] tested) {
        double[] result = new double[size()];
        for (int e = 0; e < degrees.length; e++) {
            double scale = 2 * inverseLengths[e];
            double sum = 0;
            double other = 0;
            for (int l = 0; l < degrees[e]; l++) {
                double next = other + (2 * l + 1) * scale * tested[offsets[e] + l];
                other = sum;
                sum = next;
                result[offsets[e] + l + 1] = sum;
            }
        }
        return result;
    }

    /** Adds a complex potential that was tested with charges to a field that is tested with currents, from an index on. */
    public void addOnCharges(double[] potential, double[] field, int from) {
        for (int e = 0; e < degrees.length; e++) {
            double scale = 2 * inverseLengths[e];
            for (int parity = 1; parity <= 2; parity++) {
                double re = 0;
                double im = 0;
                for (int m = parity; m <= degrees[e]; m += 2) {
                    int at = 2 * (offsets[e] + m);
                    re += (2 * m - 1) * scale * potential[at - 2];
                    im += (2 * m - 1) * scale * potential[at - 1];
                    field[2 * from + at] += re;
                    field[2 * from + at + 1] += im;
                }
            }
        }
    }

    /** ∫ P du from one u to another, for each Legendre polynomial. */
    public double[] integrals(double from, double to) {
        double[] result = new double[size()];
        double[] p = new double[highestDegree + 1];
        for (int e = elementAt(from); e <= elementAt(to); e++) {
            double low = Math.max(from, breaks[e]);
            double length = Math.min(to, breaks[e + 1]) - low;
            Gauss rule = Gauss.of(degrees[e] / 2 + 1);
            for (int i = 0; i < rule.nodes().length; i++) {
                legendre(e, low + length * rule.nodes()[i], p);
                for (int d = 0; d <= degrees[e]; d++) {
                    result[offsets[e] + d] += length * rule.weights()[i] * p[d];
                }
            }
        }
        return result;
    }

    /** The derivative of a current on these elements that is nearest, in the mean square, to one on other elements. */
    double[] projectedSlope(Expansion other, double[] slope) {
        double[] result = new double[size()];
        double[] p = new double[highestDegree + 1];
        double[] q = new double[other.highestDegree + 1];
        for (int e = 0; e < degrees.length; e++) {
            for (int f = other.elementAt(breaks[e]); f < other.elements() && other.start(f) < breaks[e + 1]; f++) {
                double low = Math.max(breaks[e], other.start(f));
                double length = Math.min(breaks[e + 1], other.end(f)) - low;
                Gauss rule = Gauss.of((degrees[e] + other.degree(f)) / 2);
                for (int i = 0; i < rule.nodes().length; i++) {
                    legendre(e, low + length * rule.nodes()[i], p);
                    other.legendre(f, low + length * rule.nodes()[i], q);
                    double value = 0;
                    for (int d = 0; d < other.degree(f); d++) {
                        value += q[d] * slope[other.offset(f) + d];
                    }
                    for (int d = 0; d < degrees[e]; d++) {
                        result[offsets[e] + d] +=
                                (2 * d + 1) * inverseLengths[e] * length * rule.weights()[i] * value * p[d];
                    }
                }
            }
        }
        return result;
    }

    /** ∫ Pₗ(2u − 1) P du over the span, for l below n and each Legendre polynomial P of the elements. */
    public double[][] spanMoments(int n) {
        double[][] result = new double[n][size()];
        double[] p = new double[highestDegree + 1];
        double[] whole = new double[n + 1];
        for (int e = 0; e < degrees.length; e++) {
            Gauss rule = Gauss.of((n + degrees[e] + 1) / 2);
            double length = breaks[e + 1] - breaks[e];
            for (int i = 0; i < rule.nodes().length; i++) {
                Gauss.legendre(2 * rule.nodes()[i] - 1, degrees[e], p);
                Gauss.legendre(2 * (breaks[e] + length * rule.nodes()[i]) - 1, n - 1, whole);
                for (int l = 0; l < n; l++) {
                    double weight = length * rule.weights()[i] * whole[l];
                    for (int d = 0; d <= Math.min(l, degrees[e]); d++) {
                        result[l][offsets[e] + d] += weight * p[d];
                    }
                }
            }
        }
        return result;
    }

    /**
     * For each of the span's n Gauss points, the weights that turn coefficients into the point's share of ∫ I du: the
     * integrals with its Lagrange polynomial. A kernel that is smooth over the span so needs only n values, however
     * finely the span is graded.
     */
    public double[][] currentWeights(int n) {
        double[][] known = moments.get(2 * n);
        if (known == null) {
            known = new double[n][size()];
            double[][] byDegree = spanMoments(n);
            Gauss rule = Gauss.of(n);
            double[] p = new double[n];
            for (int q = 0; q < n; q++) {
                Gauss.legendre(2 * rule.nodes()[q] - 1, n - 1, p);
                for (int l = 0; l < n; l++) {
                    double weight = rule.weights()[q] * (2 * l + 1) * p[l];
                    for (int d = 0; d < known[q].length; d++) {
                        known[q][d] += weight * byDegree[l][d];
                    }
                }
            }
            moments.set(2 * n, known);
        }
        return known;
    }

    /** Likewise for ∫ dI/du du. */
    public double[][] chargeWeights(int n) {
        double[][] known = moments.get(2 * n + 1);
        if (known == null) {
            known = new double[n][];
            for (int q = 0; q < n; q++) {
                known[q] = derivativeTransposed(currentWeights(n)[q]);
            }
            moments.set(2 * n + 1, known);
        }
        return known;
    }
}
