package org.wirefield.geometry.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;

/**
 * The spans that a turn about an upright axis takes into each other, as it does the radials of a mast. The first span of
 * each orbit stands for the rest. Without such a symmetry every span is an orbit of its own.
 */
public final class Orbits {
    /** With fewer sectors there is little to gain. */
    private static final int FEWEST_SECTORS = 6;

    /** A turned span may miss its twin by this part of its radius, as rounded coordinates make it, and the next of its length. */
    private static final double RADII = 0.1;

    private static final double LENGTHS = 1e-4;

    /** By span. */
    private final int[] orbit;

    /** By orbit. */
    private final int[] first;

    private final int[] sizes;
    private final BitSet repeatedNodes = new BitSet();

    /** @param next the span that each is turned into */
    private Orbits(Skeleton skeleton, int[] next) {
        orbit = new int[next.length];
        Arrays.fill(orbit, -1);
        int[] starts = new int[next.length];
        int[] counts = new int[next.length];
        int count = 0;
        int[] nextNode = new int[skeleton.nodeCount()];
        Arrays.fill(nextNode, -1);
        for (int s = 0; s < next.length; s++) {
            for (int t = s; orbit[t] < 0; t = next[t]) {
                orbit[t] = count;
                counts[count]++;
            }
            if (orbit[s] == count) {
                starts[count++] = s;
            }
            for (int end = 0; end < 2; end++) {
                nextNode[skeleton.span(s).node(end)] = skeleton.span(next[s]).node(end);
            }
        }
        first = Arrays.copyOf(starts, count);
        sizes = Arrays.copyOf(counts, count);
        for (int node = 0; node < nextNode.length; node++) {
            for (int n = nextNode[node]; n > node && !repeatedNodes.get(n); n = nextNode[n]) {
                repeatedNodes.set(n);
            }
        }
    }

    public static Orbits none(Skeleton skeleton) {
        int[] same = new int[skeleton.size()];
        for (int s = 0; s < same.length; s++) {
            same[s] = s;
        }
        return new Orbits(skeleton, same);
    }

    /**
     * The finest symmetry about the node at which most spans meet.
     *
     * @param alike whether two different spans are the same in all but their wires' shape, metal and insulation
     */
    public static Orbits of(Skeleton skeleton, BiPredicate<Integer, Integer> alike) {
        int hub = 0;
        for (int node = 1; node < skeleton.nodeCount(); node++) {
            hub = skeleton.ends(node).length > skeleton.ends(hub).length ? node : hub;
        }
        int spokes = skeleton.nodeCount() == 0 ? 0 : skeleton.ends(hub).length;
        // Up to two of them lie on the axis.
        for (int sectors = spokes; sectors >= FEWEST_SECTORS; sectors--) {
            int[] next = spokes % sectors <= 2 ? turned(skeleton, skeleton.position(hub), sectors, alike) : null;
            if (next != null) {
                return new Orbits(skeleton, next);
            }
        }
        return none(skeleton);
    }

    private static int @Nullable [] turned(
            Skeleton skeleton, Vec3 centre, int sectors, BiPredicate<Integer, Integer> alike) {
        Turn turn = new Turn(centre, Math.cos(2 * Math.PI / sectors), Math.sin(2 * Math.PI / sectors));
        int[] next = new int[skeleton.size()];
        int[] nextNode = new int[skeleton.nodeCount()];
        Arrays.fill(nextNode, -1);
        BitSet taken = new BitSet();
        for (int s = 0; s < next.length; s++) {
            next[s] = twin(skeleton, s, turn);
            if (next[s] < 0 || taken.get(next[s]) || (next[s] != s && !alike.test(s, next[s]))) {
                return null;
            }
            taken.set(next[s]);
            // Ends that are joined must stay so.
            for (int end = 0; end < 2; end++) {
                int node = skeleton.span(s).node(end);
                int image = skeleton.span(next[s]).node(end);
                if ((nextNode[node] >= 0 && nextNode[node] != image)
                        || skeleton.isGrounded(node) != skeleton.isGrounded(image)) {
                    return null;
                }
                nextNode[node] = image;
            }
        }
        return next;
    }

    private record Turn(Vec3 centre, double cos, double sin) {
        Vec3 of(Vec3 p) {
            double x = p.x() - centre.x();
            double y = p.y() - centre.y();
            return new Vec3(centre.x() + cos * x - sin * y, centre.y() + sin * x + cos * y, p.z());
        }
    }

    /** The span that lies where this one is turned to, in the same direction; -1 if there is none. */
    private static int twin(Skeleton skeleton, int index, Turn turn) {
        Span span = skeleton.span(index);
        Path path = span.path();
        double allowed = Math.min(RADII * path.largestRadius(), LENGTHS * path.length());
        for (int candidate : skeleton.spansMeeting(Box.about(turn.of(path.point(0.5)), 0))) {
            Span other = skeleton.span(candidate);
            boolean same = true;
            for (int i = 0; i <= 3 && same; i++) {
                same = turn.of(path.point(i / 3.0)).distance(other.path().point(i / 3.0)) <= allowed;
            }
            if (same && isSameConductor(span, other)) {
                return candidate;
            }
        }
        return -1;
    }

    private static boolean isSameConductor(Span a, Span b) {
        for (int end = 0; end < 2; end++) {
            double radius = a.wire().radius(a.at(end));
            if (Math.abs(radius - b.wire().radius(b.at(end))) > LENGTHS * radius) {
                return false;
            }
        }
        return a.sleeved() == b.sleeved()
                && a.wire().material().conductivity() == b.wire().material().conductivity()
                && a.wire().material().permeability() == b.wire().material().permeability()
                && a.wire().insulation().equals(b.wire().insulation());
    }

    public boolean isSymmetric() {
        return first.length < orbit.length;
    }

    public int count() {
        return first.length;
    }

    /** The number of a span's orbit. */
    public int of(int span) {
        return orbit[span];
    }

    /** The span that stands for an orbit. */
    public int first(int number) {
        return first[number];
    }

    /** The span that stands for this one. */
    public int representative(int span) {
        return first[orbit[span]];
    }

    public boolean isRepeat(int span) {
        return representative(span) != span;
    }

    /** One of each orbit of the span ends that meet in a node; none if an earlier node stands for this one. */
    public int[] distinctEnds(Skeleton skeleton, int node) {
        int[] ends = skeleton.ends(node);
        if (!isSymmetric()) {
            return ends;
        }
        int[] distinct = new int[ends.length];
        int count = 0;
        BitSet seen = new BitSet();
        for (int i = 0; i < ends.length && !repeatedNodes.get(node); i++) {
            int kind = 2 * orbit[ends[i] / 2] + ends[i] % 2;
            if (!seen.get(kind)) {
                seen.set(kind);
                distinct[count++] = ends[i];
            }
        }
        return Arrays.copyOf(distinct, count);
    }

    /** How many spans the orbit of this one has. */
    public int sizeAt(int span) {
        return sizes[orbit[span]];
    }
}
