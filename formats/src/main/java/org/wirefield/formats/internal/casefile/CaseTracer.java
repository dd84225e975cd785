package org.wirefield.formats.internal.casefile;

import static org.wirefield.formats.internal.expression.Formula.apply;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Formula;
import org.wirefield.formats.internal.expression.Quantity;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.trace.Motion;
import org.wirefield.formats.internal.trace.Shape;
import org.wirefield.formats.internal.trace.Trace;
import org.wirefield.formats.internal.trace.Vector;
import org.wirefield.formats.internal.trace.Winding;
import org.wirefield.geometry.ModelException;

/** Follows the entries of a case that has been read without fault, with formulas in place of numbers. */
final class CaseTracer {
    private final Trace trace;

    /** That of the top of the file, which is read before its runs. */
    private Motion lift = Motion.NONE;

    CaseTracer(Trace trace) {
        this.trace = trace;
    }

    /** The top of the file or a run, in a scope of {@link TracedParameters}. */
    void read(Entry section) {
        for (Entry entry : section.entries()) {
            if (!entry.key().equals("runs")) {
                values(entry);
            }
        }
        if (section.has("lift")) {
            lift = Motion.move(new Vector(Formula.ZERO, Formula.ZERO, formula(section.get("lift"))));
        }
        try {
            trace.shapes().addAll(moved(wires(section.list("wires"), null), lift));
        } catch (ModelException e) {
            // The file's own wires may be at fault if every run replaces them, and then nothing follows them.
        }
    }

    private void values(Entry entry) {
        if (entry.item().isScalar()) {
            trace.values().add(formula(entry));
            return;
        }
        (entry.item().isMap() ? entry.entries() : entry.list()).forEach(this::values);
        if (entry.has("wire") && entry.has("at")) {
            trace.gaps()
                    .add(new Trace.Place(
                            along(entry.get("at"), true), entry.has("gap") ? along(entry.get("gap"), false) : null));
        }
        if (entry.has("phase")) {
            Formula phase = formula(entry.get("phase"));
            trace.values().addAll(List.of(apply("cos", phase), apply("sin", phase)));
        }
        if (entry.has("from") && entry.has("to")) {
            trace.values().add(formula(entry.get("to")).minus(formula(entry.get("from"))));
        }
    }

    /** Names and other words count as 0. */
    private static Quantity quantity(Entry entry) {
        try {
            return entry.quantity();
        } catch (ModelException e) {
            return Quantity.of(0);
        }
    }

    private static Formula formula(Entry entry) {
        return quantity(entry).asFormula();
    }

    private static Trace.Along along(Entry entry, boolean bareIsFraction) {
        Dimension dimension = quantity(entry).dimension();
        return new Trace.Along(
                formula(entry), dimension == Dimension.PERCENTAGE || (bareIsFraction && dimension == Dimension.NUMBER));
    }

    private List<Shape> wires(List<Entry> entries, @Nullable Entry sizedGroup) {
        List<Shape> all = new ArrayList<>();
        for (Entry entry : entries) {
            Entry sized = sizedGroup == null || entry.has("radius") || entry.has("diameter") ? entry : sizedGroup;
            List<Shape> shapes = entry.has("group")
                    ? wires(entry.list("group"), sized)
                    : entry.has("radials")
                            ? radials(entry.get("radials"), radii(sized))
                            : List.of(wire(entry, radii(sized)));
            if (entry.has("transform")) {
                Entry steps = entry.get("transform");
                for (Entry step : steps.item().isList() ? steps.list() : List.of(steps)) {
                    shapes = moved(shapes, motion(step, 1));
                }
            }
            all.addAll(shapes);
            if (entry.has("copies")) {
                all.addAll(copies(shapes, entry.get("copies")));
            }
        }
        return all;
    }

    private static List<Shape> radials(Entry field, List<Formula> radii) {
        int count = field.get("count").count(Steps.MOST_WIRES);
        Vector center = point(field, "center");
        Vector hub = center.minus(Vector.Z.times(formula(field.get("depth"))));
        Formula azimuth = field.has("azimuth") ? formula(field.get("azimuth")) : Formula.ZERO;
        List<Shape> shapes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            Vector out = Vector.X.rotated(Vector.Z, azimuth.plus(Formula.of(360.0 * i / count)));
            shapes.add(new Shape(List.of(hub, hub.plus(out.times(formula(field.get("length"))))), null, radii));
        }
        if (field.flag("lead", false)) {
            shapes.add(new Shape(List.of(hub, center), null, radii));
        }
        return shapes;
    }

    private static List<Shape> copies(List<Shape> original, Entry copies) {
        // One turn by k times the angle is a far shorter formula than k turns.
        boolean onlyTurns = copies.has("rotate") && copies.item().keys().size() == 2;
        List<Shape> all = new ArrayList<>();
        List<Shape> last = original;
        for (int k = 1; k < copies.get("total").count(Steps.MOST_WIRES); k++) {
            last = onlyTurns ? moved(original, motion(copies, k)) : moved(last, motion(copies, 1));
            all.addAll(last);
        }
        return all;
    }

    private static List<Shape> moved(List<Shape> shapes, Motion motion) {
        return shapes.stream().map(shape -> shape.moved(motion)).toList();
    }

    private static Motion motion(Entry steps, int turns) {
        Motion motion = Motion.NONE;
        for (Entry step : steps.entries()) {
            Vector about = point(step, "about");
            Motion next = switch (step.key()) {
                case "move" -> Motion.move(point(step));
                case "scale" -> Motion.scale(formula(step));
                case "rotate" ->
                    Motion.rotate(
                            direction(step.get("axis")),
                            formula(step.get("angle")).times(turns));
                case "mirror" -> Motion.mirror(direction(step.item().isMap() ? step.get("normal") : step));
                default -> Motion.NONE;
            };
            motion = motion.then(Motion.move(Vector.ZERO.minus(about)))
                    .then(next)
                    .then(Motion.move(about));
        }
        return motion;
    }

    private static Shape wire(Entry entry, List<Formula> radii) {
        Entry curve = entry.oneOf("line", "polyline", "circle", "arc", "helix", "spiral");
        List<Vector> points = new ArrayList<>();
        Winding winding = null;
        if (curve.key().equals("line")) {
            points.addAll(List.of(point(curve, "from"), point(curve, "to")));
        } else if (curve.key().equals("polyline")) {
            (curve.item().isMap() ? curve.list("points") : curve.list()).forEach(point -> points.add(point(point)));
            if (curve.flag("closed", false)) {
                points.add(points.get(0));
            }
        } else {
            winding = winding(curve);
            points.addAll(List.of(winding.point(Formula.ZERO), winding.point(Formula.ONE)));
        }
        return new Shape(points, winding, radii);
    }

    private static Winding winding(Entry curve) {
        boolean helix = curve.key().equals("helix");
        Entry given = curve.find(helix ? "axis" : "normal");
        Vector axis = given == null ? Vector.Z : direction(given);
        Vector toward = curve.has("start")
                ? direction(curve.get("start"))
                : axis.y().equals(Formula.ZERO) && axis.z().equals(Formula.ZERO) ? Vector.Y : Vector.X;
        Vector start = toward.minus(axis.times(toward.dot(axis))).unit();
        Vector base = point(curve, helix ? "base" : "center");
        List<Formula> first = radii(curve);
        if (!curve.has("turns")) {
            Formula from = curve.has("from") ? formula(curve.get("from")) : Formula.ZERO;
            Formula sweep = curve.has("to") ? formula(curve.get("to")).minus(from) : Formula.of(360);
            return Winding.arc(base, start.rotated(axis, from), axis, first.get(0), sweep);
        }
        List<Formula> second = curve.has("secondRadius") ? pair(curve.get("secondRadius"), 1) : first;
        Formula turns = formula(curve.get("turns"));
        Formula rise = helix ? formula(curve.oneOf("pitch", "height")) : Formula.ZERO;
        boolean left = curve.text("hand", "").equalsIgnoreCase("left");
        return new Winding(
                base,
                start,
                axis.cross(start).times(Formula.of(left ? -1 : 1)),
                axis,
                List.of(first.get(0), second.get(0), first.get(1), second.get(1)),
                curve.has("pitch") ? rise.times(turns) : rise,
                turns);
    }

    private static List<Formula> radii(Entry owner) {
        return pair(owner.oneOf("radius", "diameter"), owner.has("radius") ? 1 : 0.5);
    }

    private static List<Formula> pair(Entry size, double factor) {
        List<Entry> ends = size.item().isScalar() ? List.of(size, size) : size.list();
        return ends.stream().map(end -> formula(end).times(factor)).toList();
    }

    private static Vector point(Entry owner, String key) {
        return owner.has(key) ? point(owner.get(key)) : Vector.ZERO;
    }

    private static Vector point(Entry entry) {
        List<Entry> parts = entry.tuple(3, "[x, y, z]");
        return new Vector(formula(parts.get(0)), formula(parts.get(1)), formula(parts.get(2)));
    }

    private static Vector direction(Entry entry) {
        return entry.item().isScalar()
                ? Vector.of(entry.direction())
                : point(entry).unit();
    }
}
