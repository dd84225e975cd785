package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.job.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Complex;

/** Turns the cards GW, GC, GA and GH into pieces. */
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
        if (taper.integer(0) != 0 || taper.hasExtra(5)) {
            throw taper.error(
                    "this is NEC-4's layout, with segment lengths, which is not supported; write GC 0 0 ratio radius1 radius2");
        }
        if (!(taper.real(2) > 0 && taper.real(3) > 0 && taper.real(4) > 0)) {
            throw taper.error("the length ratio or a radius is not positive; write GC 0 0 ratio radius1 radius2");
        }
        return tapered(card, new Line(from, to), taper.real(2), taper.real(3), taper.real(4));
    }

    /** NEC's radii step geometrically from segment to segment; these pass smoothly through the same values. */
    private static List<Piece> tapered(Card card, Line line, double ratio, double first, double last) {
        int n = segments(card);
        if (n == 1 || (n > 0 && ratio == 1 && first == last)) {
            return List.of(Piece.straight(card.whole(0), line.from(), line.to(), first, n, card.origin()));
        }
        Steps.limited(n, Steps.MOST_WIRES, "wires");
        List<Piece> pieces = new ArrayList<>();
        double at = 0;
        double radius = first;
        for (int k = 1; k <= n; k++) {
            double next = k == n
                    ? 1
                    : Math.abs(ratio - 1) < 1e-9 ? (double) k / n : (1 - Math.pow(ratio, k)) / (1 - Math.pow(ratio, n));
            double nextRadius = k == n ? last : first * Math.pow(last / first, (k - 0.5) / (n - 1));
            Piece piece = Piece.straight(card.whole(0), line.point(at), line.point(next), radius, 1, card.origin());
            pieces.add(piece.withWire(piece.wire().withTaper(radius, nextRadius)));
            at = next;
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

    /** Along z from the origin. With a length of 0 it is a flat spiral that widens by the spacing in each turn. */
    static List<Piece> helix(Card card, boolean nec4) {
        int n = segments(card);
        double a1 = card.real(4);
        double a2 = card.real(6);
        boolean spiralFlag = card.real(8) == 1 && Math.max(a2, card.real(7)) < 0.1 * Math.min(a1, card.real(5));
        if (nec4 || spiralFlag || (card.real(8) == 0 && card.size() >= 8)) {
            throw card.error(
                    "this is NEC-4's layout (turns, length, two helix radii, two wire radii), which is not supported; write NEC-2's: spacing, length, four helix radii, wire radius");
        }
        double spacing = card.real(2);
        double height = Math.abs(card.real(3));
        if (spacing == 0 || (height == 0 && a1 == a2)) {
            throw card.error(
                    "the helix has no spacing, or neither length nor growth; give both a spacing and a length");
        }
        double b1 = a1 == a2 && card.real(5) == 0 ? a1 : card.real(5);
        double b2 = a1 == a2 ? b1 : card.real(7) == 0 ? a2 : card.real(7);
        double turns = (height > 0 ? height : Math.abs(a2 - a1)) / Math.abs(spacing);
        // NEC makes a left-handed helix by exchanging x and y, so that one starts on +y.
        boolean left = card.real(3) < 0;
        Vec3 first = left ? Vec3.Y : Vec3.X;
        Vec3 second = (left ? Vec3.X : Vec3.Y).times(Math.signum(spacing));
        Curve curve = new Helix(
                new Helix.Frame(Vec3.ZERO, first, second, Vec3.Z),
                new Helix.Radii(a1, b1, a2, b2),
                height,
                turns,
                false);
        if (a1 == a2 && a1 == b1 && height < 1e-9 * a1 && turns < 1 + 1e-9) {
            curve = new Arc(Vec3.ZERO, a1, first.cross(second), first, Math.min(360, 360 * turns));
        }
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k <= n; k++) {
            double t = (double) k / Math.max(1, n);
            Complex turn = Complex.polar(1, 360 * turns * t);
            corners.add(first.times((a1 + (a2 - a1) * t) * turn.re())
                    .plus(second.times((b1 + (b2 - b1) * t) * turn.im()))
                    .plus(Vec3.Z.times(height * t)));
        }
        return curved(card, curve, card.real(8), corners, turns);
    }

    private static List<Piece> curved(Card card, Curve curve, double radius, List<Vec3> corners, double turns) {
        int n = corners.size() - 1;
        if (n == 0) {
            return List.of();
        }
        Piece piece = new Piece(
                card.whole(0), Wire.of("w" + card.whole(0), curve, radius).withOrigin(card.origin()), n, corners);
        return n == 1 || n <= POLYGON_SIDES * turns * (1 + 1e-9) ? piece.polygon() : List.of(piece);
    }

    private static int segments(Card card) {
        int segments = card.integer(1);
        if (segments < 0) {
            throw card.error("the wire has " + segments + " segments; give 1 or more");
        }
        if (segments == 0) {
            card.warn("a wire of 0 segments is left out, as in NEC; give it 1 or more to keep it");
        }
        return Steps.limited(segments, GeometryCards.MOST_SEGMENTS / 2, "segments");
    }
}
