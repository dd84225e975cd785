package org.wirefield.geometry.internal;

import org.wirefield.geometry.Vec3;

/** A point on a wire's axis with its tangent and radius. Mutable, so that inner loops allocate nothing. */
public final class Sample {
    public double x;
    public double y;
    public double z;
    public double tx;
    public double ty;
    public double tz;
    public double radius;
    /** How much the wire is a plain tube here: 0 in a corner or junction, where it has no one direction, and 1 away. */
    public double tubular = 1;

    public Vec3 position() {
        return new Vec3(x, y, z);
    }

    public Vec3 tangent() {
        return new Vec3(tx, ty, tz);
    }
}
