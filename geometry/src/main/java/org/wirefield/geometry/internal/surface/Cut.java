package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import org.wirefield.geometry.Vec3;

/**
 * Cuts a face along a curve on it. A curve that follows u or v cuts right across. Any other is given a strip of the face
 * between its ends, which it divides in two, as in a trapezoidal decomposition.
 */
final class Cut {
    private static final int SAMPLES = 8;
    private static final int MOST_HALVINGS = 6;

    private final Face face;
    private final Patch patch;
    private final DoubleFunction<Patch.Foot> curve;
    private final double slack;
    private final double accuracy;

    /** Inside the curve, since a collapsed side has no certain place. */
    private final Patch.Foot[] samples = new Patch.Foot[SAMPLES + 1];

    private Cut(Face face, DoubleFunction<Patch.Foot> curve, double slack, double accuracy) {
        this.face = face;
        this.curve = curve;
        this.slack = slack;
        this.accuracy = accuracy;
        patch = face.patch();
        for (int i = 0; i <= SAMPLES; i++) {
            samples[i] = curve.apply(0.02 + 0.96 * i / SAMPLES);
        }
    }

    /**
     * The parts, or none if the curve runs along a side. Of a winding curve only the start may be cut.
     *
     * @param curve from 0 to 1
     * @param slack how far the cut may be moved onto a side, or onto a line of u or v
     * @param accuracy to which the parts must follow the face
     */
    static List<Face> along(Face face, DoubleFunction<Patch.Foot> curve, double slack, double accuracy) {
        for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            Cut cut = new Cut(face, t -> curve.apply(share * t), slack, accuracy);
            List<Face> parts = new ArrayList<>();
            if (cut.straight(0, parts) || cut.straight(1, parts) || cut.slanted(parts)) {
                return parts;
            }
        }
        return List.of();
    }

    /** The longest stretches of [0, 1] in which a test holds, found from some rising places. */
    static List<double[]> stretches(List<Double> places, DoublePredicate test) {
        List<double[]> stretches = new ArrayList<>();
        double start = Double.NaN;
        for (int i = 0; i < places.size(); i++) {
            boolean holds = test.test(places.get(i));
            if (holds && Double.isNaN(start)) {
                start = i == 0 ? places.get(0) : boundary(places.get(i), places.get(i - 1), test);
            } else if (!holds && !Double.isNaN(start)) {
                stretches.add(new double[] {start, boundary(places.get(i - 1), places.get(i), test)});
                start = Double.NaN;
            }
        }
        if (!Double.isNaN(start)) {
            stretches.add(new double[] {start, places.get(places.size() - 1)});
        }
        return stretches;
    }

    /** The last place at which a test holds, by bisection. */
    static double boundary(double holds, double fails, DoublePredicate test) {
        double in = holds;
        double out = fails;
        while (Math.abs(in - out) > 1e-10) {
            double middle = (in + out) / 2;
            if (test.test(middle)) {
                in = middle;
            } else {
                out = middle;
            }
        }
        return in;
    }

    /** How far the curve strays from where an axis has a value. */
    private double strays(int axis, double value) {
        double most = 0;
        for (Patch.Foot foot : samples) {
            most = Math.max(most, offset(foot, axis, value));
        }
        return most;
    }

    private double offset(Patch.Foot foot, int axis, double value) {
        return patch.point(foot.u(), foot.v()).distance(patch.point(axis, value, foot.along(1 - axis)));
    }

    /** @return whether the curve keeps to one value of an axis */
    private boolean straight(int axis, List<Face> parts) {
        if (strays(axis, 0) < 2 * slack || strays(axis, 1) < 2 * slack) {
            return true;
        }
        double value = samples[SAMPLES / 2].along(axis);
        if (strays(axis, value) < slack) {
            face.cut(axis, List.of(value), parts);
        }
        return !parts.isEmpty();
    }

    /** How far the curve goes along an axis, in metres; 0 if it turns back. */
    private double progress(int axis) {
        double sum = 0;
        double whole = samples[SAMPLES].along(axis) - samples[0].along(axis);
        for (int i = 0; i < SAMPLES; i++) {
            if (!((samples[i + 1].along(axis) - samples[i].along(axis)) * whole > 0)) {
                return 0;
            }
            sum += offset(samples[i], axis, samples[i + 1].along(axis));
        }
        return sum;
    }

    private boolean slanted(List<Face> parts) {
        int axis = progress(0) > progress(1) ? 0 : 1;
        if (progress(axis) == 0) {
            return false;
        }
        Patch.Foot[] ends = {curve.apply(0), curve.apply(1)};
        double[][] shifts = new double[2][2];
        for (int end = 0; end < 2; end++) {
            for (int a = 0; a < 2; a++) {
                double side = Math.rint(ends[end].along(a));
                shifts[a][end] = offset(ends[end], a, side) < 2 * slack ? side - ends[end].along(a) : 0;
            }
        }
        // The curve in the square of u and v, as a polynomial whose ends lie exactly on the sides that they are near.
        Patch path = Patch.of(
                (t, unused) -> {
                    Patch.Foot foot = curve.apply(t);
                    return new Vec3(
                            foot.along(axis) + shifts[axis][0] * (1 - t) + shifts[axis][1] * t,
                            foot.along(1 - axis) + shifts[1 - axis][0] * (1 - t) + shifts[1 - axis][1] * t,
                            0);
                },
                Patch.HIGHEST_DEGREE,
                1);
        for (int side = 0; side < 2; side++) {
            double edge = side;
            Patch.Chart chart = (s, t) -> {
                Vec3 on = path.point(t, 0);
                return patch.point(axis, on.x(), on.y() + s * (edge - on.y()));
            };
            parts.add(face.with(Patch.of(chart)));
            if (!follows(parts.get(side).patch(), chart)) {
                parts.clear();
                return false;
            }
        }
        double first = Math.min(path.point(0, 0).x(), path.point(1, 0).x());
        double last = Math.max(path.point(0, 0).x(), path.point(1, 0).x());
        if (first > 1e-7) {
            parts.add(face.with(patch.part(axis, 0, first)));
        }
        if (last < 1 - 1e-7) {
            parts.add(face.with(patch.part(axis, last, 1)));
        }
        return true;
    }

    private boolean follows(Patch part, Patch.Chart chart) {
        boolean follows = true;
        for (double t : new double[] {0.03, 0.31, 0.56, 0.8, 0.97}) {
            Patch.Foot foot = curve.apply(t);
            follows &= part.point(0, t).distance(patch.point(foot.u(), foot.v())) < 2.5 * slack;
            for (double s : new double[] {0, 0.44, 1}) {
                follows &= part.point(s, t).distance(chart.point(s, t)) < accuracy;
            }
        }
        return follows;
    }
}
