package org.wirefield.solver.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The error of one quantity of interest, span by span, in units of the tolerance that it may take.
 *
 * <p>This is the dual-weighted residual method (Becker and Rannacher 2001). The matrix is symmetric, so the dual problem of a quantity is the
 * same antenna under another excitation, and the quantity errs by j Σ a·b, where a and b are the errors of the primal
 * and the dual state in an energy-orthonormal basis. Each span's term is bounded by Cauchy and Schwarz.
 */
public final class Indicators {
    /** Spans whose shares differ by less are mirror images but for rounding. */
    private static final double TIE = 0.999;

    private final Quantity quantity;
    private final State primal;
    private final State dual;

    private final ByPart<double[]> shares;

    private Indicators(Quantity quantity, State primal, State dual) {
        this.quantity = quantity;
        this.primal = primal;
        this.dual = dual;
        int cells = primal.layout.cellCount();
        shares = new ByPart<>(new double[cells], new double[cells]);
    }

    /** Of a complex quantity whose relative error is |Σ a·b| / scale. */
    static Indicators ofMagnitude(Quantity quantity, State a, State b, double scale) {
        Indicators indicators = new Indicators(quantity, a, b);
        RefinementPolicy policy = a.layout.policy;
        for (ErrorPart part : ErrorPart.ALL) {
            double[] shares = indicators.of(part);
            double[] ofA = a.sizes(part);
            double[] ofB = b.sizes(part);
            for (int s = 0; s < shares.length; s++) {
                shares[s] = ofA[s] * ofB[s];
            }
            // A source's power has no phase in which to cancel.
            double counted = policy.letsErrorsCancel() && quantity != Quantity.INDUCED_CURRENT
                    ? policy.uncancelled(a.product(part, b).abs(), Phasors.sum(shares))
                    : 1;
            scale(shares, scale > 0 ? counted / scale / quantity.allowance : 0);
        }
        return indicators;
    }

    /**
     * Of a real quantity whose relative error is Im(factor · Σ a·b).
     *
     * <p>On a short antenna a and b are large but in phase, so that they move the reactance and leave the resistance
     * alone. With a turned to a₁ + ja₂ and b turned back, the bound |a₁||b₂| + |a₂||b₁| keeps that.
     */
    static Indicators ofRealPart(Quantity quantity, State a, State b, Complex factor) {
        Indicators indicators = new Indicators(quantity, a, b);
        RefinementPolicy policy = a.layout.policy;
        for (ErrorPart part : ErrorPart.ALL) {
            double[] shares = indicators.of(part);
            int[] starts = a.layout.starts(part);
            double[] weights = a.layout.weights(part);
            for (int s = 0; s < shares.length; s++) {
                shares[s] =
                        weights[s] * weights[s] * inQuadrature(a.values, b.values, factor, starts[s], starts[s + 1]);
            }
            double counted = policy.letsErrorsCancel()
                    ? policy.uncancelled(
                            Math.abs(a.product(part, b).times(factor).im()), Phasors.sum(shares))
                    : 1;
            scale(shares, counted / quantity.allowance);
        }
        return indicators;
    }

    private static double inQuadrature(double[] a, double[] b, Complex factor, int from, int to) {
        Complex turn = State.principalPhase(a, from, to);
        Complex back = turn.conjugate().times(factor);
        double a1 = 0;
        double a2 = 0;
        double b1 = 0;
        double b2 = 0;
        for (int i = 2 * from; i < 2 * to; i += 2) {
            double re = turn.re() * a[i] - turn.im() * a[i + 1];
            double im = turn.re() * a[i + 1] + turn.im() * a[i];
            a1 += re * re;
            a2 += im * im;
            re = back.re() * b[i] - back.im() * b[i + 1];
            im = back.re() * b[i + 1] + back.im() * b[i];
            b1 += re * re;
            b2 += im * im;
        }
        return Math.sqrt(a1 * b2) + Math.sqrt(a2 * b1);
    }

    private static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** Adds a share of other indicators. */
    void add(double share, Indicators other) {
        for (ErrorPart part : ErrorPart.ALL) {
            for (int s = 0; s < of(part).length; s++) {
                of(part)[s] += share * other.of(part)[s];
            }
        }
    }

    double[] of(ErrorPart part) {
        return shares.of(part);
    }

    double total(ErrorPart part) {
        return Phasors.sum(of(part));
    }

    double total() {
        return total(ErrorPart.RESIDUAL) + total(ErrorPart.HIERARCHICAL);
    }

    Quantity quantity() {
        return quantity;
    }

    /** Dörfler marking (1996): the fewest spans without which a part sums to at most {@code left}, and any that tie with them, so that symmetry is kept. */
    BitSet marked(ErrorPart part, double left) {
        double[] sorted = of(part).clone();
        Arrays.sort(sorted);
        int first = 0;
        for (double sum = 0; first < sorted.length && sum + sorted[first] <= left; first++) {
            sum += sorted[first];
        }
        BitSet marked = new BitSet();
        for (int s = 0; s < sorted.length && first < sorted.length; s++) {
            marked.set(s, of(part)[s] >= TIE * sorted[first]);
        }
        return marked;
    }

    /** The functions that would remove a span's residual, from the primal and from the dual state. */
    public List<double[]> corrections(int span) {
        List<double[]> directions = new ArrayList<>(primal.correction(span));
        directions.addAll(dual.correction(span));
        return directions;
    }
}
