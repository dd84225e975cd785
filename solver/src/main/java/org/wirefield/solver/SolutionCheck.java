package org.wirefield.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.internal.engine.Outcome;
import org.wirefield.solver.internal.estimate.Quantity;

/** What is wrong with a solution: a quantity that missed its tolerance, or power that does not add up. */
final class SolutionCheck {
    /** The imbalance of power that is always worth a warning. */
    private static final double UNBALANCED = 0.02;

    private SolutionCheck() {}

    /** The share by which the powers break physics, at most 1; 0 for an imbalance too small for a warning. */
    static double violation(PowerBudget power) {
        if (power.input() < 0 || (power.input() == 0 && power.radiated() > 0) || Double.isNaN(power.imbalance())) {
            return 1;
        }
        return Math.abs(power.imbalance()) > UNBALANCED ? Math.min(1, Math.abs(power.imbalance())) : 0;
    }

    static List<Warning> ofRefinement(Outcome outcome, double tolerance) {
        List<Warning> warnings = new ArrayList<>();
        List<String> missed = missed(outcome, tolerance);
        if (!missed.isEmpty()) {
            warnings.add(warning(
                    Warning.Kind.TOLERANCE_MISSED,
                    outcome,
                    "refining did not reach the tolerance: the estimated error is " + String.join(", and ", missed)
                            + "; look for wires that touch, or a resonance sharper than the model's sizes can fix"));
        }
        return warnings;
    }

    static List<Warning> ofPower(Outcome outcome, PowerBudget power) {
        List<Warning> warnings = new ArrayList<>();
        if (power.input() < 0 && Math.abs(power.imbalance()) <= UNBALANCED) {
            warnings.add(warning(
                    Warning.Kind.NEGATIVE_INPUT_POWER,
                    outcome,
                    "the sources take power in, so the gain has no meaning; look for a negative resistance"));
        } else if (violation(power) > 0) {
            warnings.add(warning(
                    Warning.Kind.POWER_IMBALANCE,
                    outcome,
                    String.format(
                            Locale.ROOT,
                            "power does not balance: %.4g W go in, and %.4g W are radiated and lost; do not trust the gain or the resistance, and see the other warnings for a cause",
                            power.input(),
                            power.radiated() + power.loss())));
        }
        return warnings;
    }

    private static Warning warning(Warning.Kind kind, Outcome outcome, String text) {
        return new Warning(
                kind,
                outcome.discretisation().structure().file(),
                String.format(Locale.ROOT, "at %.6g MHz %s", outcome.frequency() / 1e6, text));
    }

    private static List<String> missed(Outcome outcome, double tolerance) {
        List<String> missed = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            double error = outcome.estimate().of(quantity);
            double allowed = quantity.allowance * tolerance;
            if (error <= allowed) {
                continue;
            }
            missed.add(
                    switch (quantity) {
                        case IMPEDANCE -> percent(error, "the impedance of " + worstPort(outcome, quantity), allowed);
                        case RESISTANCE -> percent(error, "the resistance of " + worstPort(outcome, quantity), allowed);
                        case INDUCED_CURRENT -> percent(error, "the induced current", allowed);
                        case PEAK_GAIN ->
                            String.format(
                                    Locale.ROOT,
                                    "%.2g dB in the peak gain, against %.2g dB",
                                    10 * Math.log10(1 + error),
                                    10 * tolerance);
                    });
        }
        return missed;
    }

    private static String percent(double error, String of, double allowed) {
        return String.format(Locale.ROOT, "%.3g%% in %s, against %.3g%%", 100 * error, of, 100 * allowed);
    }

    private static String worstPort(Outcome outcome, Quantity quantity) {
        List<Port> ports = outcome.antenna().ports();
        int p = 0;
        while (p + 1 < ports.size()
                && outcome.estimate().of(quantity, p) < outcome.estimate().of(quantity)) {
            p++;
        }
        return "port '" + ports.get(p).name() + "'";
    }
}
