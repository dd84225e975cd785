package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.wirefield.design.internal.study.PointRunner;
import org.wirefield.design.internal.study.Study;
import org.wirefield.design.internal.study.StudyPlan;
import org.wirefield.design.internal.study.StudyResult;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.output.ResultFolder;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Solves a model over a grid of parameters, or with random errors in them. */
@Command(
        name = "study",
        description = "Solve over parameter grids and build tolerances; report yield.",
        footer = {
            MeasureHelp.TEXT,
            "%nThe same command resumes a study that was stopped. It exits with 1 when no",
            "point could be solved.",
            "%nExamples:",
            "  wirefield study yagi.nec --grid L1=0.9:1.1:21 --measure swr --out out/grid",
            "  wirefield study yagi.nec --scatter L1=1%% --spec \"swr <= 1.5\" --out out/yield"
        })
public final class StudyCommand extends Subcommand {
    enum Distribution {
        UNIFORM,
        NORMAL
    }

    private final IntFunction<PointRunner> runners;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--grid",
            paramLabel = "NAME=VALUES",
            description = "An axis of the grid: FROM:TO:POINTS, or a list with commas.")
    private List<String> grids = new ArrayList<>();

    @Option(
            names = "--scatter",
            paramLabel = "NAME=ERROR",
            description = "A build tolerance either way, as in 2%% or 1mm.")
    private List<String> scatters = new ArrayList<>();

    @Option(
            names = "--distribution",
            paramLabel = "NAME",
            description =
                    "uniform within the tolerance, or normal with it at three standard deviations. Default: uniform.")
    private Distribution distribution = Distribution.UNIFORM;

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Random builds at each grid point. A larger number extends a study. Default: 200.")
    private int samples = 200;

    @Option(names = "--seed", paramLabel = "N", description = "Of the random numbers. Default: 1.")
    private long seed = 1;

    @Option(
            names = "--spec",
            paramLabel = "LIMIT",
            description = "A limit to count the yield against, as in \"swr <= 1.5\".")
    private List<String> specs = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "MEASURE",
            description = "Record its worst value; put min or max before it to choose.")
    private List<String> measures = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for study.csv, report.html and the journal.")
    private Path folder = Path.of("");

    @Option(names = "--restart", description = "Discard the points that the folder holds.")
    private boolean restart;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    StudyCommand() {
        this(PointRunner::local);
    }

    /** With its points solved elsewhere; the function is given the number of threads. */
    public StudyCommand(IntFunction<PointRunner> runners) {
        this.runners = runners;
    }

    private TextFile.Decoded modelText() {
        String name = model.file().toString();
        byte[] bytes = TextFile.bytes(model.file());
        if (ModelSource.isBinary(name, bytes)) {
            throw new ModelException(
                    new Origin(name, 0),
                    "an EZNEC file has no parameters to study; convert it to a case file and add some");
        }
        return TextFile.decoded(name, bytes);
    }

    @Override
    public Integer call() throws InterruptedException {
        TextFile.Decoded text = modelText();
        StudyPlan plan = new StudyPlan(
                StudyPlan.Model.of(model.file().toString(), text.text(), model.readOptions()),
                new StudyPlan.Accuracy(solving.solver().tolerance(), solving.method(), solving.directSweep()),
                grids,
                scatters,
                samples,
                seed,
                distribution == Distribution.NORMAL,
                specs,
                measures);
        Study study = from(model.file(), () -> new Study(plan));
        warn(study.warnings());
        warn(text.warnings(model.file().toString(), study.title()));
        ResultFolder results = new ResultFolder(folder);
        StudyResult result;
        try (ProgressBar bar = new ProgressBar(err())) {
            result = study.run(folder, restart, runners.apply(solving.threads()), bar);
        }
        warn(result.addTo(results).write());
        out().print(result.summary());
        return result.hasSolvedPoints() ? Main.DONE : Main.CHECK_FAILED;
    }
}
