package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;

/**
 * The faces about the foot of a wire, each with u running outward from it. A current that is constant in u falls there as
 * 1/r, which is the junction function of Hwu, Wilton and Rao (1988).
 *
 * <p>Where the sheet is smooth all round, the fan starts at the wire's rim. Carrying the current on to the axis would add
 * the inductance μ₀a/π². At an edge or a corner it starts at the axis, which keeps the current continuous.
 */
final class Fan {
    /** In radii: a foot this near a side or corner of a face is moved there. */
    private static final double SNAP = 1.5;

    /** The fan reaches at most this many times as far as the nearest side, and takes in a side within the next. */
    private static final double ELONGATION = 1.3;

    private static final double STRETCH = 1.5;

    /** Of the way to the next foot. */
    private static final double SHARE = 0.25;

    /** A rim must have its middle within this share of its radius of the axis. */
    private static final double CENTRED = 0.2;

    private final int node;
    private final double radius;
    private final double tolerance;
    private final double farthest;
    private final List<Vec3> others;
    private Vec3 foot;

    /**
     * @param others the feet of other wires
     * @param farthest how far the fan may go
     */
    Fan(int node, Vec3 foot, double radius, List<Vec3> others, double farthest, double tolerance) {
        this.others = others;
        this.node = node;
        this.foot = foot;
        this.radius = radius;
        this.farthest = farthest;
        this.tolerance = tolerance;
    }

    /** All the faces, with the fan cut into them. */
    List<Face> into(List<Face> faces) {
        snap(faces);
        List<Face> solid = cut(faces, 0);
        Vec3 offset = Vec3.ZERO;
        double angle = 0;
        double shortest = Double.POSITIVE_INFINITY;
        for (Face face : solid) {
            if (face.foot() == node) {
                Vec3 middle = face.patch()
                        .tangent(0, 0, 0)
                        .unit()
                        .plus(face.patch().tangent(0, 0, 1).unit());
                offset = offset.plus(middle.unit().times(2 * Math.sin(angle(face.patch()) / 2)));
                angle += angle(face.patch());
                shortest = Math.min(
                        shortest,
                        foot.distance(face.patch().onSide(1, face.patch().nearestOnSide(1, foot))));
            }
        }
        boolean smooth = Math.abs(angle - 2 * Math.PI) < 0.1 && offset.length() < CENTRED * angle;
        return smooth && shortest > 1.2 * radius ? cut(faces, radius) : solid;
    }

    /** That a face of a fan takes up. */
    private static double angle(Patch patch) {
        Vec3 a = patch.tangent(0, 0, 0);
        Vec3 b = patch.tangent(0, 0, 1);
        return Math.atan2(a.cross(b).length(), a.dot(b));
    }

    private void snap(List<Face> faces) {
        Vec3 given = foot;
        double toCorner = Math.max(SNAP * radius, 3 * tolerance);
        double toSide = toCorner;
        Vec3 onSide = given;
        boolean atCorner = false;
        for (Face face : faces) {
            for (int side = 0; side < 4 && face.patch().box().meets(Box.about(given, toCorner)); side++) {
                Vec3 near = face.patch().onSide(side, face.patch().nearestOnSide(side, given));
                if (near.distance(given) < toSide) {
                    toSide = near.distance(given);
                    onSide = near;
                }
                Vec3 corner = face.patch().point(side >> 1, side & 1);
                if (corner.distance(given) < toCorner) {
                    toCorner = corner.distance(given);
                    foot = corner;
                    atCorner = true;
                }
            }
        }
        foot = atCorner ? foot : onSide;
    }

    private List<Face> cut(List<Face> faces, double hole) {
        List<Face> result = new ArrayList<>();
        for (Face face : faces) {
            Patch patch = face.patch();
            Patch.Foot at = patch.box().meets(Box.about(foot, tolerance)) ? patch.nearest(foot) : null;
            int apex = 3;
            while (apex >= 0
                    && !(patch.isCollapsed(apex) && patch.onSide(apex, 0.5).distance(foot) < tolerance)) {
                apex--;
            }
            if (apex >= 0) {
                fromApex(face, apex, hole, result);
            } else if (at != null && at.distance() < tolerance) {
                around(face, at, hole, result);
            } else {
                result.add(face);
            }
        }
        return result;
    }

    /** It leaves room for the other feet on the sheet. */
    private double reach(Patch patch) {
        double reach = farthest;
        for (Vec3 other : others) {
            double distance = other.distance(foot);
            if (SHARE * distance < reach && patch.nearest(other).distance() < 0.9 * distance) {
                reach = SHARE * distance;
            }
        }
        return reach;
    }

    /** A triangle whose tip is the foot is a fan's face already. */
    private void fromApex(Face face, int apex, double hole, List<Face> result) {
        Patch patch = face.patch();
        int axis = apex / 2;
        double reach = reach(patch);
        double share = patch.length(axis) < STRETCH * reach ? 1 : reach / patch.length(axis);
        double start = apex % 2;
        double end = Math.abs(start - share);
        if (share < 1) {
            result.add(face.part(axis, Math.min(end, 1 - start), Math.max(end, 1 - start)));
        }
        result.add(blade(face, (s, t) -> patch.point(axis, start + s * (end - start), t), hole));
    }

    private void around(Face face, Patch.Foot at, double hole, List<Face> result) {
        Patch patch = face.patch();
        double[] distances = new double[4];
        double half = reach(patch);
        for (int side = 0; side < 4; side++) {
            distances[side] = foot.distance(patch.onSide(side, at.along(1 - side / 2)));
            half = distances[side] < 2 * tolerance ? half : Math.min(half, ELONGATION * distances[side]);
        }
        double[] bounds = new double[4];
        double[] centre = {at.u(), at.v()};
        for (int side = 0; side < 4; side++) {
            double own = at.along(side / 2);
            bounds[side] =
                    distances[side] < STRETCH * half ? side % 2 : own + (side % 2 - own) * half / distances[side];
            centre[side / 2] = distances[side] < 2 * tolerance ? side % 2 : centre[side / 2];
        }
        for (int side = 0; side < 4; side++) {
            int axis = side / 2;
            double edge = bounds[side];
            double from = bounds[2 * (1 - axis)];
            double to = bounds[2 * (1 - axis) + 1];
            if (edge != side % 2) {
                double low = Math.min(edge, side % 2);
                double high = Math.max(edge, side % 2);
                result.add(face.with(axis == 0 ? patch.part(low, high, 0, 1) : patch.part(from, to, low, high)));
            }
            if (edge != centre[axis]
                    && patch.point(axis, edge, from).distance(patch.point(axis, edge, to)) > tolerance) {
                Patch.Chart chart = (s, t) -> patch.point(
                        axis,
                        centre[axis] + s * (edge - centre[axis]),
                        centre[1 - axis] + s * (from + t * (to - from) - centre[1 - axis]));
                result.add(blade(face, chart, hole));
            }
        }
    }

    /** @param chart of a triangle whose side 0 is the foot */
    private Face blade(Face face, Patch.Chart chart, double hole) {
        Patch whole = Patch.of(chart);
        Patch trimmed = hole == 0
                ? whole
                : Patch.of((s, t) -> {
                    double rim = hole / whole.tangent(0, 0, t).length();
                    for (int step = 0; step < 3; step++) {
                        rim *= hole / whole.point(rim, t).distance(whole.point(0, t));
                    }
                    return whole.point(rim + s * (1 - rim), t);
                });
        return new Face(trimmed, face.surface(), face.gap(), node);
    }
}
