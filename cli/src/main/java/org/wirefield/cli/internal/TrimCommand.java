package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.design.internal.trim.AdjustedModel;
import org.wirefield.design.internal.trim.Adjustment;
import org.wirefield.design.internal.trim.Resonance;
import org.wirefield.design.internal.trim.Trim;
import org.wirefield.design.internal.trim.TrimJson;
import org.wirefield.design.internal.trim.TrimResult;
import org.wirefield.design.internal.trim.TrimText;
import org.wirefield.design.internal.trim.TrimmedFile;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Trims a model to resonance. */
@Command(
        name = "trim",
        description = "Find the length or parameter at which a port resonates, and how much to cut.",
        footer = {
            "%nExits with 1 when the result, solved again more tightly, is not resonant.",
            "%nExamples:",
            "  wirefield trim cases/yagi.yaml --vary driven --out trimmed.yaml",
            "  wirefield trim vee.nec --vary w1+w3 --frequency 7.1MHz",
            "  wirefield trim fan.yaml --vary long --vary short --frequency 7.1MHz,14.2MHz"
        })
final class TrimCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--vary",
            required = true,
            split = ",",
            paramLabel = "NAME[=FROM:TO]",
            description =
                    "A parameter, an SY symbol, a wire, wires to cut alike as in w1+w3, or scale. One for each frequency.")
    private List<String> varied = new ArrayList<>();

    @Option(names = "--port", paramLabel = "NAME", description = "The port to trim. Default: the only driven one.")
    private @Nullable String port;

    @Option(
            names = "--resonance",
            paramLabel = "KIND",
            description = "series, or parallel as for an end-fed half wave. Default: series if one is near.")
    private @Nullable Resonance kind;

    @Option(
            names = "--reactance",
            paramLabel = "X",
            description = "The reactance to reach, as a hairpin needs. Default: 0 ohm.")
    private String reactance = "0";

    @Option(
            names = "--json",
            paramLabel = "PATH",
            description = "Write the result there as JSON; - prints it in place of the summary.")
    private @Nullable String json;

    @Option(names = "--out", paramLabel = "FILE", description = "Write the trimmed model there.")
    private @Nullable Path result;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        Solver solver = solving.solver();
        ModelSource source = model.open();
        List<Warning> read = source.job().warnings();
        warn(read);
        List<Adjustment> adjustments = each("--vary", varied, written -> Adjustment.parse(written, source));
        AdjustedModel adjusted = from(model.file(), () -> new AdjustedModel(source, adjustments));
        checkFiles(adjusted);
        double ohms = from("--reactance", () -> Units.parse(reactance, Dimension.RESISTANCE));
        Trim.Aim aim = new Trim.Aim(port, ohms, Optional.ofNullable(kind));
        TrimResult trimmed = from(
                model.file(), () -> new Trim(adjusted, aim, solver).run(result == null ? null : result.toString()));
        List<String> shown = read.stream().map(Warning::toString).toList();
        warn(trimmed.warnings().stream()
                .filter(one -> !shown.contains(one.toString()))
                .toList());
        if (result != null) {
            EarlierResult.keep(result, err());
            AtomicFile.write(result, trimmed.file().orElseThrow().text());
        }
        if ("-".equals(json)) {
            out().print(TrimJson.text(trimmed));
            TrimText.remarks(trimmed, aim).forEach(err()::println);
        } else {
            if (json != null) {
                AtomicFile.write(Path.of(json), TrimJson.text(trimmed));
            }
            out().print(TrimText.of(trimmed, aim));
            trimmed.file().ifPresent(this::printWritten);
        }
        return trimmed.isMet() ? Main.DONE : Main.CHECK_FAILED;
    }

    private void checkFiles(AdjustedModel adjusted) {
        if (result != null) {
            AtomicFile.requireOtherThan(result, model.file());
            TrimmedFile.requireWritable(adjusted, result.toString());
        }
        if ("".equals(json)) {
            throw new ModelException(new Origin("--json", 0), "the path is empty; name where to write");
        }
        if (json != null && !json.equals("-")) {
            Path path = Path.of(json);
            AtomicFile.requireOtherThan(path, model.file());
            if (result != null
                    && WorkingFolder.resolve(result)
                            .toAbsolutePath()
                            .normalize()
                            .equals(WorkingFolder.resolve(path).toAbsolutePath().normalize())) {
                throw new ModelException(new Origin("--json", 0), "--out writes there too; choose another name");
            }
        }
    }

    private void printWritten(TrimmedFile file) {
        out().println("\nWritten to " + result + ".");
        ReadOptions options = model.readOptions();
        if (!file.isOwnText()) {
            out().println("It is written anew, without the model's comments and parameters.");
        } else if (!options.frequencies().isEmpty() || options.soil() != null) {
            out().println("It keeps the model's own frequencies and soil; run it with the same --frequency or --soil.");
        }
    }
}
