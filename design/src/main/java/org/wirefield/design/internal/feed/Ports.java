package org.wirefield.design.internal.feed;

import java.util.List;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Port;

/** Finds and changes the ports of an antenna. */
public final class Ports {
    private Ports() {}

    public static Port named(Antenna antenna, String name) {
        List<String> names = antenna.ports().stream().map(Port::name).toList();
        if (!names.contains(name)) {
            throw new ModelException(
                    "there is no port named " + Spelling.quote(name) + "; " + Spelling.remedy(name, names));
        }
        return antenna.ports().get(names.indexOf(name));
    }

    /** A refusal when it has no source, and so no impedance. */
    public static Port drivenNamed(Antenna antenna, String name) {
        Port port = named(antenna, name);
        if (port.drive().abs() == 0) {
            throw new ModelException(
                    "port " + Spelling.quote(name) + " is not driven, so it has no impedance; give it a voltage");
        }
        return port;
    }

    /** Those with a source; a refusal when there is none. */
    public static List<Port> driven(Antenna antenna) {
        List<Port> driven =
                antenna.ports().stream().filter(port -> port.drive().abs() > 0).toList();
        if (driven.isEmpty()) {
            throw new ModelException("the model has no driven port; give one a voltage");
        }
        return driven;
    }

    /** The same kind of source with another drive. */
    static Port driven(Port port, Complex drive) {
        return port.isCurrentSource() ? port.withCurrent(drive) : port.withVoltage(drive);
    }

    /** With this port in place of the one of its name. */
    public static Antenna replaced(Antenna antenna, Port port) {
        return antenna.toBuilder()
                .ports(antenna.ports().stream()
                        .map(old -> old.name().equals(port.name()) ? port : old)
                        .toList())
                .build();
    }
}
