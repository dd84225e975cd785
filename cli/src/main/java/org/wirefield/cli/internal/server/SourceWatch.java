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
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a checkout's sources are newer than its build, as {@code ./wirefield} does with {@code find}. Looking at
 * every file takes longer than a small solve, so on Linux it is done only after the system has told of a change.
 *
 * <p>The JDK's watcher has a thread that dies of a full heap, after which registering and closing never return. So those
 * are done in the background, and until a watcher is ready each question is answered by looking.
 */
final class SourceWatch {
    private static final long PATIENCE_MILLIS = 100;

    private static final long RENEWAL_NANOS = 2_000_000_000L;

    /** Elsewhere Java polls, and tells of a change seconds late. */
    private static final boolean HAS_EVENTS = System.getProperty("os.name").equals("Linux");

    private final Path checkout;
    private final Path built;
    private final Path marker;
    private @Nullable WatchService watcher;
    private long nextRenewal = System.nanoTime();

    /** Whether a look has found nothing newer since the watcher was ready. */
    private boolean clean;

    /** @param built a file of the time at which the build began */
    SourceWatch(Path checkout, Path built, Path scratch) throws IOException {
        this.checkout = checkout;
        this.built = built;
        marker = Files.write(scratch.resolve("watch"), new byte[0]);
    }

    synchronized boolean isNewer() throws IOException {
        WatchService service = watcher;
        // A watcher that fails to answer may have lost events, and one that tells of a change may lack a new folder.
        watcher = null;
        if (service != null && !hasHeard(service)) {
            watcher = service;
        } else {
            clean = false;
            renew(service);
        }
        clean = clean || !look(null);
        return !clean;
    }

    synchronized boolean isListening() {
        return watcher != null;
    }

    private void renew(@Nullable WatchService old) {
        if (old != null) {
            Jobs.THREADS.execute(() -> close(old));
        }
        if (HAS_EVENTS && System.nanoTime() - nextRenewal >= 0) {
            nextRenewal = System.nanoTime() + RENEWAL_NANOS;
            Jobs.THREADS.execute(this::listen);
        }
    }

    private void listen() {
        WatchService spare = null;
        try {
            spare = checkout.getFileSystem().newWatchService();
            watch(Objects.requireNonNull(marker.getParent()), spare);
            if (!look(spare)) {
                spare = adopt(spare);
            }
        } catch (IOException | OutOfMemoryError e) {
            // Looking still works.
        } finally {
            close(spare);
        }
    }

    /** Returns the watcher that it replaces. */
    private synchronized @Nullable WatchService adopt(WatchService ready) {
        WatchService old = watcher;
        watcher = ready;
        clean = false;
        return old;
    }

    private static void close(@Nullable WatchService service) {
        try {
            if (service != null) {
                service.close();
            }
        } catch (IOException e) {
            // It is of no use either way.
        }
    }

    /** Whether any source is newer than the build. The folders on the way are registered with the watcher, if given. */
    private boolean look(@Nullable WatchService service) throws IOException {
        FileTime time = Files.getLastModifiedTime(built);
        watch(checkout, service);
        if (isNewer(checkout.resolve("pom.xml"), time, service)) {
            return true;
        }
        // The launcher lists the modules that it built.
        for (String module : Files.readString(built).strip().split(" ", -1)) {
            watch(checkout.resolve(module), service);
            if (isNewer(checkout.resolve(module).resolve("pom.xml"), time, service)
                    || isNewer(checkout.resolve(module).resolve("src/main"), time, service)) {
                return true;
            }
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

    private static boolean isNewer(Path path, FileTime time, @Nullable WatchService service) throws IOException {
        BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (file.isDirectory()) {
            watch(path, service);
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(path)) {
                for (Path entry : entries) {
                    if (isNewer(entry, time, service)) {
                        return true;
                    }
                }
            }
        }
        return Files.getLastModifiedTime(path, LinkOption.NOFOLLOW_LINKS).compareTo(time) > 0;
    }

    private static void watch(Path folder, @Nullable WatchService service) throws IOException {
        if (service != null) {
            folder.register(
                    service,
                    StandardWatchEventKinds.ENTRY_CREATE,
                    StandardWatchEventKinds.ENTRY_DELETE,
                    StandardWatchEventKinds.ENTRY_MODIFY);
        }
    }
}
