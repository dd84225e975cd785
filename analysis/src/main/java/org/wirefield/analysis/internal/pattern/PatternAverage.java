package org.wirefield.analysis.internal.pattern;

import java.util.List;
import org.wirefield.solver.FarField;

/**
 * The mean of |E|² over the solid angle that a grid covers. As in NEC, each direction stands for the cell that reaches
 * halfway to its neighbours.
 *
 * @param solidAngle in steradians
 */
public record PatternAverage(double fieldSquared, double solidAngle) {
    public static PatternAverage of(PatternGrid grid, List<FarField> fields) {
        double sum = 0;
        double solidAngle = 0;
        for (int i = 0; i < grid.theta().length; i++) {
            double band = Math.abs(zone(edge(grid.theta(), i, 1)) - zone(edge(grid.theta(), i, -1)));
            for (int j = 0; j < grid.phi().length; j++) {
                double cell = band * Math.abs(edge(grid.phi(), j, 1) - edge(grid.phi(), j, -1));
                FarField field = fields.get(grid.index(i, j));
                sum += cell * (field.eTheta().absSquared() + field.ePhi().absSquared());
                solidAngle += cell;
            }
        }
        return new PatternAverage(solidAngle == 0 ? 0 : sum / solidAngle, solidAngle);
    }

    /** In radians. */
    private static double edge(double[] degrees, int i, int side) {
        return Math.toRadians(degrees[i] + degrees[Math.max(0, Math.min(degrees.length - 1, i + side))]) / 2;
    }

    /** The integral of |sin| from 0 to θ, which also holds for cuts that pass a pole. */
    private static double zone(double theta) {
        double halfTurns = Math.floor(theta / Math.PI);
        return 2 * halfTurns + 1 - Math.cos(theta - halfTurns * Math.PI);
    }
}
