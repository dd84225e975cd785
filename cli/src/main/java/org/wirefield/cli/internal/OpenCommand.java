package org.wirefield.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.workbench.internal.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Serves the workbench until the process is stopped. */
@Command(
        name = "open",
        description =
                "Edit a model in the browser, and watch it answer. The first line of output is the page's address.",
        footer = {
            "%nExamples:",
            "  wirefield open cases/inverted-v.yaml",
            "  wirefield open yagi.nec --port 8123 --no-browser",
            "  wirefield open"
        })
final class OpenCommand extends Subcommand {
    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description =
                    "A case file, a NEC deck, an MMANA file or an EZNEC file. Default: a choice of the cases that ship.")
    private @Nullable Path file;

    @Option(names = "--port", paramLabel = "N", description = "The port on 127.0.0.1. Default: any free one.")
    private int port;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean noBrowser;

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "Whose cards a deck has: nec2, nec4, nec5 or xnec2c. Default: told from the deck.")
    private @Nullable String dialect;

    @Mixin
    private SolverOptions solving = new SolverOptions();

    @Override
    public Integer call() throws IOException {
        requireReadableIfBinary();
        Dialect chosen = dialect == null ? null : ReadingOptions.dialect(dialect);
        try (Workbench workbench =
                Workbench.start(file, chosen, Path.of(""), port, solving.solver(), solving.threads())) {
            out().println(workbench.address());
            out().flush();
            if (!noBrowser && !workbench.showInBrowser()) {
                err().println("No browser could be started; open the address in one.");
            }
            err().println("The workbench runs until you press Ctrl+C. Whoever has its address can edit the model.");
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }

    /** Broken text is opened to be mended. A broken binary file cannot be, so its reader gives the cause. */
    private void requireReadableIfBinary() {
        if (file != null && Files.isRegularFile(file)) {
            byte[] bytes = TextFile.bytes(file);
            if (ModelSource.isBinary(file.toString(), bytes)) {
                ModelSource.of(file.toString(), bytes, ReadOptions.NONE);
            }
        }
    }
}
