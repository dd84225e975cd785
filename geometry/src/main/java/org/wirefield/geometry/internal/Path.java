package org.wirefield.geometry.internal;

import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Vec3;

/**
 * A short smooth stretch of a wire's axis, with u from 0 to 1.
 *
 * <p>A curved one is held as Chebyshev series, exact to rounding for a quarter turn. That is faster than the curve's
 * own arc-length inversion, and the tangent is exactly the derivative of the position.
 */
public final class Path {
    private static final int DEGREE = 14;
    private static final double[] STRAIGHT = {};

    private final Vec3 start;
    private final Vec3 end;
    private final double length;
    private final double startRadius;
    private final double endRadius;
    /** x, y, z of each coefficient of the position, then of the tangent. */
    private final double[] series;

    /** Bit 0 when the start is a corner or junction, bit 1 when the end is. */
    private int corners;

    private final double turning;
    private final double sag;

    private Path(Vec3 start, Vec3 end, double length, double startRadius, double endRadius, double[] series) {
        this.start = start;
        this.end = end;
        this.length = length;
        this.startRadius = startRadius;
        this.endRadius = endRadius;
        this.series = series;
        double angle = 0;
        double offset = 0;
        for (int i = 0; i < 8 && series.length > 0; i++) {
            angle += angle(tangent(i / 8.0), tangent((i + 1) / 8.0));
            offset = Math.max(
                    offset, point(i / 8.0).distance(start.times(1 - i / 8.0).plus(end.times(i / 8.0))));
        }
        turning = angle;
        sag = 1.05 * offset;
    }

    public static Path straight(Vec3 start, Vec3 end, double startRadius, double endRadius) {
        return new Path(start, end, start.distance(end), startRadius, endRadius, STRAIGHT);
    }

    /** The part of a curve between two fractions of its length, with its ends eased onto the given points. */
    static Path along(Curve curve, double from, double to, Vec3 start, Vec3 end, double startRadius, double endRadius) {
        double length = curve.length() * (to - from);
        Vec3 first = curve.point(from);
        Vec3 last = curve.point(to);
        double[] series = new double[6 * (DEGREE + 2)];
        for (int i = 0; i <= DEGREE; i++) {
            double u = (1 + Math.cos(Math.PI * i / DEGREE)) / 2;
            Vec3 p = curve.point(from + (to - from) * u)
                    .minus(first)
                    .plus(end.minus(last).minus(start.minus(first)).times(u));
            for (int n = 0; n <= DEGREE; n++) {
                double weight = Math.cos(Math.PI * (i * n % (2 * DEGREE)) / DEGREE)
                        * (i % DEGREE == 0 ? 1 : 2)
                        / (n % DEGREE == 0 ? 2 * DEGREE : DEGREE);
                series[6 * n] += weight * p.x();
                series[6 * n + 1] += weight * p.y();
                series[6 * n + 2] += weight * p.z();
            }
        }
        for (int c = 0; c < 3; c++) {
            for (int n = DEGREE; n > 0; n--) {
                series[6 * (n - 1) + 3 + c] = series[6 * (n + 1) + 3 + c] + 4 * n * series[6 * n + c] / length;
            }
            series[3 + c] /= 2;
        }
        return new Path(start, end, length, startRadius, endRadius, series);
    }

    /** The angle between two directions, in radians. */
    static double angle(Vec3 a, Vec3 b) {
        return Math.atan2(a.cross(b).length(), a.dot(b));
    }

    public void sample(double u, Sample out) {
        out.radius = radius(u);
        out.tubular =
                corners == 0 ? 1 : tubular((corners & 1) == 0 ? 1 : u, (corners & 2) == 0 ? 1 : 1 - u, out.radius);
        if (series.length == 0) {
            double dx = end.x() - start.x();
            double dy = end.y() - start.y();
            double dz = end.z() - start.z();
            double inverse = 1 / length;
            out.x = start.x() + u * dx;
            out.y = start.y() + u * dy;
            out.z = start.z() + u * dz;
            out.tx = dx * inverse;
            out.ty = dy * inverse;
            out.tz = dz * inverse;
        } else {
            sampleSeries(2 * u - 1, out);
        }
    }

    private double tubular(double fromStart, double fromEnd, double radius) {
        double s = Math.min(fromStart, fromEnd) * length / radius;
        return s > 1 ? 1 : s * (2 - s);
    }

    private void sampleSeries(double w, Sample out) {
        double x = 0;
        double y = 0;
        double z = 0;
        double tx = 0;
        double ty = 0;
        double tz = 0;
        double before = w;
        double t = 1;
        for (int i = 0; i <= 6 * DEGREE; i += 6) {
            x += t * series[i];
            y += t * series[i + 1];
            z += t * series[i + 2];
            tx += t * series[i + 3];
            ty += t * series[i + 4];
            tz += t * series[i + 5];
            double next = 2 * w * t - before;
            before = t;
            t = next;
        }
        out.x = start.x() + x;
        out.y = start.y() + y;
        out.z = start.z() + z;
        out.tx = tx;
        out.ty = ty;
        out.tz = tz;
    }

    public Sample at(double u) {
        Sample sample = new Sample();
        sample(u, sample);
        return sample;
    }

    public Vec3 point(double u) {
        return u == 0 ? start : u == 1 ? end : at(u).position();
    }

    public Vec3 tangent(double u) {
        return at(u).tangent();
    }

    public double radius(double u) {
        return startRadius + (endRadius - startRadius) * u;
    }

    public double largestRadius() {
        return Math.max(startRadius, endRadius);
    }

    public double length() {
        return length;
    }

    public boolean isStraight() {
        return series.length == 0;
    }

    /** Straight, and exactly at one height. */
    public boolean isLevel() {
        return isStraight() && start.z() == end.z();
    }

    /** How far the tangent turns, in radians. */
    public double turning() {
        return turning;
    }

    /** A bound on the distance from the chord. */
    public double sag() {
        return sag;
    }

    /** The box about the axis, grown by a margin. */
    public Box box(double margin) {
        return Box.about(start, end, margin + sag);
    }

    /** Called by the skeleton while it is built, once the junctions are known. */
    void markCorner(int end) {
        corners |= 1 << end;
    }

    /** Bit 0 when the start is a corner or junction, bit 1 when the end is. */
    public int corners() {
        return corners;
    }

    /** The image in z = 0. */
    public Path mirrored() {
        double[] flipped = series.clone();
        for (int i = 2; i < flipped.length; i += 3) {
            flipped[i] = -flipped[i];
        }
        Path image = new Path(
                new Vec3(start.x(), start.y(), -start.z()),
                new Vec3(end.x(), end.y(), -end.z()),
                length,
                startRadius,
                endRadius,
                flipped);
        image.corners = corners;
        return image;
    }

    /** The u in [from, to] that is nearest to a point; {@code at} is left holding the path there. */
    public double nearest(double x, double y, double z, double from, double to, Sample at) {
        double u = (from + to) / 2;
        sample(u, at);
        for (int pass = isStraight() ? 1 : 8; pass > 0; pass--) {
            double step = ((x - at.x) * at.tx + (y - at.y) * at.ty + (z - at.z) * at.tz) / length;
            double next = Math.max(from, Math.min(to, u + step));
            if (Math.abs(next - u) < 1e-13) {
                break;
            }
            u = next;
            sample(u, at);
        }
        return u;
    }
}
