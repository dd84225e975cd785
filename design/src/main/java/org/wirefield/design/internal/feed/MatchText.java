package org.wirefield.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import org.wirefield.design.internal.feed.Element;
import org.wirefield.design.internal.feed.MatchedBand;
import org.wirefield.design.internal.feed.MatchedFeed;
import org.wirefield.design.internal.feed.Network;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.report.internal.Table;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** Prints one port's matches as YAML: the figures as comments, then the entries to paste. */
record MatchText(PrintWriter out, Network network, Port port) {
    void heading(MatchedFeed feed) {
        out.println("# Port " + Spelling.quote(port.name()) + " at " + Decimal.frequency(feed.frequency()) + ": "
                + feed.loadImpedance() + " ohm" + (network.balun() ? " behind the balun" : "") + ".");
        out.println("# Add one solution's entries to the file's lists of those names, and remove the old port.");
        network.reactanceWanted(feed.loadImpedance())
                .ifPresent(ohms -> out.println("# A hairpin alone matches this resistance at a reactance of "
                        + Decimal.significant(ohms, 3) + " ohm"
                        + (network.balun() ? "." : ": see 'trim --reactance'.")));
    }

    void title(int number, MatchedFeed feed) {
        StringBuilder line = new StringBuilder("# Solution " + number + ": ");
        for (Element element : feed.elements()) {
            line.append(name(element) + " " + value(element, feed.frequency()) + ", ");
        }
        out.println();
        out.println(line + "SWR " + Decimal.fixed(feed.swr(), 3));
    }

    void figures(MatchedFeed feed, MatchedBand band, double watts) {
        Table table = new Table("From the antenna", "Value", "", "Peak V", "Peak A", "Heat W");
        List<Element.Stress> stresses = feed.stresses(watts);
        for (int i = 0; i < stresses.size(); i++) {
            Element element = feed.elements().get(i);
            table.row(
                    name(element),
                    value(element, feed.frequency()),
                    make(element, feed.frequency()),
                    Decimal.significant(stresses.get(i).volts(), 4),
                    Decimal.significant(stresses.get(i).amperes(), 3),
                    Decimal.significant(stresses.get(i).watts(), 3));
        }
        table.text().lines().forEach(row -> out.println("# " + row));
        out.println("# Loss " + Decimal.fixed(-10 * Math.log10(feed.efficiency()), 3) + " dB"
                + (network.balun() ? " with the balun's" : "") + ": "
                + Decimal.significant(watts * feed.efficiency(), 4)
                + " W of " + Decimal.significant(watts, 6) + " W reach the antenna.");
        out.println("# SWR under " + Decimal.exact(MatchedBand.SWR) + " " + range(band, feed.frequency()) + ".");
    }

    void entries(MatchedFeed feed) {
        if (port.terminal() instanceof Gap gap) {
            out.println("gaps:");
            out.println(CaseLines.gap(gapName(), gap));
        }
        out.println("ports:");
        out.println(
                feed.feeder().terminal() instanceof Gap
                        ? CaseLines.port(Port.of(port.name(), new Node(gapName()))
                                .withVoltage(feed.feeder().drive())
                                .withReferenceImpedance(feed.feeder().referenceImpedance()))
                        : CaseLines.port(feed.feeder()));
        out.println("circuit:");
        if (network.balun()) {
            Cable cable = network.feeder();
            out.println(CaseLines.part(
                    "balun", ends(feed.load(), port.terminal()), wavelength(cable, feed.frequency()) / 2, cable));
        }
        feed.parts().forEach(part -> out.println(entry(part)));
    }

    private String entry(Part part) {
        if (part instanceof Part.Branch branch) {
            return CaseLines.branch(ends(branch.from(), branch.to()), branch.impedance());
        }
        Part.TransmissionLine line = (Part.TransmissionLine) part;
        return line.to().equals(Node.COMMON)
                ? CaseLines.part("stub", "at: " + name(line.from()) + ", end: short", line.length(), line.cable())
                : CaseLines.part("line", ends(line.from(), line.to()), line.length(), line.cable());
    }

    private String ends(Terminal from, Terminal to) {
        return "from: " + name(from) + (to.equals(Node.COMMON) ? "" : ", to: " + name(to));
    }

    private String name(Terminal terminal) {
        return CaseLines.name(terminal instanceof Node node ? node.name() : gapName());
    }

    /** A port lends its name to its gap. The gap keeps it, or parts that use it would join at a new node instead. */
    private String gapName() {
        return port.name().equals("common") ? "common-gap" : port.name();
    }

    private String name(Element element) {
        if (element instanceof Element.Lumped part) {
            return (part.isShunt() ? "shunt " : "series ") + (part.isCoil() ? "coil" : "capacitor");
        }
        if (element.isShunt()) {
            return network.kind() == Network.Kind.HAIRPIN ? "hairpin" : "stub";
        }
        Cable cable = ((Element.Line) element).cable();
        return cable.equals(network.feeder()) ? "line" : Decimal.significant(cable.impedance(), 4) + " ohm section";
    }

    private static String value(Element element, double frequency) {
        if (element instanceof Element.Lumped part) {
            return CaseLines.value(part.value(), 4);
        }
        Element.Line line = (Element.Line) element;
        return Decimal.significant(line.length(), 4) + " m ("
                + Decimal.fixed(line.length() / wavelength(line.cable(), frequency), 4) + " wavelength)";
    }

    private static String make(Element element, double frequency) {
        if (element instanceof Element.Lumped part) {
            return Decimal.significant(part.value().at(frequency).im(), 4) + " ohm, "
                    + (part.value().q() == 0
                            ? "lossless"
                            : "Q " + Decimal.exact(part.value().q()));
        }
        Cable cable = ((Element.Line) element).cable();
        return Decimal.significant(cable.impedance(), 4) + " ohm, VF " + Decimal.exact(cable.velocityFactor());
    }

    private static String range(MatchedBand band, double frequency) {
        double lower = band.lower().orElse(frequency * (1 - MatchedBand.REACH));
        double upper = band.upper().orElse(frequency * (1 + MatchedBand.REACH));
        boolean whole = band.lower().isPresent() && band.upper().isPresent();
        return "from " + (band.lower().isPresent() ? "" : "below ") + rounded(lower, 6) + " to "
                + (band.upper().isPresent() ? "" : "above ") + rounded(upper, 6) + ": " + (whole ? "" : "over ")
                + Decimal.significant((upper - lower) / 1e3, 3) + " kHz";
    }

    private static String rounded(double hertz, int digits) {
        return Decimal.frequency(Double.parseDouble(Decimal.significant(hertz, digits)));
    }

    private static double wavelength(Cable cable, double frequency) {
        return 2 * Math.PI / cable.propagation(frequency).im();
    }
}
