package org.wirefield.cli.internal.server;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.WorkingFolder;

/** Runs the requests of any number of connections side by side, and keeps each one's failure to itself. */
public final class Jobs {
    /** A command that ran this long may have left memory worth giving back. */
    private static final long TIDY_AFTER_NANOS = 2_000_000_000L;

    /** In place of an exit code: the client is to run the command by itself. An OptionalInt would need memory. */
    private static final int DECLINED = -1;

    static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "wirefield-server", 0, false);
        thread.setDaemon(true);
        return thread;
    });

    /** Looks at a request before it is run. */
    interface Gate {
        /** The exit code of a request that was for the server itself, which has been answered. */
        OptionalInt control(List<String> args, PrintWriter out);

        boolean admits(Request request);
    }

    private final Program program;
    private final @Nullable Gate gate;
    private final CountDownLatch firstLeft = new CountDownLatch(1);
    private int running;
    private long started;
    private long lastEnd = System.nanoTime();
    private boolean tidy;
    private volatile boolean damaged;

    Jobs(Program program, @Nullable Gate gate) {
        this.program = program;
        this.gate = gate;
    }

    /** Serves the one client that started this process, until it closes the input. Nothing is declined. */
    public static void serveParent(Program program, InputStream fromClient, OutputStream toClient)
            throws InterruptedException {
        Jobs jobs = new Jobs(program, null);
        Future<?> serving = THREADS.submit(() -> {
            try {
                jobs.serve(fromClient, toClient, null);
            } finally {
                jobs.firstLeft.countDown();
            }
        });
        while (jobs.firstLeft.getCount() > 0) {
            try {
                if (!jobs.firstLeft.await(TIDY_AFTER_NANOS, TimeUnit.NANOSECONDS)) {
                    jobs.giveMemoryBack();
                }
            } catch (OutOfMemoryError e) {
                // Even waiting allocates. The command that took the memory will give it back.
            }
        }
        try {
            serving.get(1, TimeUnit.SECONDS);
        } catch (ExecutionException | TimeoutException e) {
            // A factorisation in native code hears of no cancellation, and must not outlive the client.
        }
    }

    /** Returns when the client has gone. */
    void serve(InputStream fromClient, OutputStream toClient, @Nullable Path spool) {
        InputStream in = new BufferedInputStream(fromClient);
        OutputStream out = new BufferedOutputStream(toClient);
        try {
            boolean again = true;
            while (again) {
                Request request = Request.read(in);
                Exchange exchange = new Exchange(out, spool, gate != null);
                Future<Boolean> listener = THREADS.submit(() -> {
                    boolean stays = exchange.listen(in);
                    if (!stays) {
                        firstLeft.countDown();
                    }
                    return stays;
                });
                try {
                    answer(request, exchange);
                } finally {
                    again = listener.get();
                }
            }
        } catch (IOException | ExecutionException | InterruptedException e) {
            // The client has gone, and there is nobody to tell.
        }
    }

    private void answer(Request request, Exchange exchange) throws IOException {
        int code = DECLINED;
        try {
            PrintWriter out = new PrintWriter(new PatientWriter(exchange.out()));
            code = gate == null ? code : gate.control(request.args(), out).orElse(DECLINED);
            if (code == DECLINED && (gate == null || (program.serves(request.args()) && gate.admits(request)))) {
                code = run(request, exchange, out);
            }
            if (code != DECLINED) {
                out.flush();
            }
        } finally {
            exchange.finish(code == DECLINED ? Frame.DECLINED : Frame.EXIT, Math.max(0, code));
        }
    }

    @SuppressWarnings("try") // The working folder acts through the thread.
    private int run(Request request, Exchange exchange, PrintWriter out) {
        PrintWriter err = Terminal.standardError(exchange.err(), request.terminal());
        String[] args = request.args().toArray(new String[0]);
        long alone = begin();
        try (WorkingFolder folder = WorkingFolder.enter(Path.of(request.folder()))) {
            Neighbours.enter(() -> !isStillAlone(alone));
            return program.attempt(exchange.in(), out, err, args);
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError e) {
            // A class whose first use ran out of memory stays unusable.
            damaged |= e instanceof LinkageError;
            boolean blameless = e instanceof LinkageError || Neighbours.mayHaveCaused(e);
            if (exchange.isGone() || (gate != null && blameless && !exchange.isCommitted())) {
                return DECLINED;
            }
            return program.explain(e, err, args);
        } finally {
            Neighbours.leave();
            end();
            err.flush();
        }
    }

    /** The number of this command if no other is running, and else 0. */
    private synchronized long begin() {
        started++;
        return ++running == 1 ? started : 0;
    }

    private synchronized boolean isStillAlone(long number) {
        return number == started;
    }

    private synchronized void end() {
        running--;
        lastEnd = System.nanoTime();
        tidy = false;
    }

    synchronized int running() {
        return running;
    }

    synchronized long started() {
        return started;
    }

    synchronized Duration idleTime() {
        return Duration.ofNanos(running > 0 ? 0 : System.nanoTime() - lastEnd);
    }

    boolean isDamaged() {
        return damaged;
    }

    /** Shrinks the heap, once in each pause between commands. */
    void giveMemoryBack() {
        synchronized (this) {
            if (tidy || System.nanoTime() - lastEnd < TIDY_AFTER_NANOS) {
                return;
            }
            tidy = true;
        }
        System.gc();
    }
}
