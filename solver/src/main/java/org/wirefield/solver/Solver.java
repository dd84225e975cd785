package org.wirefield.solver;

import java.util.List;
import org.wirefield.geometry.ModelException;

/**
 * Solves antennas to a tolerance. Immutable, and safe to share between threads.
 *
 * <p>A model that is wrong, unsupported or too large gets a {@link ModelException}.
 */
public final class Solver {
    /** How the linear system is solved. */
    public enum Method {
        /** Whichever is expected to be faster and fits in memory. */
        AUTO,
        DENSE,
        /** Hierarchical low-rank compression with an iterative solve. */
        COMPRESSED
    }

    private final double tolerance;
    private final int threads;
    private final Method method;
    private final boolean directSweep;
    private final Progress progress;

    /** A solver with a tolerance of 1% that uses every core. */
    public Solver() {
        this(0.01, Runtime.getRuntime().availableProcessors(), Method.AUTO, false, (stage, fraction) -> {});
    }

    private Solver(double tolerance, int threads, Method method, boolean directSweep, Progress progress) {
        if (!(tolerance >= 1e-5 && tolerance <= 0.2)) {
            throw new ModelException("the tolerance is " + 100 * tolerance + "%; give one from 0.001% to 20%");
        }
        if (threads < 1) {
            throw new ModelException("the number of threads is " + threads + "; give at least 1");
        }
        this.tolerance = tolerance;
        this.threads = threads;
        this.method = method;
        this.directSweep = directSweep;
        this.progress = progress;
    }

    /** The |ΔZ|/|Z| to reach at each port, as a fraction. */
    public Solver withTolerance(double tolerance) {
        return new Solver(tolerance, threads, method, directSweep, progress);
    }

    /** Limits the threads of both Java and OpenBLAS. */
    public Solver withThreads(int threads) {
        return new Solver(tolerance, threads, method, directSweep, progress);
    }

    public Solver withMethod(Method method) {
        return new Solver(tolerance, threads, method, directSweep, progress);
    }

    /** Whether a sweep solves every frequency directly instead of fitting a rational model to a few. */
    public Solver withDirectSweep(boolean directSweep) {
        return new Solver(tolerance, threads, method, directSweep, progress);
    }

    public Solver withProgress(Progress progress) {
        return new Solver(tolerance, threads, method, directSweep, progress);
    }

    public double tolerance() {
        return tolerance;
    }

    /** Meshes the antenna for these frequencies, in hertz, and checks all that can be checked without solving. */
    public Inspection inspect(Antenna antenna, List<Double> frequencies) {
        throw new UnsupportedOperationException();
    }

    /** At a frequency in hertz. */
    public Solution solve(Antenna antenna, double frequency) {
        return sweep(antenna, List.of(frequency)).get(0);
    }

    /** One solution for each frequency, in their order. */
    public List<Solution> sweep(Antenna antenna, List<Double> frequencies) {
        return sweepAll(List.of(antenna), frequencies).get(0);
    }

    /**
     * One sweep for each antenna. Antennas that differ only in their ports, circuit and sources share their
     * factorisations.
     */
    public List<List<Solution>> sweepAll(List<Antenna> antennas, List<Double> frequencies) {
        throw new UnsupportedOperationException();
    }
}
