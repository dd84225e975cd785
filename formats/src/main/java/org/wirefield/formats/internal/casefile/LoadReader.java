package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;

/** Reads loads, and the impedances that loads and circuit branches share. */
final class LoadReader {
    private LoadReader() {}

    static Load load(Entry entry, Terminals terminals) {
        Entry kind = entry.as(Section.LOAD)
                .oneOf("impedance", "series", "parallel", "trap", "rational", "perMetre", "material");
        if (!kind.key().equals("perMetre") && !kind.key().equals("material")) {
            entry.forbid(kind.key(), "from", "to");
            if (!(terminals.place(entry) instanceof Gap gap)) {
                Entry name = entry.get("terminal");
                throw name.error("a load sits in a gap, and none is named " + Spelling.quote(name.text()) + "; "
                        + Spelling.remedy(name.text(), terminals.gapNames()));
            }
            return new Load.Lumped(gap, impedance(entry));
        }
        entry.forbid(kind.key(), "surface", "at", "direction", "slot", "gap", "terminal");
        Wire wire = terminals.wire(entry.get("wire"));
        double from = entry.has("from") ? Terminals.fraction(entry.get("from"), wire) : 0;
        double to = entry.has("to") ? Terminals.fraction(entry.get("to"), wire) : 1;
        return kind.key().equals("material")
                ? new Load.Conductor(wire.name(), from, to, WireReader.material(kind))
                : new Load.Distributed(wire.name(), from, to, impedance(kind.as(Section.IMPEDANCE)));
    }

    static Impedance impedance(Entry owner) {
        Entry kind = owner.oneOf("impedance", "series", "parallel", "trap", "rational");
        if (kind.key().equals("impedance")) {
            return new Impedance.Fixed(kind.complex(Dimension.RESISTANCE));
        }
        if (kind.key().equals("rational")) {
            return new Impedance.Rational(
                    coefficients(kind.as(Section.RATIONAL).get("numerator")), coefficients(kind.get("denominator")));
        }
        kind.as(kind.key().equals("trap") ? Section.TRAP : Section.ELEMENTS);
        double l = kind.number("inductance", Dimension.INDUCTANCE, 0);
        double c = kind.number("capacitance", Dimension.CAPACITANCE, 0);
        double r = kind.number("resistance", Dimension.RESISTANCE, 0);
        // The model leaves out an element of value 0, which is right for only half of these.
        String ambiguous = kind.key().equals("series")
                ? "capacitance"
                : kind.has("resistance") && r == 0 ? "resistance" : "inductance";
        if (kind.has(ambiguous) && kind.get(ambiguous).quantity().value() == 0) {
            throw kind.get(ambiguous)
                    .error("a " + ambiguous + " of 0 would " + (kind.key().equals("series") ? "open" : "short")
                            + " the load; leave the key out to omit the element");
        }
        if (r == 0 && l == 0 && c == 0 && kind.key().equals("parallel")) {
            throw kind.error("the parallel load has no element; give it one");
        }
        return switch (kind.key()) {
            case "series" -> new Impedance.Series(r, l, c);
            case "parallel" -> new Impedance.Parallel(r, l, c);
            default -> new Impedance.Trap(l, c, kind.number("q", Dimension.NUMBER, 0));
        };
    }

    private static List<Double> coefficients(Entry entry) {
        List<Double> values = new ArrayList<>();
        for (Entry value : entry.list()) {
            values.add(value.quantity().value());
        }
        return values;
    }
}
