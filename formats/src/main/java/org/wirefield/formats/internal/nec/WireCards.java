package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Complex;

/** Turns the cards GW, GC and GA into pieces. */
final class WireCards {
    /** A curve with this many segments in a turn, or fewer, is plainly meant as a polygon. */
    private static final int POLYGON_SIDES = 8;

    private WireCards() {}

    /** {@code taper} is the GC card that follows, if one does. */
    static List<Piece> straight(Card card, @Nullable Card taper) {
        int segments = segments(card);
        Vec3 from = card.point(2);
        Vec3 to = card.point(5);
        if (taper == null) {
            if (card.real(8) == 0 && segments > 0) {
                throw card.error((card.size() < 9 ? "it has " + card.size() + " of its 9 fields" : "the radius is 0")
                        + " and no GC card follows; give the wire its radius");
            }
            return segments == 0
                    ? List.of()
                    : List.of(Piece.straight(card.whole(0), from, to, card.real(8), segments, card.origin()));
        }
        if (card.real(8) != 0) {
            throw taper.error("the GW card before it has a radius of its own; make that 0");
        }
        Line line = new Line(from, to);
        Taper steps = Taper.of(taper, segments, line.length());
        int n = steps.segments();
        if (n == 1 || (n > 0 && steps.ratio() == 1 && taper.real(3) == taper.real(4))) {
            return List.of(Piece.straight(card.whole(0), from, to, taper.real(3), n, card.origin()));
        }
        List<Vec3> corners = new ArrayList<>(Steps.limited(n, Steps.MOST_WIRES, "wires") + 1);
        for (int k = 0; k <= n; k++) {
            corners.add(line.point(k == 0 ? 0 : steps.end(k)));
        }
        return taperedPolygon(card, corners, taper.real(3), taper.real(4));
    }

    /** NEC's radii step geometrically from segment to segment; these pass smoothly through the same values. */
    static List<Piece> taperedPolygon(Card card, List<Vec3> corners, double first, double last) {
        int n = corners.size() - 1;
        List<Piece> pieces = new ArrayList<>();
        double radius = first;
        for (int k = 1; k <= n; k++) {
            double nextRadius = n == 1 ? first : k == n ? last : first * Math.pow(last / first, (k - 0.5) / (n - 1));
            Piece piece = Piece.straight(card.whole(0), corners.get(k - 1), corners.get(k), radius, 1, card.origin());
            pieces.add(piece.withWire(piece.wire().withTaper(radius, nextRadius)));
            radius = nextRadius;
        }
        return pieces;
    }

    /** In the xz plane, from +x toward +z. */
    static List<Piece> arc(Card card) {
        int n = segments(card);
        double radius = card.real(2);
        double start = card.real(3);
        double sweep = card.real(4) - start;
        if (Math.abs(sweep) > 360.00001 || sweep == 0 || radius == 0) {
            throw card.error("the arc has radius " + Decimal.significant(radius, 6) + " and sweeps "
                    + Decimal.significant(sweep, 9) + " degrees; give a radius, and up to 360 degrees");
        }
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            Complex spoke = Complex.polar(radius, start + sweep * k / Math.max(1, n));
            corners.add(new Vec3(spoke.re(), 0, spoke.im()));
        }
        Curve curve = new Arc(
                Vec3.ZERO,
                Math.abs(radius),
                Vec3.Y.times(-Math.signum(sweep)),
                corners.get(0),
                Math.min(360, Math.abs(sweep)));
        return curved(card, curve, card.real(5), corners, Math.abs(sweep) / 360);
    }

    /** The curve, or its polygon where it has so few sides that one is meant. */
    static List<Piece> curved(Card card, Curve curve, double radius, List<Vec3> corners, double turns) {
        int n = corners.size() - 1;
        if (n <= 1 || n <= POLYGON_SIDES * turns * (1 + 1e-9)) {
            return polygon(card, radius, corners);
        }
        return List.of(new Piece(
                card.whole(0), Wire.of("w" + card.whole(0), curve, radius).withOrigin(card.origin()), n, corners));
    }

    static List<Piece> polygon(Card card, double radius, List<Vec3> corners) {
        List<Piece> sides = new ArrayList<>();
        for (int k = 1; k < corners.size(); k++) {
            sides.add(Piece.straight(card.whole(0), corners.get(k - 1), corners.get(k), radius, 1, card.origin()));
        }
        return sides;
    }

    static int segments(Card card) {
        int segments = card.integer(1);
        if (segments < 0) {
            throw card.error("the wire has " + segments + " segments; give 1 or more");
        }
        if (segments == 0) {
            card.warn(
                    Warning.Kind.FORMAT_RULE,
                    "a wire of 0 segments is left out, as in NEC; give it 1 or more to keep it");
        }
        return Steps.limited(segments, GeometryCards.MOST_SEGMENTS / 2, "segments");
    }
}
