package org.wirefield.workbench.internal.work;

import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.JobResult;

/** One task at a time, the newest, and the last result that one of them left. */
public final class Desk {
    /** @param sequence that of the task which solved it */
    record Solved(long sequence, JobResult result) {}

    /** Held while a task works, so that a cancelled one has freed its memory before the next begins. */
    private final Object turn = new Object();

    private @Nullable Task running;
    private long newest = -1;
    private volatile @Nullable Solved solved;

    void run(Task task, Consumer<Task> work) {
        try {
            enter(task);
            synchronized (turn) {
                task.report("reading", 0);
                work.accept(task);
            }
        } finally {
            leave(task);
        }
    }

    /** Requests travel on several connections, so an older one may arrive later. */
    private synchronized void enter(Task task) {
        if (task.sequence() < newest) {
            task.cancel();
        } else {
            stop();
            running = task;
            newest = task.sequence();
        }
    }

    private synchronized void leave(Task task) {
        task.end();
        running = task.equals(running) ? null : running;
    }

    public synchronized void stop() {
        if (running != null) {
            running.cancel();
        }
    }

    void keep(Solved result) {
        solved = result;
    }

    Optional<Solved> solved() {
        return Optional.ofNullable(solved);
    }
}
