package org.wirefield.design.internal.feed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.report.internal.Table;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Port;

/** The words and figures of one port's matches. */
public record MatchText(Network network, Port port) {
    public String heading(MatchedFeed feed) {
        return "Port " + Spelling.quote(port.name()) + " at " + Decimal.frequency(feed.frequency()) + ": "
                + feed.loadImpedance() + " ohm" + (network.balun() ? " behind the balun" : "") + ".";
    }

    /** How a hairpin could do without a series part. */
    public Optional<String> hint(MatchedFeed feed) {
        return network.reactanceWanted(feed.loadImpedance()).stream()
                .mapToObj(ohms -> "A hairpin alone matches this resistance at a reactance of "
                        + Decimal.significant(ohms, 3) + " ohm"
                        + (network.balun() ? "." : ": see 'trim --reactance'."))
                .findFirst();
    }

    public String title(int number, MatchedFeed feed) {
        StringBuilder line = new StringBuilder("Solution " + number + ": ");
        for (Element element : feed.elements()) {
            line.append(name(element) + " " + value(element, feed.frequency()) + ", ");
        }
        return line + "SWR " + Decimal.fixed(feed.swr(), 3);
    }

    /** The stresses, the loss and the band, line by line. */
    public List<String> figures(MatchedFeed feed, MatchedBand band, double watts) {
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
        List<String> lines = new ArrayList<>(table.text().lines().toList());
        lines.add("Loss " + Decimal.fixed(-10 * Math.log10(feed.efficiency()), 3) + " dB"
                + (network.balun() ? " with the balun's" : "") + ": "
                + Decimal.significant(watts * feed.efficiency(), 4)
                + " W of " + Decimal.significant(watts, 6) + " W reach the antenna.");
        lines.add("SWR under " + Decimal.exact(MatchedBand.SWR) + " " + range(band, feed.frequency()) + ".");
        return lines;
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

    static double wavelength(Cable cable, double frequency) {
        return 2 * Math.PI / cable.propagation(frequency).im();
    }
}
