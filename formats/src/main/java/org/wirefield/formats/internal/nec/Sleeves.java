package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;

/** Puts the insulation of LD 7 and IS cards on a structure, splitting the wires that it covers only in part. */
final class Sleeves {
    private Sleeves() {}

    static Structure applied(Structure bare, List<Card> cards) {
        if (cards.isEmpty()) {
            return bare;
        }
        Map<Integer, @Nullable Card[]> covers = new HashMap<>();
        LoadedSegments loaded = new LoadedSegments(bare, cards);
        for (Card card : cards) {
            for (Structure.SegmentRange span : loaded.of(card)) {
                @Nullable
                Card[] cover = covers.computeIfAbsent(
                        span.piece(), piece -> new Card[bare.pieces().get(piece).segments()]);
                for (int k = span.first(); k < span.end(); k++) {
                    if (cover[k] != null) {
                        card.warn(
                                Warning.Kind.INPUT_IGNORED,
                                "some of its segments are insulated already; this card's insulation replaces that");
                    }
                    cover[k] = card;
                }
            }
        }
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < bare.pieces().size(); i++) {
            @Nullable Card[] cover = covers.get(i);
            pieces.addAll(
                    cover == null
                            ? List.of(bare.pieces().get(i))
                            : covered(bare.pieces().get(i), cover));
        }
        return new Structure(pieces, bare.surfaces(), bare.sections(), bare.stored());
    }

    private static List<Piece> covered(Piece piece, @Nullable Card[] cover) {
        if (Arrays.stream(cover).distinct().count() == 1) {
            return List.of(insulated(piece, cover[0]));
        }
        List<Piece> parts = new ArrayList<>();
        for (int first = 0, end = 1; first < cover.length; first = end++) {
            // A curve is cut at every corner, since its parts are straight.
            while (piece.corners().isEmpty() && end < cover.length && Objects.equals(cover[end], cover[first])) {
                end++;
            }
            parts.add(insulated(piece.part(first, end), cover[first]));
        }
        return parts;
    }

    private static Piece insulated(Piece piece, @Nullable Card card) {
        if (card == null) {
            return piece;
        }
        boolean lossy = card.mnemonic() == Mnemonic.IS;
        double outer = card.real(lossy ? 6 : 5);
        double inner = Math.max(piece.wire().radius(0), piece.wire().radius(1));
        if (outer < inner) {
            card.warn(
                    Warning.Kind.INPUT_IGNORED,
                    "its radius of " + Decimal.significant(outer, 4)
                            + " m is less than that of some wires, which stay bare; give the insulation's outer radius, in metres");
            return piece;
        }
        if (outer > 20 * inner) {
            card.warn(
                    Warning.Kind.DOUBTFUL_VALUE,
                    "its radius of " + Decimal.significant(outer, 4)
                            + " m is over 20 times the wire's; it is in metres, whatever GS says");
        }
        try {
            return piece.withWire(
                    piece.wire().withInsulation(new Insulation(outer, card.real(4), lossy ? card.real(5) : 0)));
        } catch (ModelException e) {
            throw e.at(card.origin());
        }
    }
}
