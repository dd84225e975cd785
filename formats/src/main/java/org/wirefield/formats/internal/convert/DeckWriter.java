package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Load;
import org.wirefield.solver.Node;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Source;
import org.wirefield.solver.Terminal;

/** Writes a job as a deck of plain NEC-2 cards. What NEC-2 can only approximate gets a warning, and the rest a refusal. */
public final class DeckWriter {
    private static final String INSULATED =
            "NEC-2 has no insulation, so it is written as the nearly equivalent inductance on LD 2 cards";
    private static final String TAPERED = "tapered wires are written as steps, at which NEC-2 is known to err";
    private static final String FLAT = "a deck has no flat ends, so they are written as open ones";
    private static final int COMMENT_WIDTH = 70;

    private final List<String> cards = new ArrayList<>();
    private final Collection<Warning> warnings;
    private List<String> structure = List.of();
    private List<String> loads = List.of();
    private List<String> networks = List.of();
    private List<String> ground = List.of();

    /** Of a stretchable deck, the geometry of each run at the parameters' own values; null for a plain deck. */
    private final @Nullable List<DeckGeometry> first;

    private int runs;

    private DeckWriter(@Nullable List<DeckGeometry> first, Collection<Warning> warnings) {
        this.first = first;
        this.warnings = warnings;
    }

    public static String text(Job job, Collection<Warning> warnings) {
        return text(job, new DeckWriter(null, warnings));
    }

    /**
     * A deck whose wires may be given as formulas, and whose cards may be longer than NEC-2's.
     *
     * @param first each run is cut like the geometry at its place in this list, and adds its own if there is none
     */
    static String stretchable(Job job, List<DeckGeometry> first, Collection<Warning> warnings) {
        return text(job, new DeckWriter(first, warnings));
    }

    private static String text(Job job, DeckWriter writer) {
        for (Run run : job.runs()) {
            writer.run(run, job.title());
        }
        return String.join("\n", writer.cards) + "\nEN\n";
    }

    private void run(Run run, String title) {
        Antenna antenna = run.antenna();
        if (!antenna.surfaces().isEmpty()) {
            throw new ModelException(
                    antenna.surfaces().get(0).origin(),
                    "a deck cannot hold " + antenna.surfaces().get(0)
                            + ", since NEC-2's patches serve only smooth closed bodies on a mesh made by hand; keep the model as a case file");
        }
        DeckGeometry geometry = geometry(run);
        if (!geometry.cards().equals(structure)) {
            if (!cards.isEmpty()) {
                cards.add("NX");
            }
            String plain = title.replaceAll("[^ -~]", "?");
            for (int i = 0; i == 0 || i < plain.length(); i += COMMENT_WIDTH) {
                cards.add(("CM " + plain.substring(i, Math.min(plain.length(), i + COMMENT_WIDTH))).strip());
            }
            cards.add("CE Written by Wirefield; lengths are in metres");
            Nec2Limits.checkGeometry(geometry, warnings);
            structure = geometry.cards();
            cards.addAll(structure);
            loads = List.of();
            networks = List.of();
            ground = List.of();
        }
        ground = replace(ground, ground(antenna.ground()), "GN -1");
        List<String> requests = requests(run);
        warnOfCurrentElement(run);
        double[] megahertz =
                run.frequencies().stream().mapToDouble(hertz -> hertz / 1e6).toArray();
        OptionalDouble step = Lattice.step(megahertz);
        // NEC-2 repeats only one request in a sweep, and cannot rescale every load and network.
        boolean sweeps = step.isPresent()
                && requests.size() == 1
                && run.frequencies().stream()
                                .map(hertz -> List.of(
                                        DeckLoads.cards(antenna, geometry, hertz),
                                        DeckCircuit.cards(antenna, geometry, hertz)))
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
        for (int i = 0; i < (sweeps ? 1 : megahertz.length); i++) {
            cards.add(CardText.of(
                    "FR 0 " + (sweeps ? megahertz.length : 1) + " 0 0", megahertz[i], sweeps ? step.getAsDouble() : 0));
            loads = replace(
                    loads, DeckLoads.cards(antenna, geometry, run.frequencies().get(i)), "LD -1");
            networks = replace(
                    networks,
                    DeckCircuit.cards(antenna, geometry, run.frequencies().get(i)),
                    "NT 0 -1");
            List<String> sources = excitation(antenna, geometry);
            Nec2Limits.checkGroups(loads, networks, sources, warnings);
            cards.addAll(sources);
            cards.addAll(requests);
        }
    }

    /** One warning each for all insulated, flat-ended and tapered wires, in the order of their first wires. */
    private void warnOfWires(Antenna antenna) {
        Map<String, List<String>> concerned = new LinkedHashMap<>();
        for (Wire wire : antenna.wires()) {
            if (wire.insulation().isPresent()) {
                concerned.computeIfAbsent(INSULATED, text -> new ArrayList<>()).add(wire.name());
            }
            if (wire.hasFlatEnds()) {
                concerned.computeIfAbsent(FLAT, text -> new ArrayList<>()).add(wire.name());
            }
            if (wire.radius(0) != wire.radius(1)) {
                concerned.computeIfAbsent(TAPERED, text -> new ArrayList<>()).add(wire.name());
            }
        }
        concerned.forEach(
                (text, wires) -> warnings.add(new Warning(Warning.Kind.INEXACT_CONVERSION, List.of(), wires, text)));
    }

    private void warnOfCurrentElement(Run run) {
        Antenna antenna = run.antenna();
        if (antenna.sources().isEmpty() || !(antenna.sources().get(0) instanceof Source.Dipole dipole)) {
            return;
        }
        Origin origin = antenna.originOf(dipole);
        if (!run.requests().patterns().isEmpty()
                || !run.requests().nearFields().stream().allMatch(FieldPoints::scattered)) {
            warnings.add(
                    new Warning(
                            Warning.Kind.INEXACT_CONVERSION,
                            origin,
                            "NEC-2's patterns and near fields leave out the current element's own field, and hold only what the wires scatter"));
        }
        if (antenna.ground().model() != Ground.Model.NONE) {
            warnings.add(new Warning(
                    Warning.Kind.INEXACT_CONVERSION,
                    origin,
                    "NEC-2 leaves out the current element's reflection in the ground, so its currents will differ"));
        }
    }

    /** Writes a group of cards unless it is in force already. */
    private List<String> replace(List<String> inForce, List<String> wanted, String cancel) {
        if (!wanted.equals(inForce)) {
            cards.addAll(wanted.isEmpty() ? List.of(cancel) : wanted);
        }
        return wanted;
    }

    private DeckGeometry geometry(Run run) {
        Antenna antenna = run.antenna();
        List<Terminal> terminals = new ArrayList<>();
        for (Port port : antenna.ports()) {
            terminals.add(port.terminal());
            if (port.isCurrentSource() && antenna.ports().size() > 1) {
                terminals.add(DeckCircuit.gyrator(port));
                warnings.add(
                        new Warning(
                                Warning.Kind.INEXACT_CONVERSION,
                                port.origin(),
                                "NEC-2 has no current source, so this one is a voltage source behind a gyrator; NEC prints the reciprocal of its impedance"));
            }
        }
        antenna.circuit().forEach(part -> terminals.addAll(part.terminals()));
        antenna.loads().stream()
                .filter(Load.Lumped.class::isInstance)
                .forEach(load -> terminals.add(((Load.Lumped) load).gap()));
        warnOfWires(antenna);
        if (!run.requests().coupled().isEmpty()) {
            warnings.add(new Warning(
                    Warning.Kind.INEXACT_CONVERSION,
                    Origin.NONE,
                    "the coupling request is left out; add CP cards, with an EX and an XQ card for each segment"));
        }
        double highest = Collections.max(run.frequencies());
        DeckGeometry like = first != null && runs < first.size() ? first.get(runs) : null;
        runs++;
        Segments segments = new Segments(
                antenna,
                only(Gap.class, terminals),
                highest,
                first == null
                        ? null
                        : like == null ? List.of() : like.segments().pieces(),
                warnings);
        DeckGeometry geometry = new DeckGeometry(
                antenna,
                segments,
                only(Node.class, terminals),
                FreeSpace.SPEED_OF_LIGHT / highest,
                first != null,
                like);
        if (first != null && like == null) {
            first.add(geometry);
        }
        return geometry;
    }

    private static <T> List<T> only(Class<T> kind, List<Terminal> terminals) {
        return terminals.stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .distinct()
                .toList();
    }

    /** A MININEC ground is a perfect one with soil as a second medium from the origin on. */
    private List<String> ground(Ground ground) {
        if (ground.model() == Ground.Model.NONE) {
            return List.of();
        }
        Soil soil = ground.soil().orElse(Soil.AVERAGE);
        boolean perfect = ground.model() == Ground.Model.PERFECT || ground.model() == Ground.Model.MININEC;
        if ((ground.screen().isPresent() && ground.model() != Ground.Model.REFLECTION)
                || (ground.cliff().isPresent() && ground.model() == Ground.Model.MININEC)) {
            throw new ModelException(
                    "NEC-2 takes a radial screen only with the reflection model, and no cliff with the MININEC one; change the ground's model");
        }
        List<String> group = new ArrayList<>();
        Optional<Ground.RadialScreen> screen = ground.screen();
        if (perfect) {
            group.add("GN 1");
        } else if (screen.isPresent()) {
            group.add(CardText.of(
                    "GN 0 " + screen.get().count() + " 0 0",
                    soil.permittivity(),
                    soil.conductivity(),
                    screen.get().radius(),
                    screen.get().wireRadius()));
        } else {
            group.add(CardText.of(
                    ground.model() == Ground.Model.SOMMERFELD ? "GN 2 0 0 0" : "GN 0 0 0 0",
                    soil.permittivity(),
                    soil.conductivity()));
        }
        Optional<Ground.Cliff> second = ground.model() == Ground.Model.MININEC
                ? Optional.of(new Ground.Cliff(soil, 0, 0, true))
                : ground.cliff();
        second.ifPresent(cliff -> group.add(CardText.of(
                "GD 0 0 0 0",
                cliff.soil().permittivity(),
                cliff.soil().conductivity(),
                cliff.distance(),
                cliff.drop())));
        return group;
    }

    private List<String> excitation(Antenna antenna, DeckGeometry geometry) {
        List<Source> sources = antenna.sources();
        if (!sources.isEmpty()) {
            Origin origin = antenna.originOf(sources.get(0));
            if (sources.size() > 1
                    || sources.get(0) instanceof Source.ImpressedCurrent
                    || antenna.ports().stream()
                            .anyMatch(port ->
                                    port.isCurrentSource() || port.drive().absSquared() > 0)) {
                throw new ModelException(
                        origin,
                        "NEC-2 takes one plane wave, one current element, or ports, and no impressed current; keep one of these");
            }
            return List.of(field(sources.get(0), origin));
        }
        List<String> group = new ArrayList<>();
        for (Port port : antenna.ports()) {
            boolean gyrated = geometry.nodes().contains(DeckCircuit.gyrator(port));
            if (port.isCurrentSource() && !gyrated) {
                warnings.add(
                        new Warning(
                                Warning.Kind.INEXACT_CONVERSION,
                                port.origin(),
                                "the current source is written as a voltage source, which changes the scale of currents and fields and nothing else"));
            }
            Complex volts = gyrated ? port.drive().times(Complex.J) : port.drive();
            // NEC-2 would turn 0 V into 1 V.
            group.add(CardText.of(
                    "EX 0 " + geometry.address(gyrated ? DeckCircuit.gyrator(port) : port.terminal()) + " 0",
                    volts.absSquared() == 0 ? 1e-15 : volts.re() + 0.0,
                    volts.im() + 0.0));
        }
        return group;
    }

    private String field(Source source, Origin origin) {
        if (source instanceof Source.PlaneWave wave) {
            Polarization ellipse = Polarization.of(wave.eTheta(), wave.ePhi());
            if (ellipse.probe(ellipse.tiltDegrees()).minus(Complex.ONE).abs() > 1e-9) {
                warnings.add(
                        new Warning(
                                Warning.Kind.INEXACT_CONVERSION,
                                origin,
                                "NEC-2's plane wave has 1 V/m at phase 0 along its major axis, so currents and fields will differ by a factor"));
            }
            // The wave travels inward, so its hand is the opposite of an outgoing one's.
            int type = ellipse.sense() == Polarization.Sense.LINEAR
                    ? 1
                    : ellipse.sense() == Polarization.Sense.LEFT ? 2 : 3;
            return CardText.of(
                    "EX " + type + " 1 1 0",
                    wave.theta(),
                    wave.phi(),
                    ellipse.tiltDegrees(),
                    0,
                    0,
                    type == 1 ? 0 : Math.pow(10, -ellipse.axialRatioDb() / 20));
        }
        Source.Dipole dipole = (Source.Dipole) source;
        if (dipole.moment().im() != 0) {
            warnings.add(new Warning(
                    Warning.Kind.INEXACT_CONVERSION,
                    origin,
                    "NEC-2's current element has no phase, so its phase is left out"));
        }
        Vec3 at = dipole.position();
        Vec3 along = dipole.direction();
        return CardText.of(
                "EX 4 0 0 0",
                at.x(),
                at.y(),
                at.z(),
                Math.toDegrees(Math.atan2(along.z(), Math.hypot(along.x(), along.y()))),
                Math.toDegrees(Math.atan2(along.y(), along.x())),
                dipole.moment().im() == 0
                        ? dipole.moment().re()
                        : dipole.moment().abs());
    }

    private List<String> requests(Run run) {
        Ground ground = run.antenna().ground();
        int cliff = ground.model() == Ground.Model.MININEC
                ? 3
                : ground.cliff().map(edge -> edge.circular() ? 3 : 2).orElse(0);
        int mode = ground.screen().isEmpty() ? cliff : cliff == 0 ? 4 : cliff + 3;
        List<String> group = new ArrayList<>();
        for (PatternGrid grid : run.requests().patterns()) {
            if (grid.throughPeak()) {
                warnings.add(new Warning(
                        Warning.Kind.INEXACT_CONVERSION,
                        Origin.NONE,
                        "NEC-2 cannot take pattern " + Spelling.quote(grid.name())
                                + " at the take-off angle, so the deck asks for it at every 5 degrees of elevation"));
            }
            for (double[] theta : evenRuns(grid.throughPeak() ? Steps.of(0, 5, 19) : grid.theta())) {
                for (double[] phi : evenRuns(grid.phi())) {
                    group.add(CardText.of(
                            "RP " + mode + " " + (int) theta[0] + " " + (int) phi[0] + " 1000",
                            theta[1],
                            phi[1],
                            theta[2],
                            phi[2]));
                }
            }
        }
        for (FieldPoints field : run.requests().nearFields()) {
            List<Lattice> grids = Lattice.of(field.points())
                    .map(List::of)
                    .orElseGet(() -> field.points().stream()
                            .map(point -> Lattice.of(List.of(point)).orElseThrow())
                            .toList());
            for (Lattice grid : grids) {
                nearField(grid, group);
            }
        }
        return group.isEmpty() ? List.of("XQ") : group;
    }

    private static void nearField(Lattice grid, List<String> group) {
        for (double[] z : evenRuns(grid.z())) {
            for (double[] y : evenRuns(grid.y())) {
                for (double[] x : evenRuns(grid.x())) {
                    for (String name : List.of("NE", "NH")) {
                        group.add(CardText.of(
                                name + " 0 " + (int) x[0] + " " + (int) y[0] + " " + (int) z[0],
                                x[1],
                                y[1],
                                z[1],
                                x[2],
                                y[2],
                                z[2]));
                    }
                }
            }
        }
    }

    /** The values as {count, first, step}: one for even values, else one for each. */
    private static List<double[]> evenRuns(double[] values) {
        OptionalDouble step = Lattice.step(values);
        return step.isPresent()
                ? List.of(new double[] {values.length, values[0], step.getAsDouble()})
                : Arrays.stream(values)
                        .mapToObj(value -> new double[] {1, value, 0})
                        .toList();
    }
}
