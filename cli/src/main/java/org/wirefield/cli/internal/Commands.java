package org.wirefield.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The list of commands, and their parsing by Picocli. */
final class Commands {
    /** In the order of the help. */
    private static final List<String> COMMANDS = List.of(
            "run",
            "open",
            "check",
            "convert",
            "validate",
            "compare",
            "trim",
            "match",
            "tune",
            "modes",
            "optimize",
            "study",
            "server",
            "engine",
            "completion");

    private Commands() {}

    /** Runs the given command, or else the one that the arguments name, and returns its exit code. */
    static int execute(@Nullable Object command, PrintWriter out, PrintWriter err, String... args) throws Exception {
        if (command == null && args.length > 0 && !args[0].startsWith("-") && !COMMANDS.contains(args[0])) {
            err.println("there is no command " + Spelling.quote(args[0]) + "; " + Spelling.remedy(args[0], COMMANDS));
            return Main.BAD_INPUT;
        }
        try {
            CommandLine line = command == null
                    ? commandLine(args)
                    : configured(new CommandLine(withCommonOptions(CommandSpec.forAnnotatedObject(command))));
            return dispatch(line.setOut(out).setErr(err).parseArgs(args));
        } catch (ParameterException e) {
            err.println(e.getMessage());
            CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
            err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return Main.BAD_INPUT;
        }
    }

    private static Object command(String name) {
        return switch (name) {
            case "open" -> new OpenCommand();
            case "check" -> new CheckCommand();
            case "convert" -> new ConvertCommand();
            case "validate" -> new ValidateCommand();
            case "compare" -> new CompareCommand();
            case "modes" -> new ModesCommand();
            case "trim" -> new TrimCommand();
            case "match" -> new MatchCommand();
            case "tune" -> new TuneCommand();
            case "optimize" -> new OptimizeCommand();
            case "study" -> new StudyCommand();
            case "server" -> new ServerCommand();
            case "engine" -> new EngineCommand();
            case "completion" -> new CompletionCommand();
            default -> new RunCommand();
        };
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
            return Main.DONE;
        }
        if (parsed.isVersionHelpRequested()) {
            line.getOut().println("wirefield " + Main.version());
            return Main.DONE;
        }
        if (parsed.hasSubcommand()) {
            return dispatch(parsed.subcommand());
        }
        if (line.getCommand() instanceof Callable<?> command) {
            return (Integer) command.call();
        }
        line.usage(line.getErr());
        return Main.BAD_INPUT;
    }
}
