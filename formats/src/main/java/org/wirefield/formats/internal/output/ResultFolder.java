package org.wirefield.formats.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/**
 * The folder of {@code --out}, whose result is replaced as a whole. The new files are drafted in full, then all old ones
 * leave, then the new ones enter. Swapping the folder itself would be one step, but would take the user's own files
 * along, and the shell that stands in it.
 */
public final class ResultFolder {
    public static final String REPORT = "report.html";

    /** As the user wrote it, for messages. */
    private final Path named;

    private final Path folder;
    private final Map<String, AtomicFile.Content> files = new LinkedHashMap<>();
    private final List<Path> inputs = new ArrayList<>();

    /** Makes the folder, so that a wrong one is found before the work rather than after it. */
    public ResultFolder(Path folder) {
        // An unset shell variable would otherwise scatter results over the current folder.
        if (folder.toString().isEmpty()) {
            throw new ModelException(new Origin("--out", 0), "the path is empty; name where to write");
        }
        AtomicFile.requireFolder(folder);
        named = folder;
        this.folder = WorkingFolder.resolve(folder);
    }

    /** Files enter the folder in this order, so the report comes last. */
    public ResultFolder add(String name, AtomicFile.Content content) {
        files.put(name, content);
        return this;
    }

    /** A file that the new result was made from stays, even if it is part of the old one. */
    public ResultFolder keeping(Path input) {
        inputs.add(WorkingFolder.resolve(input));
        return this;
    }

    public List<String> names() {
        return List.copyOf(files.keySet());
    }

    /** Replaces the folder's result by the files added. Returns a warning for each file of the user's that had to make way. */
    public List<Warning> write() {
        // A file lock keeps other processes out, but not other threads.
        synchronized (ResultFolder.class) {
            try (Manifest manifest = new Manifest(folder);
                    Draft draft = new Draft(folder)) {
                List<String> entries = new ArrayList<>();
                for (Map.Entry<String, AtomicFile.Content> file : files.entrySet()) {
                    entries.add(Manifest.entry(drafted(draft, file.getKey(), file.getValue())));
                }
                return replace(manifest, draft, entries);
            } catch (IOException e) {
                throw AtomicFile.failure(named, e);
            }
        }
    }

    private Path drafted(Draft draft, String name, AtomicFile.Content content) {
        Path target = named.resolve(name);
        if (Files.isDirectory(folder.resolve(name), NOFOLLOW_LINKS)) {
            throw new ModelException(
                    new Origin(target.toString(), 0),
                    "a folder stands where a result goes; move it, or choose another --out");
        }
        try {
            AtomicFile.create(draft.incoming(name), content);
            return draft.incoming(name);
        } catch (IOException e) {
            throw AtomicFile.failure(target, e);
        } catch (UncheckedIOException e) {
            throw AtomicFile.failure(target, Objects.requireNonNull(e.getCause()));
        }
    }

    private List<Warning> replace(Manifest manifest, Draft draft, List<String> entries) throws IOException {
        Map<Path, Path> moves = new LinkedHashMap<>();
        List<String> listed = new ArrayList<>(entries);
        List<Path> old = manifest.files();
        // The report leaves first and enters last, so a folder that has one is complete.
        if (old.remove(folder.resolve(REPORT))) {
            old.add(0, folder.resolve(REPORT));
        }
        for (Path file : old) {
            if (isInput(file)) {
                listed.add(Manifest.entry(file));
            } else {
                moves.put(file, draft.outgoing(String.valueOf(file.getFileName())));
            }
        }
        List<Warning> warnings = new ArrayList<>();
        for (String name : files.keySet()) {
            Path file = folder.resolve(name);
            if (!moves.containsKey(file) && Files.exists(file, NOFOLLOW_LINKS)) {
                Path spare = spareName(name);
                moves.put(file, spare);
                warnings.add(new Warning(
                        Warning.Kind.FILE_RENAMED,
                        new Origin(named.resolve(name).toString(), 0),
                        "a file of your own had this name, and is kept as " + spare.getFileName()));
            }
        }
        for (String name : files.keySet()) {
            moves.put(draft.incoming(name), folder.resolve(name));
        }
        // With both results listed, the next write knows whatever a kill leaves.
        manifest.extend(entries);
        draft.commit(moves);
        manifest.replace(listed);
        return warnings;
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    private Path spareName(String name) {
        int number = 1;
        while (Files.exists(folder.resolve(name + "." + number), NOFOLLOW_LINKS)) {
            number++;
        }
        return folder.resolve(name + "." + number);
    }
}
