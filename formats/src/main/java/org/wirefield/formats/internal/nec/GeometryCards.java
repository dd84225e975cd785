package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;

/** Builds a structure from its geometry cards. */
final class GeometryCards {
    static final int MOST_SEGMENTS = 2_000_000;

    /** Of wires moved, all cards together: it bounds the time that a deck takes to read. */
    private static final int MOST_MOVES = 20_000_000;

    private final List<Piece> pieces = new ArrayList<>();
    private final PatchCards patches = new PatchCards();
    private final List<NecPatch> fixedPatches = new ArrayList<>();
    private final List<Card> cards = new ArrayList<>();

    /** Those of a GF card. They come first, and no later card moves or copies them. */
    private final List<Piece> fixed = new ArrayList<>();

    private StoredStructure stored = StoredStructure.NONE;
    private int storedSegments;
    private final Dialect dialect;
    private final boolean literal;
    private long segments;
    private long moves;
    private @Nullable Card wire;
    private Symmetry symmetry = Symmetry.NONE;

    GeometryCards(Dialect dialect) {
        this(dialect, false);
    }

    /** @param literal whether to read the cards as NEC-2 does even where xnec2c's meaning is the likelier */
    GeometryCards(Dialect dialect, boolean literal) {
        this.dialect = dialect;
        this.literal = literal;
    }

    boolean isEmpty() {
        return pieces.isEmpty() && fixed.isEmpty() && wire == null && patches.isEmpty() && fixedPatches.isEmpty();
    }

    /** So far, with those of a GW card that may yet be tapered. */
    int segments() {
        return (int) segments + (wire == null ? 0 : wire.integer(1));
    }

    /** So far. */
    List<NecPatch> patches() {
        List<NecPatch> all = new ArrayList<>(fixedPatches);
        all.addAll(patches.patches());
        return all;
    }

    /** Whether a card that is not of the geometry ends it, in place of a missing GE card. */
    boolean isEndedBy(Card card) {
        boolean ends = !isEmpty() && card.mnemonic().kind() == Mnemonic.Kind.CONTROL && card.mnemonic() != Mnemonic.Z0;
        if (ends) {
            card.warn(
                    Warning.Kind.VALUE_ASSUMED, "no GE card ends the geometry before it, so GE 0 is assumed; add one");
        }
        return ends;
    }

    /** @param end the card that ended the geometry, if one has */
    static void refuseAfter(@Nullable Card end, Card card) {
        if (end != null) {
            throw card.error("it comes after the geometry has ended on line "
                    + end.origin().line() + "; move it up, or start another structure with NX");
        }
    }

    /** Returns the card that ended the geometry. */
    static Card requireComplete(Structure structure, @Nullable Card end) {
        if (structure.pieces().isEmpty() && structure.surfaces().isEmpty()) {
            throw new ModelException("the deck has no wires; add GW, GA or GH cards");
        }
        if (end == null) {
            throw new ModelException(
                    "the deck ends within its geometry, so nothing drives the antenna; add GE and EX cards");
        }
        return end;
    }

    void read(Card card, StructureFiles files) {
        if (card.mnemonic() == Mnemonic.GF) {
            recall(card, files);
        } else {
            read(card);
        }
    }

    /** Starts from the structure that a GF card names. */
    private void recall(Card card, StructureFiles files) {
        if (!cards.isEmpty() || !fixed.isEmpty()) {
            throw card.error("other geometry cards stand before it; make it the first");
        }
        stored = files.get(card);
        for (List<Card> part : stored.parts()) {
            GeometryCards earlier = new GeometryCards(part.get(0).dialect(), literal);
            earlier.storedSegments = storedSegments;
            for (Card one : part) {
                try {
                    earlier.read(one);
                } catch (ModelException e) {
                    throw e.at(one.origin());
                }
            }
            List<Piece> added = earlier.likelierReading();
            reserve(added, 1);
            fixed.addAll(added);
            fixedPatches.addAll(earlier.patches.patches());
            storedSegments = (int) segments;
        }
    }

    StoredStructure stored() {
        return stored;
    }

    /** The cards that make the whole structure, for a WG card to store. */
    List<List<Card>> parts(Card end) {
        List<Card> own = new ArrayList<>(cards);
        if (end.mnemonic() != Mnemonic.GE) {
            own.add(end.as(Mnemonic.GE, 0));
        }
        List<List<Card>> parts = new ArrayList<>(stored.parts());
        parts.add(own);
        return parts;
    }

    private void read(Card card) {
        cards.add(card);
        boolean tapers = card.mnemonic() == Mnemonic.GC;
        if (tapers && wire == null) {
            throw card.error("no GW card stands before it; put it right after a GW card of radius 0");
        }
        finishWire(tapers ? card : null);
        patches.read(card);
        switch (card.mnemonic()) {
            case SP, SM -> symmetry = Symmetry.NONE;
            case GW -> wire = card;
            case GA -> add(WireCards.arc(card));
            case GH -> add(HelixCard.pieces(card, dialect));
            case CW -> add(Catenary.pieces(card));
            case GM -> move(card);
            case GR -> rotate(card);
            case GX -> reflect(card);
            case GS -> scale(card);
            case GE -> symmetry = card.hasExtra(0) ? symmetry.overGround() : symmetry;
            default -> {}
        }
    }

    /** @param overGround whether a GN card puts a ground under it */
    Structure finish(boolean overGround) {
        finishWire(null);
        List<Piece> all = new ArrayList<>(fixed);
        all.addAll(likelierReading());
        patches.finish();
        List<NecPatch> allPatches = patches();
        return new Structure(
                Corners.polygonsWhereAttached(all, overGround),
                allPatches.isEmpty() ? List.of() : PatchBodies.of(allPatches, overGround),
                fixed.isEmpty() ? symmetry.sections() : 1,
                storedSegments);
    }

    /**
     * NEC-2 and xnec2c wind some helices differently. The reading in which more of their ends meet other wires is the
     * author's; the stamp decides only a tie, since xnec2c stamps every deck that it saves.
     */
    private List<Piece> likelierReading() {
        List<Card> doubtful = new ArrayList<>();
        for (Card card : cards) {
            if (card.mnemonic() == Mnemonic.GH && !card.reading().stated() && HelixCard.dependsOnDialect(card)) {
                doubtful.add(card);
            }
        }
        if (doubtful.isEmpty()) {
            return pieces;
        }
        GeometryCards other = new GeometryCards(dialect == Dialect.XNEC2C ? Dialect.NEC2 : Dialect.XNEC2C, literal);
        for (Card card : cards) {
            other.read(card);
        }
        other.finishWire(null);
        int lead = Corners.joints(other.pieces, doubtful) - Corners.joints(pieces, doubtful);
        for (Card card : doubtful) {
            if (lead > 0 && literal) {
                card.warn(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        HelixCard.reading(card, dialect)
                                + ", though xnec2c's way its ends would meet other wires; 'wirefield run' takes that way");
            } else if (lead > 0) {
                card.warn(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        HelixCard.reading(card, other.dialect) + ", since that way its ends meet other wires");
            } else if (lead == 0 && dialect == Dialect.NEC2) {
                card.warn(
                        Warning.Kind.AMBIGUOUS_INPUT,
                        HelixCard.reading(card, dialect)
                                + (literal ? "" : "; if the deck is xnec2c's, add the comment CM Written by xnec2c"));
            }
        }
        return lead > 0 && !literal ? other.pieces : pieces;
    }

    private void finishWire(@Nullable Card taper) {
        Card card = wire;
        if (card != null) {
            wire = null;
            try {
                add(WireCards.straight(card, taper));
            } catch (ModelException e) {
                throw e.at(card.origin());
            }
        }
    }

    private void add(List<Piece> added) {
        reserve(added, 1);
        pieces.addAll(added);
        symmetry = Symmetry.NONE;
    }

    private void reserve(List<Piece> block, int times) {
        long more = 0;
        for (Piece piece : block) {
            more += piece.segments();
        }
        Steps.limited(fixed.size() + pieces.size() + (double) times * block.size(), Steps.MOST_WIRES, "wires");
        segments = Steps.limited(segments + (double) times * more, MOST_SEGMENTS, "segments");
    }

    /** Each copy is made from the one before. */
    private void copy(List<Piece> block, int copies, Transform step, int tagStep) {
        reserve(block, copies);
        patches.copy(copies, step);
        List<Piece> previous = new ArrayList<>(block);
        for (int copy = 0; copy < copies && !previous.isEmpty(); copy++) {
            replace(previous, step, tagStep);
            pieces.addAll(previous);
        }
    }

    private void replace(List<Piece> block, Transform transform, int tagStep) {
        for (int i = 0; i < block.size(); i++) {
            Piece piece = block.get(i);
            moves = Steps.limited(moves + 1.0 + piece.corners().size(), MOST_MOVES, "moves of wires");
            block.set(i, piece.transformed(transform, tagStep));
        }
    }

    private void move(Card card) {
        if (card.integer(1) < 0) {
            throw card.error("it asks for " + card.integer(1) + " copies; give 0 to move, or more to copy");
        }
        Transform transform = Transform.rotate(Vec3.X, card.real(2))
                .then(Transform.rotate(Vec3.Y, card.real(3)))
                .then(Transform.rotate(Vec3.Z, card.real(4)))
                .then(Transform.move(card.point(5)));
        List<Piece> block =
                card.dialect().hasNec4Layouts() && namesSegments(card) ? chosenSegments(card) : chosen(card);
        if (card.integer(1) > 0 || block.size() < pieces.size()) {
            symmetry = Symmetry.NONE;
        } else if (card.real(2) != 0 || card.real(3) != 0) {
            symmetry = symmetry.tilt();
        }
        if (card.integer(1) == 0) {
            replace(block, transform, card.whole(0));
            patches.move(transform);
        } else {
            copy(block, card.integer(1), transform, card.whole(0));
        }
    }

    /** Whether a GM card has the fields that only NEC-4's has. */
    static boolean namesSegments(Card card) {
        return card.hasExtra(9) || card.hasExtra(10) || card.hasExtra(11);
    }

    /** NEC-4's range: from a tag's segment to another's. A wire that it takes only in part is cut there. */
    private List<Piece> chosenSegments(Card card) {
        int[] tags = new int[pieces.size()];
        int[] counts = new int[pieces.size()];
        for (int i = 0; i < tags.length; i++) {
            tags[i] = pieces.get(i).tag();
            counts[i] = pieces.get(i).segments();
        }
        moves = Steps.limited((double) moves + tags.length, MOST_MOVES, "moves of wires");
        MovedSegments range = MovedSegments.of(card, tags, counts, storedSegments);
        int from = cutAt(range.first());
        return pieces.subList(from, cutAt(range.end()));
    }

    /** Makes a piece start after this many segments, and returns its index. */
    private int cutAt(int before) {
        int left = before;
        int i = 0;
        for (; left > 0 && left >= pieces.get(i).segments(); i++) {
            left -= pieces.get(i).segments();
        }
        if (left == 0) {
            return i;
        }
        Piece piece = pieces.remove(i);
        boolean straight = piece.corners().isEmpty();
        pieces.addAll(i, straight ? List.of(piece.part(0, left), piece.part(left, piece.segments())) : piece.polygon());
        return i + (straight ? 1 : left);
    }

    /** From the first wire with the tag to the end, or with {@code 003.007} to the last wire with the second tag. */
    private List<Piece> chosen(Card card) {
        int first = (int) Math.floor(card.real(8) + 1e-6);
        int last = (int) Math.round((card.real(8) - first) * 1000);
        if (last < first) {
            first = card.whole(8);
            last = 0;
        }
        int from = 0;
        int to = pieces.size();
        while (first != 0 && from < to && pieces.get(from).tag() != first) {
            from++;
        }
        while (last != 0 && to > from && pieces.get(to - 1).tag() != last) {
            to--;
        }
        if (from == to && (first != 0 || last != 0)) {
            throw card.error("no wire above it has tag " + (from == pieces.size() ? first : last)
                    + "; give the tag of the first wire to move, or 0 for all");
        }
        return pieces.subList(from, to);
    }

    private void rotate(Card card) {
        int total = card.integer(1);
        if (total < 1) {
            throw card.error("the structure is to occur " + total + " times; give 1 or more");
        }
        copy(pieces, total - 1, Transform.rotate(Vec3.Z, 360.0 / total), card.whole(0));
        symmetry = new Symmetry(total, false, false);
    }

    /** Along z, then y, then x, doubling the step of the tags each time. */
    private void reflect(Card card) {
        int digits = card.whole(1);
        if (digits < 0 || digits > 999) {
            throw card.error("the planes are given as " + digits + "; write three digits for x, y and z, as in 110");
        }
        int tagStep = card.whole(0);
        boolean acrossZ = digits % 10 != 0;
        int sections = 1;
        for (Vec3 axis : List.of(Vec3.Z, Vec3.Y, Vec3.X)) {
            if (digits % 10 != 0) {
                copy(pieces, 1, Transform.mirror(axis), tagStep);
                tagStep *= 2;
                sections *= 2;
            }
            digits /= 10;
        }
        symmetry = new Symmetry(sections, acrossZ, false);
    }

    /** xnec2c scales a range of tags, given in the integer fields; with no factor, 1 there means feet and 2 inches. */
    private void scale(Card card) {
        int first = card.integer(0);
        int last = card.integer(1);
        boolean named = card.real(2) == 0 && last == 0 && (first == 1 || first == 2);
        Transform scaling = Transform.scale(named ? (first == 1 ? 0.3048 : 0.0254) : card.real(2));
        boolean ranged = first > 0 && last >= first && card.reading().scalesRanges();
        if (ranged && literal && !card.reading().stated()) {
            card.warn(
                    Warning.Kind.AMBIGUOUS_INPUT,
                    "all wires are scaled, as in NEC-2; xnec2c and 'wirefield run' scale only tags " + first + " to "
                            + last);
            ranged = false;
        } else if (ranged) {
            card.warn(
                    Warning.Kind.DIFFERS_FROM_NEC,
                    "only tags " + first + " to " + last
                            + " are scaled, as in xnec2c; write GS 0 0 to scale all, as NEC-2 does");
            symmetry = Symmetry.NONE;
        }
        patches.move(ranged ? Transform.IDENTITY : scaling);
        for (int i = 0; i < pieces.size(); i++) {
            if (!ranged || (pieces.get(i).tag() >= first && pieces.get(i).tag() <= last)) {
                replace(pieces.subList(i, i + 1), scaling, 0);
            }
        }
    }
}
