package org.wirefield.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wirefield.design.internal.measure.Measure;
import org.wirefield.design.internal.measure.Readings;
import org.wirefield.design.internal.measure.Requirement;

/** What the search is after: first the constraints, then the goals, then the least or most of some measures. */
public record Aims(
        List<Requirement> constraints, List<Requirement> goals, List<Measure> minimised, List<Measure> maximised) {
    private static final double CONSTRAINT_WEIGHT = 30;
    private static final double GOAL_WEIGHT = 5;
    /** How far inside a limit the penalty still pulls, in decibels, so that a tighter solve does not cross it. */
    private static final double SOFTNESS = 0.03;

    /**
     * How one model does.
     *
     * @param values the worst value of each aim, in the order of {@link #measures()}
     * @param cost what the search lowers
     */
    public record Score(List<Double> values, boolean constraintsMet, boolean goalsMet, double cost) {
        public boolean isMet() {
            return constraintsMet && goalsMet;
        }

        boolean isBetterThan(Score other) {
            if (constraintsMet != other.constraintsMet) {
                return constraintsMet;
            }
            return isMet() != other.isMet() ? isMet() : cost < other.cost;
        }
    }

    /** Constraints, then goals. */
    public List<Requirement> requirements() {
        return Stream.concat(constraints.stream(), goals.stream()).toList();
    }

    /** Those of the requirements, then the minimised, then the maximised. */
    public List<Measure> measures() {
        return Stream.of(requirements().stream().map(Requirement::measure).toList(), minimised, maximised)
                .flatMap(List::stream)
                .toList();
    }

    /** Whether a score leaves nothing to gain: every limit is kept with a margin, and there is no objective. */
    boolean isSatisfiedBy(Score score) {
        return minimised.isEmpty() && maximised.isEmpty() && score.isMet() && score.cost < 1e-3;
    }

    public Score score(Readings readings) {
        List<Double> values = new ArrayList<>();
        boolean[] met = {true, true};
        double cost = 0;
        for (Requirement requirement : requirements()) {
            boolean constraint = values.size() < constraints.size();
            double worst = requirement.worst(readings);
            values.add(worst);
            met[constraint ? 0 : 1] &= requirement.isMetBy(worst);
            cost += (constraint ? CONSTRAINT_WEIGHT : GOAL_WEIGHT) * penalty(requirement.excess(worst));
        }
        for (Measure measure : minimised) {
            values.add(readings.extreme(measure, true));
            cost += measure.comparable(readings.extreme(measure, true));
        }
        for (Measure measure : maximised) {
            values.add(readings.extreme(measure, false));
            cost -= measure.comparable(readings.extreme(measure, false));
        }
        return new Score(values, met[0], met[1], cost);
    }

    /** A hinge with a rounded corner, whose far end flattens so that one null does not drown the other aims. */
    private static double penalty(double excess) {
        double hinge = Math.max(0, excess) + SOFTNESS * Math.log1p(Math.exp(-Math.abs(excess) / SOFTNESS));
        return 3 * Math.log1p(hinge / 3);
    }
}
