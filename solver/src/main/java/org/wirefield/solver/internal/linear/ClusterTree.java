package org.wirefield.solver.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;

/** Groups of functions, numbered so that halving a range of them again and again gives compact clusters. */
public final class ClusterTree {
    /**
     * The groups from one up to another.
     *
     * @param children its two halves; none for a leaf
     */
    public record Cluster(int from, int to, Box box, List<Cluster> children) {
        /** Its halves, or itself when it is a leaf. */
        List<Cluster> parts() {
            return children.isEmpty() ? List.of(this) : children;
        }
    }

    private final Box[] boxes;
    private final int leafSize;
    private final List<Cluster> leaves = new ArrayList<>();
    private final Cluster root;

    /** @param boxes about each group */
    public ClusterTree(Box[] boxes, int leafSize) {
        this.boxes = boxes;
        this.leafSize = leafSize;
        root = cluster(0, boxes.length);
    }

    /** The groups of one tree, and after them those in these boxes. */
    public ClusterTree(ClusterTree first, Box[] more, int leafSize) {
        boxes = Arrays.copyOf(first.boxes, first.boxes.length + more.length);
        System.arraycopy(more, 0, boxes, first.boxes.length, more.length);
        this.leafSize = leafSize;
        leaves.addAll(first.boxes.length == 0 ? List.of() : first.leaves);
        Cluster second = cluster(first.boxes.length, boxes.length);
        root = first.boxes.length == 0
                ? second
                : new Cluster(0, boxes.length, first.root.box.union(second.box), List.of(first.root, second));
    }

    private Cluster cluster(int from, int to) {
        if (to - from > leafSize) {
            Cluster first = cluster(from, (from + to) / 2);
            Cluster second = cluster((from + to) / 2, to);
            return new Cluster(from, to, first.box.union(second.box), List.of(first, second));
        }
        Box box = from < to ? boxes[from] : Box.about(Vec3.ZERO, 0);
        for (int group = from + 1; group < to; group++) {
            box = box.union(boxes[group]);
        }
        Cluster leaf = new Cluster(from, to, box, List.of());
        leaves.add(leaf);
        return leaf;
    }

    Cluster root() {
        return root;
    }

    /** In the order of their groups. */
    public List<Cluster> leaves() {
        return leaves;
    }

    Box box(int group) {
        return boxes[group];
    }

    /** The groups whose boxes meet this one, rising. */
    List<Integer> meeting(Box box) {
        List<Integer> found = new ArrayList<>();
        addMeeting(root, box, found);
        return found;
    }

    private void addMeeting(Cluster cluster, Box box, List<Integer> found) {
        if (!cluster.box.meets(box)) {
            return;
        }
        for (Cluster child : cluster.children) {
            addMeeting(child, box, found);
        }
        for (int group = cluster.from; group < cluster.to && cluster.children.isEmpty(); group++) {
            if (boxes[group].meets(box)) {
                found.add(group);
            }
        }
    }
}
