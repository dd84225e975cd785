package org.wirefield.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.SolveReport;
import org.wirefield.cli.internal.server.Neighbours;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.printout.Layout;
import org.wirefield.formats.internal.printout.Listing;
import org.wirefield.formats.internal.printout.Printout;
import org.wirefield.formats.internal.text.AtomicFile;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.formats.internal.text.WorkingFolder;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Solver;

/**
 * Stands in for a NEC-2 engine: with nec2c's flags, with two file names on standard input as 4nec2 sends them, or
 * resident with decks on standard input as SimNEC sends them.
 */
final class Engine {
    /** nec2c's exit code for every failure. */
    static final int FAILED = 255;

    private final EngineOptions options;
    private final PrintWriter out;
    private final PrintWriter err;
    private final String program;
    private final Solver solver = new Solver();

    // How far standard input has been followed.
    private @Nullable String deckName;
    private @Nullable String printoutName;
    private int deckNumber;

    private Engine(EngineOptions options, PrintWriter out, PrintWriter err) throws IOException {
        this.options = options;
        this.out = out;
        this.err = err;
        // The jar's manifest is in memory already, where opening a resource would cost a cold start 20 ms.
        String version = Engine.class.getPackage().getImplementationVersion();
        program = "Wirefield ".concat(version == null ? Main.version() : version);
    }

    /** Runs with the arguments after {@code engine}, and returns the exit code. */
    static int run(List<String> args, InputStream in, PrintWriter out, PrintWriter err) {
        try {
            return new Engine(EngineOptions.parse(args), out, err).run(new EngineInput(in));
        } catch (ModelException | InvalidPathException | IOException e) {
            err.println(explained(e));
            return FAILED;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int run(EngineInput in) throws IOException {
        if (options.help()) {
            out.print(EngineOptions.USAGE);
            return Main.DONE;
        }
        if (options.version()) {
            // SimNEC takes any engine whose answer begins with NEC2 and no further digit.
            out.println("NEC2 " + program);
            return Main.DONE;
        }
        String input = options.input();
        if (input != null) {
            // A server sends back what escapes from here, for its client to run by itself.
            return solveFile(Path.of(input), Path.of(options.outputFor(input)), options.layoutOr(Layout.NEC2C), true);
        }
        for (int failures = 0; ; failures++) {
            try {
                return follow(in, failures < Neighbours.REPEATS);
            } catch (RuntimeException | OutOfMemoryError e) {
                if (!Neighbours.outwait(e, failures)) {
                    throw e;
                }
            }
        }
    }

    /** Speaks the protocol that the first line chooses. Called again after a failure, it goes on from there. */
    private int follow(EngineInput in, boolean repeatable) throws IOException {
        if (deckName == null && deckNumber == 0) {
            String first = in.peek();
            if (first == null) {
                err.print(EngineOptions.USAGE);
                return FAILED;
            }
            if (ModelSource.isCard(first) && !EngineInput.isFileName(first)) {
                deckNumber = 1;
            } else {
                deckName = in.fileName("the deck");
            }
        }
        if (deckName == null) {
            return serve(in);
        }
        if (printoutName == null) {
            printoutName = in.fileName("the printout");
        }
        return solveFile(Path.of(deckName), Path.of(printoutName), options.layoutOr(Layout.NEC2D), repeatable);
    }

    /** @param repeatable whether a failure that a server's other commands may have caused is thrown, not printed */
    private int solveFile(Path deck, Path target, Layout layout, boolean repeatable) {
        long start = System.nanoTime();
        // nec2c's users get no printout without a deck. 4nec2 ignores the exit code, and would show an old one.
        String text = layout == Layout.NEC2C ? TextFile.read(deck) : null;
        try (OutputStream stream = create(target, deck)) {
            Printout printout = new Printout(layout, stream, program, false);
            try {
                Listing listing = ModelSource.listing(
                        deck.toString(), text == null ? TextFile.read(deck) : text, options.dialect(), deck.toString());
                SolveReport report = answer(listing, printout);
                for (String warning : Printout.warnings(report)) {
                    err.println("warning: ".concat(warning));
                }
                if (layout == Layout.NEC2C) {
                    requireEnd(listing);
                }
                printout.finish(report, (System.nanoTime() - start) / 1e9);
                return Main.DONE;
            } catch (CancellationException | UncheckedIOException e) {
                throw e;
            } catch (RuntimeException | VirtualMachineError e) {
                if (repeatable && Neighbours.mayHaveCaused(e)) {
                    throw e;
                }
                printout.fail(explained(e));
                err.println(explained(e));
                return FAILED;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new ModelException(
                    new Origin(target.toString(), 0),
                    "the printout cannot be written ("
                            + WorkingFolder.reason(
                                    e instanceof UncheckedIOException wrapped
                                            ? Objects.requireNonNull(wrapped.getCause())
                                            : (IOException) e)
                            + "); check the folder and its permissions");
        }
    }

    private static OutputStream create(Path target, Path deck) throws IOException {
        Path place = WorkingFolder.resolve(target);
        Path source = WorkingFolder.resolve(deck);
        if (place.toFile().isFile() && source.toFile().isFile() && Files.isSameFile(place, source)) {
            throw new ModelException(
                    new Origin(target.toString(), 0), "the printout would replace the deck; give it another name");
        }
        // A host that has killed its engine may start the next one on the same file at once.
        AtomicFile.requireNotCancelled();
        return new FileOutputStream(place.toFile()) {
            @Override
            public void write(byte[] bytes) throws IOException {
                write(bytes, 0, bytes.length);
            }

            @Override
            public void write(byte[] bytes, int from, int length) throws IOException {
                AtomicFile.requireNotCancelled();
                super.write(bytes, from, length);
            }
        };
    }

    private SolveReport answer(Listing listing, Printout printout) {
        JobResult result = JobResult.solve(listing.job(), solver);
        SolveReport report = SolveReport.of(result);
        printout.write(listing, result, report);
        return report;
    }

    private static void requireEnd(Listing listing) {
        Origin last = listing.unended();
        if (last != null) {
            throw new ModelException(last, "the deck ends without an EN card, so it may be cut short; add one");
        }
    }

    /** Answers each deck when its NX card arrives. A faulty one gets an error for its answer, and the next is read. */
    private int serve(EngineInput in) throws IOException {
        for (; in.hasDeck() && !out.checkError(); deckNumber++) {
            EngineInput.Deck deck = in.deck();
            Reply reply = reply("deck ".concat(Integer.toString(deckNumber)), deck);
            in.dropDeck();
            out.write(reply.text());
            out.flush();
            if (deck.last()) {
                return reply.code();
            }
        }
        return out.checkError() ? FAILED : Main.DONE;
    }

    private record Reply(String text, int code) {}

    private Reply reply(String name, EngineInput.Deck deck) {
        long start = System.nanoTime();
        for (int failures = 0; ; failures++) {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            Printout printout = new Printout(options.layoutOr(Layout.NEC2C), text, program, true);
            try {
                Listing listing = ModelSource.listing(name, deck.text(), options.dialect(), null);
                requireEnd(listing);
                SolveReport report = answer(listing, printout);
                if (deck.last()) {
                    printout.finish(report, (System.nanoTime() - start) / 1e9);
                }
                return new Reply(text.toString(StandardCharsets.UTF_8), Main.DONE);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException | VirtualMachineError e) {
                if (!Neighbours.outwait(e, failures)) {
                    printout.fail(explained(e));
                    return new Reply(text.toString(StandardCharsets.UTF_8), FAILED);
                }
            }
        }
    }

    private static String explained(Throwable failure) {
        StringWriter text = new StringWriter();
        Main.explain(failure, new PrintWriter(text));
        return text.toString().strip();
    }
}
