package org.wirefield.solver;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.engine.CharacteristicModes;
import org.wirefield.solver.internal.field.Conductor;
import org.wirefield.solver.internal.field.Currents;

/** A characteristic mode on a mesh. */
final class MeshMode extends MeshCurrents implements Mode {
    private final CharacteristicModes.Found found;

    MeshMode(Antenna antenna, CharacteristicModes.Found found, double frequency, SolveContext context) {
        super(antenna, found.discretisation(), found.current(), frequency, context);
        this.found = found;
    }

    /** The antenna as it is, then with each port driven alone: the order of a mode's weights. */
    static List<Antenna> drives(Antenna antenna) {
        for (Source source : antenna.sources()) {
            if (source instanceof Source.ImpressedCurrent) {
                throw new ModelException(antenna.originOf(source), "an impressed current has no modes; remove it");
            }
        }
        if (antenna.wires().isEmpty() && antenna.surfaces().isEmpty()) {
            throw new ModelException("the antenna has no wires, and so no modes; add one");
        }
        List<Antenna> drives = new ArrayList<>(List.of(antenna));
        for (Port driven : antenna.ports()) {
            Antenna.Builder alone = Antenna.builder().ground(antenna.ground());
            antenna.wires().forEach(alone::wire);
            antenna.surfaces().forEach(alone::surface);
            antenna.surfaceGaps().forEach(alone::surfaceGap);
            antenna.loads().forEach(alone::load);
            antenna.circuit().forEach(alone::part);
            for (Port port : antenna.ports()) {
                Complex drive = port.equals(driven) ? Complex.ONE : Complex.ZERO;
                alone.port(port.isCurrentSource() ? port.withCurrent(drive) : port.withVoltage(drive));
            }
            drives.add(alone.build());
        }
        return drives;
    }

    @Override
    public double eigenvalue() {
        return found.eigenvalue();
    }

    @Override
    public Complex weight() {
        return found.weights().get(0);
    }

    @Override
    public Complex weight(String port) {
        for (int p = 0; p < antenna.ports().size(); p++) {
            if (antenna.ports().get(p).name().equals(port)) {
                return found.weights().get(p + 1);
            }
        }
        throw new ModelException("there is no port named '" + port + "'; use the name of one of the ports");
    }

    @Override
    Currents currents() {
        return new Currents(Conductor.of(discretisation.mesh(), discretisation.spanQuadrature(), current), List.of());
    }

    @Override
    public double inputPower() {
        return 1;
    }

    @Override
    public double incidentPower() {
        return 1;
    }

    @Override
    public double radiatedPower() {
        return 1;
    }

    @Override
    public double illumination() {
        return 0;
    }
}
