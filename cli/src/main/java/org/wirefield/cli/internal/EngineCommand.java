package org.wirefield.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.printout.Layout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Describes {@link Engine} to the program's help and to completion. {@link Main} starts it without Picocli. */
@Command(name = "engine", description = "Stand in for a NEC-2 engine, and write its printout.")
@SuppressWarnings("UnusedVariable") // Picocli reads the annotations.
final class EngineCommand extends Subcommand {
    @Option(names = "-i", paramLabel = "IN", description = "The deck.")
    private @Nullable Path input;

    @Option(names = "-o", paramLabel = "OUT", description = "The printout.")
    private @Nullable Path output;

    @Option(names = "--layout", paramLabel = "NAME", description = "nec2c or nec2d.")
    private @Nullable Layout layout;

    @Option(names = "--dialect", paramLabel = "NAME", description = "nec2, nec4, nec5 or xnec2c.")
    private @Nullable String dialect;

    /** Reached only when an option stands before the command's name. */
    @Override
    public Integer call() {
        err().println("'engine' must be the first argument; see 'wirefield engine --help'");
        return Engine.FAILED;
    }
}
