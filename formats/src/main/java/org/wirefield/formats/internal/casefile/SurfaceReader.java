package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Quantity;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.mesh.MeshFiles;
import org.wirefield.formats.internal.mesh.Triangles;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;

/** Reads surfaces. */
final class SurfaceReader extends ConductorReader<Surface> {
    private final MeshFiles meshes;

    SurfaceReader(MeshFiles meshes) {
        super(
                "surface",
                Section.SURFACE,
                "polygon",
                "disc",
                "box",
                "cylinder",
                "cone",
                "sphere",
                "paraboloid",
                "revolution",
                "mesh",
                "group");
        this.meshes = meshes;
    }

    @Override
    String nameOf(Surface surface) {
        return surface.name();
    }

    @Override
    Origin originOf(Surface surface) {
        return surface.origin();
    }

    @Override
    Surface moved(Surface surface, Transform transform, String name) {
        return surface.transformed(transform).withName(name);
    }

    @Override
    List<Surface> made(Entry entry, String name, Entry shape, List<Entry> owners) {
        Surface surface = Surface.of(name, shape.locate(this::shape)).withOrigin(entry.origin());
        if (shape.key().equals("mesh") && (shape.has("file") || shape.has("unit"))) {
            surface = surface.transformed(Transform.scale(unit(shape)));
        }
        Entry material = inherited(owners, "material");
        return List.of(material == null ? surface : surface.withMaterial(WireReader.material(material)));
    }

    private Shape shape(Entry shape) {
        return switch (shape.key()) {
            case "polygon" -> polygon(shape);
            case "disc" ->
                new Shape.Disc(
                        shape.as(Section.DISC).point("center"), radius(shape), CurveReader.axis(shape, "normal"));
            case "box" ->
                new Shape.Box(
                        shape.as(Section.BOX).get("from").point(),
                        shape.get("to").point());
            case "cylinder", "cone" -> cone(shape.as(Section.CONE));
            case "sphere" -> new Shape.Sphere(shape.as(Section.SPHERE).point("center"), radius(shape));
            case "paraboloid" ->
                new Shape.Paraboloid(
                        shape.as(Section.PARABOLOID).point("vertex"),
                        CurveReader.axis(shape, "axis"),
                        shape.get("focalLength").positive(Dimension.LENGTH),
                        radius(shape));
            case "revolution" -> revolution(shape.as(Section.REVOLUTION));
            default -> mesh(shape.as(Section.MESH));
        };
    }

    private static double radius(Entry shape) {
        Entry size = shape.oneOf("radius", "diameter");
        return size.positive(Dimension.LENGTH) * (size.key().equals("radius") ? 1 : 0.5);
    }

    private static List<Vec3> points(Entry list) {
        return list.list().stream().map(Entry::point).toList();
    }

    private static Shape polygon(Entry shape) {
        if (!shape.item().isMap()) {
            return new Shape.Polygon(points(shape), List.of());
        }
        return new Shape.Polygon(
                points(shape.as(Section.POLYGON).get("points")),
                shape.list("holes").stream().map(SurfaceReader::points).toList());
    }

    private static Shape cone(Entry shape) {
        double[] radii = CurveReader.radii(shape, true);
        if (radii[0] != radii[1] && shape.key().equals("cylinder")) {
            throw shape.error("a cylinder has one radius; use 'cone' for two");
        }
        if (shape.key().equals("cone")
                && shape.oneOf("radius", "diameter").item().isScalar()) {
            throw shape.error("a cone has a radius at each end; write [at from, at to], with 0 for a tip");
        }
        return new Shape.Cone(
                shape.get("from").point(), shape.get("to").point(), radii[0], radii[1], shape.flag("open", false));
    }

    /** Its profile is a list of curves, or of points that each give a radius and a height. */
    private static Shape revolution(Entry shape) {
        Vec3 centre = shape.point("center");
        Vec3 axis = CurveReader.axis(shape, "axis");
        Vec3 outward = Arc.circle(Vec3.ZERO, 1, axis).start();
        List<Curve> profile = new ArrayList<>();
        List<Vec3> corners = new ArrayList<>();
        for (Entry item : shape.get("profile").list()) {
            if (item.item().isMap()) {
                profile.add(CurveReader.curve(item.as(Section.PROFILE).oneOf("line", "polyline", "circle", "arc")));
            } else {
                List<Entry> pair = item.tuple(2, "[radius, height]");
                corners.add(centre.plus(outward.times(pair.get(0).number(Dimension.LENGTH)))
                        .plus(axis.times(pair.get(1).number(Dimension.LENGTH))));
            }
        }
        if (!corners.isEmpty()) {
            profile.add(new Polyline(corners));
        }
        return new Shape.Revolution(centre, axis, profile);
    }

    private Shape mesh(Entry shape) {
        Entry source = shape.oneOf("file", "triangles");
        if (source.key().equals("file")) {
            return meshes.get(source.text());
        }
        Triangles triangles = new Triangles();
        for (Entry triangle : source.list()) {
            triangle.tuple(3, "[[x, y, z], [x, y, z], [x, y, z]]");
            triangles.addFan(points(triangle).toArray(Vec3[]::new));
        }
        return triangles.mesh();
    }

    /** Mesh files state none, and a guess would be a silent error of a thousand times. */
    private static double unit(Entry mesh) {
        if (!mesh.has("unit")) {
            throw mesh.error("a mesh file does not say its unit; add 'unit: mm', or m, cm or in");
        }
        Quantity named = Units.find(mesh.get("unit").text());
        return named != null && named.dimension() == Dimension.LENGTH
                ? named.value()
                : mesh.get("unit").positive(Dimension.LENGTH);
    }
}
