package org.wirefield.analysis.internal.job;

import java.util.List;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Port;
import org.wirefield.solver.internal.engine.SolveFigures;

/**
 * How far a solved job can be trusted, as far as is known without balancing its power.
 *
 * @param error the largest estimated relative error of any impedance or induced current; 1 if sources take power in
 * @param warnings those of reading, then those of solving
 */
public record SolveReport(double error, WarningList warnings) {
    public static SolveReport of(JobResult result) {
        double error = 0;
        WarningList warnings = new WarningList().add(result.job().warnings());
        for (RunResult run : result.runs()) {
            SolveFigures figures = (SolveFigures) run.solution();
            error = Math.max(error, figures.refinementError());
            warnings.add(figures.refinementWarnings());
            List<Port> ports = run.solution().antenna().ports();
            if (!ports.isEmpty() && figures.inputPower() < 0) {
                error = 1;
                warnings.add(List.of(new Warning(
                        Warning.Kind.NEGATIVE_INPUT_POWER,
                        ports.get(0).origin(),
                        "the sources take power in, so the gain has no meaning; look for a negative resistance")));
            }
        }
        return new SolveReport(error, warnings);
    }
}
