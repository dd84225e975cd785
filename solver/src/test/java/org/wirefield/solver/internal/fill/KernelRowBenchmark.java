package org.wirefield.solver.internal.fill;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Regions;

/** The time for one pair of points: the whole vectorised kernel, beside e^{−jkR}/R alone from the standard library. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelRowBenchmark.POINTS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
public class KernelRowBenchmark {
    static final int POINTS = 750;

    private final QuadraturePoints sources = new QuadraturePoints(POINTS);
    private final KernelRow row = new KernelRow(new Medium(3, null, null), true, POINTS);
    private final Sample from = Path.straight(Vec3.Z, Vec3.X, 1e-3, 1e-3).at(0);

    public KernelRowBenchmark() {
        Path wire = Path.straight(Vec3.ZERO, new Vec3(20, 10, 0), 1e-3, 1e-3);
        sources.add(
                0,
                1,
                IntStream.range(0, POINTS)
                        .mapToObj(i -> wire.at((double) i / POINTS))
                        .toArray(Sample[]::new));
    }

    @Benchmark
    public Object vectorised() {
        row.evaluate(from, 1, sources, POINTS, KernelRow.Range.FAR, Regions.ABOVE, false);
        return row.alike;
    }

    @Benchmark
    public Object standardLibrary() {
        for (int i = 0; i < POINTS; i++) {
            double r = Math.sqrt(sources.x[i] * sources.x[i] + sources.y[i] * sources.y[i] + from.z * from.z);
            row.alike.current.re[i] = Math.cos(3 * r) / r;
            row.alike.current.im[i] = -Math.sin(3 * r) / r;
        }
        return row.alike;
    }
}
