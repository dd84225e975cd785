package org.wirefield.formats.internal.output;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.wirefield.formats.internal.text.AtomicFile;

/** A hidden folder inside a result's, where the new files wait and the old ones go. It is removed also on Ctrl-C. */
final class Draft implements AutoCloseable {
    static final String NAME = ".wirefield-draft";

    private final Path folder;
    private final Thread onExit = new Thread(this::discard);
    private boolean discarded;

    /** Removes what a killed run left. */
    Draft(Path parent) throws IOException {
        folder = parent.resolve(NAME);
        remove();
        Files.createDirectory(folder);
        Runtime.getRuntime().addShutdownHook(onExit);
    }

    Path incoming(String name) {
        return folder.resolve(name);
    }

    Path outgoing(String name) {
        return folder.resolve("old-" + name);
    }

    /** Makes all of these moves in their order, or none. An exit waits for them. */
    synchronized void commit(Map<Path, Path> moves) throws IOException {
        if (discarded) {
            throw new IOException("the program was stopped");
        }
        AtomicFile.requireNotCancelled();
        Deque<Map.Entry<Path, Path>> done = new ArrayDeque<>();
        try {
            for (Map.Entry<Path, Path> move : moves.entrySet()) {
                Files.move(move.getKey(), move.getValue());
                done.push(move);
            }
        } catch (IOException e) {
            for (Map.Entry<Path, Path> move : done) {
                Files.move(move.getValue(), move.getKey());
            }
            throw e;
        }
    }

    @Override
    public void close() {
        discard();
        AtomicFile.forget(onExit);
    }

    private synchronized void discard() {
        discarded = true;
        try {
            remove();
        } catch (IOException e) {
            // The result is not affected, and the next write tries again.
        }
    }

    private void remove() throws IOException {
        if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }
}
