package org.wirefield.geometry.internal.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;

/** Cuts the faces of a {@link SurfaceGap} out of its surface. */
final class Band {
    private static final int SAMPLES = 16;

    private final SurfaceGap gap;
    private final Sheets sheets;

    /** Along the gap's direction, of its two planes. */
    private double low;

    private double high;

    Band(SurfaceGap gap, Sheets sheets) {
        this.gap = gap;
        this.sheets = sheets;
    }

    /** All the faces, with those of the gap marked by its number. */
    List<Face> mark(List<Face> faces, int number) {
        double[] range = range(faces, own(faces));
        if (!(range[1] - range[0] > gap.width() - 2 * sheets.tolerance)) {
            throw fault("is wider than surface '" + gap.surface() + "' is long in its direction; narrow or turn it");
        }
        low = Math.max(range[0], Math.min(range[1] - gap.width(), height(gap.center()) - gap.width() / 2));
        high = low + gap.width();
        BitSet crossed = connected(faces);
        List<Face> cut = new ArrayList<>();
        for (int f = 0; f < faces.size(); f++) {
            List<Face> parts = List.of(faces.get(f));
            for (double plane : crossed.get(f) ? new double[] {low, high} : new double[0]) {
                parts = Imprint.repeatedly(parts, part -> cutAt(part, plane));
            }
            cut.addAll(parts);
        }
        BitSet inside = connected(cut);
        range = range(cut, inside);
        double slack = 4 * sheets.tolerance + 1e-3 * gap.width();
        if (!(Math.abs(range[0] - low) < slack && Math.abs(range[1] - high) < slack)) {
            throw fault("does not go right across the metal at its centre; move, narrow or turn it");
        }
        for (int f = inside.nextSetBit(0); f >= 0; f = inside.nextSetBit(f + 1)) {
            Face face = cut.get(f);
            if (face.gap() >= 0) {
                throw fault("overlaps another gap; move one of them");
            }
            cut.set(f, new Face(face.patch(), face.surface(), number, face.foot()));
        }
        return cut;
    }

    private ModelException fault(String text) {
        return new ModelException("the gap '" + gap.name() + "' " + text);
    }

    private double height(Vec3 p) {
        return p.dot(gap.direction());
    }

    private BitSet own(List<Face> faces) {
        BitSet own = new BitSet();
        for (int f = 0; f < faces.size(); f++) {
            own.set(f, faces.get(f).surface().name().equals(gap.surface()));
        }
        return own;
    }

    /** The least and the greatest height of some faces. */
    private double[] range(List<Face> faces, BitSet chosen) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (int f = chosen.nextSetBit(0); f >= 0; f = chosen.nextSetBit(f + 1)) {
            for (int i = 0; i < 25; i++) {
                double height = height(faces.get(f).patch().point(Math.floorDiv(i, 5) / 4.0, i % 5 / 4.0));
                range[0] = Math.min(range[0], height);
                range[1] = Math.max(range[1], height);
            }
        }
        return range;
    }

    private boolean reachesIn(double a, double b) {
        return Math.max(a, b) > low + 3 * sheets.tolerance && Math.min(a, b) < high - 3 * sheets.tolerance;
    }

    /** The faces that reach between the planes, and are joined there to the one nearest to the centre. */
    private BitSet connected(List<Face> faces) {
        BitSet between = own(faces);
        Vec3 centre = gap.center().plus(gap.direction().times((low + high) / 2 - height(gap.center())));
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int f = between.nextSetBit(0); f >= 0; f = between.nextSetBit(f + 1)) {
            double[] range = range(faces.subList(f, f + 1), BitSet.valueOf(new long[] {1}));
            between.set(f, reachesIn(range[0], range[1]));
            double distance = faces.get(f).patch().nearest(centre).distance();
            if (between.get(f) && distance < least) {
                least = distance;
                nearest = f;
            }
        }
        Seams seams = new Seams(faces, sheets.tolerance, sheets.onGround);
        BitSet found = new BitSet();
        Deque<Integer> open = new ArrayDeque<>(nearest < 0 ? List.of() : List.of(nearest));
        while (!open.isEmpty()) {
            int f = open.remove();
            for (int side = 4 * f; side < 4 * f + 4 && !found.get(f) && between.get(f); side++) {
                for (Seams.Contact contact : seams.of(side)) {
                    if (reachesIn(height(seams.point(side, contact.from())), height(seams.point(side, contact.to())))) {
                        open.add(contact.other() / 4);
                    }
                }
            }
            found.set(f, between.get(f));
        }
        return found;
    }

    private List<Face> cutAt(Face face, double plane) {
        Patch patch = face.patch();
        double alongU = Math.abs(height(patch.point(1, 0.5)) - height(patch.point(0, 0.5)));
        double alongV = Math.abs(height(patch.point(0.5, 1)) - height(patch.point(0.5, 0)));
        int axis = alongU > alongV ? 0 : 1;
        List<Double> places = new ArrayList<>();
        for (int i = 0; i <= SAMPLES; i++) {
            places.add((double) i / SAMPLES);
        }
        for (double[] crossed : Cut.stretches(
                places, s -> (height(patch.point(axis, 0, s)) > plane) != (height(patch.point(axis, 1, s)) > plane))) {
            List<Face> parts = Cut.along(
                    face,
                    t -> root(patch, axis, crossed[0] + t * (crossed[1] - crossed[0]), plane),
                    sheets.tolerance,
                    sheets.tolerance / 4);
            if (!parts.isEmpty()) {
                return parts;
            }
        }
        return List.of();
    }

    /** Where the line along an axis crosses a plane. */
    private Patch.Foot root(Patch patch, int axis, double across, double plane) {
        boolean above = height(patch.point(axis, 0, across)) > plane;
        double along = Cut.boundary(0, 1, s -> (height(patch.point(axis, s, across)) > plane) == above);
        return axis == 0 ? new Patch.Foot(along, across, 0) : new Patch.Foot(across, along, 0);
    }
}
