package org.wirefield.formats.internal.nec;

import static org.wirefield.formats.internal.expression.Formula.apply;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Formula;
import org.wirefield.formats.internal.trace.Motion;
import org.wirefield.formats.internal.trace.Shape;
import org.wirefield.formats.internal.trace.Trace;
import org.wirefield.formats.internal.trace.Vector;
import org.wirefield.formats.internal.trace.Winding;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;

/** Follows the cards of a deck that has been read without fault, with formulas in place of numbers. */
final class DeckTracer {
    private static final List<Vector> AXES = List.of(Vector.X, Vector.Y, Vector.Z);
    private static final int MOST_FIELDS = 12;

    private static final int MOST_LINE_POINTS = 1000;

    private record Tagged(int tag, Formula segments, Shape shape) {
        Tagged moved(Motion motion, int tagStep) {
            return new Tagged(tag == 0 ? 0 : tag + tagStep, segments, shape.moved(motion));
        }
    }

    private final Trace trace;
    private final Reading reading;
    private final Map<String, Double> parameters;
    private final List<Tagged> wires = new ArrayList<>();
    private final List<Formula> fields = new ArrayList<>();

    DeckTracer(Trace trace, Map<String, Double> parameters, Reading reading) {
        this.reading = reading;
        this.trace = trace;
        this.parameters = parameters;
    }

    void read(DeckText.Written card, Symbols symbols) {
        fields.clear();
        for (int i = 0; i < MOST_FIELDS; i++) {
            fields.add(i < card.fields().size() ? formula(card.fields().get(i), symbols) : Formula.ZERO);
            trace.values().add(field(i));
            if (i < card.mnemonic().integers()) {
                trace.values().add(rounded(i));
            }
        }
        switch (card.mnemonic()) {
            case GW -> add(new Shape(List.of(point(2), point(5)), null, List.of(field(8))));
            case GC -> taper(evaluated(card, symbols));
            case CW -> catenary(evaluated(card, symbols));
            case GA -> arc();
            case GH -> {
                if (reading.dialect().hasNec4Layouts()) {
                    spiral(SpiralCard.of(evaluated(card, symbols)));
                } else {
                    helix();
                }
            }
            case GM -> move(evaluated(card, symbols));
            case GR -> copy(wires, whole(1) - 1, Motion.rotate(Vector.Z, Formula.of(360.0 / whole(1))), whole(0));
            case GX -> reflect();
            case GS -> scale();
            case NX -> finish();
            case FR -> lastOf(4, 5, 1);
            case RP -> IntStream.range(0, 2).forEach(i -> lastOf(4 + i, 6 + i, 1 + i));
            case NE, NH -> IntStream.range(0, 3).forEach(i -> lastOf(4 + i, 7 + i, 1 + i));
            case LE, LH -> fieldLine();
            case EX -> trace.values().addAll(List.of(apply("cos", field(6)), apply("sin", field(6))));
            case TL -> line();
            default -> {}
        }
    }

    void finish() {
        wires.forEach(wire -> trace.shapes().add(wire.shape));
        wires.clear();
    }

    private Card evaluated(DeckText.Written card, Symbols symbols) {
        return new Card(card, symbols, new ArrayList<>(), reading);
    }

    /** A field that is empty or a remark counts as 0. */
    private static Formula formula(String text, Symbols symbols) {
        try {
            return Expression.evaluate(text.replace("%", ""), symbols).asFormula();
        } catch (ModelException e) {
            return Formula.ZERO;
        }
    }

    private Formula field(int i) {
        return fields.get(i);
    }

    private Formula rounded(int i) {
        return apply("round", field(i));
    }

    private double number(int i) {
        return field(i).value(parameters);
    }

    private int whole(int i) {
        return (int) Math.round(number(i));
    }

    private Vector point(int i) {
        return new Vector(field(i), field(i + 1), field(i + 2));
    }

    private void add(Shape shape) {
        if (whole(1) > 0) {
            wires.add(new Tagged(whole(0), rounded(1), shape));
        }
    }

    private void taper(Card card) {
        if (wires.isEmpty()) {
            return;
        }
        Tagged wire = wires.remove(wires.size() - 1);
        List<Vector> ends = wire.shape.points();
        Taper taper = Taper.of(
                card, (int) wire.segments.value(parameters), wire.shape.length().value(parameters));
        int n = taper.segments();
        // No formula gives the ratio that follows from lengths of segments.
        boolean byLengths = reading.dialect().hasNec4Layouts() && whole(0) != 0;
        Formula ratio = byLengths ? Formula.of(taper.ratio()) : field(2);
        List<Vector> points = new ArrayList<>();
        List<Formula> radii = new ArrayList<>(List.of(field(3)));
        for (int k = 0; k <= n; k++) {
            Formula at = ratio.equals(Formula.ONE)
                    ? Formula.of((double) k / n)
                    : power(ratio, k).plus(-1).over(power(ratio, n).plus(-1));
            points.add(k == n ? ends.get(1) : ends.get(0).toward(ends.get(1), at));
            radii.add(k == n ? field(4) : field(3).times(power(field(4).over(field(3)), (k + 0.5) / (n - 1))));
        }
        wires.add(new Tagged(wire.tag, byLengths ? Formula.of(n) : wire.segments, new Shape(points, null, radii)));
    }

    private static Formula power(Formula base, double exponent) {
        return exponent == 0 ? Formula.ONE : apply("^", base, Formula.of(exponent));
    }

    private void arc() {
        Vector normal = Vector.Y.times(Formula.of(-1));
        Vector start = Vector.X.rotated(normal, field(3));
        wound(Winding.arc(Vector.ZERO, start, normal, field(2), field(4).minus(field(3))), field(5));
    }

    /** As {@link HelixCard} reads it, in both dialects where they differ. */
    private void helix() {
        Formula b1 = number(5) == 0 ? field(4) : field(5);
        Formula b2 = number(4) == number(6) && number(3) != 0 ? b1 : field(number(7) == 0 ? 6 : 7);
        List<Formula> radii = List.of(field(4), b1, field(6), b2);
        Formula height = field(3).times(Math.signum(number(3)));
        Formula turns = (number(3) == 0 ? rounded(1) : height).over(field(2));
        if (number(3) < 0) {
            wound(new Winding(Vector.ZERO, Vector.Y, Vector.X, Vector.Z, radii, height, turns), field(8));
        }
        Vector second = Vector.Y.times(Formula.of(number(3) < 0 ? -1 : 1));
        wound(new Winding(Vector.ZERO, Vector.X, second, Vector.Z, radii, height, turns), field(8));
    }

    /** No formula gives a catenary's shape, so only its first end moves it. */
    private void catenary(Card card) {
        List<Vector> points = new ArrayList<>();
        for (Vec3 corner : Catenary.corners(card)) {
            Vec3 offset = corner.minus(card.point(2));
            points.add(
                    point(2).plus(new Vector(Formula.of(offset.x()), Formula.of(offset.y()), Formula.of(offset.z()))));
        }
        add(new Shape(points, null, List.of(field(8))));
    }

    /** The ends of a logarithmic spiral are those of an Archimedean one, which stands for it. */
    private void spiral(SpiralCard card) {
        Formula end = field(number(5) == 0 ? 4 : 5);
        double up = card.length() < 0 ? -1 : 1;
        double hand = Math.signum(card.turns());
        wound(
                new Winding(
                        Vector.ZERO,
                        Vector.X,
                        Vector.Y.times(Formula.of(hand)),
                        Vector.Z.times(Formula.of(up)),
                        List.of(field(4), field(4), end, end),
                        field(3).times(up),
                        field(2).times(hand)),
                field(6));
    }

    private void fieldLine() {
        for (int k = 1; k < Math.min(whole(1), MOST_LINE_POINTS); k++) {
            trace.values()
                    .addAll(point(4).toward(point(7), Formula.of(k / (whole(1) - 1.0)))
                            .components());
        }
    }

    private void wound(Winding winding, Formula radius) {
        int n = Math.max(1, whole(1));
        List<Vector> corners = IntStream.rangeClosed(0, n)
                .mapToObj(k -> winding.point(Formula.of((double) k / n)))
                .toList();
        add(new Shape(corners, winding, List.of(radius)));
    }

    /** A range of absolute numbers after a GF card is not followed, so parameters in its wires become numbers. */
    private List<Tagged> chosenSegments(Card card) {
        int[] tags = wires.stream().mapToInt(Tagged::tag).toArray();
        int[] counts = wires.stream()
                .mapToInt(wire -> (int) wire.segments.value(parameters))
                .toArray();
        try {
            MovedSegments range = MovedSegments.of(card, tags, counts, 0);
            int from = cutAt(range.first());
            return wires.subList(from, cutAt(range.end()));
        } catch (ModelException e) {
            return new ArrayList<>();
        }
    }

    /** Both parts of a cut wire are taken as straight. */
    private int cutAt(int before) {
        int left = before;
        int i = 0;
        for (; left > 0 && left >= wires.get(i).segments.value(parameters); i++) {
            left -= (int) wires.get(i).segments.value(parameters);
        }
        if (left == 0) {
            return i;
        }
        Tagged wire = wires.get(i);
        List<Vector> ends = wire.shape.points();
        Vector cut = wire.shape.point(Formula.of(left).over(wire.segments), parameters);
        wires.set(
                i,
                new Tagged(wire.tag, Formula.of(left), new Shape(List.of(ends.get(0), cut), null, wire.shape.radii())));
        wires.add(
                i + 1,
                new Tagged(
                        wire.tag,
                        wire.segments.plus(-left),
                        new Shape(List.of(cut, ends.get(ends.size() - 1)), null, wire.shape.radii())));
        return i + 1;
    }

    private List<Tagged> chosen() {
        int first = (int) Math.floor(number(8) + 1e-6);
        int last = (int) Math.round((number(8) - first) * 1000);
        if (last < first) {
            first = whole(8);
            last = 0;
        }
        int from = 0;
        int to = wires.size();
        while (first != 0 && from < to && wires.get(from).tag != first) {
            from++;
        }
        while (last != 0 && to > from && wires.get(to - 1).tag != last) {
            to--;
        }
        return wires.subList(from, to);
    }

    private void move(Card card) {
        List<Tagged> block = reading.dialect().hasNec4Layouts() && GeometryCards.namesSegments(card)
                ? chosenSegments(card)
                : chosen();
        long angles = fields.subList(2, 5).stream()
                .filter(angle -> !angle.equals(Formula.ZERO))
                .count();
        if (whole(1) == 0) {
            block.replaceAll(wire -> wire.moved(motion(1), whole(0)));
        } else if (angles == 1 && point(5).equals(Vector.ZERO)) {
            // One turn by k times the angle is a far shorter formula than k turns.
            List<Tagged> original = List.copyOf(block);
            for (int k = 1; k <= whole(1); k++) {
                copy(original, 1, motion(k), k * whole(0));
            }
        } else {
            copy(block, whole(1), motion(1), whole(0));
        }
    }

    private Motion motion(int times) {
        Motion motion = Motion.NONE;
        for (int i = 0; i < AXES.size(); i++) {
            motion = motion.then(Motion.rotate(AXES.get(i), field(2 + i).times(times)));
        }
        return motion.then(Motion.move(point(5)));
    }

    private void copy(List<Tagged> block, int copies, Motion step, int tagStep) {
        List<Tagged> previous = new ArrayList<>(block);
        for (int copy = 0; copy < copies && !previous.isEmpty(); copy++) {
            previous.replaceAll(wire -> wire.moved(step, tagStep));
            wires.addAll(previous);
        }
    }

    private void reflect() {
        int tagStep = whole(0);
        for (int axis = 2, digits = whole(1); axis >= 0; axis--, digits /= 10) {
            if (digits % 10 != 0) {
                copy(wires, 1, Motion.mirror(AXES.get(axis)), tagStep);
                tagStep *= 2;
            }
        }
    }

    private void scale() {
        int first = whole(0);
        int last = whole(1);
        Motion scaling = Motion.scale(number(2) != 0 ? field(2) : Formula.of(first == 1 ? 0.3048 : 0.0254));
        boolean ranged = first > 0 && last >= first && reading.scalesRanges();
        wires.replaceAll(wire -> !ranged || (wire.tag >= first && wire.tag <= last) ? wire.moved(scaling, 0) : wire);
    }

    private void lastOf(int start, int step, int count) {
        trace.values()
                .add(field(start)
                        .plus(field(step)
                                .times(
                                        whole(count) == 0
                                                ? Formula.ZERO
                                                : rounded(count).plus(-1))));
    }

    /** Its length where the card gives none, and the impedances of its shunts. */
    private void line() {
        trace.values().add(middle(0).minus(middle(2)).length());
        for (int i = 6; i <= 8; i += 2) {
            Formula square = field(i).times(field(i)).plus(field(i + 1).times(field(i + 1)));
            trace.values().addAll(List.of(field(i).over(square), field(i + 1).over(square)));
        }
    }

    private Vector middle(int tagField) {
        Formula segment = rounded(tagField + 1);
        for (Tagged wire : wires) {
            if (whole(tagField) == 0 || wire.tag == whole(tagField)) {
                if (segment.value(parameters) <= wire.segments.value(parameters)) {
                    return wire.shape.point(segment.plus(-0.5).over(wire.segments), parameters);
                }
                segment = segment.minus(wire.segments);
            }
        }
        return Vector.ZERO;
    }
}
