package org.wirefield.solver.internal.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The {@link SommerfeldIntegrals} as Chebyshev series on tiles of the (ρ, h) plane, with e^{−jR} taken out.
 *
 * <p>Tiles double in size away from the origin, are built when first asked for, and are halved until their last
 * coefficients are small enough. So one table serves from a few radii above the soil out to the ground wave, and what
 * it returns does not depend on the order of the questions.
 */
public final class SommerfeldTable {
    /** In units of 1/k: 160,000 wavelengths. */
    public static final double FARTHEST = 1e6;

    private static final int RINGS = 128;
    private static final int DEEPEST = 30;

    private static final int FEWEST_NODES = 8;
    private static final int MOST_NODES = 15;

    /** By the number of nodes: from the values at them to the coefficients. */
    private static final Memo<double[][]> TRANSFORMS = new Memo<>(MOST_NODES + 1);

    private final Spectra spectra;
    private final double nearAccuracy;
    private final double farAccuracy;
    private final AtomicReferenceArray<Tile> roots = new AtomicReferenceArray<>(3 * RINGS);

    /** The accuracy goes from the first near the origin to the second, as 1/R. */
    SommerfeldTable(Complex permittivity, double nearAccuracy, double farAccuracy) {
        spectra = new Spectra(permittivity);
        this.nearAccuracy = nearAccuracy;
        this.farAccuracy = farAccuracy;
    }

    private static double[][] transform(int n) {
        double[][] transform = TRANSFORMS.get(n);
        if (transform == null) {
            transform = new double[n][n];
            for (int m = 0; m < n; m++) {
                for (int i = 0; i < n; i++) {
                    transform[m][i] = (m == 0 ? 1.0 : 2.0) / n * Math.cos(m * Math.PI * (n - i - 0.5) / n);
                }
            }
            TRANSFORMS.set(n, transform);
        }
        return transform;
    }

    /** Fills the complex H, V, C and Q, without their factor e^{−jR}. */
    void envelope(double rho, double h, double[] values) {
        leaf(rho, h).sum(rho, h, values);
    }

    /** Fills H, V, C and Q, then their derivatives along rho, then those along h. */
    void withGradient(double rho, double h, double[] values) {
        leaf(rho, h).sumWithGradient(rho, h, values);
        double r = Math.sqrt(rho * rho + h * h);
        for (int c = 0; c < 8; c += 2) {
            values[8 + c] += rho / r * values[c + 1];
            values[9 + c] -= rho / r * values[c];
            values[16 + c] += h / r * values[c + 1];
            values[17 + c] -= h / r * values[c];
        }
        // The direct wave takes its phase from the same series, since the two must cancel in the ground wave.
        Complex wave = Waves.of(-r);
        Phasors.turn(values, 0, 12, wave.re(), wave.im());
    }

    private Tile leaf(double rho, double h) {
        Tile tile = root(rho, h);
        while (tile.series().length == 0) {
            tile = tile.half(rho, h);
        }
        return tile;
    }

    /** One of the three squares that double the square before them. */
    private Tile root(double rho, double h) {
        if (!(rho <= FARTHEST)) {
            throw new ModelException("two points over soil are more than 160000 wavelengths apart; bring them nearer");
        }
        int exponent = Math.max(-RINGS / 2, Math.min(RINGS / 2 - 1, Math.getExponent(Math.max(rho, h))));
        double side = Math.scalb(1.0, exponent);
        int corner = h < side ? 0 : rho < side ? 1 : 2;
        int slot = 3 * (exponent + RINGS / 2) + corner;
        if (roots.get(slot) == null) {
            roots.compareAndSet(slot, null, new Tile(corner == 1 ? 0 : side, side, corner == 0 ? 0 : side, side, 0));
        }
        return roots.get(slot);
    }

    private final class Tile {
        private final double rho0;
        private final double width;
        private final double h0;
        private final double height;
        private final int depth;
        private final double accuracy;
        private final int n;
        /** Empty when the tile is halved. */
        private volatile double @Nullable [] series;

        private volatile double @Nullable [] slopes;
        private final List<Tile> halves = new ArrayList<>(2);
        /** For each degree in rho, how many terms in h are worth summing. */
        private final int[] kept;

        /** How many degrees in rho have any. */
        private int rows;

        Tile(double rho0, double width, double h0, double height, int depth) {
            this.rho0 = rho0;
            this.width = width;
            this.h0 = h0;
            this.height = height;
            this.depth = depth;
            accuracy = Math.max(farAccuracy, nearAccuracy / Math.max(1, rho0));
            n = (int) Math.max(FEWEST_NODES, Math.min(MOST_NODES, 1 - 0.62 * Math.log(accuracy)));
            kept = new int[n];
        }

        Tile half(double rho, double h) {
            Tile second = halves.get(1);
            return (second.rho0 > rho0 ? rho >= second.rho0 : h >= second.h0) ? second : halves.get(0);
        }

        double[] series() {
            double[] known = series;
            if (known == null) {
                synchronized (this) {
                    known = series;
                    if (known == null) {
                        known = build();
                        series = known;
                    }
                }
            }
            return known;
        }

        private double[] build() {
            double[] c = fit();
            double small = accuracy / Math.hypot(rho0 + width, h0 + height);
            double tailRho = 0;
            double tailH = 0;
            for (int i = 0; i < c.length; i++) {
                int a = i / 8 / n;
                int b = i / 8 % n;
                double size = Math.abs(c[i]);
                tailRho = a >= n - 2 ? Math.max(tailRho, size * (a == n - 1 ? 1 : 0.2)) : tailRho;
                tailH = b >= n - 2 ? Math.max(tailH, size * (b == n - 1 ? 1 : 0.2)) : tailH;
                kept[a] = size > small / 20 ? b + 1 : kept[a];
                rows = size > small / 20 ? a + 1 : rows;
            }
            if (Math.max(tailRho, tailH) <= small || depth == DEEPEST) {
                return c;
            }
            for (int i = 0; i < 2; i++) {
                halves.add(
                        tailRho > tailH
                                ? new Tile(rho0 + i * width / 2, width / 2, h0, height, depth + 1)
                                : new Tile(rho0, width, h0 + i * height / 2, height / 2, depth + 1));
            }
            return new double[0];
        }

        /** The coefficients, at 8(a·n + b) for the degrees a in rho and b in h. */
        private double[] fit() {
            double[] rho = new double[n];
            double[] h = new double[n];
            for (int i = 0; i < n; i++) {
                double t = (1 - Math.cos(Math.PI * (i + 0.5) / n)) / 2;
                rho[i] = rho0 + width * t;
                h[i] = h0 + height * t;
            }
            double[][] values = SommerfeldIntegrals.on(spectra, rho, h, accuracy / 10);
            double[] c = new double[8 * n * n];
            for (int i = 0; i < n; i++) {
                double[] alongH = new double[8 * n];
                for (int j = 0; j < n; j++) {

                    spread(values[i], 8 * j, 8, j, alongH);
                }
                spread(alongH, 0, 8 * n, i, c);
            }
            return c;
        }

        /** Adds the values at one node to the coefficients of every degree. */
        private void spread(double[] values, int from, int count, int node, double[] coefficients) {
            double[][] transform = transform(n);
            for (int m = 0; m < n; m++) {
                double weight = transform[m][node];
                for (int i = 0; i < count; i++) {
                    coefficients[m * count + i] += weight * values[from + i];
                }
            }
        }

        void sum(double rho, double h, double[] values) {
            double[] c = series();
            double x = 2 * (rho - rho0) / width - 1;
            double y = 2 * (h - h0) / height - 1;
            Arrays.fill(values, 0, 8, 0);
            double before = x;
            double t = 1;
            for (int a = 0; a < rows; a++) {
                addRow(c, a, t, t * y, y, values, 0);
                double next = 2 * x * t - before;
                before = t;
                t = next;
            }
        }

        /** Adds Σ c·t_b over the degrees b in h, where t₀ = first, t₋₁ = previous and t_{b+1} = 2y·t_b − t_{b−1}. */
        private void addRow(double[] c, int a, double first, double previous, double y, double[] sums, int to) {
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
                s0 += t * c[at];
                s1 += t * c[at + 1];
                s2 += t * c[at + 2];
                s3 += t * c[at + 3];
                s4 += t * c[at + 4];
                s5 += t * c[at + 5];
                s6 += t * c[at + 6];
                s7 += t * c[at + 7];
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

        void sumWithGradient(double rho, double h, double[] values) {
            double[] c = series();
            double[] slopes = slopes(c);
            double x = 2 * (rho - rho0) / width - 1;
            double y = 2 * (h - h0) / height - 1;
            Arrays.fill(values, 0, 24, 0);
            double before = x;
            double t = 1;
            // T′ₐ = a·Uₐ₋₁.
            double uBefore = -1;
            double u = 0;
            for (int a = 0; a < rows; a++) {
                Arrays.fill(values, 24, 32, 0);
                addRow(c, a, 1, y, y, values, 24);
                for (int i = 0; i < 8; i++) {
                    values[i] += t * values[24 + i];
                    values[8 + i] += 2 / width * a * u * values[24 + i];
                }
                addRow(slopes, a, t, t * y, y, values, 16);
                double next = 2 * x * t - before;
                before = t;
                t = next;
                next = 2 * x * u - uBefore;
                uBefore = u;
                u = next;
            }
        }

        /** The series of the derivative along h, by c′_{b−1} = c′_{b+1} + 2b·c_b. */
        private double[] slopes(double[] c) {
            double[] known = slopes;
            if (known == null) {
                known = new double[c.length];
                for (int a = 0; a < rows; a++) {
                    for (int i = 8 * (a * n + kept[a]) - 1; i >= 8 * (a * n + 1); i--) {
                        int b = i / 8 - a * n;
                        known[i - 8] = (b + 1 < n ? known[i + 8] : 0) + 4 * b / height * c[i];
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
}
