package org.wirefield.cli.internal.server;

import com.sun.security.auth.module.UnixSystem;
import java.io.File;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The private folder through which a user's server is found. Its file {@code server} holds the process's number and its
 * jar, and the subfolder of that number holds the socket and the pipes. config/client.sh finds it in the same way.
 */
public final class ServerFolder {
    /** The shortest limit of a socket's address, that of macOS. */
    private static final int LONGEST_ADDRESS = 100;

    private final Path folder;

    public ServerFolder(Path folder) {
        this.folder = folder.toAbsolutePath();
    }

    public static ServerFolder ofUser() {
        String chosen = System.getenv().getOrDefault("WIREFIELD_SERVER_DIR", "");
        String home = System.getenv().getOrDefault("HOME", "");
        return new ServerFolder(
                chosen.isEmpty()
                        ? Path.of(home.isEmpty() ? System.getProperty("user.home") : home, ".wirefield", "server")
                        : Path.of(chosen));
    }

    /** What a running server says of itself. */
    record Entry(long pid, Path jar) {}

    public Path path() {
        return folder;
    }

    public Path log() {
        return folder.resolve("log");
    }

    /** Until that server has ended. */
    public boolean isInUseBy(long pid) {
        return Files.exists(of(pid));
    }

    Path of(long pid) {
        return folder.resolve(Long.toString(pid));
    }

    /** Makes the folder for its owner alone. One that exists must be the user's own, and closed to others' writes. */
    public void create() throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(Objects.requireNonNull(folder.getParent()));
            createPrivate(folder);
        }
        if (!isPrivate()) {
            throw new IOException("other users can write there; choose another WIREFIELD_SERVER_DIR");
        }
    }

    static void createPrivate(Path path) throws IOException {
        try {
            if (isPosix()) {
                Files.createDirectory(
                        path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                // On Windows it takes the rights of the user's profile.
                Files.createDirectory(path);
            }
        } catch (FileAlreadyExistsException e) {
            // Another start was quicker.
        }
    }

    static boolean isPosix() {
        return File.separatorChar == '/';
    }

    private boolean isPrivate() throws IOException {
        if (!isPosix()) {
            return true;
        }
        Set<PosixFilePermission> rights = Files.getPosixFilePermissions(folder);
        return ((Integer) Files.getAttribute(folder, "unix:uid")).longValue() == new UnixSystem().getUid()
                && !rights.contains(PosixFilePermission.GROUP_WRITE)
                && !rights.contains(PosixFilePermission.OTHERS_WRITE);
    }

    /** The lock that one server holds at a time, or null if another has it. */
    @Nullable
    FileLock lock() throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock();
        if (lock == null) {
            channel.close();
        }
        return lock;
    }

    Optional<Entry> entry() {
        try {
            List<String> lines = Files.readAllLines(folder.resolve("server"));
            return lines.size() < 2 || !isPrivate()
                    ? Optional.empty()
                    : Optional.of(new Entry(Long.parseLong(lines.get(0)), Path.of(lines.get(1))));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    void publish(Entry entry) throws IOException {
        Path draft = Files.writeString(of(entry.pid).resolve("server"), entry.pid + "\n" + entry.jar + "\n");
        Files.move(draft, folder.resolve("server"), StandardCopyOption.ATOMIC_MOVE);
    }

    void withdraw() throws IOException {
        Files.deleteIfExists(folder.resolve("server"));
    }

    /** Removes what killed servers left, and nothing that is not a server's. */
    void clear() throws IOException {
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                String name = String.valueOf(entry.getFileName());
                if (name.matches("\\d{1,10}") && Files.exists(entry.resolve("socket"))) {
                    Optional<ProcessHandle> process = ProcessHandle.of(Long.parseLong(name));
                    if (process.isEmpty() || process.get().equals(ProcessHandle.current())) {
                        remove(entry);
                    }
                }
            }
        }
    }

    static void remove(Path own) throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(own)) {
            for (Path file : files) {
                Files.deleteIfExists(file);
            }
        }
        Files.deleteIfExists(own);
    }

    /** Binds or connects. */
    interface SocketUse<T> {
        T at(UnixDomainSocketAddress address) throws IOException;
    }

    /** A socket whose path is too long for an address is reached through a short link. */
    <T> T atSocket(long pid, SocketUse<T> use) throws IOException {
        Path socket = of(pid).resolve("socket");
        if (socket.toString().getBytes(StandardCharsets.UTF_8).length <= LONGEST_ADDRESS || !isPosix()) {
            return use.at(UnixDomainSocketAddress.of(socket));
        }
        Path near = Files.createTempDirectory("wirefield");
        try {
            return use.at(UnixDomainSocketAddress.of(
                    Files.createSymbolicLink(near.resolve("s"), of(pid)).resolve("socket")));
        } finally {
            remove(near);
        }
    }
}
