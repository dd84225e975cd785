package org.wirefield.cli.internal;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.output.ResultFolder;
import org.wirefield.formats.internal.output.ResultJson;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.report.internal.Page;
import org.wirefield.validation.internal.measured.Comparison;
import org.wirefield.validation.internal.measured.MeasuredPattern;
import org.wirefield.validation.internal.measured.PatternCsv;
import org.wirefield.validation.internal.measured.Scale;
import org.wirefield.validation.internal.regression.Component;
import org.wirefield.validation.internal.regression.ComputedCut;
import org.wirefield.validation.internal.regression.Drift;
import org.wirefield.validation.internal.regression.SavedJson;
import org.wirefield.validation.internal.regression.SavedResult;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Sets a result against a saved one, or against a user's measurement. */
@Command(
        name = "compare",
        description = "Compare a result with a saved one, a measured pattern, or a measured Touchstone file.",
        footer = {
            "%nExits with 1 on drift, or when the RMS difference is over --limit.",
            "%nExamples:",
            "  wirefield compare yagi.nec --save baseline.json",
            "  wirefield compare yagi.nec baseline.json",
            "  wirefield compare loop.yaml range.csv --component horizontal --rotate",
            "  wirefield compare dipole.yaml nanovna.s1p --cable RG-58 --cable-length 3m"
        })
final class CompareCommand extends Subcommand {
    private static final double DEFAULT_DRIFT_DB = 0.1;

    @Parameters(index = "0", paramLabel = "FILE", description = "A model to solve, or a JSON result.")
    private Path file = Path.of("");

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "REFERENCE",
            description = "A JSON result or baseline, a CSV of angles and levels, or a Touchstone file.")
    private @Nullable Path reference;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Write what is compared as a baseline, labelled as computed.")
    private @Nullable Path baseline;

    @Option(names = "--out", paramLabel = "DIR", description = "Write report.html into this folder.")
    private @Nullable Path folder;

    @Option(
            names = "--limit",
            paramLabel = "DB",
            description =
                    "The most that any gain may drift (default: 0.1 dB), or the most RMS difference from a measurement (default: none).")
    private @Nullable String limit;

    @Option(
            names = "--impedance-limit",
            paramLabel = "T",
            description = "The most that an impedance may drift. Default: 1%%.")
    private String impedanceLimit = "1%";

    @Option(
            names = "--range",
            paramLabel = "DB",
            description = "Compare down to this far below the peak. Default: 30 dB.")
    private String range = "30";

    @Option(names = "--scale", paramLabel = "SCALE", description = "CSV: dB, field or power, unless its heading says.")
    private @Nullable Scale scale;

    @Option(
            names = "--columns",
            paramLabel = "ANGLE,LEVEL",
            description = "CSV: the two columns, by heading or counted from 1.")
    private @Nullable String columns;

    @Option(names = "--rotate", description = "CSV: turn the samples to fit best.")
    private boolean rotate;

    @Option(names = "--clockwise", description = "CSV: its angle runs the other way, as a compass bearing does.")
    private boolean clockwise;

    @Option(
            names = "--component",
            paramLabel = "NAME",
            description = "CSV: what the probe received: total, vertical, horizontal, right or left. Default: total.")
    private Component component = Component.TOTAL;

    @Option(names = "--pattern", paramLabel = "NAME", description = "CSV: the computed cut, when there are several.")
    private @Nullable String pattern;

    @Option(
            names = "--theta",
            paramLabel = "DEGREES",
            description = "CSV: the cone to take from a pattern over both angles.")
    private @Nullable Double theta;

    @Option(
            names = "--run",
            paramLabel = "N",
            description = "CSV: the entry of the result's runs, when there are several. Touchstone: the model's run.")
    private @Nullable Integer run;

    @Mixin
    private TouchstoneComparison touchstone = new TouchstoneComparison();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() throws IOException {
        if (reference == null && baseline == null) {
            throw new ModelException(
                    "there is nothing to compare with; name a saved result, a CSV or a Touchstone file, or give --save");
        }
        ResultFolder results = folder == null ? null : new ResultFolder(folder);
        if (baseline != null) {
            AtomicFile.requireOtherThan(baseline, file);
            if (reference != null) {
                throw new ModelException(
                        new Origin("--save", 0), "a baseline is not written while comparing; leave out the reference");
            }
            SavedResult result = result();
            String provenance =
                    "Computed by Wirefield " + Main.version() + ". A regression baseline, not a measurement.";
            AtomicFile.write(baseline, out -> SavedJson.writeBaseline(result, provenance, out));
            out().println("Written to " + baseline + ".");
        }
        if (reference == null) {
            return Main.DONE;
        }
        String text = TextFile.read(reference);
        String name = reference.toString().toLowerCase(Locale.ROOT);
        if (name.matches(".*\\.(ya?ml|nec|maa)")) {
            throw new ModelException(
                    new Origin(reference.toString(), 0),
                    "the second file cannot be a model; give it first, or make a baseline of it with --save");
        }
        if (touchstone.takes(reference, text)) {
            var request = new TouchstoneComparison.Request(file, reference, reading.readOptions(), run, results);
            return touchstone.compare(this, request, text, solving.solver());
        }
        boolean saved = name.endsWith(".json") || text.stripLeading().startsWith("{");
        boolean holds = saved ? withSaved(reference, text, results) : withMeasured(reference, text, results);
        return holds ? Main.DONE : Main.CHECK_FAILED;
    }

    private boolean withSaved(Path saved, String text, @Nullable ResultFolder results) throws IOException {
        if (scale != null
                || columns != null
                || rotate
                || clockwise
                || pattern != null
                || theta != null
                || run != null
                || component != Component.TOTAL) {
            throw new ModelException(
                    new Origin(saved.toString(), 0), "a saved result is compared whole; leave out the options for CSV");
        }
        SavedResult before = SavedJson.read(saved.toString(), text);
        Drift.Limits limits = new Drift.Limits(
                positive("--impedance-limit", impedanceLimit, Dimension.NUMBER),
                limit == null ? DEFAULT_DRIFT_DB : positive("--limit", limit, Dimension.DECIBELS),
                positive("--range", range, Dimension.DECIBELS));
        if (limits.impedance() >= 1 && !impedanceLimit.contains("%")) {
            throw new ModelException(
                    new Origin("--impedance-limit", 0),
                    Spelling.quote(impedanceLimit) + " is 100% or more; write a percentage with its sign");
        }
        Drift drift = new Drift(result(), before, limits);
        if (drift.isEmpty()) {
            throw new ModelException(
                    new Origin(saved.toString(), 0),
                    "it holds no port and no pattern; ask for one in the model and save it again");
        }
        out().print(drift.text());
        if (results != null) {
            Page page = drift.page(file.getFileName() + " against " + saved.getFileName());
            warn(page.addTo(results).keeping(file).keeping(saved).write());
        }
        return drift.isWithinLimits();
    }

    private boolean withMeasured(Path csv, String text, @Nullable ResultFolder results) throws IOException {
        List<String> chosen = columns == null ? List.of() : List.of(columns.split(",", -1));
        if (columns != null && chosen.size() != 2) {
            throw new ModelException(
                    new Origin("--columns", 0),
                    Spelling.quote(columns) + " is not two columns; write ANGLE,LEVEL, as in 1,3");
        }
        double most = limit == null ? Double.POSITIVE_INFINITY : positive("--limit", limit, Dimension.DECIBELS);
        Comparison.Options options =
                new Comparison.Options(rotate, clockwise, positive("--range", range, Dimension.DECIBELS));
        MeasuredPattern measured = PatternCsv.read(csv.toString(), text, scale, chosen);
        warn(measured.warnings());
        SavedResult result = result();
        ComputedCut computed = from(file, () -> ComputedCut.of(result, run, pattern, theta, component));
        Comparison comparison = from(csv, () -> new Comparison(computed.cut(), measured, options));
        out().println("Against pattern " + Spelling.quote(computed.name()));
        out().print(comparison.table().text());
        if (limit != null) {
            out().println("The RMS difference is " + (comparison.rmsDb() <= most ? "within" : "OVER") + " the limit of "
                    + Decimal.exact(most) + " dB.");
        }
        if (results != null) {
            Page page = comparison.page(
                    file.getFileName() + " against " + csv.getFileName(), String.valueOf(csv.getFileName()));
            warn(page.addTo(results).keeping(file).keeping(csv).write());
        }
        return comparison.rmsDb() <= most;
    }

    /** A model goes through its JSON result too, so that both kinds of input are compared alike. */
    private SavedResult result() throws IOException {
        byte[] bytes = TextFile.bytes(file);
        String text = ModelSource.isBinary(file.toString(), bytes) ? "" : TextFile.decode(bytes);
        if (!SavedJson.isResult(text)) {
            StringWriter json = new StringWriter();
            JobResult solved;
            try (ProgressBar bar = new ProgressBar(err())) {
                ModelSource source = ModelSource.of(file.toString(), bytes, reading.readOptions());
                solved = from(
                        file,
                        () -> JobResult.solve(source.job(), solving.solver().withProgress(bar)));
                ResultJson.write(solved, json);
            }
            warn(solved.warnings());
            text = json.toString();
        } else if (!reading.readOptions().equals(ReadOptions.NONE)) {
            throw new ModelException(
                    new Origin(file.toString(), 0),
                    "a saved result cannot be changed; leave out --set, --frequency, --soil and --dialect");
        }
        return SavedJson.read(file.toString(), text);
    }

    private static double positive(String option, String text, Dimension dimension) {
        double value = from(option, () -> Units.parse(text, dimension));
        if (!(value > 0)) {
            throw new ModelException(new Origin(option, 0), Spelling.quote(text) + " is not positive; make it so");
        }
        return value;
    }
}
