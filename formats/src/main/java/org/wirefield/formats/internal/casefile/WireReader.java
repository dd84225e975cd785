package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.reading.Metals;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Reads wires. */
final class WireReader extends ConductorReader<Wire> {
    WireReader() {
        super("wire", Section.WIRE, "line", "polyline", "circle", "arc", "helix", "spiral", "radials", "group");
    }

    @Override
    String nameOf(Wire wire) {
        return wire.name();
    }

    @Override
    Origin originOf(Wire wire) {
        return wire.origin();
    }

    @Override
    Wire moved(Wire wire, Transform transform, String name) {
        return wire.transformed(transform).withName(name);
    }

    /** The wire of a curve, or all those of a field of radials. */
    @Override
    List<Wire> made(Entry entry, String name, Entry shape, List<Entry> owners) {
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
        Entry ends = inherited(owners, "ends");
        if (ends != null && ends.choice("open", "flat").equals("flat")) {
            wire = wire.withFlatEnds();
        }
        Entry joints = inherited(owners, "joints");
        if (joints != null) {
            int intervals = joints.as(Section.JOINTS).get("intervals").count(1_000_000);
            wire = wire.withJoints(
                    new Joints(intervals, joints.number("reach", Dimension.LENGTH, curve.length() / intervals / 1000)));
        }
        return wire;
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
