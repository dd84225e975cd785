package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Waves;

/** J₀ and the Hankel functions of order 0, for complex arguments with a positive real part. */
final class Bessel {
    /** From here the asymptotic series is good to 1e-11; below, the power series loses at most five digits. */
    static final double LARGE = 13;

    /** 1/n², as far as the power series needs it. */
    private static final double[] INVERSE_SQUARES = new double[64];

    static {
        for (int n = 1; n < INVERSE_SQUARES.length; n++) {
            INVERSE_SQUARES[n] = 1.0 / (n * n);
        }
    }

    private Bessel() {}

    /** Abramowitz and Stegun 9.1.12, and the mean of the two Hankel functions. */
    static Complex j0(Complex z) {
        if (z.absSquared() >= LARGE * LARGE) {
            Complex wave = Waves.of(z.re() - Math.PI / 4);
            double size = Math.exp(-z.im());
            return wave.times(size)
                    .times(hankelSeries(z, 1))
                    .plus(wave.conjugate().times(1 / size).times(hankelSeries(z, -1)))
                    .dividedBy(z.times(2 * Math.PI).sqrt());
        }
        double stepRe = (z.im() * z.im() - z.re() * z.re()) / 4;
        double stepIm = -z.re() * z.im() / 2;
        double re = 1;
        double im = 0;
        double sumRe = 1;
        double sumIm = 0;
        for (int n = 1; Math.abs(re) + Math.abs(im) > 1e-14; n++) {
            double inverse = INVERSE_SQUARES[n];
            double next = (re * stepRe - im * stepIm) * inverse;
            im = (re * stepIm + im * stepRe) * inverse;
            re = next;
            sumRe += re;
            sumIm += im;
        }
        return new Complex(sumRe, sumIm);
    }

    /**
     * Abramowitz and Stegun 9.2.7 to 9.2.10, for |z| of at least {@link #LARGE}.
     *
     * @param sign +1 for the first kind, which goes as e^{+jz}, and -1 for the second
     */
    static Complex hankel(Complex z, int sign) {
        return Waves.of(sign * (z.re() - Math.PI / 4))
                .times(Math.exp(-sign * z.im()))
                .times(hankelSeries(z, sign))
                .dividedBy(z.times(Math.PI / 2).sqrt());
    }

    /** The same without its first term, √(2/πz) e^{±j(z − π/4)}. */
    static Complex hankelSeries(Complex z, int sign) {
        double scale = -sign / (8 * z.absSquared());
        double stepRe = z.im() * scale;
        double stepIm = z.re() * scale;
        double re = 1;
        double im = 0;
        double sumRe = 1;
        double sumIm = 0;
        for (int n = 1; n < 2 * LARGE && Math.abs(re) + Math.abs(im) > 1e-12; n++) {
            double factor = (2.0 * n - 1) * (2 * n - 1) * n * INVERSE_SQUARES[n];
            double next = (re * stepRe - im * stepIm) * factor;
            im = (re * stepIm + im * stepRe) * factor;
            re = next;
            sumRe += re;
            sumIm += im;
        }
        return new Complex(sumRe, sumIm);
    }
}
