package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.facet.Coarsening;
import org.wirefield.geometry.internal.facet.Facet;
import org.wirefield.geometry.internal.facet.Facet.Vertex;

/**
 * Replaces a mesh of triangles by few cubic patches. The mesh is coarsened, pairs of its facets become quadrilaterals, and
 * those are laid onto the fine mesh. Where one strays too far, the mesh is coarsened less.
 */
final class Fitting {
    private static final int DEGREE = 3;
    private static final int MOST_ROUNDS = 8;

    /** In radians: how far a facet may turn against the mesh when that is only thinned, and when it is to carry a patch. */
    private static final double THINNING_ANGLE = 0.1;

    private static final double PATCH_ANGLE = 0.42;

    /** The share of the accuracy that thinning may take. */
    private static final double THINNING_SHARE = 0.08;

    /** The cosine of the widest corner of a quadrilateral, and of the widest angle between its two facets. */
    private static final double WIDEST_CORNER = -0.85;

    private static final double WIDEST_FOLD = 0.8;

    /** One or two facets. A triangle's first corner is also its last. */
    private record Tile(List<Facet> facets, List<Vertex> corners, double skew) {}

    private final List<Facet> fine;
    private final BoxTree tree;
    private final double accuracy;
    private final double[] allowed;
    final List<Patch> patches = new ArrayList<>();

    /** About how far the patches lie from the mesh, at most. */
    double deviation;

    Fitting(List<Facet> mesh, double accuracy) {
        this.accuracy = accuracy;
        fine = Coarsening.of(mesh, THINNING_ANGLE, facet -> THINNING_SHARE * accuracy);
        tree = new BoxTree(fine.stream().map(facet -> facet.box(accuracy)).toArray(Box[]::new));
        allowed = new double[fine.size()];
        Arrays.fill(allowed, Double.POSITIVE_INFINITY);
        boolean fits = false;
        for (int round = 0; !fits; round++) {
            patches.clear();
            deviation = 0;
            fits = true;
            boolean flat = round == MOST_ROUNDS;
            for (Tile tile : tiles(flat ? fine : Coarsening.of(fine, PATCH_ANGLE, f -> allowed[f]), flat)) {
                fits &= add(tile, flat);
            }
        }
        deviation += fine.size() < mesh.size() && isCurved() ? THINNING_SHARE * accuracy : 0;
    }

    private boolean isCurved() {
        return patches.stream().anyMatch(patch -> patch.degree(0) + patch.degree(1) > 2);
    }

    /** Pairs the facets, the squarest pairs first. */
    private List<Tile> tiles(List<Facet> facets, boolean flat) {
        List<Tile> pairs = new ArrayList<>();
        for (Facet facet : facets) {
            for (int i = 0; i < 3; i++) {
                Vertex a = facet.corner(i);
                Vertex b = facet.corner(i + 1);
                for (Facet other : a.precedes(b) && a.creaseTo(b).isEmpty() ? a.facetsWith(b) : List.<Facet>of()) {
                    if (!other.equals(facet) && other.normal().dot(facet.normal()) > (flat ? 1 - 1e-9 : WIDEST_FOLD)) {
                        pairs.add(
                                pair(List.of(facet, other), List.of(a, other.opposite(a, b), b, facet.corner(i + 2))));
                    }
                }
            }
        }
        pairs.removeIf(tile -> tile.skew > -WIDEST_CORNER || isTight(tile));
        pairs.sort(Comparator.comparingDouble(Tile::skew));
        Set<Facet> taken = new HashSet<>();
        List<Tile> tiles = new ArrayList<>();
        for (Tile tile : pairs) {
            if (tile.facets.stream().noneMatch(taken::contains)) {
                taken.addAll(tile.facets);
                tiles.add(tile);
            }
        }
        for (Facet facet : facets) {
            if (!taken.contains(facet)) {
                int tip = 0;
                for (int i = 1; i < 3; i++) {
                    tip = base(facet, i) < base(facet, tip) ? i : tip;
                }
                List<Vertex> corners =
                        List.of(facet.corner(tip), facet.corner(tip + 1), facet.corner(tip + 2), facet.corner(tip));
                tiles.add(new Tile(List.of(facet), corners, 0));
            }
        }
        return tiles;
    }

    /** Whether a pair that could not be coarsened has failed before. */
    private boolean isTight(Tile tile) {
        boolean tight = tile.facets.get(0).normal().dot(tile.facets.get(1).normal()) < 1 - 1e-9;
        for (Facet facet : tile.facets) {
            tight = tight
                    && (facet.samples().isEmpty()
                            || allowed[facet.samples().get(0).source()] == 0);
        }
        return tight;
    }

    private static double base(Facet facet, int tip) {
        return facet.corner(tip + 1).place.distance(facet.corner(tip + 2).place);
    }

    private static Tile pair(List<Facet> facets, List<Vertex> corners) {
        double skew = 0;
        for (int i = 0; i < 4; i++) {
            Vec3 at = corners.get(i).place;
            Vec3 next = corners.get((i + 1) % 4).place.minus(at).unit();
            Vec3 before = corners.get((i + 3) % 4).place.minus(at).unit();
            boolean convex = next.cross(before).dot(facets.get(0).normal()) > 0;
            skew = Math.max(skew, convex ? Math.abs(next.dot(before)) : 1);
        }
        return new Tile(facets, corners, skew);
    }

    /** @return whether it fits; if not, the next round coarsens less there */
    private boolean add(Tile tile, boolean flat) {
        List<Vertex> c = tile.corners;
        Patch plain = Patch.bilinear(c.get(0).place, c.get(1).place, c.get(2).place, c.get(3).place);
        if (flat) {
            return patches.add(plain);
        }
        Vec3 normal = normal(tile.facets);
        Facet first = tile.facets.get(0);
        Patch patch = Patch.of(
                (u, v) -> {
                    Vec3 blend = Patch.between(onEdge(c.get(0), c.get(1), u), onEdge(c.get(3), c.get(2), u), v)
                            .plus(Patch.between(onEdge(c.get(0), c.get(3), v), onEdge(c.get(1), c.get(2), v), u))
                            .minus(plain.point(u, v));
                    return u % 1 == 0 || v % 1 == 0 ? blend : onMesh(blend, normal, first);
                },
                DEGREE,
                DEGREE);
        double error = error(patch, tile, normal);
        patches.add(patch);
        deviation = Math.max(deviation, error);
        if (error > accuracy) {
            tighten(tile);
        }
        return error <= accuracy;
    }

    private static Vec3 normal(List<Facet> facets) {
        Vec3 sum = Vec3.ZERO;
        for (Facet facet : facets) {
            sum = sum.plus(facet.normal());
        }
        return sum.unit();
    }

    /** The same point from either side of the edge. */
    private Vec3 onEdge(Vertex from, Vertex to, double t) {
        if (from.equals(to) || t == 0 || t == 1) {
            return t == 0 ? from.place : to.place;
        }
        List<Vec3> crease = from.creaseTo(to);
        if (crease.isEmpty()) {
            List<Facet> both = from.facetsWith(to);
            return onMesh(Patch.between(from.place, to.place, t), normal(both), both.get(0));
        }
        double left = 0;
        for (int i = 1; i < crease.size(); i++) {
            left += t * crease.get(i).distance(crease.get(i - 1));
        }
        int i = 1;
        for (; i + 1 < crease.size() && left > crease.get(i).distance(crease.get(i - 1)); i++) {
            left -= crease.get(i).distance(crease.get(i - 1));
        }
        return Patch.between(
                crease.get(i - 1), crease.get(i), left / crease.get(i).distance(crease.get(i - 1)));
    }

    /** The nearest place along a direction on the fine mesh's facets that are like a coarse one; the point itself if none. */
    private Vec3 onMesh(Vec3 p, Vec3 direction, Facet like) {
        double reach = 0.25 * like.longestSide();
        double best = Double.POSITIVE_INFINITY;
        for (int f : tree.meeting(Box.about(p.minus(direction.times(reach)), p.plus(direction.times(reach)), 0))) {
            Facet facet = fine.get(f);
            double facing = facet.normal().dot(direction);
            double run = facet.corner(0).place.minus(p).dot(facet.normal()) / facing;
            if (facet.region() == like.region()
                    && facing > 0.2
                    && Math.abs(run) < Math.min(reach, Math.abs(best))
                    && facet.inside(p.plus(direction.times(run))) > -1e-6) {
                best = run;
            }
        }
        return Double.isFinite(best) ? p.plus(direction.times(best)) : p;
    }

    /** Infinite for a patch that folds over. */
    private double error(Patch patch, Tile tile, Vec3 normal) {
        double error = 0;
        for (int i = 0; i < 25; i++) {
            double u = 0.04 + 0.23 * Math.floorDiv(i, 5);
            double v = 0.04 + 0.23 * (i % 5);
            if (patch.normal(u, v).dot(normal) < 0.3) {
                return Double.POSITIVE_INFINITY;
            }
            Vec3 p = patch.point(u, v);
            error = Math.max(error, p.distance(onMesh(p, normal, tile.facets.get(0))));
        }
        Projection projection = new Projection(patch);
        for (Facet facet : tile.facets) {
            for (Facet.Sample sample : facet.samples()) {
                Patch.Foot foot = projection.nearest(sample.place());
                error = foot.u() % 1 == 0 || foot.v() % 1 == 0 ? error : Math.max(error, foot.distance());
            }
            for (int i = 0; i < 3; i++) {
                for (Vec3 p : facet.corner(i).creaseTo(facet.corner(i + 1))) {
                    error = Math.max(error, distanceToSides(patch, p));
                }
            }
        }
        return error;
    }

    private static double distanceToSides(Patch patch, Vec3 p) {
        double least = Double.POSITIVE_INFINITY;
        for (int side = 0; side < 4; side++) {
            least = Math.min(least, p.distance(patch.onSide(side, patch.nearestOnSide(side, p))));
        }
        return least;
    }

    private void tighten(Tile tile) {
        double sag = 0;
        for (Facet facet : tile.facets) {
            for (Facet.Sample sample : facet.samples()) {
                sag = Math.max(sag, facet.distance(sample.place()));
            }
        }
        for (Facet facet : tile.facets) {
            for (Facet.Sample sample : facet.samples()) {
                allowed[sample.source()] = Math.min(allowed[sample.source()], sag < accuracy ? 0 : 0.6 * sag);
            }
        }
    }
}
