package org.wirefield.cli.internal.server;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.StandardProtocolFamily;
import java.nio.channels.FileLock;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The resident process: it takes clients until it is stopped, idle for long, or out of date. */
public final class Server implements Jobs.Gate {
    private static final long TICK_MILLIS = 500;

    private final ServerFolder folder;
    private final FileLock lock;
    private final Duration idleLimit;
    private final ProcessSettings settings = ProcessSettings.ofProcess();
    private final long pid = ProcessHandle.current().pid();
    private final Jobs jobs;
    private final Build build;
    private final ServerSocketChannel socket;
    private final List<PipeSlot> slots;
    private final CountDownLatch retirement = new CountDownLatch(1);
    private final AtomicInteger connections = new AtomicInteger();
    private volatile long uncounted;

    private Server(
            Program program, ServerFolder folder, FileLock lock, Path jar, @Nullable Path checkout, Duration idleLimit)
            throws IOException, InterruptedException {
        this.folder = folder;
        this.lock = lock;
        this.idleLimit = idleLimit;
        folder.withdraw();
        folder.clear();
        ServerFolder.createPrivate(folder.of(pid));
        jobs = new Jobs(program, this);
        socket = folder.atSocket(pid, ServerSocketChannel.open(StandardProtocolFamily.UNIX)::bind);
        build = new Build(jar, checkout, folder.of(pid));
        slots = ServerFolder.isPosix() ? PipeSlot.open(folder.of(pid), jobs) : List.of();
    }

    /**
     * Starts taking clients, unless the folder has a server already.
     *
     * @param checkout the sources of the jar, if a launcher builds them
     */
    public static Optional<Server> open(
            Program program, ServerFolder folder, Path jar, @Nullable Path checkout, Duration idleLimit)
            throws IOException, InterruptedException {
        folder.create();
        FileLock lock = folder.lock();
        if (lock == null) {
            return Optional.empty();
        }
        Server server = new Server(program, folder, lock, jar, checkout, idleLimit);
        Jobs.THREADS.execute(server::accept);
        folder.publish(new ServerFolder.Entry(server.pid, jar));
        return Optional.of(server);
    }

    /** A private folder that goes with the server. */
    public Path scratch() {
        return folder.of(pid);
    }

    /** Leaves the commands so far out of the status. */
    public void resetCount() {
        uncounted = jobs.started();
    }

    private void accept() {
        while (true) {
            try {
                welcome(socket.accept());
            } catch (OutOfMemoryError e) {
                // A command took the memory, and will give it back.
            } catch (IOException e) {
                return;
            }
        }
    }

    private void welcome(SocketChannel client) throws IOException {
        connections.incrementAndGet();
        try {
            Jobs.THREADS.execute(() -> serve(client));
        } catch (OutOfMemoryError e) {
            connections.decrementAndGet();
            client.close();
        }
    }

    private void serve(SocketChannel client) {
        try (client) {
            jobs.serve(SocketStreams.in(client), SocketStreams.out(client), null);
        } catch (IOException e) {
            // Only closing can fail here.
        } finally {
            connections.decrementAndGet();
        }
    }

    /** Returns when the server has retired and its last command has ended. */
    public void await() throws IOException, InterruptedException {
        while (true) {
            try {
                while (!retirement.await(TICK_MILLIS, TimeUnit.MILLISECONDS)) {
                    keepHouse();
                }
                socket.close();
                while (connections.get() > 0 || slots.stream().anyMatch(PipeSlot::isBusy)) {
                    Thread.sleep(10);
                }
                clearAway();
                return;
            } catch (OutOfMemoryError e) {
                // Even waiting allocates. The command that took the memory will give it back.
            }
        }
    }

    private void keepHouse() throws IOException {
        boolean found = folder.entry().filter(entry -> entry.pid() == pid).isPresent();
        if (!found || jobs.idleTime().compareTo(idleLimit) > 0 || jobs.isDamaged()) {
            retire();
        }
        for (PipeSlot slot : slots) {
            slot.reclaim();
        }
        jobs.giveMemoryBack();
    }

    /** Takes no more clients, and leaves the folder to another server. Commands that are running go on. */
    public synchronized void retire() {
        if (retirement.getCount() == 0) {
            return;
        }
        try {
            if (folder.entry().filter(entry -> entry.pid() == pid).isPresent()) {
                folder.withdraw();
            }
            lock.channel().close();
        } catch (IOException e) {
            // What is left behind is a dead server's, which no client uses.
        }
        retirement.countDown();
    }

    /** For the end of the process. */
    public void clearAway() {
        retire();
        slots.forEach(PipeSlot::close);
        try {
            ServerFolder.remove(folder.of(pid));
        } catch (IOException e) {
            // The next server removes it.
        }
    }

    @Override
    public boolean admits(Request request) {
        return isCurrent() && settings.suit(request.settings()) && request.travels();
    }

    private boolean isCurrent() {
        if (jobs.isDamaged() || !build.isCurrent()) {
            retire();
        }
        return retirement.getCount() > 0;
    }

    @Override
    public OptionalInt control(List<String> args, PrintWriter out) {
        if (args.size() != 1 || !(args.get(0).equals(Status.ASK) || args.get(0).equals(Status.STOP))) {
            return OptionalInt.empty();
        }
        if (args.get(0).equals(Status.STOP)) {
            retire();
        }
        long heap = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        out.println(new Status(
                        pid,
                        isCurrent(),
                        jobs.running(),
                        jobs.started() - uncounted,
                        heap,
                        idleLimit.toSeconds(),
                        build.jar())
                .text());
        return OptionalInt.of(0);
    }
}
