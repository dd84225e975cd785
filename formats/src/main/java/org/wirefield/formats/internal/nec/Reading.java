package org.wirefield.formats.internal.nec;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;

/**
 * The dialect that a deck is read in.
 *
 * @param stated whether the user or the deck's writer has named it, so that no card is in doubt
 */
record Reading(Dialect dialect, boolean stated) {
    /**
     * For a deck that names no dialect: NEC-4's if a card can only be that. Symbols have the deck's own values, so no
     * setting changes the dialect.
     *
     * @param usual the dialect otherwise
     */
    static Reading inferred(List<DeckText.Written> cards, Dialect usual) {
        Reading plain = new Reading(usual, false);
        boolean anySign = false;
        for (DeckText.Written card : cards) {
            anySign |= mayBeSign(card);
        }
        return anySign && showsNec4(cards, plain) ? new Reading(Dialect.NEC4, false) : plain;
    }

    /** Whether tags on a GS card choose the wires that it scales, which only xnec2c does. */
    boolean scalesRanges() {
        return dialect == Dialect.XNEC2C || (dialect == Dialect.NEC2 && !stated);
    }

    private static boolean mayBeSign(DeckText.Written card) {
        return switch (card.mnemonic()) {
            case CW, JN, LE, LH, UM, VC, GC, GH -> true;
            case GM, GE -> card.fields().size() > card.mnemonic().fields();
            default -> false;
        };
    }

    private static boolean showsNec4(List<DeckText.Written> cards, Reading plain) {
        Symbols symbols = new Symbols();
        Set<Warning> unused = new HashSet<>();
        boolean checksGeometry = false;
        boolean nec2Helix = false;
        try {
            for (DeckText.Written written : cards) {
                for (DeckText.Definition symbol : written.definitions()) {
                    symbols.define(
                            Symbols.key(symbol.name()), symbols.evaluate(symbol.value(), written.origin(), unused));
                }
                if (mayBeSign(written)) {
                    Card card = new Card(written, symbols, unused, plain);
                    if (isOnlyNec4s(card)) {
                        return true;
                    }
                    checksGeometry |= card.mnemonic() == Mnemonic.GE && card.hasExtra(1);
                    nec2Helix |= card.mnemonic() == Mnemonic.GH && !SpiralCard.fitsBoth(card);
                }
            }
        } catch (ModelException e) {
            // Reading the deck reports the fault at its line.
            return false;
        }
        // NEC-2 passes over a second field of GE, so that alone yields to any other evidence.
        return checksGeometry && !nec2Helix && plain.dialect == Dialect.NEC2;
    }

    private static boolean isOnlyNec4s(Card card) {
        return switch (card.mnemonic()) {
            case GE -> false;
            case GM -> GeometryCards.namesSegments(card);
            case GC -> card.integer(0) != 0;
            case GH -> SpiralCard.isLikely(card);
            default -> true;
        };
    }
}
