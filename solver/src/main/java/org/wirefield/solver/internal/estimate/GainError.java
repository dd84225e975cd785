package org.wirefield.solver.internal.estimate;

import java.util.function.Consumer;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The estimated error of a peak gain, in units of the tolerance, with what carries it to nearby frequencies.
 *
 * <p>G is |F|²/P, so ΔG/G = 2 Re(ΔF/F) − ΔP/P. The two terms are joined into one dual state before they are bounded,
 * since on a resonant antenna they nearly cancel.
 *
 * @param fieldErrors each span's share of 2|ΔF/F|
 * @param loading each span's mean square current per watt of input
 */
record GainError(double total, double[] fieldErrors, double[] loading) {
    /**
     * @param fieldDual the dual state of 2 ln F
     * @param powerDual that of −ln P
     */
    static GainError of(State actual, State fieldDual, State powerDual, double power, Consumer<Indicators> sink) {
        Indicators field = Indicators.ofMagnitude(Quantity.PEAK_GAIN, actual, fieldDual, 1);
        Indicators gain = Indicators.ofRealPart(Quantity.PEAK_GAIN, actual, fieldDual.plus(powerDual), Complex.ONE);
        gain.add(RefinementPolicy.FIELD_IN_ANY_PHASE, field);
        sink.accept(gain);
        double[] fieldErrors = field.of(ErrorPart.RESIDUAL).clone();
        for (int s = 0; s < fieldErrors.length; s++) {
            fieldErrors[s] += field.of(ErrorPart.HIERARCHICAL)[s];
        }
        return new GainError(gain.total(), fieldErrors, loading(actual, power));
    }

    /**
     * At a frequency between two that were solved, where no dual state is known. The larger of their errors holds,
     * unless a span carries more current than at either: it is then nearer to a resonance, which raises the primal and
     * the dual state alike. The rule is our own.
     */
    static double between(GainError below, GainError above, State actual, double power) {
        double[] loading = loading(actual, power);
        double error = Math.max(below.total, above.total);
        for (int s = 0; s < loading.length; s++) {
            GainError stronger = below.loading[s] > above.loading[s] ? below : above;
            if (loading[s] > stronger.loading[s] && stronger.loading[s] > 0) {
                error += stronger.fieldErrors[s] * (loading[s] / stronger.loading[s] - 1);
            }
        }
        return error;
    }

    private static double[] loading(State state, double power) {
        Mesh mesh = state.layout.mesh();
        double[] current = state.values;
        double[] loading = new double[state.layout.cellCount()];
        for (int cell = mesh.spanCount(); cell < loading.length; cell++) {
            int group = state.layout.groupOf(cell);
            loading[cell] = Math.pow(Phasors.norm(current, mesh.offset(group), mesh.offset(group + 1)), 2) / power;
        }
        for (int s = 0; s < mesh.spanCount(); s++) {
            Expansion expansion = mesh.expansion(s);
            for (int e = 0; e < expansion.elements(); e++) {
                int mean = 2 * (mesh.offset(s) + expansion.offset(e));
                loading[s] += (expansion.end(e) - expansion.start(e))
                        * (current[mean] * current[mean] + current[mean + 1] * current[mean + 1])
                        / power;
            }
        }
        return loading;
    }
}
