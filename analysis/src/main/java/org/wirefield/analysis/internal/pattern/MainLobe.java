package org.wirefield.analysis.internal.pattern;

import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Radiator;

/** Walks the cuts through a pattern's peak for the widths of its lobe and the levels behind it. Angles are in degrees. */
public final class MainLobe {
    private static final double HALF_POWER_DB = 10 * Math.log10(2);

    /** What a ratio against a null reads. */
    private static final double MOST_DB = 100;

    /** A peak this near the z axis has no azimuth to speak of. */
    private static final double ON_AXIS = 2;

    /** A step is at most the first, and at most the second over the antenna's radius in radians: a fifth of a lobe. */
    private static final double WIDEST_STEP = 4;

    private static final double STEP_TIMES_RADIUS = 35;

    /** A far-away stub of wire would otherwise ask for any number of steps. */
    private static final double FINEST_STEP = 0.1;

    private static final int BATCH = 12;

    /** The direction at an angle along one cut. */
    private interface Cut {
        double theta(double angle);

        double phi(double angle);
    }

    private record Cone(double theta, double from) implements Cut {
        @Override
        public double theta(double angle) {
            return theta;
        }

        @Override
        public double phi(double angle) {
            return from + angle;
        }
    }

    private record Meridian(double from, double phi) implements Cut {
        @Override
        public double theta(double angle) {
            return from + angle;
        }

        @Override
        public double phi(double angle) {
            return phi;
        }
    }

    private final Radiator radiator;
    private final FarField peak;
    private final boolean overGround;
    private final boolean onAxis;
    private final double step;

    /** Each is 0 until it is first asked for, and NaN where the gain does not fall by half. */
    private final double[] widths = new double[2];

    public MainLobe(Radiator radiator, FarField peak) {
        this.radiator = radiator;
        this.peak = peak;
        overGround = radiator.antenna().ground().model() != Ground.Model.NONE;
        onAxis = Math.min(peak.theta(), 180 - peak.theta()) < ON_AXIS;
        step = Math.max(FINEST_STEP, Math.min(WIDEST_STEP, STEP_TIMES_RADIUS / ElectricalSize.radius(radiator)));
    }

    public OptionalDouble azimuthBeamwidth() {
        return width(0, onAxis ? new Meridian(peak.theta(), peak.phi() + 90) : new Cone(peak.theta(), peak.phi()));
    }

    public OptionalDouble elevationBeamwidth() {
        return width(1, new Meridian(peak.theta(), peak.phi()));
    }

    private synchronized OptionalDouble width(int index, Cut cut) {
        if (widths[index] == 0) {
            double one = toHalfPower(cut, 1);
            widths[index] = Double.isNaN(one) ? one : one + toHalfPower(cut, -1);
        }
        return Double.isNaN(widths[index]) ? OptionalDouble.empty() : OptionalDouble.of(widths[index]);
    }

    /** Steps outward to the first level under half power, and steps again through that last step; NaN when there is none. */
    private double toHalfPower(Cut cut, int sign) {
        double half = peak.gainDbi() - HALF_POWER_DB;
        double horizon = overGround && cut instanceof Meridian ? 90 - sign * peak.theta() : 360;
        double inside = 0;
        double levelInside = peak.gainDbi();
        double stride = step;
        for (int zooms = 0; inside < horizon; ) {
            double from = inside;
            stride = Math.min(stride, (horizon - from) / BATCH);
            double[] levels = levels(cut, sign * (from + stride), sign * stride, BATCH);
            int i = 0;
            while (i < BATCH && levels[i] > half) {
                levelInside = levels[i++];
                inside = i == BATCH && stride == (horizon - from) / BATCH ? horizon : from + i * stride;
            }
            if (i < BATCH && zooms++ > 0) {
                return inside + stride * (field(levelInside) - field(half)) / (field(levelInside) - field(levels[i]));
            }
            stride /= i < BATCH ? BATCH - 1 : 1;
        }
        return horizon < 360 ? horizon : Double.NaN;
    }

    private static double field(double decibels) {
        return Math.pow(10, decibels / 20);
    }

    public double frontToBackDb() {
        return below(radiator.farField(backTheta(), peak.phi() + 180).gainDbi());
    }

    public double frontToRearDb() {
        Cut rear = onAxis && !overGround
                ? new Meridian(backTheta(), peak.phi() + 180)
                : new Cone(backTheta(), peak.phi() + 180);
        int steps = 2 * (int) Math.ceil(90 / step);
        double stride = 180.0 / steps;
        double[] levels = levels(rear, -90, stride, steps + 1);
        double highest = Math.max(levels[0], levels[steps]);
        for (int i = 1; i < steps; i++) {
            // The top of the parabola through three levels, in decibels.
            double bend = levels[i - 1] - 2 * levels[i] + levels[i + 1];
            if (levels[i] >= Math.max(levels[i - 1], levels[i + 1])) {
                boolean smooth = bend < 0 && bend > -2 * HALF_POWER_DB;
                highest = Math.max(
                        highest, levels[i] - (smooth ? Math.pow(levels[i + 1] - levels[i - 1], 2) / (8 * bend) : 0));
            }
        }
        return below(highest);
    }

    private double backTheta() {
        return overGround ? peak.theta() : 180 - peak.theta();
    }

    private double below(double gainDbi) {
        return Math.max(0, Math.min(MOST_DB, peak.gainDbi() - gainDbi));
    }

    private double[] levels(Cut cut, double first, double stride, int count) {
        double[] theta = new double[count];
        double[] phi = new double[count];
        for (int i = 0; i < count; i++) {
            theta[i] = cut.theta(first + i * stride);
            phi[i] = cut.phi(first + i * stride);
        }
        List<FarField> fields = radiator.farField(theta, phi);
        double[] levels = new double[count];
        for (int i = 0; i < count; i++) {
            levels[i] = fields.get(i).gainDbi();
        }
        return levels;
    }
}
