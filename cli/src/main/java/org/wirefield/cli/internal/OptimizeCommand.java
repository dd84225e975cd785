package org.wirefield.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wirefield.design.internal.measure.Measure;
import org.wirefield.design.internal.measure.Requirement;
import org.wirefield.design.internal.optimize.Aims;
import org.wirefield.design.internal.optimize.Objective;
import org.wirefield.design.internal.optimize.Optimisation;
import org.wirefield.design.internal.optimize.Search;
import org.wirefield.design.internal.optimize.Variable;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Solver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Searches a model's parameters, and writes the model with the best of them. */
@Command(
        name = "optimize",
        description = "Search a model's parameters for values that meet goals.",
        footer = {
            MeasureHelp.TEXT,
            "%nExits with 1 when the winner, solved again more tightly, misses a limit.",
            "%nExample:",
            "  wirefield optimize yagi.nec --vary L1=0.9:1.1 --vary S1=0.2:0.6 \\",
            "    --goal \"swr(f=144MHz:146MHz) <= 1.5\" \\",
            "    --maximize \"gain(theta=90, phi=0)\" --out best.nec"
        })
final class OptimizeCommand extends Subcommand {
    @Mixin
    private ModelOptions model = new ModelOptions();

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=FROM:TO",
            description = "A parameter or SY symbol and its bounds. It starts from its value in the file.")
    private List<String> varied = new ArrayList<>();

    @Option(
            names = "--constraint",
            paramLabel = "LIMIT",
            description = "A limit that comes before all else, as in \"swr <= 2\".")
    private List<String> constraints = new ArrayList<>();

    @Option(
            names = "--goal",
            paramLabel = "LIMIT",
            description = "A limit to meet, or to come near if it cannot be met.")
    private List<String> goals = new ArrayList<>();

    @Option(names = "--minimize", paramLabel = "MEASURE", description = "Lower its highest value.")
    private List<String> minimised = new ArrayList<>();

    @Option(names = "--maximize", paramLabel = "MEASURE", description = "Raise its lowest value.")
    private List<String> maximised = new ArrayList<>();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The model with the best values, rewritten at each improvement.")
    private Path result = Path.of("");

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "cmaes (global), bobyqa (local), or auto for one then the other. Default: auto.")
    private Search.Algorithm algorithm = Search.Algorithm.AUTO;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "The most candidates to try. Default: 300 for each variable.")
    private int evaluations = -1;

    @Option(names = "--seed", paramLabel = "N", description = "Of the random numbers. Default: 1.")
    private long seed = 1;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        ModelSource source = model.open();
        List<Variable> variables = each("--vary", varied, written -> Variable.parse(written, source));
        Aims aims = aims();
        checkOptions();
        Solver solver = solving.solver();
        Optimisation optimisation = from(model.file(), () -> new Optimisation(source, variables, aims, solver));
        int budget = evaluations < 0 ? optimisation.usualBudget() : evaluations;
        Optimisation.Winner winner;
        try (ProgressBar bar = new ProgressBar(err())) {
            Follower follower = new Follower(source, bar, budget);
            winner = from(model.file(), () -> optimisation.run(algorithm, budget, seed, follower, result.toString()));
        }
        Objective.Check checked = winner.check();
        warn(checked.readingWarnings());
        warn(checked.solvingWarnings());
        out().print(winner.summary());
        out().println("\nWritten to " + result + ".");
        ReadOptions options = model.readOptions();
        if (!options.frequencies().isEmpty() || options.soil() != null) {
            out().println("It keeps the model's own frequencies and soil; run it with the same --frequency or --soil.");
        }
        return checked.score().isMet() ? Main.DONE : Main.CHECK_FAILED;
    }

    private Aims aims() {
        Aims aims = new Aims(
                each("--constraint", constraints, Requirement::parse),
                each("--goal", goals, Requirement::parse),
                each("--minimize", minimised, Measure::new),
                each("--maximize", maximised, Measure::new));
        if (aims.measures().isEmpty()) {
            throw new ModelException(
                    "there is nothing to aim for; give --goal, --constraint, --minimize or --maximize");
        }
        return aims;
    }

    private void checkOptions() {
        if (evaluations == 0 || evaluations < -1) {
            throw new ModelException(new Origin("--evaluations", 0), evaluations + " is too few; give at least 1");
        }
        AtomicFile.requireOtherThan(result, model.file());
    }

    /** Keeps the best so far on disk, and tells of it about twenty times in a search. */
    private final class Follower implements Search.Listener {
        private final ModelSource source;
        private final ProgressBar bar;
        private final int budget;
        private int nextLine;
        private boolean written;

        Follower(ModelSource source, ProgressBar bar, int budget) {
            this.source = source;
            this.bar = bar;
            this.budget = budget;
        }

        @Override
        public void evaluated(int count) {
            bar.report("search", (double) count / budget);
        }

        @Override
        public void improved(Search.Candidate best, int count) {
            if (!written) {
                bar.clear();
                EarlierResult.keep(result, err());
                written = true;
            }
            AtomicFile.write(result, source.rewritten(best.values()));
            if (count >= nextLine) {
                nextLine = count + budget / 20;
                bar.clear();
                err().println("candidate " + count + ": "
                        + String.join(
                                ", ",
                                best.score().values().stream()
                                        .map(value -> Decimal.significant(value, 4))
                                        .toList()));
            }
        }
    }
}
