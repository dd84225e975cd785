package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;

/** The GN card in force, the GN or GD card that gives the second medium, and the UM card; each may be absent. */
record GroundCards(
        @Nullable Card ground,
        @Nullable Card second,
        @Nullable Card upper) {
    static final GroundCards NONE = new GroundCards(null, null, null);

    /** Of the upper medium: a loss tangent that moves even an antenna with a Q of 1,000 by only 0.1%. */
    private static final double NEGLIGIBLE_LOSS = 1e-6;

    /** What a pattern asks of the second medium. */
    enum Cliff {
        NONE,
        STRAIGHT,
        CIRCULAR;

        /** For the first field of an RP card. */
        static Cliff ofMode(int mode) {
            return mode == 2 || mode == 5 ? STRAIGHT : mode == 3 || mode == 6 ? CIRCULAR : NONE;
        }
    }

    boolean isPresent() {
        return ground != null && ground.whole(0) != -1;
    }

    boolean hasSoil() {
        return ground != null && isPresent() && ground.whole(0) != 1;
    }

    boolean hasScreen() {
        return ground != null && hasSoil() && ground.hasExtra(1) && ground.hasExtra(6);
    }

    boolean hasSecondMedium() {
        return isPresent() && second != null && holdsMedium(second);
    }

    /** A conductivity of 0 is a medium too; only two blank fields are none. */
    private static boolean holdsMedium(Card card) {
        return card.hasExtra(mediumField(card)) || card.hasExtra(mediumField(card) + 1);
    }

    /** The second medium's permittivity, conductivity, distance and drop, as written; zeros without one. */
    double[] secondMedium() {
        double[] fields = new double[4];
        for (int i = 0; i < fields.length && second != null; i++) {
            fields[i] = second.image().real(mediumField(second) + i);
        }
        return fields;
    }

    private static int mediumField(Card card) {
        return card.mnemonic() == Mnemonic.GD ? 4 : 6;
    }

    /**
     * A GN card with a second medium of its own overrides an earlier one. With radials it has no fields for one, and
     * leaves the earlier in force, as in NEC-2.
     */
    GroundCards with(Card card) {
        if (card.mnemonic() == Mnemonic.GD) {
            return new GroundCards(ground, card, upper);
        }
        if (card.mnemonic() == Mnemonic.UM) {
            return new GroundCards(ground, second, card);
        }
        int type = card.whole(0);
        if (type < -1 || type > 3) {
            throw card.error(
                    "there is no ground of type " + type
                            + "; give -1 for none, 0 for reflection coefficients, 1 for perfect, 2 for Sommerfeld or 3 for MININEC");
        }
        // The soil follows the number of radials, so a word there is no remark.
        if (type != -1 && type != 1 && card.integer(1) < 0) {
            throw card.error("it asks for " + card.integer(1) + " radials; give 0 or more");
        }
        if (type == -1 || card.hasExtra(1)) {
            return new GroundCards(card, second, upper);
        }
        boolean fromGd = second != null && second.mnemonic() == Mnemonic.GD;
        return new GroundCards(card, holdsMedium(card) ? card : fromGd ? second : null, upper);
    }

    /** The cards that give the same again. */
    List<Card> cards() {
        List<Card> cards = new ArrayList<>();
        if (second != null && !second.equals(ground)) {
            cards.add(second);
        }
        if (ground != null) {
            cards.add(ground);
        }
        if (upper != null) {
            cards.add(upper);
        }
        return cards;
    }

    /** NEC-4 chooses the cliff on the GD card, not by the pattern's mode. EZNEC's MININEC ground is one at the origin. */
    Cliff cliffOfNec4() {
        if (second == null
                || second.mnemonic() != Mnemonic.GD
                || second.dialect() != Dialect.NEC4
                || !hasSecondMedium()) {
            return Cliff.NONE;
        }
        int kind = second.whole(0);
        if (kind == 1 || kind == 2) {
            second.doubt(
                    "its first field puts the cliff into every pattern, as in NEC-4, where NEC-2 goes by the pattern's mode");
            return kind == 1 ? Cliff.STRAIGHT : Cliff.CIRCULAR;
        }
        return second.reading().stated() && !hasSoil() && !second.hasExtra(6) && !second.hasExtra(7)
                ? Cliff.CIRCULAR
                : Cliff.NONE;
    }

    private static void requireAir(Card card, double frequency) {
        double sigma = card.real(5);
        double loss = sigma < 0 ? -sigma : sigma / (2 * Math.PI * frequency * FreeSpace.PERMITTIVITY);
        if ((card.real(4) != 1 && card.real(4) != 0) || loss > NEGLIGIBLE_LOSS) {
            throw card.error("an upper medium other than air is not supported; remove the card,"
                    + " or for an antenna within one medium bury it deep in a Sommerfeld ground");
        }
    }

    Ground build(boolean connected, Cliff cliff, double frequency) {
        if (upper != null) {
            requireAir(upper, frequency);
        }
        if (ground == null || !isPresent()) {
            return Ground.NONE;
        }
        try {
            Ground built = switch (ground.whole(0)) {
                case 0 -> Ground.reflection(soil(ground, 4, frequency));
                case 1 -> Ground.PERFECT;
                case 2 -> Ground.sommerfeld(soil(ground, 4, frequency));
                default -> Ground.mininec(soil(ground, 4, frequency));
            };
            if (hasScreen()) {
                built = built.withScreen(new Ground.RadialScreen(ground.whole(1), ground.real(6), ground.real(7)));
                if (ground.whole(0) == 2) {
                    ground.warn(
                            Warning.Kind.INPUT_IGNORED,
                            "over a Sommerfeld ground the radial screen acts on the patterns only; use GN 0, or model the radials as wires");
                }
            }
            if (ground.whole(0) != 1 && ground.hasExtra(1) && !hasScreen()) {
                ground.warn(
                        Warning.Kind.INPUT_IGNORED,
                        "its radials have no length, so there is no screen; give their length and radius in fields 7 and 8");
            }
            if (cliff != Cliff.NONE && second != null && hasSecondMedium()) {
                int field = mediumField(second);
                built = built.withCliff(new Ground.Cliff(
                        soil(second, field, frequency),
                        second.real(field + 2),
                        second.real(field + 3),
                        cliff == Cliff.CIRCULAR));
            }
            return built.withConnection(connected);
        } catch (ModelException e) {
            throw e.at(ground.origin());
        }
    }

    /** A negative conductivity is the imaginary part of the permittivity, at the first frequency. */
    private static Soil soil(Card card, int field, double frequency) {
        if (field == 4 && card.size() == 5 && card.real(3) >= 1 && card.real(4) < 1) {
            // No permittivity is below 1 and field 4 has no use, so there is only one way to read this.
            card.warn(
                    Warning.Kind.VALUE_ASSUMED,
                    "a field is missing before the soil, so fields 4 and 5 are read as its permittivity and conductivity; add the 0");
            return new Soil(card.real(3), card.real(4));
        }
        double permittivity = card.real(field);
        double sigma = card.real(field + 1);
        if (permittivity < 1) {
            throw card.error(
                    "the soil's permittivity in field " + (field + 1) + " is " + Decimal.significant(permittivity, 6)
                            + "; give at least 1, and look for a missing field before it");
        }
        return new Soil(permittivity, sigma < 0 ? -sigma * 2 * Math.PI * frequency * FreeSpace.PERMITTIVITY : sigma);
    }
}
