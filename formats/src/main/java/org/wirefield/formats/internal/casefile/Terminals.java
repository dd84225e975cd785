package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Quantity;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Node;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** Resolves the places that ports, loads and circuit parts name: wires, gaps in them, and circuit nodes. */
final class Terminals {
    private static final String COMMON = "common";

    private final Map<String, Wire> wires;
    private final SurfaceGaps onSurfaces;
    private final Map<String, Gap> gaps = new LinkedHashMap<>();
    private final Map<String, List<Gap>> byWire = new HashMap<>();

    Terminals(Map<String, Wire> wires, SurfaceGaps onSurfaces, List<Entry> namedGaps) {
        this.onSurfaces = onSurfaces;
        this.wires = wires;
        for (Entry entry : namedGaps) {
            String name = entry.as(Section.GAP).get("name").text();
            if (name.equals(COMMON) || gaps.put(name, gap(entry)) != null) {
                throw entry.error("the name " + Spelling.quote(name) + " is taken; rename this gap");
            }
        }
    }

    Set<String> gapNames() {
        return gaps.keySet();
    }

    Wire wire(Entry name) {
        Wire wire = wires.get(name.text());
        if (wire == null) {
            throw name.error("there is no wire named " + Spelling.quote(name.text()) + "; "
                    + Spelling.remedy(name.text(), wires.keySet()));
        }
        return wire;
    }

    /** A gap's name, {@code common}, a node's name, or a gap written out. */
    Terminal terminal(Entry entry) {
        if (entry.item().isMap()) {
            return gap(entry.as(Section.GAP));
        }
        Gap gap = gaps.get(entry.text());
        return gap != null ? gap : entry.text().equals(COMMON) ? Node.COMMON : new Node(entry.text());
    }

    /** The place of a port or load, from {@code terminal} or from the keys of a gap. */
    Terminal place(Entry owner) {
        Entry place = owner.oneOf("wire", "surface", "terminal");
        if (!place.key().equals("terminal")) {
            return gap(owner);
        }
        owner.forbid("terminal", "at", "direction", "slot", "gap");
        return terminal(place);
    }

    private Gap gap(Entry owner) {
        if (owner.has("surface")) {
            owner.forbid("surface", "wire");
            return owner.locate(onSurfaces::gap);
        }
        owner.forbid("wire", "direction", "slot");
        Wire wire = wire(owner.get("wire"));
        double at = fraction(owner.get("at"), wire);
        double width = owner.has("gap")
                ? length(owner.get("gap"), wire)
                : Gap.on(wire, at).width();
        // One place reached by two sums must be one pair of terminals, whatever the rounding.
        byWire.putIfAbsent(wire.name(), new ArrayList<>());
        List<Gap> others = Objects.requireNonNull(byWire.get(wire.name()));
        for (Gap other : others) {
            if (Math.abs(other.at() - at) < 1e-12 && Math.abs(other.width() - width) < 1e-12 * width) {
                return other;
            }
        }
        others.add(new Gap(wire.name(), at, width));
        return others.get(others.size() - 1);
    }

    private static double length(Entry entry, Wire wire) {
        return entry.quantity().dimension() == Dimension.PERCENTAGE
                ? entry.positive(Dimension.PERCENTAGE) * wire.length()
                : entry.positive(Dimension.LENGTH);
    }

    /** A place on a wire, given as a percentage or as a length from its start. */
    static double fraction(Entry entry, Wire wire) {
        Quantity given = entry.quantity();
        boolean bare = given.dimension() == Dimension.NUMBER;
        double at = bare || given.dimension() == Dimension.PERCENTAGE
                ? given.value()
                : entry.number(Dimension.LENGTH) / wire.length();
        String number = Decimal.significant(given.value(), 6);
        String percent = Decimal.significant(100 * at, 6) + "%";
        if (at < -1e-9 || at > 1 + 1e-9) {
            throw entry.error("'" + entry.key() + "' is at " + percent + " of wire " + Spelling.quote(wire.name())
                    + " (" + Decimal.significant(wire.length(), 6)
                    + " m long); give a percentage from 0% to 100%, or a length with its unit");
        }
        if (bare && at != 0) {
            entry.warn(
                    Warning.Kind.MISSING_UNIT,
                    "'" + entry.key() + "' has no unit and is read as " + percent + " of the wire; write " + percent
                            + ", or " + number + " m for a length");
        }
        return Math.max(0, Math.min(1, at));
    }

    /** A port in a wire also lends its name to its gap, for the circuit. */
    List<Port> ports(List<Entry> entries) {
        List<Port> ports = new ArrayList<>();
        for (Entry entry : entries) {
            try {
                Port port = Port.of(entry.as(Section.PORT).text("name", "port" + (ports.size() + 1)), place(entry))
                        .withOrigin(entry.origin());
                if (entry.has("reference")) {
                    port = port.withReferenceImpedance(entry.get("reference").positive(Dimension.RESISTANCE));
                }
                if (port.terminal() instanceof Gap gap && !port.name().equals(COMMON)) {
                    Gap namesake = gaps.putIfAbsent(port.name(), gap);
                    if (namesake != null && !namesake.equals(gap)) {
                        entry.warn(
                                Warning.Kind.AMBIGUOUS_INPUT,
                                "a gap elsewhere is also named " + Spelling.quote(port.name())
                                        + ", and loads and circuit parts with that name go there; rename one");
                    }
                }
                ports.add(driven(port, entry));
            } catch (ModelException e) {
                throw e.at(entry.origin());
            }
        }
        return ports;
    }

    static Port driven(Port port, Entry drive) {
        drive.atMostOneOf("voltage", "current");
        return drive.has("current")
                ? port.withCurrent(drive.phasor("current", Dimension.CURRENT))
                : port.withVoltage(drive.phasor("voltage", Dimension.VOLTAGE));
    }
}
