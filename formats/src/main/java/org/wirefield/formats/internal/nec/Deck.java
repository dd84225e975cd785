package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Formula;
import org.wirefield.formats.internal.expression.Quantity;
import org.wirefield.formats.internal.printout.Listing;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.ParsedModel;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.trace.Trace;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** A NEC deck: its symbols, and the runs that its cards give. */
public final class Deck implements ParsedModel {
    private final String file;
    private final String text;
    private final DeckText cards;
    private final @Nullable String place;

    /** The first definition of each symbol, which is the one that a setting replaces. */
    private final Map<String, DeckText.Definition> declared = new LinkedHashMap<>();

    public Deck(String file, String text) {
        this(file, text, null, null);
    }

    /**
     * @param dialect null to tell it from the deck
     * @param place the path beside which the files of WG and GF cards lie; null if there can be none
     */
    public Deck(String file, String text, @Nullable Dialect dialect, @Nullable String place) {
        this.place = place;
        this.file = file;
        this.text = text;
        cards = new DeckText(file, text, dialect);
        for (DeckText.Written card : cards.cards()) {
            for (DeckText.Definition definition : card.definitions()) {
                declared.putIfAbsent(Symbols.key(definition.name()), definition);
            }
        }
    }

    /** Whether a stripped line can only be a deck's. */
    public static boolean isCard(String line) {
        boolean word = line.length() > 2 && Character.isLowerCase(line.charAt(1)) && Character.isLetter(line.charAt(2));
        return Mnemonic.starting(line) != null || (DeckText.isCommentCard(line) && !word);
    }

    @Override
    public Job job(Map<String, String> settings) {
        StructureFiles files = new StructureFiles(place);
        Job job = read(settings, files);
        if (job.runs().isEmpty()) {
            throw new ModelException(
                    lastCard(),
                    "the deck has no EX card, so there is nothing to solve, and 'wirefield run' only stores its structure in "
                            + Spelling.quote(files.names().get(0))
                            + "; use a deck that reads it with GF and drives it");
        }
        return job;
    }

    /** What its WG cards would write. */
    public StructureFiles structureFiles(Map<String, String> settings) {
        StructureFiles files = new StructureFiles(place);
        if (has(Mnemonic.WG)) {
            Job job = read(settings, files);
            if (job.runs().isEmpty()) {
                files.solveNothing(job.warnings());
            }
        }
        return files;
    }

    @Override
    public List<String> includedTexts(Map<String, String> settings) {
        StructureFiles files = new StructureFiles(place);
        if (has(Mnemonic.GF)) {
            read(settings, files);
        }
        return files.textsRead();
    }

    private boolean has(Mnemonic mnemonic) {
        for (DeckText.Written card : cards.cards()) {
            if (card.mnemonic() == mnemonic) {
                return true;
            }
        }
        return false;
    }

    private Origin lastCard() {
        return cards.cards().isEmpty()
                ? new Origin(file, 1)
                : cards.cards().get(cards.cards().size() - 1).origin();
    }

    private Job read(Map<String, String> settings, StructureFiles files) {
        Set<Warning> warnings = new LinkedHashSet<>(cards.warnings());
        Map<String, String> changes = byKey(settings);
        Symbols symbols = new Symbols();
        Assembly assembly = new Assembly(cards.reading().dialect(), files);
        for (DeckText.Written written : cards.cards()) {
            try {
                if (written.mnemonic() == Mnemonic.SY) {
                    define(written, symbols, changes, warnings);
                } else {
                    assembly.read(new Card(written, symbols, warnings, cards.reading()));
                }
            } catch (ModelException e) {
                throw e.at(written.origin());
            }
        }
        try {
            assembly.finish();
            return new Job(cards.title(), List.copyOf(warnings), assembly.runs);
        } catch (ModelException e) {
            throw e.at(lastCard());
        }
    }

    /** The deck as a NEC engine takes it: what it would solve and print, and nothing more. Writes the files of its WG cards. */
    public Listing listing() {
        Set<Warning> warnings = new LinkedHashSet<>(cards.warnings());
        Symbols symbols = new Symbols();
        StructureFiles files = new StructureFiles(place);
        ListingReader reader = new ListingReader(cards, files);
        Origin last = new Origin(file, 1);
        try {
            for (DeckText.Written written : cards.cardsWithPrinting()) {
                last = written.origin();
                if (written.mnemonic() == Mnemonic.SY) {
                    define(written, symbols, Map.of(), warnings);
                } else {
                    reader.read(new Card(written, symbols, warnings, cards.reading()));
                }
            }
            Listing listing = reader.finish(warnings, last);
            files.write();
            return listing;
        } catch (ModelException e) {
            throw e.at(last);
        }
    }

    /** Returns the values that were defined for the first time. */
    private Map<String, Double> define(
            DeckText.Written card, Symbols symbols, Map<String, String> changes, Set<Warning> warnings) {
        Map<String, Double> fresh = new LinkedHashMap<>();
        for (DeckText.Definition definition : card.definitions()) {
            String key = Symbols.key(definition.name());
            boolean first = definition.start()
                    == Objects.requireNonNull(declared.get(key)).start();
            String change = changes.get(key);
            double value;
            try {
                value = symbols.evaluate(
                        first && change != null ? change : definition.value(), card.origin(), warnings);
            } catch (ModelException e) {
                throw e.at(first && change != null ? new Origin("--set " + definition.name(), 0) : card.origin());
            }
            symbols.define(key, value);
            if (first) {
                fresh.put(definition.name(), value);
            } else if (change != null) {
                warnings.add(
                        new Warning(
                                Warning.Kind.INPUT_IGNORED,
                                card.origin(),
                                "symbol '" + definition.name()
                                        + "' is defined again here; the value that was set replaces only its first definition"));
            }
        }
        return fresh;
    }

    private Map<String, String> byKey(Map<String, String> settings) {
        Map<String, String> changes = new HashMap<>();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            if (!declared.containsKey(Symbols.key(setting.getKey()))) {
                throw new ModelException(
                        new Origin(file, 0),
                        "there is no SY symbol " + Spelling.quote(setting.getKey()) + " to set; "
                                + Spelling.remedy(
                                        setting.getKey(),
                                        declared.values().stream()
                                                .map(DeckText.Definition::name)
                                                .toList()));
            }
            changes.put(Symbols.key(setting.getKey()), setting.getValue());
        }
        return changes;
    }

    @Override
    public Map<String, Double> parameters(Map<String, String> settings) {
        Map<String, String> changes = byKey(settings);
        Symbols symbols = new Symbols();
        Map<String, Double> values = new LinkedHashMap<>();
        for (DeckText.Written card : cards.cards()) {
            values.putAll(define(card, symbols, changes, new HashSet<>()));
        }
        return values;
    }

    /** A symbol is in SI only when its definition has a unit: a bare one may be inches, megahertz or picofarads. */
    @Override
    public Dimension dimension(String parameter, Map<String, String> settings) {
        DeckText.Definition definition = declared.get(Symbols.key(parameter));
        return definition == null ? Dimension.NUMBER : Symbols.dimension(definition.value());
    }

    @Override
    public Trace trace(Map<String, String> settings, Set<String> kept) {
        Map<String, String> changes = byKey(settings);
        Trace trace = new Trace();
        DeckTracer tracer = new DeckTracer(trace, parameters(settings), cards.reading());
        Symbols symbols = new Symbols();
        for (DeckText.Written card : cards.cards()) {
            for (DeckText.Definition definition : card.definitions()) {
                String name = definition.name();
                boolean first = definition.equals(declared.get(Symbols.key(name)));
                String written =
                        first ? changes.getOrDefault(Symbols.key(name), definition.value()) : definition.value();
                Quantity value = Expression.evaluate(written, symbols);
                Formula formula = value.asFormula();
                if (first && kept.contains(name)) {
                    trace.definitions().put(name, new Trace.Definition(formula, written));
                    formula = Formula.parameter(name);
                }
                symbols.define(name, value.value(), formula);
                trace.values().add(formula);
            }
            tracer.read(card, symbols);
        }
        tracer.finish();
        return trace;
    }

    /** The cards with numbers in place of their expressions, and without comments and SY cards. */
    public String evaluated(Map<String, String> settings) {
        Map<String, String> changes = byKey(settings);
        Symbols symbols = new Symbols();
        Set<Warning> warnings = new HashSet<>();
        StringBuilder out = new StringBuilder();
        for (DeckText.Written written : cards.cards()) {
            define(written, symbols, changes, warnings);
            if (written.mnemonic() != Mnemonic.SY) {
                Card card = new Card(written, symbols, warnings, cards.reading());
                out.append(card.mnemonic());
                for (int field = 0; field < card.size(); field++) {
                    out.append(' ').append(Decimal.exact(card.real(field)));
                }
                out.append('\n');
            }
        }
        return out.toString();
    }

    @Override
    public String spell(String parameter, double value) {
        return Decimal.significant(value, 12);
    }

    @Override
    public String rewritten(Map<String, String> settings) {
        Map<String, String> changes = byKey(settings);
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Map.Entry<String, DeckText.Definition> symbol : declared.entrySet()) {
            String value = changes.get(symbol.getKey());
            if (value != null) {
                out.append(text, copied, symbol.getValue().start()).append(value);
                copied = symbol.getValue().start() + symbol.getValue().value().length();
            }
        }
        return out.append(text, copied, text.length()).toString();
    }

    @Override
    public Controls controls(Run run) {
        return new DeckControls(text, cards.cards(), run).find(declared.values(), parameters(Map.of()));
    }

    /** Sends each card to the geometry or to the control cards of its structure. NX starts another. */
    private static final class Assembly {
        private final List<Run> runs = new ArrayList<>();
        private final Dialect dialect;
        private final StructureFiles files;
        private GeometryCards geometry;
        private ControlCards control;
        private @Nullable Card end;

        Assembly(Dialect dialect, StructureFiles files) {
            this.files = files;
            this.dialect = dialect;
            geometry = new GeometryCards(dialect);
            control = new ControlCards(dialect);
        }

        void read(Card card) {
            if (card.mnemonic() == Mnemonic.NX) {
                finishStructure();
            } else if (card.mnemonic().kind() == Mnemonic.Kind.CONTROL) {
                end = end == null && geometry.isEndedBy(card) ? card : end;
                control.read(LaterCards.restated(card));
            } else {
                GeometryCards.refuseAfter(end, card);
                geometry.read(card, files);
                if (card.mnemonic() == Mnemonic.GF) {
                    control.recall(geometry.stored());
                }
                end = card.mnemonic() == Mnemonic.GE ? card : null;
            }
        }

        private void finishStructure() {
            Structure structure = geometry.finish(control.hasGround());
            Card ending = GeometryCards.requireComplete(structure, end);
            control.addRunsTo(runs, structure, ending);
            control.store(files, structure, geometry.parts(ending));
            geometry = new GeometryCards(dialect);
            control = new ControlCards(dialect);
            end = null;
        }

        void finish() {
            if ((runs.isEmpty() && files.names().isEmpty()) || !geometry.isEmpty()) {
                finishStructure();
            }
        }
    }
}
