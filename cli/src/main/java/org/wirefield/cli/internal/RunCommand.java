package org.wirefield.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Transmitter;
import org.wirefield.analysis.internal.job.WarningList;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.output.ResultFiles;
import org.wirefield.formats.internal.output.ResultFolder;
import org.wirefield.formats.internal.output.ResultJson;
import org.wirefield.formats.internal.output.Summary;
import org.wirefield.formats.internal.reading.StoredFiles;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.report.internal.RunReport;
import org.wirefield.solver.Solver;
import org.wirefield.validation.internal.claims.KnownShapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a model and writes its results. */
@Command(
        name = "run",
        description = "Solve a model and print a summary.",
        footer = {
            "%nExamples:",
            "  wirefield run cases/roberts-graf-1964.yaml",
            "  wirefield run yagi.nec --tolerance 0.1%% --out results",
            "  wirefield run loop.maa --frequency 14MHz:14.35MHz:36 --soil poor",
            "  wirefield run dipole.nec --power 100W --exposure --duty 50%%",
            "  wirefield run cases/yagi.yaml --set spacing=0.2m --json -"
        })
final class RunCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Mixin
    private FigureOptions figures = new FigureOptions();

    @Mixin
    private PowerOptions power = new PowerOptions();

    @Option(
            names = "--json",
            paramLabel = "PATH",
            description = "Write the JSON result there; - prints it in place of the summary.")
    private @Nullable String json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the JSON, CSV tables, Touchstone and the HTML report there.")
    private @Nullable Path folder;

    @Option(names = "--timings", description = "Print the time of each stage on standard error.")
    private boolean timings;

    /** Takes an option from {@link PlainRun}; false when it is not one that is plainly right. */
    boolean accept(String name, String value) {
        try {
            switch (name) {
                case "--json" -> json = value;
                case "--out" -> folder = Path.of(value);
                case "--timings" -> timings = true;
                case "--debug" -> {}
                default -> {
                    return model.accept(name, value)
                            || solving.accept(name, value)
                            || figures.accept(name, value)
                            || power.accept(name, value);
                }
            }
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    @Override
    public Integer call() throws IOException {
        return run(null, false);
    }

    /**
     * @param text the model, if it is not to be read from the file
     * @param packed whether to print the packed JSON in place of the summary
     */
    int run(@Nullable String text, boolean packed) throws IOException {
        ProgressBar bar = new ProgressBar(err());
        try (bar) {
            bar.report("reading", 0);
            Solver solver = solving.solver().withProgress(bar);
            ModelSource source = text == null ? model.open() : model.withText(text);
            StoredFiles stored = source.structureFiles();
            stored.write();
            if (!stored.solves() && !packed && json == null && folder == null) {
                bar.clear();
                warn(stored.warnings());
                out().println(Spelling.printable("Stored the structure in " + String.join(", ", stored.names())
                        + ". The deck has no source, so nothing is solved."));
                return Main.DONE;
            }
            Job job = figures.addTo(source.job());
            double swrLimit = figures.swrLimit();
            checkJson(text == null);
            Transmitter transmitter = power.transmitter();
            ResultFolder results = folder == null ? null : new ResultFolder(folder);
            // Before the solve, since they may explain its failure or its length.
            warn(job.warnings());
            JobResult solved = from(model.file(), () -> {
                JobResult plain = JobResult.solve(job, solver);
                return transmitter == null ? plain : transmitter.drive(plain, solving.threads(), bar);
            });
            solved.balancePower(solving.threads(), bar, packed || json != null || results != null);
            bar.report("bands", 0);
            JobResult result = from(model.file(), () -> solved.withBands(solver, swrLimit));
            WarningList warnings = result.solvingWarnings();
            String summary = packed || "-".equals(json) ? "" : Summary.of(result);
            List<Warning> notices = writeFiles(result, results, bar);
            warnings.add(notices);
            bar.clear();
            warn(warnings);
            out().print(summary);
            if (packed) {
                ResultJson.writePacked(result, notices, out());
            } else if ("-".equals(json)) {
                ResultJson.write(result, out());
            } else if (results != null) {
                out().println("\nWrote to " + folder + ": " + String.join(", ", results.names()));
            }
        }
        if (timings) {
            bar.printTimings();
        }
        return Main.DONE;
    }

    private void checkJson(boolean fromFile) {
        if ("".equals(json)) {
            throw new ModelException(new Origin("--json", 0), "the path is empty; name where to write");
        }
        if (fromFile && json != null && !json.equals("-")) {
            AtomicFile.requireOtherThan(Path.of(json), model.file());
        }
    }

    /** Returns the warnings. The folder comes first, since the JSON may go into it too. */
    private List<Warning> writeFiles(JobResult result, @Nullable ResultFolder results, ProgressBar bar) {
        List<Warning> warnings = List.of();
        if (results != null) {
            bar.report("writing", 0);
            ResultFiles.addTo(results, result);
            warnings = RunReport.of(result, new KnownShapes()).addTo(results).write();
        }
        if (json != null && !json.equals("-")) {
            bar.report("writing", 0);
            AtomicFile.write(Path.of(json), out -> ResultJson.write(result, out));
        }
        return warnings;
    }
}
