package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;

/**
 * A GH card as NEC-4 lays it out: turns, length, the helix's radius at each end, the wire's at each end, and 0 for a
 * logarithmic spiral or 1 for an Archimedean one. It starts on +x, and a negative length runs down from z = 0.
 */
record SpiralCard(double turns, double length, double start, double end, boolean logarithmic) {
    /** Whether NEC-2's reading would give a wire without a radius, or one of 1 on a cone that all but closes. */
    static boolean isLikely(Card card) {
        return (card.real(8) == 0 && card.size() >= 8) || (card.real(8) == 1 && isThinnerThan(0.1, card));
    }

    /** Whether the last field is as good a wire radius of 1 as the flag of an Archimedean spiral. */
    static boolean fitsBoth(Card card) {
        return card.real(8) == 1 && isThinnerThan(0.5, card) && Math.abs(card.real(4)) > 1;
    }

    private static boolean isThinnerThan(double ratio, Card card) {
        return Math.max(Math.abs(card.real(6)), Math.abs(card.real(7)))
                < ratio * Math.min(Math.abs(card.real(4)), Math.abs(card.real(5)));
    }

    static SpiralCard of(Card card) {
        if (card.real(8) != 0 && card.real(8) != 1) {
            throw card.error(
                    "the deck is read as NEC-4's, where field 9 is 0 or 1 for the kind of spiral and no wire radius;"
                            + " write turns, length, two helix radii and two wire radii, or give --dialect nec2");
        }
        double start = card.real(4);
        double end = card.real(5) == 0 ? start : card.real(5);
        boolean logarithmic = card.real(8) == 0;
        if (card.real(2) == 0
                || start < 0
                || end <= 0
                || (logarithmic && start == 0)
                || card.real(6) <= 0
                || card.real(7) < 0) {
            throw card.error(
                    "in NEC-4's layout it has no turns, or a radius that is not positive;"
                            + " write turns, length, two helix radii and two wire radii, or for NEC-2's the wire radius in field 9");
        }
        return new SpiralCard(card.real(2), card.real(3), start, end, logarithmic && start != end);
    }

    static List<Piece> pieces(Card card) {
        if (fitsBoth(card)) {
            card.doubt("it is read in NEC-4's layout, though in NEC-2's it is a cone of wire of radius 1");
        }
        SpiralCard spiral = of(card);
        int segments = WireCards.segments(card);
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k <= segments; k++) {
            corners.add(spiral.point((double) k / Math.max(1, segments)));
        }
        double radius = card.real(6);
        return card.real(7) == 0 || card.real(7) == radius
                ? WireCards.curved(card, spiral.curve(), radius, corners, Math.abs(spiral.turns))
                : WireCards.taperedPolygon(card, corners, radius, card.real(7));
    }

    /** How far the radius and the height have come at a fraction of the turns. */
    private double growth(double t) {
        double rate = Math.log(end / start);
        return logarithmic ? Math.expm1(rate * t) / Math.expm1(rate) : t;
    }

    private Vec3 point(double t) {
        Complex across = Complex.polar(start + (end - start) * growth(t), 360 * turns * t);
        return new Vec3(across.re(), across.im(), length * growth(t));
    }

    private Curve curve() {
        Vec3 second = Vec3.Y.times(Math.signum(turns));
        if (start == end && Math.abs(length) < 1e-9 * start && Math.abs(turns) <= 1) {
            return new Arc(Vec3.ZERO, start, Vec3.X.cross(second), Vec3.X, 360 * Math.abs(turns));
        }
        return new Helix(
                new Helix.Frame(Vec3.ZERO, Vec3.X, second, Vec3.Z.times(length < 0 ? -1 : 1)),
                Helix.Radii.of(start, end),
                Math.abs(length),
                Math.abs(turns),
                logarithmic);
    }
}
