package org.wirefield.cli.internal;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Solver;
import picocli.CommandLine.Option;

/** The options of every command that solves. */
final class SolverOptions {
    @Option(
            names = "--tolerance",
            paramLabel = "T",
            description = "The error allowed in each port's impedance, as in 0.1%%. Default: 1%%.")
    private @Nullable String tolerance;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads for Java and OpenBLAS. Default: every core.")
    private @Nullable Integer threads;

    @Option(names = "--method", paramLabel = "METHOD", description = "auto, dense or compressed. Default: auto.")
    private Solver.Method method = Solver.Method.AUTO;

    @Option(
            names = "--direct-sweep",
            description = "Solve at every frequency instead of fitting a rational model to a few.")
    private boolean directSweep;

    /** See {@link RunCommand#accept}. */
    boolean accept(String name, String value) {
        switch (name) {
            case "--tolerance" -> tolerance = value;
            case "--threads" -> threads = Integer.valueOf(value);
            case "--method" -> method = Solver.Method.valueOf(value.toUpperCase(Locale.ROOT));
            case "--direct-sweep" -> directSweep = true;
            default -> {
                return false;
            }
        }
        return true;
    }

    int threads() {
        return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
    }

    Solver.Method method() {
        return method;
    }

    boolean directSweep() {
        return directSweep;
    }

    Solver solver() {
        Solver solver =
                new Solver().withMethod(method).withDirectSweep(directSweep).withThreads(threads());
        try {
            return tolerance == null ? solver : solver.withTolerance(fraction(tolerance));
        } catch (ModelException e) {
            throw e.at(new Origin("--tolerance", 0));
        }
    }

    /** A bare 0.1 is far more often a lost percent sign than a wish for 10%. */
    private static double fraction(String written) {
        double value = Units.parse(written, Dimension.NUMBER);
        if (value > 0.05 && !written.contains("%")) {
            throw new ModelException(Spelling.quote(written) + " would mean " + Decimal.significant(100 * value, 6)
                    + "%; write the percentage with its sign, as in 0.1%");
        }
        return value;
    }
}
