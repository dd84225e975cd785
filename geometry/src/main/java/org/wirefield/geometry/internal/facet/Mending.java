package org.wirefield.geometry.internal.facet;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.facet.Facet.Vertex;

/** Makes loose triangles into a connected mesh with its creases and smooth regions, and counts what it had to mend. */
public final class Mending {
    /** Corners are one within this share of the mesh's size, and the next of its distance from the origin. */
    private static final double WELD = 1e-5;

    private static final double SINGLE_PRECISION = 2e-7;

    /** The cosine of the least bend that is a crease, or along a crease a corner: 24 degrees. */
    static final double SHARP = 0.9135;

    private record Cell(long x, long y, long z) {}

    private final List<Vertex> vertices = new ArrayList<>();
    private final Map<Cell, List<Vertex>> cells = new HashMap<>();
    private final Map<String, Integer> faults = new LinkedHashMap<>();
    private final double slack;

    public Mending(TriangleMesh mesh) {
        Box box = box(mesh);
        slack = WELD * box.diameter() + SINGLE_PRECISION * box.centre().length() + Double.MIN_NORMAL;
        for (int t = 0; t < mesh.triangles(); t++) {
            add(new Facet(vertex(mesh.corner(t, 0)), vertex(mesh.corner(t, 1)), vertex(mesh.corner(t, 2))));
        }
        cells.clear();
        closeCracks();
        if (Coarsening.facetsOf(vertices).isEmpty()) {
            throw new ModelException("none of its triangles has an area; check the file and its unit");
        }
        findCreases();
        findRegions();
    }

    private Vertex vertex(Vec3 p) {
        double side = 16 * slack;
        List<Vertex> own = cells.computeIfAbsent(cell(p.x(), p.y(), p.z(), side), key -> new ArrayList<>(1));
        for (int corner = -1; corner < 8; corner++) {
            List<Vertex> near = corner < 0
                    ? own
                    : cells.getOrDefault(
                            cell(
                                    p.x() + slack * (2 * (corner & 1) - 1),
                                    p.y() + slack * ((corner & 2) - 1),
                                    p.z() + slack * (((corner & 4) >> 1) - 1),
                                    side),
                            List.of());
            for (Vertex known : near) {
                if (known.place.distance(p) <= slack) {
                    return known;
                }
            }
        }
        own.add(new Vertex(p, vertices.size()));
        vertices.add(own.get(own.size() - 1));
        return own.get(own.size() - 1);
    }

    private static Cell cell(double x, double y, double z, double side) {
        return new Cell(Math.round(x / side), Math.round(y / side), Math.round(z / side));
    }

    private void count(String fault) {
        faults.merge(fault, 1, Integer::sum);
    }

    private void add(Facet facet) {
        if (!(facet.height() > slack)) {
            count("triangles without area left out");
            return;
        }
        for (Facet other : facet.corner(0).facetsWith(facet.corner(1))) {
            if (other.has(facet.corner(2))) {
                count("repeated triangles left out");
                return;
            }
        }
        facet.attach();
    }

    /** Divides each free edge at the corners of other triangles that lie on it. */
    private void closeCracks() {
        Deque<Vertex[]> free = new ArrayDeque<>();
        List<Vertex> ends = new ArrayList<>();
        for (Facet facet : Coarsening.facetsOf(vertices)) {
            for (int i = 0; i < 3; i++) {
                if (facet.corner(i).facetsWith(facet.corner(i + 1)).size() == 1) {
                    free.add(new Vertex[] {facet.corner(i), facet.corner(i + 1)});
                    ends.addAll(List.of(facet.corner(i), facet.corner(i + 1)));
                }
            }
        }
        BoxTree tree =
                new BoxTree(ends.stream().map(end -> Box.about(end.place, 0)).toArray(Box[]::new));
        while (!free.isEmpty()) {
            Vertex[] edge = free.remove();
            List<Facet> owners = edge[0].facetsWith(edge[1]);
            for (int e : owners.size() == 1
                    ? tree.meeting(Box.about(edge[0].place, edge[1].place, 2 * slack))
                    : new int[0]) {
                Vertex on = ends.get(e);
                Vec3 p = on.place;
                boolean between = p.minus(edge[0].place).dot(p.minus(edge[1].place)) < 0;
                if (between && !owners.get(0).has(on) && Facet.distance(p, edge[0].place, edge[1].place) <= 2 * slack) {
                    owners.get(0).detach();
                    for (Vertex end : edge) {
                        owners.get(0).replacing(end, on).attach();
                        free.add(new Vertex[] {end, on});
                    }
                    count("cracks closed");
                    break;
                }
            }
        }
    }

    private void findCreases() {
        for (Facet facet : Coarsening.facetsOf(vertices)) {
            for (int i = 0; i < 3; i++) {
                Vertex a = facet.corner(i);
                Vertex b = facet.corner(i + 1);
                List<Facet> both = a.facetsWith(b);
                boolean smooth = both.size() == 2
                        && both.get(0).normal().dot(both.get(1).normal()) * (agree(both, a, b) ? 1 : -1) > SHARP;
                if (!smooth && both.get(0).equals(facet)) {
                    a.creases.add(new Facet.Crease(b, List.of(a.place, b.place)));
                    b.creases.add(new Facet.Crease(a, List.of(b.place, a.place)));
                }
            }
        }
    }

    /** Whether two facets run through their edge in opposite directions. */
    private static boolean agree(List<Facet> both, Vertex a, Vertex b) {
        return both.get(0).corner(both.get(0).indexOf(a) + 1).equals(b)
                != both.get(1).corner(both.get(1).indexOf(a) + 1).equals(b);
    }

    /** Numbers the regions between creases, and turns the facets of each to face one way. */
    private void findRegions() {
        int regions = 0;
        for (Facet seed : Coarsening.facetsOf(vertices)) {
            if (seed.region >= 0) {
                continue;
            }
            seed.region = regions++;
            int[] facing = {1, 0};
            Deque<Facet> open = new ArrayDeque<>(List.of(seed));
            while (!open.isEmpty()) {
                Facet facet = open.remove();
                for (int i = 0; i < 3; i++) {
                    spread(facet, facet.corner(i), facet.corner(i + 1), open, facing);
                }
            }
            if (facing[1] > 0) {
                faults.merge("flipped triangles turned", Math.min(facing[0], facing[1]), Integer::sum);
            }
        }
    }

    private static void spread(Facet facet, Vertex a, Vertex b, Deque<Facet> open, int[] facing) {
        for (Facet next : a.creaseTo(b).isEmpty() ? a.facetsWith(b) : List.<Facet>of()) {
            if (next.region < 0) {
                next.region = facet.region;
                boolean turn = !agree(List.of(facet, next), a, b);
                Facet kept = turn ? new Facet(b, a, next.opposite(a, b)) : next;
                if (turn) {
                    kept.region = facet.region;
                    next.detach();
                    kept.attach();
                }
                facing[turn ? 1 : 0]++;
                open.add(kept);
            }
        }
    }

    /** The mended mesh. */
    public List<Facet> facets() {
        return Coarsening.facetsOf(vertices);
    }

    public static Box box(TriangleMesh mesh) {
        Box box = Box.about(mesh.corner(0, 0), 0);
        for (int t = 0; t < mesh.triangles(); t++) {
            box = box.union(Box.about(mesh.corner(t, 0), mesh.corner(t, 1), 0)).union(Box.about(mesh.corner(t, 2), 0));
        }
        return box;
    }

    /** Each as a count and what was done. */
    public List<String> mends() {
        List<String> mends = new ArrayList<>();
        faults.forEach((fault, count) -> mends.add(count + " " + fault));
        return mends;
    }
}
