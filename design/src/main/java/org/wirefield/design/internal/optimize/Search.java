package org.wirefield.design.internal.optimize;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.wirefield.design.internal.optimize.Aims.Score;
import org.wirefield.geometry.ModelException;

/** One seeded search in the unit cube of the variables. The same seed gives the same candidates. */
public final class Search {

    private static final double FIRST_SPREAD = 0.2;
    private static final double LAST_RADIUS = 1e-5;

    /** The algorithm. */
    public enum Algorithm {
        /** CMA-ES, then BOBYQA from its best. */
        AUTO,
        /** Hansen's evolution strategy, restarted with twice the population while evaluations remain. */
        CMAES,
        /** Powell's quadratic trust region: quick, and local. */
        BOBYQA
    }

    /** Parameter values and how they did. */
    public record Candidate(Map<String, Double> values, Score score) {}

    /** Follows a search. */
    public interface Listener {
        void evaluated(int count);

        void improved(Candidate best, int count);
    }

    /** Unwinds an algorithm, which has no other way to be stopped from inside its function. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private final List<Variable> variables;
    private final Aims aims;
    private final Function<Map<String, Double>, Score> model;
    private final Listener listener;
    /** BOBYQA needs two dimensions, so a lone variable gets an idle companion. */
    private final int dimensions;

    private double[] bestPoint;
    private @Nullable Candidate best;
    private @Nullable ModelException firstRejection;
    private double highestCost;
    private int evaluations;
    private int rejected;
    private int allowed;

    /** The model throws a {@link ModelException} for values that make it impossible. */
    public Search(List<Variable> variables, Aims aims, Function<Map<String, Double>, Score> model, Listener listener) {
        this.variables = variables;
        this.aims = aims;
        this.model = model;
        this.listener = listener;
        dimensions = Math.max(2, variables.size());
        bestPoint = filled(0.5);
        for (int i = 0; i < variables.size(); i++) {
            bestPoint[i] = variables.get(i).startFraction();
        }
    }

    /** The best candidate within so many evaluations; a refusal when none could be solved. */
    public Candidate run(Algorithm algorithm, int budget, long seed) {
        double[] start = bestPoint.clone();
        stage(1, () -> cost(start));
        if (algorithm != Algorithm.BOBYQA) {
            RandomGenerator random = new MersenneTwister(seed);
            int share = algorithm == Algorithm.AUTO ? budget - polish(budget) : budget;
            int population = 4 + (int) (3 * Math.log(dimensions));
            for (int size = population; evaluations < share && size <= 8 * population && !isSatisfied(); size *= 2) {
                int offspring = size;
                stage(share, () -> evolve(offspring, random));
            }
        }
        if (algorithm != Algorithm.CMAES) {
            for (double radius = algorithm == Algorithm.AUTO ? 0.02 : FIRST_SPREAD; radius > 1e-3; radius /= 4) {
                double first = radius;
                stage(budget, () -> descend(first));
            }
        }
        if (best == null) {
            throw new ModelException(
                    "no candidate could be solved; narrow the bounds. The first failed with: " + firstRejection());
        }
        return best;
    }

    public int evaluations() {
        return evaluations;
    }

    public int rejected() {
        return rejected;
    }

    /** Why the first impossible candidate was; empty when there was none. */
    public String firstRejection() {
        return firstRejection == null ? "" : String.valueOf(firstRejection.getMessage());
    }

    /** What is kept for BOBYQA, which spends 2n + 1 evaluations before its first step. */
    private int polish(int budget) {
        return Math.max(budget / 7, Math.min(budget / 2, 12 * dimensions));
    }

    private void stage(int until, Runnable algorithm) {
        allowed = until;
        try {
            algorithm.run();
        } catch (Stop | MathIllegalStateException ended) {
            // The budget is spent, or rounding has stalled the algorithm. The best so far stands either way.
            allowed = evaluations;
        }
    }

    private void evolve(int population, RandomGenerator random) {
        new CMAESOptimizer(Integer.MAX_VALUE, Double.NEGATIVE_INFINITY, true, 0, 20, random, false, null)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(new Stalling(population)::cost),
                        GoalType.MINIMIZE,
                        new InitialGuess(bestPoint),
                        new SimpleBounds(filled(0), filled(1)),
                        new CMAESOptimizer.Sigma(filled(FIRST_SPREAD)),
                        new CMAESOptimizer.PopulationSize(population));
    }

    /** Ends a run of CMA-ES whose recent costs all lie within the noise of a changing mesh. */
    private final class Stalling {
        private final double[] recent;
        private int seen;

        Stalling(int population) {
            recent = new double[5 * population];
        }

        double cost(double[] point) {
            double cost = Search.this.cost(point);
            recent[seen++ % recent.length] = cost;
            double low = Arrays.stream(recent).min().orElseThrow();
            if (seen >= recent.length && Arrays.stream(recent).allMatch(c -> c - low < 3e-3 * (1 + Math.abs(low)))) {
                throw new Stop();
            }
            return cost;
        }
    }

    private void descend(double radius) {
        new BOBYQAOptimizer(2 * dimensions + 1, radius, LAST_RADIUS)
                .optimize(
                        MaxEval.unlimited(),
                        new ObjectiveFunction(this::cost),
                        GoalType.MINIMIZE,
                        new InitialGuess(bestPoint),
                        new SimpleBounds(filled(0), filled(1)));
    }

    private double cost(double[] point) {
        if (evaluations >= allowed || isSatisfied() || Arrays.stream(point).anyMatch(Double::isNaN)) {
            throw new Stop();
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (int i = 0; i < variables.size(); i++) {
            values.put(variables.get(i).name(), variables.get(i).at(point[i]));
        }
        listener.evaluated(++evaluations);
        Score score;
        try {
            score = model.apply(values);
        } catch (ModelException impossible) {
            firstRejection = rejected++ == 0 ? impossible : firstRejection;
            // Worse than all so far, yet finite: BOBYQA fits a quadratic through these values.
            return best == null ? 1e6 : highestCost + 1 + Math.abs(highestCost) / 2;
        }
        highestCost = best == null ? score.cost() : Math.max(highestCost, score.cost());
        if (best == null || score.isBetterThan(best.score())) {
            best = new Candidate(values, score);
            bestPoint =
                    Arrays.stream(point).map(x -> Math.max(0, Math.min(1, x))).toArray();
            listener.improved(best, evaluations);
        }
        return score.cost();
    }

    private boolean isSatisfied() {
        return best != null && aims.isSatisfiedBy(best.score());
    }

    private double[] filled(double value) {
        double[] values = new double[dimensions];
        Arrays.fill(values, value);
        return values;
    }
}
