package org.wirefield.solver;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Wire;

/** Checks that the parts of an antenna refer to each other rightly. */
final class AntennaCheck {
    private final Antenna antenna;
    private final Set<String> impressed = new HashSet<>();

    private AntennaCheck(Antenna antenna) {
        this.antenna = antenna;
    }

    static void require(Antenna antenna) {
        AntennaCheck check = new AntennaCheck(antenna);
        check.sources();
        if (antenna.wires().isEmpty()
                && antenna.surfaces().isEmpty()
                && antenna.sources().isEmpty()) {
            throw new ModelException("the antenna has no wires; add one");
        }
        check.surfaces();
        check.ports();
        for (Load load : antenna.loads()) {
            Origin origin = antenna.originOf(load);
            if (load instanceof Load.Lumped lumped) {
                check.terminal(lumped.gap(), origin);
            } else if (load instanceof Load.Distributed distributed) {
                check.solvedWire(distributed.wire(), origin);
            } else if (load instanceof Load.Conductor conductor) {
                check.solvedWire(conductor.wire(), origin);
            }
        }
        for (Part part : antenna.circuit()) {
            for (Terminal terminal : part.terminals()) {
                check.terminal(terminal, antenna.originOf(part));
            }
        }
    }

    private void sources() {
        for (Source source : antenna.sources()) {
            if (source instanceof Source.ImpressedCurrent current) {
                solvedWire(current.wire(), antenna.originOf(source));
                impressed.add(current.wire());
            }
        }
    }

    private void surfaces() {
        Set<String> names = new HashSet<>();
        for (Surface surface : antenna.surfaces()) {
            if (!names.add(surface.name())) {
                throw new ModelException(
                        surface.origin(), "two surfaces are named '" + surface.name() + "'; rename one");
            }
        }
        Set<String> taken = new HashSet<>();
        for (Wire wire : antenna.surfaceGaps().isEmpty() ? List.<Wire>of() : antenna.wires()) {
            taken.add(wire.name());
        }
        for (SurfaceGap gap : antenna.surfaceGaps()) {
            if (!names.contains(gap.surface())) {
                throw new ModelException(
                        gap.origin(),
                        "there is no surface named '" + gap.surface() + "'; use the name of one of the surfaces");
            }
            if (!taken.add(gap.name())) {
                throw new ModelException(
                        gap.origin(), "the gap '" + gap.name() + "' has the name of a wire or another gap; rename it");
            }
        }
    }

    private void ports() {
        Set<String> names = new HashSet<>();
        for (Port port : antenna.ports()) {
            if (!names.add(port.name())) {
                throw new ModelException(port.origin(), "two ports are named '" + port.name() + "'; rename one");
            }
            terminal(port.terminal(), port.origin());
            if (port.terminal() instanceof Node node
                    && antenna.circuit().stream()
                            .noneMatch(part -> part.terminals().contains(node))) {
                throw new ModelException(
                        port.origin(),
                        "nothing is connected to node '" + node.name() + "' of port '" + port.name()
                                + "'; connect a part to it");
            }
        }
        if (antenna.ports().size() > 1) {
            Set<Terminal> taken = new HashSet<>();
            for (Port port : antenna.ports()) {
                if (!taken.add(port.terminal())) {
                    throw new ModelException(
                            port.origin(),
                            "port '" + port.name() + "' is in the same place as another; move or remove one");
                }
            }
        }
    }

    private void terminal(Terminal terminal, Origin origin) {
        if (terminal instanceof Gap gap && antenna.surfaceGap(gap).isPresent()) {
            if (!gap.equals(Gap.in(antenna.surfaceGap(gap).orElseThrow()))) {
                throw new ModelException(
                        origin,
                        "'" + gap.wire() + "' is a gap in a surface, which has its own place and width; use Gap.in");
            }
        } else if (terminal instanceof Gap gap) {
            double length = solvedWire(gap.wire(), origin).length();
            if (gap.width() > length * (1 + 1e-6)) {
                throw new ModelException(
                        origin,
                        String.format(
                                Locale.ROOT,
                                "the gap (%.4g m) is longer than wire '%s' (%.4g m); make it narrower",
                                gap.width(),
                                gap.wire(),
                                length));
            }
        }
    }

    private Wire solvedWire(String name, Origin origin) {
        if (impressed.contains(name)) {
            throw new ModelException(
                    origin,
                    "wire '" + name
                            + "' has an impressed current, so it takes no other source, port or load; remove one of them");
        }
        try {
            return antenna.wire(name);
        } catch (ModelException e) {
            throw e.at(origin);
        }
    }
}
