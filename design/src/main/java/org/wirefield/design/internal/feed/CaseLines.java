package org.wirefield.design.internal.feed;

import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Node;
import org.wirefield.solver.Port;

/** Entries of a case file, each without the dash of its list. */
public final class CaseLines {
    private static final int DIGITS = 6;

    /** A small loop's capacitor cancels a reactance thousands of times its resistance. */
    private static final int LUMPED_DIGITS = 8;

    private CaseLines() {}

    public static String port(Port port) {
        String place =
                port.terminal() instanceof Gap gap ? place(gap) : "terminal: " + name(((Node) port.terminal()).name());
        return item("name: " + name(port.name()) + ", " + place
                + (port.isCurrentSource() ? ", current: " : ", voltage: ")
                + Decimal.significant(port.drive().abs(), DIGITS) + ", phase: "
                + Decimal.fixed(port.drive().phaseDegrees(), 2)
                + (port.referenceImpedance() == 50 ? "" : ", reference: " + Decimal.exact(port.referenceImpedance())));
    }

    static String gap(String name, Gap gap) {
        return item("name: " + name(name) + ", " + place(gap));
    }

    /** A part of the circuit that is cut from a cable. */
    static String part(String kind, String ends, double length, Cable cable) {
        return kind + ": {" + ends + ", length: " + Decimal.significant(length, DIGITS) + " m, impedance: "
                + Decimal.exact(cable.impedance()) + ", velocityFactor: " + Decimal.exact(cable.velocityFactor())
                + loss("loss", cable.loss()) + loss("dielectricLoss", cable.dielectricLoss())
                + (cable.loss() + cable.dielectricLoss() > 0
                        ? ", lossFrequency: " + Decimal.frequency(cable.lossFrequency())
                        : "")
                + "}";
    }

    /** A coil or a capacitor of the circuit. */
    static String branch(String ends, Impedance impedance) {
        Impedance.Trap part = (Impedance.Trap) impedance;
        return "branch: {" + ends + ", trap: {" + (part.inductance() > 0 ? "inductance: " : "capacitance: ")
                + value(part, LUMPED_DIGITS) + (part.q() > 0 ? ", q: " + Decimal.exact(part.q()) : "") + "}}";
    }

    static String value(Impedance.Trap part, int digits) {
        if (part.inductance() == 0) {
            return Decimal.significant(part.capacitance() * 1e12, digits) + " pF";
        }
        return part.inductance() < 1e-6
                ? Decimal.significant(part.inductance() * 1e9, digits) + " nH"
                : Decimal.significant(part.inductance() * 1e6, digits) + " uH";
    }

    private static String loss(String key, double decibels) {
        return decibels > 0 ? ", " + key + ": " + Decimal.significant(decibels, DIGITS) + " dB/m" : "";
    }

    /** In quotes unless YAML reads it as the same text without them. */
    static String name(String name) {
        return name.matches("(?i)(?!(true|false|null)$)[a-z][\\w-]*")
                ? name
                : "'" + Spelling.printable(name).replace("'", "''") + "'";
    }

    /** To many digits: a load shares a port's terminals only if their gaps are equal. */
    private static String place(Gap gap) {
        return "wire: " + name(gap.wire()) + ", at: " + Decimal.significant(100 * gap.at(), 15) + "%, gap: "
                + Decimal.significant(gap.width(), 15) + " m";
    }

    private static String item(String fields) {
        return "{" + fields + "}";
    }
}
