package org.wirefield.formats.internal.nec;

import java.util.function.DoubleUnaryOperator;

/** Finds a root without Commons Math, which is slow to start. */
final class Bisection {
    /** Enough for a double's digits in a root a million times smaller than its bracket. */
    private static final int HALVINGS = 75;

    private Bisection() {}

    /** The function is negative toward {@code under} and positive toward {@code over}; neither end is evaluated. */
    static double root(DoubleUnaryOperator function, double under, double over) {
        double low = under;
        double high = over;
        for (int i = 0; i < HALVINGS; i++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
