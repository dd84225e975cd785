package org.wirefield.solver.internal.linear;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.internal.Workers;

/** Loads OpenBLAS in the background, and runs its routines on threads whose stack is large enough for them. */
public final class OpenBlas {
    /** Threaded LAPACK overflows Java's default stack, which ends the process. */
    private static final long STACK_BYTES = 64L << 20;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(null, task, "wirefield-lapack", STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    });

    /** Runs once, however often it is started. */
    private static final FutureTask<Boolean> LOADING = new FutureTask<>(OpenBlas::load);

    private OpenBlas() {}

    /** Starts loading, if that has not happened, and does not wait. */
    public static void preload() {
        THREADS.execute(LOADING);
    }

    /** Whether the library loads on this machine and {@code -Dwirefield.native=false} is not set. */
    public static boolean isAvailable() {
        if (!LOADING.isDone()) {
            preload();
        }
        return Workers.await(LOADING);
    }

    private static boolean load() {
        if ("false".equals(System.getProperty("wirefield.native"))) {
            return false;
        }
        try {
            openblas_nolapack.blas_set_num_threads(1);
            return openblas_nolapack.cblas_sasum(1, new float[] {-1}, 1) == 1;
        } catch (LinkageError | RuntimeException e) {
            return false;
        }
    }

    /** Native memory, which only becomes resident where it is touched. */
    static Pointer allocate(long bytes) {
        Pointer memory = Pointer.malloc(bytes);
        if (memory == null) {
            throw new ModelException("the model's matrix does not fit in memory; make the model smaller");
        }
        return memory;
    }

    static void free(Pointer memory) {
        Pointer.free(memory);
        memory.setNull();
    }

    /** @return LAPACK's status */
    static int call(int threads, Callable<Integer> routine) {
        Future<Integer> running = THREADS.submit(() -> {
            openblas_nolapack.blas_set_num_threads(threads);
            return routine.call();
        });
        // An interrupt must not free memory that the routine still uses.
        boolean interrupted = false;
        while (!running.isDone()) {
            try {
                running.get();
            } catch (InterruptedException e) {
                interrupted = true;
            } catch (ExecutionException e) {
                break;
            }
        }
        int status = Workers.await(running);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        return status;
    }
}
