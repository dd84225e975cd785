package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Warnings;

/**
 * The surfaces as faces between seams, checked, and numbered so that neighbours in space have near numbers. It is to
 * surfaces what the {@link Skeleton} is to wires. Faces need not meet corner to corner.
 */
public final class Shell {
    private static final int MOST_FACES = 20_000;

    /** In wavelengths: how far a fan reaches. */
    private static final double FAN_REACH = 0.2;

    private final Sheets sheets;
    private final Skeleton skeleton;
    private final Seams seams;
    private final BitSet graded = new BitSet();
    private final BoxTree tree;
    private List<Face> faces;

    /**
     * @param sources the places of sources that are no wires
     * @param longest side of the faces that a patch is cut into, in metres
     */
    public Shell(
            Sheets sheets,
            List<SurfaceGap> gaps,
            Skeleton skeleton,
            List<Vec3> sources,
            ToDoubleFunction<Patch> longest,
            Warnings warnings) {
        this.sheets = sheets;
        this.skeleton = skeleton;
        faces = sheets.faces;
        requireModestSize(longest);
        new SurfaceClearance(sheets, seams(), skeleton, warnings).check(sources);
        for (int g = 0; g < gaps.size(); g++) {
            try {
                faces = new Band(gaps.get(g), sheets).mark(faces, g);
            } catch (ModelException e) {
                throw e.at(gaps.get(g).origin());
            }
        }
        Singularities singular = singularities(sources);
        faces = new Imprint(singular.lines(), sheets.tolerance)
                .on(
                        faces,
                        patch -> Singularities.NEAR
                                * Math.min(longest.applyAsDouble(patch), Math.min(patch.length(0), patch.length(1))));
        addFans(FAN_REACH * 2 * Math.PI / skeleton.wavenumber());
        cutWhereSeamsChange();
        singular = singularities(sources);
        faces = Imprint.repeatedly(shortened(faces, longest), singular::cutUnderPoint);
        grade(singular, dampers(sources));
        seams = seams();
        tree = Sheets.treeOf(faces);
    }

    private Seams seams() {
        return new Seams(faces, sheets.tolerance, sheets.onGround);
    }

    private void requireModestSize(ToDoubleFunction<Patch> limit) {
        double count = 0;
        for (Face face : faces) {
            double longest = limit.applyAsDouble(face.patch());
            count += Math.ceil(face.patch().length(0) / longest)
                    * Math.ceil(face.patch().length(1) / longest);
            if (count > MOST_FACES) {
                throw new ModelException(
                        face.surface().origin(),
                        String.format(
                                Locale.ROOT,
                                "the model is too large: up to %s it needs more than %d faces, each at most %.3g m long; check the units of its lengths and frequency",
                                face.surface(),
                                MOST_FACES,
                                longest));
            }
        }
    }

    private Singularities singularities(List<Vec3> sources) {
        Seams present = seams();
        List<Imprint.Trace> edges = new ArrayList<>();
        for (int side = 0; side < 4 * faces.size(); side++) {
            if (present.isSingular(side) || bordersGap(present, side)) {
                edges.add(Imprint.Trace.ofSide(faces.get(side / 4).patch(), side % 4));
            }
        }
        List<Imprint.Trace> wires = new ArrayList<>();
        for (int s = 0; s < skeleton.size(); s++) {
            wires.add(Imprint.Trace.of(skeleton.span(s).path()::point));
        }
        List<Vec3> points = new ArrayList<>(sources);
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            if (skeleton.isFree(node) || skeleton.isOnSurface(node)) {
                points.add(skeleton.position(node));
            }
        }
        return new Singularities(edges, wires, points, sheets.tolerance);
    }

    private boolean bordersGap(Seams present, int side) {
        boolean borders = false;
        for (Seams.Contact contact : present.of(side)) {
            borders |=
                    faces.get(contact.other() / 4).gap() != faces.get(side / 4).gap();
        }
        return borders;
    }

    private List<Face> dampers(List<Vec3> sources) {
        List<Vec3> occupants = new ArrayList<>(sources);
        for (int s = 0; s < skeleton.size(); s++) {
            occupants.add(skeleton.span(s).path().point(0.5));
        }
        for (Face face : faces) {
            if (face.gap() >= 0) {
                occupants.add(face.patch().point(0.5, 0.5));
            }
        }
        return Cavities.plates(faces, seams(), occupants, skeleton.wavenumber(), sheets.onGround);
    }

    private void addFans(double reach) {
        List<Integer> feet = new ArrayList<>();
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            if (skeleton.isOnSurface(node)) {
                feet.add(node);
            }
        }
        for (int node : feet) {
            List<Vec3> others = feet.stream()
                    .filter(other -> other != node)
                    .map(skeleton::position)
                    .toList();
            double radius = 0;
            for (int end : skeleton.ends(node)) {
                radius = Math.max(radius, skeleton.span(end / 2).path().radius(end % 2));
            }
            faces = new Fan(node, skeleton.position(node), radius, others, reach, sheets.tolerance).into(faces);
        }
    }

    /** Afterwards the same number of sheets meets each side all along it. */
    private void cutWhereSeamsChange() {
        Seams present = seams();
        List<Face> cut = new ArrayList<>();
        for (int f = 0; f < faces.size(); f++) {
            List<Face> strips = new ArrayList<>();
            faces.get(f).cut(0, changes(present, f, 0), strips);
            for (Face strip : strips) {
                strip.cut(1, changes(present, f, 1), cut);
            }
        }
        faces = cut;
    }

    private List<Double> changes(Seams present, int face, int axis) {
        TreeSet<Double> all = new TreeSet<>(present.changes(4 * face + 2 * (1 - axis)));
        all.addAll(present.changes(4 * face + 2 * (1 - axis) + 1));
        List<Double> places = new ArrayList<>();
        double slack = sheets.tolerance / faces.get(face).patch().length(axis);
        for (double place : all) {
            if (places.isEmpty() || place - places.get(places.size() - 1) > slack) {
                places.add(place);
            }
        }
        return places;
    }

    private static List<Face> shortened(List<Face> faces, ToDoubleFunction<Patch> longest) {
        List<Face> result = faces;
        for (int axis = 0; axis < 2; axis++) {
            List<Face> cut = new ArrayList<>();
            for (Face face : result) {
                int parts = (int) Math.ceil(face.patch().length(axis) / longest.applyAsDouble(face.patch()) - 1e-6);
                List<Double> places = new ArrayList<>();
                for (int i = 1; i < parts; i++) {
                    places.add((double) i / parts);
                }
                face.cut(axis, places, cut);
            }
            result = cut;
        }
        return result;
    }

    /** Marks the sides to grade toward, halves each face that has two opposite ones, and puts the faces in order. */
    private void grade(Singularities singular, List<Face> dampers) {
        List<Face> halved = new ArrayList<>(dampers);
        List<Integer> marks = new ArrayList<>(Collections.nCopies(dampers.size(), 0));
        for (Face face : faces) {
            int sides = face.foot() >= 0 ? 1 : 0;
            for (int side = 0; side < 4; side++) {
                // The sides that meet in a tip all pass near whatever is there.
                Patch patch = face.patch();
                int tips = 2 * (1 - side / 2);
                boolean radial = !face.isOpenAt(tips) || !face.isOpenAt(tips + 1);
                sides |= (radial ? singular.runsAlong(patch, side) : singular.isNear(patch, side)) ? 1 << side : 0;
            }
            halve(face, sides, halved, marks);
        }
        int[] order = Sheets.treeOf(halved).order();
        faces = new ArrayList<>();
        for (int f = 0; f < order.length; f++) {
            faces.add(halved.get(order[f]));
            for (int side = 0; side < 4; side++) {
                graded.set(4 * f + side, ((marks.get(order[f]) >> side) & 1) == 1);
            }
        }
    }

    private static void halve(Face face, int sides, List<Face> halved, List<Integer> marks) {
        for (int axis = 0; axis < 2; axis++) {
            if (((sides >> (2 * axis)) & 3) == 3) {
                halve(face.part(axis, 0, 0.5), sides & ~(2 << (2 * axis)), halved, marks);
                halve(face.part(axis, 0.5, 1), sides & ~(1 << (2 * axis)), halved, marks);
                return;
            }
        }
        halved.add(face);
        marks.add(sides);
    }

    /** About all faces. */
    public Box box() {
        Box box = faces.get(0).patch().box();
        for (Face face : faces) {
            box = box.union(face.patch().box());
        }
        return box;
    }

    public int size() {
        return faces.size();
    }

    public Face face(int index) {
        return faces.get(index);
    }

    public Seams contacts() {
        return seams;
    }

    /** Whether the charge is singular at or near a side. No two opposite sides are. */
    public boolean isGraded(int face, int side) {
        return graded.get(4 * face + side);
    }

    /** Of a surface, or of another that covers the point in its place; -1 if there is none. */
    public int nearestFace(String surface, Vec3 point) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        double reach = sheets.tolerance;
        for (int seen = 0; least > reach / 8 && seen < faces.size(); reach *= 8) {
            int[] near = tree.meeting(Box.about(point, reach));
            for (int f : near) {
                double distance = faces.get(f).patch().nearest(point).distance();
                if (distance < least
                        && (distance < sheets.tolerance
                                || faces.get(f).surface().name().equals(surface))) {
                    least = distance;
                    best = f;
                }
            }
            seen = near.length;
        }
        return best;
    }
}
