package org.wirefield.formats.internal.eznec;

import java.util.List;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;

/** Reads the ground: its type from the header, and its soils from the records. */
final class Grounds {
    private Grounds() {}

    static Ground read(Frame frame, List<Wire> wires, Remarks remarks) {
        Fields header = frame.header();
        char type = header.choice(54, "FPR", "the ground");
        if (type != 'R') {
            return type == 'F' ? Ground.NONE : Ground.PERFECT;
        }
        List<Fields> media = frame.rows(Frame.Table.MEDIA);
        if (media.isEmpty()) {
            throw header.damaged(2, "the real ground has no medium");
        }
        Ground ground = real(header, soil(media.get(0)), remarks);
        if (media.size() > 1) {
            ground = ground.withCliff(cliff(header, media.get(1), remarks));
        }
        if (media.size() > 2) {
            remarks.add(
                    Warning.Kind.INPUT_IGNORED,
                    "the ground has " + media.size()
                            + " media, and patterns see only the first two; check those at low angles");
        }
        // EZNEC exports a model with buried wires as GE -1: only a wire then leads into the soil.
        return withScreen(ground, header, remarks).withConnection(!anyBuried(wires));
    }

    private static Ground real(Fields header, Soil soil, Remarks remarks) {
        char model = header.choice(123, "HMF ", "the type of the real ground");
        if (model == 'M') {
            return Ground.mininec(soil);
        }
        if (model == 'F') {
            remarks.add(
                    Warning.Kind.FORMAT_RULE,
                    "the file's fast ground is taken as reflection coefficients, where EZNEC 4 and later are said to take"
                            + " the high-accuracy one; for that, convert the file and choose the sommerfeld model");
            return Ground.reflection(soil);
        }
        if (model == ' ') {
            remarks.unverified("the real ground has no type, and is taken as the Sommerfeld ground");
        } else if (header.letter(162) == 'X') {
            remarks.unverified("the extended-accuracy ground is taken as the Sommerfeld ground");
        }
        return Ground.sommerfeld(soil);
    }

    private static Soil soil(Fields medium) {
        try {
            return new Soil(medium.number(4, "its permittivity"), medium.number(0, "its conductivity"));
        } catch (ModelException e) {
            throw medium.placed(e);
        }
    }

    private static Ground.Cliff cliff(Fields header, Fields medium, Remarks remarks) {
        boolean circular = header.choice(4, "RX", "the boundary between the media") == 'R';
        if (!circular) {
            remarks.unverified("the second medium is taken to begin at a straight boundary across the x axis");
        }
        return new Ground.Cliff(
                soil(medium), medium.number(8, "its start"), 0 - medium.number(12, "its height"), circular);
    }

    /** The file gives the radials no length but that of the first medium. */
    private static Ground withScreen(Ground ground, Fields header, Remarks remarks) {
        int radials = header.int16(55);
        if (radials == 0) {
            return ground;
        }
        Ground.Cliff edge = ground.cliff().orElse(null);
        if (edge == null || !edge.circular()) {
            remarks.add(
                    Warning.Kind.INPUT_IGNORED,
                    "the ground's radials are left out, since no circular boundary gives their length; model them as wires");
            return ground;
        }
        remarks.unverified("the ground's radials are taken as NEC's screen, out to the second medium");
        Fields screen = header.part(55, 6, "the ground's radials");
        try {
            return ground.withScreen(
                    new Ground.RadialScreen(radials, edge.distance(), screen.number(2, "their diameter") / 2));
        } catch (ModelException e) {
            throw screen.placed(e);
        }
    }

    private static boolean anyBuried(List<Wire> wires) {
        for (Wire wire : wires) {
            if (Math.min(wire.curve().point(0).z(), wire.curve().point(1).z()) < -Wires.reach(wire)) {
                return true;
            }
        }
        return false;
    }
}
