package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.design.internal.feed.Ports;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.output.ResultFolder;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.touchstone.Reflections;
import org.wirefield.formats.internal.touchstone.TouchstoneReader;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.report.internal.Page;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;
import org.wirefield.validation.internal.measured.SweepComparison;
import org.wirefield.validation.internal.regression.SavedJson;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of {@code compare} that sets a model against a measured Touchstone file, with its options. */
final class TouchstoneComparison {
    private static final Set<String> OWN = Set.of("--cable", "--cable-length", "--velocity-factor", "--port");
    private static final Set<String> FOREIGN = Set.of(
            "--limit",
            "--impedance-limit",
            "--range",
            "--scale",
            "--columns",
            "--rotate",
            "--clockwise",
            "--component",
            "--pattern",
            "--theta");

    /** More than an analyser's error in |Γ|. */
    private static final double MOST_REFLECTION = 1.02;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(
            names = "--cable",
            paramLabel = "NAME",
            description = "Touchstone: the cable to take off, such as RG-58, or one of the case file's.")
    private @Nullable String cableName;

    @Option(
            names = "--cable-length",
            paramLabel = "LENGTH",
            description = "Touchstone: its length from the calibration to the antenna, as in 3m or 25ft.")
    private @Nullable String cableLength;

    @Option(names = "--velocity-factor", paramLabel = "V", description = "Touchstone: replaces that of the cable.")
    private @Nullable String velocityFactor;

    @Option(
            names = "--port",
            paramLabel = "NAME",
            description = "Touchstone: the port that was measured, when several are driven.")
    private @Nullable String portName;

    private final Set<Warning> warnings = new LinkedHashSet<>();

    /** Whether the reference is a Touchstone file. Options for the other kind of reference are refused. */
    boolean takes(Path reference, String text) {
        boolean touchstone = TouchstoneReader.recognises(reference.toString(), text);
        for (OptionSpec option :
                Objects.requireNonNull(spec).commandLine().getParseResult().matchedOptions()) {
            if ((touchstone ? FOREIGN : OWN).contains(option.longestName())) {
                throw new ModelException(
                        new Origin(option.longestName(), 0),
                        "it is " + (touchstone ? "not" : "only") + " for a Touchstone file; leave it out");
            }
        }
        return touchstone;
    }

    /** @param run counted from 1 */
    record Request(
            Path model,
            Path measurement,
            ReadOptions reading,
            @Nullable Integer run,
            @Nullable ResultFolder folder) {}

    int compare(Subcommand command, Request request, String text, Solver solver) {
        Reflections measured = chosen(TouchstoneReader.read(request.measurement.toString(), text, warnings), request);
        ModelSource source = open(request, measured.frequencies());
        Job job = source.job();
        warnings.addAll(job.warnings());
        Antenna antenna = Subcommand.from(request.model, () -> antenna(job, request.run));
        Port port = Subcommand.from(request.model, () -> port(antenna));
        String conditions = "Port " + Spelling.quote(port.name()) + " at "
                + measured.points().size()
                + " frequencies from " + Decimal.frequency(Collections.min(measured.frequencies())) + " to "
                + Decimal.frequency(Collections.max(measured.frequencies())) + ", SWR against "
                + Decimal.significant(port.referenceImpedance(), 5) + " ohm, ";
        if (cableName == null && cableLength == null && velocityFactor == null) {
            conditions += "no cable taken off.";
        } else {
            double length = length();
            measured = withoutCable(measured, cable(source), length);
            conditions += Decimal.significant(length, 5) + " m of " + Spelling.printable(String.valueOf(cableName))
                    + " taken off.";
        }
        List<Double> frequencies = measured.frequencies();
        List<Solution> sweep;
        try (ProgressBar bar = new ProgressBar(command.err())) {
            sweep = Subcommand.from(
                    request.model, () -> solver.withProgress(bar).sweep(antenna, frequencies));
        }
        SweepComparison comparison = new SweepComparison(reflections(sweep, port), measured);
        command.warn(List.copyOf(warnings));
        command.out().println(conditions);
        command.out().print(comparison.table().text());
        comparison.notes().forEach(command.out()::println);
        if (request.folder != null) {
            String title = request.model.getFileName() + " against " + request.measurement.getFileName();
            Page page = comparison.page(title, conditions, List.copyOf(warnings));
            command.warn(page.addTo(request.folder)
                    .keeping(request.model)
                    .keeping(request.measurement)
                    .write());
        }
        return Main.DONE;
    }

    /** The model is solved at the measured frequencies, so {@code --frequency} can only narrow them. */
    private static Reflections chosen(Reflections all, Request request) {
        List<Double> range = request.reading.frequencies();
        Reflections chosen = range.isEmpty() ? all : all.between(Collections.min(range), Collections.max(range));
        if (chosen.points().size() < 2) {
            throw new ModelException(
                    new Origin(request.measurement.toString(), 0),
                    range.isEmpty()
                            ? "one frequency shows no resonance; measure a sweep"
                            : "fewer than two of its frequencies are in the range of --frequency; give one as in 7MHz,7.3MHz");
        }
        return chosen;
    }

    private static ModelSource open(Request request, List<Double> frequencies) {
        byte[] bytes = TextFile.bytes(request.model);
        if (!ModelSource.isBinary(request.model.toString(), bytes) && SavedJson.isResult(TextFile.decode(bytes))) {
            throw new ModelException(
                    new Origin(request.model.toString(), 0),
                    "a saved result cannot be solved at the measured frequencies; give its model instead");
        }
        return ModelSource.of(
                request.model.toString(),
                bytes,
                new ReadOptions(request.reading.settings(), frequencies, request.reading.soil())
                        .withDialect(request.reading.dialect()));
    }

    private static Antenna antenna(Job job, @Nullable Integer run) {
        int count = job.runs().size();
        if (run == null ? count > 1 : run < 1 || run > count) {
            throw new ModelException("the model has " + count + (count == 1 ? " run" : " runs")
                    + "; choose with --run, from 1 to " + count);
        }
        return job.runs().get(run == null ? 0 : run - 1).antenna();
    }

    private Port port(Antenna antenna) {
        List<Port> driven = Ports.driven(antenna);
        if (portName == null && driven.size() > 1) {
            throw new ModelException("several ports are driven; name the measured one with --port, as in --port "
                    + Spelling.quote(driven.get(0).name()));
        }
        Port port = portName == null ? driven.get(0) : Ports.drivenNamed(antenna, portName);
        if (driven.size() > 1 || !antenna.sources().isEmpty()) {
            warnings.add(new Warning(
                    Warning.Kind.VALUE_ASSUMED,
                    port.origin(),
                    "the model's impedance is that with all sources acting, and an analyser drives one port;"
                            + " put the loads that were there in place of the other sources"));
        }
        return port;
    }

    private double length() {
        String written = cableLength;
        if (written == null) {
            throw new ModelException(new Origin("--cable-length", 0), "it is missing; give it, as in 3m or 25ft");
        }
        double length = Subcommand.from("--cable-length", () -> Units.parse(written, Dimension.LENGTH));
        if (length < 0) {
            throw new ModelException(new Origin("--cable-length", 0), "it is negative; give the length to take off");
        }
        return length;
    }

    private Cable cable(ModelSource source) {
        String name = cableName;
        if (name == null) {
            throw new ModelException(new Origin("--cable", 0), "it is missing; name the cable, as in --cable RG-58");
        }
        Cable cable = Subcommand.from("--cable", () -> source.cable(name));
        String factor = velocityFactor;
        return factor == null
                ? cable
                : Subcommand.from(
                        "--velocity-factor",
                        () -> new Cable(
                                cable.impedance(),
                                Units.parse(factor, Dimension.NUMBER),
                                cable.loss(),
                                cable.lossFrequency(),
                                cable.dielectricLoss()));
    }

    private Reflections withoutCable(Reflections measured, Cable cable, double length) {
        Reflections far = measured.beyond(cable, length);
        if (!far.points().stream().allMatch(point -> point.reflection().isFinite())) {
            throw new ModelException(
                    new Origin("--cable-length", 0), "nothing comes back through so much cable; check its unit");
        }
        if (active(far) > active(measured)) {
            warnings.add(new Warning(
                    Warning.Kind.DOUBTFUL_VALUE,
                    new Origin("--cable", 0),
                    "without the cable the resistance is negative at " + active(far)
                            + " frequencies, so more loss was taken off than there is; check its kind and length"));
        }
        return far;
    }

    private static long active(Reflections sweep) {
        return sweep.points().stream()
                .filter(point -> point.reflection().abs() > MOST_REFLECTION)
                .count();
    }

    private Reflections reflections(List<Solution> sweep, Port port) {
        List<Reflections.Point> points = new ArrayList<>();
        for (Solution solution : sweep) {
            warnings.addAll(solution.warningDetails());
            points.add(new Reflections.Point(
                    solution.frequency(), solution.port(port.name()).reflection()));
        }
        return new Reflections(points, port.referenceImpedance());
    }
}
