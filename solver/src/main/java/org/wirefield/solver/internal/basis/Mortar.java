package org.wirefield.solver.internal.basis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.geometry.internal.surface.Face;
import org.wirefield.geometry.internal.surface.Seams;
import org.wirefield.solver.internal.numerics.Gauss;

/**
 * Carries current between elements whose sides need not match, by the mortar method (Bernardi, Maday and Patera 1994).
 * Side s of element e has the number 4e + s.
 *
 * <p>One layer of sides along each seam follows the others: the current that leaves a leading side enters the following
 * ones with the same Legendre moments. That is exact where they match or nest, and else errs only in moments of higher
 * degree than the elements have. A seam of n sheets has n − 1 leading layers.
 */
final class Mortar {
    /** Sides that share less than this part of the shorter only touch. */
    private static final double LEAST_SHARE = 1e-3;

    /** The points of the rule for the moments, whose maps may have square roots at their ends. */
    private static final int POINTS = 32;

    /** @param map from the variable of the side that has this overlap to that of the other */
    record Overlap(double from, double to, int other, DoubleUnaryOperator map) {}

    private final SurfaceMesh mesh;
    private final List<List<Overlap>> overlaps = new ArrayList<>();
    private final Set<Integer> following = new HashSet<>();

    Mortar(SurfaceMesh mesh) {
        this.mesh = mesh;
        for (int side = 0; side < 4 * mesh.count(); side++) {
            overlaps.add(new ArrayList<>(1));
        }
        for (int side = 0; side < overlaps.size(); side++) {
            findOverlaps(side);
        }
        Set<Integer> decided = new HashSet<>();
        for (int side = 0; side < overlaps.size(); side++) {
            if (!decided.contains(side) && !overlaps.get(side).isEmpty()) {
                chooseLayer(side, decided);
            }
        }
    }

    private SurfaceElement element(int side) {
        return mesh.element(side / 4);
    }

    /** The axis that a side runs along. */
    private static int along(int side) {
        return 1 - side % 4 / 2;
    }

    private void findOverlaps(int side) {
        SurfaceElement own = element(side);
        int ofFace = 4 * own.face() + side % 4;
        if (own.bound(side % 4) != side % 2) {
            addAll(side, own.face(), (side % 4) ^ 1, own.bound(side % 4), 0, 1, place -> place, place -> place);
            return;
        }
        Seams seams = mesh.shell().contacts();
        for (Seams.Contact contact : seams.of(ofFace)) {
            Seams.Contact back = contact.seenFromOther(ofFace);
            addAll(
                    side,
                    contact.other() / 4,
                    contact.other() % 4,
                    contact.other() % 2,
                    back.from(),
                    back.to(),
                    place -> seams.across(ofFace, contact, place),
                    place -> seams.across(contact.other(), back, place));
        }
    }

    /** With the later sides of a face's elements that lie at a bound, between two places along it. */
    private void addAll(
            int side,
            int face,
            int kind,
            double bound,
            double from,
            double to,
            DoubleUnaryOperator there,
            DoubleUnaryOperator back) {
        SurfaceElement own = element(side);
        for (int e = mesh.firstOf(face); e < mesh.firstOf(face + 1); e++) {
            int other = 4 * e + kind;
            SurfaceElement next = mesh.element(e);
            double first = next.onFace(along(other), 0);
            double last = next.onFace(along(other), 1);
            if (other <= side || next.bound(kind) != bound || last <= from || first >= to) {
                continue;
            }
            double a = back.applyAsDouble(Math.max(first, from));
            double b = back.applyAsDouble(Math.min(last, to));
            double start = own.onFace(along(side), 0);
            double end = own.onFace(along(side), 1);
            double low = Math.max(start, Math.min(a, b));
            double high = Math.min(end, Math.max(a, b));
            if (high - low
                    > LEAST_SHARE
                            * Math.min(
                                    end - start,
                                    Math.abs(b - a) * (last - first) / (Math.min(last, to) - Math.max(first, from)))) {
                add(side, low, high, other, there);
                add(other, there.applyAsDouble(low), there.applyAsDouble(high), side, back);
            }
        }
    }

    /** @param a and {@code b} are places on the face */
    private void add(int side, double a, double b, int other, DoubleUnaryOperator there) {
        SurfaceElement own = element(side);
        SurfaceElement next = element(other);
        overlaps.get(side)
                .add(new Overlap(
                        own.fromFace(along(side), Math.min(a, b)),
                        own.fromFace(along(side), Math.max(a, b)),
                        other,
                        t -> Math.max(
                                0,
                                Math.min(
                                        1,
                                        next.fromFace(
                                                along(other), there.applyAsDouble(own.onFace(along(side), t)))))));
    }

    /** The layer with the most functions follows, so that it can take whatever the others give. */
    private void chooseLayer(int first, Set<Integer> decided) {
        List<Integer> starts = new ArrayList<>(List.of(first));
        for (Overlap overlap : overlaps.get(first)) {
            starts.add(overlap.other);
        }
        Set<Integer> best = Set.of();
        int most = 0;
        for (int start : starts) {
            Set<Integer> layer = best.contains(start) ? best : layerOf(start);
            int functions = 0;
            for (int side : layer) {
                functions += element(side).degree(along(side));
            }
            best = functions > most ? layer : best;
            most = Math.max(most, functions);
        }
        if (best.isEmpty()) {
            Face face = mesh.shell().face(element(first).face());
            throw new ModelException(
                    face.surface().origin(),
                    "the sheets that meet " + face.surface() + " near "
                            + Warnings.place(element(first).patch().onSide(first % 4, 0.5))
                            + " fit too poorly to be joined; give their corners more digits, or move them apart");
        }
        following.addAll(best);
        for (int side : best) {
            decided.add(side);
            overlaps.get(side).forEach(overlap -> decided.add(overlap.other));
        }
    }

    /** Sides that cover a seam once, beginning with one; none if they cannot. */
    private Set<Integer> layerOf(int start) {
        Set<Integer> layer = new TreeSet<>();
        Set<Integer> leading = new HashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int next = start; next >= 0 || !open.isEmpty(); ) {
            if (next >= 0) {
                layer.add(next);
                for (Overlap overlap : overlaps.get(next)) {
                    if (leading.add(overlap.other)) {
                        open.add(overlap.other);
                    }
                }
            } else if (covered(open.remove(), layer) < 0.9) {
                return Set.of();
            }
            next = open.isEmpty() ? -1 : adjoining(open.element(), layer, leading);
        }
        return layer;
    }

    /** The share of a side's length that lies on a layer. */
    private double covered(int side, Set<Integer> layer) {
        Stretching stretching = element(side).stretching(along(side));
        double sum = 0;
        for (Overlap overlap : overlaps.get(side)) {
            sum += layer.contains(overlap.other) ? stretching.place(overlap.to) - stretching.place(overlap.from) : 0;
        }
        return sum;
    }

    /** Of the undecided sides on a leading one, the nearest to the layer; or -1. */
    private int adjoining(int side, Set<Integer> layer, Set<Integer> leading) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (Overlap candidate : overlaps.get(side)) {
            for (Overlap known : overlaps.get(side)) {
                double apart = Math.max(candidate.from - known.to, known.from - candidate.to);
                if (layer.contains(known.other)
                        && !layer.contains(candidate.other)
                        && !leading.contains(candidate.other)
                        && apart < least) {
                    least = apart;
                    best = candidate.other;
                }
            }
        }
        return best;
    }

    /** What takes the current of a side, end to end; nothing for a side that follows, or is free. */
    List<Overlap> followers(int side) {
        List<Overlap> found = new ArrayList<>();
        for (Overlap overlap : overlaps.get(side)) {
            if (following.contains(overlap.other)) {
                found.add(overlap);
            }
        }
        found.sort(Comparator.comparingDouble(Overlap::from));
        List<Overlap> tiled = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            Overlap overlap = found.get(i);
            tiled.add(new Overlap(
                    i == 0 ? 0 : tiled.get(i - 1).to,
                    i + 1 == found.size() ? 1 : (overlap.to + found.get(i + 1).from) / 2,
                    overlap.other,
                    overlap.map));
        }
        return tiled;
    }

    /** For each of the first Legendre polynomials on a leading side, its coefficients on a following one. */
    double[][] coefficients(Overlap overlap, int count) {
        int degree = element(overlap.other).degree(along(overlap.other));
        double[][] result = new double[count][degree];
        double[] p = new double[count];
        double[] q = new double[degree];
        Gauss rule = Gauss.of(POINTS);
        for (int i = 0; i < POINTS; i++) {
            double w = rule.nodes()[i];
            double t = overlap.from + (overlap.to - overlap.from) * w * w * (3 - 2 * w);
            double weight = rule.weights()[i] * (overlap.to - overlap.from) * 6 * w * (1 - w);
            Gauss.legendre(2 * t - 1, count - 1, p);
            Gauss.legendre(2 * overlap.map.applyAsDouble(t) - 1, degree - 1, q);
            for (int m = 0; m < count; m++) {
                for (int l = 0; l < degree; l++) {
                    result[m][l] += (2 * l + 1) * weight * p[m] * q[l];
                }
            }
        }
        return result;
    }
}
