package org.wirefield.formats.internal.casefile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.formats.internal.Models.antenna;
import static org.wirefield.formats.internal.Models.assertAt;
import static org.wirefield.formats.internal.Models.assertNear;
import static org.wirefield.formats.internal.Models.impedance;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;
import static org.wirefield.formats.internal.Models.source;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.Models;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Soil;

class CaseFileTest {
    private static final String ROD =
            "frequency: 300 MHz|wires:|  - {name: rod, line: {from: [0, 0, -0.24], to: [0, 0, 0.24]}, radius: 1 mm}|";
    private static final String PORT = "ports: [{wire: rod, at: 50%}]|";

    private static Curve curve(String shape) {
        return antenna(ROD + "  - {name: it, radius: 1 mm, " + shape + "}|" + PORT)
                .wire("it")
                .curve();
    }

    @Test
    void parametersMayComeInAnyOrderAndUseTheWavelength() {
        ModelSource source = source("parameters: {b: a / 2, a: 0.5 lambda, f: 299.792458 MHz}|"
                + ROD.replace("300 MHz", "[f, 2 * f]") + PORT);
        assertThat(source.parameters()).containsEntry("a", 0.5).containsEntry("b", 0.25);
        assertThat(source.job().runs().get(0).frequencies()).containsExactly(299_792_458.0, 599_584_916.0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "300 MHz; {from: 14 MHz, to: 14.35, points: 2}; 2; in hertz",
                "300 MHz; [7 MHz, 14]; 2; in hertz",
                "300 MHz; f; 2; in hertz",
                "300 MHz; 1296; 2; in hertz",
                "1 mm; 1 mm, material: 58; 4; in S/m",
                "ports:; gaps: [{name: port1, wire: rod, at: 20%}]|ports:; 6; a gap elsewhere"
            })
    void warnsOfWhatIsProbablyNotMeant(String usual, String doubtful, int line, String words) {
        assertThat(Models.job(("parameters: {f: 14}|" + ROD + PORT).replace(usual, doubtful))
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("model:" + line + ": ")
                .contains(words);
    }

    @Test
    void aUnitConfirmsASmallValue() {
        String text = ROD.replace("300 MHz", "[50 Hz, 17 kHz, 9500, 3e8]").replace("1 mm", "1 mm, material: 4 S/m");
        assertThat(Models.job(text + PORT).warnings()).isEmpty();
    }

    @Test
    void aUnitAfterTheDivisorOfABareNumberNeedsBrackets() {
        assertThat(Models.refusal("parameters: {h: 66, a: h/2 ft}|" + ROD + PORT))
                .contains("model:1: ", "(h/2) ft");
        assertThat(source("parameters: {h: 4, a: (h/2) ft, b: h/(2 m), c: a/1 ft}|" + ROD + PORT)
                        .parameters())
                .containsEntry("a", 0.6096)
                .containsEntry("b", 2.0)
                .containsEntry("c", 2.0);
    }

    @Test
    void aComplexNumberWrittenWithJIsShownItsForm() {
        assertThat(Models.refusal(ROD + PORT + "loads: [{wire: rod, at: 20%, impedance: 50+j20}]"))
                .contains("model:5: ", "[real, imaginary]");
    }

    @Test
    void anOptionWithoutEffectGetsAWarning() {
        String text = "parameters: {h: 1}|" + ROD + PORT + "runs: [{parameters: {h: 2}}]";
        ReadOptions options = new ReadOptions(Map.of("h", "3"), List.of(), Soil.AVERAGE);
        assertThat(ModelSource.of("f", text.replace('|', '\n'), options).job().warnings())
                .satisfiesExactly(
                        set -> assertThat(set).asString().startsWith("f:6: this run has its own 'h'"),
                        soil -> assertThat(soil).asString().startsWith("--soil: it has no effect"));
    }

    @Test
    void aLongChainOfParametersResolves() {
        String chain = IntStream.range(0, 20_000)
                .mapToObj(i -> "  p" + i + ": p" + (i + 1) + " + 1|")
                .collect(Collectors.joining());
        assertThat(source("parameters:|" + chain + "  p20000: 0|" + ROD + PORT).parameters())
                .containsEntry("p0", 20_000.0);
    }

    @Test
    void anotherFrequencyLeavesTheGeometry() {
        String text = (ROD.replace("0.24", "lambda / 4") + PORT).replace('|', '\n');
        Run moved = ModelSource.of("f", text, new ReadOptions(Map.of(), List.of(1e6), null))
                .job()
                .runs()
                .get(0);
        assertThat(moved.frequencies()).containsExactly(1e6);
        assertThat(moved.antenna().wires()).isEqualTo(antenna(text).wires());
    }

    @Test
    void rewritingKeepsCommentsAndUnitsAndGivesTheSameModel() {
        ModelSource source = source("# \ud83d\udce1|parameters:|  r: 2 mm # thick|  h: lambda / 4|"
                + ROD.replace("1 mm", "r").replace("0.24", "h") + PORT);
        Map<String, Double> values = Map.of("r", 0.0035, "h", 0.2);
        assertThat(source.rewritten(values)).contains("  r: 3.5 mm # thick\n  h: 0.2 m\n");
        assertThat(antenna(source.rewritten(values)).wires())
                .isEqualTo(source.job(values).runs().get(0).antenna().wires());
        assertThatThrownBy(() -> source.job(Map.of("rr", 1.0))).hasMessageContaining("did you mean 'r'");
    }

    @Test
    void curvesStartAndTurnAsDocumented() {
        assertAt(curve("circle: {center: [5, 0, 0], radius: 2}").point(0.25), 5, 2, 0);
        assertAt(curve("arc: {diameter: 4, from: 90, to: 0}").point(0), 0, 2, 0);
        assertAt(curve("arc: {diameter: 4, from: 90, to: 0}").point(1), 2, 0, 0);
        assertAt(curve("helix: {radius: 1, pitch: 2, turns: 2}").point(0.125), 0, 1, 0.5);
        assertAt(curve("helix: {radius: 1, height: 4, turns: 2, hand: left}").point(0.125), 0, -1, 0.5);
        assertAt(curve("spiral: {radius: [1, 3], turns: 1.5, normal: x}").point(1), 0, -3, 0);
        assertThat(curve("polyline: {points: [[1, 0, 0], [4, 0, 0], [4, 4, 0]], closed: true}")
                        .length())
                .isEqualTo(12);
    }

    @Test
    void transformsApplyInTheOrderWrittenAndCopiesAreNamed() {
        String line = "line: {from: [1, 0, 0], to: [2, 0, 0]}, ";
        assertAt(
                curve(line + "transform: {move: [1, 0, 0], rotate: {axis: z, angle: 90}}")
                        .point(0),
                0,
                2,
                0);
        assertAt(
                curve(line + "transform: {rotate: {axis: z, angle: 90}, move: [1, 0, 0]}")
                        .point(0),
                1,
                1,
                0);
        assertAt(
                curve(line + "transform: {mirror: {normal: x, about: [3, 0, 0]}}")
                        .point(0),
                5,
                0,
                0);
        Antenna copied =
                antenna(ROD + "  - {name: bay, radius: 2 mm, copies: {total: 2, move: [0, 0, 1]}, group: [{name: a, "
                        + line + "copies: {total: 3, move: [0, 1, 0]}}]}|" + PORT);
        assertThat(copied.wires())
                .extracting(Wire::name)
                .containsExactly("rod", "a", "a.2", "a.3", "a.bay2", "a.2.bay2", "a.3.bay2");
        assertAt(copied.wire("a.3.bay2").curve().point(0), 1, 2, 1);
        assertThat(copied.wire("a.3.bay2").radius(0)).isEqualTo(0.002);
    }

    @Test
    void radialsRunFromAHubBelowTheirCentre() {
        String radials = "radials: {count: 4, length: 2, depth: 10 cm, center: [5, 0, 0], azimuth: 90, lead: true}";
        Antenna antenna = antenna(ROD + "  - {name: r, radius: 2 mm, " + radials + "}|" + PORT);
        assertThat(antenna.wires()).extracting(Wire::name).containsExactly("rod", "r", "r.2", "r.3", "r.4", "r.lead");
        assertAt(antenna.wire("r.2").curve().point(0), 5, 0, -0.1);
        assertAt(antenna.wire("r.2").curve().point(1), 3, 0, -0.1);
        assertAt(antenna.wire("r.lead").curve().point(1), 5, 0, 0);
        assertThat(antenna.wire("r.lead").radius(0)).isEqualTo(0.002);
    }

    @Test
    void aPlaceIsAPercentageOrALengthAndABareNumberIsWarnedOf() {
        assertThat(((Gap) antenna(ROD + PORT.replace("50%", "12 cm"))
                                .ports()
                                .get(0)
                                .terminal())
                        .at())
                .isCloseTo(0.25, within(1e-15));
        assertThat(job(ROD + PORT.replace("50%", "0.25")).warnings())
                .singleElement()
                .asString()
                .contains("model:4", "25%");
    }

    @Test
    void circuitPartsTransformTheImpedanceAsInTheTextbook() {
        Complex z = impedance(ROD + PORT);
        String fed = ROD + "gaps: [{name: g, wire: rod, at: 50%}]|ports: [{terminal: in}]|circuit:|  - ";
        assertNear(
                impedance(fed + "line: {from: in, to: g, length: 90 deg, impedance: 60, velocityFactor: 0.7}"),
                Complex.real(3600).dividedBy(z),
                0.003);
        assertNear(
                impedance(fed + "balun: {from: in, to: g, impedance: 50, velocityFactor: 0.66}"), z.times(0.25), 0.003);
        assertNear(impedance(fed + "transformer: {from: in, to: g, ratio: 3}"), z.times(1.0 / 9), 0.003);
        assertNear(
                impedance(fed + "branch: {from: in, to: g, impedance: [10, 20]}"), z.plus(new Complex(10, 20)), 0.003);
        Complex stubbed =
                impedance(ROD + PORT + "circuit: [stub: {at: port1, end: short, length: 45 deg, impedance: 50}]");
        assertNear(stubbed.reciprocal(), z.reciprocal().plus(new Complex(0, -0.02)), 0.003);
    }

    @Test
    void runsReplaceKeysAndKeepTheRest() {
        List<Run> runs = job(Models.resource("everything.yaml")).runs();
        assertThat(runs).extracting(Run::name).containsExactly("first", "second");
        assertThat(runs.get(0).frequencies()).containsExactly(100e6, 101e6, 102e6, 103e6);
        Antenna second = runs.get(1).antenna();
        assertThat(second.ground()).isEqualTo(Ground.PERFECT);
        assertThat(second.ports().get(1).drive().abs()).isZero();
        assertThat(((Impedance.Series) ((Load.Lumped) second.loads().get(0)).impedance()).capacitance())
                .isCloseTo(20e-12, within(1e-24));
        assertThat(second.wires()).isEqualTo(runs.get(0).antenna().wires());
        assertThat(runs.get(1).requests().patterns().get(0).theta()).containsExactly(-90, -60, -30, 0, 30, 60, 90);
    }

    @Test
    void jsonAnchorsAndMergesAreYamlToo() {
        List<Wire> wires = antenna(ROD + PORT).wires();
        assertThat(antenna(
                                "{|\t\"frequency\": 3e8, \"wires\": [{\"name\": \"rod\", \"radius\": 0.001,|\t\"line\": {\"from\": [0,0,-0.24], \"to\": [0,0,0.24]}}], \"ports\": [{\"wire\": \"rod\", \"at\": \"50%\"}]}")
                        .wires())
                .isEqualTo(wires);
        assertThat(antenna(ROD.replace("- {", "- &rod {") + "  - {<<: *rod, name: twin, transform: {move: [1, 0, 0]}}|"
                                + PORT)
                        .wire("twin")
                        .length())
                .isEqualTo(0.48);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '~',
            quoteCharacter = '"',
            value = {
                "radius: 1 mm ~ raduis: 1 mm ~ 3 ~ did you mean 'radius'",
                "1 mm ~ 1 mn ~ 3 ~ unknown unit 'mn'",
                "1 mm ~ 1 MHz ~ 3 ~ a frequency where a length",
                "1 mm ~ -1 mm ~ 3 ~ make it positive",
                "1 mm ~ .nan ~ 3 ~ cannot be read",
                "1 mm ~ NaN ~ 3 ~ not a finite number",
                "1 mm ~ 0,001 ~ 3 ~ with a point",
                "1 mm ~ 1 mm, diameter: 2 mm ~ 3 ~ exclude each other",
                "1 mm ~ 1 mm, radius: 2 mm ~ 3 ~ appears twice",
                "1 mm ~ 1 mm, material: coper ~ 3 ~ did you mean 'copper'",
                "1 mm ~ 1 mm, copies: {total: 1e9, move: [1, 0, 0]} ~ 3 ~ limit",
                "-0.24 ~ 0.24 ~ 3 ~ zero length",
                "wire: rod ~ wire: rdo ~ 4 ~ did you mean 'rod'",
                "50% ~ 150% ~ 4 ~ from 0% to 100%",
                "50% ~ 50%, gap: 1 m ~ 4 ~ longer than wire",
                "50% ~ 50%, voltage: 0 ~ 4 ~ every port's drive is 0",
                "300 MHz ~ 0 ~ 1 ~ give a positive one",
                "300 MHz ~ {from: 1 MHz, to: 1 GHz, step: 1} ~ 1 ~ limit",
                "300 MHz ~ 1 / lambda ~ 1 ~ cycle",
                "frequency: ~ parameters: {a: b, b: a}|frequency: ~ 1 ~ a -> b -> a",
                "frequency: ~ format: 2|frequency: ~ 1 ~ newer Wirefield",
                "ports: ~ circuit: [branch: {from: port1, to: prot1, impedance: 5}]|ports: ~ 4 ~ did you mean 'port1'",
                "ports: ~ loads: [{wire: rod, at: 20%, series: {capacitance: 0}}]|ports: ~ 4 ~ would open",
                "|ports: ~ |  - {line: {from: [0, 0, 0.1], to: [0, 0, 0.4]}, radius: 1 mm}|ports: ~ 4 ~ overlap",
                "|ports: ~ |  - {line: {from: [-1, 0, 0.1], to: [1, 0, 0.1]}, radius: 1 mm}|ports: ~ 4 ~ cross",
                "50%}] ~ 50%} ~ 4 ~ missing bracket"
            })
    void refusesAtTheLineWithARemedy(String right, String wrong, int line, String message) {
        assertThat(refusal((ROD + PORT).replace(right, wrong)))
                .startsWith("model:" + line + ": ")
                .contains(message, "; ");
    }

    @Test
    void refusesBombs() {
        String aliases = IntStream.range(1, 12)
                .mapToObj(i -> "  - &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "0]|")
                .collect(Collectors.joining());
        assertThat(refusal("wires:|  - &a0 [1]|" + aliases)).contains("aliases expand");
        assertThat(refusal("wires: " + "[".repeat(100_000))).contains("nest deeper");
        assertThat(refusal("wires: &self [*self]")).contains("no finished anchor");
        String nested = IntStream.range(1, 100)
                .mapToObj(i -> "  - &a" + i + " [*a" + (i - 1) + "]|")
                .collect(Collectors.joining());
        assertThat(refusal("wires:|  - &a0 [1]|" + nested)).contains("nest deeper");
    }
}
