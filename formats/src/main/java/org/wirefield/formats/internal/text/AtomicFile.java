package org.wirefield.formats.internal.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** Writes a file whole or not at all: into a neighbour first, which then takes its name. */
public final class AtomicFile {
    /** Produces the text of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private AtomicFile() {}

    public static void write(Path file, String text) {
        write(file, out -> out.write(text));
    }

    /** In UTF-8, making the folder if need be. A failure is a {@link ModelException} that names the file. */
    public static void write(Path file, Content content) {
        Path place = WorkingFolder.resolve(file);
        try {
            if (Files.isDirectory(place)) {
                throw new ModelException(new Origin(file.toString(), 0), "this is a folder; name a file to write");
            }
            if (Files.exists(place) && !Files.isRegularFile(place)) {
                // A pipe or a device must be written to, never replaced.
                try (Writer out = Files.newBufferedWriter(place, StandardOpenOption.WRITE)) {
                    content.writeTo(out);
                }
            } else {
                replace(
                        Files.exists(place) ? place.toRealPath() : place.toAbsolutePath(),
                        draft -> create(draft, content));
            }
        } catch (IOException e) {
            throw failure(file, e);
        } catch (UncheckedIOException e) {
            throw failure(file, Objects.requireNonNull(e.getCause()));
        }
    }

    /** Makes a folder for results, so that a wrong one is found before the work rather than after it. */
    public static void requireFolder(Path folder) {
        Path place = WorkingFolder.resolve(folder);
        try {
            if (!Files.isDirectory(place)) {
                Files.createDirectories(place);
            }
            if (!Files.isWritable(place)) {
                throw new AccessDeniedException(folder.toString());
            }
        } catch (IOException e) {
            throw failure(folder, e);
        }
    }

    /** Refuses a destination that is the input itself. */
    public static void requireOtherThan(Path destination, Path input) {
        Path place = WorkingFolder.resolve(destination);
        try {
            if (Files.isRegularFile(place) && Files.isSameFile(place, WorkingFolder.resolve(input))) {
                throw new ModelException(
                        new Origin(destination.toString(), 0), "this would overwrite the input; choose another name");
            }
        } catch (IOException e) {
            throw failure(destination, e);
        }
    }

    private interface Maker {
        void make(Path draft) throws IOException;
    }

    /** For a file of the user's own: it keeps its permissions, and one that is read-only is refused. */
    public static void save(Path file, byte[] bytes) {
        Path place = WorkingFolder.resolve(file);
        try {
            boolean exists = Files.exists(place);
            if (exists && !Files.isWritable(place)) {
                throw new AccessDeniedException(file.toString());
            }
            replace(exists ? place.toRealPath() : place.toAbsolutePath(), draft -> {
                Files.createFile(draft);
                PosixFileAttributeView own = Files.getFileAttributeView(place, PosixFileAttributeView.class);
                if (exists && own != null) {
                    Files.setPosixFilePermissions(draft, own.readAttributes().permissions());
                }
                Files.write(draft, bytes, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
            });
        } catch (IOException e) {
            throw failure(file, e);
        }
    }

    private static void replace(Path file, Maker maker) throws IOException {
        requireFolder(Objects.requireNonNull(file.getParent()));
        Path draft = file.resolveSibling(
                ".wirefield-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // File.deleteOnExit would remember every draft for as long as a server runs.
        Thread onExit = new Thread(() -> draft.toFile().delete());
        Runtime.getRuntime().addShutdownHook(onExit);
        try {
            maker.make(draft);
            requireNotCancelled();
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            forget(onExit);
            Files.deleteIfExists(draft);
        }
    }

    /** A command whose client was killed leaves the old files, as one whose own process was killed does. */
    public static void requireNotCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the command was cancelled");
        }
    }

    /** Removes a shutdown hook that has nothing left to clear away. */
    public static void forget(Thread onExit) {
        try {
            Runtime.getRuntime().removeShutdownHook(onExit);
        } catch (IllegalStateException e) {
            // The program is exiting already.
        }
    }

    /** Writes a new file in UTF-8, with no care for what a failure leaves: for drafts. */
    public static void create(Path draft, Content content) throws IOException {
        try (Writer out = new BufferedWriter(
                new OutputStreamWriter(
                        Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), StandardCharsets.UTF_8),
                1 << 16)) {
            content.writeTo(out);
        }
    }

    /** The message for a file that could not be written. */
    public static ModelException failure(Path file, IOException e) {
        String why = e instanceof FileAlreadyExistsException
                ? "a file stands where a folder is needed"
                : WorkingFolder.reason(e);
        return new ModelException(
                new Origin(file.toString(), 0), "cannot be written (" + why + "); choose another place");
    }
}
