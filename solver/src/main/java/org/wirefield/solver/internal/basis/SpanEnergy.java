package org.wirefield.solver.internal.basis;

import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Span;
import org.wirefield.solver.Complex;

/**
 * How soil and a sleeve change a span's {@link StaticEnergy}. A bare wire's is that in air over ε. A sleeve adds the
 * energy of its own field, 2 ln(b/a)/ε_sleeve times the square of the charge, which in a conducting soil is nearly all.
 *
 * @param contrast |ε| about the span at the highest frequency, which fixes the ratio of the two parts
 */
public record SpanEnergy(Span span, double contrast) {
    /** The potential that the static energy is made from, given that of the bare span in air. */
    public double[] potential(Expansion expansion, double[] inAir) {
        if (!span.sleeved()) {
            return inAir;
        }
        double[] whole = inAir.clone();
        double weight = 2 * span.sleeveElastance() * contrast / span.path().length();
        for (int e = 0; e < expansion.elements(); e++) {
            for (int d = 0; d <= expansion.degree(e); d++) {
                whole[(expansion.offset(e) + d) * (expansion.size() + 1)] +=
                        weight * (expansion.end(e) - expansion.start(e)) / (2 * d + 1);
            }
        }
        return whole;
    }

    /** The span's true energy in a medium, over the one from that potential. */
    public Complex factor(Complex permittivity) {
        Path path = span.path();
        // The sleeve's part against the rest, for a charge that is spread over the span.
        double sleeve = span.sleeved() ? span.sleeveElastance() / Math.log1p(path.length() / path.largestRadius()) : 0;
        return permittivity.reciprocal().plus(Complex.real(sleeve)).times(1 / (1 + sleeve * contrast));
    }
}
