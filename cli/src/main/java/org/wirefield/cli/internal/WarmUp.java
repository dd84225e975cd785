package org.wirefield.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.wirefield.cli.internal.server.Build;
import org.wirefield.cli.internal.server.Client;
import org.wirefield.cli.internal.server.ServerFolder;

/** Solves small models of every common kind through a new server, so that its first client meets compiled code. */
final class WarmUp {
    /** The optimising compiler has little left to do after so many rounds. A slow machine stops at the time instead. */
    private static final int ROUNDS = 40;

    private static final Duration LONGEST = Duration.ofSeconds(12);

    /** Most commands are of the engine, and every so many rounds are of {@code run}. */
    private static final int ROUNDS_PER_RUN = 4;

    private WarmUp() {}

    /** @param scratch a private folder, which is left as it was */
    static void run(ServerFolder server, Path scratch) throws IOException {
        List<String> models = models();
        Path model = scratch.resolve("warm-up.nec");
        Path printout = scratch.resolve("warm-up.out");
        long end = System.nanoTime() + LONGEST.toNanos();
        try {
            for (int round = 0; round < ROUNDS && System.nanoTime() - end < 0; round++) {
                for (String text : models) {
                    Files.writeString(model, text);
                    for (List<String> command : commands(text, round, model.toString(), printout.toString())) {
                        OutputStream nowhere = OutputStream.nullOutputStream();
                        new Client(InputStream.nullInputStream(), nowhere, nowhere)
                                .run(server, Build.jarOfProcess(), scratch, false, command);
                    }
                }
            }
        } finally {
            Files.deleteIfExists(model);
            Files.deleteIfExists(printout);
        }
    }

    static List<String> models() throws IOException {
        try (InputStream in = Objects.requireNonNull(WarmUp.class.getResourceAsStream("warm-up.txt"))) {
            return List.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^----\\R"));
        }
    }

    static List<List<String>> commands(String text, int round, String model, String printout) {
        List<List<String>> commands = new ArrayList<>();
        if (text.startsWith("CM")) {
            commands.add(List.of(
                    "engine",
                    "-i",
                    model,
                    "-o",
                    printout,
                    "--layout",
                    round % ROUNDS_PER_RUN == 1 ? "nec2d" : "nec2c"));
        }
        if (round % ROUNDS_PER_RUN == 0) {
            commands.add(
                    round % (2 * ROUNDS_PER_RUN) == 0 ? List.of("run", model, "--json", "-") : List.of("run", model));
            commands.add(List.of("check", model));
        }
        return commands;
    }
}
