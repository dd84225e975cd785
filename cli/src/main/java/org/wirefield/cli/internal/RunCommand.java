package org.wirefield.cli.internal;

import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.job.JobResult;
import org.wirefield.formats.internal.job.RunResult;
import org.wirefield.solver.PortState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Solves a model and writes its results. */
@Command(name = "run", description = "Solve a model and print a summary.")
final class RunCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private ModelOptions model = new ModelOptions();

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(spec).commandLine();
        try (ProgressBar bar = new ProgressBar(line.getErr())) {
            JobResult result =
                    JobResult.solve(model.open().job(), solving.solver().withProgress(bar));
            bar.clear();
            for (RunResult run : result.runs()) {
                for (PortState port : run.solution().ports()) {
                    line.getOut().println(port.port().name() + ": " + port.impedance());
                }
            }
        }
        return Main.DONE;
    }
}
