package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;

/** The lines and points near which the charge on a surface changes fast: edges and wires, corners, tips and feet. */
final class Singularities {
    /** A face feels one that is within this share of its length. */
    static final double NEAR = 1 / 7.0;

    /** The cosine of the least bend of an edge that is a corner, and of the least angle between a line and a face's axis. */
    private static final double STRAIGHT_ON = 0.85;

    private static final double ACROSS = 0.7;

    private final List<Imprint.Trace> lines;
    private final List<Vec3> points;
    private final BoxTree lineTree;
    private final BoxTree pointTree;
    private final double tolerance;

    /** @param others the points that are not corners of the edges */
    Singularities(List<Imprint.Trace> edges, List<Imprint.Trace> wires, List<Vec3> others, double tolerance) {
        this.tolerance = tolerance;
        lines = new ArrayList<>(edges);
        lines.addAll(wires);
        lineTree = new BoxTree(lines.stream().map(Imprint.Trace::box).toArray(Box[]::new));
        points = new ArrayList<>(others);
        for (Imprint.Trace edge : edges) {
            for (int end = 0; end < 2; end++) {
                if (!goesOn(edge, end, edges.size())) {
                    points.add(edge.at(end));
                }
            }
        }
        pointTree = new BoxTree(points.stream().map(p -> Box.about(p, 0)).toArray(Box[]::new));
    }

    private boolean goesOn(Imprint.Trace edge, int end, int edgeCount) {
        Vec3 p = edge.at(end);
        Vec3 onward = edge.direction(end).times(2 * end - 1);
        for (int l : lineTree.meeting(Box.about(p, tolerance))) {
            Imprint.Trace other = lines.get(l);
            for (int start = 0; start < 2 && l < edgeCount; start++) {
                if (other.at(start).distance(p) < 2 * tolerance
                        && other.direction(start).dot(onward) * (1 - 2 * start) > STRAIGHT_ON) {
                    return true;
                }
            }
        }
        return false;
    }

    List<Imprint.Trace> lines() {
        return lines;
    }

    /** Two parts that meet under a point which is near the face but none of its sides; else none. */
    List<Face> cutUnderPoint(Face face) {
        Patch patch = face.patch();
        for (int p : pointTree.meeting(patch.box().grown(NEAR * Math.max(patch.length(0), patch.length(1))))) {
            Patch.Foot foot = patch.nearest(points.get(p));
            Vec3 under = patch.point(foot.u(), foot.v());
            for (int axis = 0; axis < 2; axis++) {
                double before = under.distance(patch.point(axis, 0, foot.along(1 - axis)));
                double after = under.distance(patch.point(axis, 1, foot.along(1 - axis)));
                double clear = Math.min(before, after);
                if (foot.distance() < NEAR * (before + after)
                        && clear > Math.max(foot.distance(), NEAR * (before + after)) + 3 * tolerance) {
                    return List.of(face.part(axis, 0, foot.along(axis)), face.part(axis, foot.along(axis), 1));
                }
            }
        }
        return List.of();
    }

    /** Whether one lies so near a side that the face should be graded toward it. */
    boolean isNear(Patch patch, int side) {
        double reach = NEAR * patch.length(side / 2);
        Box box = Imprint.Trace.ofSide(patch, side).box().grown(reach);
        for (int p : pointTree.meeting(box)) {
            if (points.get(p).distance(patch.onSide(side, patch.nearestOnSide(side, points.get(p)))) < reach) {
                return true;
            }
        }
        return runsAlong(patch, side);
    }

    /** The same of the lines alone. */
    boolean runsAlong(Patch patch, int side) {
        double reach = NEAR * patch.length(side / 2);
        Vec3 middle = patch.onSide(side, 0.5);
        for (int l : patch.isCollapsed(side) ? new int[0] : lineTree.meeting(Box.about(middle, reach))) {
            Imprint.Trace line = lines.get(l);
            double t = line.nearest(middle);
            Vec3 along = patch.tangent(1 - side / 2, side < 2 ? side : 0.5, side < 2 ? 0.5 : side - 2);
            if (line.at(t).distance(middle) < reach
                    && Math.abs(line.direction(t).dot(along)) > ACROSS * along.length()) {
                return true;
            }
        }
        return false;
    }
}
