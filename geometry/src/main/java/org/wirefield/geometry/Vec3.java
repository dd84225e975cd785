package org.wirefield.geometry;

/** A point or a direction in space, in metres. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    public Vec3 plus(Vec3 v) {
        return new Vec3(x + v.x, y + v.y, z + v.z);
    }

    public Vec3 minus(Vec3 v) {
        return new Vec3(x - v.x, y - v.y, z - v.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public double dot(Vec3 v) {
        return x * v.x + y * v.y + z * v.z;
    }

    public Vec3 cross(Vec3 v) {
        return new Vec3(y * v.z - z * v.y, z * v.x - x * v.z, x * v.y - y * v.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    public double distance(Vec3 v) {
        double dx = x - v.x;
        double dy = y - v.y;
        double dz = z - v.z;
        return Math.sqrt(dx * dx + dy * dy + dz * dz);
    }

    /** This direction with length 1. */
    public Vec3 unit() {
        double length = length();
        if (!(length > 0 && Double.isFinite(length))) {
            throw new ModelException("a direction has no length; give it a finite component other than 0");
        }
        return times(1 / length);
    }

    boolean isFinite() {
        return Double.isFinite(dot(this));
    }

    /** Where a circle about this axis starts: the part of +x across the axis, or +y for an axis along x. */
    Vec3 across() {
        Vec3 axis = unit();
        Vec3 start = Math.hypot(axis.y, axis.z) < 1e-9 ? Y : X;
        Vec3 rest = start.minus(axis.times(start.dot(axis))).unit();
        return rest.minus(axis.times(rest.dot(axis))).unit();
    }
}
