package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** The wires as spans between nodes, checked, and numbered so that neighbours in space have near numbers. */
public final class Skeleton {
    /** The least bend that is a corner, in radians. */
    private static final double SHARP = 0.2;

    private final List<Span> spans;
    private final List<Vec3> nodes;
    private final BitSet grounded;
    private final BitSet onSurface;
    private final BitSet buried = new BitSet();
    private final int[][] ends;
    private final Map<String, List<SpanCutter.Carrier>> carriers = new HashMap<>();
    private final Floor floor;
    private final double wavenumber;
    private final BoxTree tree;
    private final Map<Long, Double> lifts;

    /** @param wavenumber the largest at which it will be used */
    public Skeleton(List<Wire> wires, Floor floor, Footing footing, double wavenumber, Warnings warnings) {
        this.floor = floor;
        this.wavenumber = wavenumber;
        SpanCutter cutter = new SpanCutter(wires, floor, footing, wavenumber, warnings);
        nodes = cutter.nodes;
        grounded = cutter.grounded;
        onSurface = cutter.onSurface;
        int[] order = new BoxTree(boxes(cutter.spans)).order();
        int[] rank = new int[order.length];
        spans = new ArrayList<>(order.length);
        for (int i = 0; i < order.length; i++) {
            rank[order[i]] = i;
            spans.add(cutter.spans.get(order[i]));
            buried.set(i, floor.isPenetrable() && spans.get(i).path().point(0.5).z() < 0);
        }
        for (int w = 0; w < wires.size(); w++) {
            List<SpanCutter.Carrier> renumbered = new ArrayList<>();
            for (SpanCutter.Carrier c : cutter.carriers.get(w)) {
                renumbered.add(new SpanCutter.Carrier(c.from(), c.to(), rank[c.span()], c.reversed()));
            }
            carriers.put(wires.get(w).name(), renumbered);
        }
        ends = new int[nodes.size()][0];
        for (int end = 0; end < 2 * spans.size(); end++) {
            int node = spans.get(end / 2).node(end % 2);
            ends[node] = Arrays.copyOf(ends[node], ends[node].length + 1);
            ends[node][ends[node].length - 1] = end;
        }
        for (int end = 0; end < 2 * spans.size(); end++) {
            if (isCorner(spans.get(end / 2).node(end % 2))) {
                spans.get(end / 2).path().markCorner(end % 2);
            }
        }
        tree = new BoxTree(boxes(spans));
        lifts = new Clearance(this, warnings).check();
    }

    private static Box[] boxes(List<Span> spans) {
        Box[] boxes = new Box[spans.size()];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = spans.get(i).path().box(spans.get(i).path().largestRadius());
        }
        return boxes;
    }

    public int size() {
        return spans.size();
    }

    public Span span(int index) {
        return spans.get(index);
    }

    public int nodeCount() {
        return nodes.size();
    }

    public Vec3 position(int node) {
        return nodes.get(node);
    }

    /** The span ends that meet in a node, each as 2·span + (0 for its start, 1 for its end). */
    public int[] ends(int node) {
        return ends[node];
    }

    public boolean isGrounded(int node) {
        return grounded.get(node);
    }

    /** Whether a surface takes the current of the wires that meet in a node. */
    public boolean isOnSurface(int node) {
        return onSurface.get(node);
    }

    public boolean touchesGround() {
        return !grounded.isEmpty();
    }

    /** No span crosses the surface. */
    public boolean isBuried(int span) {
        return buried.get(span);
    }

    public boolean hasBuriedSpans() {
        return !buried.isEmpty();
    }

    /** Whether a node lies in the surface, with a wire going down from it. */
    boolean entersSoil(int node) {
        boolean down = false;
        for (int end : ends[node]) {
            down |= isBuried(end / 2);
        }
        return down && nodes.get(node).z() == 0;
    }

    /** Whether the current must vanish at this node. */
    public boolean isFree(int node) {
        return ends[node].length == 1 && !grounded.get(node) && !onSurface.get(node);
    }

    /** Whether wires fork or turn sharply here, their images counted. */
    boolean isCorner(int node) {
        int[] meeting = ends[node];
        if (isGrounded(node)) {
            return meeting.length > 1 || Path.angle(outward(meeting[0]), Vec3.Z) > SHARP / 2;
        }
        return meeting.length > 2
                || (isOnSurface(node) && meeting.length > 1)
                || (entersSoil(node) && Math.abs(outward(meeting[0]).z()) < Math.cos(SHARP / 2))
                || (meeting.length == 2 && Path.angle(outward(meeting[0]), outward(meeting[1])) < Math.PI - SHARP);
    }

    private Vec3 outward(int end) {
        return spans.get(end / 2).path().tangent(end % 2).times(1 - 2 * (end % 2));
    }

    public Floor floor() {
        return floor;
    }

    public double wavenumber() {
        return wavenumber;
    }

    /** The size of the wavenumber in the medium about a span. */
    public double wavenumber(int span) {
        return isBuried(span) ? soilWavenumber() : wavenumber;
    }

    public double soilWavenumber() {
        return wavenumber * floor.indexAt(-1);
    }

    /**
     * How far apart two spans are taken to lie beyond their true distance, at right angles to it. It is 0 but for
     * insulated wires that pass through each other, which would otherwise have no finite capacitance.
     */
    public double lift(int span, int other) {
        return lifts.getOrDefault(Clearance.pair(span, other), 0.0);
    }

    /** About each span, with its thickness. */
    public Box[] boxes() {
        return boxes(spans);
    }

    /** The spans whose boxes meet this one. */
    public int[] spansMeeting(Box box) {
        return tree.meeting(box);
    }

    /** Nodes where different wires meet, or more than two spans. */
    public int junctionCount() {
        int count = 0;
        for (int[] meeting : ends) {
            if (meeting.length > 2
                    || (meeting.length == 2
                            && !spans.get(meeting[0] / 2)
                                    .wire()
                                    .equals(spans.get(meeting[1] / 2).wire()))) {
                count++;
            }
        }
        return count;
    }

    /** The point at a fraction of a wire's length, as a stretch of no length. */
    public Stretch locate(String wire, double at) {
        List<SpanCutter.Carrier> list = Objects.requireNonNull(carriers.get(wire));
        int low = 0;
        int high = list.size() - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (list.get(middle).to() < at) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return part(list.get(low), at, at);
    }

    /** The stretches between two fractions of a wire's length, in order. */
    public List<Stretch> stretches(String wire, double from, double to) {
        List<Stretch> result = new ArrayList<>();
        for (SpanCutter.Carrier carrier : Objects.requireNonNull(carriers.get(wire))) {
            if (Math.min(to, carrier.to()) - Math.max(from, carrier.from()) > 1e-9 * (to - from)) {
                result.add(part(carrier, from, to));
            }
        }
        return result;
    }

    private static Stretch part(SpanCutter.Carrier carrier, double from, double to) {
        double a = Math.max(0, Math.min(1, (from - carrier.from()) / (carrier.to() - carrier.from())));
        double b = Math.max(0, Math.min(1, (to - carrier.from()) / (carrier.to() - carrier.from())));
        return carrier.reversed()
                ? new Stretch(carrier.span(), 1 - b, 1 - a, -1)
                : new Stretch(carrier.span(), a, b, 1);
    }

    /** The stretches of a gap, in its direction. Where it overhangs its wire it goes on into the next, or slides back. */
    public List<Stretch> gap(Wire wire, double at, double width) {
        double half = Math.min(0.5, width / wire.length() / 2);
        int side = at < 0.5 ? 0 : 1;
        double overhang = half - Math.min(at, 1 - at);
        List<Stretch> beyond = List.of();
        if (overhang > 1e-5 * half) {
            Stretch tip = locate(wire.name(), side);
            int end = 2 * tip.span() + (tip.sign() > 0 ? side : 1 - side);
            if (isFree(spans.get(end / 2).node(end % 2))) {
                throw new ModelException("the gap reaches past the free end of " + wire
                        + ", where no current flows; move it inward or join another wire there");
            }
            beyond = onward(end, overhang * wire.length(), side == 1 ? 1 : -1);
        }
        double centre = beyond.isEmpty() ? Math.max(half, Math.min(1 - half, at)) : at;
        List<Stretch> result = stretches(wire.name(), centre - half, centre + half);
        for (Stretch stretch : beyond) {
            result.add(side == 0 ? 0 : result.size(), stretch);
        }
        return result;
    }

    /** What lies past a span's end for this length; nothing when the way forks or stops. */
    private List<Stretch> onward(int firstEnd, double length, int sign) {
        List<Stretch> result = new ArrayList<>();
        int end = firstEnd;
        for (double left = length; left > 1e-9 * length; ) {
            int node = spans.get(end / 2).node(end % 2);
            if (ends[node].length != 2 || isGrounded(node) || isOnSurface(node)) {
                return List.of();
            }
            int entry = ends[node][0] == end ? ends[node][1] : ends[node][0];
            double whole = spans.get(entry / 2).path().length();
            double part = Math.min(1, left / whole);
            result.add(
                    entry % 2 == 0
                            ? new Stretch(entry / 2, 0, part, sign)
                            : new Stretch(entry / 2, 1 - part, 1, -sign));
            left -= whole;
            end = entry ^ 1;
        }
        return result;
    }
}
