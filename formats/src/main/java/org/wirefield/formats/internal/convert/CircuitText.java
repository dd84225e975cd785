package org.wirefield.formats.internal.convert;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** Ports, loads and circuit parts as a case file has them. Only the gaps that the circuit uses get names. */
final class CircuitText {
    private final Map<Gap, String> names = new LinkedHashMap<>();
    private final Set<Node> openEnds = new HashSet<>();
    private final Antenna antenna;
    private final boolean relativeGaps;

    CircuitText(Antenna antenna, boolean relativeGaps) {
        this.antenna = antenna;
        this.relativeGaps = relativeGaps;
        Set<Terminal> seen = new HashSet<>();
        Set<String> taken = new HashSet<>();
        for (Port port : antenna.ports()) {
            seen.add(port.terminal());
            taken.add(port.name());
        }
        List<Terminal> terminals = antenna.circuit().stream()
                .flatMap(part -> part.terminals().stream())
                .toList();
        for (Terminal terminal : terminals) {
            if (terminal instanceof Node node) {
                taken.add(node.name());
                if (seen.add(node) && !node.equals(Node.COMMON)) {
                    openEnds.add(node);
                } else {
                    openEnds.remove(node);
                }
            }
        }
        int number = 0;
        for (Terminal terminal : terminals) {
            while (terminal instanceof Gap gap && !names.containsKey(gap)) {
                String name = "gap" + ++number;
                if (taken.add(name)) {
                    names.put(gap, name);
                }
            }
        }
    }

    String gaps() {
        return Yaml.block(names.entrySet(), named -> "{name: " + named.getValue() + ", " + keys(named.getKey()) + "}");
    }

    private String keys(Gap gap) {
        SurfaceGap band = antenna.surfaceGap(gap).orElse(null);
        if (band != null) {
            return "surface: " + Yaml.text(band.surface()) + ", at: " + Yaml.point(band.center()) + ", direction: "
                    + Yaml.point(band.direction()) + ", gap: " + Yaml.number(band.width());
        }
        return "wire: " + Yaml.text(gap.wire()) + ", at: " + Yaml.percent(gap.at()) + ", gap: "
                + (relativeGaps
                        ? Yaml.percent(gap.width() / antenna.wire(gap.wire()).length())
                        : Yaml.number(gap.width()));
    }

    private String place(Terminal terminal) {
        return terminal instanceof Gap gap && !names.containsKey(gap) ? keys(gap) : "terminal: " + name(terminal);
    }

    private String name(Terminal terminal) {
        if (terminal instanceof Node node) {
            return node.equals(Node.COMMON) ? "common" : Yaml.text(node.name());
        }
        return Objects.requireNonNull(names.get((Gap) terminal));
    }

    String port(Port port) {
        return "{name: " + Yaml.text(port.name()) + ", " + place(port.terminal())
                + (port.isCurrentSource() ? ", current: " : ", voltage: ") + Yaml.complex(port.drive())
                + (port.referenceImpedance() == 50 ? "" : ", reference: " + Yaml.number(port.referenceImpedance()))
                + "}";
    }

    String load(Load load) {
        if (load instanceof Load.Lumped lumped) {
            return "{" + place(lumped.gap()) + ", " + impedance(lumped.impedance()) + "}";
        }
        if (load instanceof Load.Distributed spread) {
            return Yaml.map(
                    "wire",
                    Yaml.text(spread.wire()),
                    "from",
                    Yaml.percent(spread.from()),
                    "to",
                    Yaml.percent(spread.to()),
                    "perMetre",
                    "{" + impedance(spread.perMetre()) + "}");
        }
        Load.Conductor metal = (Load.Conductor) load;
        return Yaml.map(
                "wire",
                Yaml.text(metal.wire()),
                "from",
                Yaml.percent(metal.from()),
                "to",
                Yaml.percent(metal.to()),
                "material",
                WireText.material(metal.material()));
    }

    private static String impedance(Impedance impedance) {
        if (impedance instanceof Impedance.Series series) {
            return "series: " + elements(series.resistance(), series.inductance(), series.capacitance());
        }
        if (impedance instanceof Impedance.Parallel parallel && !parallel.equals(new Impedance.Parallel(0, 0, 0))) {
            return "parallel: " + elements(parallel.resistance(), parallel.inductance(), parallel.capacitance());
        }
        if (impedance instanceof Impedance.Trap trap) {
            return "trap: "
                    + Yaml.map(
                            "inductance",
                            element(trap.inductance(), 1e-6, " uH"),
                            "capacitance",
                            element(trap.capacitance(), 1e-12, " pF"),
                            "q",
                            element(trap.q(), 1, ""));
        }
        if (impedance instanceof Impedance.Rational ratio) {
            return "rational: "
                    + Yaml.map(
                            "numerator",
                            coefficients(ratio.numerator()),
                            "denominator",
                            coefficients(ratio.denominator()));
        }
        return "impedance: " + Yaml.complex(impedance.at(1));
    }

    private static String elements(double resistance, double inductance, double capacitance) {
        return Yaml.map(
                "resistance",
                element(resistance, 1, " ohm"),
                "inductance",
                element(inductance, 1e-6, " uH"),
                "capacitance",
                element(capacitance, 1e-12, " pF"));
    }

    private static String element(double value, double factor, String unit) {
        return value == 0
                ? ""
                : Double.isFinite(value / factor) ? Yaml.number(value / factor) + unit : Yaml.number(value);
    }

    private static String coefficients(List<Double> values) {
        return values.stream().map(Yaml::number).collect(Collectors.joining(", ", "[", "]"));
    }

    String part(Part part) {
        String from = name(part.terminals().get(0));
        String to = name(part.terminals().get(1));
        if (part instanceof Part.TransmissionLine line) {
            boolean open = line.to() instanceof Node node && openEnds.contains(node);
            Cable cable = line.cable();
            return (open ? "stub: " : "line: ")
                    + Yaml.map(
                            open ? "at" : "from",
                            from,
                            open ? "end" : "to",
                            open ? "open" : to,
                            "length",
                            Yaml.number(line.length()),
                            "impedance",
                            Yaml.number(cable.impedance()),
                            "velocityFactor",
                            cable.velocityFactor() == 1 ? "" : Yaml.number(cable.velocityFactor()),
                            "loss",
                            element(cable.loss(), 1, " dB/m"),
                            "dielectricLoss",
                            element(cable.dielectricLoss(), 1, " dB/m"),
                            "lossFrequency",
                            element(cable.lossFrequency(), 1e6, " MHz"),
                            "crossed",
                            line.crossed() && !open ? "true" : "");
        }
        if (part instanceof Part.Branch branch) {
            return "branch: {from: " + from + ", to: " + to + ", " + impedance(branch.impedance()) + "}";
        }
        if (part instanceof Part.Transformer transformer) {
            return "transformer: " + Yaml.map("from", from, "to", to, "ratio", Yaml.number(transformer.ratio()));
        }
        if (part instanceof Part.TwoPort y) {
            return "twoPort: "
                    + Yaml.map(
                            "from",
                            from,
                            "to",
                            to,
                            "y11",
                            Yaml.complex(y.y11()),
                            "y12",
                            Yaml.complex(y.y12()),
                            "y21",
                            y.y21().equals(y.y12()) ? "" : Yaml.complex(y.y21()),
                            "y22",
                            Yaml.complex(y.y22()));
        }
        return "balanced: "
                + Yaml.map(
                        "load", from, "plus", to, "minus", name(part.terminals().get(2)));
    }
}
