package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.edit.GroundMenu;
import org.wirefield.formats.internal.edit.Knob;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.formats.internal.text.Decimal;

/** Finds a deck's knobs: its SY symbols, and the fields of its FR, GN and last GM cards. */
final class DeckControls {
    private static final String SEPARATORS = " \t,";

    private final String text;
    private final List<DeckText.Written> cards;
    private final Run run;
    private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
    private final List<Knob> knobs = new ArrayList<>();

    DeckControls(String text, List<DeckText.Written> cards, Run run) {
        this.text = text;
        this.cards = cards;
        this.run = run;
        for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
            lineStarts.add(i + 1);
        }
    }

    Controls find(Collection<DeckText.Definition> symbols, Map<String, Double> values) {
        for (DeckText.Definition symbol : symbols) {
            knobs.add(Knob.leading(symbol.name(), Knob.Role.PARAMETER, symbol.value(), symbol.start(), "")
                    .orElseGet(() -> Knob.unwritten(
                                    symbol.name(), Knob.Role.PARAMETER, values.getOrDefault(symbol.name(), 0.0), "")
                            .at(symbol.start(), symbol.start() + symbol.value().length(), "", "")
                            .replacing(symbol.value())));
        }
        List<DeckText.Written> ends = all(Mnemonic.GE);
        // With several structures, or none that GE ends, there is no one place for a new card.
        DeckText.Written end = ends.size() == 1 ? ends.get(0) : null;
        addFrequencies(end);
        // No GM card moves the wires of a GF card.
        if (end != null && all(Mnemonic.GF).isEmpty()) {
            Controls.height(run.antenna(), lift(end)).ifPresent(knobs::add);
        }
        addSoils();
        return new Controls(knobs, grounds(end));
    }

    private void addFrequencies(DeckText.@Nullable Written end) {
        List<DeckText.Written> sweeps = all(Mnemonic.FR);
        if (sweeps.isEmpty() && end != null) {
            knobs.add(Knob.unwritten(
                            "Frequency", Knob.Role.FREQUENCY, run.frequencies().get(0) / 1e6, "MHz")
                    .at(lineEnd(end), lineEnd(end), "\nFR 0 1 0 0 ", " 0"));
        }
        for (DeckText.Written card : first(sweeps)) {
            boolean swept = !(number(card, 1) <= 1) && number(card, 5) != 0;
            field(card, 4, (swept ? "Sweep from" : "Frequency") + where(card, sweeps), Knob.Role.FREQUENCY, "MHz")
                    .ifPresent(knobs::add);
            if (swept && number(card, 0) == 0) {
                field(card, 5, "Sweep step" + where(card, sweeps), Knob.Role.STEP, "MHz")
                        .ifPresent(knobs::add);
            }
        }
    }

    /** The z of a GM card that moves everything just before GE, or else a new such card. */
    private Knob lift(DeckText.Written end) {
        DeckText.Written last = cards.get(Math.max(0, cards.indexOf(end) - 1));
        boolean movesAll = last.mnemonic() == Mnemonic.GM
                && number(last, 1) == 0
                && number(last, 8) == 0
                && number(last, 9) == 0
                && number(last, 10) == 0
                && number(last, 11) == 0
                && !Double.isNaN(number(last, 7));
        int start = lineStarts.get(end.origin().line() - 1);
        return field(last, 7, "Height", Knob.Role.HEIGHT, "m")
                .filter(knob -> movesAll)
                .orElseGet(() -> Knob.unwritten("Height", Knob.Role.HEIGHT, 0, "m")
                        .at(start, start, "GM 0 0 0 0 0 0 0 ", " 0\n"));
    }

    private void addSoils() {
        List<DeckText.Written> soils =
                all(Mnemonic.GN).stream().filter(DeckControls::hasSoil).toList();
        for (DeckText.Written card : first(soils)) {
            field(card, 4, "Permittivity" + where(card, soils), Knob.Role.PERMITTIVITY, "")
                    .ifPresent(knobs::add);
            // A negative conductivity stands for another quantity.
            field(card, 5, "Conductivity" + where(card, soils), Knob.Role.CONDUCTIVITY, "S/m")
                    .filter(knob -> knob.value() >= 0)
                    .ifPresent(knobs::add);
        }
    }

    private static boolean hasSoil(DeckText.Written card) {
        return Math.abs(number(card, 0)) != 1 && card.fields().size() > 5;
    }

    private @Nullable GroundMenu grounds(DeckText.@Nullable Written end) {
        List<DeckText.Written> grounds = all(Mnemonic.GN);
        if (grounds.size() == 1) {
            DeckText.Written card = grounds.get(0);
            return GroundMenu.of(cardStart(card), cardEnd(card), name -> ground(name, hasSoil(card) ? card : null));
        }
        return grounds.isEmpty() && end != null
                ? GroundMenu.of(lineEnd(end), lineEnd(end), name -> "\n" + ground(name, null))
                : null;
    }

    /** Another soil keeps the old card's model of the ground, its radials and its second medium. */
    private static String ground(String name, DeckText.@Nullable Written old) {
        if (name.equals(GroundMenu.NONE) || name.equals(GroundMenu.PERFECT)) {
            return name.equals(GroundMenu.NONE) ? "GN -1" : "GN 1";
        }
        List<String> fields = new ArrayList<>(old == null ? List.of("2", "0", "0", "0", "", "") : filled(old));
        fields.set(4, Decimal.exact(Soils.named(name).permittivity()));
        fields.set(5, Decimal.exact(Soils.named(name).conductivity()));
        return "GN " + String.join(" ", fields);
    }

    /** None where the field is a symbol or a formula, whose own knobs move it. */
    private Optional<Knob> field(DeckText.Written card, int index, String name, Knob.Role role, String unit) {
        if (index >= card.fields().size()) {
            return Optional.empty();
        }
        int start = fieldStart(card, index);
        Optional<Knob> knob = Knob.leading(name, role, card.fields().get(index), Math.max(0, start), unit);
        if (start >= 0) {
            return knob;
        }
        // In fixed columns a longer number would push the rest out of theirs, so the card is written in free format.
        List<String> fields = filled(card);
        String before = card.mnemonic() + " " + String.join(" ", fields.subList(0, index)) + " ";
        String after = String.join(" ", fields.subList(index, fields.size()));
        return knob.map(one -> one.at(cardStart(card), cardEnd(card), before, after.substring(one.end())));
    }

    /** Where a field stands in the text; -1 on a card whose fields are blank or run into each other. */
    private int fieldStart(DeckText.Written card, int index) {
        int at = cardStart(card) + 2;
        int found = -1;
        for (int i = 0; i < card.fields().size(); i++) {
            String field = card.fields().get(i);
            int previous = at;
            while (at < text.length() && SEPARATORS.indexOf(text.charAt(at)) >= 0) {
                at++;
            }
            if (field.isEmpty() || !text.startsWith(field, at) || (i > 0 && at == previous)) {
                return -1;
            }
            found = i == index ? at : found;
            at += field.length();
        }
        return found;
    }

    private static List<String> filled(DeckText.Written card) {
        return card.fields().stream()
                .map(field -> field.isEmpty() ? "0" : field)
                .toList();
    }

    /** NaN for a field that is no plain number. */
    private static double number(DeckText.Written card, int index) {
        String field = index < card.fields().size() ? card.fields().get(index) : "";
        return field.isEmpty()
                ? 0
                : Knob.leading("", Knob.Role.PARAMETER, field, 0, "")
                        .filter(knob -> knob.unit().isEmpty())
                        .map(Knob::value)
                        .orElse(Double.NaN);
    }

    private List<DeckText.Written> all(Mnemonic mnemonic) {
        return cards.stream().filter(card -> card.mnemonic() == mnemonic).toList();
    }

    private static List<DeckText.Written> first(List<DeckText.Written> alike) {
        return alike.subList(0, Math.min(alike.size(), Controls.MOST_OF_A_KIND));
    }

    private static String where(DeckText.Written card, List<DeckText.Written> alike) {
        return alike.size() > 1 ? ", line " + card.origin().line() : "";
    }

    private String line(DeckText.Written card) {
        return text.substring(lineStarts.get(card.origin().line() - 1), lineEnd(card));
    }

    private int cardStart(DeckText.Written card) {
        return lineEnd(card) - line(card).stripLeading().length();
    }

    /** Before any comment. */
    private int cardEnd(DeckText.Written card) {
        return cardStart(card) + DeckText.withoutComment(line(card).strip()).length();
    }

    private int lineEnd(DeckText.Written card) {
        int line = card.origin().line();
        return line < lineStarts.size() ? lineStarts.get(line) - 1 : text.length();
    }
}
