package org.wirefield.solver.internal.context;

import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/**
 * A budget of memory that solves share. Each reserves what it needs for one frequency and gives it back afterwards, so
 * none holds memory while it waits for more.
 */
public final class MemoryLedger {
    /** The part of the heap, and of the machine's memory, that solves may take. */
    private static final double USABLE = 0.85;

    /** Asking the system for its memory costs more than a small solve, and every machine has this much. */
    private static final long SURELY_THERE = 1L << 30;

    private static final long POLL_MILLIS = 20;

    /** Every solve of this process is within this one. */
    static final MemoryLedger PROCESS = new MemoryLedger(Long.MAX_VALUE, null);

    /**
     * In bytes.
     *
     * @param all the heap's part and the native memory
     */
    public record Need(long heap, long all) {}

    /** Memory that is held until this is closed. */
    public interface Reservation extends AutoCloseable {
        @Override
        void close();
    }

    private final long limit;
    private final @Nullable MemoryLedger parent;
    private long heapInUse;
    private long allInUse;

    private MemoryLedger(long limit, @Nullable MemoryLedger parent) {
        this.limit = limit;
        this.parent = parent;
    }

    public static MemoryLedger of(long bytes) {
        return new MemoryLedger(bytes, PROCESS);
    }

    public long heapLimit() {
        return Math.min(limit, (long) (USABLE * Runtime.getRuntime().maxMemory()));
    }

    /** Whether it would fit with no other solve running. */
    public boolean allows(Need need) {
        if (need.heap > heapLimit() || need.all > limit) {
            return false;
        }
        return need.all < SURELY_THERE
                || !(ManagementFactory.getOperatingSystemMXBean()
                        instanceof com.sun.management.OperatingSystemMXBean system)
                || need.all < USABLE * system.getTotalMemorySize();
    }

    /** @param waiting runs often while other solves hold too much, and may throw to give up */
    Reservation reserve(Need need, Runnable waiting) {
        while (!take(need)) {
            waiting.run();
        }
        Reservation outer = null;
        try {
            outer = parent == null ? null : parent.reserve(need, waiting);
            return new Held(need, outer);
        } catch (RuntimeException | Error e) {
            if (outer != null) {
                outer.close();
            }
            giveBack(need);
            throw e;
        }
    }

    private final class Held implements Reservation {
        private final Need need;
        private final @Nullable Reservation outer;

        Held(Need need, @Nullable Reservation outer) {
            this.need = need;
            this.outer = outer;
        }

        @Override
        public void close() {
            if (outer != null) {
                outer.close();
            }
            giveBack(need);
        }
    }

    /** A solve that is alone always goes ahead. Otherwise this waits a moment for memory to come back. */
    @SuppressWarnings("WaitNotInLoop") // The loop is the caller's, which checks for cancellation outside the lock.
    private synchronized boolean take(Need need) {
        if (allInUse == 0 || allows(new Need(heapInUse + need.heap, allInUse + need.all))) {
            heapInUse += need.heap;
            allInUse += need.all;
            return true;
        }
        try {
            wait(POLL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return false;
    }

    private synchronized void giveBack(Need need) {
        heapInUse -= need.heap;
        allInUse -= need.all;
        notifyAll();
    }
}
