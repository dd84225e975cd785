package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Complex;

/**
 * A GH card: the points first·a·cos w + second·b·sin w + z, where a, b, w and z change evenly along the wire.
 *
 * <p>For a negative length NEC-2's HELIX exchanges x and y, so the wire starts on +y. xnec2c, and newer nec2++, turn
 * the other way from +x instead. A length of 0 divides by zero in NEC-2, and is a flat spiral in those two.
 */
final class HelixCard {
    /** Fewer cannot go round the axis. */
    private static final int FEWEST_PER_TURN = 3;

    private final Card card;
    private final int segments;
    private final double height;
    private final double turns;
    private final Vec3 first;
    private final Vec3 second;
    private final double a1;
    private final double a2;
    private final double b1;
    private final double b2;

    private HelixCard(Card card, Dialect dialect) {
        this.card = card;
        segments = WireCards.segments(card);
        height = Math.abs(card.real(3));
        a1 = card.real(4);
        a2 = card.real(6);
        boolean nec2 = dialect != Dialect.XNEC2C && height > 0;
        b1 = card.real(5) == 0 && (a1 == a2 || !nec2) ? a1 : card.real(5);
        b2 = a1 == a2 && height > 0 ? b1 : card.real(7) == 0 ? a2 : card.real(7);
        turns = height > 0 ? height / Math.abs(card.real(2)) : flatTurns();
        boolean left = card.real(3) < 0;
        first = left && nec2 ? Vec3.Y : Vec3.X;
        second = (left && nec2 ? Vec3.X : Vec3.Y).times(Math.signum(card.real(2)) * (left && !nec2 ? -1 : 1));
    }

    static List<Piece> pieces(Card card, Dialect dialect) {
        if (dialect.hasNec4Layouts()) {
            return SpiralCard.pieces(card);
        }
        if (card.real(8) == 0 && card.size() >= 8) {
            throw card.error(
                    "the deck is read as NEC-2's, and field 9 gives the wire no radius; give one, or --dialect nec4");
        }
        if (SpiralCard.fitsBoth(card)) {
            card.doubt("it is read in NEC-2's layout, though in NEC-4's it is an Archimedean spiral");
        }
        if (card.real(2) == 0) {
            throw card.error(
                    "the helix has no spacing; give it in field 3, or for a flat spiral the segments in a turn");
        }
        return new HelixCard(card, dialect).pieces();
    }

    /** Whether NEC-2 and xnec2c make different wires of it. */
    static boolean dependsOnDialect(Card card) {
        boolean opens = card.real(5) == 0 && card.real(4) != 0 && card.real(4) != card.real(6);
        return !card.dialect().hasNec4Layouts() && (card.real(3) < 0 || (card.real(3) > 0 && opens));
    }

    /** What a dialect makes of such a card, for a warning. */
    static String reading(Card card, Dialect dialect) {
        if (card.real(3) < 0) {
            return dialect == Dialect.XNEC2C
                    ? "the left-handed helix starts on +x as in xnec2c, not on +y as in NEC-2"
                    : "the left-handed helix starts on +y as in NEC-2, not on +x as in xnec2c";
        }
        return dialect == Dialect.XNEC2C
                ? "its first y radius of 0 is taken to be the x radius as in xnec2c, not 0 as in NEC-2"
                : "its y radius grows from 0 as in NEC-2, not from the x radius as in xnec2c";
    }

    private double flatTurns() {
        double perTurn = Math.abs(card.real(2));
        if (perTurn >= FEWEST_PER_TURN) {
            return segments / perTurn;
        }
        if (a1 == a2) {
            throw card.error("the helix has neither length nor growth; give a length, or two different radii");
        }
        card.warn(
                Warning.Kind.AMBIGUOUS_INPUT,
                "xnec2c and nec2++ read field 3 of a flat spiral as the segments in a turn, but "
                        + Decimal.significant(perTurn, 6)
                        + " cannot make one, so it is taken as the spacing of the turns; give the segments in a turn");
        return Math.abs(a2 - a1) / perTurn;
    }

    private List<Piece> pieces() {
        List<Vec3> corners = new ArrayList<>();
        for (int k = 0; k <= segments; k++) {
            double t = (double) k / Math.max(1, segments);
            Complex turn = Complex.polar(1, 360 * turns * t);
            corners.add(first.times((a1 + (a2 - a1) * t) * turn.re())
                    .plus(second.times((b1 + (b2 - b1) * t) * turn.im()))
                    .plus(Vec3.Z.times(height * t)));
        }
        // A radius that passes through 0, or stays there, makes no helix: NEC's own segments stand for it.
        if (segments == 0 || a1 * a2 < 0 || b1 * b2 < 0 || a1 + a2 == 0 || b1 + b2 == 0) {
            return WireCards.polygon(card, card.real(8), corners);
        }
        return WireCards.curved(card, curve(), card.real(8), corners, turns);
    }

    /** A negative radius is a positive one along the opposite direction. */
    private Curve curve() {
        Vec3 u = first.times(Math.signum(a1 + a2));
        Vec3 v = second.times(Math.signum(b1 + b2));
        double a = Math.abs(a1);
        if (a1 == a2 && b1 == b2 && a == Math.abs(b1) && height < 1e-9 * a && turns < 1 + 1e-9) {
            return new Arc(Vec3.ZERO, a, u.cross(v), u, Math.min(360, 360 * turns));
        }
        return new Helix(
                new Helix.Frame(Vec3.ZERO, u, v, Vec3.Z),
                new Helix.Radii(a, Math.abs(b1), Math.abs(a2), Math.abs(b2)),
                height,
                turns,
                false);
    }
}
