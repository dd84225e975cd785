package org.wirefield.cases;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.cases.EstimateTrial.Figure;
import org.wirefield.cases.EstimateTrial.Reading;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Solver;

/**
 * Tries the error estimate on many models, and exits with 1 when it falls short. Each argument is a set: a folder of
 * model files, or a range of seeds for {@link GeneratedModels}, as in {@code 1-20}.
 */
final class EstimateCheck {
    /** Of a file with many runs, such as one for each direction of a plane wave. */
    private static final int MOST_RUNS = 3;

    private static final double MOST_WARNING = 0.01;

    private final List<Reading> readings = new ArrayList<>();
    private int models;

    private EstimateCheck() {}

    public static void main(String[] args) throws IOException {
        boolean passed = true;
        for (String set : args) {
            EstimateCheck check = new EstimateCheck();
            if (set.matches("\\d+-\\d+")) {
                check.generated(Integer.parseInt(set.split("-")[0]), Integer.parseInt(set.split("-")[1]));
            } else {
                check.files(Path.of(set));
            }
            passed &= check.report(set);
        }
        System.exit(passed ? 0 : 1);
    }

    private void generated(int first, int last) {
        for (int seed = first; seed <= last; seed++) {
            for (GeneratedModels.Kind kind : GeneratedModels.Kind.values()) {
                GeneratedModels.Model model = GeneratedModels.of(kind, seed);
                readings.addAll(EstimateTrial.of(model.name(), model.antenna(), model.frequencies()));
                models++;
            }
        }
    }

    private void files(Path folder) throws IOException {
        for (Path file : modelFiles(folder)) {
            List<Run> runs = readable(file);
            for (Run run : runs.subList(0, Math.min(MOST_RUNS, runs.size()))) {
                readings.addAll(EstimateTrial.of(folder.relativize(file).toString(), run.antenna(), run.frequencies()));
            }
            models += runs.isEmpty() ? 0 : 1;
        }
    }

    static List<Path> modelFiles(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(path -> path.toString().matches("(?i).*\\.(nec|maa)"))
                    .sorted()
                    .toList();
        }
    }

    /** No runs for a file that {@code check} refuses; the corpus step judges those. Nor for one with patches, whose estimate the step of surfaces covers. */
    static List<Run> readable(Path file) {
        try {
            List<Run> runs = ModelSource.open(file, ReadOptions.NONE).job().runs();
            runs.forEach(run -> new Solver().inspect(run.antenna(), run.frequencies()));
            return runs.get(0).antenna().surfaces().isEmpty() ? runs : List.of();
        } catch (ModelException e) {
            return List.of();
        }
    }

    private boolean report(String set) {
        List<String> warning = readings.stream()
                .filter(Reading::warned)
                .map(Reading::model)
                .distinct()
                .toList();
        System.out.println(set + ": " + models + " models, of which " + warning.size() + " warn " + warning);
        for (Figure figure : Figure.values()) {
            List<Reading> quiet = readings.stream()
                    .filter(r -> r.figure() == figure && !r.warned())
                    .toList();
            Reading boldest = quiet.stream()
                    .max(Comparator.comparingDouble(EstimateCheck::boldness))
                    .orElseThrow();
            System.out.printf(
                    Locale.ROOT,
                    "  %s, %d readings: worst error %.2f%%; at most %.2f of twice the estimate plus 0.05%% (%s)%n",
                    figure,
                    quiet.size(),
                    100 * quiet.stream().mapToDouble(Reading::error).max().orElseThrow(),
                    boldness(boldest),
                    boldest.model());
        }
        List<Reading> failures = readings.stream()
                .filter(r -> !r.isWithinEstimate() || !r.isWithinToleranceOrWarns())
                .toList();
        failures.forEach(failure -> System.out.println("FAILED " + failure));
        return failures.isEmpty() && warning.size() <= MOST_WARNING * models;
    }

    private static double boldness(Reading reading) {
        return reading.error() / (2 * reading.estimate() + 5e-4);
    }
}
