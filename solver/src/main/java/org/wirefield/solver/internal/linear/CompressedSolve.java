package org.wirefield.solver.internal.linear;

import java.util.Optional;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.fill.Interactions;
import org.wirefield.solver.internal.fill.TestedField;

/**
 * Solves with the compressed matrix, then corrects with the residual of the uncompressed one until the correction is
 * small. So neither the compression nor the iteration can spoil an answer unnoticed.
 */
public final class CompressedSolve {
    private static final int MOST_CORRECTIONS = 5;

    private final double tolerance;
    private final int mostSteps;
    private final Workers workers;

    public CompressedSolve(double tolerance, int mostSteps, Workers workers) {
        this.tolerance = tolerance;
        this.mostSteps = mostSteps;
        this.workers = workers;
    }

    /** @return empty when it does not converge */
    public Optional<double[][]> solve(Interactions interactions, Basis basis, double[][] sides) {
        HierarchicalMatrix matrix = new HierarchicalMatrix(interactions, basis, tolerance / 300, workers);
        try (Schwarz preconditioner = new Schwarz(matrix, interactions.mesh(), basis, workers)) {
            double[][] solutions = new double[sides.length][2 * basis.size()];
            for (int pass = 0; pass <= MOST_CORRECTIONS; pass++) {
                double[][] fields =
                        pass == 0 ? new double[0][] : TestedField.of(interactions, basis, solutions, workers);
                boolean settled = pass > 0;
                for (int r = 0; r < sides.length; r++) {
                    double[] residual = sides[r].clone();
                    if (pass > 0) {
                        Phasors.addScaled(residual, Complex.real(-1), basis.project(interactions.mesh(), fields[r]));
                    }
                    // From the left, so that the norm that falls is near that of the error.
                    Optional<double[]> step = Gmres.solve(
                            x -> preconditioner.apply(matrix.multiply(x)),
                            preconditioner.apply(residual),
                            pass == 0 ? tolerance / 300 : 0.03,
                            mostSteps,
                            workers);
                    if (step.isEmpty()) {
                        return Optional.empty();
                    }
                    Phasors.addScaled(solutions[r], Complex.ONE, step.get());
                    settled &= Phasors.norm(step.get()) <= tolerance / 10 * Phasors.norm(solutions[r])
                            && Phasors.inner(sides[r], step.get()).abs()
                                    <= tolerance
                                            / 10
                                            * Phasors.inner(sides[r], solutions[r])
                                                    .abs();
                }
                if (settled) {
                    return Optional.of(solutions);
                }
            }
            return Optional.empty();
        }
    }
}
