package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.facet.Mending;

/** The fewest patches that make up each shape. */
public final class Tiling {
    /** Patches follow a mesh within this share of its size, and within the next of a wavelength. */
    private static final double ACCURACY = 1 / 700.0;

    private static final double ACCURACY_IN_WAVELENGTHS = 1 / 150.0;

    /**
     * A surface as patches in their place.
     *
     * @param deviation about how far they lie from it, at most
     * @param notes what was done to a mesh
     */
    public record Tiles(List<Patch> patches, double deviation, List<String> notes) {}

    /** Fitting a large mesh takes seconds, and a search solves the same one again and again. */
    private static final Map<TriangleMesh, Map<Long, Tiles>> FITTED = new WeakHashMap<>();

    private Tiling() {}

    /** For drawing it, or measuring its size. */
    public static List<Patch> of(Surface surface) {
        return of(surface, Double.POSITIVE_INFINITY, 1).patches;
    }

    /** @param fineness 1 at the default tolerance; a mesh is followed that many times as closely */
    static Tiles of(Surface surface, double wavelength, double fineness) {
        try {
            Transform placement = surface.placement();
            double scale = placement.apply(Vec3.X).distance(placement.apply(Vec3.ZERO));
            Tiles own = surface.shape() instanceof TriangleMesh mesh
                    ? fitted(mesh, wavelength / scale, fineness)
                    : new Tiles(of(surface.shape()), 0, List.of());
            List<Patch> placed = new ArrayList<>();
            for (Patch patch : own.patches) {
                placed.add(patch.transformed(placement));
            }
            return new Tiles(placed, scale * own.deviation, own.notes);
        } catch (ModelException e) {
            throw new ModelException(surface.origin(), surface + ": " + e.reason());
        }
    }

    private static Tiles fitted(TriangleMesh mesh, double wavelength, double fineness) {
        double size = Mending.box(mesh).diameter();
        double wanted = Math.min(1, ACCURACY_IN_WAVELENGTHS * wavelength / (ACCURACY * size)) / fineness;
        long halvings = Math.round(-Math.log(wanted) / Math.log(2));
        Map<Long, Tiles> known;
        synchronized (FITTED) {
            known = FITTED.computeIfAbsent(mesh, key -> new ConcurrentHashMap<>());
        }
        return known.computeIfAbsent(halvings, key -> {
            Mending mended = new Mending(mesh);
            Fitting fitting = new Fitting(mended.facets(), ACCURACY * size * Math.pow(0.5, (double) key));
            return new Tiles(List.copyOf(fitting.patches), fitting.deviation, mended.mends());
        });
    }

    private static List<Patch> of(Shape shape) {
        if (shape instanceof Shape.Polygon polygon) {
            return Trapezoids.of(polygon);
        } else if (shape instanceof Shape.Disc disc) {
            Vec3 rim = disc.center().plus(across(disc.normal()).times(disc.radius()));
            return revolved(disc.center(), disc.normal(), new Line(disc.center(), rim));
        } else if (shape instanceof Shape.Box box) {
            return box(box);
        } else if (shape instanceof Shape.Cone cone) {
            return cone(cone);
        } else if (shape instanceof Shape.Sphere sphere) {
            return sphere(sphere);
        } else if (shape instanceof Shape.Paraboloid dish) {
            Vec3 rim = across(dish.axis()).times(dish.radius());
            Vec3 depth = dish.axis().times(dish.radius() * dish.radius() / (4 * dish.focalLength()));
            return quarters(
                    dish.vertex(),
                    dish.axis(),
                    u -> dish.vertex().plus(rim.times(u)).plus(depth.times(u * u)));
        } else if (shape instanceof Shape.Revolution body) {
            List<Patch> patches = new ArrayList<>();
            for (Curve curve : body.profile()) {
                patches.addAll(revolved(body.center(), body.axis(), curve));
            }
            return patches;
        }
        throw new ModelException("its shape is not one of Wirefield's; use one of those in Shape");
    }

    /** Where a circle about this axis starts. */
    static Vec3 across(Vec3 axis) {
        return Arc.circle(Vec3.ZERO, 1, axis).start();
    }

    private static List<Patch> box(Shape.Box box) {
        Vec3 sides = box.to().minus(box.from());
        Vec3[] edges = {Vec3.X.times(sides.x()), Vec3.Y.times(sides.y()), Vec3.Z.times(sides.z())};
        List<Patch> patches = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            Vec3 corner = box.from().plus(edges[face / 2].times(face % 2));
            Vec3 a = edges[(face / 2 + 1) % 3];
            Vec3 b = edges[(face / 2 + 2) % 3];
            patches.add(Patch.bilinear(corner, corner.plus(a), corner.plus(a).plus(b), corner.plus(b)));
        }
        return patches;
    }

    private static List<Patch> cone(Shape.Cone cone) {
        Vec3 axis = cone.to().minus(cone.from()).unit();
        List<Vec3> profile = new ArrayList<>();
        if (!cone.open() && cone.fromRadius() > 0) {
            profile.add(cone.from());
        }
        profile.add(cone.from().plus(across(axis).times(cone.fromRadius())));
        profile.add(cone.to().plus(across(axis).times(cone.toRadius())));
        if (!cone.open() && cone.toRadius() > 0) {
            profile.add(cone.to());
        }
        return revolved(cone.from(), axis, new Polyline(profile));
    }

    /** The faces of a cube, projected at equal angles. No patch is collapsed, as it would be at a pole. */
    private static List<Patch> sphere(Shape.Sphere sphere) {
        Vec3[] axes = {Vec3.X, Vec3.Y, Vec3.Z};
        List<Patch> patches = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            Vec3 out = axes[face / 2].times(2 * (face % 2) - 1);
            Vec3 a = axes[(face / 2 + 1) % 3];
            Vec3 b = axes[(face / 2 + 2) % 3];
            patches.add(Patch.of((u, v) -> out.plus(a.times(Math.tan(Math.PI / 2 * (u - 0.5))))
                    .plus(b.times(Math.tan(Math.PI / 2 * (v - 0.5))))
                    .unit()
                    .times(sphere.radius())
                    .plus(sphere.center())));
        }
        return patches;
    }

    private static List<Patch> revolved(Vec3 centre, Vec3 axis, Curve curve) {
        List<Patch> patches = new ArrayList<>();
        if (curve instanceof Polyline polyline) {
            List<Vec3> points = polyline.points();
            for (int i = 1; i < points.size(); i++) {
                patches.addAll(revolved(centre, axis, new Line(points.get(i - 1), points.get(i))));
            }
        } else if (curve instanceof Line || curve instanceof Arc) {
            int parts = curve instanceof Arc arc ? (int) Math.ceil(arc.degrees() / 90 - 1e-9) : 1;
            for (int i = 0; i < parts; i++) {
                double first = i;
                patches.addAll(quarters(centre, axis, u -> curve.point((first + u) / parts)));
            }
        } else {
            throw new ModelException("a helix cannot be a profile; use lines and arcs");
        }
        return patches;
    }

    /** With u along the profile and v about the axis. */
    private static List<Patch> quarters(Vec3 centre, Vec3 axis, DoubleFunction<Vec3> profile) {
        Vec3 side = axis.cross(profile.apply(0.5).minus(centre));
        double size = profile.apply(0).distance(profile.apply(1));
        Vec3 sweep = profile.apply(0.51).minus(profile.apply(0.49)).unit().cross(side);
        for (int i = 0; i <= 8; i++) {
            if (!(sweep.length() > 1e-7 * size)
                    || axis.cross(profile.apply(i / 8.0).minus(centre)).dot(side) < -1e-7 * size * size) {
                throw new ModelException(
                        "its profile crosses the axis, or runs along or around it, and sweeps no simple sheet; keep it to one side of the axis");
            }
        }
        List<Patch> patches = new ArrayList<>();
        for (int quarter = 0; quarter < 4; quarter++) {
            double first = quarter;
            patches.add(Patch.of((u, v) -> Transform.rotate(axis, 90 * (first + v))
                    .apply(profile.apply(u).minus(centre))
                    .plus(centre)));
        }
        return patches;
    }
}
