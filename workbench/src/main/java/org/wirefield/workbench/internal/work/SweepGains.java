package org.wirefield.workbench.internal.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.solver.Progress;

/**
 * Finds the pattern's figures at every frequency of a sweep, on spare threads while the first charts are sent. A small
 * antenna's search for its peak is too short to be shared among threads, so each takes whole frequencies.
 */
final class SweepGains implements AutoCloseable {
    private final List<RunResult> sweep;
    private final AtomicInteger next = new AtomicInteger();
    private final List<ForkJoinTask<?>> others = new ArrayList<>();

    /** @param threads in all, with the caller's */
    SweepGains(List<RunResult> sweep, int threads) {
        this.sweep = sweep;
        for (int i = 1; i < Math.min(threads, sweep.size()); i++) {
            others.add(ForkJoinPool.commonPool().submit(() -> takeTurns((stage, fraction) -> {})));
        }
    }

    /** Joins in until none is left. Figures that another thread failed to find fail again for whoever asks for them. */
    void finish(Task task) {
        takeTurns(task);
    }

    private void takeTurns(Progress progress) {
        for (int i = next.getAndIncrement(); i < sweep.size(); i = next.getAndIncrement()) {
            progress.report("gain over the sweep", (double) i / sweep.size());
            sweep.get(i).figures();
        }
    }

    @Override
    public void close() {
        next.set(sweep.size());
        others.forEach(ForkJoinTask::quietlyJoin);
    }
}
