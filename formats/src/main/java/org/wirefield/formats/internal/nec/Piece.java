package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/**
 * A wire of the model with the run of a deck's segments that it stands for.
 *
 * @param corners for an arc or helix, the ends of all its segments; else empty
 */
record Piece(int tag, Wire wire, int segments, List<Vec3> corners) {
    /** NEC joins segment ends that lie within this fraction of a segment's length. */
    static final double REACH = 1e-3;

    static Piece straight(int tag, Vec3 from, Vec3 to, double radius, int segments, Origin origin) {
        return new Piece(tag, Wire.of("w" + tag, new Line(from, to), radius).withOrigin(origin), segments, List.of());
    }

    Piece withWire(Wire other) {
        return new Piece(tag, other, segments, corners);
    }

    /** A tag of 0 stays 0. */
    Piece transformed(Transform transform, int tagStep) {
        List<Vec3> moved = new ArrayList<>(corners.size());
        for (Vec3 corner : corners) {
            moved.add(transform.apply(corner));
        }
        return new Piece(tag == 0 ? 0 : tag + tagStep, wire.transformed(transform), segments, moved);
    }

    /** The end of segment {@code k}; 0 gives the start of the first. */
    Vec3 corner(int k) {
        return corners.isEmpty() ? wire.curve().point((double) k / segments) : corners.get(k);
    }

    /** Where the segments end, as fractions of the length. Those of a widening helix are not evenly spaced. */
    double[] breaks() {
        double[] breaks = new double[segments + 1];
        boolean even = !(wire.curve() instanceof Helix);
        for (int k = 1; k <= segments; k++) {
            breaks[k] = even ? k : breaks[k - 1] + corner(k).distance(corner(k - 1));
        }
        for (int k = 1; k <= segments; k++) {
            breaks[k] /= breaks[segments];
        }
        return breaks;
    }

    /** The segments from {@code first} up to but not including {@code end}, as one straight piece. */
    Piece part(int first, int end) {
        Piece part = straight(tag, corner(first), corner(end), wire.radius(0), end - first, wire.origin());
        return part.withWire(
                part.wire.withTaper(wire.radius((double) first / segments), wire.radius((double) end / segments)));
    }

    /** One straight piece for each segment. */
    List<Piece> polygon() {
        List<Piece> sides = new ArrayList<>();
        for (int k = 0; k < segments; k++) {
            sides.add(part(k, k + 1));
        }
        return sides;
    }
}
