package org.wirefield.formats.internal.nec;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.StoredFiles;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** The files of one deck's WG and GF cards. They lie beside the deck, and nothing is written before {@link #write}. */
public final class StructureFiles implements StoredFiles {
    /** Of a card that names none. */
    private static final String USUAL_NAME = "structure.ngf";

    /** Bounds on the search for the deck that writes a missing file. */
    private static final int MOST_NEIGHBOURS = 5_000;

    private static final int MOST_NEIGHBOUR_BYTES = 1 << 20;

    private record Entry(Card card, String name, StoredStructure structure) {}

    private final @Nullable String deck;

    /** By name in lower case, since most decks come from Windows. */
    private final Map<String, Entry> stored = new LinkedHashMap<>();

    private final List<String> textsRead = new ArrayList<>();

    private boolean solves = true;
    private List<Warning> warnings = List.of();

    /** @param deck the deck's path, or null if it came from a stream */
    StructureFiles(@Nullable String deck) {
        this.deck = deck;
    }

    /** For a model without WG cards. */
    public static StructureFiles none() {
        return new StructureFiles(null);
    }

    @Override
    public List<String> names() {
        List<String> names = new ArrayList<>();
        for (Entry entry : stored.values()) {
            names.add(entry.name);
        }
        return names;
    }

    @Override
    public boolean solves() {
        return solves;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    void solveNothing(List<Warning> fromReading) {
        solves = false;
        warnings = fromReading;
    }

    @Override
    public void check() {
        for (Entry entry : stored.values()) {
            Path file = place(entry.card, entry.name);
            if (Files.exists(WorkingFolder.resolve(file), LinkOption.NOFOLLOW_LINKS) && !isOwn(file)) {
                throw entry.card.error(
                        Spelling.quote(entry.name)
                                + " exists and is no structure that Wirefield stored, so it is left as it is; move it away, or give another name");
            }
        }
    }

    @Override
    public void write() {
        check();
        for (Entry entry : stored.values()) {
            AtomicFile.write(place(entry.card, entry.name), entry.structure.text());
        }
    }

    void put(Card card, StoredStructure structure) {
        String name = name(card);
        stored.put(name.toLowerCase(Locale.ROOT), new Entry(card, name, structure));
    }

    /** What an earlier WG card of the deck stored under that name, or else what the file holds. */
    StoredStructure get(Card card) {
        String name = name(card);
        Entry earlier = stored.get(name.toLowerCase(Locale.ROOT));
        if (earlier != null) {
            return earlier.structure;
        }
        Path file = place(card, name);
        if (!Files.exists(WorkingFolder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
            throw card.error(Spelling.quote(name) + " is not beside the deck; " + runFirst(file));
        }
        if (!isOwn(file)) {
            throw card.error(Spelling.quote(name)
                    + " was not written by Wirefield, which cannot use another program's matrix; move it away, and "
                    + runFirst(file));
        }
        String text = TextFile.read(file);
        textsRead.add(text);
        try {
            return StoredStructure.parse(file.toString(), text, card.warnings());
        } catch (ModelException e) {
            throw card.error(Spelling.quote(name) + " " + e.reason() + "; " + runFirst(file));
        }
    }

    /** Of the files that {@link #get} has opened. */
    List<String> textsRead() {
        return List.copyOf(textsRead);
    }

    /** The file's name among the words of a card, after any numbers; empty if there is none. */
    static List<String> nameIn(String line) {
        List<String> words = new ArrayList<>();
        for (String word : line.substring(2).replace('"', ' ').split("[ \t,]+", -1)) {
            if (!word.isEmpty() && !(words.isEmpty() && Fields.isNumber(word))) {
                words.add(word);
                // A name may have spaces, and ends with its extension.
                if (word.lastIndexOf('.') > Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\'))) {
                    return List.of(String.join(" ", words));
                }
            }
        }
        return words.isEmpty() ? List.of() : List.of(words.get(0));
    }

    private static String name(Card card) {
        if (card.dialect() == Dialect.NEC5) {
            throw card.error("NEC-5 has no such card; put the whole structure in one deck");
        }
        String name = withoutFolder(card.texts());
        if (name.isEmpty() || name.startsWith(".")) {
            throw card.error(
                    Spelling.quote(card.texts().get(0)) + " is no name for a file; give one such as radials.ngf");
        }
        if (card.size() > 0 && !name.equals(card.texts().get(0))) {
            card.warn(
                    Warning.Kind.INPUT_IGNORED,
                    "the folder in its name is left out, so the file is " + Spelling.quote(name)
                            + " beside the deck; write only the name");
        }
        return name;
    }

    private static String withoutFolder(List<String> fields) {
        String path =
                fields.isEmpty() ? USUAL_NAME : fields.get(0).replace('\\', '/').replace(':', '/');
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** A file of ours whose name differs only in letter case is the same one. */
    private Path place(Card card, String name) {
        if (deck == null) {
            throw card.error("its file lies beside the deck, and this deck is in no file; save it, and give its name");
        }
        try {
            Path file = Path.of(deck).resolveSibling(name);
            if (!Files.exists(WorkingFolder.resolve(file), LinkOption.NOFOLLOW_LINKS)) {
                for (String other : neighbours(file)) {
                    if (other.equalsIgnoreCase(name) && isOwn(file.resolveSibling(other))) {
                        return file.resolveSibling(other);
                    }
                }
            }
            return file;
        } catch (InvalidPathException e) {
            throw card.error(Spelling.quote(name) + " is no name for a file here; give one such as radials.ngf");
        }
    }

    /** A link is never ours, since it may lead out of the folder. */
    private static boolean isOwn(Path file) {
        Path place = WorkingFolder.resolve(file);
        if (!Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(place)) {
            return new String(in.readNBytes(StoredStructure.SIGNATURE.length()), StandardCharsets.UTF_8)
                    .equals(StoredStructure.SIGNATURE);
        } catch (IOException e) {
            throw new ModelException(
                    new Origin(file.toString(), 0),
                    "cannot be read (" + WorkingFolder.reason(e) + "); check its permissions");
        }
    }

    private static List<String> neighbours(Path file) {
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> folder = Files.newDirectoryStream(WorkingFolder.resolve(file.resolveSibling(".")))) {
            for (Path other : folder) {
                names.add(other.getFileName().toString());
                if (names.size() == MOST_NEIGHBOURS) {
                    break;
                }
            }
        } catch (IOException | DirectoryIteratorException e) {
            return List.of();
        }
        names.sort(null);
        return names;
    }

    private static String runFirst(Path file) {
        String name = file.getFileName().toString();
        List<String> writers = new ArrayList<>();
        for (String other : neighbours(file)) {
            if (writers.size() < 3 && other.matches("(?i).*\\.(nec|inp)") && writes(file.resolveSibling(other), name)) {
                writers.add(Spelling.quote(other));
            }
        }
        return writers.isEmpty()
                ? "first run the deck whose WG card writes it, in this folder"
                : "first run " + String.join(" or ", writers) + ", whose WG card writes it";
    }

    private static boolean writes(Path deck, String name) {
        Path place = WorkingFolder.resolve(deck);
        if (!Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS)
                || place.toFile().length() > MOST_NEIGHBOUR_BYTES) {
            return false;
        }
        try {
            return TextFile.read(deck)
                    .lines()
                    .map(line -> DeckText.withoutComment(line.strip()))
                    .anyMatch(line -> Mnemonic.starting(line) == Mnemonic.WG
                            && withoutFolder(nameIn(line)).equalsIgnoreCase(name));
        } catch (ModelException e) {
            return false;
        }
    }
}
