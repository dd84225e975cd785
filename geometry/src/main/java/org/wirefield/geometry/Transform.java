package org.wirefield.geometry;

import java.util.function.UnaryOperator;

/** A move, rotation, mirroring or uniform scaling of space, or several in turn. */
public final class Transform {
    public static final Transform IDENTITY = new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO, 1);

    private final Vec3 x;
    private final Vec3 y;
    private final Vec3 z;
    private final Vec3 shift;
    private final double scale;

    private Transform(Vec3 x, Vec3 y, Vec3 z, Vec3 shift, double scale) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.shift = shift;
        this.scale = scale;
    }

    public static Transform move(Vec3 by) {
        return new Transform(Vec3.X, Vec3.Y, Vec3.Z, by, 1);
    }

    /** A right-handed rotation about an axis through the origin. */
    public static Transform rotate(Vec3 axis, double degrees) {
        Vec3 n = axis.unit();
        double angle = Math.toRadians(degrees % 360);
        // Quarter turns are exact, so that copies keep round coordinates.
        boolean quarter = degrees % 90 == 0;
        double cos = quarter ? Math.rint(Math.cos(angle)) : Math.cos(angle);
        double sin = quarter ? Math.rint(Math.sin(angle)) : Math.sin(angle);
        return linear(v -> v.times(cos).plus(n.cross(v).times(sin)).plus(n.times(n.dot(v) * (1 - cos))));
    }

    /** A reflection in the plane through the origin with this normal. */
    public static Transform mirror(Vec3 normal) {
        Vec3 n = normal.unit();
        return linear(v -> v.minus(n.times(2 * n.dot(v))));
    }

    /** A scaling about the origin, of wire radii too. */
    public static Transform scale(double factor) {
        if (!(factor > 0 && Double.isFinite(factor))) {
            throw new ModelException("the scale factor is " + factor + "; make it a positive number");
        }
        return new Transform(Vec3.X, Vec3.Y, Vec3.Z, Vec3.ZERO, factor);
    }

    private static Transform linear(UnaryOperator<Vec3> map) {
        return new Transform(map.apply(Vec3.X), map.apply(Vec3.Y), map.apply(Vec3.Z), Vec3.ZERO, 1);
    }

    /** This transform, then the other. */
    public Transform then(Transform next) {
        return new Transform(next.turn(x), next.turn(y), next.turn(z), next.apply(shift), scale * next.scale);
    }

    public Vec3 apply(Vec3 point) {
        return turn(point).times(scale).plus(shift);
    }

    Vec3 turn(Vec3 v) {
        return x.times(v.x()).plus(y.times(v.y())).plus(z.times(v.z()));
    }

    double factor() {
        return scale;
    }
}
