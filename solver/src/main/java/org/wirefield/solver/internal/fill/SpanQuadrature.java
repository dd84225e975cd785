package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.linear.ClusterTree;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Memo;

/**
 * How many Gauss points stand for each span: a base number when it is seen from afar, and more from close by.
 *
 * <p>Interpolation at n points errs by 2(kL/4)ⁿ/n! for a wave, and by ρ⁻ⁿ for a singularity on the Bernstein ellipse ρ.
 */
public final class SpanQuadrature {
    /** Beyond this many points it is cheaper to integrate element by element. */
    static final int MOST_REGULAR = 20;

    /** The same in one layer of the soil, where points cost less and elements more. */
    static final int MOST_REGULAR_IN_LAYER = 28;

    private static final int[] ORDERS = {3, 4, 5, 6, 7, 8, 10, 12, 14, 17, 20, 24, 28, 32};

    private final Skeleton skeleton;
    private final double accuracy;
    /** For each of the orders, the least distance in span lengths at which it suffices. */
    private final double[] reach = new double[ORDERS.length];

    private final ClusterTree clusters;
    private final int[] base;
    private final Memo<Sample[]> points;
    private final List<QuadraturePoints> tiles = new ArrayList<>();
    private final int[] tileOf;
    private int largestTile = 256;

    /**
     * @param lowestWavenumber decides how exactly a curved loop must close
     * @param subsoil the permittivity about buried wires at the highest frequency; 1 when there are none
     */
    public SpanQuadrature(
            Skeleton skeleton, ClusterTree clusters, double accuracy, double lowestWavenumber, Complex subsoil) {
        this.clusters = clusters;
        this.skeleton = skeleton;
        this.accuracy = accuracy;
        for (int i = 0; i < reach.length; i++) {
            double rho = Math.pow(accuracy, -1.0 / ORDERS[i]);
            reach[i] = (rho - 1 / rho) / 4;
        }
        base = new int[skeleton.size()];
        for (int s = 0; s < base.length; s++) {
            base[s] = baseOrder(s, lowestWavenumber);
            if (skeleton.hasBuriedSpans() && !skeleton.isBuried(s)) {
                base[s] = Math.max(base[s], orderOverSoil(skeleton.span(s).path(), subsoil));
            }
        }
        points = new Memo<>(base.length * (Expansion.MOST_POINTS + 1));
        tileOf = new int[base.length];
        for (ClusterTree.Cluster leaf : clusters.leaves()) {
            for (int from = leaf.from(), to = from + 1; to <= leaf.to(); to++) {
                if (to == leaf.to() || Stratum.of(skeleton, to) != Stratum.of(skeleton, from)) {
                    addTile(from, to);
                    from = to;
                }
            }
        }
    }

    /** For the wave from a buried wire, which is as short as in the soil, but fades along the surface and above it. */
    private int orderOverSoil(Path path, Complex permittivity) {
        double k = skeleton.wavenumber();
        double nepers = k
                        * permittivity.minus(Complex.ONE).sqrt().re()
                        * Math.max(0, path.box(0).minZ())
                - k * permittivity.sqrt().im() * path.length() / 4;
        double wave = skeleton.soilWavenumber() * path.length() / 4;
        int n = 0;
        for (double error = 2; n < MOST_REGULAR && Math.min(1, error) * Math.exp(-nepers) > accuracy; ) {
            error *= wave / ++n;
        }
        return n;
    }

    private int baseOrder(int span, double lowestWavenumber) {
        Path path = skeleton.span(span).path();
        double wave = (skeleton.wavenumber(span) * path.length() + 1.5 * path.turning()) / 4;
        // A small loop radiates (kb)² of what its arcs do alone, so the sum of their tangents must vanish as exactly.
        double closure = Math.max(1e-15, accuracy * Math.min(1, Math.pow(lowestWavenumber * path.length(), 2)));
        double waveError = 2;
        double closureError = 2;
        int n = 0;
        while (n < 3 || (n < MOST_REGULAR && (waveError > accuracy || closureError > closure))) {
            n++;
            waveError *= wave / n;
            closureError *= path.turning() * path.turning() / 16 / (2 * n * (2 * n - 1));
        }
        return n;
    }

    ClusterTree clusters() {
        return clusters;
    }

    /** A tile holds the base points of one leaf cluster, or of a run of its spans in one {@link Stratum}. */
    private void addTile(int from, int to) {
        int size = 0;
        for (int s = from; s < to; s++) {
            size += base[s];
        }
        QuadraturePoints tile = new QuadraturePoints(size);
        for (int s = from; s < to; s++) {
            tile.add(s, skeleton.span(s).path().length(), points(s, base[s]));
            tileOf[s] = tiles.size();
        }
        tiles.add(tile);
        largestTile = Math.max(largestTile, size);
    }

    public int base(int span) {
        return base[span];
    }

    /** The points that a span needs at this distance from another wire. */
    int order(int span, double distance) {
        double ratio = distance / effectiveLength(span);
        int i = 0;
        while (i + 1 < ORDERS.length && ratio < reach[i]) {
            i++;
        }
        return Math.max(base[span], ORDERS[i]);
    }

    /** The points for what is left of the kernel without its static terms, whose first kink is k⁴R³/24. */
    int smoothOrder(int span) {
        return base[span] + 3;
    }

    /** Within this distance a span needs more than its base points, or the kernel its terms in (a/d)². */
    double reach(int span) {
        int i = 0;
        while (i + 1 < ORDERS.length && ORDERS[i + 1] <= base[span]) {
            i++;
        }
        return Math.max(
                reach[i] * effectiveLength(span),
                skeleton.span(span).path().largestRadius() * Math.sqrt(1.5 / accuracy));
    }

    private double effectiveLength(int span) {
        Path path = skeleton.span(span).path();
        return path.length() * (1 + path.turning() / 4);
    }

    public Sample[] points(int span, int n) {
        Sample[] known = points.get(span * (Expansion.MOST_POINTS + 1) + n);
        if (known == null) {
            known = new Sample[n];
            for (int q = 0; q < n; q++) {
                known[q] = skeleton.span(span).path().at(Gauss.of(n).nodes()[q]);
            }
            points.set(span * (Expansion.MOST_POINTS + 1) + n, known);
        }
        return known;
    }

    List<QuadraturePoints> tiles() {
        return tiles;
    }

    int tileOf(int span) {
        return tileOf[span];
    }

    int largestTile() {
        return largestTile;
    }
}
