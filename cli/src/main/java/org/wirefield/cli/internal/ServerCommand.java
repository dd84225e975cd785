package org.wirefield.cli.internal;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.wirefield.cli.internal.server.Build;
import org.wirefield.cli.internal.server.Client;
import org.wirefield.cli.internal.server.ServerFolder;
import org.wirefield.cli.internal.server.Status;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Starts, stops and asks after the resident server. */
@Command(
        name = "server",
        description = "Keep a warm Wirefield running, so that commands answer at once.",
        footer = {
            "%nExamples:",
            "  wirefield server start",
            "  wirefield server start --idle 480",
            "  wirefield server status",
            "  wirefield server stop"
        })
final class ServerCommand extends Subcommand {
    private static final long EXIT_PATIENCE_MILLIS = 5000;

    private enum Action {
        START,
        STOP,
        STATUS
    }

    @Parameters(index = "0", paramLabel = "ACTION", description = "start, stop or status.")
    private Action action = Action.STATUS;

    @Option(
            names = "--idle",
            paramLabel = "MINUTES",
            description = "With start: exit after this long without a command. Default: 60.")
    private double idleMinutes = 60;

    private final ServerFolder folder = ServerFolder.ofUser();

    @Override
    public Integer call() throws InterruptedException {
        if (!(idleMinutes > 0 && Double.isFinite(idleMinutes))) {
            throw new ModelException(new Origin("--idle", 0), "give a positive number of minutes");
        }
        return switch (action) {
            case START -> start();
            case STOP -> stop();
            case STATUS -> status();
        };
    }

    private int status() {
        Status status = Client.status(folder).filter(Status::current).orElse(null);
        if (status == null) {
            out().println("The server is not running.");
            return Main.CHECK_FAILED;
        }
        if (!status.runs(Build.jarOfProcess())) {
            out().println("The server that is running, pid " + status.pid() + ", is of another Wirefield: "
                    + status.jar() + ". 'wirefield server start' replaces it.");
            return Main.CHECK_FAILED;
        }
        out().println("The server is running, pid " + status.pid() + ".");
        out().println("  commands  " + status.served() + " so far, " + status.running() + " running");
        out().println("  heap      " + status.heap() / 1_000_000 + " MB in use");
        out().println("  exits     after " + Decimal.significant(status.idleSeconds() / 60.0, 3)
                + " minutes without a command");
        out().println("  folder    " + folder.path());
        return Main.DONE;
    }

    private int stop() throws InterruptedException {
        Status status = Client.stop(folder).orElse(null);
        if (status == null) {
            out().println("The server is not running.");
        } else if (status.running() > 0) {
            out().println("The server takes no more commands, and exits after the " + status.running()
                    + " that it is running.");
        } else {
            long end = System.nanoTime() + EXIT_PATIENCE_MILLIS * 1_000_000;
            while (folder.isInUseBy(status.pid()) && System.nanoTime() - end < 0) {
                Thread.sleep(10);
            }
            out().println("The server has stopped.");
        }
        return Main.DONE;
    }

    private int start() throws InterruptedException {
        Status running = Client.status(folder).filter(Status::current).orElse(null);
        if (running != null && running.runs(Build.jarOfProcess())) {
            out().println("The server is running already, pid " + running.pid() + ".");
            return Main.DONE;
        }
        if (running != null) {
            Client.stop(folder);
            out().println("Stopped the server of " + running.jar() + ".");
        }
        Origin place = new Origin(folder.path().toString(), 0);
        try {
            folder.create();
            launch();
        } catch (IOException e) {
            throw new ModelException(place, "the server cannot start: " + WorkingFolder.reason(e));
        }
        Status started = Client.status(folder)
                .orElseThrow(
                        () -> new ModelException(place, "the server did not start; the file 'log' there says why"));
        out().println("The server is running, pid " + started.pid() + ".");
        return Main.DONE;
    }

    /** Returns when the new server is warm, or has given way to another. */
    private void launch() throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(commandLine())
                .directory(folder.path().toFile())
                .redirectError(folder.log().toFile());
        builder.environment().put("WIREFIELD_SERVER_DIR", folder.path().toString());
        // Each arena of malloc keeps memory of its own.
        builder.environment().putIfAbsent("MALLOC_ARENA_MAX", "2");
        Process server = builder.start();
        server.getOutputStream().close();
        try (BufferedReader lines = server.inputReader(StandardCharsets.UTF_8)) {
            for (String line = lines.readLine(); !Resident.READY.equals(line); line = lines.readLine()) {
                if (line == null) {
                    // The server that got there first may not have answered yet.
                    Thread.sleep(1000);
                    return;
                }
            }
        }
    }

    private List<String> commandLine() {
        List<String> command = new ArrayList<>();
        if (File.separatorChar == '/') {
            // Neither Ctrl-C nor the closing of this terminal is meant for the server.
            command.addAll(List.of(
                    "sh",
                    "-c",
                    "trap '' HUP INT; command -v setsid >/dev/null && exec setsid \"$@\"; exec \"$@\"",
                    "sh"));
        }
        command.add(Path.of(System.getProperty("java.home"), "bin", File.separatorChar == '/' ? "java" : "javaw")
                .toString());
        String config = System.getProperty("wirefield.config");
        if (config != null) {
            command.add("@" + Path.of(config, "server.options").toAbsolutePath());
        }
        for (String option :
                System.getenv().getOrDefault("WIREFIELD_JAVA_OPTS", "").split("\\s+", -1)) {
            if (!option.isEmpty()) {
                command.add(option);
            }
        }
        for (String name : List.of("wirefield.checkout", "wirefield.limits")) {
            command.add("-D" + name + "=" + System.getProperty(name, ""));
        }
        command.addAll(List.of(
                "-cp",
                Build.jarOfProcess().toString(),
                Resident.class.getName(),
                "" + (long) Math.ceil(60 * idleMinutes)));
        return command;
    }
}
