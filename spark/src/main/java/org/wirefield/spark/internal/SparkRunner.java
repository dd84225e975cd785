package org.wirefield.spark.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.wirefield.design.internal.study.Point;
import org.wirefield.design.internal.study.PointRunner;
import org.wirefield.design.internal.study.Study;
import org.wirefield.design.internal.study.StudyPlan;

/**
 * Solves points in small batches on a cluster.
 *
 * <p>Each batch is a job of its own. One job for all would hand its results over only at the end, and a driver that was
 * killed would lose every finished point.
 */
final class SparkRunner implements PointRunner {
    private static final int LARGEST_BATCH = 32;
    private static final int BATCHES_PER_CORE = 8;

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The completion service hands every future back.
    public void run(StudyPlan plan, List<Integer> pending, Consumer<Point> finished) throws InterruptedException {
        try (JavaSparkContext spark =
                new JavaSparkContext(new SparkConf().setIfMissing("spark.app.name", "Wirefield study"))) {
            int cores = spark.defaultParallelism();
            int batches = Math.min(pending.size(), Math.max(BATCHES_PER_CORE * cores, pending.size() / LARGEST_BATCH));
            JavaRDD<Point> points = spark.parallelize(pending, batches).mapPartitions(batch -> solve(plan, batch));
            // Executors may still be joining, so more jobs are kept waiting than there are cores now.
            ExecutorService jobs = Executors.newFixedThreadPool(Math.max(256, 2 * cores));
            try {
                CompletionService<List<Point>> done = new ExecutorCompletionService<>(jobs);
                for (int batch = 0; batch < batches; batch++) {
                    int[] one = {batch};
                    done.submit(() -> points.collectPartitions(one)[0]);
                }
                for (int batch = 0; batch < batches; batch++) {
                    done.take().get().forEach(finished);
                }
            } catch (ExecutionException e) {
                throw new IllegalStateException("Spark could not run a batch: " + e.getCause(), e);
            } finally {
                jobs.shutdownNow();
            }
        }
    }

    private static Iterator<Point> solve(StudyPlan plan, Iterator<Integer> batch) {
        Study study = new Study(plan);
        List<Point> points = new ArrayList<>();
        batch.forEachRemaining(index -> points.add(study.solve(index)));
        return points.iterator();
    }
}
