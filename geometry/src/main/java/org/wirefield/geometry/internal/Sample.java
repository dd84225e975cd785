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

    public Vec3 position() {
        return new Vec3(x, y, z);
    }

    public Vec3 tangent() {
        return new Vec3(tx, ty, tz);
    }
}
