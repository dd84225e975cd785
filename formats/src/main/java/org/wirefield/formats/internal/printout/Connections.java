package org.wirefield.formats.internal.printout;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.reading.PointIndex;
import org.wirefield.geometry.Vec3;

/**
 * NEC's record of which segments meet. Each end names the next segment, in the cyclic order of their numbers, that has
 * an end there: negative if the two point against each other, its own number on the ground, and 0 if it is free.
 * On a patch it is the number of that, after a base.
 */
final class Connections {
    /** Ends are joined when they differ by this fraction of a segment's length, summed over x, y and z. */
    private static final double REACH = 1e-3;

    /** More than meet at any real junction; it keeps a pile of copies from taking quadratic time. */
    private static final int MOST_AT_A_JUNCTION = 1024;

    /** For end 2i or 2i + 1 of segment i: the end that it names, itself on the ground, or -1. */
    private final int[] next;

    /** For each end: what it gives on a patch, or 0. */
    private final int[] onPatch;

    Connections(Listing.Geometry geometry, Layout layout) {
        List<Listing.Segment> segments = geometry.segments();
        boolean grounded = geometry.groundFlag() > 0;
        List<Vec3> ends = new ArrayList<>(2 * segments.size());
        for (Listing.Segment segment : segments) {
            ends.add(segment.from());
            ends.add(segment.to());
        }
        PointIndex index = new PointIndex(ends);
        next = new int[ends.size()];
        for (int end = 0; end < next.length; end++) {
            double reach = REACH * segments.get(end / 2).length();
            next[end] = grounded && Math.abs(ends.get(end).z()) <= reach ? end : following(end, ends, index, reach);
        }
        onPatch = new int[next.length];
        int number = layout == Layout.NEC2C ? 100_000 : 10_000;
        for (Listing.Patch patch : geometry.patches()) {
            number++;
            if (patch.end() >= 0) {
                onPatch[patch.end()] = number;
            }
        }
    }

    private static int following(int end, List<Vec3> ends, PointIndex index, double reach) {
        int found = -1;
        int nearest = ends.size();
        for (int other : index.within(ends.get(end), reach, MOST_AT_A_JUNCTION)) {
            Vec3 apart = ends.get(other).minus(ends.get(end));
            int ahead = Math.floorMod(other - end, ends.size());
            if (other / 2 != end / 2
                    && ahead < nearest
                    && Math.abs(apart.x()) + Math.abs(apart.y()) + Math.abs(apart.z()) <= reach) {
                found = other;
                nearest = ahead;
            }
        }
        return found;
    }

    /** The column I- of a segment counted from 0. */
    int before(int segment) {
        return named(2 * segment);
    }

    /** The column I+. */
    int after(int segment) {
        return named(2 * segment + 1);
    }

    private int named(int end) {
        int other = next[end];
        if (other < 0 || onPatch[end] > 0) {
            return onPatch[end];
        }
        return other != end && other % 2 == end % 2 ? -(other / 2 + 1) : other / 2 + 1;
    }

    /** Where three or more segments meet: their numbers, negative for a first end. */
    List<List<Integer>> junctions() {
        List<List<Integer>> junctions = new ArrayList<>();
        for (int first = 0; first < next.length; first++) {
            List<Integer> members = new ArrayList<>();
            int end = first;
            members.add(signed(end));
            while (next[end] > end && members.size() < MOST_AT_A_JUNCTION) {
                end = next[end];
                members.add(signed(end));
            }
            if (members.size() > 2 && next[end] == first) {
                junctions.add(members);
            }
        }
        return junctions;
    }

    private static int signed(int end) {
        return end % 2 == 0 ? -(end / 2 + 1) : end / 2 + 1;
    }
}
