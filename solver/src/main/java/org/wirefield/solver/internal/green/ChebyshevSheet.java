package org.wirefield.solver.internal.green;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Four complex functions of x and y from −1 to 1, as series of n by n terms. Term (a, b) stands at 8(a·n + b). */
final class ChebyshevSheet {
    private final double[] c;
    private final int n;

    /** For each degree in x, how many terms in y are worth summing. */
    private final int[] kept;

    private volatile double @Nullable [] slopes;

    ChebyshevSheet(double[] coefficients, int n, int[] kept) {
        c = coefficients;
        this.n = n;
        this.kept = kept;
    }

    void sum(double x, double y, double[] values) {
        Arrays.fill(values, 0, 8, 0);
        double before = x;
        double t = 1;
        for (int a = 0; a < kept.length; a++) {
            addRow(c, a, t, t * y, y, values, 0);
            double next = 2 * x * t - before;
            before = t;
            t = next;
        }
    }

    /** Adds Σ c·t_b over the degrees b in y, where t₀ = first, t₋₁ = previous and t_{b+1} = 2y·t_b − t_{b−1}. */
    private void addRow(double[] series, int a, double first, double previous, double y, double[] sums, int to) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double before = previous;
        double t = first;
        for (int at = 8 * a * n, end = at + 8 * kept[a]; at < end; at += 8) {
            s0 += t * series[at];
            s1 += t * series[at + 1];
            s2 += t * series[at + 2];
            s3 += t * series[at + 3];
            s4 += t * series[at + 4];
            s5 += t * series[at + 5];
            s6 += t * series[at + 6];
            s7 += t * series[at + 7];
            double next = 2 * y * t - before;
            before = t;
            t = next;
        }
        sums[to] += s0;
        sums[to + 1] += s1;
        sums[to + 2] += s2;
        sums[to + 3] += s3;
        sums[to + 4] += s4;
        sums[to + 5] += s5;
        sums[to + 6] += s6;
        sums[to + 7] += s7;
    }

    /**
     * Fills the values, then their derivatives along x, then those along y.
     *
     * @param values with room for 32
     */
    void sumWithGradient(double x, double y, double[] values) {
        double[] alongY = slopes();
        Arrays.fill(values, 0, 24, 0);
        double before = x;
        double t = 1;
        // T′ₐ = a·Uₐ₋₁.
        double uBefore = -1;
        double u = 0;
        for (int a = 0; a < kept.length; a++) {
            Arrays.fill(values, 24, 32, 0);
            addRow(c, a, 1, y, y, values, 24);
            for (int i = 0; i < 8; i++) {
                values[i] += t * values[24 + i];
                values[8 + i] += a * u * values[24 + i];
            }
            addRow(alongY, a, t, t * y, y, values, 16);
            double next = 2 * x * t - before;
            before = t;
            t = next;
            next = 2 * x * u - uBefore;
            uBefore = u;
            u = next;
        }
    }

    /** The series of the derivative along y, by c′_{b−1} = c′_{b+1} + 2b·c_b. */
    private double[] slopes() {
        double[] known = slopes;
        if (known == null) {
            known = new double[c.length];
            for (int a = 0; a < kept.length; a++) {
                for (int i = 8 * (a * n + kept[a]) - 1; i >= 8 * (a * n + 1); i--) {
                    int b = i / 8 - a * n;
                    known[i - 8] = (b + 1 < n ? known[i + 8] : 0) + 2 * b * c[i];
                }
                for (int i = 8 * a * n; i < 8 * a * n + 8; i++) {
                    known[i] /= 2;
                }
            }
            slopes = known;
        }
        return known;
    }
}
