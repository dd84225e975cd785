import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.cli.internal.Main;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.formats.internal.mmana.MmanaFile;
import org.wirefield.formats.internal.text.TextFile;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Load;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;

/**
 * Runs a folder of other people's model files in one JVM. Usage: Corpus FOLDER STAGE..., with the stages store, check,
 * resave, peers, mmana and solve. The first writes into the folder. Exits 1 when a stage falls short.
 */
public final class Corpus {
    private static final int SECONDS_PER_FILE = 300;
    private static final Pattern NUMERIC_CARD = Pattern.compile("(?m)^[A-Z]{2}[ \t,][-+.\\dEe \t,]*$");
    private static final Solver SOLVER = new Solver();

    private final Path folder;
    private final List<Path> files;
    private final List<String> failures = new ArrayList<>();

    private Corpus(Path folder) throws Exception {
        this.folder = folder;
        try (Stream<Path> all = Files.walk(folder)) {
            files = all.filter(file -> file.toString().matches("(?i).*\\.(nec|maa)")).sorted().toList();
        }
    }

    public static void main(String[] args) throws Exception {
        Corpus corpus = new Corpus(Path.of(args[0]));
        for (String stage : List.of(args).subList(1, args.length)) {
            switch (stage) {
                case "store" -> corpus.store();
                case "check" -> corpus.check();
                case "resave" -> corpus.resave();
                case "peers" -> corpus.peers();
                case "mmana" -> corpus.mmana();
                case "solve" -> corpus.solve();
                default -> throw new IllegalArgumentException(stage);
            }
        }
        corpus.failures.forEach(failure -> System.out.println("FAILED " + failure));
        System.exit(corpus.failures.isEmpty() ? 0 : 1);
    }

    /** Writes the files of WG cards, which other decks read. */
    private void store() {
        for (Path file : files) {
            try {
                ModelSource.open(file, ReadOptions.NONE).structureFiles().write();
            } catch (ModelException e) {
                // The check stage judges the refusals.
            }
        }
    }

    /** Each file passes `check` or is refused at a line, with a remedy; a refused card must be on that line. */
    private void check() throws Exception {
        int passed = 0;
        int withPatches = 0;
        for (Path file : files) {
            StringWriter err = new StringWriter();
            int code = timed(file, () -> Main.execute(new PrintWriter(new StringWriter()), new PrintWriter(err), "check", file.toString()));
            String message = err.toString().strip();
            Matcher refusal = Pattern.compile(Pattern.quote(file.toString()) + ":(\\d+): (?:card (\\w\\w))?.*; .+").matcher(message);
            boolean patches = Pattern.compile("(?im)^S[PM][ ,\\t]").matcher(TextFile.read(file)).find();
            withPatches += patches ? 1 : 0;
            if (code == 0) {
                passed += patches ? 0 : 1;
            } else if (code != 2 || !refusal.matches() || !isOnItsLine(file, refusal)) {
                failures.add(file + ": exit " + code + ", " + message);
            } else if (patches && !message.contains("a source lies on")) {
                failures.add(file + ": its patches are refused, " + message);
            } else {
                System.out.println("refused " + message);
            }
        }
        System.out.println(withPatches + " files have patches");
        require("others pass check", passed, files.size() - withPatches, 0.97);
    }

    private static boolean isOnItsLine(Path file, Matcher refusal) {
        String line = TextFile.read(file).split("\n", -1)[Integer.parseInt(refusal.group(1)) - 1];
        return refusal.group(2) == null || line.strip().toUpperCase(Locale.ROOT).startsWith(refusal.group(2));
    }

    /** In other letter case, encoding, line ends and separators, a file gives the very same model. */
    private void resave() {
        int[] counts = new int[2];
        for (Path file : files) {
            String text = TextFile.read(file);
            String model;
            try {
                model = untitled(text);
            } catch (ModelException e) {
                continue;
            }
            counts[0]++;
            byte[] windows = text.toLowerCase(Locale.ROOT).replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
            List<String> copies = new ArrayList<>(List.of(TextFile.decode(windows), text.toUpperCase(Locale.ROOT)));
            for (String separator : List.of(",", "\t", "  ")) {
                copies.add(NUMERIC_CARD.matcher(text).replaceAll(card -> card.group().strip().replaceAll("[ \t,]+", separator)));
            }
            if (copies.stream().allMatch(copy -> untitled(copy).equals(model))) {
                counts[1]++;
            } else {
                failures.add(file + ": another model once saved differently");
            }
        }
        require("readable files give the same model once saved differently", counts[1], counts[0], 1);
    }

    private static String untitled(String text) {
        return CaseWriter.text(new Job("", List.of(), ModelSource.of("copy", text, ReadOptions.NONE).job().runs()));
    }

    /** The first source's impedance against the nearer of two other programs, neither of them converged. */
    private void peers() throws Exception {
        Map<Boolean, int[]> tally = new HashMap<>(Map.of(false, new int[2], true, new int[2]));
        List<String> rows = Files.readAllLines(folder.resolve("peers.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            Path file = folder.resolve(cells[0]);
            double frequency = Double.parseDouble(cells[1]) * 1e6;
            Run run = ModelSource.open(file, ReadOptions.NONE).job().runs().get(0);
            int[] counts = tally.get(run.antenna().ground().soil().isPresent());
            counts[1]++;
            Solution solution = timed(file, () -> SOLVER.solve(run.antenna(), frequency));
            Complex z = solution.ports().get(0).impedance();
            Complex first = new Complex(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]));
            Complex second = new Complex(Double.parseDouble(cells[5]), Double.parseDouble(cells[6]));
            double miss = Math.min(distance(z, first), distance(z, second));
            if (miss <= 0.1) {
                counts[0]++;
                continue;
            }
            Solution fine = timed(file, () -> SOLVER.withTolerance(0.001).solve(run.antenna(), frequency));
            System.out.printf(Locale.ROOT, "miss %s: %.1f%% from %s; ours %s, at 0.1%% tolerance %s, power balance %.2f%%%n",
                    cells[0], 100 * miss, first, z, fine.ports().get(0).impedance(), 100 * fine.power().imbalance());
        }
        require("peer rows without soil are within 10%", tally.get(false)[0], tally.get(false)[1], 0.9);
        require("peer rows over soil are within 10%", tally.get(true)[0], tally.get(true)[1], 0.9);
    }

    /** Sources and loads are within a millimetre of where MMANA 1.77's engine has them. Its impedance is only counted. */
    private void mmana() throws Exception {
        Map<String, Integer> seen = new HashMap<>();
        int[] places = new int[2];
        int[] impedances = new int[2];
        List<String> rows = Files.readAllLines(folder.resolve("mmana.tsv"));
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split("\t");
            Path file = folder.resolve(cells[0]);
            // MMANA's engine takes a frequency of 0 for 299.8 MHz.
            Run run = new MmanaFile(file.toString(), TextFile.read(file), null, List.of(299.8e6)).job(Map.of()).runs().get(0);
            int index = seen.merge(cells[0] + cells[1], 1, Integer::sum) - 1;
            Vec3 theirs = new Vec3(Double.parseDouble(cells[3]), Double.parseDouble(cells[4]), Double.parseDouble(cells[5]));
            Vec3 ours = place(run.antenna(), cells[1].equals("source"), index);
            if (cells[2].matches("w\\d+e")) {
                // MMANA 1.77 takes a bare e for the next wire's first pulse, which the authors of these files did not mean.
                String wire = cells[2].substring(0, cells[2].length() - 1);
                theirs = run.antenna().wire(wire).curve().point(1);
            }
            places[1]++;
            if (ours.distance(theirs) <= 1e-3) {
                places[0]++;
            } else {
                System.out.println("miss " + cells[0] + ": " + cells[2] + " is at " + ours + ", not " + theirs);
            }
            if (cells.length > 6) {
                Complex z = timed(file, () -> SOLVER.solve(run.antenna(), run.frequencies().get(0))).ports().get(0).impedance();
                impedances[0] += distance(z, new Complex(Double.parseDouble(cells[6]), Double.parseDouble(cells[7]))) <= 0.1 ? 1 : 0;
                impedances[1]++;
            }
        }
        require("sources and loads are within 1 mm of MMANA's", places[0], places[1], 1);
        System.out.println(impedances[0] + " of " + impedances[1] + " impedances are within 10% of MMANA's");
    }

    /** The table leaves a stack out, so its place is the mean over the bays. */
    private static Vec3 place(Antenna antenna, boolean source, int index) {
        List<Gap> gaps = source
                ? antenna.ports().stream().map(port -> (Gap) port.terminal()).toList()
                : antenna.loads().stream().map(load -> ((Load.Lumped) load).gap()).toList();
        int perBay = (int) gaps.stream().filter(gap -> !gap.wire().contains(".stack")).count();
        Vec3 sum = Vec3.ZERO;
        for (int i = index; i < gaps.size(); i += perBay) {
            sum = sum.plus(antenna.wire(gaps.get(i).wire()).curve().point(gaps.get(i).at()));
        }
        return sum.times((double) perBay / gaps.size());
    }

    private static double distance(Complex z, Complex reference) {
        return z.minus(reference).abs() / Math.max(50, reference.abs());
    }

    /**
     * Every file that can be read is solved at the first frequency of each run. It must balance power within 2% or warn,
     * and give the same answer once converted to a case file.
     */
    private void solve() throws Exception {
        int[] counts = new int[3];
        for (Path file : files) {
            try {
                Job job = atFirstFrequencies(ModelSource.open(file, ReadOptions.NONE).job());
                SOLVER.inspect(job.runs().get(0).antenna(), job.runs().get(0).frequencies());
                counts[0]++;
                long start = System.nanoTime();
                JobResult result = timed(file, () -> JobResult.solve(job, SOLVER));
                counts[1]++;
                counts[2] += timed(file, () -> balances(file, result)) ? 1 : 0;
                double seconds = (System.nanoTime() - start) / 1e9;
                if (seconds > 5) {
                    System.out.printf(Locale.ROOT, "slow %s: %.0f s, %d unknowns%n", file, seconds, result.runs().get(0).solution().unknowns());
                }
                compareConverted(file, result);
            } catch (ModelException e) {
                // The check stage has judged the refusals of reading and inspection.
            } catch (ExecutionException e) {
                failures.add(file + ": " + e.getCause());
            }
        }
        require("readable files solve", counts[1], counts[0], 1);
        System.out.println(counts[2] + " of them balance power within 2%");
    }

    private static Job atFirstFrequencies(Job job) {
        return new Job(job.title(), job.warnings(), job.runs().stream().map(run -> run.withFrequencies(run.frequencies().subList(0, 1))).toList());
    }

    private boolean balances(Path file, JobResult result) {
        for (RunResult run : result.runs()) {
            Solution solution = run.solution();
            if (!(Math.abs(solution.power().imbalance()) <= 0.02)) {
                String note = String.format(Locale.ROOT, "%s: power is off by %.1f%%", file, 100 * solution.power().imbalance());
                if (solution.warningDetails().stream().map(Warning::kind).anyMatch(kind -> kind == Warning.Kind.POWER_IMBALANCE || kind == Warning.Kind.NEGATIVE_INPUT_POWER)) {
                    System.out.println("warned " + note);
                } else {
                    failures.add(note + " without a warning");
                }
                return false;
            }
        }
        return true;
    }

    /** The coordinates are rounded to 13 digits, which may move a choice of the mesher; a tenth of the tolerance allows for it. */
    private void compareConverted(Path file, JobResult result) throws Exception {
        JobResult again = timed(file, () -> JobResult.solve(ModelSource.of(file + ".yaml", CaseWriter.text(result.job()), ReadOptions.NONE).job(), SOLVER));
        for (int i = 0; i < result.runs().size(); i++) {
            Solution own = result.runs().get(i).solution();
            Solution converted = again.runs().get(i).solution();
            for (int p = 0; p < own.ports().size(); p++) {
                Complex z = own.ports().get(p).impedance();
                if (!(converted.ports().get(p).impedance().minus(z).abs() <= 1e-3 * z.abs())) {
                    failures.add(file + ": " + z + " becomes " + converted.ports().get(p).impedance() + " as a case file");
                    return;
                }
            }
        }
    }

    private void require(String claim, int count, int total, double share) {
        String text = String.format(Locale.ROOT, "%d of %d %s (%.1f%%)", count, total, claim, 100.0 * count / total);
        System.out.println(text);
        if (total == 0 || count < share * total) {
            failures.add(text);
        }
    }

    /** A hang ends the whole run, with the file's name. */
    private static <T> T timed(Path file, Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(task).start();
        try {
            return task.get(SECONDS_PER_FILE, TimeUnit.SECONDS);
        } catch (TimeoutException e) {
            System.out.println("FAILED " + file + ": no answer in " + SECONDS_PER_FILE + " s");
            System.exit(1);
            throw e;
        }
    }
}
