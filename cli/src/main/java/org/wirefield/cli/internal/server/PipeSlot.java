package org.wirefield.cli.internal.server;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/**
 * A pair of named pipes, which is all that a POSIX shell can use without starting a process. A client takes the slot by
 * creating its claim, opens {@code out} and then {@code in}, and reads a greeting, which a dead server's pipe lacks.
 */
final class PipeSlot {
    /** config/client.sh tries as many. Further clients run by themselves. */
    private static final int COUNT = 16;

    private static final byte[] GREETING = "wirefield\n".getBytes(StandardCharsets.US_ASCII);
    private static final long ABANDONED_MILLIS = 5000;

    private final Path in;
    private final Path out;
    private final Path claim;
    private final Path spool;
    private boolean connected;
    private volatile boolean closed;

    private PipeSlot(Path folder, int number) {
        in = folder.resolve(number + ".in");
        out = folder.resolve(number + ".out");
        claim = folder.resolve(number + ".claim");
        spool = folder.resolve(number + ".data");
    }

    /** Starts serving all slots, and returns once each can be taken. */
    static List<PipeSlot> open(Path folder, Jobs jobs) throws IOException, InterruptedException {
        List<PipeSlot> slots = new ArrayList<>();
        List<String> command = new ArrayList<>(List.of("mkfifo", "-m", "600"));
        for (int number = 1; number <= COUNT; number++) {
            PipeSlot slot = new PipeSlot(folder, number);
            slots.add(slot);
            command.addAll(List.of(slot.in.toString(), slot.out.toString()));
        }
        if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
            throw new IOException("named pipes cannot be made there; choose another WIREFIELD_SERVER_DIR");
        }
        CountDownLatch ready = new CountDownLatch(COUNT);
        for (PipeSlot slot : slots) {
            Jobs.THREADS.execute(() -> slot.serve(jobs, ready));
        }
        ready.await();
        return slots;
    }

    private void serve(Jobs jobs, CountDownLatch ready) {
        while (!closed) {
            try {
                serveOne(jobs, ready);
            } catch (OutOfMemoryError e) {
                // Another command took the memory. The closed pipes send this client to run by itself.
            } catch (IOException e) {
                disconnect();
                ready.countDown();
                return;
            }
        }
    }

    private void serveOne(Jobs jobs, CountDownLatch ready) throws IOException {
        // Opening a pipe for one direction waits for the other end, unless this process holds both.
        RandomAccessFile both = new RandomAccessFile(out.toFile(), "rw");
        try (both;
                OutputStream toClient = new FileOutputStream(out.toFile())) {
            both.readFully(new byte[new FileInputStream(both.getFD()).available()]);
            toClient.write(GREETING);
            release();
            ready.countDown();
            try (InputStream fromClient = new FileInputStream(in.toFile())) {
                connect();
                both.close();
                try (toClient) {
                    jobs.serve(fromClient, toClient, spool);
                } finally {
                    awaitLeaving(fromClient);
                }
            }
        }
    }

    /** A client that still held the pipes would take the next one's greeting. */
    private static void awaitLeaving(InputStream fromClient) throws IOException {
        while (fromClient.read() >= 0) {
            // What it sent is of no use any more.
        }
    }

    private synchronized void connect() {
        connected = true;
    }

    private synchronized void disconnect() {
        connected = false;
    }

    private synchronized void release() throws IOException {
        Files.deleteIfExists(claim);
        disconnect();
    }

    synchronized boolean isBusy() {
        return connected;
    }

    /** Ends the slot's thread. */
    void close() {
        closed = true;
        try {
            knock();
        } catch (IOException e) {
            // The thread then ends with the process.
        }
    }

    /** Connects and leaves at once, which sends the slot's thread round its loop. */
    private void knock() throws IOException {
        if (Files.exists(in)) {
            new RandomAccessFile(in.toFile(), "rw").close();
        }
    }

    /** Frees the slot of a client that was killed between its claim and its request. */
    synchronized void reclaim() throws IOException {
        long claimed = connected ? 0 : claim.toFile().lastModified();
        if (claimed > 0 && System.currentTimeMillis() - claimed > ABANDONED_MILLIS) {
            String pid = Files.readString(claim).strip();
            if (!pid.matches("\\d{1,10}")
                    || ProcessHandle.of(Long.parseLong(pid)).isEmpty()) {
                // That client may have taken the greeting, so the slot starts afresh.
                knock();
            }
        }
    }
}
