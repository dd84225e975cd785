package org.wirefield.geometry;

import java.util.ArrayList;
import java.util.List;

/** The form of a {@link Surface}, in metres. Only Wirefield implements it; more forms may come. */
public interface Shape {
    /** A flat sheet. The outline and each hole list their corners in order, either way round. */
    record Polygon(List<Vec3> outline, List<List<Vec3>> holes) implements Shape {
        public Polygon {
            outline = ring(outline);
            holes = holes.stream().map(Polygon::ring).toList();
        }

        /** Without corners that repeat the one before, as the last may repeat the first. */
        private static List<Vec3> ring(List<Vec3> corners) {
            List<Vec3> distinct = new ArrayList<>();
            for (int i = 0; i < corners.size(); i++) {
                if (finite(corners.get(i)).distance(corners.get((i + 1) % corners.size())) != 0) {
                    distinct.add(corners.get(i));
                }
            }
            if (distinct.size() < 3) {
                throw new ModelException("a polygon or its hole has fewer than three different corners; add more");
            }
            return List.copyOf(distinct);
        }
    }

    /** @param normal kept as a unit vector */
    record Disc(Vec3 center, double radius, Vec3 normal) implements Shape {
        public Disc {
            finite(center);
            positive(radius, "the disc's radius");
            normal = normal.unit();
        }
    }

    /** A closed box along the axes, between two opposite corners. */
    record Box(Vec3 from, Vec3 to) implements Shape {
        public Box {
            Vec3 sides = finite(to).minus(finite(from));
            if (sides.x() == 0 || sides.y() == 0 || sides.z() == 0) {
                throw new ModelException("the box has a side of no length; move a corner, or use a polygon");
            }
        }
    }

    /**
     * A cone, which may be cut off, or with equal radii a cylinder.
     *
     * @param open whether it lacks the discs that would close its ends
     */
    record Cone(Vec3 from, Vec3 to, double fromRadius, double toRadius, boolean open) implements Shape {
        public Cone {
            positive(finite(from).distance(finite(to)), "the length of the axis");
            positive(Math.min(fromRadius, toRadius) < 0 ? -1 : fromRadius + toRadius, "the radius");
        }
    }

    record Sphere(Vec3 center, double radius) implements Shape {
        public Sphere {
            finite(center);
            positive(radius, "the sphere's radius");
        }
    }

    /**
     * A dish.
     *
     * @param axis from the vertex toward the focus; kept as a unit vector
     * @param radius of its rim
     */
    record Paraboloid(Vec3 vertex, Vec3 axis, double focalLength, double radius) implements Shape {
        public Paraboloid {
            finite(vertex);
            positive(focalLength, "the focal length");
            positive(radius, "the radius of the rim");
            axis = axis.unit();
        }
    }

    /**
     * What curves sweep when they turn once about an axis. A circle gives a torus.
     *
     * @param center a point of the axis
     * @param axis kept as a unit vector
     * @param profile may touch the axis only at its ends
     */
    record Revolution(Vec3 center, Vec3 axis, List<Curve> profile) implements Shape {
        public Revolution {
            finite(center);
            axis = axis.unit();
            profile = List.copyOf(profile);
            if (profile.isEmpty()) {
                throw new ModelException("the surface of revolution has no profile; give it a curve");
            }
        }
    }

    private static Vec3 finite(Vec3 point) {
        if (!point.isFinite()) {
            throw new ModelException("a coordinate is not a finite number; check the values that make it");
        }
        return point;
    }

    private static void positive(double length, String what) {
        if (!(length > 0 && Double.isFinite(length))) {
            throw new ModelException(what + " is not a positive length; make it one");
        }
    }
}
