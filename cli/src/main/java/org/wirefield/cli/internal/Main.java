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
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The program: chooses the command, and turns every failure into a message and an exit code. */
public final class Main {
    static final int DONE = 0;
    static final int CHECK_FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int FAULT = 3;

    /** In the order of the help. */
    private static final List<String> COMMANDS =
            List.of("run", "check", "validate", "compare", "match", "tune", "modes", "optimize", "study", "completion");

    private Main() {}

    public static void main(String[] args) {
        Charset charset = StandardCharsets.UTF_8;
        System.exit(execute(
                new PrintWriter(
                        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), charset))),
                new PrintWriter(new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), charset), true),
                args));
    }

    private static Object command(String name) {
        return switch (name) {
            case "check" -> new CheckCommand();
            case "validate" -> new ValidateCommand();
            case "compare" -> new CompareCommand();
            case "modes" -> new ModesCommand();
            case "match" -> new MatchCommand();
            case "tune" -> new TuneCommand();
            case "optimize" -> new OptimizeCommand();
            case "study" -> new StudyCommand();
            case "completion" -> new CompletionCommand();
            default -> new RunCommand();
        };
    }

    /** Runs one command line and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        return execute(null, out, err, args);
    }

    /** Runs a command that was built elsewhere, such as a study on Spark, or else the one that the arguments name. */
    public static int execute(@Nullable Object command, PrintWriter out, PrintWriter err, String... args) {
        boolean debug = Arrays.asList(args).contains("--debug");
        try {
            CommandLine line = command == null
                    ? commandLine(args)
                    : configured(new CommandLine(withCommonOptions(CommandSpec.forAnnotatedObject(command))));
            int code = dispatch(line.setOut(out).setErr(err).parseArgs(args));
            if (out.checkError()) {
                err.println("standard output could not be written in full; check where it leads");
                return BAD_INPUT;
            }
            return code;
        } catch (ParameterException e) {
            err.println(e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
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

    /** Holds only the command that is named, when one is: reading the others' options would slow every start. */
    static CommandLine commandLine(String... args) {
        CommandSpec root = CommandSpec.create().name("wirefield");
        root.usageMessage()
                .description("Solves wire antennas by the method of moments, to a stated tolerance.")
                .footer(
                        "%nExamples:",
                        "  wirefield run cases/roberts-graf-1964.yaml",
                        "  wirefield run yagi.nec --out results",
                        "  wirefield run --help",
                        "%nExit codes: 0 done, 1 a check failed, 2 the input is wrong, unsupported or",
                        "too large, 3 a fault of the program.");
        CommandLine line = new CommandLine(withCommonOptions(root));
        for (String name : args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
            Object command = command(name);
            line.addSubcommand(name, withCommonOptions(CommandSpec.forAnnotatedObject(command)));
        }
        return configured(line);
    }

    private static CommandLine configured(CommandLine line) {
        return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    }

    private static CommandSpec withCommonOptions(CommandSpec spec) {
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return spec.addOption(OptionSpec.builder("--debug")
                        .description("Show the stack trace of a failure.")
                        .build())
                .addOption(OptionSpec.builder("-h", "--help")
                        .usageHelp(true)
                        .description("Show this help.")
                        .build())
                .addOption(OptionSpec.builder("-V", "--version")
                        .versionHelp(true)
                        .description("Show the version.")
                        .build());
    }

    private static int dispatch(ParseResult parsed) throws Exception {
        CommandLine line = parsed.commandSpec().commandLine();
        if (parsed.isUsageHelpRequested()) {
            line.usage(line.getOut());
            return DONE;
        }
        if (parsed.isVersionHelpRequested()) {
            line.getOut().println("wirefield " + version());
            return DONE;
        }
        if (parsed.hasSubcommand()) {
            return dispatch(parsed.subcommand());
        }
        if (line.getCommand() instanceof Callable<?> command) {
            return (Integer) command.call();
        }
        line.usage(line.getErr());
        return BAD_INPUT;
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
