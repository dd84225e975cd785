package org.wirefield.solver.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.IntConsumer;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.internal.context.Futures;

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

    /**
     * OpenBLAS has one number of threads for the whole process. Routines on one thread each share this lock, and one on
     * several holds it alone, so that no solve changes the number under another.
     */
    private static final ReadWriteLock THREAD_COUNT = new ReentrantReadWriteLock();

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
        return Futures.result(LOADING);
    }

    private static boolean load() {
        if ("false".equals(System.getProperty("wirefield.native"))) {
            return false;
        }
        try {
            openblas_nolapack.blas_set_num_threads(1);
            // OpenBLAS deadlocks if the process exits during a threaded routine, so an exit waits for that, and bars
            // the next.
            Runtime.getRuntime()
                    .addShutdownHook(new Thread(() -> THREAD_COUNT.readLock().lock()));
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
        return Futures.result(start(threads, routine));
    }

    /** Runs numbered routines that use one core each, starting them in order. They must not throw. */
    static void callEach(int threads, int count, IntConsumer routine) {
        AtomicInteger next = new AtomicInteger();
        List<Future<Integer>> running = new ArrayList<>();
        for (int t = 0; t < Math.min(threads, count); t++) {
            running.add(start(1, () -> {
                for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                    routine.accept(i);
                }
                return 0;
            }));
        }
        Futures.settle(running);
        running.forEach(Futures::result);
    }

    private static Future<Integer> start(int threads, Callable<Integer> routine) {
        return THREADS.submit(() -> {
            Lock lock = threads > 1 ? THREAD_COUNT.writeLock() : THREAD_COUNT.readLock();
            lock.lock();
            try {
                return threads > 1 ? onThreads(threads, routine) : routine.call();
            } finally {
                lock.unlock();
            }
        });
    }

    /** JavaCPP looks the setter up anew on each call, which takes milliseconds, so it is left at 1 between such calls. */
    private static int onThreads(int threads, Callable<Integer> routine) throws Exception {
        openblas_nolapack.blas_set_num_threads(threads);
        try {
            return routine.call();
        } finally {
            openblas_nolapack.blas_set_num_threads(1);
        }
    }
}
