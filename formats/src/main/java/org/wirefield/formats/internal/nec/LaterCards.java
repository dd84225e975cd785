package org.wirefield.formats.internal.nec;

import org.wirefield.formats.internal.reading.Dialect;

/** Restates the control cards that NEC-4 and NEC-5 number differently, so that the rest of the reader has one meaning for each. */
final class LaterCards {
    private LaterCards() {}

    static Card restated(Card card) {
        if (card.dialect() == Dialect.NEC5) {
            return ofNec5(card);
        }
        if (card.dialect() == Dialect.NEC4 && card.mnemonic() == Mnemonic.GN && card.whole(0) == 3) {
            // 4nec2 writes GN 3 for the MININEC ground whichever engine it drives.
            card.doubt("type 3 is read as 4nec2's MININEC ground, though in NEC-4.2 it is the Sommerfeld ground");
            return card.reading().stated() ? card.withType(2) : card;
        }
        return card;
    }

    private static Card ofNec5(Card card) {
        return switch (card.mnemonic()) {
            case EX -> card.whole(0) == 4 ? card.withType(6) : card;
            case GD -> soil(card, 3);
            case GN -> {
                int type = card.whole(0);
                if (type < -1 || type > 2) {
                    throw card.error(
                            "NEC-5 has no ground of type " + type + "; give -1 for none, 0 for soil or 1 for perfect");
                }
                yield type == 0 || type == 2 ? soil(card, 2) : card;
            }
            default -> card;
        };
    }

    /** NEC-5 has the soil's permeability where NEC-2 has a screen or a second medium. */
    private static Card soil(Card card, int type) {
        if (card.hasExtra(1) || (card.hasExtra(6) && card.real(6) != 1) || card.hasExtra(7)) {
            throw card.error("in NEC-5 fields 7 and 8 are the soil's permeability, and only 1 is supported;"
                    + " write 1 and 0 there, and model any radials as wires");
        }
        return card.as(Mnemonic.GN, type, 0, 0, 0, card.real(4), card.real(5));
    }
}
