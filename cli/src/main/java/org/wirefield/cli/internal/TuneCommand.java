package org.wirefield.cli.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.design.internal.feed.CaseLines;
import org.wirefield.design.internal.feed.CircularDrive;
import org.wirefield.design.internal.feed.Ports;
import org.wirefield.design.internal.measure.Range;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Port;
import org.wirefield.solver.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Finds the drive for circular polarization. */
@Command(
        name = "tune",
        description = "Find the amplitude and phase of two ports for circular polarization.",
        footer = {
            "%nExits with 1 when part of the region stays linear or of the other sense.",
            "%nExamples:",
            "  wirefield tune cases/roberts-graf-1964.yaml --theta 90 --phi 0",
            "  wirefield tune cases/roberts-graf-1964.yaml --theta 70:90 --phi -45:45"
        })
final class TuneCommand extends Subcommand {
    enum Hand {
        RIGHT,
        LEFT
    }

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--theta",
            paramLabel = "ANGLES",
            description = "An angle from +z, FROM:TO in steps of 5, or FROM:TO:POINTS. Default: 90.")
    private String theta = "90";

    @Option(names = "--phi", paramLabel = "ANGLES", description = "Likewise, from +x toward +y. Default: 0.")
    private String phi = "0";

    @Option(
            names = "--sense",
            paramLabel = "SENSE",
            description = "right or left, by the IEEE convention. Default: right.")
    private Hand hand = Hand.RIGHT;

    @Option(
            names = "--port",
            paramLabel = "NAME",
            description = "The port to adjust; the others keep their drive. Default: the second of two.")
    private @Nullable String portName;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        PatternGrid region =
                new PatternGrid("", from("--theta", () -> Range.angles(theta)), from("--phi", () -> Range.angles(phi)));
        Steps.limited((double) region.theta().length * region.phi().length, Steps.MOST_POINTS, "directions");
        Job job = model.open().job();
        Run run = onlyRun(job, model);
        double frequency = run.frequencies().get(0);
        Polarization.Sense sense = Polarization.Sense.valueOf(hand.name());
        Port port = from(
                model.file(),
                () -> CircularDrive.tune(
                        run.antenna(), frequency, adjusted(run.antenna()), region, sense, solving.solver()));
        Solution check = solving.solver().solve(Ports.replaced(run.antenna(), port), frequency);
        warn(job.warnings());
        warn(check.warningDetails());
        List<FarField> fields = region.fieldsOf(check);
        FarField worst = fields.stream()
                .max(Comparator.comparingDouble(field -> Polarization.of(field).axialRatioDb()))
                .orElseThrow();
        long others = fields.stream()
                .filter(field -> Polarization.of(field).sense() != sense)
                .count();
        String name = hand.name().toLowerCase(Locale.ROOT) + "-hand";
        out().println("# For " + name + " polarization at " + Decimal.frequency(frequency) + ", over " + fields.size()
                + (fields.size() == 1 ? " direction." : " directions."));
        out().println("# The worst axial ratio is "
                + Decimal.fixed(Polarization.of(worst).axialRatioDb(), 2) + " dB, at theta "
                + Decimal.significant(worst.theta(), 5) + ", phi " + Decimal.significant(worst.phi(), 5) + ".");
        if (others > 0) {
            out().println("# No drive of this port makes them all " + name + ": " + others
                    + " stay linear or of the other sense.");
        }
        out().println("ports:");
        check.antenna().ports().forEach(each -> out().println("  - " + CaseLines.port(each)));
        return others > 0 ? Main.CHECK_FAILED : Main.DONE;
    }

    private Port adjusted(Antenna antenna) {
        if (portName != null) {
            return Ports.named(antenna, portName);
        }
        int count = antenna.ports().size();
        if (count != 2) {
            throw new ModelException(
                    count < 2
                            ? "tuning needs two ports and the model has " + count + "; add one"
                            : "the model has " + count + " ports; name the one to adjust with --port");
        }
        return antenna.ports().get(1);
    }
}
