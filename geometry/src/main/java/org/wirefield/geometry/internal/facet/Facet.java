package org.wirefield.geometry.internal.facet;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;

/** A triangle of a mesh. Its corners run counter-clockwise about its normal. */
public final class Facet {
    /** A corner that facets share. */
    public static final class Vertex {
        public final Vec3 place;
        final int number;
        final List<Facet> facets = new ArrayList<>(6);

        /** The edges from here at which the sheet ends, forks or bends sharply. */
        final List<Crease> creases = new ArrayList<>(0);

        Vertex(Vec3 place, int number) {
            this.place = place;
            this.number = number;
        }

        /** Those that have the edge to another. */
        public List<Facet> facetsWith(Vertex other) {
            List<Facet> shared = new ArrayList<>(2);
            for (Facet facet : facets.size() < other.facets.size() ? facets : other.facets) {
                if (facet.has(this) && facet.has(other)) {
                    shared.add(facet);
                }
            }
            return shared;
        }

        /** The points of the crease to another, both included; none if the edge is smooth. */
        public List<Vec3> creaseTo(Vertex other) {
            for (Crease crease : creases) {
                if (crease.end.equals(other)) {
                    return crease.points;
                }
            }
            return List.of();
        }

        /** Whether it comes first, in an order that does not change from run to run. */
        public boolean precedes(Vertex other) {
            return number < other.number;
        }
    }

    record Crease(Vertex end, List<Vec3> points) {}

    /**
     * A point of a finer mesh that a facet stands for.
     *
     * @param normal zero where it has none
     * @param source the number of the finer mesh's facet
     */
    public record Sample(Vec3 place, Vec3 normal, int source) {}

    final Vertex[] corners;
    final List<Sample> samples = new ArrayList<>(1);
    private final Vec3 normal;
    private final double area;

    /** The number of the smooth part that it lies in. */
    int region = -1;

    Facet(Vertex a, Vertex b, Vertex c) {
        corners = new Vertex[] {a, b, c};
        Vec3 cross = b.place.minus(a.place).cross(c.place.minus(a.place));
        area = cross.length() / 2;
        normal = cross.times(1 / (2 * area + Double.MIN_NORMAL));
    }

    /** By any index, counted round. */
    public Vertex corner(int index) {
        return corners[index % 3];
    }

    public Vec3 normal() {
        return normal;
    }

    public int region() {
        return region;
    }

    public List<Sample> samples() {
        return samples;
    }

    boolean has(Vertex vertex) {
        return indexOf(vertex) >= 0;
    }

    int indexOf(Vertex vertex) {
        return corners[0].equals(vertex) ? 0 : corners[1].equals(vertex) ? 1 : corners[2].equals(vertex) ? 2 : -1;
    }

    public Vertex opposite(Vertex a, Vertex b) {
        return corners[3 - indexOf(a) - indexOf(b)];
    }

    /** In the same region, with another vertex for one of its own. */
    Facet replacing(Vertex old, Vertex other) {
        int at = indexOf(old);
        Facet facet = new Facet(other, corner(at + 1), corner(at + 2));
        facet.region = region;
        return facet;
    }

    void attach() {
        for (Vertex corner : corners) {
            corner.facets.add(this);
        }
    }

    void detach() {
        for (Vertex corner : corners) {
            corner.facets.remove(this);
        }
    }

    Vec3 centre() {
        return corners[0].place.plus(corners[1].place).plus(corners[2].place).times(1 / 3.0);
    }

    public Box box(double margin) {
        return Box.about(corners[0].place, corners[1].place, margin).union(Box.about(corners[2].place, margin));
    }

    public double longestSide() {
        double longest = 0;
        for (int i = 0; i < 3; i++) {
            longest = Math.max(longest, corner(i).place.distance(corner(i + 1).place));
        }
        return longest;
    }

    /** Over its longest side. */
    double height() {
        return 2 * area / longestSide();
    }

    /** 0.87 for an equilateral one, and 0 for a line. */
    double quality() {
        return height() / longestSide();
    }

    /** The least of a point's barycentric coordinates, seen along the normal: negative outside. */
    public double inside(Vec3 p) {
        double least = 1;
        for (int i = 0; i < 3; i++) {
            Vec3 from = corner(i).place;
            least = Math.min(
                    least, corner(i + 1).place.minus(from).cross(p.minus(from)).dot(normal) / (2 * area));
        }
        return least;
    }

    public double distance(Vec3 p) {
        if (inside(p) >= 0) {
            return Math.abs(p.minus(corners[0].place).dot(normal));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < 3; i++) {
            least = Math.min(least, distance(p, corner(i).place, corner(i + 1).place));
        }
        return least;
    }

    /** From a point to a straight stretch. */
    static double distance(Vec3 p, Vec3 from, Vec3 to) {
        Vec3 run = to.minus(from);
        double t = Math.max(0, Math.min(1, p.minus(from).dot(run) / run.dot(run)));
        return p.distance(from.plus(run.times(t)));
    }
}
