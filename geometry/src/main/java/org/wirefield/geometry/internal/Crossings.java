package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wirefield.geometry.Curve;

/** Finds where a stretch of a wire without corners passes through z = 0. */
final class Crossings {
    private static final int SAMPLES_PER_QUARTER_TURN = 32;
    private static final int BISECTIONS = 50;

    private Crossings() {}

    /** The fractions at which a stretch is sampled, with its ends. */
    static double[] samples(Curve curve, double from, double to) {
        double[] cuts = Pieces.cuts(curve, from, to, 0);
        int steps = Pieces.isStraight(curve) ? 1 : SAMPLES_PER_QUARTER_TURN;
        double[] samples = new double[steps * (cuts.length - 1) + 1];
        for (int i = 0; i + 1 < samples.length; i++) {
            samples[i] = cuts[i / steps] + (cuts[i / steps + 1] - cuts[i / steps]) * (i % steps) / steps;
        }
        samples[samples.length - 1] = to;
        return samples;
    }

    /** The height along a stretch whose ends were moved to these heights, as joining them to their nodes does. */
    static DoubleUnaryOperator height(Curve curve, double from, double to, double first, double last) {
        double firstShift = first - curve.point(from).z();
        double lastShift = last - curve.point(to).z();
        return at -> at == from
                ? first
                : at == to
                        ? last
                        : curve.point(at).z() + firstShift + (lastShift - firstShift) * (at - from) / (to - from);
    }

    /**
     * The samples' two ends, and between them the fractions at which the height changes its sign.
     *
     * @param least a height under this belongs to neither side
     */
    static List<Double> bounds(DoubleUnaryOperator height, double[] samples, double least) {
        List<Double> bounds = new ArrayList<>(List.of(samples[0]));
        double before = samples[0];
        double side = 0;
        for (double at : samples) {
            double z = height.applyAsDouble(at);
            if (Math.abs(z) > least) {
                if (side * z < 0) {
                    bounds.add(root(height, before, at));
                }
                side = Math.signum(z);
                before = at;
            }
        }
        bounds.add(samples[samples.length - 1]);
        return bounds;
    }

    private static double root(DoubleUnaryOperator height, double from, double to) {
        boolean rising = height.applyAsDouble(from) < 0;
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if ((height.applyAsDouble(middle) < 0) == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
