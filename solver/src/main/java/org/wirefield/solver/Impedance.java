package org.wirefield.solver;

import java.util.List;
import org.wirefield.geometry.ModelException;

/** An impedance as a function of frequency, in ohms, henries and farads. An element of value 0 is left out. */
public sealed interface Impedance {
    /** What stands for an open circuit, such as a lossless trap at its resonance. */
    double OPEN = 1e12;

    /** In ohms, at a frequency in hertz. */
    Complex at(double frequency);

    private static Complex ratio(Complex top, Complex bottom) {
        return bottom.abs() * OPEN <= top.abs() ? new Complex(0, -OPEN) : top.dividedBy(bottom);
    }

    private static void requireFinite(double sum) {
        if (!Double.isFinite(sum)) {
            throw new ModelException("a value of the impedance is not a finite number; check what makes it");
        }
    }

    /** The same at every frequency. */
    record Fixed(Complex ohms) implements Impedance {
        public Fixed {
            requireFinite(ohms.re() + ohms.im());
        }

        @Override
        public Complex at(double frequency) {
            return ohms;
        }
    }

    /** R, L and C in series. */
    record Series(double resistance, double inductance, double capacitance) implements Impedance {
        public Series {
            requireFinite(resistance + inductance + capacitance);
        }

        @Override
        public Complex at(double frequency) {
            double w = 2 * Math.PI * frequency;
            return new Complex(resistance, w * inductance - (capacitance == 0 ? 0 : 1 / (w * capacitance)));
        }
    }

    /** R, L and C in parallel. */
    record Parallel(double resistance, double inductance, double capacitance) implements Impedance {
        public Parallel {
            requireFinite(resistance + inductance + capacitance);
        }

        @Override
        public Complex at(double frequency) {
            double w = 2 * Math.PI * frequency;
            return ratio(
                    Complex.ONE,
                    new Complex(
                            resistance == 0 ? 0 : 1 / resistance,
                            w * capacitance - (inductance == 0 ? 0 : 1 / (w * inductance))));
        }
    }

    /**
     * A coil with the series resistance ωL/Q, and a capacitor across it. Without a coil, Q is the capacitor's.
     *
     * @param q 0 for no loss
     */
    record Trap(double inductance, double capacitance, double q) implements Impedance {
        public Trap {
            requireFinite(inductance + capacitance + q);
            if (q < 0) {
                throw new ModelException("Q is " + q + "; make it positive, or 0 for no loss");
            }
        }

        @Override
        public Complex at(double frequency) {
            double w = 2 * Math.PI * frequency;
            double loss = q == 0 ? 0 : 1 / q;
            if (inductance == 0) {
                return capacitance == 0 ? Complex.ZERO : new Complex(loss, -1).times(1 / (w * capacitance));
            }
            Complex coil = new Complex(loss, 1).times(w * inductance);
            return ratio(coil, Complex.ONE.plus(coil.times(new Complex(0, w * capacitance))));
        }
    }

    /** Σ aₙsⁿ / Σ bₙsⁿ with s = jω in rad/s; the coefficients start at n = 0. */
    record Rational(List<Double> numerator, List<Double> denominator) implements Impedance {
        public Rational {
            numerator = List.copyOf(numerator);
            denominator = List.copyOf(denominator);
            requireFinite(
                    polynomial(numerator, 1).abs() + polynomial(denominator, 1).abs());
            if (denominator.stream().allMatch(b -> b == 0)) {
                throw new ModelException("the impedance's denominator is 0; give it a coefficient other than 0");
            }
        }

        @Override
        public Complex at(double frequency) {
            double w = 2 * Math.PI * frequency;
            return ratio(polynomial(numerator, w), polynomial(denominator, w));
        }

        private static Complex polynomial(List<Double> coefficients, double w) {
            Complex sum = Complex.ZERO;
            for (int n = coefficients.size() - 1; n >= 0; n--) {
                sum = sum.times(new Complex(0, w)).plus(Complex.real(coefficients.get(n)));
            }
            return sum;
        }
    }
}
