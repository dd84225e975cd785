package org.wirefield.solver.internal.fill;

import org.wirefield.solver.Complex;

/** Complex numbers with their real and imaginary parts apart, which is how the JIT vectorises loops over them. */
final class ComplexRow {
    final double[] re;
    final double[] im;

    ComplexRow(int size) {
        re = new double[size];
        im = new double[size];
    }

    void clear(int from, int to) {
        for (int i = from; i < to; i++) {
            re[i] = 0;
            im[i] = 0;
        }
    }

    /** Adds a real factor times the first n of another row. */
    void add(double factor, ComplexRow x, int n) {
        addScaled(re, factor, x.re, n);
        addScaled(im, factor, x.im, n);
    }

    /** The same with a complex factor: one entry of a third row. */
    void add(ComplexRow factors, int at, ComplexRow x, int n) {
        addScaled(re, factors.re[at], x.re, n);
        addScaled(re, -factors.im[at], x.im, n);
        addScaled(im, factors.im[at], x.re, n);
        addScaled(im, factors.re[at], x.im, n);
    }

    /** Adds a complex factor times the first n of some real numbers. */
    void add(Complex factor, double[] x, int n) {
        addScaled(re, factor.re(), x, n);
        addScaled(im, factor.im(), x, n);
    }

    private static void addScaled(double[] y, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += a * x[i];
        }
    }
}
