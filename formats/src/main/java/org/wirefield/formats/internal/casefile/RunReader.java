package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.mesh.MeshFiles;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Port;
import org.wirefield.solver.Source;

/** Reads a run: the case's own keys, less those that the run replaces. */
final class RunReader {
    /** A bare number below this is more likely megahertz. */
    private static final double LOWEST_BARE_HERTZ = 1e3;
    /** So is one at which the longest wire has less than this many wavelengths, as 1296 for a 23 cm Yagi. */
    private static final double LEAST_WAVELENGTHS = 1e-5;

    private final Entry top;
    private final double wavelength;
    private final MeshFiles meshes;
    private @Nullable Map<String, Wire> sharedWires;
    private @Nullable Map<String, Surface> sharedSurfaces;

    RunReader(Entry top, double wavelength, MeshFiles meshes) {
        this.meshes = meshes;
        this.top = top;
        this.wavelength = wavelength;
    }

    /** Pass the top of the file itself when it lists no runs. A plane wave from several directions makes a run of each. */
    List<Run> read(Entry run) {
        Run first = first(run);
        for (Entry source : list(run, "sources")) {
            Entry wave = source.find("planeWave");
            if (wave != null
                    && !(wave.get("theta").item().isScalar()
                            && wave.get("phi").item().isScalar())) {
                if (first.antenna().sources().size() > 1) {
                    throw wave.error(
                            "a plane wave from several directions must be the only source; give one theta and phi");
                }
                return fromEachDirection(first, wave);
            }
        }
        return List.of(first);
    }

    private static List<Run> fromEachDirection(Run first, Entry entry) {
        Source.PlaneWave wave = (Source.PlaneWave) first.antenna().sources().get(0);
        double[] thetas = angles(entry, "theta");
        double[] phis = angles(entry, "phi");
        entry.locate(unused -> Steps.limited(
                (double) thetas.length * phis.length * first.frequencies().size(), Steps.MOST_RUNS, "solutions"));
        List<Run> runs = new ArrayList<>();
        for (double phi : phis) {
            for (double theta : thetas) {
                Antenna.Builder lit = Antenna.builder()
                        .ground(first.antenna().ground())
                        .ports(first.antenna().ports());
                first.antenna().wires().forEach(lit::wire);
                first.antenna().surfaces().forEach(lit::surface);
                first.antenna().surfaceGaps().forEach(lit::surfaceGap);
                first.antenna()
                        .loads()
                        .forEach(load -> lit.load(load, first.antenna().originOf(load)));
                first.antenna()
                        .circuit()
                        .forEach(part -> lit.part(part, first.antenna().originOf(part)));
                lit.source(new Source.PlaneWave(theta, phi, wave.eTheta(), wave.ePhi()), entry.origin());
                String name = (first.name().isEmpty() ? "" : first.name() + " ") + "from theta "
                        + Decimal.significant(theta, 9) + ", phi " + Decimal.significant(phi, 9);
                runs.add(new Run(name, lit.build(), first.frequencies(), first.requests()));
            }
        }
        return runs;
    }

    private static double[] angles(Entry wave, String key) {
        return wave.get(key).series(Dimension.ANGLE, Steps.MOST_RUNS);
    }

    private Run first(Entry run) {
        Map<String, Wire> wires = wires(run);
        Antenna.Builder antenna = Antenna.builder();
        for (Wire wire : wires.values()) {
            antenna.wire(wire);
        }
        SurfaceGaps onSurfaces = new SurfaceGaps(surfaces(run), wires.keySet(), lift());
        Terminals terminals = new Terminals(wires, onSurfaces, list(run, "gaps"));
        List<Port> ports = driven(terminals.ports(list(run, "ports")), run.find("drive"));
        antenna.ports(ports);
        for (Entry load : list(run, "loads")) {
            antenna.load(load.locate(entry -> LoadReader.load(entry, terminals)), load.origin());
        }
        List<Port> coupled = terminals.ports(list(run, "coupling"));
        if (coupled.size() == 1) {
            throw owner(run, "coupling").get("coupling").error("coupling needs two places; add another");
        }
        if (owner(run, "circuit").has("circuit")) {
            new CircuitReader(terminals, owner(run, "cables").find("cables"), wavelength, antenna)
                    .read(list(run, "circuit"), ports);
        }
        for (Entry source : list(run, "sources")) {
            antenna.source(source.locate(entry -> source(entry, terminals)), source.origin());
        }
        Entry ground = owner(run, "ground").find("ground");
        antenna.ground(ground == null ? Ground.NONE : ground.locate(GroundReader::ground));
        onSurfaces.addTo(antenna);
        Antenna built;
        try {
            built = antenna.build();
        } catch (ModelException e) {
            throw e.at(run.origin());
        }
        requireDrive(run, built);
        Requests requests = new Requests(
                RequestReader.patterns(list(run, "patterns"), built.ground().model() != Ground.Model.NONE),
                RequestReader.nearFields(list(run, "nearFields")),
                coupled);
        return new Run(
                run.text("name", ""), built, frequencies(owner(run, "frequency").get("frequency"), built), requests);
    }

    private Entry owner(Entry run, String key) {
        return run.has(key) ? run : top;
    }

    private List<Entry> list(Entry run, String key) {
        return owner(run, key).list(key);
    }

    private Map<String, Wire> wires(Entry run) {
        if (run.has("wires")) {
            return lifted(new WireReader().read(run.list("wires")));
        }
        if (sharedWires == null) {
            sharedWires = lifted(new WireReader().read(top.list("wires")));
        }
        return sharedWires;
    }

    private Map<String, Surface> surfaces(Entry run) {
        if (!run.has("surfaces") && sharedSurfaces != null) {
            return sharedSurfaces;
        }
        List<Entry> entries = list(run, "surfaces");
        Map<String, Surface> surfaces = entries.isEmpty() ? new HashMap<>() : new SurfaceReader(meshes).read(entries);
        for (Map.Entry<String, Surface> named : surfaces.entrySet()) {
            named.setValue(named.getValue().transformed(Transform.move(lift())));
        }
        sharedSurfaces = run.has("surfaces") ? sharedSurfaces : surfaces;
        return surfaces;
    }

    private Vec3 lift() {
        return new Vec3(0, 0, top.number("lift", Dimension.LENGTH, 0));
    }

    private Map<String, Wire> lifted(Map<String, Wire> wires) {
        if (top.has("lift")) {
            Transform up = Transform.move(lift());
            wires.replaceAll((name, wire) -> wire.transformed(up));
        }
        return wires;
    }

    private static List<Double> frequencies(Entry entry, Antenna antenna) {
        double longest = 0;
        for (Wire wire : antenna.wires()) {
            longest = Math.max(longest, wire.length());
        }
        double doubtful =
                Math.max(LOWEST_BARE_HERTZ, longest > 0 ? LEAST_WAVELENGTHS * FreeSpace.SPEED_OF_LIGHT / longest : 0);
        double[] hertz = entry.series(Dimension.FREQUENCY, Steps.MOST_FREQUENCIES);
        try {
            List<Double> frequencies = Steps.frequencies(hertz);
            if (Collections.min(frequencies) < doubtful) {
                checkUnits(entry, doubtful);
            }
            return frequencies;
        } catch (ModelException e) {
            throw e.at(entry.origin());
        }
    }

    private static void checkUnits(Entry series, double doubtful) {
        if (series.item().isMap()) {
            checkUnits(series.get("from"), doubtful);
            checkUnits(series.get("to"), doubtful);
        } else if (series.item().isList()) {
            for (Entry item : series.list()) {
                checkUnits(item, doubtful);
            }
        } else if (series.quantity().dimension() == Dimension.NUMBER
                && series.quantity().value() < doubtful) {
            series.warn(
                    Warning.Kind.MISSING_UNIT,
                    "a frequency without a unit is in hertz; add MHz if that is meant, or Hz to confirm");
        }
    }

    private static List<Port> driven(List<Port> ports, @Nullable Entry drives) {
        if (drives == null) {
            return ports;
        }
        List<Port> changed = new ArrayList<>(ports);
        List<String> names = ports.stream().map(Port::name).toList();
        for (Entry drive : drives.entries()) {
            int i = names.indexOf(drive.key());
            if (i < 0) {
                throw drive.error("there is no port named " + Spelling.quote(drive.key()) + "; "
                        + Spelling.remedy(drive.key(), names));
            }
            drive.as(Section.DRIVE).oneOf("voltage", "current");
            changed.set(i, Terminals.driven(ports.get(i), drive));
        }
        return changed;
    }

    private void requireDrive(Entry run, Antenna antenna) {
        for (Port port : antenna.ports()) {
            if (port.drive().absSquared() > 0) {
                return;
            }
        }
        if (antenna.sources().isEmpty()) {
            throw antenna.ports().isEmpty()
                    ? run.error("nothing drives the antenna; add 'ports' or 'sources'")
                    : new ModelException(
                            antenna.ports().get(0).origin(),
                            "every port's drive is 0; give one a voltage or a current");
        }
    }

    private static Source source(Entry item, Terminals terminals) {
        Entry source = item.as(Section.SOURCE).oneOf("planeWave", "dipole", "current");
        return switch (source.key()) {
            case "planeWave" ->
                new Source.PlaneWave(
                        angles(source.as(Section.PLANE_WAVE), "theta")[0],
                        angles(source, "phi")[0],
                        source.has("eTheta")
                                ? source.get("eTheta").complex(Dimension.COMPOUND)
                                : Complex.real(source.has("ePhi") ? 0 : 1),
                        source.has("ePhi") ? source.get("ePhi").complex(Dimension.COMPOUND) : Complex.ZERO);
            case "dipole" ->
                new Source.Dipole(
                        source.as(Section.DIPOLE).get("position").point(),
                        source.get("direction").direction(),
                        source.phasor("moment", Dimension.COMPOUND));
            default ->
                new Source.ImpressedCurrent(
                        terminals.wire(source.as(Section.CURRENT).get("wire")).name(),
                        source.get("shape").choice("uniform", "sinusoidal").equals("uniform")
                                ? Source.Shape.UNIFORM
                                : Source.Shape.SINUSOIDAL,
                        source.phasor("amplitude", Dimension.CURRENT));
        };
    }
}
