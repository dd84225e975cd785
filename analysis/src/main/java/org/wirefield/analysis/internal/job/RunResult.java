package org.wirefield.analysis.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.Figures;
import org.wirefield.analysis.NoiseTemperature;
import org.wirefield.analysis.internal.pattern.Pattern;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.solver.NearField;
import org.wirefield.solver.Solution;
import org.wirefield.solver.internal.engine.SolveFigures;

/**
 * A run solved at one of its frequencies. Fields are computed on each call and not kept, so that a long sweep holds
 * one frequency's patterns at a time.
 */
public final class RunResult {
    private final Run run;
    private final Solution solution;
    private final Solution coupled;
    private final @Nullable Transmission transmission;
    private boolean figured;
    private @Nullable Figures figures;
    private @Nullable List<NoiseTemperature.Point> noise;

    public RunResult(Run run, Solution solution, Solution coupled) {
        this(run, solution, coupled, null);
    }

    public RunResult(Run run, Solution solution, Solution coupled, @Nullable Transmission transmission) {
        this.transmission = transmission;
        this.run = run;
        this.solution = solution;
        this.coupled = coupled;
    }

    public Run run() {
        return run;
    }

    public Solution solution() {
        return solution;
    }

    /** The solution whose ports are those of the coupling request; else the same as {@link #solution}. */
    public Solution coupled() {
        return coupled;
    }

    /** Null unless a {@link Transmitter} has set the power. */
    public @Nullable Transmission transmission() {
        return transmission;
    }

    public synchronized Optional<Figures> figures() {
        if (!figured) {
            figures = Figures.of(solution).orElse(null);
            figured = true;
        }
        return Optional.ofNullable(figures);
    }

    /** None unless it was asked for. */
    public synchronized List<NoiseTemperature.Point> noise() {
        if (noise == null) {
            Requests.Noise asked = run.requests().noise();
            noise = asked == null ? List.of() : NoiseTemperature.of(solution, asked.sky(), asked.earth());
        }
        return noise;
    }

    public List<Pattern> patterns() {
        List<Pattern> patterns = new ArrayList<>();
        for (PatternGrid grid : run.requests().patterns()) {
            patterns.add(new Pattern(grid.on(solution), grid.fieldsOf(solution)));
        }
        return patterns;
    }

    public List<NearField> nearField(FieldPoints request) {
        return ((SolveFigures) solution).nearFields(request.points(), request.scattered());
    }
}
