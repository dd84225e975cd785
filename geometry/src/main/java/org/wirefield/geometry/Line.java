package org.wirefield.geometry;

/** A straight curve. */
public record Line(Vec3 from, Vec3 to) implements Curve {
    public Line {
        if (!from.isFinite() || !to.isFinite()) {
            throw new ModelException("a coordinate is not a finite number; check the values that make it");
        }
        if (from.distance(to) <= 1e-13 * from.length()) {
            throw new ModelException("the wire has zero length; move one of its ends");
        }
    }

    @Override
    public double length() {
        return from.distance(to);
    }

    @Override
    public Vec3 point(double at) {
        return from.times(1 - at).plus(to.times(at));
    }

    @Override
    public Vec3 tangent(double at) {
        return to.minus(from).unit();
    }

    @Override
    public Line transformed(Transform transform) {
        return new Line(transform.apply(from), transform.apply(to));
    }
}
