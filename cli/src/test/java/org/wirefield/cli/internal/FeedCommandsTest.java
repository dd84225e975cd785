package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.solver.Complex;
import org.wirefield.validation.internal.regression.SavedResult;

/** What match and tune print is pasted into a case file, and must then do what they said. */
class FeedCommandsTest {
    /** Two unequal dipoles that couple. */
    private static final String PAIR = """
            frequency: 300 MHz
            wires:
              - {name: 'a: rod', line: {from: [0, 0, -0.26], to: [0, 0, 0.26]}, radius: 1 mm}
              - {name: b, line: {from: [-0.2, -0.2, -0.05], to: [-0.2, 0.2, 0.05]}, radius: 1 mm}
            patterns:
              - {name: front, theta: 90, phi: 0}
              - {name: sector, theta: {from: 70, to: 90, step: 5}, phi: {from: 0, to: 30, step: 5}}
            """;

    private static final String FIRST = "  - {name: first, wire: 'a: rod', at: 50%}\n";
    private static final String SECOND = "  - {name: \"it's\", wire: b, at: 40%, current: 10 mA, phase: 30}\n";

    @TempDir
    Path folder;

    private Path model(String rest) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "model", ".yaml"), PAIR + rest);
    }

    private static Map<String, double[]> pattern(SavedResult result, int index) {
        return result.runs().get(0).patterns().get(index).arrays();
    }

    @ParameterizedTest
    @CsvSource({"--velocity-factor=0.66, --impedance=75, 75", "--balun, --loss=0.3dB/m, 50"})
    void bothStubsMatchThePortAndLeaveTheAntennasCurrentsAsTheyWere(String one, String other, double ohms)
            throws IOException {
        Path bare = model("ports:\n" + FIRST + SECOND);
        SavedResult before = Outcome.solved(bare);

        String[] solutions = Outcome.of("match", bare, "--port", "it's", one, other, "--tolerance", "0.1%")
                .expect(0)
                .out()
                .split("(?=# Solution)");

        assertThat(solutions).hasSize(3);
        for (String solution : Arrays.asList(solutions).subList(1, 3)) {
            SavedResult after = Outcome.solved(model(solution.replace("ports:\n", "ports:\n" + FIRST)));
            assertThat(after.runs()
                            .get(0)
                            .ports()
                            .get(1)
                            .impedance()
                            .minus(Complex.real(ohms))
                            .abs())
                    .isLessThan(0.005 * ohms);
            assertThat(pattern(after, 0).get("axialRatioDb"))
                    .containsExactly(pattern(before, 0).get("axialRatioDb"), within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"right, rightHandGainDbi", "left, leftHandGainDbi"})
    void tunedForOneDirectionItIsCircularInTheSenseAskedFor(String sense, String key) throws IOException {
        String ports = Outcome.of("tune", model("ports:\n" + FIRST + SECOND), "--sense", sense, "--tolerance", "0.1%")
                .expect(0)
                .out();

        Map<String, double[]> front = pattern(Outcome.solved(model(ports)), 0);

        assertThat(front.get("axialRatioDb")[0]).isLessThan(0.01);
        assertThat(front.get(key)[0]).isCloseTo(front.get("gainDbi")[0], within(0.01));
    }

    @Test
    void tunedForARegionNoNearbyPhaseDoesBetter() throws IOException {
        String ports = Outcome.of("tune", model("ports:\n" + FIRST + SECOND), "--theta", "70:90", "--phi", "0:30")
                .expect(0)
                .out();

        double best = worstInSector(ports);

        assertThat(Double.parseDouble(ports.replaceAll("(?s).*ratio is (\\S+) dB.*", "$1")))
                .isCloseTo(best, within(0.05));
        assertThat(worstInSector(ports.replace("phase: 0.00", "phase: 2"))).isGreaterThan(best);
        assertThat(worstInSector(ports.replace("phase: 0.00", "phase: -2"))).isGreaterThan(best);
    }

    private double worstInSector(String ports) throws IOException {
        return Arrays.stream(pattern(Outcome.solved(model(ports)), 1).get("axialRatioDb"))
                .max()
                .orElseThrow();
    }

    @Test
    void saysWhatCannotBeDone() throws IOException {
        Path both = model("ports:\n" + FIRST + SECOND);

        assertThat(Outcome.of("tune", both, "--phi", "0:355").expect(1).out()).contains("No drive of this port");
        assertThat(Outcome.of("tune", model("ports:\n" + FIRST)).expect(2).err())
                .contains("tuning needs two ports");
        assertThat(Outcome.of("match", both, "--port", "frist").expect(2).err()).contains("did you mean 'first'?");
        assertThat(Outcome.of("match", both, "--frequency", "290MHz,300MHz")
                        .expect(2)
                        .err())
                .contains("choose one with --frequency");
    }

    @Test
    void partsThatNameTheMatchedPortStayOnItsGap() throws IOException {
        String parts = """
                  - line: {from: first, to: {wire: b, at: 50%}, length: 0.3 m, impedance: 300}
                  - stub: {at: first, end: short, length: 0.2 m, impedance: 300}
                """;
        String solution = Outcome.of("match", model("ports:\n" + FIRST + "circuit:\n" + parts))
                .expect(0)
                .out()
                .split("(?=# Solution)")[1];

        Path pasted = model(solution.replace("circuit:\n", "circuit:\n" + parts));

        Complex impedance = Outcome.solved(pasted).runs().get(0).ports().get(0).impedance();
        assertThat(impedance.minus(Complex.real(50)).abs()).isLessThan(0.25);
        assertThat(Outcome.of("check", pasted).expect(0).err()).isEmpty();
    }

    @Test
    void pastedPortsKeepTheirLoadsAndDrawNoWarning() throws IOException {
        String load = "loads: [{wire: b, at: 0.13 m, impedance: 500}]\n";
        Path before = model(load + "ports:\n" + FIRST + SECOND.replace("40%", "0.13 m"));

        Path pasted = model(load + Outcome.of("tune", before).expect(0).out());

        assertThat(Outcome.of("check", pasted).expect(0).err()).isEmpty();
        assertThat(pattern(Outcome.solved(pasted), 0).get("axialRatioDb")[0]).isLessThan(0.1);
    }

    @Test
    void portWithoutASourceIsNotMatched() throws IOException {
        Path open = model("ports:\n" + FIRST + SECOND.replace("10 mA", "0"));

        assertThat(Outcome.of("match", open, "--port", "it's").expect(2).err()).contains("is not driven");
    }
}
