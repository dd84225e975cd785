package org.wirefield.cli.internal.server;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The other commands of a server. Memory runs out for whoever asks next, which need not be the one that took it. */
public final class Neighbours {
    /** A command that takes all memory fails within seconds, which these pauses outlast. */
    private static final long[] PAUSES_MILLIS = {200, 1000, 3000};

    /** How often {@link #outwait} agrees. */
    public static final int REPEATS = PAUSES_MILLIS.length;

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
        try {
            Thread.sleep(PAUSES_MILLIS[earlier]);
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the command was cancelled");
        }
    }

    private static boolean ranOutOfMemory(@Nullable Throwable failure) {
        return failure != null && (failure instanceof OutOfMemoryError || ranOutOfMemory(failure.getCause()));
    }
}
