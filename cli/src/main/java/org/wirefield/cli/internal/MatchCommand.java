package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.design.internal.feed.FeedEntries;
import org.wirefield.design.internal.feed.MatchText;
import org.wirefield.design.internal.feed.MatchedBand;
import org.wirefield.design.internal.feed.MatchedFeed;
import org.wirefield.design.internal.feed.Network;
import org.wirefield.design.internal.feed.Ports;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.reading.PowerValues;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Designs matching networks, and writes the matched model. */
@Command(
        name = "match",
        description =
                "Design a network that matches each port: a stub, L, Pi, T, hairpin, quarter wave or series section.",
        footer = {
            "%nExamples:",
            "  wirefield match cases/roberts-graf-1964.yaml --balun --velocity-factor 0.66",
            "  wirefield match cases/yagi.yaml --network l --power 1kW --out matched.yaml",
            "  wirefield match loop.nec --network series-section --cable RG-213 --section RG-11"
        })
final class MatchCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private NetworkOptions parts = new NetworkOptions();

    @Option(names = "--port", paramLabel = "NAME", description = "The port to match. Default: every driven one.")
    private @Nullable String portName;

    @Option(
            names = "--impedance",
            paramLabel = "Z0",
            description = "Of the feeder, the line and the stub. Default: 50 ohm.")
    private String impedance = "50";

    @Option(names = "--velocity-factor", paramLabel = "V", description = "Of the cable, as in 0.66. Default: 1.")
    private String velocityFactor = "1";

    @Option(
            names = "--loss",
            paramLabel = "LOSS",
            description = "Of the cable's conductors at this frequency, in dB/m. Default: 0.")
    private String loss = "0";

    @Option(
            names = "--dielectric-loss",
            paramLabel = "LOSS",
            description = "Of the cable's dielectric at this frequency, in dB/m. Default: 0.")
    private String dielectricLoss = "0";

    @Mixin
    private CableOption namedCable = new CableOption();

    @Option(
            names = "--power",
            paramLabel = "P",
            description = "Into the network, for the stresses: 100W, 1.5kW or 500mW. Default: 100 W.")
    private @Nullable String power;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the matched model there, as a case file.")
    private @Nullable Path result;

    @Option(names = "--solution", paramLabel = "N", description = "The one that --out writes. Default: 1.")
    private int solution = 1;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        Solver solver = MatchedFeed.tightened(solving.solver());
        ModelSource source = model.open();
        Job job = source.job();
        warn(job.warnings());
        Run run = onlyRun(job, model);
        double frequency = run.frequencies().get(0);
        Network network = parts.network(source, feeder(source, frequency));
        double watts = from("--power", () -> PowerValues.watts(power == null ? "100W" : power));
        checkResult();
        String name = portName;
        List<Port> ports = from(
                model.file(),
                () -> name == null ? Ports.driven(run.antenna()) : List.of(Ports.drivenNamed(run.antenna(), name)));
        Solution bare = solver.solve(run.antenna(), frequency);
        warn(bare.warningDetails());
        Antenna matched = run.antenna();
        for (Port port : ports) {
            List<MatchedFeed> feeds = from(model.file(), () -> MatchedFeed.design(bare, port.name(), network, solver));
            List<MatchedBand> bands = network.kind() == Network.Kind.STUB && power == null
                    ? List.of()
                    : from(model.file(), () -> MatchedBand.of(run.antenna(), feeds, solver));
            print(new MatchText(network, port), feeds, bands, watts);
            matched = chosen(feeds).addTo(matched);
        }
        if (result != null) {
            write(result, new Job(job.title(), List.of(), List.of(run.withAntenna(matched))), source);
        }
        return Main.DONE;
    }

    private Cable feeder(ModelSource source, double frequency) {
        return namedCable.isGiven()
                ? namedCable.cable(source)
                : new Cable(
                        from("--impedance", () -> Units.parse(impedance, Dimension.RESISTANCE)),
                        from("--velocity-factor", () -> Units.parse(velocityFactor, Dimension.NUMBER)),
                        from("--loss", () -> Units.parse(loss, Dimension.COMPOUND)),
                        frequency,
                        from("--dielectric-loss", () -> Units.parse(dielectricLoss, Dimension.COMPOUND)));
    }

    private void checkResult() {
        if (result == null) {
            if (solution != 1) {
                throw new ModelException(new Origin("--solution", 0), "it chooses what --out writes; give --out too");
            }
            return;
        }
        AtomicFile.requireOtherThan(result, model.file());
        if (result.toString().matches("(?i).*\\.(nec|maa)")) {
            throw new ModelException(
                    new Origin(result.toString(), 0),
                    "the matched model is a case file; end its name in .yaml, and 'convert' that for a deck");
        }
    }

    private MatchedFeed chosen(List<MatchedFeed> feeds) {
        if (solution < 1 || solution > feeds.size()) {
            throw new ModelException(
                    new Origin("--solution", 0), "there is no solution " + solution + "; give 1 to " + feeds.size());
        }
        return feeds.get(solution - 1);
    }

    /** As YAML: the figures as comments, then the entries to paste. */
    private void print(MatchText text, List<MatchedFeed> feeds, List<MatchedBand> bands, double watts) {
        comment(text.heading(feeds.get(0)));
        comment("Add one solution's entries to the file's lists of those names, and remove the old port.");
        text.hint(feeds.get(0)).ifPresent(this::comment);
        for (int i = 0; i < feeds.size(); i++) {
            out().println();
            comment(text.title(i + 1, feeds.get(i)));
            if (!bands.isEmpty()) {
                text.figures(feeds.get(i), bands.get(i), watts).forEach(this::comment);
            }
            new FeedEntries(text.network(), text.port(), feeds.get(i)).lines().forEach(out()::println);
        }
        out().println();
    }

    private void comment(String line) {
        out().println("# " + line);
    }

    private void write(Path file, Job matched, ModelSource source) {
        EarlierResult.keep(file, err());
        AtomicFile.write(file, CaseWriter.text(matched));
        out().println("# Solution " + solution + " is written to " + Spelling.printable(file.toString())
                + (source.parameters().isEmpty() ? "." : ", with the parameters as numbers."));
    }
}
