package org.wirefield.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.cli.internal.server.Build;
import org.wirefield.cli.internal.server.Client;
import org.wirefield.cli.internal.server.ServerFolder;
import org.wirefield.cli.internal.server.Terminal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/** The program: chooses the command, and turns every failure into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private static volatile @Nullable String version;

    private Main() {}

    public static void main(String[] args) {
        InputStream in = new FileInputStream(FileDescriptor.in);
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        OutputStream err = new FileOutputStream(FileDescriptor.err);
        boolean terminal = Terminal.isAttached();
        // The launchers for Windows set this, since they cannot reach a server themselves.
        if (Boolean.getBoolean("wirefield.client")) {
            new Client(in, out, err)
                    .run(
                            ServerFolder.ofUser(),
                            Build.jarOfProcess(),
                            Path.of("").toAbsolutePath(),
                            terminal,
                            List.of(args))
                    .ifPresent(System::exit);
        }
        System.exit(execute(
                null,
                in,
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))),
                Terminal.standardError(err, terminal),
                args));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(null, out, err, args);
    }

    /** Runs a command that was built elsewhere, such as a study on Spark, or else the one that the arguments name. */
    public static int execute(@Nullable Object command, PrintWriter out, PrintWriter err, String... args) {
        return execute(command, InputStream.nullInputStream(), out, err, args);
    }

    static int execute(@Nullable Object command, InputStream in, PrintWriter out, PrintWriter err, String... args) {
        try {
            return attempt(command, in, out, err, args);
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError e) {
            return explain(e, err, args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    /** Returns the exit code, or throws what {@link #explain} turns into one. */
    static int attempt(@Nullable Object command, InputStream in, PrintWriter out, PrintWriter err, String... args)
            throws Exception {
        if (command == null && args.length > 0 && args[0].equals("engine")) {
            return Engine.run(Arrays.asList(args).subList(1, args.length), in, out, err);
        }
        RunCommand plain = command == null ? PlainRun.parse(args) : null;
        int code = plain == null
                ? Commands.execute(command, out, err, args)
                : plain.attach(out, err).call();
        if (out.checkError()) {
            err.println("standard output could not be written in full; check where it leads");
            return BAD_INPUT;
        }
        return code;
    }

    static String version() throws IOException {
        String known = version;
        if (known == null) {
            try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
                known = new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
            }
            version = known;
        }
        return known;
    }

    /** Prints what went wrong, and returns the exit code for it. */
    static int explain(Throwable failure, PrintWriter err, String... args) {
        if (Arrays.asList(args).contains("--debug")) {
            failure.printStackTrace(err);
        }
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof ModelException) {
                err.println(Spelling.printable(String.valueOf(cause.getMessage())));
                return BAD_INPUT;
            }
            if (cause instanceof InvalidPathException path) {
                err.println(Spelling.quote(path.getInput())
                        + " is no file name here; choose another, or set a UTF-8 locale");
                return BAD_INPUT;
            }
            if (cause instanceof OutOfMemoryError) {
                err.println("the model is too large for the memory that Java was given; loosen --tolerance, ask for"
                        + " fewer points, or raise the limit with WIREFIELD_JAVA_OPTS=-Xmx16g");
                return BAD_INPUT;
            }
        }
        err.println(
                "a fault of the program: " + failure + "; please report it with the input and the output of --debug");
        return FAULT;
    }
}
