package org.wirefield.solver.internal.basis;

import org.wirefield.solver.Complex;

/**
 * The map s = t + c(t² − t) of [0, 1], from the variable of an element's polynomials to that of its patch.
 *
 * <p>With c = 1 the distance from the side at 0 goes as t², so that a polynomial holds an edge's charge of 1/√d exactly,
 * and no graded strips of elements are needed. With c = −1 the same holds at 1.
 */
public record Stretching(double c) {
    public double place(double t) {
        return t + c * (t * t - t);
    }

    public double slope(double t) {
        return 1 + c * (2 * t - 1);
    }

    public double inverse(double s) {
        if (s <= 0 || s >= 1) {
            return s <= 0 ? 0 : 1;
        }
        return 2 * s / (1 - c + Math.sqrt((1 - c) * (1 - c) + 4 * c * s));
    }

    /** The root that is nearer to the interval. */
    public Complex inverse(double re, double im) {
        if (Math.abs(c) < 1e-6) {
            return new Complex(re, im);
        }
        double a = (1 - c) * (1 - c) + 4 * c * re;
        double b = 4 * c * im;
        double larger = Math.sqrt((Math.sqrt(a * a + b * b) + Math.abs(a)) / 2);
        double smaller = Math.abs(b) / (2 * larger + Double.MIN_NORMAL);
        return new Complex(
                ((a < 0 ? smaller : larger) - 1 + c) / (2 * c), (a < 0 ? larger : smaller) / Math.abs(2 * c));
    }

    /** The same map between two values of t, scaled to [0, 1]. */
    Stretching between(double from, double to) {
        return new Stretching(c * (to - from) * (to - from) / (place(to) - place(from)));
    }
}
