package org.wirefield.solver.internal.fill;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.basis.StaticEnergy;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.RecentTables;

/**
 * The static integrals of a straight rod with itself, tabulated over its slenderness. On one mesh they depend on nothing
 * else but for a scale, so rods of nearly one shape share two entries, between which they are interpolated.
 */
final class RodTable {
    /** An entry of a small mesh has at most 0.25 MB, and mostly a quarter of that. */
    private static final int MOST_SHARED = 96;

    /** The entries of recent solves. They last until the next collection, which serves a loop and costs an idle process nothing. */
    private static WeakReference<RecentTables<Key, Entry>> recent = new WeakReference<>(null);

    /** A process that exists to run loops, as the Python package's does, keeps them for good instead. */
    private static final @Nullable RecentTables<Key, Entry> KEPT =
            Boolean.getBoolean("wirefield.keepTables") ? new RecentTables<>(MOST_SHARED) : null;

    /** The rod of length 1 whose ln(L/a) is so many steps. */
    private static final class Key {
        private final Expansion expansion;
        private final double accuracy;
        private final int steps;

        Key(Expansion expansion, double accuracy, int steps) {
            this.expansion = expansion;
            this.accuracy = accuracy;
            this.steps = steps;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key that
                    && steps == that.steps
                    && accuracy == that.accuracy
                    && expansion.equals(that.expansion);
        }

        @Override
        public int hashCode() {
            return 31 * expansion.hashCode() + steps;
        }
    }

    private static final class Entry {
        private final double[][] block;
        private volatile @Nullable StaticEnergy energy;

        /** By channel and function, the block times that function's current, then the same for its charge. */
        private final RecentTables<SpanBasis, double[][][]> products = new RecentTables<>(8);

        Entry(double[][] block) {
            this.block = block;
        }

        double[][][] times(SpanBasis functions) {
            double[][][] known = products.get(functions);
            if (known == null) {
                known = new double[4][functions.size()][];
                for (int i = 0; i < 4 * functions.size(); i++) {
                    int f = i / 4;
                    known[i % 4][f] = product(block[i % 2], i % 4 < 2 ? functions.current(f) : functions.charge(f));
                }
                products.put(functions, known);
            }
            return known;
        }

        /** The matrix is symmetric. */
        private static double[] product(double[] matrix, double[] x) {
            double[] product = new double[x.length];
            for (int c = 0; c < x.length; c++) {
                double factor = x[c];
                for (int r = 0, at = c * x.length; r < product.length && factor != 0; r++) {
                    product[r] += factor * matrix[at + r];
                }
            }
            return product;
        }
    }

    private final double accuracy;

    /** In ln(L/a). No integral varies faster than L/a, so a chord errs by an eighth of its square. */
    private final double step;

    /** One model may need more entries than are shared. */
    private final Map<Key, Entry> own = new ConcurrentHashMap<>();

    RodTable(double accuracy) {
        this.accuracy = accuracy;
        step = Math.sqrt(8 * accuracy);
    }

    static boolean serves(Path path, Expansion expansion) {
        return path.isStraight() && path.radius(0) == path.radius(1) && expansion.isSmall();
    }

    private double place(Path path) {
        return Math.log(path.length() / path.radius(0)) / step;
    }

    /** The channels of {@link StaticKernel}. */
    double[][] block(Path path, Expansion expansion, SelfQuadrature quadrature) {
        double place = place(path);
        int below = (int) Math.floor(place);
        double[][] low = entry(new Key(expansion, accuracy, below), quadrature).block;
        double[][] high = entry(new Key(expansion, accuracy, below + 1), quadrature).block;
        double t = place - below;
        double length = path.length();
        return new double[][] {
            blend((1 - t) / length, low[0], t / length, high[0]), blend((1 - t) * length, low[1], t * length, high[1])
        };
    }

    /**
     * Adds the fields that a rod's functions make on the rod, from products that serve every frequency.
     *
     * @param slope what multiplies the channel of R
     * @return false if the rod's block was not made by this table
     */
    boolean addFields(
            Path path, Expansion expansion, SpanBasis functions, Complex slope, Complex[] factors, NearFields fields) {
        double place = place(path);
        int below = (int) Math.floor(place);
        Entry[] entries = {
            own.get(new Key(expansion, accuracy, below)), own.get(new Key(expansion, accuracy, below + 1))
        };
        if (entries[0] == null || entries[1] == null) {
            return false;
        }
        for (int side = 0; side < 2; side++) {
            double share = side == 0 ? below + 1 - place : place - below;
            double[][][] products = entries[side].times(functions);
            for (int part = 0; part < 4; part++) {
                Complex factor = part % 2 == 0
                        ? factors[part / 2].times(share / path.length())
                        : factors[part / 2].times(slope).times(share * path.length());
                for (int f = 0; f < functions.size(); f++) {
                    Phasors.addWeights(
                            (part < 2 ? fields.onCurrents : fields.onCharges)[f], 0, factor, products[part][f]);
                }
            }
        }
        return true;
    }

    private static double[] blend(double a, double[] first, double b, double[] second) {
        double[] sum = new double[first.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = a * first[i] + b * second[i];
        }
        return sum;
    }

    /** That of the entry below, since an energy only shapes the basis and weighs errors. Null until the block is known. */
    @Nullable
    StaticEnergy energy(Path path, Expansion expansion) {
        Entry entry = own.get(new Key(expansion, accuracy, (int) Math.floor(place(path))));
        if (entry == null) {
            return null;
        }
        StaticEnergy known = entry.energy;
        if (known == null) {
            known = new StaticEnergy(expansion, entry.block[0]);
            entry.energy = known;
        }
        return known.times(1 / path.length());
    }

    private static synchronized RecentTables<Key, Entry> shared() {
        RecentTables<Key, Entry> tables = KEPT == null ? recent.get() : KEPT;
        if (tables == null) {
            tables = new RecentTables<>(MOST_SHARED);
            recent = new WeakReference<>(tables);
        }
        return tables;
    }

    private Entry entry(Key key, SelfQuadrature quadrature) {
        Entry entry = own.get(key);
        if (entry == null) {
            RecentTables<Key, Entry> shared = shared();
            entry = shared.get(key);
            if (entry == null) {
                double radius = Math.exp(-key.steps * step);
                entry = new Entry(quadrature.of(Path.straight(Vec3.ZERO, Vec3.X, radius, radius), key.expansion));
                shared.put(key, entry);
            }
            own.put(key, entry);
        }
        return entry;
    }
}
