import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Part;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solver;

/**
 * Runs a folder of other people's EZNEC files in one JVM. Usage: EznecCorpus FOLDER [MOST_WIRES]. Each file is solved,
 * and compared with the deck that EZNEC exported beside it. One of at most MOST_WIRES wires is also compared with its own
 * conversions. Prints each that differs, and exits 1 when a share falls short.
 */
public final class EznecCorpus {
    private static final Solver SOLVER = new Solver();

    private final Share runs = new Share("files run", 0.97);
    private final Share exports = new Share("exported decks give the same impedances within 1%", 0.97);
    private final Share cases = new Share("converted case files give the same impedances within 0.1%", 1);
    private final Share decks = new Share("converted decks without a gap at a bend give the same impedances within 1%", 1);
    private final int mostWires;

    private EznecCorpus(int mostWires) {
        this.mostWires = mostWires;
    }

    public static void main(String[] args) throws Exception {
        EznecCorpus corpus = new EznecCorpus(args.length > 1 ? Integer.parseInt(args[1]) : Integer.MAX_VALUE);
        try (Stream<Path> all = Files.walk(Path.of(args[0]))) {
            all.filter(file -> file.toString().matches("(?i).*\\.ez")).sorted().forEach(corpus::run);
        }
        boolean passed = true;
        for (Share share : List.of(corpus.runs, corpus.exports, corpus.cases, corpus.decks)) {
            passed &= share.report();
        }
        System.exit(passed ? 0 : 1);
    }

    private void run(Path file) {
        ModelSource source;
        List<Complex> own;
        try {
            source = ModelSource.open(file, ReadOptions.NONE);
            own = impedances(source);
        } catch (ModelException e) {
            runs.count(false);
            System.out.println("refused " + e.getMessage());
            return;
        }
        runs.count(true);
        Path export = file.resolveSibling(file.getFileName().toString().replaceFirst("...$", ".nec"));
        if (Files.exists(export)) {
            exports.compare(file, own, 0.01, () -> ModelSource.open(export, ReadOptions.NONE));
        }
        if (source.job().runs().get(0).antenna().wires().size() <= mostWires) {
            cases.compare(file, own, 0.001, () -> read(Conversion.toCase(source, Origin.NONE, new LinkedHashSet<>())));
            List<Warning> warnings = new ArrayList<>();
            String deck = DeckWriter.text(source.job(), warnings);
            // A segment cannot bend, so such a deck has another shape, and says so.
            if (warnings.stream().noneMatch(warning -> warning.text().contains("cuts the corner"))) {
                decks.compare(file, own, 0.01, () -> read(deck));
            }
        }
    }

    private static ModelSource read(String text) {
        return ModelSource.of("converted", text, ReadOptions.NONE);
    }

    private static List<Complex> impedances(ModelSource source) {
        Run run = source.job().runs().get(0);
        List<Complex> impedances = new ArrayList<>();
        for (PortState state : SOLVER.solve(run.antenna(), run.frequencies().get(0)).ports()) {
            impedances.add(feedsGyrator(run.antenna(), state) ? state.impedance().reciprocal() : state.impedance());
        }
        return impedances;
    }

    /** A NEC-2 deck makes a current source from a voltage source and a gyrator, which inverts the impedance. */
    private static boolean feedsGyrator(Antenna antenna, PortState state) {
        return antenna.circuit().stream()
                .anyMatch(part -> part instanceof Part.TwoPort y
                        && y.from().equals(state.port().terminal())
                        && y.y11().abs() == 0
                        && y.y12().equals(Complex.J));
    }

    private static final class Share {
        private final String claim;
        private final double least;
        private int passed;
        private int all;
        private double worst;

        Share(String claim, double least) {
            this.claim = claim;
            this.least = least;
        }

        void count(boolean holds) {
            passed += holds ? 1 : 0;
            all++;
        }

        void compare(Path file, List<Complex> own, double tolerance, Supplier<ModelSource> other) {
            try {
                List<Complex> theirs = impedances(other.get());
                // An export has two sources in series for a split one.
                if (own.size() == 1 && theirs.size() == 2) {
                    theirs = List.of(theirs.get(0).plus(theirs.get(1)));
                }
                double difference = own.size() == theirs.size() ? 0 : Double.POSITIVE_INFINITY;
                for (int i = 0; i < Math.min(own.size(), theirs.size()); i++) {
                    difference = Math.max(difference, own.get(i).minus(theirs.get(i)).abs() / theirs.get(i).abs());
                }
                count(difference <= tolerance);
                if (difference <= tolerance) {
                    worst = Math.max(worst, difference);
                } else {
                    System.out.printf(Locale.ROOT, "%s: %s, not %s, among those whose %s%n", file.getFileName(), own, theirs, claim);
                }
            } catch (ModelException e) {
                count(false);
                System.out.println(file.getFileName() + ": " + e.getMessage() + ", among those whose " + claim);
            }
        }

        boolean report() {
            boolean holds = all > 0 && passed >= least * all;
            System.out.println((holds ? "" : "FAILED ") + passed + " of " + all + " " + claim
                    + (worst > 0 ? String.format(Locale.ROOT, "; the worst of them by %.2g%%", 100 * worst) : ""));
            return holds;
        }
    }
}
