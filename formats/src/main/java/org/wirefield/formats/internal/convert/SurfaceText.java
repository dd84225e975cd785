package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;

/** Surfaces as a case file has them, each in its place. */
final class SurfaceText {
    /** A case file of more would be too large to read. */
    private static final int MOST_TRIANGLES = 20_000;

    private final Surface surface;
    private final Transform placement;
    private final double scale;

    private SurfaceText(Surface surface) {
        this.surface = surface;
        placement = surface.placement();
        scale = turned(Vec3.X).length();
    }

    static String of(List<Surface> surfaces) {
        return Yaml.block(surfaces, surface -> new SurfaceText(surface).text());
    }

    private String text() {
        return "{name: " + Yaml.text(surface.name()) + ", " + shape(surface.shape())
                + (surface.material().equals(Material.PERFECT)
                        ? ""
                        : ", material: " + WireText.material(surface.material()))
                + "}";
    }

    private Vec3 turned(Vec3 direction) {
        return placement.apply(direction).minus(placement.apply(Vec3.ZERO));
    }

    private String point(Vec3 p) {
        return Yaml.point(placement.apply(p));
    }

    private String direction(Vec3 direction) {
        return Yaml.point(turned(direction).unit());
    }

    private String length(double length) {
        return Yaml.number(scale * length);
    }

    private static <T> String list(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", ", "[", "]"));
    }

    private String shape(Shape shape) {
        if (shape instanceof Shape.Polygon polygon) {
            String outline = list(polygon.outline(), this::point);
            return "polygon: "
                    + (polygon.holes().isEmpty()
                            ? outline
                            : Yaml.map(
                                    "points",
                                    outline,
                                    "holes",
                                    list(polygon.holes(), hole -> list(hole, this::point))));
        } else if (shape instanceof Shape.Disc disc) {
            return "disc: "
                    + Yaml.map(
                            "center",
                            point(disc.center()),
                            "radius",
                            length(disc.radius()),
                            "normal",
                            direction(disc.normal()));
        } else if (shape instanceof Shape.Sphere ball) {
            return "sphere: " + Yaml.map("center", point(ball.center()), "radius", length(ball.radius()));
        } else if (shape instanceof Shape.Cone cone) {
            boolean even = cone.fromRadius() == cone.toRadius();
            return (even ? "cylinder: " : "cone: ")
                    + Yaml.map(
                            "from",
                            point(cone.from()),
                            "to",
                            point(cone.to()),
                            "radius",
                            even
                                    ? length(cone.toRadius())
                                    : list(List.of(cone.fromRadius(), cone.toRadius()), this::length),
                            "open",
                            cone.open() ? "true" : "");
        } else if (shape instanceof Shape.Paraboloid dish) {
            return "paraboloid: "
                    + Yaml.map(
                            "vertex", point(dish.vertex()),
                            "axis", direction(dish.axis()),
                            "focalLength", length(dish.focalLength()),
                            "radius", length(dish.radius()));
        } else if (shape instanceof Shape.Revolution body) {
            return "revolution: "
                    + Yaml.map(
                            "center",
                            point(body.center()),
                            "axis",
                            direction(body.axis()),
                            "profile",
                            list(body.profile(), this::curve));
        }
        return shape instanceof Shape.Box box ? box(box) : mesh((TriangleMesh) shape);
    }

    private String curve(Curve own) {
        Curve curve = own.transformed(placement);
        if (curve instanceof Line line) {
            return "{line: " + Yaml.map("from", Yaml.point(line.from()), "to", Yaml.point(line.to())) + "}";
        }
        return curve instanceof Arc arc
                ? "{" + (arc.degrees() == 360 ? "circle: " : "arc: ") + WireText.arc(arc) + "}"
                : "{polyline: " + list(((Polyline) curve).points(), Yaml::point) + "}";
    }

    /** One that is turned off the axes becomes its twelve triangles. */
    private String box(Shape.Box box) {
        boolean upright = true;
        for (Vec3 axis : List.of(turned(Vec3.X), turned(Vec3.Y))) {
            upright &= Math.abs(axis.x()) + Math.abs(axis.y()) + Math.abs(axis.z()) < (1 + 1e-12) * scale;
        }
        if (upright) {
            return "box: " + Yaml.map("from", point(box.from()), "to", point(box.to()));
        }
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int face = 0; face < 6; face++) {
            int base = (face % 2) << (face / 2);
            int first = 1 << ((face / 2 + 1) % 3);
            int second = 1 << ((face / 2 + 2) % 3);
            triangles.add(List.of(corner(box, base), corner(box, base + first), corner(box, base + first + second)));
            triangles.add(List.of(corner(box, base), corner(box, base + first + second), corner(box, base + second)));
        }
        return triangles(triangles);
    }

    /** Each bit of the number chooses the far end along an axis. */
    private static Vec3 corner(Shape.Box box, int number) {
        return new Vec3(
                ((number & 1) == 0 ? box.from() : box.to()).x(),
                ((number & 2) == 0 ? box.from() : box.to()).y(),
                ((number & 4) == 0 ? box.from() : box.to()).z());
    }

    private String mesh(TriangleMesh mesh) {
        if (mesh.triangles() > MOST_TRIANGLES) {
            throw new ModelException(
                    surface.origin(),
                    surface + " has more than " + MOST_TRIANGLES
                            + " triangles, too many to write into a case file; keep the file that names its mesh");
        }
        List<List<Vec3>> triangles = new ArrayList<>();
        for (int t = 0; t < mesh.triangles(); t++) {
            triangles.add(List.of(mesh.corner(t, 0), mesh.corner(t, 1), mesh.corner(t, 2)));
        }
        return triangles(triangles);
    }

    private String triangles(List<List<Vec3>> triangles) {
        return triangles.stream()
                .map(corners -> list(corners, this::corner))
                .collect(Collectors.joining(",\n      ", "mesh: {triangles: [\n      ", "]}"));
    }

    /** In full, since rounding would break the ties between a regular mesh's edges differently, and so change its faces. */
    private String corner(Vec3 corner) {
        Vec3 p = placement.apply(corner);
        return list(List.of(p.x(), p.y(), p.z()), Decimal::exact);
    }
}
