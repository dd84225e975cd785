package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Source;

/** Reads the cards EX, TL, NT and CP, which leave the wires' own matrix as it is. */
final class DriveCards {
    private DriveCards() {}

    /** Whether an EX card is a source in a wire. */
    static boolean isPort(Card card) {
        int type = card.whole(0);
        return type == 0 || type >= 5;
    }

    static List<Port> ports(Structure structure, List<Card> cards, double reference) {
        Map<Gap, Port> ports = new LinkedHashMap<>();
        Set<String> names = new HashSet<>();
        for (Card card : cards) {
            int type = card.whole(0);
            Gap gap = gap(structure, card);
            Port earlier = ports.get(gap);
            if (earlier != null) {
                card.warn(
                        Warning.Kind.INPUT_IGNORED,
                        "the source on line " + earlier.origin().line()
                                + " is on the same segment, and this one replaces it; remove one");
            }
            if (card.hasExtra(3) && card.real(3) == 2 && !card.reading().stated()) {
                card.warn(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        "the 2 in field 4 names a segment's end in NEC-5, and nothing in NEC-2; the source is put at the segment's middle, unless --dialect nec5 is given");
            }
            String name = earlier != null ? earlier.name() : name(card, 1);
            name = names.add(name) || earlier != null
                    ? name
                    : name + "-line" + card.origin().line();
            Port port = Port.of(name, gap).withOrigin(card.origin()).withReferenceImpedance(reference);
            Complex drive = card.complex(4);
            if (drive.abs() < 1e-20) {
                card.warn(
                        Warning.Kind.FORMAT_RULE,
                        "a source of 0 is taken as 1, as in NEC-2; give a tiny value such as 1e-10 to switch it off");
                drive = Complex.ONE;
            }
            ports.put(gap, type == 6 ? port.withCurrent(drive) : port.withVoltage(drive));
        }
        return List.copyOf(ports.values());
    }

    private static String name(Card card, int field) {
        String place = card.isPercentage(field + 1)
                ? "at" + Decimal.significant(100 * card.fraction(field + 1), 6)
                : "seg" + Math.abs(card.whole(field + 1))
                        + (Structure.namesEnd(card) && Structure.namesStart(card, field) ? "-start" : "");
        return card.whole(field) == 0 ? place : "tag" + card.whole(field) + "-" + place;
    }

    /** The places that CP cards name. */
    static List<Port> coupled(Structure structure, List<Card> cards) {
        Map<Gap, Port> ports = new LinkedHashMap<>();
        for (Card card : cards) {
            for (int field = 0; field < 4; field += 2) {
                if (card.isPercentage(field + 1) || card.whole(field + 1) != 0) {
                    Gap gap = structure.gap(card, field);
                    ports.putIfAbsent(gap, Port.of(name(card, field), gap).withOrigin(card.origin()));
                }
            }
        }
        if (ports.size() == 1) {
            cards.get(0)
                    .warn(Warning.Kind.INPUT_IGNORED, "coupling needs two segments, so none is computed; name another");
        }
        return ports.size() < 2 ? List.of() : List.copyOf(ports.values());
    }

    /** One source for each run that an EX card of type 1 to 4 makes, θ varying fastest. */
    static List<Source> sources(Card card) {
        int type = card.whole(0);
        if (type == 4) {
            if (card.hasExtra(1) && card.hasExtra(2) && card.real(9) == 0) {
                throw card.error(
                        "type 4 on a segment is NEC-5's current source; write EX 6 for one, or give --dialect nec5");
            }
            if (card.real(9) == 0) {
                throw card.error("the current element has no moment; give it in the last field, in ampere-metres");
            }
            Complex up = Complex.polar(1, card.real(7));
            Complex level = Complex.polar(up.re(), card.real(8));
            return List.of(new Source.Dipole(
                    card.point(4), new Vec3(level.re(), level.im(), up.im()), Complex.real(card.real(9))));
        }
        Steps.limited((double) card.count(1) * card.count(2), Steps.MOST_RUNS, "plane waves");
        // E = P ∓ j·ratio·(k × P) for the right and left hand, where P = θ̂ cos η + φ̂ sin η.
        Complex tilt = Complex.polar(1, card.real(6));
        double minor = type == 1 ? 0 : type == 2 ? card.real(9) : -card.real(9);
        Complex eTheta = new Complex(tilt.re(), -minor * tilt.im() + 0.0);
        Complex ePhi = new Complex(tilt.im(), minor * tilt.re() + 0.0);
        List<Source> waves = new ArrayList<>();
        for (double phi : Steps.of(card.real(5), card.real(8), card.count(2))) {
            for (double theta : Steps.of(card.real(4), card.real(7), card.count(1))) {
                waves.add(new Source.PlaneWave(theta, phi, eTheta, ePhi));
            }
        }
        return waves;
    }

    /** Of a TL card, in metres. */
    static double lineLength(Structure structure, Card card) {
        return card.real(5) > 0 ? card.real(5) : structure.middle(card, 0).distance(structure.middle(card, 2));
    }

    /** The gap of an EX card that is a source in a wire. */
    static Gap gap(Structure structure, Card card) {
        return card.whole(0) == 5 && !card.isPercentage(2) && !Structure.namesEnd(card)
                ? structure.gapAtStart(card, 1)
                : structure.gap(card, 1);
    }

    /** The parts of a TL or NT card. */
    static List<Part> network(Structure structure, Card card) {
        Gap from = structure.gap(card, 0);
        Gap to = structure.gap(card, 2);
        if (card.mnemonic() == Mnemonic.NT) {
            return List.of(
                    new Part.TwoPort(from, to, card.complex(4), card.complex(6), card.complex(6), card.complex(8)));
        }
        if (card.real(4) == 0) {
            throw card.error("the line's impedance is 0; give it in ohms, negative for a crossed line");
        }
        double length = lineLength(structure, card);
        if (card.real(5) < 0) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "a negative length is taken as the straight distance, as in NEC-2; give a positive one");
        }
        List<Part> parts = new ArrayList<>();
        parts.add(new Part.TransmissionLine(
                from, to, Cable.lossless(Math.abs(card.real(4)), 1), length, card.real(4) < 0));
        for (int field = 6; field <= 8; field += 2) {
            if (card.complex(field).absSquared() > 0) {
                parts.add(new Part.Branch(
                        field == 6 ? from : to,
                        Node.COMMON,
                        new Impedance.Fixed(card.complex(field).reciprocal())));
            }
        }
        return parts;
    }
}
