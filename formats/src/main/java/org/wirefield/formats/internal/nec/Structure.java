package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Gap;

/** The finished geometry of a deck: named wires, and the places on them that tags and segment numbers address. */
final class Structure {
    /** Segments of one piece, from {@code first} up to but not including {@code end}, counted from 0. */
    record SegmentRange(int piece, int first, int end) {}

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Surface> surfaces;
    private final int sections;
    private final int stored;

    /** The number of segments before each piece, and lastly of all. */
    private final int[] before;

    private final Map<Integer, List<Integer>> byTag = new HashMap<>();
    private final List<Integer> everyPiece = new ArrayList<>();
    private final Map<Integer, double[]> breaks = new HashMap<>();

    /** A wire is named {@code w7} after its tag, or {@code w7.1}, {@code w7.2} where several share it. */
    Structure(List<Piece> unnamed, List<Surface> surfaces, int sections, int stored) {
        this.surfaces = surfaces;
        this.stored = stored;
        this.sections = sections;
        before = new int[unnamed.size() + 1];
        Map<Integer, Integer> counts = new HashMap<>();
        for (Piece piece : unnamed) {
            counts.put(piece.tag(), counts.getOrDefault(piece.tag(), 0) + 1);
        }
        for (Piece piece : unnamed) {
            List<Integer> alike = byTag.getOrDefault(piece.tag(), new ArrayList<>(1));
            byTag.put(piece.tag(), alike);
            alike.add(pieces.size());
            everyPiece.add(pieces.size());
            before[pieces.size() + 1] = before[pieces.size()] + piece.segments();
            String name = "w" + piece.tag() + (counts.getOrDefault(piece.tag(), 0) > 1 ? "." + alike.size() : "");
            Joints joints = new Joints(
                    piece.corners().isEmpty() ? piece.segments() : 1,
                    Piece.REACH * piece.wire().length() / piece.segments());
            pieces.add(piece.withWire(piece.wire().withName(name).withJoints(joints)));
        }
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** Those of its patches. */
    List<Surface> surfaces() {
        return surfaces;
    }

    /** How many alike sections GX or GR left it in. */
    int sections() {
        return sections;
    }

    /** How many of its first segments a GF card brought. */
    int stored() {
        return stored;
    }

    int segments() {
        return before[pieces.size()];
    }

    int segmentsBefore(int piece) {
        return before[piece];
    }

    /** Segments by their numbers in the whole structure, counted from 0. */
    List<SegmentRange> spans(BitSet segments) {
        List<SegmentRange> spans = new ArrayList<>();
        for (int from = segments.nextSetBit(0), end = 0, to; from >= 0; from = segments.nextSetBit(to)) {
            int found = Arrays.binarySearch(before, from);
            int piece = found >= 0 ? found : -found - 2;
            end = end > from ? end : segments.nextClearBit(from);
            to = Math.min(end, before[piece + 1]);
            spans.add(new SegmentRange(piece, from - before[piece], to - before[piece]));
        }
        return spans;
    }

    /** The segments that a tag in {@code field} and the first and last segment after it name, as on an LD card. */
    List<SegmentRange> range(Card card, int field) {
        if (namesEnd(card)) {
            return List.of(segment(card, field));
        }
        List<Integer> tagged = tagged(card, field);
        int total = segmentsOf(tagged);
        int first = number(card, field + 1, tagged);
        int last = number(card, field + 2, tagged);
        boolean all = first == 0;
        if (all) {
            first = 1;
            last = total;
        }
        last = last == 0 ? first : last;
        requireSegment(card, field, first, total);
        if (last < first) {
            throw card.error("its segments run from " + first + " back to " + last + "; give the lower one first");
        }
        if (last > total) {
            card.warn(
                    Warning.Kind.DOUBTFUL_VALUE,
                    "it names segments up to " + last + " and there are " + total + "; those that exist are taken");
        }
        List<SegmentRange> spans = new ArrayList<>();
        int passed = 0;
        for (int piece : tagged) {
            int count = pieces.get(piece).segments();
            if (first <= passed + count && last > passed && !(all && before[piece] < stored)) {
                spans.add(new SegmentRange(piece, Math.max(0, first - 1 - passed), Math.min(count, last - passed)));
            }
            passed += count;
        }
        if (spans.isEmpty()) {
            card.warn(
                    Warning.Kind.INPUT_IGNORED,
                    "without segments it leaves out the wires of the GF card, as in NEC, and so loads nothing; name the segments");
        }
        return spans;
    }

    /** NEC-5 puts sources, lumped loads and networks at the ends of segments. */
    static boolean namesEnd(Card card) {
        if (card.dialect() != Dialect.NEC5 || card.mnemonic() == Mnemonic.IS) {
            return false;
        }
        return card.mnemonic() != Mnemonic.LD || (LoadCards.isLumped(card.whole(0)) && card.whole(0) != 7);
    }

    /** Whether the card names its segment's start: by a 1 after the segment on EX and LD, or else by a minus sign. */
    static boolean namesStart(Card card, int field) {
        int end = card.mnemonic() == Mnemonic.EX || card.mnemonic() == Mnemonic.LD ? card.whole(3) : 0;
        if (end < 0 || end > 2) {
            throw card.error("in NEC-5 field 4 names an end of the segment; give 1 or 2, not " + end);
        }
        return end == 0 ? card.whole(field + 1) < 0 : end == 1;
    }

    /** A segment's start is named as the end of the one before it on the same wire, so that both give equal gaps. */
    private Gap gapAtEnd(Card card, int field, SegmentRange span) {
        int piece = span.piece;
        int corner = namesStart(card, field) ? span.first : span.end;
        if (corner == 0 && piece > 0 && continues(pieces.get(piece - 1), pieces.get(piece))) {
            corner = pieces.get(--piece).segments();
        }
        Gap beside = gap(piece, Math.max(0, corner - 1));
        return new Gap(beside.wire(), breakAt(piece, corner), beside.width());
    }

    private static boolean continues(Piece before, Piece after) {
        return before.wire().origin().line() == after.wire().origin().line()
                && before.corner(before.segments()).distance(after.corner(0))
                        <= 1e-9 * after.wire().length();
    }

    /** The gap that a tag in {@code field} and the segment after it name. A percentage centres it on that place. */
    Gap gap(Card card, int field) {
        SegmentRange span = segment(card, field);
        Gap gap = gap(span.piece, span.first);
        if (!card.isPercentage(field + 1)) {
            return namesEnd(card) ? gapAtEnd(card, field, span) : gap;
        }
        List<Integer> tagged = tagged(card, field);
        double length = pieces.get(span.piece).wire().length();
        double at =
                (card.fraction(field + 1) * lengthOf(tagged) - lengthOf(tagged.subList(0, tagged.indexOf(span.piece))))
                        / length;
        double half = gap.width() / length / 2;
        at = Math.max(
                span.piece == tagged.get(0) ? half : 0,
                Math.min(span.piece == tagged.get(tagged.size() - 1) ? 1 - half : 1, at));
        return Math.abs(at - gap.at()) < 1e-9 ? gap : new Gap(gap.wire(), at, gap.width());
    }

    /** The gap that a card names, or its image on the corresponding segment of another section. */
    Gap image(Card card, int field, int piece, int segment) {
        SegmentRange span = segment(card, field);
        Gap named = gap(card, field);
        if (span.piece == piece && span.first == segment) {
            return named;
        }
        if (namesEnd(card) && !card.isPercentage(field + 1)) {
            return gapAtEnd(card, field, new SegmentRange(piece, segment, segment + 1));
        }
        double offset = (named.at() - gap(span.piece, span.first).at())
                * pieces.get(span.piece).wire().length();
        Gap middle = gap(piece, segment);
        double at = middle.at() + offset / pieces.get(piece).wire().length();
        return new Gap(middle.wire(), Math.max(0, Math.min(1, at)), middle.width());
    }

    /** The place in the whole structure, from 0, of the segment that a tag in {@code field} and the number after it name. */
    int index(Card card, int field) {
        SegmentRange span = segment(card, field);
        return before[span.piece] + span.first;
    }

    /** A gap of that segment's length about its start. */
    Gap gapAtStart(Card card, int field) {
        SegmentRange span = segment(card, field);
        Gap gap = gap(span.piece, span.first);
        return new Gap(gap.wire(), breakAt(span.piece, span.first), gap.width());
    }

    /** The middle of the straight segment, from which NEC measures a line of no stated length. */
    Vec3 middle(Card card, int field) {
        SegmentRange span = segment(card, field);
        Piece piece = pieces.get(span.piece);
        if (namesEnd(card) && !card.isPercentage(field + 1)) {
            return piece.corner(namesStart(card, field) ? span.first : span.end);
        }
        return card.isPercentage(field + 1)
                ? piece.wire().curve().point(gap(card, field).at())
                : piece.corner(span.first).plus(piece.corner(span.end)).times(0.5);
    }

    Gap gap(int piece, int segment) {
        Wire wire = pieces.get(piece).wire();
        int count = pieces.get(piece).segments();
        if (!(wire.curve() instanceof Helix)) {
            return new Gap(wire.name(), (segment + 0.5) / count, wire.length() / count);
        }
        double from = breakAt(piece, segment);
        double to = breakAt(piece, segment + 1);
        return new Gap(wire.name(), (from + to) / 2, (to - from) * wire.length());
    }

    /** Where a segment starts, as a fraction of its piece. */
    double breakAt(int piece, int segment) {
        Piece whole = pieces.get(piece);
        return whole.wire().curve() instanceof Helix
                ? breaks.computeIfAbsent(piece, key -> whole.breaks())[segment]
                : (double) segment / whole.segments();
    }

    private SegmentRange segment(Card card, int field) {
        List<Integer> tagged = tagged(card, field);
        int number = number(card, field + 1, tagged);
        number = namesEnd(card) ? Math.abs(number) : number;
        requireSegment(card, field, number, segmentsOf(tagged));
        int i = 0;
        for (; number > pieces.get(tagged.get(i)).segments(); i++) {
            number -= pieces.get(tagged.get(i)).segments();
        }
        return new SegmentRange(tagged.get(i), number - 1, number);
    }

    private static void requireSegment(Card card, int field, int number, int total) {
        if (number < 0) {
            throw card.error(
                    "segment " + number
                            + " is negative, which is NEC-5's way to name a segment's end; give a positive one, or --dialect nec5 if the deck is NEC-5's");
        }
        if (number == 0 || number > total) {
            int tag = card.whole(field);
            throw card.error("there is no segment " + number + (tag == 0 ? " in the structure" : " on tag " + tag)
                    + "; give one from 1 to " + total);
        }
    }

    /** Tag 0 stands for the whole structure. */
    private List<Integer> tagged(Card card, int field) {
        int tag = card.whole(field);
        List<Integer> tagged = tag == 0 ? everyPiece : byTag.get(tag);
        if (tagged == null) {
            String tags = new TreeSet<>(byTag.keySet())
                    .stream().limit(12).map(String::valueOf).collect(Collectors.joining(", "));
            throw card.error("no wire has tag " + tag + "; use one of " + tags + (byTag.size() > 12 ? ", ..." : ""));
        }
        return tagged;
    }

    /** A segment's number among the tagged ones, from 1; for a percentage, that of the segment there. */
    private int number(Card card, int field, List<Integer> tagged) {
        if (!card.isPercentage(field)) {
            return card.whole(field);
        }
        double left = card.fraction(field) * lengthOf(tagged);
        int number = 0;
        for (int piece : tagged) {
            double length = pieces.get(piece).wire().length();
            for (int k = 1; k <= pieces.get(piece).segments(); k++) {
                number++;
                if (left <= breakAt(piece, k) * length) {
                    return number;
                }
            }
            left -= length;
        }
        return number;
    }

    private int segmentsOf(List<Integer> tagged) {
        int total = 0;
        for (int piece : tagged) {
            total += pieces.get(piece).segments();
        }
        return total;
    }

    private double lengthOf(List<Integer> tagged) {
        double total = 0;
        for (int piece : tagged) {
            total += pieces.get(piece).wire().length();
        }
        return total;
    }
}
