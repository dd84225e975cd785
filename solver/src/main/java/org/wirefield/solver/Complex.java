package org.wirefield.solver;

import java.util.Locale;

/** A complex number. Phasors are peak values with the time factor e^{+jωt}. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);
    public static final Complex J = new Complex(0, 1);

    public static Complex real(double re) {
        return new Complex(re, 0);
    }

    /** Exact at multiples of 90 degrees. */
    public static Complex polar(double magnitude, double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        return degrees % 90 == 0
                ? new Complex(magnitude * Math.rint(cos) + 0.0, magnitude * Math.rint(sin) + 0.0)
                : new Complex(magnitude * cos, magnitude * sin);
    }

    public Complex plus(Complex z) {
        return new Complex(re + z.re, im + z.im);
    }

    public Complex minus(Complex z) {
        return new Complex(re - z.re, im - z.im);
    }

    public Complex times(Complex z) {
        return new Complex(re * z.re - im * z.im, re * z.im + im * z.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex dividedBy(Complex z) {
        double d = z.absSquared();
        return new Complex((re * z.re + im * z.im) / d, (im * z.re - re * z.im) / d);
    }

    public Complex reciprocal() {
        return ONE.dividedBy(this);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public double abs() {
        return Math.sqrt(absSquared());
    }

    public double absSquared() {
        return re * re + im * im;
    }

    /** From -180 to 180. */
    public double phaseDegrees() {
        return Math.toDegrees(Math.atan2(im, re));
    }

    public Complex exp() {
        double size = Math.exp(re);
        return new Complex(size * Math.cos(im), size * Math.sin(im));
    }

    /** The root whose real part is not negative. */
    public Complex sqrt() {
        double t = Math.sqrt((abs() + Math.abs(re)) / 2);
        if (t == 0) {
            return ZERO;
        }
        return re >= 0 ? new Complex(t, im / (2 * t)) : new Complex(Math.abs(im) / (2 * t), Math.copySign(t, im));
    }

    public boolean isFinite() {
        return Double.isFinite(re) && Double.isFinite(im);
    }

    /** Five digits of each part, as {@code 73.130 + j42.545}. */
    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%.5g %s j%.5g", re, im < 0 ? "-" : "+", Math.abs(im));
    }
}
