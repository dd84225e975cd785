package org.wirefield.formats.internal.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.formats.internal.Models.assertNear;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.Models;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solver;

class ConversionTest {
    private static final String END = "|GE 0|EX 0 1 3 0 1 0|FR 0 1 0 0 300|EN";
    private static final String DIPOLE = "frequency: 300 MHz|ports: [{wire: a, at: 50%}]|"
            + "wires: [{name: a, line: {from: [0, 0, -0.24], to: [0, 0, TOP]}, radius: 1 mm}]|";

    private final List<Warning> warnings = new ArrayList<>();

    private ModelSource toCase(ModelSource source) {
        return ModelSource.of("case", Conversion.toCase(source, new Origin("m", 0), warnings), ReadOptions.NONE);
    }

    private ModelSource toDeck(ModelSource source) {
        return ModelSource.of("deck", Conversion.to4nec2(source, new Origin("m", 0), warnings), ReadOptions.NONE);
    }

    private static Complex impedance(ModelSource source, Map<String, Double> values) {
        List<Run> runs = source.job(values).runs();
        Run run = runs.get(runs.size() - 1);
        return new Solver()
                .withTolerance(0.001)
                .solve(run.antenna(), run.frequencies().get(0))
                .ports()
                .get(0)
                .impedance();
    }

    /** Solves both with every parameter at a value that the converter has not tried. */
    private void assertFollows(ModelSource original, ModelSource converted, double relative) {
        assertThat(warnings).noneMatch(warning -> warning.toString().contains("written as a number"));
        Map<String, Double> values = new HashMap<>();
        original.parameters()
                .forEach((name, value) -> values.put(name, value == 0 ? 4.0 : value * (1.06 + 0.01 * values.size())));
        Complex expected = impedance(original, values);
        assertNear(impedance(converted, values), expected, relative);
        assertThat(impedance(original, Map.of()).minus(expected).abs()).isGreaterThan(3 * relative * expected.abs());
    }

    /** The models are the same, so only the solver's tolerance parts them. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "SY len=480, r=1, half=len/2|GW 1 5 0 0 -half 0 0 half r|GS 0 0 0.001" + END,
                "SY a=30, l=0.24, n=3|GW 1 5 0 0 0 0 l 0 .001|GM 1 1 a+90 0 0 0 0 0 1|GW 9 n 1 0 0 1 0 l .001" + END,
                "SY tilt=0, d=0.2|GW 1 5 0 0 -.24 0 0 .24 .001|GW 2 5 d 0 -.25 d 0 .25 .001|GM 0 0 0 tilt 0 0 0 0 2|"
                        + "GW 3 1 1 1 1 1 2 1 .001" + END,
                "SY s=0.1|SY x=s|GW 1 5 x 0 -.2 x 0 .2 .001|SY x=x+s|GW 2 5 x 0 -.2 x 0 .2 .001|GR 10 3|GX 100 000"
                        + END,
                "SY r=0.16, to=300|GA 1 24 r 10 to .001|GM 0 0 20 30 0 r 0 0" + END,
                "SY x=0, n=21, s=11|GW 1 n x 0 -.24 x 0 .24 .001|GE 0|EX 0 1 s 0 1 0|FR 0 1 0 0 300",
                "SY r=0.16|GA 1 6 r 0 360 .001" + END,
                "SY r=0.05, pitch=0.04, turns=2.5|GH 1 60 pitch pitch*turns r r r r .001" + END,
                "SY top=0.24, thin=0.001|GW 1 5 0 0 -.24 0 0 top 0|GC 0 0 1.2 .002 thin" + END,
                "SY f=300, L=20nH, C=5pF, R=0, sigma=5.8e7|GW 1 5 0 0 -.24 0 0 .24 .001|GE 0|LD 0 1 2 2 R L C|LD 5 0 0 0 sigma|EX 0 1 3 0 1 0|FR 0 3 0 0 f f/100",
                "SY d=0.2, z=300|GW 1 5 0 0 -.24 0 0 .24 .001|GW 2 5 d 0 -.2 d 0 .2 .001|GE 0|TL 1 3 2 3 -z 0|EX 0 1 3 0 1 0|FR 0 1 0 0 300",
                "SY h=1ft, eps=13|GW 1 5 0 -.24 h 0 sqr(h)/fix(2.5+h/9) h .001|GE 0|GN 0 0 0 0 eps 0.005|EX 0 1 3 0 1 0|FR 0 1 0 0 300"
            })
    void aDecksSymbolsBecomeParameters(String deck) {
        ModelSource original = Models.source(deck);
        assertFollows(original, toCase(original), 1e-3);
    }

    /** A deck has polygons for curves, and a source on a straight segment. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "parameters: {f: 300 MHz, half: 0.24 lambda, w: 1 cm}|frequency: f|ports: [{wire: a, at: 50%, gap: w}]|"
                        + "wires: [{name: a, line: {from: [0, -half, 0], to: [0, half, 0]}, radius: 1 mm}]",
                "parameters: {leg: 0.25, droop: 30 deg, h: 1 m}|frequency: 300 MHz|ground: perfect|ports: [{wire: a, at: 50%}]|"
                        + "wires: [{name: a, radius: 1 mm, transform: {move: [0, 0, h]}, polyline: [[0, -leg * cos(droop), -leg * sin(droop)], [0, 0, 0], [0, leg * cos(droop), -leg * sin(droop)]]}]",
                "parameters: {h: 0.3, coil: 30 nH, up: 0.1 m}|frequency: 300 MHz|ground: perfect|ports: [{wire: a, at: 0%, gap: 1 cm}]|"
                        + "wires: [{name: a, line: {from: [0, 0, 0], to: [0, 0, h]}, radius: 1 mm}]|loads: [{wire: a, at: up, gap: 1 cm, series: {inductance: coil}}]",
                "parameters: {c: 1.5 pF, d: 1.5 pF}|frequency: 300 MHz|ports: [{wire: a, at: 50%}]|"
                        + "wires: [{name: a, line: {from: [0, 0, -0.36], to: [0, 0, 0.36]}, radius: 1 mm}]|"
                        + "loads: [{wire: a, at: 30%, series: {capacitance: c}}, {wire: a, at: 70%, series: {capacitance: d}}]",
                "parameters: {r: 0.2, d: 2 cm}|frequency: 300 MHz|ground: average|ports: [{wire: a, at: 5 mm, gap: 1 cm}]|"
                        + "wires: [{name: a, line: {from: [0, 0, 0], to: [0, 0, 0.24]}, radius: 1 mm}, {radials: {count: 3, length: r, depth: d, lead: true}, radius: 1 mm}]",
                "parameters: {r: 0.17}|frequency: 300 MHz|ports: [{wire: a, at: 25%, gap: 2 cm}]|wires: [{name: a, circle: {radius: r}, radius: 1 mm}]",
                "parameters: {l: 0.3 m, v: 0.66}|frequency: 300 MHz|ports: [{terminal: rig}]|gaps: [{name: g, wire: a, at: 50%}]|"
                        + "wires: [{name: a, line: {from: [0, 0, -0.24], to: [0, 0, 0.24]}, radius: 1 mm}]|circuit: [{line: {from: rig, to: g, length: l, impedance: 300, velocityFactor: v}}]",
                "parameters: {a: 0.2, b: 0.1}|frequency: 300 MHz|ports: [{wire: a, at: 50%}]|runs: [{name: one}, {name: two, parameters: {b: 0.2}}]|"
                        + "wires: [{name: a, line: {from: [0, 0, -a], to: [0, 0, a]}, radius: 1 mm, copies: {total: 2, move: [b, 0, 0]}}]"
            })
    void aCasesParametersBecomeSymbols(String text) {
        ModelSource original = Models.source(text);
        assertFollows(original, toDeck(original), 0.02);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "hypot(x, 0.1, 0.2)", "max(x, 0.1, 2 * x)", "min(x, 0.5)", "asin(x) / 90", "acos(x) / 200",
                        "atan2(x, -1) / 500", "0.3 - x^2",
                "-x^2 + 0.4", "x + floor(-9 * x) / 100", "x + ceil(9 * x) / 100", "x + 1 mod 0.9", "200 * awg(50 * x)",
                        "1 / (9 * x)", "x / (2 / (1 + x))"
            })
    void functionsAreWrittenWithThoseOf4nec2(String expression) {
        ModelSource original =
                Models.source(DIPOLE.replace("TOP", "top") + "parameters: {top: '" + expression + "', x: 0.25}");
        ModelSource deck = toDeck(original);
        assertThat(deck.text())
                .doesNotContain("hypot", "max", "min", "asin", "acos", "atan", "floor", "ceil", "mod", "awg");
        Map<String, Double> other = Map.of("x", 0.37);
        assertThat(deck.parameters(other).get("top"))
                .isCloseTo(original.parameters(other).get("top"), within(1e-11));
    }

    @Test
    void definitionsKeepTheirFormAndUnits() {
        assertThat(toCase(Models.source("SY len=19in, half=len/2|GW 1 5 0 0 -half 0 0 half .001" + END))
                        .text())
                .contains("  len: 19 in\n  half: 0.5 * len\n", "from: [0, 0, -half], to: [0, 0, half]", "gap: 20%");
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCountOfCopiesBecomesANumberEverywhere() {
        ModelSource converted = toCase(Models.source("SY n=3, x=0.1|GW 1 5 x 0 -.2 x 0 n/10 .001|GR 1 n" + END));
        assertThat(converted.parameters()).containsOnlyKeys("x");
        assertThat(warnings)
                .singleElement()
                .asString()
                .contains("m: parameter 'n' is written as a number", "which wires");
    }

    @Test
    void aParameterThatADeckCannotWhollyFollowIsDropped() {
        ModelSource deck = toDeck(
                Models.source(
                        DIPOLE.replace("TOP", "top + coil * 1e5")
                                + "parameters: {top: 0.24, coil: 5e-8}|loads: [{wire: a, at: 20%, trap: {inductance: coil, capacitance: 4 pF, q: 100}}]"));
        assertThat(deck.parameters()).containsKey("top").doesNotContainKey("coil");
        assertThat(warnings).singleElement().asString().contains("'coil' is written as a number");
    }

    /** With 8 segments or fewer in a turn, a helix is read as a polygon. */
    @Test
    void aParameterThatHoldsOnlyNearbyGetsAWarning() {
        assertThat(toCase(Models.source("SY t=2.5|GH 1 30 .04 .04*t .05 .05 .05 .05 .001" + END))
                        .parameters())
                .containsKey("t");
        assertThat(warnings).singleElement().asString().contains("'t' holds near its value", "when it is 5");
    }

    @Test
    void takenNamesAreChanged() {
        assertThat(toCase(Models.source("SY lambda=1|GW 1 5 0 0 0 0 0 lambda/2 .001" + END))
                        .parameters())
                .containsOnlyKeys("lambda_");
        assertThat(toDeck(Models.source(DIPOLE.replace("TOP", "h + H") + "parameters: {h: 0.1, H: 0.14}"))
                        .parameters())
                .containsKeys("h", "H_");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.toString().contains("is renamed"));
    }

    @Test
    void aSettingBecomesTheParametersValue() {
        ModelSource set = ModelSource.of(
                "m",
                ("SY l=1|GW 1 5 0 0 0 0 0 l .001" + END).replace('|', '\n'),
                new ReadOptions(Map.of("L", "0.4"), List.of(), null));
        assertThat(toCase(set).parameters()).containsEntry("l", 0.4);
    }
}
