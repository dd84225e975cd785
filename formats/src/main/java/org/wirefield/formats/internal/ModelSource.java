package org.wirefield.formats.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.casefile.Cables;
import org.wirefield.formats.internal.casefile.CaseFile;
import org.wirefield.formats.internal.casefile.FeedEdit;
import org.wirefield.formats.internal.edit.Controls;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.eznec.EznecFile;
import org.wirefield.formats.internal.mmana.MmanaFile;
import org.wirefield.formats.internal.nec.Deck;
import org.wirefield.formats.internal.nec.StructureFiles;
import org.wirefield.formats.internal.printout.Listing;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.ParsedModel;
import org.wirefield.formats.internal.reading.StoredFiles;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.trace.Trace;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Cable;

/** A model file of any format, parsed once and evaluated as often as wanted. Safe to share between threads. */
public final class ModelSource {
    private final String name;
    private final TextFile.Decoded decoded;
    private final ParsedModel parsed;
    private final ReadOptions options;

    private ModelSource(String name, TextFile.Decoded decoded, ReadOptions options) {
        this(name, decoded, parse(name, unpasted(decoded.text()), options), options);
    }

    private ModelSource(String name, TextFile.Decoded decoded, ParsedModel parsed, ReadOptions options) {
        this.name = name;
        this.decoded = decoded;
        this.parsed = parsed;
        this.options = options;
    }

    public static ModelSource open(Path file, ReadOptions options) {
        return of(file.toString(), TextFile.bytes(file), options);
    }

    /** From a file's contents; the name is for messages. */
    public static ModelSource of(String name, byte[] bytes, ReadOptions options) {
        return isBinary(name, bytes)
                ? new ModelSource(
                        name,
                        new TextFile.Decoded("", null),
                        new EznecFile(name, bytes, options.frequencies()),
                        options)
                : new ModelSource(name, TextFile.decoded(name, bytes), options);
    }

    /** Whether these contents are a model, whole or damaged, in a format that is not text. */
    public static boolean isBinary(String name, byte[] bytes) {
        return EznecFile.recognises(name, bytes);
    }

    /** Whether it has no {@link #text}, and so cannot be {@link #rewritten}. */
    public boolean isBinary() {
        return parsed instanceof EznecFile;
    }

    /** From text already decoded; the name is for messages. */
    public static ModelSource of(String name, String text, ReadOptions options) {
        return new ModelSource(name, new TextFile.Decoded(text, null), options);
    }

    /** Reads decoded text as a NEC engine does. It can only be a deck. */
    public static Listing listing(String name, String text) {
        return listing(name, text, null, null);
    }

    /** The same for a deck that may be in a file, beside which its WG cards then write. */
    public static Listing listing(String name, String text, @Nullable Dialect dialect, @Nullable String file) {
        return new Deck(name, unpasted(text), dialect, file).listing();
    }

    /** What a deck's WG cards would write. */
    public StoredFiles structureFiles() {
        return parsed instanceof Deck deck ? deck.structureFiles(options.settings()) : StructureFiles.none();
    }

    /** Whether a stripped line is a card of a deck. */
    public static boolean isCard(String line) {
        return Deck.isCard(line);
    }

    /** Without what pasting from a web page brings: no-break and zero-width spaces, and Markdown's fences. */
    private static String unpasted(String text) {
        String plain = text.replace('\u00a0', ' ').replace("\u200b", "");
        return plain.startsWith("```") ? plain.replaceAll("(?m)^```\\w* *$", "") : plain;
    }

    /** Goes by content, since extensions are sometimes wrong: the first line that only one format can have decides. */
    private static ParsedModel parse(String name, String text, ReadOptions options) {
        if (text.isBlank()) {
            throw new ModelException(new Origin(name, 1), "the file is empty; describe an antenna in it");
        }
        if (MmanaFile.recognises(text)) {
            return new MmanaFile(name, text, options.soil(), options.frequencies());
        }
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = text.indexOf('\n', start);
            end = end < 0 ? text.length() : end;
            String line = text.substring(start, end).strip();
            if (CaseFile.isKey(line)) {
                return new CaseFile(name, text, options.placeOr(name));
            }
            if (Deck.isCard(line)) {
                return new Deck(name, text, options.dialect(), options.placeOr(name));
            }
        }
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".maa")) {
            return new MmanaFile(name, text, options.soil(), options.frequencies());
        }
        return lower.endsWith(".nec")
                ? new Deck(name, text, options.dialect(), options.placeOr(name))
                : new CaseFile(name, text, options.placeOr(name));
    }

    public boolean isCase() {
        return parsed instanceof CaseFile;
    }

    /** How the names of files in its format usually end. */
    public String extension() {
        return isCase() ? ".yaml" : parsed instanceof Deck ? ".nec" : isBinary() ? ".ez" : ".maa";
    }

    /** The decoded text, as it was read; empty for a binary file. */
    public String text() {
        return decoded.text();
    }

    /** The contents of the other files that it reads, such as those of GF cards. */
    public List<String> includedTexts() {
        return parsed.includedTexts(options.settings());
    }

    public Job job() {
        return job(Map.of());
    }

    /** With other values for some parameters: SI units and degrees in a case file, the deck's own in a deck. */
    public Job job(Map<String, Double> values) {
        Job job = parsed.job(settings(values));
        List<Warning> warnings = new ArrayList<>(job.warnings());
        warnings.addAll(decoded.warnings(name, job.title()));
        if (options.soil() != null && !(parsed instanceof MmanaFile)) {
            warnings.add(new Warning(
                    Warning.Kind.INPUT_IGNORED,
                    new Origin("--soil", 0),
                    "it has no effect, since only MMANA files lack a soil; change "
                            + (isCase()
                                    ? "'ground' in the case file"
                                    : isBinary() ? "the ground in EZNEC" : "the deck's GN card")));
        }
        if (options.dialect() != null && !(parsed instanceof Deck)) {
            warnings.add(new Warning(
                    Warning.Kind.INPUT_IGNORED,
                    new Origin("--dialect", 0),
                    "it has no effect, since the model is no NEC deck; leave it out"));
        }
        if (warnings.size() > job.warnings().size()) {
            job = new Job(job.title(), warnings, job.runs());
        }
        job = options.frequencies().isEmpty() ? job : job.withFrequencies(options.frequencies());
        return options.reference() > 0 ? job.withReference(options.reference()) : job;
    }

    /** Every parameter or SY symbol with its value, in the file's order. */
    public Map<String, Double> parameters() {
        return parameters(Map.of());
    }

    /** The same with other values for some, which those that depend on them follow. */
    public Map<String, Double> parameters(Map<String, Double> values) {
        return parsed.parameters(settings(values));
    }

    /** The model as formulas in some of its parameters. */
    public Trace trace(Set<String> kept) {
        return parsed.trace(options.settings(), kept);
    }

    /** A cable of the case file's own, or else a common one. */
    public Cable cable(String name) {
        return (parsed instanceof CaseFile file ? file.cables(options.settings()) : Cables.common()).named(name);
    }

    /** What a parameter or SY symbol measures; a plain number when the file does not say. */
    public Dimension dimension(String parameter) {
        return parsed.dimension(parameter, options.settings());
    }

    /** A parameter's value as the file would write it. */
    public String spell(String parameter, double value) {
        return parsed.spell(parameter, value);
    }

    /** What can be changed in {@link #text} by a slider or a menu, for one of the file's runs. */
    public Controls controls(Run run) {
        Controls found = parsed.controls(run);
        String plain = unpasted(text());
        return plain.length() == text().length() ? found : found.moved(place -> beforeUnpasting(plain, place));
    }

    /** Unpasting only drops characters and replaces spaces, so the two texts can be walked side by side. */
    private int beforeUnpasting(String plain, int place) {
        String pasted = text().replace('\u00a0', ' ');
        int at = 0;
        for (int i = 0; i <= place && i < plain.length(); i++) {
            at = pasted.indexOf(plain.charAt(i), at) + (i < place ? 1 : 0);
        }
        return at;
    }

    /**
     * A case's text with a feed circuit in place of one of its ports; empty where the text cannot take it. The caller
     * must read it back and check it.
     *
     * @param gap the name that the port's gap gets
     * @param feeder the new port's entry
     */
    public Optional<String> withFeed(int port, String gap, String feeder, List<String> parts) {
        return isCase() ? FeedEdit.withFeed(unpasted(text()), port, gap, feeder, parts) : Optional.empty();
    }

    /** The text with these values and the options' settings written in; comments and layout stay. */
    public String rewritten(Map<String, Double> values) {
        return parsed.rewritten(settings(values));
    }

    /** The model that {@link #rewritten} gives, as it would be read from a file of that name. */
    public ModelSource savedAs(String file, Map<String, Double> values) {
        return withText(file, rewritten(values));
    }

    /** Another text, which holds the settings already, read with the same frequencies and soil. */
    public ModelSource withText(String file, String text) {
        return of(file, text, options.forRewritten(name));
    }

    private Map<String, String> settings(Map<String, Double> values) {
        Map<String, String> settings = new LinkedHashMap<>(options.settings());
        for (Map.Entry<String, Double> value : values.entrySet()) {
            settings.put(value.getKey(), parsed.spell(value.getKey(), value.getValue()));
        }
        return settings;
    }
}
