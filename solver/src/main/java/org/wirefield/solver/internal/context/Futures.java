package org.wirefield.solver.internal.context;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/** Waits for work on other threads. An interrupt is kept for later, since that work may still use what the caller would free. */
public final class Futures {
    private Futures() {}

    /** Until all have ended, well or not. */
    public static void settle(List<? extends Future<?>> running) {
        boolean interrupted = false;
        // Even an iterator, or waiting, may find the heap full.
        for (int i = 0; i < running.size(); i++) {
            Future<?> work = running.get(i);
            while (!work.isDone()) {
                try {
                    work.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                } catch (ExecutionException e) {
                    break;
                } catch (OutOfMemoryError e) {
                    LockSupport.parkNanos(1_000_000);
                }
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** With a failure thrown as if it had happened here. */
    public static <T> T result(Future<T> work) {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return work.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException failure ? failure : new IllegalStateException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
