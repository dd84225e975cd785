package org.wirefield.geometry.internal;

import java.util.Arrays;
import org.wirefield.geometry.Vec3;

/** A spatial index: a balanced tree of bounding boxes. A box is {min x, y, z, max x, y, z}. */
public final class BoxTree {
    private static final int LEAF = 8;

    private final double[][] boxes;
    private final int[] order;
    private final double[][] bounds;

    public BoxTree(double[][] boxes) {
        this.boxes = boxes;
        order = new int[boxes.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        bounds = new double[4 * (boxes.length / (LEAF / 2) + 1)][];
        build(1, 0, order.length);
    }

    /** The box about two points, grown by a margin. */
    public static double[] box(Vec3 a, Vec3 b, double margin) {
        return new double[] {
            Math.min(a.x(), b.x()) - margin,
            Math.min(a.y(), b.y()) - margin,
            Math.min(a.z(), b.z()) - margin,
            Math.max(a.x(), b.x()) + margin,
            Math.max(a.y(), b.y()) + margin,
            Math.max(a.z(), b.z()) + margin
        };
    }

    public static double diameter(double[] box) {
        return new Vec3(box[3] - box[0], box[4] - box[1], box[5] - box[2]).length();
    }

    /** Grows the first box to hold the second. */
    public static void include(double[] box, double[] other) {
        for (int c = 0; c < 3; c++) {
            box[c] = Math.min(box[c], other[c]);
            box[c + 3] = Math.max(box[c + 3], other[c + 3]);
        }
    }

    /** The boxes in an order in which halving a range of indices, again and again, gives compact groups. */
    int[] order() {
        return order;
    }

    /** The indices of the boxes that meet this one, rising. */
    public int[] meeting(double[] box) {
        Found found = new Found();
        search(1, 0, order.length, box, found);
        int[] result = Arrays.copyOf(found.items, found.count);
        Arrays.sort(result);
        return result;
    }

    private static final class Found {
        int[] items = new int[16];
        int count;
    }

    private void build(int node, int from, int to) {
        double far = Double.POSITIVE_INFINITY;
        double[] all = {far, far, far, -far, -far, -far};
        double[] centres = all.clone();
        for (int i = from; i < to; i++) {
            double[] box = boxes[order[i]];
            include(all, box);
            for (int c = 0; c < 3; c++) {
                centres[c] = Math.min(centres[c], box[c] + box[c + 3]);
                centres[c + 3] = Math.max(centres[c + 3], box[c] + box[c + 3]);
            }
        }
        bounds[node] = all;
        if (to - from > LEAF) {
            int axis = 0;
            for (int c = 1; c < 3; c++) {
                if (centres[c + 3] - centres[c] > centres[axis + 3] - centres[axis]) {
                    axis = c;
                }
            }
            sort(from, to, axis, centres[axis], centres[axis + 3] - centres[axis]);
            build(2 * node, from, (from + to) / 2);
            build(2 * node + 1, (from + to) / 2, to);
        }
    }

    /** Packs the rank along the axis above the index, so that a sort of primitives does it. */
    private void sort(int from, int to, int axis, double least, double range) {
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            double[] box = boxes[order[i]];
            keys[i - from] = ((long) ((box[axis] + box[axis + 3] - least) / range * 1e9) << 32) | order[i];
        }
        Arrays.sort(keys);
        for (int i = from; i < to; i++) {
            order[i] = (int) keys[i - from];
        }
    }

    private void search(int node, int from, int to, double[] box, Found found) {
        if (!meet(bounds[node], box)) {
            return;
        }
        if (to - from > LEAF) {
            search(2 * node, from, (from + to) / 2, box, found);
            search(2 * node + 1, (from + to) / 2, to, box, found);
            return;
        }
        for (int i = from; i < to; i++) {
            if (meet(boxes[order[i]], box)) {
                if (found.count == found.items.length) {
                    found.items = Arrays.copyOf(found.items, 2 * found.count);
                }
                found.items[found.count++] = order[i];
            }
        }
    }

    private static boolean meet(double[] a, double[] b) {
        return a[0] <= b[3] && b[0] <= a[3] && a[1] <= b[4] && b[1] <= a[4] && a[2] <= b[5] && b[2] <= a[5];
    }
}
