package org.wirefield.geometry;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A helix, a conical helix or a flat spiral.
 *
 * <p>With t from 0 to 1 and the angle w = 2π·turns·t, its points are base + first·r₁·cos w + second·r₂·sin w +
 * axis·height·g, where r₁ and r₂ go from their start to their end values in proportion to g. g is t, or for a
 * logarithmic one (qᵗ − 1)/(q − 1) with q the ratio of the last r₁ to the first.
 */
public final class Helix implements Curve {
    private static final int STEPS_PER_TURN = 128;
    private static final int MOST_TURNS = 10_000;

    private final Frame frame;
    private final Radii radii;
    private final double height;
    private final double turns;
    private final boolean logarithmic;
    /** Arc length at equal steps of t; one step when the speed is constant. */
    private final double[] reached;

    /**
     * The place of a helix: the centre of its first turn and three unit vectors at right angles. It winds from
     * {@code first} toward {@code second}, so it is right-handed when first × second is the axis.
     */
    public record Frame(Vec3 base, Vec3 first, Vec3 second, Vec3 axis) {
        public Frame {
            first = first.unit();
            second = second.unit();
            axis = axis.unit();
            if (!base.isFinite()
                    || Math.abs(first.dot(second)) + Math.abs(first.dot(axis)) + Math.abs(second.dot(axis)) > 1e-9) {
                throw new ModelException(
                        "the helix does not start across its axis, or its base is not finite; give a start direction at right angles to the axis");
            }
        }

        /** Starts where {@link Arc#circle} does. */
        public static Frame about(Vec3 base, Vec3 axis, boolean rightHanded) {
            Vec3 first = axis.across();
            return new Frame(base, first, axis.cross(first).times(rightHanded ? 1 : -1), axis);
        }
    }

    /** The half-axes along the frame's first and second direction, at the start and at the end. */
    public record Radii(double startFirst, double startSecond, double endFirst, double endSecond) {
        public Radii {
            double least = Math.min(Math.min(startFirst, startSecond), Math.min(endFirst, endSecond));
            if (!(least >= 0 && startFirst + endFirst > 0 && startSecond + endSecond > 0)
                    || !Double.isFinite(startFirst + startSecond + endFirst + endSecond)) {
                throw new ModelException("a radius of the helix is negative, or zero all along; make it positive");
            }
        }

        /** Round turns. */
        public static Radii of(double start, double end) {
            return new Radii(start, start, end, end);
        }
    }

    /** A height of 0 makes a flat spiral. */
    public Helix(Frame frame, Radii radii, double height, double turns, boolean logarithmic) {
        if (!(turns > 0 && turns <= MOST_TURNS)) {
            throw new ModelException("the helix has " + turns + " turns; give more than 0 and at most " + MOST_TURNS);
        }
        if (!(height >= 0 && Double.isFinite(height))) {
            throw new ModelException("the helix is " + height + " m high; give 0 or more, and turn its axis instead");
        }
        if (logarithmic && !(radii.startFirst > 0 && radii.endFirst > 0)) {
            throw new ModelException("a logarithmic spiral never reaches radius 0; make both radii positive");
        }
        this.frame = frame;
        this.radii = radii;
        this.height = height;
        this.turns = turns;
        this.logarithmic = logarithmic && radii.startFirst != radii.endFirst;
        boolean uniform = radii.startFirst == radii.endFirst
                && radii.startSecond == radii.endSecond
                && radii.startFirst == radii.startSecond;
        int steps = uniform ? 1 : (int) Math.ceil(turns) * STEPS_PER_TURN;
        reached = new double[steps + 1];
        for (int i = 0; i < steps; i++) {
            reached[i + 1] = reached[i] + lengthBetween((double) i / steps, (i + 1.0) / steps);
        }
    }

    public Frame frame() {
        return frame;
    }

    public Radii radii() {
        return radii;
    }

    public double height() {
        return height;
    }

    public double turns() {
        return turns;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    @Override
    public double length() {
        return reached[reached.length - 1];
    }

    @Override
    public Vec3 point(double at) {
        double t = parameter(at);
        double g = growth(t);
        double w = 2 * Math.PI * turns * t;
        return frame.base.plus(inFrame(firstRadius(g) * Math.cos(w), secondRadius(g) * Math.sin(w), height * g));
    }

    @Override
    public Vec3 tangent(double at) {
        return velocity(parameter(at)).unit();
    }

    @Override
    public Helix transformed(Transform transform) {
        double s = transform.factor();
        return new Helix(
                new Frame(
                        transform.apply(frame.base),
                        transform.turn(frame.first),
                        transform.turn(frame.second),
                        transform.turn(frame.axis)),
                new Radii(s * radii.startFirst, s * radii.startSecond, s * radii.endFirst, s * radii.endSecond),
                s * height,
                turns,
                logarithmic);
    }

    /** Inverts the arc length by Newton's method within one step of the table. */
    private double parameter(double at) {
        int steps = reached.length - 1;
        if (steps == 1) {
            return at;
        }
        double s = at * length();
        int found = Arrays.binarySearch(reached, s);
        int i = Math.max(0, Math.min(steps - 1, found >= 0 ? found : -found - 2));
        double from = (double) i / steps;
        double t = from + (s - reached[i]) / (reached[i + 1] - reached[i]) / steps;
        for (int pass = 0; pass < 3; pass++) {
            t -= (reached[i] + lengthBetween(from, t) - s) / velocity(t).length();
        }
        return t;
    }

    /** By the three-point Gauss rule. */
    private double lengthBetween(double from, double to) {
        double middle = (from + to) / 2;
        double offset = (to - from) / 2 * Math.sqrt(0.6);
        return (to - from)
                / 18
                * (5 * velocity(middle - offset).length()
                        + 8 * velocity(middle).length()
                        + 5 * velocity(middle + offset).length());
    }

    private Vec3 velocity(double t) {
        double g = growth(t);
        double q = radii.endFirst / radii.startFirst;
        double slope = logarithmic ? Math.log(q) * (g + 1 / (q - 1)) : 1;
        double rate = 2 * Math.PI * turns;
        double cos = Math.cos(rate * t);
        double sin = Math.sin(rate * t);
        return inFrame(
                (radii.endFirst - radii.startFirst) * slope * cos - firstRadius(g) * rate * sin,
                (radii.endSecond - radii.startSecond) * slope * sin + secondRadius(g) * rate * cos,
                height * slope);
    }

    private double growth(double t) {
        if (!logarithmic) {
            return t;
        }
        double rate = Math.log(radii.endFirst / radii.startFirst);
        return Math.expm1(rate * t) / Math.expm1(rate);
    }

    private double firstRadius(double g) {
        return radii.startFirst + (radii.endFirst - radii.startFirst) * g;
    }

    private double secondRadius(double g) {
        return radii.startSecond + (radii.endSecond - radii.startSecond) * g;
    }

    private Vec3 inFrame(double u, double v, double w) {
        return frame.first.times(u).plus(frame.second.times(v)).plus(frame.axis.times(w));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Helix that
                && frame.equals(that.frame)
                && radii.equals(that.radii)
                && height == that.height
                && turns == that.turns
                && logarithmic == that.logarithmic;
    }

    @Override
    public int hashCode() {
        return Objects.hash(frame, radii, height, turns, logarithmic);
    }
}
