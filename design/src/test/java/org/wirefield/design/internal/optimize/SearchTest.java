package org.wirefield.design.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wirefield.design.internal.measure.Measure;
import org.wirefield.geometry.ModelException;

/** On functions whose minima are known. */
class SearchTest implements Search.Listener {
    private static final Aims MINIMISE = new Aims(List.of(), List.of(), List.of(new Measure("resistance")), List.of());
    private static final List<Variable> PLANE = List.of(new Variable("x", -5, 5, -4), new Variable("y", -5, 5, 4));

    private final List<Map<String, Double>> tried = new ArrayList<>();
    private final List<Double> improvements = new ArrayList<>();

    @Override
    public void evaluated(int count) {
        assertThat(count).isPositive();
    }

    @Override
    public void improved(Search.Candidate best, int count) {
        improvements.add(best.score().cost());
    }

    private Search search(List<Variable> variables, DoubleBinaryOperator cost) {
        return new Search(
                variables,
                MINIMISE,
                values -> {
                    tried.add(values);
                    return new Aims.Score(
                            List.of(), true, true, cost.applyAsDouble(values.get("x"), values.getOrDefault("y", 0.0)));
                },
                this);
    }

    @ParameterizedTest
    @EnumSource
    void findsAMinimumBesideAnImpossibleRegion(Search.Algorithm algorithm) {
        Search search = search(PLANE, (x, y) -> {
            if (x > -3.5 && y > 3) {
                throw new ModelException("the wires cross");
            }
            return 10 * (x - 1) * (x - 1) + 30 * (y - 2) * (y - 2);
        });

        Search.Candidate best = search.run(algorithm, 600, 1);

        assertThat(best.values().get("x")).isCloseTo(1, within(0.02));
        assertThat(best.values().get("y")).isCloseTo(2, within(0.02));
        assertThat(search.rejected()).isPositive();
        assertThat(search.firstRejection()).isEqualTo("the wires cross");
        assertThat(improvements).isSortedAccordingTo((a, b) -> Double.compare(b, a));
    }

    @Test
    void leavesTheLocalMinimumOfRastriginsFunctionThatItStartsIn() {
        Search search = search(
                PLANE, (x, y) -> 20 + x * x + y * y - 10 * Math.cos(2 * Math.PI * x) - 10 * Math.cos(2 * Math.PI * y));

        assertThat(search.run(Search.Algorithm.AUTO, 3000, 1).score().cost()).isLessThan(1.01);
    }

    @Test
    void keepsToItsBoundsAndItsBudgetWithOneVariable() {
        Search.Candidate best =
                search(List.of(new Variable("x", 2, 3, 2.5)), (x, y) -> x).run(Search.Algorithm.AUTO, 60, 1);

        assertThat(best.values()).containsExactly(Map.entry("x", 2.0));
        assertThat(tried)
                .hasSizeLessThanOrEqualTo(60)
                .allSatisfy(values -> assertThat(values.get("x")).isBetween(2.0, 3.0));
    }

    @Test
    void seedDecidesTheCandidates() {
        for (long seed : new long[] {7, 7, 8}) {
            search(PLANE, Math::hypot).run(Search.Algorithm.CMAES, 20, seed);
        }

        assertThat(tried.subList(0, 20)).isEqualTo(tried.subList(20, 40)).isNotEqualTo(tried.subList(40, 60));
    }

    @Test
    void refusesWhenNothingCanBeSolved() {
        Search search = search(PLANE, (x, y) -> {
            throw new ModelException("the wires cross");
        });

        assertThatThrownBy(() -> search.run(Search.Algorithm.AUTO, 100, 1)).hasMessageContaining("the wires cross");
    }

    @Test
    void constraintsComeBeforeGoalsAndGoalsBeforeCost() {
        Aims.Score infeasible = new Aims.Score(List.of(), false, true, -9);
        Aims.Score feasible = new Aims.Score(List.of(), true, false, 0);
        Aims.Score met = new Aims.Score(List.of(), true, true, 9);

        assertThat(feasible.isBetterThan(infeasible)).isTrue();
        assertThat(met.isBetterThan(feasible)).isTrue();
        assertThat(infeasible.isBetterThan(met)).isFalse();
    }
}
