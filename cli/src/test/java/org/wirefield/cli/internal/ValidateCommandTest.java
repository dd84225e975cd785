package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Solver;

class ValidateCommandTest {
    private static final Solver SOLVER = new Solver().withTolerance(0.001);

    @Test
    void passesFindsBothDipsAndDrawsEveryFigureOfTheReport(@TempDir Path folder) {
        Outcome outcome = Outcome.of("validate", "--out", folder).expect(0);

        assertThat(outcome.out())
                .containsPattern("Dips of the loop.*(9.4 dB at \\+-95 deg +){2}.*agrees")
                .containsPattern("100 \\+ j100 +88 - j432 .*not reproduced")
                .doesNotContain("MISS", "differs");
        assertThat(folder.resolve("report.html")).content().contains("\"A-1:", "\"A-2:", "\"A-3:");
        for (int figure = 1; figure <= 11; figure++) {
            assertThat(folder.resolve("report.html")).content().contains("\"B-" + figure + ", computed");
        }
    }

    @Test
    void failsWhenTheSolverIsATenthOfAPercentOffInFrequency() {
        Outcome outcome = Outcome.ofCommand(
                new ValidateCommand((antenna, frequency) -> SOLVER.solve(antenna, 1.001 * frequency)));

        assertThat(outcome.expect(1).out())
                .containsPattern("The loop, ohm.*MISS")
                .contains("FAILED");
    }

    @Test
    void failsWhenOnlyTheCurrentsAreTwoPercentOff() {
        Outcome outcome = Outcome.ofCommand(new ValidateCommand((antenna, frequency) -> {
            Solution right = SOLVER.solve(antenna, frequency);
            return (Solution) Proxy.newProxyInstance(
                    Solution.class.getClassLoader(), new Class<?>[] {Solution.class}, (proxy, method, args) -> {
                        Object answer = method.invoke(right, args);
                        return answer instanceof Complex current ? current.times(1.02) : answer;
                    });
        }));

        assertThat(outcome.expect(1).out())
                .containsPattern("Loop current.*MISS")
                .containsPattern("The loop, ohm.*agrees");
    }
}
