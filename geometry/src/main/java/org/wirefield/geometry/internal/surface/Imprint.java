package org.wirefield.geometry.internal.surface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Warnings;

/** Cuts faces along the edges that lie on them, or along the shadows of edges and wires that run close above them. */
final class Imprint {
    /** Of one face by one curve. */
    private static final int MOST_CUTS = 200;

    private static final int SAMPLES = 8;

    /** A curve in space from 0 to 1, which turns little. */
    record Trace(DoubleFunction<Vec3> curve, Box box) {
        static Trace of(DoubleFunction<Vec3> curve) {
            Vec3 first = curve.apply(0);
            Vec3 last = curve.apply(1);
            return new Trace(
                    curve, Box.about(first, last, 2 * curve.apply(0.5).distance(Patch.between(first, last, 0.5))));
        }

        static Trace ofSide(Patch patch, int side) {
            return of(t -> patch.onSide(side, t));
        }

        Vec3 at(double t) {
            return curve.apply(t);
        }

        Vec3 direction(double t) {
            return at(Math.min(1, t + 0.01)).minus(at(Math.max(0, t - 0.01))).unit();
        }

        double nearest(Vec3 p) {
            double t = 0.5;
            for (int step = 0; step < 4; step++) {
                Vec3 slope = at(Math.min(1, t + 0.01)).minus(at(Math.max(0, t - 0.01)));
                double run = Math.min(1, t + 0.01) - Math.max(0, t - 0.01);
                t = Math.max(0, Math.min(1, t + run * p.minus(at(t)).dot(slope) / slope.dot(slope)));
            }
            return t;
        }
    }

    private final List<Trace> traces;
    private final BoxTree tree;
    private final double tolerance;

    Imprint(List<Trace> traces, double tolerance) {
        this.traces = traces;
        this.tolerance = tolerance;
        Box[] boxes = new Box[traces.size()];
        for (int i = 0; i < boxes.length; i++) {
            boxes[i] = traces.get(i).box;
        }
        tree = new BoxTree(boxes);
    }

    /** @param reach how high above a patch a trace may run and still cut it */
    List<Face> on(List<Face> faces, Function<Patch, Double> reach) {
        List<Face> result = new ArrayList<>();
        for (Face face : faces) {
            List<Face> parts = List.of(face);
            for (int t : tree.meeting(face.patch().box().grown(reach.apply(face.patch())))) {
                parts = repeatedly(parts, part -> cut(part, traces.get(t), reach.apply(part.patch())));
            }
            result.addAll(parts);
        }
        return result;
    }

    /** Cuts faces, and their parts, until a knife gives no more parts. */
    static List<Face> repeatedly(List<Face> faces, Function<Face, List<Face>> knife) {
        List<Face> done = new ArrayList<>();
        Deque<Face> open = new ArrayDeque<>(faces);
        for (int cuts = 0; !open.isEmpty(); ) {
            Face face = open.remove();
            List<Face> parts = knife.apply(face);
            if (parts.isEmpty()) {
                done.add(face);
            } else if (++cuts > MOST_CUTS * faces.size()) {
                throw new ModelException(
                        face.surface().origin(),
                        face.surface() + " cannot be meshed where other metal meets it near "
                                + Warnings.place(face.patch().point(0.5, 0.5))
                                + "; divide it along that line yourself");
            }
            open.addAll(parts);
        }
        return done;
    }

    private List<Face> cut(Face face, Trace trace, double reach) {
        Patch patch = face.patch();
        if (!patch.box().grown(reach).meets(trace.box)) {
            return List.of();
        }
        Projection projection = new Projection(patch);
        for (double[] over : Cut.stretches(places(patch, trace), t -> isOver(patch, projection, trace.at(t), reach))) {
            DoubleFunction<Patch.Foot> shadow = t -> projection.nearest(trace.at(over[0] + t * (over[1] - over[0])));
            Patch.Foot first = shadow.apply(0);
            Patch.Foot last = shadow.apply(1);
            double height = Math.max(shadow.apply(0.5).distance(), Math.max(first.distance(), last.distance()));
            // A shadow is blurred by its height, so it needs no cut that near a side.
            double slack = Math.max(tolerance, height / 2);
            if (patch.point(first.u(), first.v()).distance(patch.point(last.u(), last.v())) > 4 * slack) {
                List<Face> parts = Cut.along(face, shadow, slack, tolerance / 4);
                if (!parts.isEmpty()) {
                    return parts;
                }
            }
        }
        return List.of();
    }

    /** Evenly along a trace, and where it passes a patch that may be far smaller. */
    private static List<Double> places(Patch patch, Trace trace) {
        TreeSet<Double> places = new TreeSet<>();
        for (int i = 0; i <= SAMPLES; i++) {
            places.add((double) i / SAMPLES);
            places.add(trace.nearest(patch.point(Math.floorDiv(i, 3) / 2.0, i % 3 / 2.0)));
        }
        return List.copyOf(places);
    }

    private boolean isOver(Patch patch, Projection projection, Vec3 p, double reach) {
        Patch.Foot foot = projection.nearest(p);
        if (foot.distance() > reach) {
            return false;
        }
        boolean inside = foot.u() % 1 != 0 && foot.v() % 1 != 0;
        Vec3 offset = p.minus(patch.point(foot.u(), foot.v()));
        return inside || offset.cross(patch.normal(foot.u(), foot.v())).length() < tolerance / 100;
    }
}
