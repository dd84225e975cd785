package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
    @TempDir
    Path folder;

    private Path model;
    private Path best;

    @BeforeEach
    void writeADipoleThatIsTooShort() throws IOException {
        best = folder.resolve("best");
        model = Files.writeString(folder.resolve("dipole.yaml"), """
                parameters:
                  half: 100 mm  # each arm
                frequency: 300 MHz
                wires: [{name: rod, line: {from: [0, 0, -half], to: [0, 0, half]}, radius: 1 mm}]
                ports: [{name: feed, wire: rod, at: 50%, gap: 18 cm, reference: 72}]
                """);
    }

    @Test
    void resonatesADipolePastImpossibleCandidatesAndWritesARunnableFile() {
        Outcome outcome = Outcome.of("optimize", model, "--vary", "half=0mm:400mm", "--minimize", "swr", "--out", best);

        assertThat(outcome.expect(0).out()).contains("impossible", "At 0.1%");
        assertThat(best).content().containsPattern("half: 2\\d\\d\\.\\d+ mm  # each arm");
        assertThat(Outcome.solved(best).runs().get(0).ports().get(0).impedance().im())
                .isCloseTo(0, within(1.5));
    }

    @Test
    void constraintHoldsBackTheObjectiveOfADeck() throws IOException {
        Path deck = Files.writeString(
                folder.resolve("dipole.nec"),
                "SY H=0.2\nGW 1 21 0 0 -H 0 0 H 0.001\nGE 0\nEX 0 1 11 0 1\nFR 0 1 0 0 300\nEN\n");

        Outcome.of(
                        "optimize",
                        deck,
                        "--vary=h=0.1:0.4",
                        "--maximize=gain(theta=90, phi=0)",
                        "--constraint=resistance <= 100 ohm",
                        "--out",
                        best)
                .expect(0);

        // Gain and resistance both rise with length, so the best length is where the constraint stops it.
        assertThat(Outcome.solved(best).runs().get(0).ports().get(0).impedance().re())
                .isBetween(98.0, 100.0);
    }

    @Test
    void goalOutOfReachExitsWith1AndLeavesTheNearest() {
        Outcome outcome = Outcome.of(
                "optimize",
                model,
                "--vary=half=0.1:0.2",
                "--goal=swr(f=290MHz:300MHz:2) < 1.1",
                "--evaluations=40",
                "--out",
                best);

        assertThat(outcome.expect(1).out()).contains("MISSED", "at a bound");
        assertThat(best).content().contains("half: 200 mm");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "hlaf=0.1:0.3 | swr < 2 | did you mean 'half'?",
                "half=100:300 | swr < 2 | outside its bounds",
                "half=0.3:0.1 | swr < 2 | is not a range",
                "half=5%:30% | swr < 2 | 'half' is a length and '5%:30%' is a percentage",
                "half=0.1:300mm | swr < 2 | give each its own",
                "half=0.1:0.3 | efficiency > 80 | is over 100%",
                "half=0.1:0.3 | swr | sets no limit",
                "half=0.1:0.3 | sqr < 2 | did you mean 'swr'?",
                "half=0.1:0.3 | swr(port=fed) < 2 | did you mean 'feed'?",
                "half=0.1:0.3 | swr(theta=90) < 2 | does not suit swr",
                "half=0.1:0.3 | swr(f=290:300MHz) < 2 | --goal: ",
                "half=0.1:0.3 | swr < 2 dB | change its unit",
                "half=0.1:0.3 | gain > 2 | has no directions"
            })
    void wrongRequestIsRefusedBeforeTheSearch(String vary, String goal, String message) {
        assertThat(Outcome.of("optimize", model, "--vary", vary, "--goal", goal, "--out", best)
                        .expect(2)
                        .err())
                .contains(message);
        assertThat(best).doesNotExist();
    }

    @Test
    void neverOverwritesItsStart() {
        Outcome.of("optimize", model, "--vary=half=0.1:0.3", "--minimize=swr", "--out", model)
                .expect(2);

        assertThat(model).content().contains("half: 100 mm");
    }

    @Test
    void searchDoesNotProfitFromWiresOfADeckThatOverlap() throws IOException {
        Path deck = Files.writeString(folder.resolve("pair.nec"), """
                SY S=0.01
                GW 1 21 0 0 -0.24 0 0 0.24 0.002
                GW 2 21 S 0 -0.26 S 0 0.26 0.002
                GE 0
                EX 0 1 11 0 1
                FR 0 1 0 0 300
                EN
                """);

        Outcome outcome = Outcome.of(
                "optimize", deck, "--vary=S=0:0.011", "--minimize=resistance", "--evaluations=60", "--out", best);

        // The resistance falls with the spacing, and the wires touch at two radii.
        assertThat(outcome.expect(0).out()).contains("impossible", "crosses or overlaps");
        assertThat(Double.parseDouble(Files.readAllLines(best).get(0).substring("SY S=".length())))
                .isBetween(0.0035, 0.005);
    }

    @Test
    void repeatedCommandKeepsWhatAnEarlierSearchFound() throws IOException {
        Outcome.of("optimize", model, "--vary=half=0.1:0.3", "--minimize=swr", "--evaluations=30", "--out", best)
                .expect(0);
        String found = Files.readString(best);

        for (int again = 0; again < 3; again++) {
            Outcome.of("optimize", model, "--vary=half=0.1:0.3", "--minimize=swr", "--evaluations=1", "--out", best)
                    .expect(0);
        }

        assertThat(folder.resolve("best.1")).hasContent(found);
        assertThat(folder.resolve("best.2")).hasSameTextualContentAs(best);
        assertThat(folder.resolve("best.3")).doesNotExist();
    }
}
