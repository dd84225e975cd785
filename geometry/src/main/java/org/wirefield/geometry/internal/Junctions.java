package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Finds where wires are joined: the stops along each wire, and which of them are one node. */
final class Junctions {
    /** A place on a wire that may be joined to others. */
    static final class Stop implements Comparable<Stop> {
        final int wire;
        final double at;
        final Vec3 position;
        /** An end or a corner, which is a node even when nothing joins it. */
        final boolean corner;

        private final double reach;
        /** The distance to the next stop, of which the reach stays a small part. */
        private final double spacing;

        private Stop root = this;
        boolean joined;
        int node = -1;

        private Stop(int wire, double at, Vec3 position, boolean corner, double reach, double spacing) {
            this.wire = wire;
            this.at = at;
            this.position = position;
            this.corner = corner;
            this.reach = reach;
            this.spacing = spacing;
        }

        /** The stop that stands for all that are joined with this one. */
        Stop root() {
            Stop stop = this;
            while (stop.root != stop) {
                stop.root = stop.root.root;
                stop = stop.root;
            }
            return stop;
        }

        @Override
        public int compareTo(Stop other) {
            return Double.compare(at, other.at);
        }
    }

    private static final int MOST_STOPS = 5_000_000;

    private final List<Wire> wires;
    private final List<Stop> all = new ArrayList<>();

    private Junctions(List<Wire> wires) {
        this.wires = wires;
    }

    /** For each wire its ends, corners and joined places, in order. */
    static List<List<Stop>> find(List<Wire> wires) {
        Junctions junctions = new Junctions(wires);
        BitSet alone = alone(wires);
        for (int w = 0; w < wires.size(); w++) {
            junctions.addStops(w, alone.get(w));
        }
        junctions.joinStops();
        junctions.joinToInteriors();
        return junctions.byWire();
    }

    /** Straight wires of many segments that no other comes near, so that their inner joints need no search. */
    private static BitSet alone(List<Wire> wires) {
        Box[] boxes = new Box[wires.size()];
        for (int w = 0; w < boxes.length; w++) {
            Wire wire = wires.get(w);
            double reach = wire.joints().isPresent() ? wire.joints().get().reach() : 0;
            boxes[w] = Box.about(
                    wire.curve().point(0),
                    wire.curve().point(1),
                    reach + wire.length() * (wire.curve() instanceof Line ? 1e-8 : 0.5));
        }
        BoxTree tree = null;
        BitSet alone = new BitSet();
        for (int w = 0; w < boxes.length; w++) {
            Wire wire = wires.get(w);
            if (wire.curve() instanceof Line
                    && wire.joints().isPresent()
                    && wire.joints().get().intervals() > 1) {
                tree = tree == null ? new BoxTree(boxes) : tree;
                alone.set(w, tree.meeting(boxes[w]).length == 1);
            }
        }
        return alone;
    }

    private void addStops(int w, boolean alone) {
        Wire wire = wires.get(w);
        Joints joints = wire.joints().orElse(null);
        double[] corners = Pieces.corners(wire.curve());
        double step = joints == null ? 1 : 1.0 / joints.intervals();
        for (int i = 0; i < corners.length; i++) {
            double before = i == 0 ? step : corners[i] - corners[i - 1];
            double after = i + 1 == corners.length ? step : corners[i + 1] - corners[i];
            Vec3 position = wire.curve() instanceof Polyline polyline
                    ? polyline.points().get(i)
                    : wire.curve().point(corners[i]);
            all.add(new Stop(
                    w,
                    corners[i],
                    position,
                    true,
                    joints == null ? wire.radius(corners[i]) : joints.reach(),
                    Math.min(step, Math.min(before, after)) * wire.length()));
        }
        for (int i = 1; joints != null && !alone && i < joints.intervals(); i++) {
            int next = Arrays.binarySearch(corners, i * step);
            if (next < 0 && Math.min(corners[-next - 1] - i * step, i * step - corners[-next - 2]) > 1e-6 * step) {
                all.add(new Stop(
                        w, i * step, wire.curve().point(i * step), false, joints.reach(), step * wire.length()));
            }
        }
        if (all.size() > MOST_STOPS) {
            throw new ModelException(wire.origin(), "the model has more than " + MOST_STOPS + " segments; use fewer");
        }
    }

    private void joinStops() {
        Box[] boxes = new Box[all.size()];
        for (int i = 0; i < boxes.length; i++) {
            Stop stop = all.get(i);
            boxes[i] = Box.about(stop.position, Math.min(stop.reach, stop.spacing / 4) + 1e-9 * stop.spacing);
        }
        BoxTree tree = new BoxTree(boxes);
        for (int i = 0; i < boxes.length; i++) {
            for (int j : tree.meeting(boxes[i])) {
                if (j < i && all.get(i).position.distance(all.get(j).position) <= reach(all.get(i), all.get(j))) {
                    join(all.get(j), all.get(i));
                }
            }
        }
    }

    private double reach(Stop a, Stop b) {
        boolean byRule = wires.get(a.wire).joints().isPresent()
                && wires.get(b.wire).joints().isPresent();
        double spacing = Math.min(a.spacing, b.spacing);
        return Math.min(spacing / 4, byRule ? Math.max(a.reach, b.reach) : Math.min(a.reach, b.reach)) + 1e-9 * spacing;
    }

    /** Ends and corners that lie on another wire, or further along their own. */
    private void joinToInteriors() {
        List<Path> paths = new ArrayList<>();
        List<Stop> starts = new ArrayList<>();
        for (int w = 0; w < wires.size(); w++) {
            Wire wire = wires.get(w);
            double reached = 0;
            for (Path path : wire.joints().isPresent() ? List.<Path>of() : Pieces.of(wire, 0)) {
                paths.add(path);
                starts.add(new Stop(w, reached / wire.length(), path.point(0), false, 0, 0));
                reached += path.length();
            }
        }
        Box[] boxes = new Box[paths.size()];
        for (int p = 0; p < boxes.length; p++) {
            boxes[p] = paths.get(p).box(paths.get(p).largestRadius());
        }
        BoxTree tree = new BoxTree(boxes);
        Sample on = new Sample();
        for (Stop stop : boxes.length == 0 ? List.<Stop>of() : List.copyOf(all)) {
            Vec3 end = stop.position;
            for (int p : stop.corner ? tree.meeting(Box.about(end, 0)) : new int[0]) {
                Wire wire = wires.get(starts.get(p).wire);
                double u = paths.get(p).nearest(end.x(), end.y(), end.z(), 0, 1, on);
                double at = Math.min(1, starts.get(p).at + u * paths.get(p).length() / wire.length());
                Stop foot = new Stop(starts.get(p).wire, at, on.position(), false, wire.radius(at), wire.length());
                boolean itself = foot.wire == stop.wire && Math.abs(at - stop.at) * wire.length() < 4 * stop.reach;
                if (!itself
                        && end.distance(foot.position) <= reach(stop, foot)
                        && !atCorner(paths.get(p), u, wire, at)) {
                    all.add(foot);
                    join(foot, stop);
                }
            }
        }
    }

    /** Ends and corners are stops already. */
    private static boolean atCorner(Path path, double u, Wire wire, double at) {
        return path.isStraight()
                ? u < 1e-9 || u > 1 - 1e-9
                : Math.min(at, 1 - at) * wire.length() < 1e-6 * wire.radius(at);
    }

    private static void join(Stop a, Stop b) {
        b.root().root = a.root();
        a.joined = true;
        b.joined = true;
    }

    private List<List<Stop>> byWire() {
        List<List<Stop>> result = new ArrayList<>();
        for (int w = 0; w < wires.size(); w++) {
            result.add(new ArrayList<>());
        }
        for (Stop stop : all) {
            if (stop.corner || stop.joined) {
                result.get(stop.wire).add(stop);
            }
        }
        for (List<Stop> stops : result) {
            Collections.sort(stops);
            for (int i = stops.size() - 1; i > 0; i--) {
                mergeIfOnePlace(stops, i);
            }
        }
        return result;
    }

    /** Several ends may land on one place of a wire, or on a place that is a stop already. */
    private void mergeIfOnePlace(List<Stop> stops, int i) {
        Stop a = stops.get(i - 1);
        Stop b = stops.get(i);
        double apart = (b.at - a.at) * wires.get(a.wire).length();
        double reach = Math.min(Math.min(a.reach, b.reach), Math.min(a.spacing, b.spacing) / 4);
        if (!(a.corner && b.corner) && apart <= (a.root() == b.root() ? 4 * reach : reach / 100)) {
            join(a, b);
            stops.remove(b.corner ? i - 1 : i);
        }
    }
}
