package org.wirefield.solver;

import static org.wirefield.solver.SurfaceModels.at;
import static org.wirefield.solver.SurfaceModels.disc;
import static org.wirefield.solver.SurfaceModels.plate;
import static org.wirefield.solver.SurfaceModels.polygon;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Seeded bodies with a whip joined to them, turned and moved at random, for a wavelength of 1 m. */
final class RandomBodies {
    enum Kind {
        SPHERE,
        BOX,
        BOX_EDGE,
        CAN_SIDE,
        CONE_TIP,
        DISH,
        STAR_WITH_HOLE,
        PLATE_CORNER,
        FIN_ON_PLATE,
        FIN_ON_DISC,
        CAN_ON_PLATE,
        BOX_ON_PLATE,
        INVERTED_F,
        PATCH
    }

    private final SplittableRandom random;
    private final List<Surface> surfaces = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();

    private RandomBodies(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Its port is named "feed". */
    static Antenna of(Kind kind, long seed) {
        RandomBodies bodies = new RandomBodies(seed * 100 + kind.name().hashCode());
        bodies.build(kind);
        Transform place =
                Transform.rotate(bodies.vector(1), bodies.between(0, 360)).then(Transform.move(bodies.vector(2)));
        Antenna.Builder builder = Antenna.builder();
        bodies.surfaces.forEach(surface -> builder.surface(surface.transformed(place)));
        bodies.wires.forEach(wire -> builder.wire(wire.transformed(place)));
        return builder.port(Port.of("feed", new Gap("whip", 0, 0.01))).build();
    }

    private double between(double low, double high) {
        return random.nextDouble(low, high);
    }

    private Vec3 vector(double most) {
        return at(between(-most, most), between(-most, most), between(-most, most));
    }

    private void add(Shape shape) {
        surfaces.add(Surface.of("body" + surfaces.size(), shape));
    }

    /** It leans from a direction by up to 40 degrees. */
    private void whip(Vec3 foot, Vec3 out) {
        Vec3 tip = foot.plus(out.unit().plus(vector(0.4)).unit().times(between(0.1, 0.4)));
        wires.add(Wire.of("whip", new Line(foot, tip), between(0.0003, 0.002)));
    }

    private void build(Kind kind) {
        double a = between(0.12, 0.3);
        double b = between(0.12, 0.3);
        double c = between(0.05, 0.25);
        Vec3 inside = at(between(-0.4, 0.4) * a, between(-0.4, 0.4) * b, 0);
        switch (kind) {
            case SPHERE -> {
                Vec3 out = vector(1).unit();
                add(new Shape.Sphere(Vec3.ZERO, a));
                whip(out.times(a), out);
            }
            case BOX, BOX_EDGE -> {
                add(new Shape.Box(at(-a / 2, -b / 2, -c), at(a / 2, b / 2, 0)));
                whip(kind == Kind.BOX ? inside : at(a / 2, inside.y(), 0), at(kind == Kind.BOX ? 0 : 1, 0, 1));
            }
            case CAN_SIDE -> {
                Vec3 out = at(inside.x(), inside.y(), 0).unit();
                add(new Shape.Cone(at(0, 0, -a), at(0, 0, b), c / 2, c / 2, random.nextBoolean()));
                whip(out.times(c / 2), out);
            }
            case CONE_TIP -> {
                add(new Shape.Cone(at(0, 0, -a), Vec3.ZERO, c, 0, random.nextBoolean()));
                whip(Vec3.ZERO, Vec3.Z);
            }
            case DISH -> {
                add(new Shape.Paraboloid(Vec3.ZERO, Vec3.Z, b, a + b));
                whip(inside.plus(at(0, 0, inside.dot(inside) / (4 * b))), Vec3.Z);
            }
            case STAR_WITH_HOLE -> star(a + 0.1);
            case PLATE_CORNER -> {
                surfaces.add(plate("plate", a, b, 0));
                whip(at(a / 2, b / 2, 0), at(1, 1, 0));
            }
            default -> assembly(kind, a, b, c, inside);
        }
    }

    private void star(double radius) {
        List<Vec3> outline = new ArrayList<>();
        for (int i = 0; i < 7; i++) {
            outline.add(Transform.rotate(Vec3.Z, 360.0 * i / 7 + between(-15, 15))
                    .apply(at(radius * between(0.6, 1), 0, 0)));
        }
        Vec3 hole = at(0.2 * radius, 0, 0);
        add(new Shape.Polygon(
                outline,
                List.of(List.of(hole, hole.plus(at(0.2 * radius, 0.03, 0)), hole.plus(at(0.1 * radius, -0.04, 0))))));
        whip(at(between(-0.3, 0) * radius, between(-0.3, 0.3) * radius, 0), Vec3.Z);
    }

    private void assembly(Kind kind, double a, double b, double c, Vec3 inside) {
        surfaces.add(kind == Kind.FIN_ON_DISC ? disc("base", a + b, 0) : plate("base", 2.5 * a, 2.5 * b, 0));
        Vec3 top = at(0, 0, c);
        Vec3 far = at(between(0.5, 0.9) * a, between(0.3, 0.9) * b, 0);
        Vec3 low = at(0, 0, between(0.012, 0.04));
        switch (kind) {
            case CAN_ON_PLATE -> {
                add(new Shape.Cone(inside, inside.plus(top), 0.07, 0.07, false));
                whip(inside.plus(top), Vec3.Z);
            }
            case BOX_ON_PLATE -> {
                add(new Shape.Box(inside, far.plus(top)));
                whip(far.plus(top), at(1, 1, 1));
            }
            case INVERTED_F -> {
                wires.add(Wire.of("whip", new Line(inside, inside.plus(low)), 0.0005));
                Vec3 along = inside.minus(far).unit();
                Vec3 behind = inside.minus(along.times(0.02));
                wires.add(Wire.of(
                        "arm",
                        new Polyline(List.of(
                                behind, behind.plus(low), inside.plus(low).plus(along.times(0.2)))),
                        0.0005));
            }
            case PATCH -> {
                surfaces.add(plate("patch", 1.7 * a, 1.7 * b, low.z()));
                wires.add(Wire.of("whip", new Line(inside, inside.plus(low)), 0.001));
            }
            default -> {
                surfaces.add(polygon("fin", inside, far, far.plus(top), inside.plus(top)));
                whip(inside.plus(far).times(0.5).plus(top), Vec3.Z);
            }
        }
    }
}
