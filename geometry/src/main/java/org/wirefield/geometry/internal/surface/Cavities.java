package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;

/**
 * Finds the closed spaces that nothing drives, and places for a few small lossy plates in them.
 *
 * <p>The electric-field equation cannot tell the current on a closed body from that of a resonance inside it. The true field
 * there is zero, so lossy plates change nothing but that they damp those resonances. Unlike the combined-field equation
 * this keeps the matrix symmetric, and serves bodies with fins or wires. The remedy is our own.
 */
final class Cavities {
    private static final int PLATES = 4;

    /** In radians: the least diameter of a cavity that can resonate, and the least and greatest side of a plate. */
    private static final double LEAST_DIAMETER = 5;

    private static final double LEAST_SIDE = 0.15;
    private static final double GREATEST_SIDE = 1.2;

    /** A plate lies this share of the way across, and at most so many radians from its wall. */
    private static final double DEPTH = 0.37;

    private static final double DEEPEST = 2.2;

    /** In ohms: a plate's surface resistance √(kη/2σ) at the highest frequency, and η. */
    private static final double RESISTANCE = 200;

    private static final double IMPEDANCE = 376.7;

    record Plate() implements Shape {}

    /** @param sign 1 if the patch's normal points into the space */
    private record Wall(Face face, int sign) {}

    private final double wavenumber;
    private final boolean onGround;
    private final List<Patch> plates = new ArrayList<>();

    private Cavities(double wavenumber, boolean onGround) {
        this.onGround = onGround;
        this.wavenumber = wavenumber;
    }

    /** @param occupants a point of each wire and source; a cavity that holds one is the user's own, and is left alone */
    static List<Face> plates(List<Face> faces, Seams seams, List<Vec3> occupants, double wavenumber, boolean onGround) {
        Cavities cavities = new Cavities(wavenumber, onGround);
        for (List<Wall> walls : spaces(faces, seams)) {
            Box box = walls.get(0).face.patch().box();
            double volume = 0;
            boolean driven = false;
            for (Wall wall : walls) {
                box = box.union(wall.face.patch().box());
                volume -= wall.sign * column(wall.face.patch());
                driven |= wall.face.gap() >= 0;
            }
            if (driven
                    || wavenumber * box.diameter() < LEAST_DIAMETER
                    || volume < Math.pow(LEAST_SIDE / wavenumber, 3)) {
                continue;
            }
            for (Vec3 p : occupants) {
                driven = driven || (box.meets(Box.about(p, 0)) && depth(walls, p) > 0);
            }
            for (int i = 0; i < PLATES && !driven; i++) {
                cavities.add(walls.get((2 * i + 1) * walls.size() / (2 * PLATES)), i, faces);
            }
        }
        Surface lossy = Surface.of("", new Plate())
                .withMaterial(new Material(wavenumber * IMPEDANCE / (2 * RESISTANCE * RESISTANCE), 1));
        return cavities.plates.stream()
                .map(plate -> new Face(plate, lossy, -1, -1))
                .toList();
    }

    /** The walls of each connected space. Those of an open sheet enclose no volume, since both its sides are among them. */
    private static List<List<Wall>> spaces(List<Face> faces, Seams seams) {
        int[] roots = new int[2 * faces.size()];
        for (int i = 0; i < roots.length; i++) {
            roots[i] = i;
        }
        for (int side = 0; side < 4 * faces.size(); side++) {
            for (int[] pair : seams.wallsFacing(side)) {
                roots[root(roots, pair[0])] = root(roots, pair[1]);
            }
        }
        Map<Integer, List<Wall>> spaces = new LinkedHashMap<>();
        for (int i = 0; i < roots.length; i++) {
            spaces.computeIfAbsent(root(roots, i), root -> new ArrayList<>())
                    .add(new Wall(faces.get(i / 2), 1 - 2 * (i % 2)));
        }
        return List.copyOf(spaces.values());
    }

    private static int root(int[] roots, int wall) {
        int root = wall;
        while (roots[root] != root) {
            roots[root] = roots[roots[root]];
            root = roots[root];
        }
        return root;
    }

    /** ∫ z n_z dS, by the midpoint rule. Over closed walls that sums to the volume, and the ground adds nothing to it. */
    private static double column(Patch patch) {
        double sum = 0;
        for (int i = 0; i < 64; i++) {
            double u = ((i >> 3) + 0.5) / 8;
            double v = ((i & 7) + 0.5) / 8;
            sum += patch.point(u, v).z()
                    * patch.tangent(0, u, v).cross(patch.tangent(1, u, v)).z();
        }
        return sum / 64;
    }

    /** The height of a point over the nearest wall, which is positive inside. */
    private static double depth(List<Wall> walls, Vec3 p) {
        double least = Double.POSITIVE_INFINITY;
        double depth = 0;
        for (Wall wall : walls) {
            Patch patch = wall.face.patch();
            Patch.Foot foot = patch.nearest(p);
            double height = wall.sign * p.minus(patch.point(foot.u(), foot.v())).dot(patch.normal(foot.u(), foot.v()));
            // Of two walls that meet in the nearest edge, the one that faces the point more tells its side.
            if (foot.distance() < 0.999 * least
                    || (foot.distance() < 1.001 * least && Math.abs(height) > Math.abs(depth))) {
                least = foot.distance();
                depth = height;
            }
        }
        return depth;
    }

    /** A square plate before a wall, in no simple direction. */
    private void add(Wall wall, int number, List<Face> faces) {
        Patch patch = wall.face.patch();
        Vec3 start = patch.point(0.43, 0.61);
        Vec3 inward = patch.normal(0.43, 0.61).times(wall.sign);
        double run = LEAST_SIDE / wavenumber;
        double room = clearance(start.plus(inward.times(run)), faces);
        if (room < run / 2) {
            return;
        }
        // Each step is as long as the way to the nearest metal, so none passes through any.
        for (int step = 0; step < 20 && DEPTH * run < DEEPEST / wavenumber; step++) {
            run += 0.9 * room;
            room = clearance(start.plus(inward.times(run)), faces);
        }
        Vec3 centre = start.plus(inward.times(Math.min(DEPTH * run, DEEPEST / wavenumber)));
        double side = Math.min(GREATEST_SIDE / wavenumber, 0.8 * clearance(centre, faces));
        if (side * wavenumber > LEAST_SIDE) {
            Vec3 normal = new Vec3(Math.cos(2.4 * number), Math.sin(2.4 * number), 0.7).unit();
            Vec3 a = Tiling.across(normal).times(side / 2);
            Vec3 b = normal.cross(a);
            plates.add(Patch.bilinear(
                    centre.minus(a).minus(b),
                    centre.plus(a).minus(b),
                    centre.plus(a).plus(b),
                    centre.minus(a).plus(b)));
        }
    }

    /** The distance to the nearest face, plate or ground. */
    private double clearance(Vec3 p, List<Face> faces) {
        double least = onGround ? p.z() : Double.POSITIVE_INFINITY;
        Box point = Box.about(p, 0);
        for (int f = 0; f < faces.size() + plates.size(); f++) {
            Patch patch = f < faces.size() ? faces.get(f).patch() : plates.get(f - faces.size());
            least = patch.box().distance(point) < least
                    ? Math.min(least, patch.nearest(p).distance())
                    : least;
        }
        return least;
    }
}
