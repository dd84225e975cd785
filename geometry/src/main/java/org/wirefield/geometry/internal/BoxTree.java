package org.wirefield.geometry.internal;

import java.util.Arrays;

/** A spatial index: a balanced tree of bounding boxes, each level halved along its longest axis. */
public final class BoxTree {
    private static final int LEAF = 8;

    private final Box[] boxes;
    private final int[] order;
    private final Box[] bounds;

    public BoxTree(Box[] boxes) {
        this.boxes = boxes;
        order = new int[boxes.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        bounds = new Box[4 * (boxes.length / (LEAF / 2) + 1)];
        if (boxes.length > 0) {
            build(1, 0, order.length);
        }
    }

    /** The boxes in an order in which halving a range of indices, again and again, gives compact groups. */
    public int[] order() {
        return order;
    }

    /** The indices of the boxes that meet this one, rising. */
    public int[] meeting(Box box) {
        Found found = new Found();
        if (boxes.length > 0) {
            search(1, 0, order.length, box, found);
        }
        int[] result = Arrays.copyOf(found.items, found.count);
        Arrays.sort(result);
        return result;
    }

    private static final class Found {
        int[] items = new int[16];
        int count;
    }

    private void build(int node, int from, int to) {
        if (to - from <= LEAF) {
            bounds[node] = boxes[order[from]];
            for (int i = from + 1; i < to; i++) {
                bounds[node] = bounds[node].union(boxes[order[i]]);
            }
            return;
        }
        sortAlongWidestAxis(from, to);
        build(2 * node, from, (from + to) / 2);
        build(2 * node + 1, (from + to) / 2, to);
        bounds[node] = bounds[2 * node].union(bounds[2 * node + 1]);
    }

    private void sortAlongWidestAxis(int from, int to) {
        int axis = 0;
        double least = 0;
        double range = -1;
        for (int c = 0; c < 3; c++) {
            double low = Double.POSITIVE_INFINITY;
            double high = -low;
            for (int i = from; i < to; i++) {
                double middle = boxes[order[i]].middle(c);
                low = Math.min(low, middle);
                high = Math.max(high, middle);
            }
            if (high - low > range) {
                axis = c;
                least = low;
                range = high - low;
            }
        }
        // The rank along the axis is packed above the index, so that a sort of primitives does it.
        long[] keys = new long[to - from];
        for (int i = from; i < to; i++) {
            keys[i - from] = ((long) ((boxes[order[i]].middle(axis) - least) / range * 1e9) << 32) | order[i];
        }
        Arrays.sort(keys);
        for (int i = from; i < to; i++) {
            order[i] = (int) keys[i - from];
        }
    }

    private void search(int node, int from, int to, Box box, Found found) {
        if (!bounds[node].meets(box)) {
            return;
        }
        if (to - from > LEAF) {
            search(2 * node, from, (from + to) / 2, box, found);
            search(2 * node + 1, (from + to) / 2, to, box, found);
            return;
        }
        for (int i = from; i < to; i++) {
            if (boxes[order[i]].meets(box)) {
                if (found.count == found.items.length) {
                    found.items = Arrays.copyOf(found.items, 2 * found.count);
                }
                found.items[found.count++] = order[i];
            }
        }
    }
}
