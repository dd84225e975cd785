package org.wirefield.analysis.internal.port;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solution;
import org.wirefield.solver.internal.model.StandingWave;

/** A port's impedance between at least three solved frequencies, and the places where more should be solved. */
public final class ImpedanceCurve {
    /** Each step is searched at so many places, and at any pole within it. */
    private static final int PROBES = 4;

    /** A feature is taken from the curve only when a solved frequency has an impedance within this share of its own. */
    private static final double NEAR = 0.5;

    /** Closer frequencies are not told apart. */
    private static final double FINEST = 1e-10;

    private final double[] f;
    private final Complex[] z;
    private final double[] errors;
    private final int[] unknowns;
    private final double reference;
    private final double[] probes;
    private final Complex[] probed;
    private @Nullable List<Double> swrMinima;

    /** @param sweep by rising frequency */
    public ImpedanceCurve(List<Solution> sweep, int port) {
        f = new double[sweep.size()];
        z = new Complex[f.length];
        errors = new double[f.length];
        unknowns = new int[f.length];
        for (int i = 0; i < f.length; i++) {
            f[i] = sweep.get(i).frequency();
            z[i] = sweep.get(i).ports().get(port).impedance();
            unknowns[i] = sweep.get(i).unknowns();
        }
        for (int i = 0; i + 1 < f.length; i++) {
            // Solves on one basis err alike. Between two bases the curve jumps by their errors.
            if (unknowns[i] != unknowns[i + 1]) {
                errors[i] = sweep.get(i).ports().get(port).estimatedError()
                        + sweep.get(i + 1).ports().get(port).estimatedError();
            }
        }
        reference = sweep.get(0).ports().get(port).port().referenceImpedance();
        probes = probes();
        probed = new Complex[probes.length];
        for (int i = 0; i < probes.length; i++) {
            probed[i] = impedance(probes[i]);
        }
    }

    private double[] probes() {
        double[] places = new double[(PROBES + 2) * f.length];
        int count = 0;
        for (int i = 0; i + 1 < f.length; i++) {
            for (int p = 0; p < PROBES; p++) {
                places[count++] = f[i] + (f[i + 1] - f[i]) * p / PROBES;
            }
            for (int k : new int[] {before(i), after(i)}) {
                double pole = Mobius.pole(f, z, i, k);
                if (pole > f[i] && pole < f[i + 1] && !isNoise(i)) {
                    places[count++] = pole;
                }
            }
        }
        places[count++] = f[f.length - 1];
        Arrays.sort(places, 0, count);
        return Arrays.copyOf(places, count);
    }

    /** The third sample of each of a step's two arcs. */
    private int before(int i) {
        return i > 0 ? i - 1 : Math.min(i + 3, f.length - 1);
    }

    private int after(int i) {
        return i + 2 < f.length ? i + 2 : Math.max(i - 2, 0);
    }

    private double noise(int i) {
        return errors[Math.max(0, i - 1)] + errors[i] + errors[i + 1];
    }

    /** Whether the step changes by no more than a jump between bases could explain. */
    private boolean isNoise(int i) {
        return z[i + 1].minus(z[i]).abs() <= 2 * noise(i) * z[i].abs();
    }

    private int step(double frequency) {
        int found = Arrays.binarySearch(f, frequency);
        return Math.max(0, Math.min(f.length - 2, found >= 0 ? found : -found - 2));
    }

    public double lowest() {
        return f[0];
    }

    public double highest() {
        return f[f.length - 1];
    }

    /** The solved frequencies and places between, enough to draw the curve. */
    public double[] frequencies() {
        return probes.clone();
    }

    public Complex impedance(double frequency) {
        int i = step(frequency);
        return arc(i, before(i), frequency).plus(arc(i, after(i), frequency)).times(0.5);
    }

    private Complex arc(int i, int k, double frequency) {
        Complex value = Mobius.through(f, z, i, k, frequency);
        return value.isFinite() && !isNoise(i) ? value : chord(i, frequency);
    }

    private Complex chord(int i, double frequency) {
        double t = (frequency - f[i]) / (f[i + 1] - f[i]);
        return z[i].times(1 - t).plus(z[i + 1].times(t));
    }

    public double swr(double frequency) {
        return swr(impedance(frequency));
    }

    private double swr(Complex impedance) {
        return StandingWave.ratio(impedance, reference);
    }

    /** Q = (ω/2R)·|dZ/dω + j|X|/ω|: that of the antenna tuned there by one series reactance. */
    public double q(double frequency) {
        int i = step(frequency);
        double from = Math.max(lowest(), frequency - 1e-3 * (f[i + 1] - f[i]));
        double to = Math.min(highest(), frequency + 1e-3 * (f[i + 1] - f[i]));
        Complex here = impedance(frequency);
        Complex slope = impedance(to).minus(impedance(from)).times(frequency / (to - from));
        return slope.plus(new Complex(0, Math.abs(here.im()))).abs() / (2 * here.re());
    }

    /** Where the reactance passes through 0, upward or downward. */
    public List<Double> reactanceZeros(boolean rising) {
        List<Double> zeros = new ArrayList<>();
        for (int p = 1; p < probes.length; p++) {
            if (probed[p - 1].im() < 0 == rising && probed[p].im() >= 0 == rising) {
                zeros.add(root(probes[p - 1], probes[p], Double.NaN));
            }
        }
        return zeros;
    }

    /** By bisection: of the SWR less a limit, or of the reactance when that is NaN. */
    private double root(double from, double to, double limit) {
        boolean first = isBelow(from, limit);
        double low = from;
        double high = to;
        while (high - low > FINEST / 100 * high) {
            double middle = (low + high) / 2;
            if (isBelow(middle, limit) == first) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private boolean isBelow(double frequency, double limit) {
        return Double.isNaN(limit) ? impedance(frequency).im() < 0 : swr(frequency) <= limit;
    }

    /** Where the SWR has a least value, the ends included. */
    public synchronized List<Double> swrMinima() {
        if (swrMinima == null) {
            swrMinima = findSwrMinima();
        }
        return new ArrayList<>(swrMinima);
    }

    private List<Double> findSwrMinima() {
        List<Double> minima = new ArrayList<>();
        for (int p = 0; p < probes.length; p++) {
            int left = Math.max(0, p - 1);
            int right = Math.min(probes.length - 1, p + 1);
            double here = swr(probed[p]);
            if ((p == 0 || here < swr(probed[left])) && here <= swr(probed[right])) {
                minima.add(leastSwr(probes[left], probes[right]));
            }
        }
        return minima;
    }

    /** By ternary search. */
    private double leastSwr(double from, double to) {
        double low = from;
        double high = to;
        while (high - low > 1e-6 * (to - from) && high - low > FINEST / 100 * high) {
            double third = (high - low) / 3;
            if (swr(low + third) <= swr(high - third)) {
                high -= third;
            } else {
                low += third;
            }
        }
        return low == from ? from : high == to ? to : (low + high) / 2;
    }

    /** The edges of the ranges in which the SWR is at most a limit, in pairs. A range may begin or end with the curve. */
    public List<Double> edges(double limit) {
        List<Double> places = swrMinima();
        for (double probe : probes) {
            places.add(probe);
        }
        Collections.sort(places);
        List<Double> edges = new ArrayList<>();
        for (int p = 0; p < places.size(); p++) {
            if (isBelow(places.get(p), limit) == (edges.size() % 2 == 0)) {
                edges.add(p == 0 ? lowest() : root(places.get(p - 1), places.get(p), limit));
            }
        }
        if (edges.size() % 2 == 1) {
            edges.add(highest());
        }
        return edges;
    }

    /**
     * The frequencies to solve next: within steps whose two arcs disagree, and at features that no solved frequency
     * vouches for. None once the curve is good to the tolerance.
     */
    public List<Double> unresolved(double limit, double tolerance) {
        List<Double> wanted = new ArrayList<>();
        List<Double> features = reactanceZeros(true);
        features.addAll(reactanceZeros(false));
        features.addAll(swrMinima());
        features.addAll(edges(limit));
        for (double feature : features) {
            int i = step(feature);
            Complex value = impedance(feature);
            double nearest =
                    Math.min(value.minus(z[i]).abs(), value.minus(z[i + 1]).abs());
            if (nearest > NEAR * value.abs() || isDoubtful(feature, tolerance / 4)) {
                want(feature, wanted);
            }
        }
        for (int p = 0; p < probes.length; p++) {
            if (isDoubtful(probes[p], tolerance)) {
                want(probes[p], wanted);
            }
        }
        return wanted;
    }

    private boolean isDoubtful(double frequency, double allowed) {
        int i = step(frequency);
        Complex first = arc(i, before(i), frequency);
        // Three samples have only one arc, which is set against their parabola.
        Complex second = f.length > 3 ? arc(i, after(i), frequency) : parabola(frequency);
        return first.minus(second).abs() > Math.max(allowed, noise(i)) * Math.min(first.abs(), second.abs());
    }

    private Complex parabola(double frequency) {
        double t = (frequency - f[0]) / (f[2] - f[0]);
        return chord(0, frequency).times(1 - t).plus(chord(1, frequency).times(t));
    }

    /** Not twice within a tenth of a step. */
    private void want(double frequency, List<Double> wanted) {
        int i = step(frequency);
        for (double other : wanted) {
            if (Math.abs(other - frequency) < (f[i + 1] - f[i]) / 10 && step(other) == i) {
                return;
            }
        }
        if (Math.min(frequency - f[i], f[i + 1] - frequency) > FINEST * frequency) {
            wanted.add(frequency);
        }
    }
}
