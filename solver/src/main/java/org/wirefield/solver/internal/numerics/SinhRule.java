package org.wirefield.solver.internal.numerics;

import java.util.Arrays;

/**
 * A rule on [0, 1] for a polynomial times a function with singularities near it. From each of those outward it substitutes
 * t = t₀ + b sinh σ (Johnston and Elliott 2005), which cancels 1/√((t − t₀)² + b²). That takes fewer points than the panels
 * of a {@link GradedRule} where five or six digits are enough.
 */
public final class SinhRule {
    /** From this Bernstein ellipse on, a plain Gauss rule is shorter. */
    private static final double WIDE_ENOUGH = 1.7;

    /** At a density of 1: the nepers of accuracy of a plain rule, and the points for each degree of the polynomial. */
    private static final double NEPERS = 12;

    private static final double POINTS_PER_DEGREE = 0.4;

    /** The same for each root of the range of σ, without the polynomial. */
    private static final double POINTS_PER_ROOT = 1.8;

    public double[] nodes = new double[64];
    public double[] weights = new double[64];
    public int count;

    private final double density;
    private double[] places = new double[8];
    private double[] heights = new double[8];
    private int singularities;
    private double leastAxis;

    /** @param density 1 for about five digits; the number of points goes with it */
    public SinhRule(double density) {
        this.density = density;
        clear();
    }

    public void clear() {
        singularities = 0;
        leastAxis = Double.POSITIVE_INFINITY;
    }

    /** Notes a singularity at place ± j·height. Of two that are nearer each other than the higher is high, the lower stays. */
    public void avoid(double place, double height) {
        double squared = height * height;
        double toStart = Math.sqrt(place * place + squared);
        double toEnd = Math.sqrt((1 - place) * (1 - place) + squared);
        if (!(toStart + toEnd < leastAxis) && !(toStart + toEnd < 2)) {
            return;
        }
        leastAxis = Math.min(leastAxis, toStart + toEnd);
        boolean atEnd = Math.min(place, 1 - place) < height + 1e-6;
        double at = !atEnd ? place : place < 0.5 ? 0 : 1;
        double size = atEnd ? Math.min(toStart, toEnd) : height;
        int kept = 0;
        for (int i = 0; i < singularities; i++) {
            if (Math.abs(places[i] - at) > Math.max(size, heights[i]) + 1e-6) {
                places[kept] = places[i];
                heights[kept++] = heights[i];
            } else if (heights[i] < size) {
                at = places[i];
                size = heights[i];
            }
        }
        singularities = kept;
        insert(at, size);
    }

    private void insert(double at, double size) {
        if (singularities == places.length) {
            places = Arrays.copyOf(places, 2 * singularities);
            heights = Arrays.copyOf(heights, 2 * singularities);
        }
        int i = singularities++;
        for (; i > 0 && places[i - 1] > at; i--) {
            places[i] = places[i - 1];
            heights[i] = heights[i - 1];
        }
        places[i] = at;
        heights[i] = size;
    }

    /**
     * Makes the points.
     *
     * @param leastHeight a lower singularity is taken to have this height, as an integrable one may be
     */
    public void cover(int degree, double leastHeight) {
        count = 0;
        double rho = leastAxis + Math.sqrt(Math.max(0, leastAxis * leastAxis - 1));
        if (!(rho < WIDE_ENOUGH)) {
            Gauss rule = Gauss.of((int) Math.ceil(density * NEPERS / (2 * Math.log(rho)) + 0.5 * degree + 0.5));
            reserve(rule.nodes().length);
            count = rule.nodes().length;
            System.arraycopy(rule.nodes(), 0, nodes, 0, count);
            System.arraycopy(rule.weights(), 0, weights, 0, count);
            return;
        }
        for (int i = 0; i < singularities; i++) {
            double from = i == 0 ? 0 : (places[i - 1] + places[i]) / 2;
            double to = i + 1 == singularities ? 1 : (places[i] + places[i + 1]) / 2;
            outward(places[i], from - places[i], Math.max(heights[i], leastHeight), degree);
            outward(places[i], to - places[i], Math.max(heights[i], leastHeight), degree);
        }
    }

    private void outward(double start, double length, double height, int degree) {
        double size = Math.abs(length);
        if (size == 0) {
            return;
        }
        double ratio = size / height;
        double root = Math.sqrt(1 + ratio * ratio);
        double range = Math.log(ratio + root);
        double points = Math.sqrt(0.5 + range) * (POINTS_PER_ROOT + POINTS_PER_DEGREE * degree * Math.sqrt(size));
        Gauss rule = Gauss.of((int) Math.ceil(density * points));
        double[] at = rule.nodes();
        reserve(at.length);
        double half = length < 0 ? -height / 2 : height / 2;
        double whole = ratio + root;
        double inverse = 1 / whole;
        // The rule is symmetric, so one exponential serves two points.
        for (int i = 0, mirror = at.length - 1; i <= mirror; i++, mirror--) {
            double rising = Math.exp(range * at[i]);
            double falling = 1 / rising;
            double weight = rule.weights()[i] * range * height / 2;
            nodes[count + i] = start + half * (rising - falling);
            weights[count + i] = weight * (rising + falling);
            nodes[count + mirror] = start + half * (whole * falling - inverse * rising);
            weights[count + mirror] = weight * (whole * falling + inverse * rising);
        }
        count += at.length;
    }

    private void reserve(int more) {
        if (count + more > nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * (count + more));
            weights = Arrays.copyOf(weights, 2 * (count + more));
        }
    }
}
