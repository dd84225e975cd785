package org.wirefield.validation.internal.theory;

import org.apache.commons.math3.complex.Complex;

/** The current Σ cₙ cos nφ on a loop in the xy plane, and its far field as r·E·e^{+jkr}. Angles are in degrees. */
public final class LoopCurrent {
    private final double kb;
    private final Complex[] amplitudes;

    /** From the cₙ in amperes, starting at n = 0. */
    public LoopCurrent(double kb, Complex[] amplitudes) {
        this.kb = kb;
        this.amplitudes = amplitudes.clone();
    }

    /** The first terms of the series through samples at equal steps round the loop, the first at φ = 0. */
    public static LoopCurrent through(double kb, Complex[] samples, int terms) {
        Complex[] amplitudes = new Complex[terms];
        for (int n = 0; n < terms; n++) {
            Complex sum = Complex.ZERO;
            for (int i = 0; i < samples.length; i++) {
                sum = sum.add(samples[i].multiply(Math.cos(2 * Math.PI * n * i / samples.length)));
            }
            amplitudes[n] = sum.multiply((n == 0 ? 1.0 : 2.0) / samples.length);
        }
        return new LoopCurrent(kb, amplitudes);
    }

    public Complex amplitude(int n) {
        return amplitudes[n];
    }

    /** The terms from {@code first} to {@code last} alone. */
    public LoopCurrent terms(int first, int last) {
        Complex[] kept = new Complex[last + 1];
        for (int n = 0; n <= last; n++) {
            kept[n] = n < first ? Complex.ZERO : amplitudes[n];
        }
        return new LoopCurrent(kb, kept);
    }

    public Complex at(double phi) {
        double re = 0;
        double im = 0;
        for (int n = 0; n < amplitudes.length; n++) {
            double cos = Math.cos(n * Math.toRadians(phi));
            re += amplitudes[n].getReal() * cos;
            im += amplitudes[n].getImaginary() * cos;
        }
        return new Complex(re, im);
    }

    /** −(η·kb/4) cos θ Σ jⁿcₙ (Jₙ₋₁ + Jₙ₊₁) sin nφ, with the argument kb sin θ. */
    public Complex eTheta(double theta, double phi) {
        return radiated(theta, phi, true).multiply(Math.cos(Math.toRadians(theta)));
    }

    /** −(η·kb/4) Σ jⁿcₙ (Jₙ₋₁ − Jₙ₊₁) cos nφ, with the argument kb sin θ. */
    public Complex ePhi(double theta, double phi) {
        return radiated(theta, phi, false);
    }

    /** What one term radiates, in watts. The terms' fields are orthogonal over the sphere, so these add. */
    public double power(int n) {
        int steps = 180;
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            double theta = Math.PI * (i + 0.5) / steps;
            double below = ClosedForms.bessel(n - 1, kb * Math.sin(theta));
            double above = ClosedForms.bessel(n + 1, kb * Math.sin(theta));
            sum += (Math.pow(below - above, 2) + Math.pow(Math.cos(theta) * (below + above), 2)) * Math.sin(theta);
        }
        double overPhi = n == 0 ? 2 * Math.PI : Math.PI;
        return Math.pow(kb / 4 * amplitudes[n].abs(), 2) * ClosedForms.ETA / 2 * overPhi * sum * Math.PI / steps;
    }

    /** What all terms radiate, in watts. */
    public double power() {
        double sum = 0;
        for (int n = 0; n < radiatingTerms(); n++) {
            sum += power(n);
        }
        return sum;
    }

    private Complex radiated(double theta, double phi, boolean alongTheta) {
        double w = kb * Math.sin(Math.toRadians(theta));
        Complex sum = Complex.ZERO;
        Complex turn = Complex.ONE;
        for (int n = 0; n < radiatingTerms(); n++) {
            double below = ClosedForms.bessel(n - 1, w);
            double above = ClosedForms.bessel(n + 1, w);
            double angle = n * Math.toRadians(phi);
            double shape = alongTheta ? (below + above) * Math.sin(angle) : (below - above) * Math.cos(angle);
            sum = sum.add(amplitudes[n].multiply(turn).multiply(shape));
            turn = turn.multiply(Complex.I);
        }
        return sum.multiply(-ClosedForms.ETA * kb / 4);
    }

    /** Jₙ(kb) falls faster than geometrically once n passes kb. */
    private int radiatingTerms() {
        return Math.min(amplitudes.length, 10 + (int) (2 * kb));
    }
}
