package org.wirefield.analysis.internal.job;

import org.wirefield.solver.internal.engine.SolveFigures;

/**
 * How far a solved job can be trusted, as far as is known without new integrals for its power balance.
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
            error = Math.max(error, figures.quickError());
            warnings.add(figures.quickWarnings());
        }
        return new SolveReport(error, warnings);
    }
}
