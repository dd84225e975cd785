package org.wirefield.cli.internal.server;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a checkout's sources are newer than its build, as {@code ./wirefield} does with {@code find}. Looking at
 * every file takes longer than a small solve, so on Linux it is done only after the system has told of a change.
 */
final class SourceWatch {
    private static final long PATIENCE_MILLIS = 100;

    private final Path checkout;
    private final Path built;
    private final Path marker;
    private @Nullable WatchService watcher;
    private boolean changed = true;

    /** @param built a file of the time at which the build began */
    SourceWatch(Path checkout, Path built, Path scratch) throws IOException {
        this.checkout = checkout;
        this.built = built;
        marker = Files.write(scratch.resolve("watch"), new byte[0]);
        // Elsewhere Java polls, and tells of a change seconds late.
        if (System.getProperty("os.name").equals("Linux")) {
            try {
                watcher = checkout.getFileSystem().newWatchService();
                scratch.register(watcher, StandardWatchEventKinds.ENTRY_MODIFY);
            } catch (IOException e) {
                watcher = null;
            }
        }
    }

    synchronized boolean isNewer() throws IOException {
        if (watcher == null || hasHeard(watcher) || changed) {
            changed = true;
            FileTime time = Files.getLastModifiedTime(built);
            if (isNewer(checkout.resolve("pom.xml"), time)) {
                return true;
            }
            watch(checkout);
            // The launcher lists the modules that it built.
            for (String module : Files.readString(built).strip().split(" ", -1)) {
                watch(checkout.resolve(module));
                if (isNewer(checkout.resolve(module).resolve("pom.xml"), time)
                        || isNewer(checkout.resolve(module).resolve("src/main"), time)) {
                    return true;
                }
            }
            changed = false;
        }
        return false;
    }

    /** Events come in order. So once a change of the marker is heard, all earlier changes have been. */
    private boolean hasHeard(WatchService service) throws IOException {
        boolean heard = drainsSource(service);
        try {
            Files.setLastModifiedTime(marker, FileTime.fromMillis(System.currentTimeMillis()));
            while (true) {
                WatchKey key = service.poll(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
                if (key == null) {
                    return true;
                }
                Event event = take(key);
                heard |= event == Event.SOURCE;
                if (event == Event.MARKER) {
                    return heard || drainsSource(service);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return true;
        }
    }

    private boolean drainsSource(WatchService service) {
        boolean heard = false;
        for (WatchKey key = service.poll(); key != null; key = service.poll()) {
            heard |= take(key) == Event.SOURCE;
        }
        return heard;
    }

    private enum Event {
        SOURCE,
        MARKER,
        OTHER
    }

    private Event take(WatchKey key) {
        Path folder = (Path) key.watchable();
        // In the checkout itself and in a module's folder, results may be written. Only a pom.xml counts there.
        boolean outer = folder.getNameCount() <= checkout.getNameCount() + 1;
        Event kind = Event.OTHER;
        for (WatchEvent<?> event : key.pollEvents()) {
            Path file = event.context() instanceof Path name ? folder.resolve(name) : null;
            if (marker.equals(file)) {
                kind = Event.MARKER;
            } else if (file == null || (!folder.equals(marker.getParent()) && (!outer || file.endsWith("pom.xml")))) {
                key.reset();
                return Event.SOURCE;
            }
        }
        return key.reset() ? kind : Event.SOURCE;
    }

    private boolean isNewer(Path path, FileTime time) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (file.isDirectory()) {
            watch(path);
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    if (isNewer(entry, time)) {
                        return true;
                    }
                }
            }
        }
        return Files.getLastModifiedTime(path, LinkOption.NOFOLLOW_LINKS).compareTo(time) > 0;
    }

    private void watch(Path folder) {
        try {
            if (watcher != null) {
                folder.register(
                        watcher,
                        StandardWatchEventKinds.ENTRY_CREATE,
                        StandardWatchEventKinds.ENTRY_DELETE,
                        StandardWatchEventKinds.ENTRY_MODIFY);
            }
        } catch (IOException e) {
            watcher = null;
        }
    }
}
