package org.wirefield.formats.internal.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Objects;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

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
        if (folder == null) {
            return path;
        }
        Path place = folder.resolve(path);
        // A server leaves such a command line to its client. This is for names that arrive later.
        if (isOfTheProcess(place)) {
            throw new ModelException(
                    new Origin(path.toString(), 0),
                    "a resident Wirefield cannot reach the streams of its caller; name an ordinary file");
        }
        return place;
    }

    /** Whether an absolute path means another file in each process, as the shell's {@code <(...)} does. */
    public static boolean isOfTheProcess(Path place) {
        String name = place.normalize().toString();
        return name.startsWith("/dev/std")
                || name.startsWith("/dev/fd")
                || name.startsWith("/dev/tty")
                || name.startsWith("/proc/");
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
