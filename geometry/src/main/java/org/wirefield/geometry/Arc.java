package org.wirefield.geometry;

/**
 * A circle or a part of one, counter-clockwise seen from the side that the normal points to.
 *
 * @param normal kept as a unit vector
 * @param start the direction from the centre to the first point; kept as a unit vector across the normal
 * @param degrees the angle swept, above 0 and at most 360
 */
public record Arc(Vec3 center, double radius, Vec3 normal, Vec3 start, double degrees) implements Curve {
    public Arc {
        if (!center.isFinite() || !(radius > 0 && Double.isFinite(radius))) {
            throw new ModelException("the circle's radius is " + radius
                    + " or its centre is not finite; give a positive radius and finite coordinates");
        }
        if (!(degrees > 0 && degrees <= 360)) {
            throw new ModelException("the arc sweeps " + degrees + " degrees; make it above 0 and at most 360");
        }
        normal = normal.unit();
        if (start.unit().cross(normal).length() < 1e-9) {
            throw new ModelException("the arc starts along its own normal; give a direction in its plane");
        }
        start = start.minus(normal.times(start.dot(normal))).unit();
    }

    /** A closed circle. It starts toward +x as far as its plane allows, and toward +y when the normal is along x. */
    public static Arc circle(Vec3 center, double radius, Vec3 normal) {
        return new Arc(center, radius, normal, normal.across(), 360);
    }

    @Override
    public double length() {
        return radius * Math.toRadians(degrees);
    }

    @Override
    public Vec3 point(double at) {
        return center.plus(spoke(at * Math.toRadians(degrees)).times(radius));
    }

    @Override
    public Vec3 tangent(double at) {
        return normal.cross(spoke(at * Math.toRadians(degrees)));
    }

    @Override
    public Arc transformed(Transform transform) {
        Vec3 first = transform.turn(start);
        Vec3 second = transform.turn(normal.cross(start));
        return new Arc(transform.apply(center), radius * transform.factor(), first.cross(second), first, degrees);
    }

    private Vec3 spoke(double angle) {
        return start.times(Math.cos(angle)).plus(normal.cross(start).times(Math.sin(angle)));
    }
}
