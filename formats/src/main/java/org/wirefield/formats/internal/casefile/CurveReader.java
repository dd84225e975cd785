package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;

/** Reads the axis of a wire. */
final class CurveReader {
    private CurveReader() {}

    static Curve curve(Entry shape) {
        try {
            return switch (shape.key()) {
                case "line" ->
                    new Line(
                            shape.as(Section.LINE).get("from").point(),
                            shape.get("to").point());
                case "polyline" -> polyline(shape);
                case "circle" -> arc(shape.as(Section.CIRCLE), 0, 360);
                case "arc" ->
                    arc(
                            shape.as(Section.ARC),
                            shape.number("from", Dimension.ANGLE, 0),
                            shape.get("to").number(Dimension.ANGLE));
                case "helix" -> helix(shape.as(Section.HELIX));
                default -> spiral(shape.as(Section.SPIRAL));
            };
        } catch (ModelException e) {
            throw e.at(shape.origin());
        }
    }

    /** Each line of a field of radials, by what it adds to the entry's name. */
    static Map<String, Curve> radials(Entry shape) {
        int count = shape.as(Section.RADIALS).get("count").count(Steps.MOST_WIRES);
        double length = shape.get("length").positive(Dimension.LENGTH);
        double depth = shape.get("depth").number(Dimension.LENGTH);
        double azimuth = shape.number("azimuth", Dimension.ANGLE, 0);
        Vec3 hub = shape.point("center").minus(Vec3.Z.times(depth));
        Map<String, Curve> lines = new LinkedHashMap<>();
        for (int i = 0; i < count; i++) {
            Complex out = Complex.polar(length, azimuth + 360.0 * i / count);
            lines.put(i == 0 ? "" : "." + (i + 1), new Line(hub, hub.plus(new Vec3(out.re(), out.im(), 0))));
        }
        if (shape.flag("lead", false)) {
            if (depth == 0) {
                throw shape.get("lead").error("at a depth of 0 the lead has no length; remove it, or give a depth");
            }
            lines.put(".lead", new Line(hub, shape.point("center")));
        }
        return lines;
    }

    /** The radii at the start and at the end, from a radius or a diameter that may be a pair. */
    static double[] radii(Entry owner, boolean zeroAllowed) {
        Entry size = owner.oneOf("radius", "diameter");
        return pair(size, size.key().equals("radius") ? 1 : 0.5, zeroAllowed);
    }

    private static double[] pair(Entry size, double factor, boolean zeroAllowed) {
        if (size.item().isScalar()) {
            double both = factor * size.positive(Dimension.LENGTH);
            return new double[] {both, both};
        }
        List<Entry> ends = size.tuple(2, "one value or [start, end]");
        double[] pair = new double[2];
        for (int i = 0; i < 2; i++) {
            pair[i] = factor
                    * (zeroAllowed
                            ? ends.get(i).number(Dimension.LENGTH)
                            : ends.get(i).positive(Dimension.LENGTH));
        }
        return pair;
    }

    private static Curve polyline(Entry shape) {
        boolean map = shape.item().isMap();
        List<Vec3> points = new ArrayList<>();
        for (Entry point : (map ? shape.as(Section.POLYLINE).get("points") : shape).list()) {
            points.add(point.point());
        }
        if (map
                && shape.flag("closed", false)
                && points.size() > 1
                && points.get(0).distance(points.get(points.size() - 1)) > 0) {
            points.add(points.get(0));
        }
        return new Polyline(points);
    }

    private static Curve arc(Entry shape, double from, double to) {
        Entry size = shape.oneOf("radius", "diameter");
        double radius = size.positive(Dimension.LENGTH) * (size.key().equals("radius") ? 1 : 0.5);
        Vec3 normal = axis(shape, "normal");
        Vec3 start = Transform.rotate(normal, from).apply(start(shape, normal));
        double sweep = Math.abs(Math.abs(to - from) - 360) < 1e-9 ? 360 : Math.abs(to - from);
        return new Arc(shape.point("center"), radius, to < from ? normal.times(-1) : normal, start, sweep);
    }

    private static Curve helix(Entry shape) {
        double turns = shape.get("turns").positive(Dimension.NUMBER);
        Entry rise = shape.oneOf("pitch", "height");
        double height = rise.number(Dimension.LENGTH) * (rise.key().equals("pitch") ? turns : 1);
        double[] first = radii(shape, true);
        double[] second = shape.has("secondRadius") ? pair(shape.get("secondRadius"), 1, true) : first;
        return new Helix(
                frame(shape, "base", "axis"),
                new Helix.Radii(first[0], second[0], first[1], second[1]),
                height,
                turns,
                shape.flag("logarithmic", false));
    }

    private static Curve spiral(Entry shape) {
        double[] radii = radii(shape, true);
        if (radii[0] == radii[1]) {
            throw shape.error("the spiral's radius does not change; give it as [start, end]");
        }
        return new Helix(
                frame(shape, "center", "normal"),
                Helix.Radii.of(radii[0], radii[1]),
                0,
                shape.get("turns").positive(Dimension.NUMBER),
                shape.flag("logarithmic", false));
    }

    private static Helix.Frame frame(Entry shape, String baseKey, String axisKey) {
        Vec3 axis = axis(shape, axisKey);
        Vec3 first = start(shape, axis);
        boolean left =
                shape.has("hand") && shape.get("hand").choice("right", "left").equals("left");
        return new Helix.Frame(shape.point(baseKey), first, axis.cross(first).times(left ? -1 : 1), axis);
    }

    static Vec3 axis(Entry shape, String key) {
        return shape.has(key) ? shape.get(key).direction().unit() : Vec3.Z;
    }

    /** The unit vector across the axis toward the first point. */
    private static Vec3 start(Entry shape, Vec3 axis) {
        if (!shape.has("start")) {
            return Arc.circle(Vec3.ZERO, 1, axis).start();
        }
        Vec3 start = shape.get("start").direction();
        if (start.unit().cross(axis).length() < 1e-9) {
            throw shape.get("start").error("'start' lies along the axis; give a direction across it");
        }
        return new Arc(Vec3.ZERO, 1, axis, start, 360).start();
    }
}
