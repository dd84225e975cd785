package org.wirefield.design.internal.feed;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** The entries of a case file that put a matched feed in place of a port. */
public record FeedEntries(Network network, Port port, MatchedFeed feed) {
    /** As YAML, to paste. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (port.terminal() instanceof Gap gap) {
            lines.addAll(List.of("gaps:", "  - " + CaseLines.gap(gapName(), gap)));
        }
        lines.addAll(List.of("ports:", "  - " + feeder(), "circuit:"));
        parts().forEach(part -> lines.add("  - " + part));
        return lines;
    }

    String feeder() {
        return CaseLines.port(
                feed.feeder().terminal() instanceof Gap
                        ? Port.of(port.name(), new Node(gapName()))
                                .withVoltage(feed.feeder().drive())
                                .withReferenceImpedance(feed.feeder().referenceImpedance())
                        : feed.feeder());
    }

    List<String> parts() {
        List<String> parts = new ArrayList<>();
        if (network.balun()) {
            Cable cable = network.feeder();
            parts.add(CaseLines.part(
                    "balun",
                    ends(feed.load(), port.terminal()),
                    MatchText.wavelength(cable, feed.frequency()) / 2,
                    cable));
        }
        feed.parts().forEach(part -> parts.add(entry(part)));
        return parts;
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
    String gapName() {
        return port.name().equals("common") ? "common-gap" : port.name();
    }
}
