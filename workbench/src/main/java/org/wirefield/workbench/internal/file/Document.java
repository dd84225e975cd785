package org.wirefield.workbench.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wirefield.analysis.internal.job.WarningList;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.formats.internal.text.TextEncoding;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/**
 * The file that a page edits. The page holds the text, and names the contents on which it is based by their stamp, so that
 * a save never replaces what the user has not seen.
 */
public final class Document {
    private static final long POLL_MILLISECONDS = 100;

    /** A watch ends by itself, so that a page that was closed holds no thread. */
    private static final int POLLS = 200;

    /** What is edited until there is a file. */
    private final String draft;

    private final String note;
    private Path file;

    /** That of the text that was read last, or empty when it did not parse. */
    private String extension;

    /** The last contents that came from elsewhere, whose encoding a save keeps. */
    private byte[] original = new byte[0];

    private String savedStamp = "";

    private Document(Path file, String draft, String extension, String note) {
        this.file = file;
        this.draft = draft;
        this.extension = extension;
        this.note = note;
    }

    /** A case file or a deck is edited as it is, even if it is broken, and any other model as a case file beside it. */
    static Document of(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
            throw new ModelException(
                    new Origin(file.toString(), 0), "this is no regular file, so it cannot be edited; save it as one");
        }
        String name = file.getFileName() == null ? "" : file.getFileName().toString();
        String extension = extensionOf(file);
        if (isEditable(extension) || (extension.isEmpty() && !name.matches("(?i).*\\.maa"))) {
            return new Document(file, TextFile.read(file), extension, "");
        }
        Set<Warning> warnings = new LinkedHashSet<>();
        ModelSource source = ModelSource.open(file, ReadOptions.NONE);
        warnings.addAll(source.job().warnings());
        String text = Conversion.toCase(source, new Origin(name, 0), warnings);
        Path converted = freeName(file, ".yaml");
        String remarks = Stream.concat(
                        Stream.of("Converted from " + name + "."),
                        new WarningList().add(List.copyOf(warnings)).texts().stream())
                .map(line -> "# "
                        + Spelling.printable(line.replace(file.toString(), name).replaceFirst("; [^;]*--soil$", ""))
                        + "\n")
                .collect(Collectors.joining());
        return new Document(
                converted,
                remarks + text,
                ".yaml",
                name + " is edited as a case file. Save writes " + converted.getFileName()
                        + " beside it, and leaves it as it is.");
    }

    /** A new file of about that name, which exists only once it is saved. */
    static Document copy(Path name, String text) {
        String extension = extensionOf(name.toString(), text);
        Path file = freeName(name, extension);
        return new Document(
                file,
                text,
                extension,
                "This is a copy. Save writes " + file.getFileName()
                        + " in the folder where the workbench was started.");
    }

    private static boolean isEditable(String extension) {
        return extension.equals(".yaml") || extension.equals(".nec");
    }

    private static String extensionOf(Path file) {
        try {
            return ModelSource.open(file, ReadOptions.NONE).extension();
        } catch (ModelException e) {
            return "";
        }
    }

    private static String extensionOf(String name, String text) {
        try {
            return ModelSource.of(name, text, ReadOptions.NONE).extension();
        } catch (ModelException e) {
            return "";
        }
    }

    private static Path freeName(Path like, String extension) {
        String stem = like.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
        Path name = like.resolveSibling(stem + extension);
        for (int n = 2; Files.exists(name, LinkOption.NOFOLLOW_LINKS); n++) {
            name = like.resolveSibling(stem + "-" + n + extension);
        }
        return name;
    }

    synchronized void describe(Reply reply) {
        Snapshot now = Snapshot.of(file);
        Map<String, Object> fields = new HashMap<>(fields(now));
        fields.put("note", now.exists() ? "" : note);
        reply.send("document", fields);
    }

    private Map<String, Object> fields(Snapshot now) {
        String name = file.getFileName().toString();
        String text = now.exists() ? TextFile.decoded(name, now.bytes()).text() : draft;
        if (now.exists() && !now.stamp().equals(savedStamp)) {
            original = now.bytes();
            String read = extensionOf(name, text);
            extension = read.isEmpty() ? extension : read;
        }
        return Map.of("name", name, "stamp", now.stamp(), "text", text);
    }

    /** Answers as soon as the file is not the one that the page knows, and has come to rest. */
    public void watch(Request request, Reply reply) {
        String compared = "";
        String previous = attributes();
        for (int poll = 0; poll < POLLS; poll++) {
            try {
                Thread.sleep(POLL_MILLISECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return;
            }
            // An editor may empty or remove the file before it writes, so only a state that lasts counts.
            String now = attributes();
            if (now.equals(previous) && !now.equals(compared)) {
                compared = now;
                if (reportChange(request.text("stamp"), "changed", reply)) {
                    return;
                }
            }
            previous = now;
        }
    }

    private synchronized String attributes() {
        try {
            BasicFileAttributes read = Files.readAttributes(file, BasicFileAttributes.class);
            return read.lastModifiedTime() + " " + read.size() + " " + read.fileKey();
        } catch (IOException e) {
            return "absent";
        }
    }

    private synchronized boolean reportChange(String known, String type, Reply reply) {
        Snapshot now = Snapshot.of(file);
        if (!now.stamp().equals(known)) {
            reply.send(type, fields(now));
        }
        return !now.stamp().equals(known);
    }

    /** A text in another format than the file's, as a deck is once it is matched, goes to a new file beside it. */
    public synchronized void save(Request request, Reply reply) {
        String text = request.text("text");
        String format = extensionOf(file.toString(), text);
        boolean converted = !format.isEmpty() && !extension.isEmpty() && !format.equals(extension);
        if (!converted && Files.exists(file) && reportChange(request.text("stamp"), "conflict", reply)) {
            return;
        }
        Path target = converted ? freeName(file, format) : file;
        String name = target.getFileName().toString();
        TextEncoding encoding = new TextEncoding(original);
        boolean anew = converted || request.flag("utf8");
        byte[] bytes;
        try {
            bytes = anew ? encoding.asUtf8(text) : encoding.encode(name, text);
        } catch (ModelException e) {
            reply.send("unencodable", Map.of("reason", String.valueOf(e.getMessage())));
            return;
        }
        AtomicFile.save(target, bytes);
        file = target;
        extension = format.isEmpty() ? extension : format;
        original = anew ? bytes : original;
        savedStamp = Snapshot.of(bytes).stamp();
        reply.send("saved", Map.of("name", name, "stamp", savedStamp, "text", text));
    }
}
