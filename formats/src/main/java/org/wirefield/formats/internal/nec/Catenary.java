package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;

/**
 * The hanging wire of a CW card. With u the level distance from the first end as a fraction of the span, it rises by
 * span·sinh(bu)·sinh(b(u − 1) + m)/b. The bend b is half the span times the curvature at the vertex, negative for an
 * arch, and m = asinh(slope·b/sinh b) brings it to the second end. Unlike a difference of two cosh, this loses no
 * digits on a taut wire.
 */
final class Catenary {
    /** The wire is then 10¹¹ spans long. */
    private static final double MOST_BEND = 30;

    private final Vec3 from;
    private final Vec3 to;
    private final double span;
    private final double slope;

    private Catenary(Vec3 from, Vec3 to) {
        this.from = from;
        this.to = to;
        span = Math.hypot(to.x() - from.x(), to.y() - from.y());
        slope = (to.z() - from.z()) / span;
    }

    static List<Piece> pieces(Card card) {
        return WireCards.polygon(card, card.real(8), corners(card));
    }

    /** As in NEC-4, a sagging wire has segments of equal arcs, and an arch has equal level steps. */
    static List<Vec3> corners(Card card) {
        Catenary wire = new Catenary(card.point(2), card.point(5));
        if (!(wire.span > 0)) {
            throw card.error("its ends are one above the other, so it cannot hang; use a GW card");
        }
        double bend = wire.bend(card);
        double length = wire.arc(bend, 1);
        int segments = Steps.limited(WireCards.segments(card), Steps.MOST_WIRES, "wires");
        List<Vec3> corners = new ArrayList<>(List.of(wire.from));
        for (int k = 1; k <= segments; k++) {
            double part = (double) k / segments;
            corners.add(k == segments ? wire.to : wire.point(bend, bend > 0 ? wire.place(bend, part * length) : part));
        }
        return corners;
    }

    private double bend(Card card) {
        int kind = card.whole(9);
        if (kind < 1 || kind > 3) {
            throw card.error("there is no catenary of kind " + kind
                    + "; give 1 for a height or 2 for a sag at a distance from the first end, or 3 for the length");
        }
        double value = card.real(10) / span;
        if (kind == 3) {
            if (value < Math.hypot(1, slope) * (1 - 1e-9)) {
                card.warn(
                        Warning.Kind.DOUBTFUL_VALUE,
                        "its length does not reach from end to end, so the wire is straight, as in NEC-4; give a longer one");
            }
            return value <= Math.hypot(1, slope) ? 0 : root(card, b -> arc(b, 1) - value, MOST_BEND);
        }
        if (!(value > 0 && value < 1)) {
            throw card.error("its point is not between the ends; give a level distance between 0 and "
                    + Decimal.significant(span, 6) + " in field 11");
        }
        double sag = kind == 2 ? card.real(11) / span : slope * value - (card.real(11) - from.z()) / span;
        return Math.abs(sag) < 1e-12
                ? 0
                : root(
                        card,
                        b -> Math.abs(slope * value - rise(b, value)) - Math.abs(sag),
                        Math.copySign(MOST_BEND, sag));
    }

    private static double root(Card card, DoubleUnaryOperator excess, double limit) {
        if (!(excess.applyAsDouble(limit) > 0)) {
            throw card.error("no catenary hangs so deep; check fields 11 and 12");
        }
        return Bisection.root(excess, 0, limit);
    }

    private double middle(double bend) {
        return asinh(slope * bend / Math.sinh(bend));
    }

    /** In spans, as is the arc. */
    private double rise(double bend, double u) {
        return bend == 0 ? slope * u : Math.sinh(bend * u) * Math.sinh(bend * (u - 1) + middle(bend)) / bend;
    }

    private double arc(double bend, double u) {
        return bend == 0
                ? Math.hypot(1, slope) * u
                : Math.sinh(bend * u) * Math.cosh(bend * (u - 1) + middle(bend)) / bend;
    }

    private double place(double bend, double arc) {
        return Bisection.root(u -> arc(bend, u) - arc, 0, 1);
    }

    private Vec3 point(double bend, double u) {
        Vec3 onChord = from.plus(to.minus(from).times(u));
        return new Vec3(onChord.x(), onChord.y(), from.z() + span * rise(bend, u));
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log1p(Math.abs(x) + x * x / (1 + Math.hypot(1, x))), x);
    }
}
