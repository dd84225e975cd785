package org.wirefield.solver.internal.numerics;

import java.util.List;
import org.wirefield.solver.Complex;

/** Arithmetic on complex vectors that are stored as re, im, re, im and so on. */
public final class Phasors {
    private Phasors() {}

    /** Multiplies a range of entries by cos + j sin. */
    public static void turn(double[] v, int from, int to, double cos, double sin) {
        for (int i = 2 * from; i < 2 * to; i += 2) {
            double re = v[i] * cos - v[i + 1] * sin;
            v[i + 1] = v[i] * sin + v[i + 1] * cos;
            v[i] = re;
        }
    }

    public static Complex get(double[] v, int i) {
        return new Complex(v[2 * i], v[2 * i + 1]);
    }

    public static void add(double[] v, int i, Complex z) {
        v[2 * i] += z.re();
        v[2 * i + 1] += z.im();
    }

    /** y += a·x over the length of x. */
    public static void addScaled(double[] y, Complex a, double[] x) {
        addScaled(y, 0, a, x);
    }

    /** The same, from an index of y on. */
    public static void addScaled(double[] y, int from, Complex a, double[] x) {
        double re = a.re();
        double im = a.im();
        for (int i = 0; i < x.length; i += 2) {
            y[2 * from + i] += re * x[i] - im * x[i + 1];
            y[2 * from + i + 1] += re * x[i + 1] + im * x[i];
        }
    }

    /** Σ conj(x)·y over the length of x. */
    public static Complex inner(double[] x, double[] y) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < x.length; i += 2) {
            re += x[i] * y[i] + x[i + 1] * y[i + 1];
            im += x[i] * y[i + 1] - x[i + 1] * y[i];
        }
        return new Complex(re, im);
    }

    /** Of the entries from one index up to another. */
    public static double norm(double[] v, int from, int to) {
        double sum = 0;
        for (int i = 2 * from; i < 2 * to; i++) {
            sum += v[i] * v[i];
        }
        return Math.sqrt(sum);
    }

    public static double norm(double[] v) {
        return norm(v, 0, v.length / 2);
    }

    /** The real (0) or imaginary (1) parts of {@code count} entries. */
    public static double[] part(double[] v, int from, int count, int part) {
        double[] result = new double[count];
        for (int i = 0; i < count; i++) {
            result[i] = v[2 * (from + i) + part];
        }
        return result;
    }

    /** Adds a real vector, times a factor, to the real (0) or imaginary (1) parts from an index on. */
    public static void addPart(double[] v, int from, int part, double factor, double[] values) {
        for (int i = 0; i < values.length; i++) {
            v[2 * (from + i) + part] += factor * values[i];
        }
    }

    /** Σ weight·v from an index on, for real weights. */
    public static Complex weigh(double[] weights, double[] v, int from) {
        double re = 0;
        double im = 0;
        for (int i = 0; i < weights.length; i++) {
            re += weights[i] * v[2 * (from + i)];
            im += weights[i] * v[2 * (from + i) + 1];
        }
        return new Complex(re, im);
    }

    /** The scalar product of two real vectors. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Of a real vector. */
    public static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }

    public static void set(double[] v, int i, Complex z) {
        v[2 * i] = z.re();
        v[2 * i + 1] = z.im();
    }

    public static double[] times(double[] v, Complex factor) {
        double[] result = new double[v.length];
        addScaled(result, factor, v);
        return result;
    }

    /** Removes orthonormal directions from v, by modified Gram-Schmidt, and returns how much of each it held. */
    public static double[] orthogonalise(double[] v, List<double[]> directions) {
        double[] shares = new double[2 * directions.size()];
        for (int i = 0; i < directions.size(); i++) {
            Complex share = inner(directions.get(i), v);
            addScaled(v, share.times(-1), directions.get(i));
            set(shares, i, share);
        }
        return shares;
    }

    /** Adds a complex factor times real weights, from an index on. */
    public static void addWeights(double[] v, int from, Complex factor, double[] weights) {
        double re = factor.re();
        double im = factor.im();
        for (int i = 0; i < weights.length; i++) {
            v[2 * (from + i)] += re * weights[i];
            v[2 * (from + i) + 1] += im * weights[i];
        }
    }
}
