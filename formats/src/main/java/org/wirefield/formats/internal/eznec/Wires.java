package org.wirefield.formats.internal.eznec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.eznec.Frame.Block;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.FreeSpace;

/** Reads the wires, with their metal and insulation. A wire's segments are the intervals of its joints. */
final class Wires {
    /** EZNEC's engines join segment ends that lie within this fraction of a segment's length. */
    private static final double REACH = 1e-3;

    /** As for a deck: each segment's end is a possible joint, and takes memory. */
    private static final int MOST_SEGMENTS = 2_000_000;

    private Wires() {}

    /**
     * @param rows without the placeholder of the virtual segments
     * @param frequency in hertz, at which a loss tangent becomes a conductivity
     */
    static List<Wire> read(Frame frame, List<Fields> rows, double frequency, Remarks remarks) {
        if (rows.isEmpty()) {
            throw frame.header().error(48, "the model has no wires; add one in EZNEC");
        }
        Fields sleeves = frame.blockFor(rows.size(), Block.INSULATION, 12);
        Fields metals = frame.blockFor(rows.size(), Block.WIRE_LOSS, 8);
        Material common = material(frame.header().part(98, 8, "the wire loss"));
        List<Wire> wires = new ArrayList<>();
        int segments = 0;
        for (Fields row : rows) {
            int k = wires.size();
            Material metal = metals == null ? common : material(metals.part(4 + 8 * k, 8, "the loss of " + row.name()));
            if (metal.conductivity() != common.conductivity() || metal.permeability() != common.permeability()) {
                remarks.unverified("each wire takes its own resistivity and permeability, in place of the common ones");
            }
            Wire wire;
            try {
                Steps.limited(k + 1, Steps.MOST_WIRES, "wires");
                segments = Steps.limited(segments + segments(row), MOST_SEGMENTS, "segments");
                wire = bare(row, "w" + (k + 1)).withMaterial(metal);
            } catch (ModelException e) {
                throw row.placed(e);
            }
            Insulation sleeve = sleeves == null
                    ? null
                    : insulation(sleeves.part(4 + 12 * k, 12, "the insulation of " + row.name()), wire, frequency);
            if (sleeve != null) {
                remarks.unverified("insulation is taken as a sleeve of the file's thickness and permittivity"
                        + (sleeve.conductivity() > 0 ? ", with its loss tangent at the middle frequency" : ""));
            }
            wires.add(sleeve == null ? wire : wire.withInsulation(sleeve));
        }
        return wires;
    }

    static int segments(Fields row) {
        int segments = row.int16(30);
        if (segments < 1) {
            throw row.damaged(30, "it has " + segments + " segments");
        }
        return segments;
    }

    static int segments(Wire wire) {
        return wire.joints().orElseThrow().intervals();
    }

    static double segmentLength(Wire wire) {
        return wire.length() / segments(wire);
    }

    static double reach(Wire wire) {
        return REACH * segmentLength(wire);
    }

    private static Wire bare(Fields row, String name) {
        Line line = new Line(point(row, 0), point(row, 12));
        double diameter = row.number(24, "its diameter");
        if (diameter <= 0) {
            throw row.error(24, "its diameter is not positive; correct it in EZNEC");
        }
        int segments = segments(row);
        return Wire.of(name, line, diameter / 2)
                .withOrigin(row.origin())
                .withJoints(new Joints(segments, REACH * line.length() / segments));
    }

    private static Vec3 point(Fields row, int at) {
        return new Vec3(row.number(at, "its x"), row.number(at + 4, "its y"), row.number(at + 8, "its z"));
    }

    private static Material material(Fields loss) {
        double resistivity = loss.notNegative(0, "the resistivity");
        try {
            return resistivity == 0
                    ? Material.PERFECT
                    : new Material(1 / resistivity, loss.number(4, "the permeability"));
        } catch (ModelException e) {
            throw loss.placed(e);
        }
    }

    private static @Nullable Insulation insulation(Fields sleeve, Wire wire, double frequency) {
        double thickness = sleeve.notNegative(4, "its thickness");
        if (thickness == 0) {
            return null;
        }
        double permittivity = sleeve.number(0, "its permittivity");
        // σ = ω ε₀ εr tan δ
        double conductivity = 2
                * Math.PI
                * frequency
                * FreeSpace.PERMITTIVITY
                * permittivity
                * sleeve.notNegative(8, "its loss tangent");
        try {
            return new Insulation(wire.radius(0) + thickness, permittivity, conductivity);
        } catch (ModelException e) {
            throw sleeve.placed(e);
        }
    }
}
