package org.wirefield.geometry.internal.surface;

import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;

/**
 * A curved quadrilateral: a polynomial map from the unit square of u and v. A triangle has one side collapsed.
 *
 * <p>Axis 0 is u and axis 1 is v. Side 2·axis + end is where that axis has the value {@code end}.
 */
public final class Patch {
    /** Enough to follow a quarter of a circle to 1e-12, and a sixth of a sphere to 1e-8. */
    public static final int HIGHEST_DEGREE = 12;

    /** Of a patch's size: a term under this is left out. */
    private static final double NEGLIGIBLE = 1e-8;

    /** A map from the unit square into space. */
    public interface Chart {
        Vec3 point(double u, double v);
    }

    /** The place nearest to a point. */
    public record Foot(double u, double v, double distance) {
        public double along(int axis) {
            return axis == 0 ? u : v;
        }
    }

    /** By the powers of 2u − 1 and of 2v − 1, the x, y and z of each term. */
    private final double[][][] terms;

    private final Box box;
    private final double[] lengths = new double[2];
    private final double[] sideLengths = new double[4];

    private Patch(double[][][] terms) {
        this.terms = terms;
        int steps = terms.length + terms[0].length > 4 ? 4 : 2;
        Vec3[][] grid = new Vec3[steps + 1][steps + 1];
        Box about = Box.about(point(0, 0), 0);
        for (int i = 0; i <= steps; i++) {
            for (int j = 0; j <= steps; j++) {
                grid[i][j] = point((double) i / steps, (double) j / steps);
                about = about.union(Box.about(grid[i][j], 0));
            }
        }
        double sag = 0;
        for (int axis = 0; axis < 2; axis++) {
            for (int line = 0; line <= steps; line++) {
                double length = 0;
                for (int i = 0; i < steps; i++) {
                    Vec3 a = axis == 0 ? grid[i][line] : grid[line][i];
                    Vec3 b = axis == 0 ? grid[i + 1][line] : grid[line][i + 1];
                    Vec3 middle = point(axis, (i + 0.5) / steps, (double) line / steps);
                    length += a.distance(middle) + middle.distance(b);
                    sag = Math.max(sag, middle.distance(a.plus(b).times(0.5)));
                }
                lengths[axis] = Math.max(lengths[axis], length);
                if (line % steps == 0) {
                    sideLengths[2 * (1 - axis) + line / steps] = length;
                }
            }
        }
        box = about.grown(2 * sag);
    }

    /** With straight sides; the corners are at (0, 0), (1, 0), (1, 1) and (0, 1). */
    public static Patch bilinear(Vec3 a, Vec3 b, Vec3 c, Vec3 d) {
        return of((u, v) -> between(between(a, b, u), between(d, c, u), v), 1, 1);
    }

    public static Patch of(Chart chart) {
        return of(chart, HIGHEST_DEGREE, HIGHEST_DEGREE);
    }

    /** Interpolates at Chebyshev's points, with at most these degrees. */
    public static Patch of(Chart chart, int degreeU, int degreeV) {
        Vec3 centre = chart.point(0.5, 0.5);
        double[][][] values = new double[degreeU + 1][degreeV + 1][];
        double size = 0;
        for (int i = 0; i <= degreeU; i++) {
            for (int j = 0; j <= degreeV; j++) {
                Vec3 p = chart.point(Chebyshev.node(i, degreeU), Chebyshev.node(j, degreeV))
                        .minus(centre);
                values[i][j] = new double[] {p.x(), p.y(), p.z()};
                size = Math.max(size, p.length());
            }
        }
        double[][][] terms = Chebyshev.powers(values, NEGLIGIBLE * size);
        terms[0][0][0] += centre.x();
        terms[0][0][1] += centre.y();
        terms[0][0][2] += centre.z();
        return new Patch(terms);
    }

    static Vec3 between(Vec3 a, Vec3 b, double t) {
        return a.plus(b.minus(a).times(t));
    }

    /** The part over a rectangle of u and v. */
    public Patch part(double u0, double u1, double v0, double v1) {
        return of((u, v) -> point(u0 + (u1 - u0) * u, v0 + (v1 - v0) * v), degree(0), degree(1));
    }

    /** The part between two values of one axis. */
    Patch part(int axis, double from, double to) {
        return axis == 0 ? part(from, to, 0, 1) : part(0, 1, from, to);
    }

    public Patch transformed(Transform transform) {
        return of((u, v) -> transform.apply(point(u, v)), degree(0), degree(1));
    }

    public int degree(int axis) {
        return (axis == 0 ? terms.length : terms[0].length) - 1;
    }

    public Vec3 point(double u, double v) {
        double[] at = new double[9];
        sample(u, v, at);
        return new Vec3(at[0], at[1], at[2]);
    }

    /** @param along the value of that axis, and {@code across} that of the other */
    public Vec3 point(int axis, double along, double across) {
        return axis == 0 ? point(along, across) : point(across, along);
    }

    public Vec3 onSide(int side, double at) {
        return point(side / 2, side % 2, at);
    }

    /** The derivative along an axis. */
    public Vec3 tangent(int axis, double u, double v) {
        double[] at = new double[9];
        sample(u, v, at);
        return new Vec3(at[3 + 3 * axis], at[4 + 3 * axis], at[5 + 3 * axis]);
    }

    /** A unit vector. It is taken a little inside, since a collapsed side has none. */
    public Vec3 normal(double u, double v) {
        double a = 1e-4 + (1 - 2e-4) * u;
        double b = 1e-4 + (1 - 2e-4) * v;
        Vec3 cross = tangent(0, a, b).cross(tangent(1, a, b));
        return cross.times(1 / (cross.length() + Double.MIN_NORMAL));
    }

    /** The unit vector in the sheet that leaves a side at right angles. */
    Vec3 inward(int side, double at) {
        double u = side < 2 ? side : at;
        double v = side < 2 ? at : side - 2;
        Vec3 across = normal(u, v).cross(tangent(1 - side / 2, u, v));
        return across.times((side == 0 || side == 3 ? -1 : 1) / (across.length() + Double.MIN_NORMAL));
    }

    /** Fills x, y and z of the point, then of its derivatives by u and by v. */
    public void sample(double u, double v, double[] out) {
        double a = 2 * u - 1;
        double b = 2 * v - 1;
        for (int c = 0; c < 3; c++) {
            double value = 0;
            double byU = 0;
            double byV = 0;
            for (int i = terms.length - 1; i >= 0; i--) {
                double row = 0;
                double rowByV = 0;
                for (int j = terms[i].length - 1; j >= 0; j--) {
                    rowByV = rowByV * b + row;
                    row = row * b + terms[i][j][c];
                }
                byU = byU * a + value;
                value = value * a + row;
                byV = byV * a + rowByV;
            }
            out[c] = value;
            out[3 + c] = 2 * byU;
            out[6 + c] = 2 * byV;
        }
    }

    /** Fills the line along an axis, at a value of the other: x, y and z of each power of 2s − 1. */
    public void line(int axis, double across, double[] out) {
        double b = 2 * across - 1;
        for (int i = 0; i <= degree(axis); i++) {
            double x = 0;
            double y = 0;
            double z = 0;
            for (int j = degree(1 - axis); j >= 0; j--) {
                double[] term = axis == 0 ? terms[i][j] : terms[j][i];
                x = x * b + term[0];
                y = y * b + term[1];
                z = z * b + term[2];
            }
            out[3 * i] = x;
            out[3 * i + 1] = y;
            out[3 * i + 2] = z;
        }
    }

    /** Of the longest line along an axis. */
    public double length(int axis) {
        return lengths[axis];
    }

    public double sideLength(int side) {
        return sideLengths[side];
    }

    public boolean isCollapsed(int side) {
        return sideLengths[side] < 1e-5 * sideLengths[side ^ 1] || sideLengths[side] < 1e-7 * lengths[side / 2];
    }

    public Box box() {
        return box;
    }

    /** In radians, between the first and the last direction of the middle line along an axis. */
    public double turning(int axis) {
        Vec3 a = axis == 0 ? tangent(0, 0.01, 0.5) : tangent(1, 0.5, 0.01);
        Vec3 b = axis == 0 ? tangent(0, 0.99, 0.5) : tangent(1, 0.5, 0.99);
        return Math.atan2(a.cross(b).length(), a.dot(b));
    }

    public Foot nearest(Vec3 p) {
        return new Projection(this).nearest(p);
    }

    /** The place along a side that is nearest to a point. */
    public double nearestOnSide(int side, Vec3 p) {
        return new Projection(this).nearestOnLine(1 - side / 2, side % 2, p.x(), p.y(), p.z());
    }
}
