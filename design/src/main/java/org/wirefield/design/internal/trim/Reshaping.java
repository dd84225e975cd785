package org.wirefield.design.internal.trim;

import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Load;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** A change of an antenna's wires, which its ports, loads and circuit follow. */
interface Reshaping {
    Wire wire(Wire old);

    Gap gap(Gap old);

    /** Of its surfaces, about the origin. */
    default double factor() {
        return 1;
    }

    /** Where the end of a distributed load goes, as a fraction of its wire. */
    default double place(String wire, double at) {
        return at;
    }

    default double lineLength(double old) {
        return old;
    }

    default Antenna applyTo(Antenna antenna) {
        Antenna.Builder builder = Antenna.builder().ground(antenna.ground());
        antenna.wires().forEach(wire -> builder.wire(wire(wire)));
        antenna.surfaces().forEach(surface -> builder.surface(surface.transformed(Transform.scale(factor()))));
        for (SurfaceGap gap : antenna.surfaceGaps()) {
            builder.surfaceGap(new SurfaceGap(
                    gap.name(),
                    gap.surface(),
                    gap.center().times(factor()),
                    gap.direction(),
                    gap.width() * factor(),
                    gap.origin()));
        }
        antenna.ports().forEach(port -> builder.port(port(port)));
        antenna.loads().forEach(load -> builder.load(load(load), antenna.originOf(load)));
        antenna.circuit().forEach(part -> builder.part(part(part), antenna.originOf(part)));
        antenna.sources().forEach(source -> builder.source(source, antenna.originOf(source)));
        return builder.build();
    }

    default Port port(Port old) {
        Port port = Port.of(old.name(), terminal(old.terminal()))
                .withReferenceImpedance(old.referenceImpedance())
                .withOrigin(old.origin());
        return old.isCurrentSource() ? port.withCurrent(old.drive()) : port.withVoltage(old.drive());
    }

    private Terminal terminal(Terminal old) {
        return old instanceof Gap gap ? gap(gap) : old;
    }

    private Load load(Load old) {
        if (old instanceof Load.Lumped lumped) {
            return new Load.Lumped(gap(lumped.gap()), lumped.impedance());
        }
        if (old instanceof Load.Distributed spread) {
            String wire = spread.wire();
            return new Load.Distributed(wire, place(wire, spread.from()), place(wire, spread.to()), spread.perMetre());
        }
        Load.Conductor metal = (Load.Conductor) old;
        String wire = metal.wire();
        return new Load.Conductor(wire, place(wire, metal.from()), place(wire, metal.to()), metal.material());
    }

    private Part part(Part old) {
        Terminal from = terminal(old.terminals().get(0));
        Terminal to = terminal(old.terminals().get(1));
        if (old instanceof Part.TransmissionLine line) {
            return new Part.TransmissionLine(from, to, line.cable(), lineLength(line.length()), line.crossed());
        }
        if (old instanceof Part.Branch branch) {
            return new Part.Branch(from, to, branch.impedance());
        }
        if (old instanceof Part.Transformer transformer) {
            return new Part.Transformer(from, to, transformer.ratio());
        }
        if (old instanceof Part.TwoPort y) {
            return new Part.TwoPort(from, to, y.y11(), y.y12(), y.y21(), y.y22());
        }
        Part.Balanced balanced = (Part.Balanced) old;
        return new Part.Balanced(from, balanced.plus(), balanced.minus());
    }
}
