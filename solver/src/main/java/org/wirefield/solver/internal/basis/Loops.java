package org.wirefield.solver.internal.basis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.wirefield.geometry.internal.Skeleton;

/**
 * The independent closed paths of a structure, through the ground too.
 *
 * <p>As the frequency falls, the charge term of the matrix outgrows the current term by 1/(kL)², and its rounding
 * would swamp a loop's inductance. A current that is constant around a loop has no charge at all, so each loop gets
 * that as an unknown of its own, in place of the flow through one span end, where it is cut.
 */
public final class Loops {
    public static final Loops NONE = new Loops();

    /** Each as its spans: s for one that runs with the loop, ~s for one that runs against it. */
    private final List<int[]> paths = new ArrayList<>();

    private final BitSet cutStarts = new BitSet();
    private final BitSet members = new BitSet();

    private Loops() {}

    /** From a breadth-first spanning forest, in which all grounded nodes are roots. */
    public static Loops of(Skeleton skeleton) {
        Loops loops = new Loops();
        int[] depth = new int[skeleton.nodeCount()];
        int[] toParent = new int[skeleton.nodeCount()];
        BitSet inTree = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int node = 0; node < depth.length; node++) {
            if (skeleton.isGrounded(node)) {
                depth[node] = 1;
                open.add(node);
            }
        }
        for (int root = 0; root < depth.length || !open.isEmpty(); ) {
            if (open.isEmpty()) {
                if (depth[root] == 0) {
                    depth[root] = 1;
                    open.add(root);
                }
                root++;
                continue;
            }
            int node = open.remove();
            for (int end : skeleton.ends(node)) {
                int far = skeleton.span(end / 2).node(1 - end % 2);
                if (depth[far] == 0) {
                    depth[far] = depth[node] + 1;
                    toParent[far] = end ^ 1;
                    inTree.set(end / 2);
                    open.add(far);
                }
            }
        }
        for (int s = inTree.nextClearBit(0); s < skeleton.size(); s = inTree.nextClearBit(s + 1)) {
            loops.close(skeleton, s, depth, toParent);
        }
        return loops;
    }

    private void close(Skeleton skeleton, int span, int[] depth, int[] toParent) {
        List<Integer> path = new ArrayList<>(List.of(span));
        int[] tips = {skeleton.span(span).startNode(), skeleton.span(span).endNode()};
        while (tips[0] != tips[1] && depth[tips[0]] + depth[tips[1]] > 2) {
            int side = depth[tips[1]] > depth[tips[0]] ? 1 : 0;
            int end = toParent[tips[side]];
            // Past the span's end the loop climbs toward the root; before its start it comes down.
            path.add((end % 2 == 0) == (side == 1) ? end / 2 : ~(end / 2));
            tips[side] = skeleton.span(end / 2).node(1 - end % 2);
        }
        int[] spans = new int[path.size()];
        for (int i = 0; i < spans.length; i++) {
            spans[i] = path.get(i);
            members.set(Math.max(spans[i], ~spans[i]));
        }
        paths.add(spans);
        cutStarts.set(span);
    }

    public boolean contains(int span) {
        return members.get(span);
    }

    boolean isCut(int end) {
        return end % 2 == 0 && cutStarts.get(end / 2);
    }

    List<int[]> paths() {
        return paths;
    }

    public boolean isEmpty() {
        return paths.isEmpty();
    }
}
