package org.wirefield.cli.internal;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wirefield.cli.internal.server.Build;
import org.wirefield.cli.internal.server.Jobs;
import org.wirefield.cli.internal.server.Program;
import org.wirefield.cli.internal.server.Server;
import org.wirefield.cli.internal.server.ServerFolder;

/**
 * The process that {@code wirefield server start} leaves running. With the argument {@code --parent} it serves only the
 * program that started it, over standard input and output, as the Python package needs.
 */
public final class Resident implements Program {
    /** The line that a starting server prints once it is warm. */
    static final String READY = "ready";

    /** These start other processes, stay open, or ask the terminal for its colours. */
    private static final Set<String> BY_THEMSELVES = Set.of("server", "open", "completion");

    /** @param args {@code --parent}, or the seconds of idleness after which to exit */
    public static void main(String[] args) throws IOException, InterruptedException {
        if (args[0].equals("--parent")) {
            Jobs.serveParent(
                    new Resident(), new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out));
        } else {
            serve(Duration.ofSeconds(Long.parseLong(args[0])));
        }
        System.exit(0);
    }

    private static void serve(Duration idleLimit) throws IOException, InterruptedException {
        String checkout = System.getProperty("wirefield.checkout", "");
        ServerFolder folder = ServerFolder.ofUser();
        Optional<Server> server = Server.open(
                new Resident(), folder, Build.jarOfProcess(), checkout.isEmpty() ? null : Path.of(checkout), idleLimit);
        if (server.isPresent()) {
            Runtime.getRuntime().addShutdownHook(new Thread(server.get()::clearAway));
            Thread warming = new Thread(
                    () -> {
                        try {
                            WarmUp.run(folder, server.get().scratch());
                        } catch (IOException e) {
                            System.err.println("the server could not warm up: " + e);
                        } finally {
                            server.get().resetCount();
                            System.out.println(READY);
                        }
                    },
                    "wirefield-warm-up");
            warming.setDaemon(true);
            warming.start();
            server.get().await();
        }
    }

    @Override
    public boolean serves(List<String> args) {
        return !args.isEmpty()
                && !args.get(0).startsWith("-")
                && !BY_THEMSELVES.contains(args.get(0))
                && !args.contains("--help")
                && !args.contains("-h");
    }

    @Override
    public int attempt(InputStream in, PrintWriter out, PrintWriter err, String... args) throws Exception {
        return Main.attempt(null, in, out, err, args);
    }

    @Override
    public int explain(Throwable failure, PrintWriter err, String... args) {
        return Main.explain(failure, err, args);
    }
}
