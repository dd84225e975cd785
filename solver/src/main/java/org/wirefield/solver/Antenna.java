package org.wirefield.solver;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Wire;

/** Wires and surfaces with their ports, loads, feed circuit, other sources and ground. Immutable, in SI units. */
public final class Antenna {
    private final List<Wire> wires;
    private final List<Surface> surfaces;
    private final List<SurfaceGap> surfaceGaps;
    private final List<Port> ports;
    private final List<Load> loads;
    private final List<Part> circuit;
    private final List<Source> sources;
    private final Ground ground;
    private final Map<String, Wire> byName = new HashMap<>();
    private final IdentityHashMap<Object, Origin> origins;

    private Antenna(Builder builder) {
        wires = List.copyOf(builder.wires);
        surfaces = List.copyOf(builder.surfaces);
        surfaceGaps = List.copyOf(builder.surfaceGaps);
        ports = List.copyOf(builder.ports);
        loads = List.copyOf(builder.loads);
        circuit = List.copyOf(builder.circuit);
        sources = List.copyOf(builder.sources);
        ground = builder.ground;
        origins = new IdentityHashMap<>(builder.origins);
        for (Wire wire : wires) {
            if (byName.put(wire.name(), wire) != null) {
                throw new ModelException(wire.origin(), "two wires are named '" + wire.name() + "'; rename one");
            }
        }
        AntennaCheck.require(this);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** A builder that starts as this antenna. */
    public Builder toBuilder() {
        Builder builder = new Builder().ground(ground).ports(ports);
        builder.wires.addAll(wires);
        builder.surfaces.addAll(surfaces);
        builder.surfaceGaps.addAll(surfaceGaps);
        builder.loads.addAll(loads);
        builder.circuit.addAll(circuit);
        builder.sources.addAll(sources);
        builder.origins.putAll(origins);
        return builder;
    }

    /** With every drive times a factor. A plane wave has no input power to scale to, and is refused. */
    Antenna withDrivesTimes(double factor) {
        Builder builder = toBuilder();
        builder.ports.clear();
        for (Port port : ports) {
            Complex drive = port.drive().times(factor);
            builder.port(port.isCurrentSource() ? port.withCurrent(drive) : port.withVoltage(drive));
        }
        builder.sources.clear();
        for (Source source : sources) {
            if (source instanceof Source.Dipole dipole) {
                builder.source(
                        new Source.Dipole(
                                dipole.position(),
                                dipole.direction(),
                                dipole.moment().times(factor)),
                        originOf(source));
            } else if (source instanceof Source.ImpressedCurrent impressed) {
                builder.source(
                        new Source.ImpressedCurrent(
                                impressed.wire(),
                                impressed.shape(),
                                impressed.amplitude().times(factor)),
                        originOf(source));
            } else {
                throw new ModelException(
                        originOf(source),
                        "a model under a plane wave receives, and has no input power to scale; set the wave's field instead, or drive a port without it");
            }
        }
        return builder.build();
    }

    public List<Wire> wires() {
        return wires;
    }

    /** The wire of that name; a {@link ModelException} when there is none. */
    public Wire wire(String name) {
        Wire wire = byName.get(name);
        if (wire == null) {
            throw new ModelException("there is no wire named '" + name + "'; use the name of one of the wires");
        }
        return wire;
    }

    public List<Surface> surfaces() {
        return surfaces;
    }

    /** The gaps in surfaces, which a {@link Gap} may name in place of a wire. */
    public List<SurfaceGap> surfaceGaps() {
        return surfaceGaps;
    }

    /** The gap in a surface that a terminal's gap names; empty for one on a wire. */
    public Optional<SurfaceGap> surfaceGap(Gap gap) {
        for (SurfaceGap known : surfaceGaps) {
            if (known.name().equals(gap.wire())) {
                return Optional.of(known);
            }
        }
        return Optional.empty();
    }

    public List<Port> ports() {
        return ports;
    }

    public List<Load> loads() {
        return loads;
    }

    public List<Part> circuit() {
        return circuit;
    }

    public List<Source> sources() {
        return sources;
    }

    public Ground ground() {
        return ground;
    }

    /** Where one of this antenna's own loads, parts or sources was written. */
    public Origin originOf(Object item) {
        return origins.getOrDefault(item, Origin.NONE);
    }

    /** Collects the parts of an antenna in any order. */
    public static final class Builder {
        private final List<Wire> wires = new ArrayList<>();
        private final List<Surface> surfaces = new ArrayList<>();
        private final List<SurfaceGap> surfaceGaps = new ArrayList<>();
        private final List<Port> ports = new ArrayList<>();
        private final List<Load> loads = new ArrayList<>();
        private final List<Part> circuit = new ArrayList<>();
        private final List<Source> sources = new ArrayList<>();
        private final IdentityHashMap<Object, Origin> origins = new IdentityHashMap<>();
        private Ground ground = Ground.NONE;

        private Builder() {}

        public Builder wire(Wire wire) {
            wires.add(wire);
            return this;
        }

        public Builder surface(Surface surface) {
            surfaces.add(surface);
            return this;
        }

        /** It stays closed until a port, load or part names it, by {@link Gap#in}. */
        public Builder surfaceGap(SurfaceGap gap) {
            surfaceGaps.add(gap);
            return this;
        }

        public Builder port(Port port) {
            ports.add(port);
            return this;
        }

        /** Replaces all ports. */
        public Builder ports(List<Port> replacement) {
            ports.clear();
            ports.addAll(replacement);
            return this;
        }

        public Builder load(Load load) {
            return load(load, Origin.NONE);
        }

        public Builder load(Load load, Origin origin) {
            loads.add(load);
            origins.put(load, origin);
            return this;
        }

        public Builder part(Part part) {
            return part(part, Origin.NONE);
        }

        public Builder part(Part part, Origin origin) {
            circuit.add(part);
            origins.put(part, origin);
            return this;
        }

        public Builder source(Source source) {
            return source(source, Origin.NONE);
        }

        public Builder source(Source source, Origin origin) {
            sources.add(source);
            origins.put(source, origin);
            return this;
        }

        public Builder ground(Ground ground) {
            this.ground = ground;
            return this;
        }

        /** Throws a {@link ModelException} when the parts do not fit together. */
        public Antenna build() {
            return new Antenna(this);
        }
    }
}
