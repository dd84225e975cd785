package org.wirefield.cli.internal.server;

import java.io.InputStream;
import java.io.PrintWriter;
import java.util.List;

/** What a server runs for its clients. */
public interface Program {
    /** Whether this command line may run here. Any other runs in a process of its own. */
    boolean serves(List<String> args);

    /** Runs a command line and returns its exit code, or throws what stopped it. */
    int attempt(InputStream in, PrintWriter out, PrintWriter err, String... args) throws Exception;

    /** Prints a failure of {@link #attempt} for the user, and returns the exit code for it. */
    int explain(Throwable failure, PrintWriter err, String... args);
}
