package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Vec3;

/** The places where charge changes fast, each with the size of element that it asks for. */
final class Features {

    /** @param size in metres, at the default tolerance */
    record Feature(Vec3 position, double size) {}

    private final Skeleton skeleton;
    private final List<Feature> all = new ArrayList<>();
    private final BoxTree tree;
    private final Grading grading;

    Features(Skeleton skeleton, List<List<Stretch>> gaps, Grading grading) {
        this.grading = grading;
        this.skeleton = skeleton;
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            double size = sizeAt(node);
            if (size < Double.POSITIVE_INFINITY) {
                Vec3 p = skeleton.position(node);
                boolean aloft = skeleton.floor() != Floor.NONE && p.z() != 0;
                all.add(new Feature(p, aloft ? grading.aboveGround(size, Math.abs(p.z())) : size));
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
                    skeleton.span(first.span()).path().point(first.sign() > 0 ? first.from() : first.to()),
                    grading.atGapEdge(width)));
            all.add(new Feature(
                    skeleton.span(last.span()).path().point(last.sign() > 0 ? last.to() : last.from()),
                    grading.atGapEdge(width)));
        }
        Box[] boxes = new Box[all.size()];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = Box.about(all.get(i).position, 0);
        }
        tree = new BoxTree(boxes);
    }

    /** The features that bear on a span: those in reach, and wires that pass close by at an angle. */
    List<Feature> near(int index) {
        Span span = skeleton.span(index);
        Path path = span.path();
        Box box = path.box(grading.reach(path.length()));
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
            double size = grading.atCrossing(Math.max(near.distance(), path.largestRadius()), sine, path.length());
            if (size < Double.POSITIVE_INFINITY) {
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
            return grading.atFreeEnd(
                    armLength(ends[0]), skeleton.wavenumber(ends[0] / 2), skeleton.isBuried(ends[0] / 2));
        }
        return Math.min(
                skeleton.isCorner(node) || skeleton.entersSoil(node) || skeleton.isOnSurface(node)
                        ? grading.atCorner(longest, thinnest)
                        : Double.POSITIVE_INFINITY,
                grading.atStep(longest, thinnest, thickest));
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
            if (ends.length != 2 || length * skeleton.wavenumber(tip / 2) > Math.PI) {
                return skeleton.isFree(node) ? length : 2 * length;
            }
            end = ends[0] == (end ^ 1) ? ends[1] : ends[0];
        }
    }
}
