package org.wirefield.solver.internal.numerics;

/** A Gauss-Legendre rule on [0, 1]. Commons Math's takes longer to set up than a small model takes to solve. */
public record Gauss(double[] nodes, double[] weights) {
    private static final int MOST_KEPT = 1024;
    private static final Memo<Gauss> KNOWN = new Memo<>(MOST_KEPT + 1);

    private static final double[] RATIOS = new double[40];

    static {
        for (int l = 0; l < RATIOS.length; l++) {
            RATIOS[l] = l / (l + 1.0);
        }
    }

    public static Gauss of(int n) {
        Gauss rule = n <= MOST_KEPT ? KNOWN.get(n) : null;
        if (rule == null) {
            rule = find(n);
            if (n <= MOST_KEPT) {
                KNOWN.set(n, rule);
            }
        }
        return rule;
    }

    /** Fills P₀(x) to P_degree(x). */
    public static void legendre(double x, int degree, double[] p) {
        p[0] = 1;
        double before = 0;
        double last = 1;
        for (int l = 0; l < degree; l++) {
            // Pₗ₊₁ = xPₗ + (xPₗ − Pₗ₋₁)·l/(l + 1), in which no step waits for a division.
            double product = x * last;
            double next = product + (product - before) * (l < RATIOS.length ? RATIOS[l] : l / (l + 1.0));
            before = last;
            last = next;
            p[l + 1] = next;
        }
    }

    /** Newton's method on P_n from Tricomi's first guess. */
    private static Gauss find(int n) {
        double[] nodes = new double[n];
        double[] weights = new double[n];
        double[] p = new double[n + 1];
        for (int i = 0; i < (n + 1) / 2; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (n + 0.5));
            double slope = 0;
            for (int pass = 0; pass < 5; pass++) {
                legendre(x, n, p);
                slope = n * (x * p[n] - p[n - 1]) / (x * x - 1);
                x -= p[n] / slope;
            }
            nodes[i] = (1 - x) / 2;
            nodes[n - 1 - i] = (1 + x) / 2;
            weights[i] = 1 / ((1 - x * x) * slope * slope);
            weights[n - 1 - i] = weights[i];
        }
        return new Gauss(nodes, weights);
    }
}
