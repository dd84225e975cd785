package org.wirefield.validation.internal.theory;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * Wu's Fourier series for a thin circular loop of radius b and wire radius a (J. Math. Phys. 3, 1301, 1962).
 *
 * <pre>
 * Zₙ = jπη[(kb/2)(Kₙ₊₁ + Kₙ₋₁) − (n²/kb)Kₙ]
 * K₀ = ln(8b/a)/π − Q₀/2      Kₙ = [K₀(na/b) I₀(na/b) + ln n − ψ(n + ½)]/π − Qₙ/2
 * Qₙ = (1/π) ∫₀^π (1 − exp(−2j·kb·sin t)) exp(2jnt)/sin t dt
 * </pre>
 *
 * <p>A gap of width g multiplies each term by sinc(ng/2b), once for the drive and again for the mean current.
 */
public final class LoopSeries {
    private static final int TERMS = 3000;
    /** Qₙ's integrand has a kink at the ends, so the trapezoid rule errs by about (kb/SAMPLES)². */
    private static final int SAMPLES = 1 << 14;

    private final double kb;
    private final double gap;
    private final Complex[] modal;

    /** The wire's radius and the gap's width are in units of the loop's radius. */
    public LoopSeries(double kb, double wireRadius, double gap) {
        this(kb, wireRadius, gap, TERMS);
    }

    LoopSeries(double kb, double wireRadius, double gap, int terms) {
        this.kb = kb;
        this.gap = gap;
        Complex[] q = retardation(kb);
        Complex[] kernel = new Complex[terms + 1];
        for (int n = 0; n <= terms; n++) {
            double near = n == 0
                    ? Math.log(8 / wireRadius)
                    : besselProduct(n * wireRadius) + Math.log(n) - Gamma.digamma(n + 0.5);
            kernel[n] = q[n].multiply(-0.5).add(near / Math.PI);
        }
        modal = new Complex[terms];
        for (int n = 0; n < terms; n++) {
            modal[n] = kernel[n + 1]
                    .add(kernel[Math.abs(n - 1)])
                    .multiply(kb / 2)
                    .subtract(kernel[n].multiply((double) n * n / kb))
                    .multiply(new Complex(0, Math.PI * ClosedForms.ETA));
        }
    }

    /** At the gap, in ohms. */
    public Complex impedance() {
        return transfer(0).reciprocal();
    }

    /** The characteristic number of the mode cos nφ: its reactance over its resistance. */
    public double eigenvalue(int n) {
        return modal[n].getImaginary() / modal[n].getReal();
    }

    /** For 1 V across the gap at φ = 0. */
    public LoopCurrent current() {
        return current(Complex.ONE);
    }

    public LoopCurrent current(Complex volts) {
        return drivenBy(new Complex[] {volts});
    }

    /** For 1 V at φ = 0, with the same series impedance in each of some equally spaced gaps, the feed's among them. */
    public LoopCurrent currentWithLoads(int count, Complex load) {
        // The gaps' voltages obey (1 + load·Y)V = (1, 0, …).
        Array2DRowFieldMatrix<Complex> system = new Array2DRowFieldMatrix<>(ComplexField.getInstance(), count, count);
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                system.setEntry(
                        i,
                        j,
                        load.multiply(transfer(2 * Math.PI * (i - j) / count)).add(i == j ? 1 : 0));
            }
        }
        ArrayFieldVector<Complex> source = new ArrayFieldVector<>(count, Complex.ZERO);
        source.setEntry(0, Complex.ONE);
        return drivenBy(
                new FieldLUDecomposition<>(system).getSolver().solve(source).toArray());
    }

    private LoopCurrent drivenBy(Complex[] voltages) {
        Complex[] amplitudes = new Complex[modal.length];
        for (int n = 0; n < modal.length; n++) {
            Complex drive = Complex.ZERO;
            for (int i = 0; i < voltages.length; i++) {
                drive = drive.add(voltages[i].multiply(Math.cos(2 * Math.PI * n * i / voltages.length)));
            }
            amplitudes[n] = drive.multiply((n == 0 ? 1 : 2) * gapFactor(n)).divide(modal[n]);
        }
        return new LoopCurrent(kb, amplitudes);
    }

    /** The mean current through a gap at this angle, per volt across the one at 0. */
    private Complex transfer(double angle) {
        Complex sum = Complex.ZERO;
        for (int n = modal.length - 1; n >= 0; n--) {
            double weight = (n == 0 ? 1 : 2) * gapFactor(n) * gapFactor(n) * Math.cos(n * angle);
            sum = sum.add(modal[n].reciprocal().multiply(weight));
        }
        return sum;
    }

    private double gapFactor(int n) {
        double x = n * gap / 2;
        return x == 0 ? 1 : Math.sin(x) / x;
    }

    /** Qₙ. The two parts are transformed apart, so that a tiny loop's resistance is not lost beside its reactance. */
    private static Complex[] retardation(double kb) {
        double[] re = new double[SAMPLES];
        double[] im = new double[SAMPLES];
        im[0] = 2 * kb;
        for (int i = 1; i < SAMPLES; i++) {
            double sin = Math.sin(Math.PI * i / SAMPLES);
            re[i] = 2 * Math.pow(Math.sin(kb * sin), 2) / sin;
            im[i] = Math.sin(2 * kb * sin) / sin;
        }
        FastFourierTransformer fft = new FastFourierTransformer(DftNormalization.STANDARD);
        Complex[] q = fft.transform(re, TransformType.INVERSE);
        Complex[] radiating = fft.transform(im, TransformType.INVERSE);
        for (int n = 0; n < SAMPLES; n++) {
            q[n] = new Complex(q[n].getReal(), radiating[n].getReal());
        }
        return q;
    }

    /** I₀(x)K₀(x), from e⁻ˣI₀ = (1/π)∫₀^π e^{x(cos t − 1)}dt and eˣK₀ = ∫₀^∞ e^{x(1 − cosh t)}dt. */
    static double besselProduct(double x) {
        if (x > 30) {
            // Abramowitz and Stegun 9.7.5.
            double u = 1 / (4 * x * x);
            return (1 + u / 2 * (1 + 27 * u / 4)) / (2 * x);
        }
        int points = 32;
        double first = 0;
        for (int i = 0; i < points; i++) {
            first += Math.exp(x * (Math.cos(Math.PI * (i + 0.5) / points) - 1)) / points;
        }
        double step = 0.125;
        double second = 0;
        for (double t = step / 2; x * (Math.cosh(t) - 1) < 40; t += step) {
            second += Math.exp(x * (1 - Math.cosh(t))) * step;
        }
        return first * second;
    }
}
