package org.wirefield.formats.internal.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

class ControlsTest {
    private static final String DECK = """
            CM A dipole
            SY h=10, half = 16.5 ft   ' each arm
            SY top=h+1
            GW 1 11 0 -half h 0 half top 0.001
            GE 0
            GN 2 0 0 0 13 0.005 ' clay
            EX 0 1 6 0 1 0
            FR 0 3 0 0 14 0.1
            """;

    private static final String CASE = """
            title: 📡 A dipole
            parameters:
              half: 0.95 * lambda / 4   # each arm
              top: "half + 6 m"
            frequency: {from: 14 MHz, to: 14.2 MHz, points: 3}
            ground: average
            wires: [{name: a, line: {from: [0, -half, 10], to: [0, half, top]}, radius: 1 mm}]
            ports: [{wire: a, at: 50%}]
            """;

    private static final String JSON = """
            {"frequency": "14 MHz", "parameters": {"h": 10, "top": "h + 1"}, "ground": "average",
             "wires": [{"name": "a", "line": {"from": [0, -5, "h"], "to": [0, 5, "top"]}, "radius": 0.001}],
             "ports": [{"wire": "a", "at": "50%"}]}
            """;

    private static ModelSource source(String text) {
        return ModelSource.of("model", text, ReadOptions.NONE);
    }

    private static Run run(String text) {
        return source(text).job().runs().get(0);
    }

    private static Controls controls(String text) {
        return source(text).controls(run(text));
    }

    private static Knob knob(String text, String name) {
        return controls(text).knobs().stream()
                .filter(knob -> knob.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static String moved(String text, String name, double value) {
        return knob(text, name).written(text, value);
    }

    private static String over(String text, String ground) {
        GroundMenu menu = Objects.requireNonNull(controls(text).grounds());
        return text.substring(0, menu.start()) + menu.texts().get(ground) + text.substring(menu.end());
    }

    @Test
    void aKnobRewritesItsNumberAndNothingElse() {
        assertThat(moved(DECK, "half", 17)).isEqualTo(DECK.replace("16.5 ft", "17 ft"));
        assertThat(moved(DECK, "Sweep from", 7.05)).isEqualTo(DECK.replace("0 14 0.1", "0 7.05 0.1"));
        assertThat(moved(DECK, "Conductivity", 0.02)).isEqualTo(DECK.replace("0.005", "0.02"));
        assertThat(moved(CASE, "half", 0.9)).isEqualTo(CASE.replace("0.95", "0.9"));
        assertThat(moved(CASE, "Sweep to", 15)).isEqualTo(CASE.replace("14.2", "15"));
    }

    @Test
    void aFormulaGivesWayToANumber() {
        assertThat(knob(DECK, "top").value()).isEqualTo(11);
        assertThat(moved(DECK, "top", 12)).isEqualTo(DECK.replace("h+1", "12"));
        assertThat(moved(CASE, "top", 12)).isEqualTo(CASE.replace("\"half + 6 m\"", "12 m"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2+h", "2*h-1", "2^h", "7 mod 2", "h*2", "#12"})
    void aNumberThatIsNoFactorOfTheWholeIsNoKnob(String expression) {
        assertThat(Knob.leading("a", Knob.Role.PARAMETER, expression, 0, "")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {DECK, CASE, JSON})
    void everyKnobReadsBackWhatItWrote(String text) {
        assertThat(controls(text).knobs())
                .extracting(Knob::name)
                .contains("top", "Height", "Permittivity", "Conductivity");
        for (Knob knob : controls(text).knobs()) {
            String once = knob.written(text, 1.01 * knob.value());
            String twice = moved(once, knob.name(), 1.005 * knob.value());
            assertThat(knob(twice, knob.name()).value()).as(twice).isCloseTo(1.005 * knob.value(), within(1e-6));
            assertThat(twice).hasLineCount((int) once.lines().count());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {DECK, CASE, JSON})
    void theHeightIsThatOfTheLowestPoint(String text) {
        Wire before = run(text).antenna().wires().get(0);
        Wire after = run(moved(text, "Height", 3)).antenna().wires().get(0);

        assertThat(after.curve().point(0).z()).isCloseTo(3, within(1e-12));
        assertThat(after.curve().point(1).z()).isCloseTo(before.curve().point(1).z() - 7, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {DECK, CASE, JSON})
    void anyGroundLeadsToAnyOther(String text) {
        List<String> starts = List.of(
                text,
                over(text, "none"),
                moved(text, "Permittivity", 7),
                text.replaceFirst("GN .*\n|\"?ground\"?: \"?average\"?,?", ""));
        for (String start : starts) {
            for (String name : List.of("none", "perfect", "sea-water")) {
                assertThat(GroundMenu.nameOf(run(over(start, name)).antenna().ground()))
                        .isEqualTo(name);
            }
        }
    }

    @Test
    void anotherSoilKeepsTheGroundsModelAndItsComments() {
        String block = CASE.replace(
                "ground: average",
                "ground:\n  soil:\n    permittivity: 5\n    conductivity: 1 mS/m\n  model: mininec # as MMANA\n# Next");

        assertThat(over(block, "poor")).contains("  soil:\n    poor\n  model: mininec # as MMANA\n# Next\n");
        assertThat(over(block, "none")).contains("ground:\n  none # as MMANA\n# Next\n");
        assertThat(over(DECK.replace("GN 2", "GN 0"), "poor")).contains("GN 0 0 0 0 13 0.002 ' clay");
    }

    @Test
    void aCardInFixedColumnsKeepsItsMeaning() {
        String fixed = """
                GW  1   11       0.0      -5.0      10.0       0.0       5.0      10.0     0.001
                GE
                EX  0    1    6            1.0
                FR       3                14.0       0.1
                """;

        assertThat(run(moved(fixed, "Sweep from", 14.123456)).frequencies())
                .containsExactly(14_123_456.0, 14_223_456.0, 14_323_456.0);
    }

    @Test
    void aDeckWithoutAFrequencyGetsOne() {
        assertThat(run(moved(DECK.replaceFirst("FR .*", ""), "Frequency", 7)).frequencies())
                .containsExactly(7e6);
    }

    @Test
    void placesAllowForWhatPastingBrought() {
        String pasted = "```nec\n" + DECK.replace("SY h", "SY\u00a0\u200bh") + "```\n";

        assertThat(moved(pasted, "half", 17)).isEqualTo(pasted.replace("16.5", "17"));
    }

    @Test
    void anAntennaThatStandsOnSoilCanBeLoweredIntoIt() {
        String standing = DECK.replace("h=10", "h=0");

        assertThat(knob(standing, "Height").value()).isZero();
        assertThat(moved(standing, "Height", -0.2)).contains("GM 0 0 0 0 0 0 0 -0.2 0\nGE 0");
    }

    @Test
    void anAntennaThatStandsOnAPerfectGroundHasNoHeight() {
        assertThat(controls(DECK.replace("h=10", "h=0").replace("GN 2", "GN 1")).knobs())
                .extracting(Knob::role)
                .doesNotContain(Knob.Role.HEIGHT);
    }

    @Test
    void aLiftedCaseKeepsItsParametersInADeck() {
        List<Warning> warnings = new ArrayList<>();
        String deck = Conversion.to4nec2(source(moved(CASE, "Height", 12)), Origin.NONE, warnings);

        List<Wire> wires =
                source(deck).job(Map.of("top", 11.5)).runs().get(0).antenna().wires();
        assertThat(wires.get(wires.size() - 1).curve().point(1).z()).as(deck).isCloseTo(13.5, within(1e-6));
    }
}
