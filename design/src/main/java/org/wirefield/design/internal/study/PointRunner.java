package org.wirefield.design.internal.study;

import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;

/** Where a study's points are solved. Wherever that is, {@link Study#solve} does the work. */
@FunctionalInterface
public interface PointRunner {
    /** Solves these points, and hands each over soon after it is finished, one at a time. */
    void run(StudyPlan plan, List<Integer> pending, Consumer<Point> finished) throws InterruptedException;

    /** On threads of this process. */
    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands every future back.
    static PointRunner local(int threads) {
        return (plan, pending, finished) -> {
            Study study = new Study(plan);
            ExecutorService pool = Executors.newFixedThreadPool(threads);
            try {
                ExecutorCompletionService<Point> done = new ExecutorCompletionService<>(pool);
                int submitted = 0;
                for (int taken = 0; taken < pending.size(); taken++) {
                    while (submitted < Math.min(pending.size(), taken + 2 * threads)) {
                        int index = pending.get(submitted++);
                        done.submit(() -> study.solve(index));
                    }
                    finished.accept(done.take().get());
                }
            } catch (ExecutionException e) {
                throw new IllegalStateException(e.getCause());
            } finally {
                pool.shutdownNow();
            }
        };
    }
}
