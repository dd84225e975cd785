package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Warnings;

/**
 * The trapezoidal decomposition of a polygon with holes. A triangulation would make thin triangles beside every slot,
 * while this gives rectangles wherever the outline has right angles, and the basis needs no matching corners.
 */
final class Trapezoids {
    /** Of the polygon's size: how far a corner may lie from its plane, and how near two corners count as level. */
    private static final double FLAT = 1e-3;

    private static final double LEVEL = 1e-6;
    private static final int MOST_CORNERS = 1000;

    /** The directions of so many of the longest edges are tried. */
    private static final int TRIED = 6;

    /** @param ring 0 for the outline */
    private record Edge(int ring, Vec3 low, double lowY, Vec3 high, double highY) {
        Vec3 at(double y) {
            return Patch.between(low, high, (y - lowY) / (highY - lowY));
        }
    }

    private final Vec3 along;
    private final Vec3 up;
    private final double slack;
    private final TreeSet<Double> levels = new TreeSet<>();
    private final List<Edge> edges = new ArrayList<>();
    private final List<Patch> patches = new ArrayList<>();

    private Trapezoids(List<List<Vec3>> rings, Vec3 along, Vec3 normal, double size) {
        this.along = along;
        up = normal.cross(along);
        slack = LEVEL * size;
        for (int r = 0; r < rings.size(); r++) {
            List<Vec3> ring = rings.get(r);
            for (int i = 0; i < ring.size(); i++) {
                Vec3 a = ring.get(i);
                Vec3 b = ring.get((i + 1) % ring.size());
                double from = level(a);
                double to = level(b);
                if (from != to) {
                    edges.add(from < to ? new Edge(r, a, from, b, to) : new Edge(r, b, to, a, from));
                }
            }
        }
        sweep();
    }

    static List<Patch> of(Shape.Polygon polygon) {
        List<Vec3> outline = polygon.outline();
        List<List<Vec3>> rings = new ArrayList<>(List.of(outline));
        rings.addAll(polygon.holes());
        Vec3 area = Vec3.ZERO;
        double size = 0;
        for (int i = 1; i < outline.size(); i++) {
            Vec3 spoke = outline.get(i).minus(outline.get(0));
            area = area.plus(outline.get(i - 1).minus(outline.get(0)).cross(spoke));
            size = Math.max(size, spoke.length());
        }
        if (!(area.length() > LEVEL * size * size)) {
            throw new ModelException("the polygon encloses no area, or its outline crosses itself; check its corners");
        }
        Vec3 normal = area.unit();
        if (rings.size() == 1 && isConvexQuadrilateral(outline, normal)) {
            return List.of(Patch.bilinear(outline.get(0), outline.get(1), outline.get(2), outline.get(3)));
        }
        List<Patch> best = List.of();
        for (Vec3 side : longestSides(rings, normal, size)) {
            List<Patch> tried = new Trapezoids(rings, side, normal, size).patches;
            best = best.isEmpty() || cost(tried) < cost(best) - 1e-6 ? tried : best;
        }
        return best;
    }

    /** Such a one need not be flat. */
    private static boolean isConvexQuadrilateral(List<Vec3> ring, Vec3 normal) {
        boolean convex = ring.size() == 4;
        for (int i = 0; convex && i < 4; i++) {
            Vec3 in = ring.get((i + 1) % 4).minus(ring.get(i)).unit();
            Vec3 out = ring.get((i + 2) % 4).minus(ring.get((i + 1) % 4)).unit();
            convex = in.cross(out).dot(normal) > 0.1;
        }
        return convex;
    }

    /** Their directions. It refuses corners that are out of the plane. */
    private static List<Vec3> longestSides(List<List<Vec3>> rings, Vec3 normal, double size) {
        List<Vec3> sides = new ArrayList<>();
        for (List<Vec3> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                sides.add(ring.get((i + 1) % ring.size()).minus(ring.get(i)));
                if (Math.abs(ring.get(i).minus(rings.get(0).get(0)).dot(normal)) > FLAT * size) {
                    throw new ModelException("the polygon is not flat at its corner " + Warnings.place(ring.get(i))
                            + "; move that into the plane, or use several polygons");
                }
            }
        }
        if (sides.size() > MOST_CORNERS) {
            throw new ModelException("the polygon has " + sides.size() + " corners; give at most " + MOST_CORNERS);
        }
        sides.sort(Comparator.comparingLong(side -> -Math.round(side.length() / size / LEVEL)));
        List<Vec3> directions = new ArrayList<>();
        for (Vec3 side : sides.subList(0, Math.min(TRIED, sides.size()))) {
            directions.add(side.minus(normal.times(side.dot(normal))).unit());
        }
        return directions;
    }

    /** Few patches are good, and skewed or thin ones take more unknowns. */
    private static double cost(List<Patch> patches) {
        double cost = 0;
        for (Patch patch : patches) {
            double skew = Math.abs(patch.tangent(0, 0.5, 0.5)
                    .unit()
                    .dot(patch.tangent(1, 0.5, 0.5).unit()));
            cost += 1 + skew + 0.1 * Math.abs(Math.log(patch.length(0) / patch.length(1)));
        }
        return cost;
    }

    private double level(Vec3 corner) {
        double y = corner.dot(up);
        Double near = levels.ceiling(y - slack);
        if (near != null && near <= y + slack) {
            return near;
        }
        levels.add(y);
        return y;
    }

    /** A trapezoid grows upward for as long as the same two edges bound it. */
    private void sweep() {
        Map<List<Edge>, Double> open = new LinkedHashMap<>();
        for (double y : levels) {
            Double next = levels.higher(y);
            Map<List<Edge>, Double> kept = new LinkedHashMap<>();
            for (List<Edge> pair : next == null ? List.<List<Edge>>of() : pairs(y, next)) {
                kept.put(pair, Objects.requireNonNullElse(open.remove(pair), y));
            }
            open.forEach((pair, from) -> add(pair.get(0), pair.get(1), from, y));
            open = kept;
        }
    }

    private void add(Edge left, Edge right, double from, double to) {
        Vec3[] corners = {left.at(from), right.at(from), right.at(to), left.at(to)};
        boolean wideBelow = corners[0].distance(corners[1]) > slack;
        boolean wideAbove = corners[3].distance(corners[2]) > slack;
        if (wideBelow || wideAbove) {
            patches.add(Patch.bilinear(corners[0], corners[wideBelow ? 1 : 0], corners[wideAbove ? 2 : 3], corners[3]));
        }
    }

    /** The left and right edge of each stretch of metal between two levels. */
    private List<List<Edge>> pairs(double from, double to) {
        List<Edge> crossing = new ArrayList<>();
        for (Edge edge : edges) {
            if (edge.lowY <= from && edge.highY >= to) {
                crossing.add(edge);
            }
        }
        crossing.sort(
                Comparator.comparingDouble(edge -> edge.at((from + to) / 2).dot(along)));
        List<List<Edge>> pairs = new ArrayList<>();
        boolean inOutline = false;
        for (int i = 1; i < crossing.size(); i++) {
            Edge left = crossing.get(i - 1);
            Edge right = crossing.get(i);
            double below = right.at(from).minus(left.at(from)).dot(along);
            double above = right.at(to).minus(left.at(to)).dot(along);
            inOutline ^= left.ring == 0;
            if (Math.min(below, above) < -slack || (i % 2 == 1 && !inOutline && below + above > slack)) {
                throw new ModelException("the polygon's edges cross, or a hole leaves its outline, near "
                        + Warnings.place(left.at((from + to) / 2)) + "; check the order of its corners");
            }
            if (i % 2 == 1) {
                pairs.add(List.of(left, right));
            }
        }
        return pairs;
    }
}
