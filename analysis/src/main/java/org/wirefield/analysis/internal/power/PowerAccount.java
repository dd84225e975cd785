package org.wirefield.analysis.internal.power;

import org.wirefield.solver.PartState;
import org.wirefield.solver.Solution;
import org.wirefield.solver.internal.engine.SolveFigures;

/**
 * NEC's power budget, in watts. Whatever is not lost in the wires or the circuit counts as radiated, also what the soil
 * absorbs, so no field is integrated.
 */
public record PowerAccount(double input, double structureLoss, double networkLoss) {
    public static PowerAccount of(Solution solution) {
        double network = 0;
        for (PartState part : solution.circuit()) {
            network += part.power();
        }
        SolveFigures figures = (SolveFigures) solution;
        return new PowerAccount(figures.inputPower(), figures.wireLoss(), network);
    }

    public double radiated() {
        return input - structureLoss - networkLoss;
    }
}
