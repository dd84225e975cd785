package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Vec3;

/** The places where charge changes fast, each with the size of element that it asks for. */
final class Features {
    /** The element at a free end, as a part of the quarter wave or of the wire that it ends. */
    private static final double TIP = 2e-3;

    /** @param size in metres, at the default tolerance */
    record Feature(Vec3 position, double size) {}

    private final Skeleton skeleton;
    private final List<Feature> all = new ArrayList<>();
    private final BoxTree tree;
    private final boolean lean;

    Features(Skeleton skeleton, List<List<Stretch>> gaps, boolean lean) {
        this.lean = lean;
        this.skeleton = skeleton;
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            double size = sizeAt(node);
            if (size < Double.POSITIVE_INFINITY) {
                Vec3 p = skeleton.position(node);
                boolean aloft = skeleton.floor() != Floor.NONE && !skeleton.isGrounded(node);
                all.add(new Feature(p, aloft ? Math.min(size, Math.max(4 * p.z(), size / 20)) : size));
            }
        }
        for (List<Stretch> gap : gaps) {
            double width = 0;
            for (Stretch stretch : gap) {
                width += (stretch.to() - stretch.from())
                        * skeleton.span(stretch.span()).path().length();
            }
            Stretch first = gap.get(0);
            Stretch last = gap.get(gap.size() - 1);
            all.add(new Feature(
                    skeleton.span(first.span()).path().point(first.sign() > 0 ? first.from() : first.to()), width / 2));
            all.add(new Feature(
                    skeleton.span(last.span()).path().point(last.sign() > 0 ? last.to() : last.from()), width / 2));
        }
        double[][] boxes = new double[all.size()][];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = BoxTree.box(all.get(i).position, all.get(i).position, 0);
        }
        tree = new BoxTree(boxes);
    }

    /** The features that bear on a span: those in reach, and wires that pass close by at an angle. */
    List<Feature> near(int index) {
        Span span = skeleton.span(index);
        Path path = span.path();
        double[] box = path.box(path.length() / 5);
        List<Feature> result = new ArrayList<>();
        for (int i : tree.meeting(box)) {
            result.add(all.get(i));
        }
        for (int j : skeleton.spansMeeting(box)) {
            Span other = skeleton.span(j);
            if (other.startNode() == span.startNode()
                    || other.startNode() == span.endNode()
                    || other.endNode() == span.startNode()
                    || other.endNode() == span.endNode()) {
                continue;
            }
            Approach near = Approach.of(path, other.path());
            double sine =
                    path.tangent(near.u()).cross(other.path().tangent(near.v())).length();
            double size = 2 * Math.max(near.distance(), path.largestRadius()) / sine;
            if (size < path.length() / 3) {
                result.add(new Feature(path.point(near.u()), size));
            }
        }
        return result;
    }

    private double sizeAt(int node) {
        int[] ends = skeleton.ends(node);
        if (ends.length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double thinnest = Double.POSITIVE_INFINITY;
        double thickest = 0;
        double longest = 0;
        for (int end : ends) {
            Path path = skeleton.span(end / 2).path();
            thinnest = Math.min(thinnest, path.radius(end % 2));
            thickest = Math.max(thickest, path.radius(end % 2));
            longest = Math.max(longest, path.length());
        }
        if (skeleton.isFree(node)) {
            return TIP * Math.min(Math.PI / 2 / skeleton.wavenumber(), armLength(ends[0]) / 2);
        }
        double size = Double.POSITIVE_INFINITY;
        if (skeleton.isCorner(node)) {
            // A corner disturbs the charge within a few radii. One element nearly resolves that on a stubby span.
            size = lean && longest < 30 * thinnest ? longest / 2 : Math.max(4 * TIP * longest, 2 * thinnest);
        }
        // A step is a weaker kind of free end, by the share of the charge that changes across it.
        double step = Math.log(thickest / thinnest);
        return step > 0.02 ? Math.min(size, Math.max(thinnest, 4 * TIP * longest) / Math.min(2, step)) : size;
    }

    /** From a free end to the next fork, as far as it matters; twice that when more metal lies beyond. */
    private double armLength(int tip) {
        double length = 0;
        int end = tip;
        while (true) {
            Span span = skeleton.span(end / 2);
            length += span.path().length();
            int node = span.node(1 - end % 2);
            int[] ends = skeleton.ends(node);
            if (ends.length != 2 || length * skeleton.wavenumber() > Math.PI) {
                return skeleton.isFree(node) ? length : 2 * length;
            }
            end = ends[0] == (end ^ 1) ? ends[1] : ends[0];
        }
    }
}
