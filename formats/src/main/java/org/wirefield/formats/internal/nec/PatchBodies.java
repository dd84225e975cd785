package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wirefield.formats.internal.mesh.Triangles;
import org.wirefield.formats.internal.reading.PointIndex;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.facet.Facet;
import org.wirefield.geometry.internal.facet.Mending;

/**
 * The surfaces that a deck's patches stand for.
 *
 * <p>Patches with corners are taken as written. One known only by its centre, normal and area is the part of its plane that
 * is behind its neighbours' planes, and nearer to its centre than to any other in that plane. That recovers a closed convex
 * body. Elsewhere each such patch is a square of its area, cut back in the same way.
 */
final class PatchBodies {
    /** Of a patch's side: how near corners must lie to be one, since decks give few digits. */
    private static final double WELD = 2e-3;

    /** In sides: how far a patch may reach, and within how many its neighbours' centres lie. */
    private static final double REACH = 5;

    private static final double NEIGHBOURS = 2.6;

    /** The share by which a recovered body's area may differ from its patches'. */
    private static final double AREA_SLACK = 0.25;

    /** The cosine of the least angle between planes that are not one. */
    private static final double PARALLEL = 0.99999;

    private final List<NecPatch> shapeless = new ArrayList<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final boolean overGround;

    private PatchBodies(boolean overGround) {
        this.overGround = overGround;
    }

    static List<Surface> of(List<NecPatch> patches, boolean overGround) {
        PatchBodies bodies = new PatchBodies(overGround);
        List<NecPatch> whole = new ArrayList<>();
        for (NecPatch patch : patches) {
            (patch.shapeless() ? bodies.shapeless : whole).add(patch);
        }
        if (!whole.isEmpty()) {
            bodies.addMesh(whole);
            bodies.warnIfOpen(whole);
        }
        for (List<NecPatch> group : bodies.groups()) {
            bodies.recover(group);
        }
        return bodies.surfaces;
    }

    private void add(Shape shape, Card card) {
        surfaces.add(Surface.of("patches" + (surfaces.size() + 1), shape).withOrigin(card.origin()));
    }

    private void addMesh(List<NecPatch> patches) {
        List<Vec3> all = new ArrayList<>();
        patches.forEach(patch -> all.addAll(patch.corners()));
        PointIndex index = new PointIndex(all);
        Vec3[] welded = new Vec3[all.size()];
        Triangles triangles = new Triangles();
        int next = 0;
        for (NecPatch patch : patches) {
            double slack = slack(patch);
            List<Vec3> corners = new ArrayList<>();
            for (Vec3 corner : patch.corners()) {
                for (int near : welded[next] == null ? index.within(corner, slack) : List.<Integer>of()) {
                    welded[near] = welded[near] == null ? corner : welded[near];
                }
                if (!corners.contains(welded[next++])) {
                    corners.add(welded[next - 1]);
                }
            }
            triangles.addFan(corners.toArray(Vec3[]::new));
        }
        // Mended here, since the faults come from cutting patches into triangles, and are none of the deck's.
        Triangles mended = new Triangles();
        for (Facet facet : new Mending(triangles.mesh()).facets()) {
            mended.add(facet.corner(0).place, facet.corner(1).place, facet.corner(2).place);
        }
        add(mended.mesh(), patches.get(0).card());
    }

    /** On a closed body each side has its middle in common with another, or lies on the ground. */
    private void warnIfOpen(List<NecPatch> patches) {
        List<Vec3> middles = new ArrayList<>();
        for (NecPatch patch : patches) {
            for (int i = 0; i < patch.corners().size(); i++) {
                middles.add(patch.corners()
                        .get(i)
                        .plus(patch.corners().get((i + 1) % patch.corners().size()))
                        .times(0.5));
            }
        }
        PointIndex index = new PointIndex(middles);
        int next = 0;
        boolean open = false;
        for (NecPatch patch : patches) {
            for (int i = 0; i < patch.corners().size(); i++, next++) {
                double slack = slack(patch);
                open |= index.within(middles.get(next), slack).size() < 2
                        && !(overGround && middles.get(next).z() < slack);
            }
        }
        if (open) {
            patches.get(0)
                    .card()
                    .warn(
                            Warning.Kind.DIFFERS_FROM_NEC,
                            "the patches do not meet edge to edge all round; where they are open they are solved as a thin sheet, which NEC-2's patches cannot model, so its results will differ");
        }
    }

    private static double slack(NecPatch patch) {
        double slack = WELD * 2 * patch.centre().distance(patch.corners().get(0));
        return patch.shapeless() ? slack : Math.min(slack, patch.shortestSide() / 4);
    }

    private static double side(NecPatch patch) {
        return patch.shortestSide();
    }

    /** The shapeless patches, in sets of neighbours. */
    private List<List<NecPatch>> groups() {
        List<List<NecPatch>> groups = new ArrayList<>();
        PointIndex index =
                new PointIndex(shapeless.stream().map(NecPatch::centre).toList());
        double largest = shapeless.stream().mapToDouble(PatchBodies::side).max().orElse(0);
        BitSet taken = new BitSet();
        for (int first = 0; first < shapeless.size(); first = taken.nextClearBit(first)) {
            List<NecPatch> group = new ArrayList<>(List.of(shapeless.get(first)));
            taken.set(first);
            for (int i = 0; i < group.size(); i++) {
                NecPatch patch = group.get(i);
                for (int near : index.within(patch.centre(), NEIGHBOURS * largest)) {
                    NecPatch other = shapeless.get(near);
                    if (!taken.get(near)
                            && patch.centre().distance(other.centre()) < NEIGHBOURS * (side(patch) + side(other)) / 2) {
                        taken.set(near);
                        group.add(other);
                    }
                }
            }
            groups.add(group);
        }
        return groups;
    }

    private void recover(List<NecPatch> group) {
        PointIndex index = new PointIndex(group.stream().map(NecPatch::centre).toList());
        List<NecPatch> cells = new ArrayList<>();
        double given = 0;
        double found = 0;
        boolean closed = true;
        for (NecPatch patch : group) {
            List<Vec3> cell = cell(patch, REACH, group, index);
            cells.add(new NecPatch(patch.card(), cell, true));
            given += side(patch) * side(patch);
            found += NecPatch.area(cell).length();
            for (Vec3 corner : cell) {
                closed &= corner.distance(patch.centre()) < 0.49 * REACH * side(patch);
            }
            // Either side will do, since a normal that points inward is a common slip.
            DoubleSummaryStatistics heights = index.within(patch.centre(), REACH * side(patch)).stream()
                    .mapToDouble(near ->
                            group.get(near).centre().minus(patch.centre()).dot(patch.normal()))
                    .summaryStatistics();
            closed &= Math.min(-heights.getMin(), heights.getMax()) < WELD * side(patch);
        }
        if (closed && Math.abs(found / given - 1) < AREA_SLACK) {
            addMesh(cells);
            return;
        }
        group.get(0)
                .card()
                .warn(
                        Warning.Kind.VALUE_ASSUMED,
                        "patches known only by centre, normal and area enclose no convex body here, so each is taken as a thin square of its area, cut back where it meets another; give their corners with SC cards");
        for (NecPatch patch : group) {
            List<Vec3> cell = cell(patch, 1, group, index);
            if (NecPatch.area(cell).length() > WELD * side(patch) * side(patch)) {
                add(new Shape.Polygon(cell, List.of()), patch.card());
            }
        }
    }

    /** A patch's square, enlarged so many times, and cut back by the ground and its neighbours. */
    private List<Vec3> cell(NecPatch patch, double times, List<NecPatch> group, PointIndex index) {
        Vec3 centre = patch.centre();
        Vec3 normal = patch.normal();
        double slack = WELD * side(patch);
        List<Vec3> cell = patch.corners().stream()
                .map(corner -> centre.plus(corner.minus(centre).times(times)))
                .toList();
        cell = overGround ? clipped(cell, Vec3.ZERO, Vec3.Z.times(-1), slack) : cell;
        for (int near : index.within(centre, (times + 0.5) * side(patch))) {
            NecPatch other = group.get(near);
            Vec3 offset = other.centre().minus(centre);
            if (Math.abs(other.normal().dot(normal)) < PARALLEL) {
                cell = clipped(
                        cell, other.centre(), other.normal().times(Math.signum(offset.dot(other.normal()))), slack);
            } else if (Math.abs(offset.dot(normal)) < slack && offset.length() > slack) {
                cell = clipped(cell, centre.plus(offset.times(0.5)), offset.unit(), slack);
            }
        }
        return cell;
    }

    /** The part of a convex polygon behind a plane, by Sutherland and Hodgman's method. A corner within the slack stays. */
    private static List<Vec3> clipped(List<Vec3> polygon, Vec3 point, Vec3 outward, double slack) {
        List<Vec3> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Vec3 a = polygon.get(i);
            Vec3 b = polygon.get((i + 1) % polygon.size());
            double from = a.minus(point).dot(outward);
            double to = b.minus(point).dot(outward);
            if (from <= slack / 4) {
                kept.add(a);
            }
            if (Math.min(from, to) < -slack / 4 && Math.max(from, to) > slack / 4) {
                kept.add(a.plus(b.minus(a).times(from / (from - to))));
            }
        }
        return kept;
    }
}
