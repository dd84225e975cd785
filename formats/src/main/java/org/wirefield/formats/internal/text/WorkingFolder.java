package org.wirefield.formats.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;

/**
 * The folder that relative paths start from. A JVM has only one, and the resident server runs commands from many. So a
 * path stays as the user wrote it, for messages, and goes through {@link #resolve} wherever it meets the disk.
 */
public final class WorkingFolder implements AutoCloseable {
    private static final ThreadLocal<Path> CURRENT = new InheritableThreadLocal<>();

    private WorkingFolder() {}

    /** For this thread, and those that it starts, until the result is closed. */
    public static WorkingFolder enter(Path folder) {
        CURRENT.set(folder);
        return new WorkingFolder();
    }

    public static Path resolve(Path path) {
        Path folder = CURRENT.get();
        return folder == null ? path : folder.resolve(path);
    }

    /** Why a file could not be used, without the resolved path that Java puts into its message. */
    public static String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (e instanceof FileSystemException system) {
            return Objects.requireNonNullElse(system.getReason(), "no such file or folder");
        }
        String message = String.valueOf(e.getMessage());
        int cause = message.lastIndexOf(" (");
        return cause >= 0 && message.endsWith(")") ? message.substring(cause + 2, message.length() - 1) : message;
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
