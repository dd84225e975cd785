package org.wirefield.solver.internal.context;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.wirefield.solver.Progress;

/**
 * What one solve may use and whom it answers to: its threads, its memory budget, its progress and its cancellation.
 * Immutable. All long work goes through {@link #run} or {@link #report}, which is where a cancelled solve stops.
 */
public final class SolveContext {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "wirefield-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Whether this thread is one of several on a job. Its own jobs then stay on it, which keeps the limit. */
    private static final ThreadLocal<Boolean> SHARING = ThreadLocal.withInitial(() -> false);

    private final int threads;
    private final MemoryLedger memory;
    private final Progress progress;
    private final BooleanSupplier cancelled;

    private SolveContext(int threads, MemoryLedger memory, Progress progress, BooleanSupplier cancelled) {
        this.threads = threads;
        this.memory = memory;
        this.progress = progress;
        this.cancelled = cancelled;
    }

    /** Every core and the process's memory, with nobody listening. */
    public static SolveContext ofProcess() {
        return new SolveContext(
                Runtime.getRuntime().availableProcessors(), MemoryLedger.PROCESS, (stage, fraction) -> {}, () -> false);
    }

    public SolveContext withThreads(int count) {
        return new SolveContext(count, memory, progress, cancelled);
    }

    public SolveContext withMemory(MemoryLedger budget) {
        return new SolveContext(threads, budget, progress, cancelled);
    }

    public SolveContext withProgress(Progress listener) {
        return new SolveContext(threads, memory, listener, cancelled);
    }

    public SolveContext withCancellation(BooleanSupplier signal) {
        return new SolveContext(threads, memory, progress, signal);
    }

    /** With one thread, for work that is too small to share. */
    public SolveContext ifWorthwhile(boolean worthwhile) {
        return worthwhile ? this : withThreads(1);
    }

    public int threads() {
        return threads;
    }

    public MemoryLedger memory() {
        return memory;
    }

    /** Waits until other solves leave room. */
    public MemoryLedger.Reservation reserve(MemoryLedger.Need need) {
        return memory.reserve(need, () -> report("waiting for memory", 0));
    }

    public void checkCancelled() {
        checkCancelled(Thread.currentThread());
    }

    /** From work that is done for another thread. */
    public void checkCancelled(Thread caller) {
        if (cancelled.getAsBoolean() || caller.isInterrupted()) {
            throw new CancellationException("the solve was cancelled");
        }
    }

    public void report(String stage, double fraction) {
        checkCancelled();
        progress.report(stage, fraction);
    }

    /** Runs numbered tasks on the allowed threads, the caller's among them. */
    public void run(int count, IntConsumer task) {
        runEach(count, () -> task);
    }

    /**
     * When a task fails, no other is started, and this returns only once all have ended.
     *
     * @param tasks makes one consumer for each thread, which can so own its workspace
     */
    public void runEach(int count, Supplier<IntConsumer> tasks) {
        boolean nested = SHARING.get();
        int team = nested ? 1 : Math.min(threads, count);
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            SHARING.set(nested || team > 1);
            try {
                IntConsumer task = tasks.get();
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    checkCancelled();
                    task.accept(i);
                }
            } finally {
                next.set(count);
                SHARING.set(nested);
            }
        };
        List<Future<?>> others = new ArrayList<>();
        AtomicBoolean[] taken = new AtomicBoolean[Math.max(0, team - 1)];
        for (int t = 0; t < taken.length; t++) {
            AtomicBoolean own = new AtomicBoolean();
            taken[t] = own;
            others.add(POOL.submit(() -> {
                if (!own.getAndSet(true)) {
                    loop.run();
                }
            }));
        }
        try {
            loop.run();
        } finally {
            // On a busy core a thread may wait milliseconds to begin, and then has nothing left to do.
            for (int t = taken.length - 1; t >= 0; t--) {
                if (!taken[t].getAndSet(true)) {
                    others.remove(t);
                }
            }
            Futures.settle(others);
        }
        for (Future<?> other : others) {
            Futures.result(other);
        }
    }
}
