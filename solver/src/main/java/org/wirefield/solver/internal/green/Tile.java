package org.wirefield.solver.internal.green;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.internal.numerics.Memo;

/** A box of a {@link SommerfeldTable}, which holds either a series or two halves. Its axes are ρ, h and s. */
final class Tile {
    private static final int MOST_HALVINGS = 60;
    private static final int FEWEST_NODES = 8;
    private static final int FEWEST_NODES_ACROSS = 4;
    private static final int MOST_NODES = 15;

    /** A tile over which the wave in the soil turns or fades by more radians than this is halved without a trial. */
    private static final double WIDEST_IN_SOIL = 8;

    /** Nothing is left after so many nepers through the soil. */
    private static final double OPAQUE = 50;

    /** By the number of nodes: from the values at them to the coefficients. */
    private static final Memo<double[][]> TRANSFORMS = new Memo<>(MOST_NODES + 1);

    /** The series at one s. Buried wires mostly lie at one depth, so the last is kept. */
    private record Slice(double s, ChebyshevSheet sheet) {}

    private final SommerfeldTable table;
    private final Spectra spectra;
    private final double[] start;
    private final double[] size;
    private final int halvings;
    private final double accuracy;
    private final int n;

    /** For each degree in s, the coefficients in ρ and h. Empty when the tile is halved. */
    private volatile double @Nullable [][] layers;

    private volatile @Nullable Slice slice;
    private final List<Tile> halves = new ArrayList<>(2);
    private int halvedAxis;

    /** For each degree in ρ, how many terms in h are worth summing. */
    private int[] kept = {};

    Tile(SommerfeldTable table, double[] start, double[] size, int halvings) {
        this.table = table;
        this.start = start;
        this.size = size;
        this.halvings = halvings;
        spectra = table.spectra;
        accuracy = table.accuracyAt(start[0]);
        // What the static terms leave is smaller than they are by the radians of the wave in the soil.
        boolean mild = table.lacksStatics(start[0], start[1], start[2]);
        double share = mild ? Math.min(1, spectra.index.abs() * farthest()) : 1;
        n = (int) Math.max(
                mild ? FEWEST_NODES_ACROSS : FEWEST_NODES, Math.min(MOST_NODES, 1 - 0.62 * Math.log(accuracy / share)));
    }

    private double farthest() {
        return Math.hypot(start[0] + size[0], start[1] + size[1] + start[2] + size[2]);
    }

    Tile leaf(double rho, double h, double s) {
        Tile tile = this;
        while (tile.layers().length == 0) {
            int axis = tile.halvedAxis;
            Tile second = tile.halves.get(1);
            tile = (axis == 0 ? rho : axis == 1 ? h : s) >= second.start[axis] ? second : tile.halves.get(0);
        }
        return tile;
    }

    void sum(double rho, double h, double s, double[] values) {
        sheet(s).sum(scaled(0, rho), scaled(1, h), values);
    }

    void sumWithGradient(double rho, double h, double s, double[] values) {
        sheet(s).sumWithGradient(scaled(0, rho), scaled(1, h), values);
        double alongRho = 2 / size[0];
        double alongH = 2 / size[1];
        for (int i = 0; i < 8; i++) {
            values[8 + i] *= alongRho;
            values[16 + i] *= alongH;
        }
    }

    private double scaled(int axis, double value) {
        return 2 * (value - start[axis]) / size[axis] - 1;
    }

    private ChebyshevSheet sheet(double s) {
        Slice known = slice;
        if (known == null || known.s != s) {
            double[][] all = layers();
            double[] c = all.length == 1 ? all[0] : all[0].clone();
            double x = scaled(2, s);
            double before = 1;
            double t = x;
            for (int degree = 1; degree < all.length; degree++) {
                addScaled(c, t, all[degree], 8 * n * kept.length);
                double next = 2 * x * t - before;
                before = t;
                t = next;
            }
            known = new Slice(s, new ChebyshevSheet(c, n, kept));
            slice = known;
        }
        return known.sheet;
    }

    private static void addScaled(double[] y, double a, double[] x, int count) {
        for (int i = 0; i < count; i++) {
            y[i] += a * x[i];
        }
    }

    private double[][] layers() {
        double[][] known = layers;
        if (known == null) {
            synchronized (this) {
                known = layers;
                if (known == null) {
                    known = build();
                    layers = known;
                }
            }
        }
        return known;
    }

    private double[][] build() {
        double nepers = -spectra.index.im() * spectra.regions.inSoil(start[1], start[2]);
        if (nepers > OPAQUE) {
            return new double[1][0];
        }
        int axis = isTooDeep() ? depthAxis() : 0;
        if (axis == 0 && !isTooWide()) {
            double[][] c = fit();
            double small = accuracy / farthest();
            double[] tails = tails(c);
            axis = tails[0] > tails[1] ? 0 : 1;
            axis = tails[2] > tails[axis] ? 2 : axis;
            if (tails[axis] <= small || halvings >= MOST_HALVINGS) {
                return trimmed(c, small / 20);
            }
        }
        halvedAxis = axis;
        for (int i = 0; i < 2; i++) {
            double[] from = start.clone();
            double[] half = size.clone();
            half[axis] /= 2;
            from[axis] += i * half[axis];
            halves.add(new Tile(table, from, half, halvings + 1));
        }
        return new double[0][];
    }

    private int depthAxis() {
        return spectra.regions.observerIsBuried() ? 1 : 2;
    }

    /** Whether it reaches from the surface so far down that it would miss the cheap path for far points. */
    private boolean isTooDeep() {
        return spectra.regions != Regions.ABOVE
                && halvings < MOST_HALVINGS
                && start[depthAxis()] == 0
                && SteepestDescent.servesOnlyHigher(
                        spectra, Math.hypot(start[0], start[3 - depthAxis()]), size[depthAxis()]);
    }

    /** Whether a wave in the soil varies too much along ρ for any series. */
    private boolean isTooWide() {
        if (spectra.regions == Regions.ABOVE || halvings >= MOST_HALVINGS) {
            return false;
        }
        int down = depthAxis();
        double nearest = Math.hypot(start[0], start[down]);
        boolean alive = start[3 - down] == 0 && spectra.index.im() * (nearest - start[down]) > Math.log(accuracy) / 2;
        double turn = (spectra.index.abs() - 1) * (Math.hypot(start[0] + size[0], start[down]) - nearest);
        return alive && turn > WIDEST_IN_SOIL;
    }

    /** Along each axis, the largest of the last coefficients, and a fifth of those before. */
    private double[] tails(double[][] c) {
        double[] tails = new double[3];
        for (int layer = 0; layer < c.length; layer++) {
            for (int term = 0; term < n * n; term++) {
                double largest = largest(c[layer], term);
                tails[0] = Math.max(tails[0], largest * tailWeight(term / n));
                tails[1] = Math.max(tails[1], largest * tailWeight(term % n));
                tails[2] = Math.max(tails[2], largest * tailWeight(layer));
            }
        }
        return tails;
    }

    private double tailWeight(int degree) {
        return degree == n - 1 ? 1 : degree == n - 2 ? 0.2 : 0;
    }

    private static double largest(double[] c, int term) {
        double largest = 0;
        for (int i = 8 * term; i < 8 * term + 8; i++) {
            largest = Math.max(largest, Math.abs(c[i]));
        }
        return largest;
    }

    /** Without the layers, and with a note of the terms, that are all under this size. */
    private double[][] trimmed(double[][] c, double negligible) {
        int[] terms = new int[n];
        int rows = 0;
        int count = 1;
        for (int layer = 0; layer < c.length; layer++) {
            for (int term = 0; term < n * n; term++) {
                if (largest(c[layer], term) > negligible) {
                    terms[term / n] = Math.max(terms[term / n], term % n + 1);
                    rows = Math.max(rows, term / n + 1);
                    count = layer + 1;
                }
            }
        }
        kept = Arrays.copyOf(terms, rows);
        return Arrays.copyOf(c, count);
    }

    private double[][] fit() {
        int depths = size[2] > 0 ? n : 1;
        double[][] values = SommerfeldIntegrals.on(spectra, nodes(0, n), nodes(1, n), nodes(2, depths), accuracy / 10);
        double[][] c = new double[depths][8 * n * n];
        for (int l = 0; l < depths; l++) {
            double[] sheet = new double[8 * n * n];
            for (int i = 0; i < n; i++) {
                double[] alongH = new double[8 * n];
                for (int j = 0; j < n; j++) {
                    spread(values[i], 8 * (l * n + j), 8, j, alongH);
                }
                spread(alongH, 0, 8 * n, i, sheet);
            }
            for (int degree = 0; degree < depths; degree++) {
                addScaled(c[degree], transform(depths)[degree][l], sheet, sheet.length);
            }
        }
        return c;
    }

    private double[] nodes(int axis, int count) {
        double[] nodes = new double[count];
        for (int i = 0; i < count; i++) {
            nodes[i] = start[axis] + size[axis] * (1 - Math.cos(Math.PI * (i + 0.5) / count)) / 2;
        }
        return nodes;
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
}
