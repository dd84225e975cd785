package org.wirefield.formats.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.Vec3;

/** Finds the points near a place, by sorting them along a direction that no regular structure lies across. */
public final class PointIndex {
    private static final Vec3 SKEW = new Vec3(1, Math.E, Math.PI).unit();

    /** More than meet at any real junction; it keeps a pile of copies from taking quadratic time. */
    private static final int MOST_FOUND = 64;

    private final List<Vec3> points;
    private final int[] order;
    private final double[] keys;

    public PointIndex(List<Vec3> points) {
        this.points = points;
        keys = new double[points.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = points.get(i).dot(SKEW);
        }
        Arrays.sort(keys);
        order = new int[keys.length];
        int[] equals = new int[keys.length];
        for (int i = 0; i < keys.length; i++) {
            int first = firstFrom(points.get(i).dot(SKEW));
            order[first + equals[first]++] = i;
        }
    }

    private int firstFrom(double key) {
        int low = 0;
        for (int high = keys.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (keys[middle] < key) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The indices of the points within that distance. */
    public List<Integer> within(Vec3 place, double distance) {
        return within(place, distance, MOST_FOUND);
    }

    /** The same, for a caller that needs more of them. */
    public List<Integer> within(Vec3 place, double distance, int most) {
        double key = place.dot(SKEW);
        List<Integer> found = new ArrayList<>();
        for (int i = firstFrom(key - distance);
                i < keys.length && keys[i] <= key + distance && found.size() < most;
                i++) {
            if (points.get(order[i]).distance(place) <= distance) {
                found.add(order[i]);
            }
        }
        return found;
    }
}
