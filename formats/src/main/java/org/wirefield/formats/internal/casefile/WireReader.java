package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.reading.Metals;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Reads wires and groups of them, with their transforms and copies. */
final class WireReader {
    private int wiresSeen;
    private int groupsSeen;

    private WireReader() {}

    /** By name, in the file's order. */
    static Map<String, Wire> read(List<Entry> entries) {
        Map<String, Wire> byName = new LinkedHashMap<>();
        for (Wire wire : new WireReader().all(entries, List.of())) {
            Wire other = byName.put(wire.name(), wire);
            if (other != null) {
                throw new ModelException(
                        wire.origin(),
                        "the wire on line " + other.origin().line() + " is also named " + Spelling.quote(wire.name())
                                + "; rename one");
            }
        }
        return byName;
    }

    /** {@code groups} are those around the entries, the innermost first. */
    private List<Wire> all(List<Entry> entries, List<Entry> groups) {
        List<Wire> wires = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                wires.addAll(placed(entry.as(Section.WIRE), groups));
                Steps.limited(wires.size(), Steps.MOST_WIRES, "wires");
            } catch (ModelException e) {
                throw e.at(entry.origin());
            }
        }
        return wires;
    }

    private List<Wire> placed(Entry entry, List<Entry> groups) {
        Entry shape = entry.oneOf("line", "polyline", "circle", "arc", "helix", "spiral", "radials", "group");
        List<Entry> owners = new ArrayList<>(groups);
        owners.add(0, entry);
        boolean group = shape.key().equals("group");
        String suffix = group ? "." + entry.text("name", "group" + ++groupsSeen + "-") : ".";
        List<Wire> wires = group ? all(shape.list(), owners) : alike(entry, shape, owners);
        if (entry.has("transform")) {
            Entry steps = entry.get("transform");
            Transform transform = Transform.IDENTITY;
            for (Entry step : steps.item().isList() ? steps.list() : List.of(steps)) {
                transform = transform.then(transform(step.as(Section.TRANSFORM)));
            }
            wires = moved(wires, transform, "");
        }
        return entry.has("copies") ? copied(wires, entry.get("copies").as(Section.COPIES), suffix) : wires;
    }

    private static List<Wire> copied(List<Wire> wires, Entry copies, String suffix) {
        int total = copies.get("total").count(Steps.MOST_WIRES);
        copies.locate(entry -> Steps.limited((double) total * wires.size(), Steps.MOST_WIRES, "wires"));
        if (copies.item().keys().size() == 1) {
            throw copies.error("the copies would lie on each other; add move, rotate, mirror or scale");
        }
        Transform step = transform(copies);
        Transform transform = step;
        List<Wire> all = new ArrayList<>(wires);
        for (int copy = 2; copy <= total && !wires.isEmpty(); copy++) {
            all.addAll(moved(wires, transform, suffix + copy));
            transform = transform.then(step);
        }
        return all;
    }

    private static List<Wire> moved(List<Wire> wires, Transform transform, String suffix) {
        List<Wire> moved = new ArrayList<>();
        for (Wire wire : wires) {
            moved.add(wire.transformed(transform).withName(wire.name() + suffix));
        }
        return moved;
    }

    /** The steps of a map, in the order they are written. */
    private static Transform transform(Entry steps) {
        Transform transform = Transform.IDENTITY;
        for (Entry step : steps.entries()) {
            transform = transform.then(
                    switch (step.key()) {
                        case "move" -> Transform.move(step.point());
                        case "scale" -> Transform.scale(step.positive(Dimension.NUMBER));
                        case "rotate" ->
                            about(
                                    step.as(Section.ROTATE),
                                    Transform.rotate(
                                            step.get("axis").direction(),
                                            step.get("angle").number(Dimension.ANGLE)));
                        case "mirror" ->
                            step.item().isMap()
                                    ? about(
                                            step.as(Section.MIRROR),
                                            Transform.mirror(step.get("normal").direction()))
                                    : Transform.mirror(step.direction());
                        default -> Transform.IDENTITY;
                    });
        }
        return transform;
    }

    private static Transform about(Entry step, Transform transform) {
        Vec3 center = step.point("about");
        return Transform.move(center.times(-1)).then(transform).then(Transform.move(center));
    }

    /** The wire of a curve, or all those of a field of radials. */
    private List<Wire> alike(Entry entry, Entry shape, List<Entry> owners) {
        wiresSeen++;
        String name = entry.has("name") ? entry.get("name").text() : "wire" + wiresSeen;
        if (!shape.key().equals("radials")) {
            return List.of(wire(entry, name, CurveReader.curve(shape), owners));
        }
        List<Wire> wires = new ArrayList<>();
        CurveReader.radials(shape).forEach((suffix, line) -> wires.add(wire(entry, name + suffix, line, owners)));
        return wires;
    }

    private static Wire wire(Entry entry, String name, Curve curve, List<Entry> owners) {
        Entry sized = entry;
        for (Entry owner : owners) {
            if (owner.has("radius") || owner.has("diameter")) {
                sized = owner;
                break;
            }
        }
        double[] radii = CurveReader.radii(sized, false);
        Wire wire = Wire.of(name, curve, radii[0]).withOrigin(entry.origin());
        wire = radii[1] == radii[0] ? wire : wire.withTaper(radii[0], radii[1]);
        Entry material = inherited(owners, "material");
        if (material != null) {
            wire = wire.withMaterial(material(material));
        }
        Entry insulation = inherited(owners, "insulation");
        if (insulation != null) {
            wire = wire.withInsulation(insulation
                    .as(Section.INSULATION)
                    .locate(sleeve -> insulation(sleeve, Math.max(radii[0], radii[1]))));
        }
        Entry joints = inherited(owners, "joints");
        if (joints != null) {
            int intervals = joints.as(Section.JOINTS).get("intervals").count(1_000_000);
            wire = wire.withJoints(
                    new Joints(intervals, joints.number("reach", Dimension.LENGTH, curve.length() / intervals / 1000)));
        }
        return wire;
    }

    private static @Nullable Entry inherited(List<Entry> owners, String key) {
        for (Entry owner : owners) {
            if (owner.has(key)) {
                return owner.get(key);
            }
        }
        return null;
    }

    /** A metal's name, a conductivity, or both constants. */
    static Material material(Entry entry) {
        if (entry.item().isMap()) {
            return new Material(
                    conductivity(entry.as(Section.MATERIAL).get("conductivity")),
                    entry.has("permeability") ? entry.get("permeability").positive(Dimension.NUMBER) : 1);
        }
        String text = entry.text();
        Material metal = Metals.find(text);
        if (metal != null) {
            return metal;
        }
        try {
            return new Material(conductivity(entry), 1);
        } catch (ModelException e) {
            if (e.reason().startsWith("unknown parameter")
                    && (Expression.isName(text.replace('-', '_').replace(' ', '_'))
                            || Spelling.nearest(text, Metals.names()).isPresent())) {
                throw entry.error(
                        "unknown material " + Spelling.quote(text) + "; " + Spelling.remedy(text, Metals.names()));
            }
            throw e;
        }
    }

    /** Tables of metals are in MS/m, so a small bare number has probably lost its unit. */
    private static double conductivity(Entry entry) {
        double value = entry.positive(Dimension.COMPOUND);
        if (value < 100 && entry.quantity().dimension() == Dimension.NUMBER) {
            entry.warn(
                    Warning.Kind.MISSING_UNIT,
                    "a conductivity without a unit is in S/m; add MS/m if that is meant, or S/m to confirm");
        }
        return value;
    }

    private static Insulation insulation(Entry sleeve, double wireRadius) {
        Entry size = sleeve.oneOf("radius", "diameter", "thickness");
        double value = size.positive(Dimension.LENGTH);
        double outer = switch (size.key()) {
            case "radius" -> value;
            case "diameter" -> value / 2;
            default -> wireRadius + value;
        };
        return new Insulation(
                outer,
                sleeve.get("permittivity").number(Dimension.NUMBER),
                sleeve.number("conductivity", Dimension.COMPOUND, 0));
    }
}
