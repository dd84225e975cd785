package org.wirefield.formats.internal.eznec;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Impedance;

/**
 * A load or a branch of an L network, in ohms, henries and farads. An element of value 0 is absent.
 *
 * @param form S for series, P for parallel, or T for a trap: R and L in series, with C across both
 * @param frequency in hertz, at which the resistance holds and from which it grows as √f; 0 keeps it constant
 */
record Rlc(char form, double resistance, double inductance, double capacitance, double frequency) {
    /** Of the approximant to √f. Its error is under 0.1% over a range of 1 to 20, and 5% over 1 to 100. */
    private static final int ORDER = 8;

    private static final double NOTABLE_ERROR = 0.01;

    /** Four floats, {@code stride} bytes apart: R, L, C, and the frequency in MHz. */
    static Rlc read(char form, Fields values, int stride) {
        return new Rlc(
                form,
                values.number(0, "its resistance"),
                values.number(stride, "its inductance"),
                values.number(2 * stride, "its capacitance"),
                1e6 * values.notNegative(3 * stride, "the frequency of its resistance"));
    }

    Impedance impedance(Frequencies solved, Remarks remarks) {
        boolean grows = frequency > 0 && resistance != 0;
        double ohms = grows ? resistance * Math.sqrt(solved.middle() / frequency) : resistance;
        if (grows && solved.isSweep()) {
            Ratio root = rootOfFrequency(solved.middle());
            double error = Math.abs(
                    root.impedance().at(solved.highest()).re() / Math.sqrt(solved.highest() / solved.middle()) - 1);
            if (!(error <= NOTABLE_ERROR)) {
                remarks.add(
                        Warning.Kind.VALUE_ASSUMED,
                        "resistances that grow as the root of frequency are off by "
                                + Decimal.significant(100 * error, 2)
                                + "% at the ends of so wide a sweep; solve it in parts");
            }
            return around(root.times(ohms));
        }
        if (form == 'P') {
            return new Impedance.Parallel(ohms, inductance, capacitance);
        }
        if (form == 'S' || capacitance == 0) {
            return new Impedance.Series(ohms, inductance, capacitance);
        }
        if (ohms == 0) {
            return new Impedance.Trap(inductance, capacitance, 0);
        }
        // Exact at the one frequency, and in a converted file easier to edit than coefficients.
        return grows && ohms > 0 && inductance > 0
                ? new Impedance.Trap(inductance, capacitance, 2 * Math.PI * solved.middle() * inductance / ohms)
                : around(new Ratio(new double[] {ohms}, new double[] {1}));
    }

    /** The whole impedance, given that of the resistor. */
    private Impedance around(Ratio resistor) {
        Ratio coil = new Ratio(new double[] {0, inductance}, new double[] {1});
        Ratio capacitorAdmittance = new Ratio(new double[] {0, capacitance}, new double[] {1});
        Ratio branch = form == 'P' && inductance != 0
                ? resistor.inverse().plus(coil.inverse()).inverse()
                : resistor.plus(coil);
        if (capacitance == 0) {
            return branch.impedance();
        }
        return (form == 'S'
                        ? branch.plus(capacitorAdmittance.inverse())
                        : branch.inverse().plus(capacitorAdmittance).inverse())
                .impedance();
    }

    /**
     * √(f/f₀) without a reactance, as a ratio in s = jω. It is x^¼ with x = −s²/ω₀², whose diagonal Padé approximant
     * about x = 1 is P(¼)/P(−¼), with P(a) = Σₖ C(n + a, k) C(n − a, n − k) xᵏ.
     */
    private static Ratio rootOfFrequency(double middle) {
        return new Ratio(pade(0.25, middle), pade(-0.25, middle));
    }

    private static double[] pade(double power, double middle) {
        double[] coefficients = new double[2 * ORDER + 1];
        double x = -1 / Math.pow(2 * Math.PI * middle, 2);
        for (int k = 0; k <= ORDER; k++) {
            coefficients[2 * k] = binomial(ORDER + power, k) * binomial(ORDER - power, ORDER - k) * Math.pow(x, k);
        }
        return coefficients;
    }

    private static double binomial(double n, int k) {
        double product = 1;
        for (int i = 0; i < k; i++) {
            product *= (n - i) / (i + 1);
        }
        return product;
    }

    /** Two polynomials in s, by rising powers. */
    private static final class Ratio {
        private final double[] top;
        private final double[] bottom;

        Ratio(double[] top, double[] bottom) {
            this.top = top;
            this.bottom = bottom;
        }

        Ratio inverse() {
            return new Ratio(bottom, top);
        }

        Ratio times(double factor) {
            return new Ratio(product(top, new double[] {factor}), bottom);
        }

        Ratio plus(Ratio other) {
            double[] first = product(top, other.bottom);
            double[] second = product(other.top, bottom);
            double[] sum = new double[Math.max(first.length, second.length)];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = (i < first.length ? first[i] : 0) + (i < second.length ? second[i] : 0);
            }
            return new Ratio(sum, product(bottom, other.bottom));
        }

        Impedance impedance() {
            return new Impedance.Rational(list(top), list(bottom));
        }

        private static double[] product(double[] a, double[] b) {
            double[] product = new double[a.length + b.length - 1];
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) {
                    product[i + j] += a[i] * b[j];
                }
            }
            return product;
        }

        private static List<Double> list(double[] values) {
            List<Double> list = new ArrayList<>();
            for (double value : values) {
                list.add(value);
            }
            return list;
        }
    }
}
