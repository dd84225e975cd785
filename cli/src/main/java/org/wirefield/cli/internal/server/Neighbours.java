package org.wirefield.cli.internal.server;

import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The other commands of a server. Memory runs out for whoever asks next, which need not be the one that took it. */
public final class Neighbours {
    /** The least waits after a failure. They grow, so that two commands that hindered each other fall out of step. */
    private static final long[] PAUSES_MILLIS = {200, 1000, 3000};

    /** How often {@link #outwait} agrees. */
    public static final int REPEATS = PAUSES_MILLIS.length;

    /** Enough for an everyday solve. */
    private static final int ROOM_BYTES = 16 << 20;

    /** A command can keep the heap all but full for tens of seconds before it fails. */
    private static final int MOST_SECONDS_WITHOUT_ROOM = 60;

    private static final ThreadLocal<BooleanSupplier> PRESENT = new ThreadLocal<>();

    private Neighbours() {}

    /** @param present whether another command has run beside this thread's */
    static void enter(BooleanSupplier present) {
        PRESENT.set(present);
    }

    static void leave() {
        PRESENT.remove();
    }

    /** Whether this failure of the current thread's command may be another's doing. Never so outside a server. */
    public static boolean mayHaveCaused(Throwable failure) {
        BooleanSupplier present = PRESENT.get();
        return present != null && ranOutOfMemory(failure) && present.getAsBoolean();
    }

    /**
     * For a command that has taken input, and so cannot be sent back to its client. Waits and returns true if the failed
     * work is worth doing again.
     *
     * @param earlier how often it had failed before
     */
    public static boolean outwait(Throwable failure, int earlier) {
        if (earlier >= REPEATS || !mayHaveCaused(failure)) {
            return false;
        }
        pause(earlier);
        return true;
    }

    /** As {@link Arrays#copyOfRange}, for bytes that a client cannot send or be sent again. It outwaits a full heap. */
    public static byte[] copy(byte[] bytes, int from, int to) {
        for (int failures = 0; ; failures++) {
            try {
                return Arrays.copyOfRange(bytes, from, to);
            } catch (OutOfMemoryError e) {
                if (failures >= REPEATS) {
                    throw e;
                }
                pause(failures);
            }
        }
    }

    private static void pause(int earlier) {
        try {
            Thread.sleep(PAUSES_MILLIS[earlier]);
            for (int seconds = 0; seconds < MOST_SECONDS_WITHOUT_ROOM && !hasRoom(); seconds++) {
                Thread.sleep(1000);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the command was cancelled");
        }
    }

    /** Only an allocation can tell, since the heap's figures count garbage. */
    @SuppressWarnings("ReachabilityFenceUsage") // The fence only keeps the JIT from dropping the allocation.
    private static boolean hasRoom() {
        try {
            Reference.reachabilityFence(new byte[ROOM_BYTES]);
            return true;
        } catch (OutOfMemoryError e) {
            return false;
        }
    }

    private static boolean ranOutOfMemory(@Nullable Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || ranOutOfMemory(failure.getCause()));
    }
}
