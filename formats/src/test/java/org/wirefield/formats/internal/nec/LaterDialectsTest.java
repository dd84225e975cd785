package org.wirefield.formats.internal.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.formats.internal.Models.DIPOLE;
import static org.wirefield.formats.internal.Models.FEED;
import static org.wirefield.formats.internal.Models.antenna;
import static org.wirefield.formats.internal.Models.assertAt;
import static org.wirefield.formats.internal.Models.assertNear;
import static org.wirefield.formats.internal.Models.impedance;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;
import static org.wirefield.formats.internal.Models.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;

/** The cards of NEC-4 and NEC-5. */
class LaterDialectsTest {
    private static final String END = "|GE 0|EX 0 0 1 0 1|";
    private static final String NEC5 = "CM Written by EZNEC in NEC-5 format.|";
    private static final String EVEN = "GW 1 10 0 0 -.24 0 0 .24 .001|GE 0|";

    private static List<Wire> wires(String geometry) {
        return antenna(geometry + END).wires();
    }

    private static Job chosen(String text, Dialect dialect) {
        return ModelSource.of("model", text.replace('|', '\n'), ReadOptions.NONE.withDialect(dialect))
                .job();
    }

    private static List<Vec3> points(Job job) {
        return job.runs().get(0).requests().nearFields().get(0).points();
    }

    private static void assertSameWires(List<Wire> actual, List<Wire> expected) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.size(); i++) {
            for (double at : new double[] {0, 0.37, 1}) {
                Vec3 point = expected.get(i).curve().point(at);
                assertAt(actual.get(i).curve().point(at), point.x(), point.y(), point.z());
                assertThat(actual.get(i).radius(at)).isCloseTo(expected.get(i).radius(at), within(1e-12));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "GH 1 60 4 1 .1 .1 .001 .001 0; GH 1 60 .25 1 .1 .1 .1 .1 .001",
                "GH 1 60 -4 1 .1 0 .001 0 0; GH 1 60 -.25 1 .1 .1 .1 .1 .001",
                "GH 1 60 4 1 .1 .3 .001 .001 1; GH 1 60 .25 1 .1 .1 .3 .3 .001",
                "GH 1 60 4 -1 .1 .1 .001 .001 0; GH 1 60 .25 1 .1 .1 .1 .1 .001|GX 0 1",
                "GW 1 3 0 0 0 0 0 7 0|GC 1 0 0 .001 .002 1; GW 1 3 0 0 0 0 0 7 0|GC 0 0 2 .001 .002",
                "GW 1 9 0 0 0 0 0 15 0|GC 2 0 0 .001 .002 8 1; GW 1 4 0 0 0 0 0 15 0|GC 0 0 .5 .001 .002",
                "GW 1 3 0 0 0 0 0 1 0|GC 2 0 0 .001 .001 .1 .1; GW 1 10 0 0 0 0 0 1 .001",
                "GW 1 2 0 0 0 0 0 1 .001|GW 2 2 1 0 0 1 0 1 .001|GM 0 0 0 0 0 0 3 0 1 1 1 2; GW 1 2 0 3 0 0 3 1 .001|GW 2 2 1 0 0 1 0 1 .001",
                "GW 1 4 0 0 0 0 0 4 .001|GM 1 1 0 0 0 1 0 0 0 2 0 3; GW 1 1 0 0 0 0 0 1 .001|GW 1 2 0 0 1 0 0 3 .001|GW 1 1 0 0 3 0 0 4 .001|GW 2 2 1 0 1 1 0 3 .001"
            })
    void aLayoutOfNec4GivesTheWiresOfItsNec2Twin(String nec4, String nec2) {
        List<Wire> expected = wires(nec2);
        // A mirrored twin keeps its original too.
        assertSameWires(wires(nec4), expected.subList(nec2.contains("GX") ? 1 : 0, expected.size()));
        assertThat(job(nec4 + END).warnings()).isEmpty();
    }

    @Test
    void aLogarithmicSpiralDoublesItsRadiusAndItsRiseInEachTurn() {
        List<Wire> sides = wires("GH 1 8 2 3 1 4 .001 .001 0");
        assertAt(sides.get(4).curve().point(0), 2, 0, 1);
        Curve curve = wires("GH 1 80 2 3 1 4 .001 .001 0").get(0).curve();
        // Its length grows as its radius does.
        assertAt(curve.point(1.0 / 3), 2, 0, 1);
    }

    @Test
    void aSpiralsWireTapers() {
        List<Wire> sides = wires("GH 1 40 2 1 .2 .2 .001 .004 0");
        assertThat(sides.get(0).radius(0)).isEqualTo(0.001);
        assertThat(sides.get(20).radius(0)).isCloseTo(0.002, within(1e-12));
        assertThat(sides.get(39).radius(1)).isEqualTo(0.004);
    }

    /** The curve z = cosh x from x = -1 to 2, whose arc from the vertex is sinh x. */
    @ParameterizedTest
    @ValueSource(strings = {"1 1 1", "2 1 a+(b-a)/3-1", "3 (exp(2)-exp(-2)+exp(1)-exp(-1))/2"})
    void aCatenaryFollowsTheHyperbolicCosineInEqualArcs(String shape) {
        List<Wire> sides = wires("SY a=(exp(1)+exp(-1))/2, b=(exp(2)+exp(-2))/2|CW 1 7 -1 0 a 2 0 b .001 " + shape);
        assertThat(sides).hasSize(7);
        for (int k = 0; k < 7; k++) {
            Vec3 corner = sides.get(k).curve().point(0);
            assertThat(corner.z()).isCloseTo(Math.cosh(corner.x()), within(1e-9));
            assertThat(Math.sinh(corner.x()))
                    .isCloseTo(Math.sinh(-1) + (Math.sinh(2) + Math.sinh(1)) * k / 7, within(1e-9));
        }
    }

    @Test
    void aCatenaryMayArchOrBeTaut() {
        assertAt(wires("CW 1 4 0 0 5 0 8 5 .001 2 2 -1").get(1).curve().point(0), 0, 2, 6);
        assertAt(wires("CW 1 4 0 0 5 0 8 5 .001 2 4 1e-7").get(2).curve().point(0), 0, 4, 5 - 1e-7);
        assertThat(job("CW 1 4 0 0 5 0 8 5 .001 3 7" + END).warnings())
                .singleElement()
                .asString()
                .contains("straight");
    }

    @ParameterizedTest
    @ValueSource(strings = {"LE", "LH"})
    void aLineOfFieldsIncludesBothEnds(String card) {
        List<Vec3> points = points(job(DIPOLE + FEED + card + " 0 5 0 0 1 0 0 1 4 8"));
        assertThat(points).hasSize(5);
        assertAt(points.get(1), 1, 1, 2);
        assertAt(points.get(4), 1, 4, 8);
    }

    @Test
    void sphericalPointsWarnOfTheirOrderUntilTheDialectIsStated() {
        String plain = DIPOLE + FEED + "NE 1 1 1 1 2 90 0";
        assertAt(points(job(plain)).get(0), 0, 0, 2);
        assertThat(job(plain).warnings()).isEmpty();
        String nec4 = plain.replace("GE 0", "GE 0 -1");
        assertAt(points(job(nec4)).get(0), 2, 0, 0);
        assertThat(job(nec4).warnings()).singleElement().asString().contains("model:4", "--dialect");
        assertAt(points(chosen(nec4, Dialect.NEC2)).get(0), 0, 0, 2);
        assertAt(points(job("CM dialect NEC-4|" + plain)).get(0), 2, 0, 0);
        assertThat(chosen(nec4, Dialect.NEC4).warnings()).isEmpty();
    }

    @Test
    void aHelixThatFitsBothLayoutsWarnsAndTheOptionDecides() {
        String deck = "GH 1 200 10 200 30 30 8 8 1" + END;
        assertThat(antenna(deck).wires().get(0).radius(0)).isEqualTo(1);
        assertThat(job(deck).warnings()).singleElement().asString().contains("Archimedean", "--dialect");
        assertThat(chosen(deck, Dialect.NEC2).warnings()).isEmpty();
        assertThat(chosen(deck, Dialect.NEC4)
                        .runs()
                        .get(0)
                        .antenna()
                        .wires()
                        .get(0)
                        .radius(0))
                .isEqualTo(8);
    }

    @Test
    void aSecondFieldOfGeLeavesAHelixOfNec2AsItIs() {
        String helix = "GH 1 60 .25 1 .1 .1 .1 .1 .001";
        assertSameWires(antenna(helix + END.replace("GE 0", "GE 0 -1")).wires(), wires(helix));
    }

    @Test
    void groundsHaveTheirDialectsMeaning() {
        String mast = "GW 1 6 0 0 0 0 0 .24 .001|GE 1 -1|EX 0 1 1 0 1|";
        assertThat(antenna(NEC5 + mast + "GN 0 0 0 0 13 .005 1 0").ground())
                .isEqualTo(antenna(mast + "GN 2 0 0 0 13 .005").ground());
        assertThat(antenna(NEC5 + mast + "GD 0 0 0 0 13 .005 1 0").ground().model())
                .isEqualTo(Ground.Model.MININEC);
        assertThat(refusal(NEC5 + mast + "GN 0 0 0 0 13 .005 4 0")).contains("permeability");
        assertThat(job(mast + "GN 3 0 0 0 13 .005").warnings())
                .singleElement()
                .asString()
                .contains("MININEC", "--dialect");
        String cliff = "GN 1|GD 2 0 0 0 13 .005 3 1|RP 0 1 1";
        assertThat(antenna(mast + cliff).ground())
                .isEqualTo(antenna(mast.replace("1 -1", "1") + cliff.replace("RP 0", "RP 3"))
                        .ground());
    }

    @ParameterizedTest
    @ValueSource(strings = {"GH 1 60 4 1 .1 .3*h .001 .001 1", "CW 1 5 0 0 1 0 1 1 .001 2 .5 .1*h"})
    void aSymbolThatReshapesACurveBecomesANumberWithAWarning(String geometry) {
        List<Warning> warnings = new ArrayList<>();
        String converted = Conversion.toCase(source("SY h=1.1|" + geometry + END), Origin.NONE, warnings);
        assertThat(warnings).singleElement().asString().contains("'h' is written as a number");
        assertSameWires(
                ModelSource.of("case", converted, ReadOptions.NONE)
                        .job()
                        .runs()
                        .get(0)
                        .antenna()
                        .wires(),
                wires("SY h=1.1|" + geometry));
    }

    @Test
    void anUpperMediumMustBeAir() {
        assertThat(job(DIPOLE + FEED + "UM 0 0 0 0 1 1e-10").runs()).hasSize(1);
        assertThat(refusal(DIPOLE + FEED + "UM 0 0 0 0 2 0")).startsWith("model:4: card UM");
        assertThat(refusal(DIPOLE + FEED + "UM 0 0 0 0 1 1e-4")).startsWith("model:4: card UM");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EX 0 1 5 0 1", "EX 0 1 5 2 1", "EX 0 1 6 1 1", "EX 0 1 -6 0 1", "EX 4 1 5 0 1"})
    void nec5PutsASourceAtASegmentsEnd(String source) {
        assertThat(antenna(NEC5 + EVEN + source).ports().get(0).terminal()).isEqualTo(new Gap("w1", 0.5, 0.048));
    }

    @Test
    void nec5PutsLoadsAndLinesThereToo() {
        Complex bare = impedance(NEC5 + EVEN + "EX 0 1 5 0 1");
        assertNear(impedance(NEC5 + EVEN + "LD 4 1 6 1 50 20|EX 4 1 5 0 1"), bare.plus(new Complex(50, 20)), 1e-3);
        assertThat(antenna(NEC5 + EVEN + "TL 1 -3 1 8 50 0|EX 0 1 5 0 1").circuit())
                .usingRecursiveComparison()
                .withComparatorForType((a, b) -> Math.abs(a - b) < 1e-12 ? 0 : 1, Double.class)
                .isEqualTo(antenna(NEC5 + EVEN + "TL 1 2 1 -9 50 .288|EX 0 1 5 0 1")
                        .circuit());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GH 1 60 4 h .1 .1 .001 .001 0",
                "GH 1 60 -4 -h .1 .2 .001 .001 0",
                "GH 1 60 4 1 .1 .3 .001*h .001*h 1",
                "CW 1 5 0 0 h 0 1 h .001 2 .5 .1",
                "GW 1 9 h 0 0 h 0 1 0|GC 2 0 0 .001 .001 .1 .3",
                "GW 1 4 1 0 0 1 0 h .001|GW 2 4 2 0 0 2 0 h .001|GM 2 2 0 0 90 0 0 0 1 2 1 4"
            })
    void aSymbolSurvivesConversion(String geometry) {
        ModelSource deck = source("SY h=1.1|" + geometry + END);
        List<Warning> warnings = new ArrayList<>();
        ModelSource converted =
                ModelSource.of("case", Conversion.toCase(deck, Origin.NONE, warnings), ReadOptions.NONE);
        assertThat(warnings).isEmpty();
        assertSameWires(
                converted.job(Map.of("h", 1.3)).runs().get(0).antenna().wires(),
                deck.job(Map.of("h", 1.3)).runs().get(0).antenna().wires());
    }
}
