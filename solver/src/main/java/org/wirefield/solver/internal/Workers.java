package org.wirefield.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.wirefield.solver.Progress;

/** Runs numbered tasks on a limited number of threads, the caller's among them. */
public final class Workers {
    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "wirefield-worker");
        thread.setDaemon(true);
        return thread;
    });

    /** Whether this thread is one of several on a job. Its own jobs then stay on it, which keeps the limit. */
    private static final ThreadLocal<Boolean> SHARING = ThreadLocal.withInitial(() -> false);

    private final int threads;
    private final Progress progress;

    public Workers(int threads, Progress progress) {
        this.threads = threads;
        this.progress = progress;
    }

    public int threads() {
        return threads;
    }

    public void report(String stage, double fraction) {
        progress.report(stage, fraction);
    }

    /** These workers with one thread, for work that is too small to share. */
    public Workers ifWorthwhile(boolean worthwhile) {
        return worthwhile ? this : new Workers(1, progress);
    }

    public Workers reportingTo(Progress listener) {
        return new Workers(threads, listener);
    }

    public void run(int count, IntConsumer task) {
        runEach(count, () -> task);
    }

    /** @param tasks makes one consumer for each thread, which can so own its workspace */
    public void runEach(int count, Supplier<IntConsumer> tasks) {
        boolean nested = SHARING.get();
        int team = nested ? 1 : Math.min(threads, count);
        AtomicInteger next = new AtomicInteger();
        Runnable loop = () -> {
            IntConsumer task = tasks.get();
            SHARING.set(nested || team > 1);
            try {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    task.accept(i);
                }
            } finally {
                next.set(count);
                SHARING.set(nested);
            }
        };
        List<Future<?>> others = new ArrayList<>();
        for (int t = 1; t < team; t++) {
            others.add(POOL.submit(loop));
        }
        loop.run();
        for (Future<?> other : others) {
            await(other);
        }
    }

    /** The result of work on another thread, with its failure thrown as if it had happened here. */
    public static <T> T await(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the solve was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        }
    }
}
