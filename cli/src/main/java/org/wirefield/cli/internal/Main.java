package org.wirefield.cli.internal;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/** The program: chooses the command, and turns every failure into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    private Main() {}

    public static void main(String[] args) {
        Charset charset = StandardCharsets.UTF_8;
        System.exit(execute(
                new PrintWriter(
                        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset))),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset), true),
                args));
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(null, out, err, args);
    }

    /** Runs a command that was built elsewhere, such as a study on Spark, or else the one that the arguments name. */
    public static int execute(@Nullable Object command, PrintWriter out, PrintWriter err, String... args) {
        boolean debug = Arrays.asList(args).contains("--debug");
        try {
            if (command == null && args.length > 0 && args[0].equals("engine")) {
                return Engine.run(Arrays.asList(args).subList(1, args.length), System.in, out, err);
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
        } catch (Exception | VirtualMachineError | LinkageError | AssertionError e) {
            if (debug) {
                e.printStackTrace(err);
            }
            return explain(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    static String version() throws IOException {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }

    /** Prints what went wrong, and returns the exit code for it. */
    static int explain(Throwable failure, PrintWriter err) {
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
