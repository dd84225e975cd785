package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/**
 * What a WG card stores and a GF card brings back. NEC stores a factored matrix; this is the model, so the joined
 * structure is solved as a whole.
 *
 * @param parts the geometry cards of each deck that added wires, each list ending with its GE card
 * @param settings the FR, GN, GD and UM cards in force
 * @param loads LD and IS cards that name segments by their numbers in the whole structure
 */
record StoredStructure(List<List<Card>> parts, List<Card> settings, List<Card> loads) {
    static final StoredStructure NONE = new StoredStructure(List.of(), List.of(), List.of());

    /** How every such file begins, whatever its version. */
    static final String SIGNATURE = "Wirefield structure, format ";

    private static final String VERSION = "1";

    /** Whether wires that touch the ground were connected to it. */
    boolean isConnected() {
        boolean connected = false;
        for (List<Card> part : parts) {
            connected |= part.get(part.size() - 1).integer(0) > 0;
        }
        return connected;
    }

    /** The cards, each with its symmetry spelled out, which the joined structure no longer has. */
    static List<Card> numbered(Structure structure, List<Card> loads) {
        LoadedSegments loaded = new LoadedSegments(structure, loads);
        List<Card> numbered = new ArrayList<>();
        for (Card card : loads) {
            if (card.mnemonic() == Mnemonic.LD && LoadCards.isLumped(card.whole(0)) && card.isPercentage(2)) {
                throw card.error("WG cannot store a load that a percentage places; give its segment");
            }
            for (Structure.SegmentRange span : loaded.of(card)) {
                int before = structure.segmentsBefore(span.piece());
                numbered.add(card.onSegments(before + span.first() + 1, before + span.end()));
            }
            Steps.limited(numbered.size(), Steps.MOST_WIRES, "loads");
        }
        return numbered;
    }

    String text() {
        List<Card> all = new ArrayList<>();
        parts.forEach(all::addAll);
        all.addAll(settings);
        all.addAll(loads);
        StringBuilder out = new StringBuilder(SIGNATURE + VERSION + "\n");
        String dialect = "";
        for (Card card : all) {
            String own = "dialect " + card.dialect().name().toLowerCase(Locale.ROOT)
                    + (card.reading().stated() ? " stated\n" : " inferred\n");
            out.append(own.equals(dialect) ? "" : own).append(card.mnemonic());
            dialect = own;
            for (double value : card.image().fields()) {
                out.append(' ').append(Decimal.exact(value));
            }
            out.append('\n');
        }
        return out.append("end\n").toString();
    }

    /** @throws ModelException with only what is wrong with the text, which begins with the signature */
    static StoredStructure parse(String file, String text, Collection<Warning> warnings) {
        String[] lines = text.strip().split("\n", -1);
        if (!lines[0].strip().equals(SIGNATURE + VERSION)) {
            throw new ModelException("is in the format of a later Wirefield");
        }
        StoredStructure stored = new StoredStructure(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        List<Card> part = new ArrayList<>();
        Reading reading = new Reading(Dialect.NEC2, false);
        Symbols symbols = new Symbols();
        for (int i = 1; i < lines.length - 1; i++) {
            List<String> words = List.of(lines[i].strip().split(" ", -1));
            Mnemonic mnemonic = Mnemonic.starting(words.get(0));
            if (words.size() == 3 && words.get(0).equals("dialect")) {
                reading = new Reading(dialect(words.get(1)), words.get(2).equals("stated"));
            } else if (mnemonic == null) {
                throw damaged();
            } else {
                DeckText.Written written = new DeckText.Written(
                        mnemonic, new Origin(file, i + 1), words.subList(1, words.size()), List.of());
                stored.add(new Card(written, symbols, warnings, reading), part);
            }
        }
        if (!lines[lines.length - 1].equals("end") || !part.isEmpty() || stored.parts.isEmpty()) {
            throw damaged();
        }
        return stored;
    }

    private void add(Card card, List<Card> part) {
        if (card.image().fields().length < card.size()) {
            throw damaged();
        }
        switch (card.mnemonic()) {
            case FR, GN, GD, UM -> settings.add(card);
            case LD, IS -> loads.add(card);
            case GW, GC, GA, GH, CW, GM, GR, GX, GS -> part.add(card);
            case GE -> {
                part.add(card);
                parts.add(List.copyOf(part));
                part.clear();
            }
            default -> throw damaged();
        }
    }

    private static Dialect dialect(String name) {
        try {
            return Dialect.named(name);
        } catch (ModelException e) {
            throw damaged();
        }
    }

    private static ModelException damaged() {
        return new ModelException("is cut short or damaged");
    }
}
