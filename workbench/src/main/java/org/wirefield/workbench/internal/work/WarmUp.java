package org.wirefield.workbench.internal.work;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.http.Reply;
import org.wirefield.workbench.internal.http.Request;

/**
 * Repeats a quick solve while the user is still looking at its answer, so that the JIT compiles the solver before the first
 * drag rather than during it. Nothing of these solves is kept, and any real task stops them.
 */
final class WarmUp {
    private static final int SOLVES = 100;

    /** For all repeats together. */
    private static final long BUDGET_NANOSECONDS = TimeUnit.SECONDS.toNanos(4);

    /** A slower model follows no slider anyway, and has warmed the solver by itself. */
    private static final long SLOWEST_NANOSECONDS = TimeUnit.SECONDS.toNanos(3);

    private int solves;
    private long spent;
    private @Nullable Thread thread;

    /** @param nanoseconds what the real solve took */
    synchronized void repeat(Request request, Solver solver, long nanoseconds) {
        solves++;
        if (nanoseconds < SLOWEST_NANOSECONDS && isWanted()) {
            stop();
            thread = new Thread(() -> run(request, solver), "wirefield-warm-up");
            thread.setDaemon(true);
            thread.start();
        }
    }

    synchronized void stop() {
        if (thread != null) {
            thread.interrupt();
            thread = null;
        }
    }

    private synchronized boolean isWanted() {
        return solves < SOLVES && spent < BUDGET_NANOSECONDS;
    }

    private synchronized void count(long nanoseconds) {
        solves++;
        spent += nanoseconds;
    }

    private void run(Request request, Solver solver) {
        try {
            // The page draws the real answer first, and a drag may be under way.
            Thread.sleep(300);
            while (isWanted()) {
                long start = System.nanoTime();
                Solving.solve(new Task(new Desk(), request, Reply.toNobody(), solver), 1);
                count(System.nanoTime() - start);
            }
        } catch (InterruptedException | CancellationException e) {
            // A real task has come.
        }
    }
}
