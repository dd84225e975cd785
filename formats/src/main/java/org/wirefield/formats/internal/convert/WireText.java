package org.wirefield.formats.internal.convert;

import java.util.List;
import java.util.stream.Collectors;
import org.wirefield.formats.internal.reading.Metals;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Wire;

/** Wires as a case file has them. */
final class WireText {
    private WireText() {}

    static String of(List<Wire> wires) {
        return Yaml.block(wires, WireText::wire);
    }

    private static String wire(Wire wire) {
        String radius = Yaml.number(wire.radius(0));
        String tip = Yaml.number(wire.radius(1));
        Curve curve = wire.curve();
        return Yaml.map(
                "name", Yaml.text(wire.name()),
                "line",
                        curve instanceof Line line
                                ? Yaml.map("from", Yaml.point(line.from()), "to", Yaml.point(line.to()))
                                : "",
                "polyline",
                        curve instanceof Polyline chain
                                ? chain.points().stream().map(Yaml::point).collect(Collectors.joining(", ", "[", "]"))
                                : "",
                "circle", curve instanceof Arc arc && arc.degrees() == 360 ? arc(arc) : "",
                "arc", curve instanceof Arc arc && arc.degrees() < 360 ? arc(arc) : "",
                "helix", curve instanceof Helix helix ? helix(helix) : "",
                "radius", radius.equals(tip) ? radius : "[" + radius + ", " + tip + "]",
                "material", wire.material().equals(Material.PERFECT) ? "" : material(wire.material()),
                "insulation", wire.insulation().map(WireText::insulation).orElse(""),
                "ends", wire.hasFlatEnds() ? "flat" : "",
                "joints", wire.joints().map(joints -> joints(joints, wire)).orElse(""));
    }

    static String arc(Arc arc) {
        return Yaml.map(
                "center",
                Yaml.point(arc.center()),
                "radius",
                Yaml.number(arc.radius()),
                "normal",
                Yaml.point(arc.normal()),
                "start",
                Yaml.point(arc.start()),
                "to",
                arc.degrees() == 360 ? "" : Yaml.number(arc.degrees()));
    }

    private static String helix(Helix helix) {
        Helix.Frame frame = helix.frame();
        Helix.Radii radii = helix.radii();
        String first = pair(radii.startFirst(), radii.endFirst());
        String second = pair(radii.startSecond(), radii.endSecond());
        return Yaml.map(
                "base",
                Yaml.point(frame.base()),
                "axis",
                Yaml.point(frame.axis()),
                "start",
                Yaml.point(frame.first()),
                "radius",
                first,
                "secondRadius",
                first.equals(second) ? "" : second,
                "turns",
                Yaml.number(helix.turns()),
                "height",
                Yaml.number(helix.height()),
                "hand",
                frame.first().cross(frame.second()).dot(frame.axis()) > 0 ? "right" : "left",
                "logarithmic",
                helix.isLogarithmic() ? "true" : "");
    }

    private static String pair(double start, double end) {
        return start == end ? Yaml.number(start) : "[" + Yaml.number(start) + ", " + Yaml.number(end) + "]";
    }

    static String material(Material material) {
        for (String name : Metals.names()) {
            if (material.equals(Metals.find(name))) {
                return name;
            }
        }
        String conductivity = Yaml.number(material.conductivity());
        return material.permeability() == 1
                ? conductivity + " S/m"
                : Yaml.map("conductivity", conductivity, "permeability", Yaml.number(material.permeability()));
    }

    private static String insulation(Insulation sleeve) {
        return Yaml.map(
                "radius",
                Yaml.number(sleeve.radius()),
                "permittivity",
                Yaml.number(sleeve.permittivity()),
                "conductivity",
                sleeve.conductivity() == 0 ? "" : Yaml.number(sleeve.conductivity()));
    }

    private static String joints(Joints joints, Wire wire) {
        double usual = wire.length() / joints.intervals() / 1000;
        return Yaml.map(
                "intervals",
                Integer.toString(joints.intervals()),
                "reach",
                Math.abs(joints.reach() - usual) < 1e-9 * usual ? "" : Yaml.number(joints.reach()));
    }
}
