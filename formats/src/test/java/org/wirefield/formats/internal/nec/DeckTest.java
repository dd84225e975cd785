package org.wirefield.formats.internal.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.formats.internal.Models.DIPOLE;
import static org.wirefield.formats.internal.Models.FEED;
import static org.wirefield.formats.internal.Models.antenna;
import static org.wirefield.formats.internal.Models.assertAt;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;
import static org.wirefield.formats.internal.Models.source;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;

/** What the cards mean, from the NEC-2 user's guide. */
class DeckTest {
    private static List<Wire> wires(String geometry) {
        return antenna(geometry + "|GE 0|EX 0 0 1 0 1").wires();
    }

    private static Gap gap(String deck) {
        return (Gap) antenna(deck).ports().get(0).terminal();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gw1,11,0,0,-.24,0,0,+.24,1D-3",
                "GW\t1.\t11.0 \t0\t0\t-0.2 - 0.04\t0\t0\t0.2 +0.04\t1 mm\t' remark",
                "GW 1, 11,  0 0 -2.4E-1 , 0 0 0.24 0.001 0 0 driven element",
                "  GW 1 11 0 0 -240 mm 0 0 max(240, 1) * mm .001 ! remark",
                "GW  1   11                         -0.24                          0.24     0.001",
                "GW  1   11 0.0000000 0.0000000-0.2400000 0.0000000 0.00000000.240000000.00100000",
                "A title|# note|// note|,,,|CMtext|CEmore||SY H=240, in=0.001|sy h=H*IN|GW 1 11 0 0 -h 0 0 h in",
                "GW 1 11 0 0 -24 0 0 24 0.1|GW 0 0 0 0 0 0 0 0 0|GS 0 0 cm"
            })
    void readsTheSameWireHoweverItIsWritten(String card) {
        assertThat(wires(card)).singleElement().satisfies(wire -> {
            assertAt(wire.curve().point(0), 0, 0, -0.24);
            assertAt(wire.curve().point(1), 0, 0, 0.24);
            assertThat(wire.radius(0)).isCloseTo(0.001, within(1e-15));
            assertThat(wire.joints().orElseThrow().intervals()).isEqualTo(11);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sqr(9); 3",
                "atn(1); 45",
                "log(exp(2)); 2",
                "int(2.6); 3",
                "fix(-2.6); -2",
                "sgn(-4); -1",
                "mod(7, 4); 3",
                "135 ft; 41.148",
                "60.7 uh; 60.7e-6",
                "#12; 0.0010262",
                "#12/ft; 0.003367",
                "#0000; 0.005842"
            })
    void evaluatesSymbolsAs4nec2Does(String text, double value) {
        assertThat(source("SY x=" + text + "|" + DIPOLE + FEED).parameters().get("x"))
                .isCloseTo(value, withinPercentage(0.01));
    }

    @Test
    void aPastedDeckIsReadAndADamagedFirstCardIsNotTakenForATitle() {
        assertThat(antenna("```nec|\u200b" + DIPOLE.replace(' ', '\u00a0') + FEED + "```")
                        .wires())
                .isEqualTo(antenna(DIPOLE + FEED).wires());
        assertThat(refusal("> GW 2 3 1 1 1 2 2 2 .001|" + DIPOLE + FEED))
                .startsWith("model:1: ")
                .contains("is not a card");
    }

    @Test
    void aSettingReplacesASymbolInAnyCaseAndCanBeWrittenBack() {
        ModelSource source = source("SY a=1, Len = 0.24 ' half|" + DIPOLE.replace("0.24", "len") + FEED);
        assertThat(source.job(Map.of("LEN", 0.3))
                        .runs()
                        .get(0)
                        .antenna()
                        .wire("w1")
                        .length())
                .isEqualTo(0.6);
        assertThat(source.rewritten(Map.of("len", 0.3))).startsWith("SY a=1, Len = 0.3 ' half\n");
    }

    @Test
    void movesRotateAboutXThenYThenZAndCopiesStepTheTags() {
        assertAt(
                wires("GW 1 1 0 1 0 0 2 0 .001|GM 0 0 90 90 90 0 0 5")
                        .get(0)
                        .curve()
                        .point(0),
                0,
                1,
                5);
        String three = "GW 1 1 1 0 0 2 0 0 .001|GW 2 1 1 1 1 2 1 1 .001|GW 3 1 1 2 2 2 2 2 .001|";
        assertThat(wires(three + "GM 10 2 0 0 0 0 0 9 2"))
                .extracting(Wire::name)
                .containsExactly("w1", "w2", "w3", "w12", "w13", "w22", "w23");
        assertThat(wires(three + "GM 10 1 0 0 0 0 0 9 002.002"))
                .extracting(Wire::name)
                .containsExactly("w1", "w2", "w3", "w12");
        assertAt(wires(three + "GS 2 2 3").get(1).curve().point(0), 3, 3, 3);
        assertAt(wires(three + "GS 2 2 3").get(2).curve().point(0), 1, 2, 2);
        assertAt(wires(three + "GR 3 4").get(3).curve().point(0), 0, 1, 0);
    }

    @Test
    void reflectionsGoAlongZThenYThenXAndDoubleTheStep() {
        List<Wire> wires = wires("GW 1 1 1 2 3 4 5 6 .001|GX 10 101");
        assertThat(wires).extracting(Wire::name).containsExactly("w1", "w11", "w21", "w31");
        assertAt(wires.get(1).curve().point(0), 1, 2, -3);
        assertAt(wires.get(2).curve().point(0), -1, 2, 3);
    }

    @Test
    void arcsAndHelicesAreTrueCurvesUnlessFewSidedOrJoinedAtACorner() {
        assertAt(wires("GA 1 36 2 0 90 .001").get(0).curve().point(1), 0, 0, 2);
        assertThat(wires("GA 1 12 2 0 360 .001").get(0).length()).isCloseTo(4 * Math.PI, within(1e-12));
        assertThat(wires("GA 1 8 2 0 360 .001")).hasSize(8);
        assertThat(wires("GA 1 12 2 0 360 .001|GW 2 3 0 0 2 0 0 3 .001")).hasSize(13);
        assertThat(wires("GA 1 12 2 0 180 .001|GW 2 3 2 0 0 -2 0 0 .001")).hasSize(2);
        assertAt(wires("GH 1 40 1 2 1 1 1 1 .001").get(0).curve().point(0.125), 0, 1, 0.25);
        assertAt(wires("GH 1 40 1 -2 1 1 1 1 .001").get(0).curve().point(0.125), 1, 0, 0.25);
        assertThat(wires("GH 1 40 1e-300 1e-300 1 1 1 1 .001").get(0).curve()).isInstanceOf(Arc.class);
    }

    @Test
    void taperedSegmentsGrowByTheirRatio() {
        List<Wire> wires = wires("GW 1 3 0 0 0 0 0 7 0|GC 0 0 2 .001 .004");
        assertThat(wires)
                .extracting(wire -> Math.round(wire.length() * 1e9))
                .containsExactly(1_000_000_000L, 2_000_000_000L, 4_000_000_000L);
        assertThat(Math.sqrt(wires.get(1).radius(0) * wires.get(1).radius(1))).isCloseTo(0.002, within(1e-12));
    }

    @Test
    void segmentsAreAddressedByTagByAbsoluteNumberOrByPercentage() {
        String deck = "GW 7 4 0 0 0 0 0 1 .001|GW 2 2 1 0 0 1 0 1 .001|GW 7 5 2 0 0 2 0 1 .001|GE 0|";
        assertThat(gap(deck + "EX 0 7 6 0 1")).isEqualTo(new Gap("w7.2", 0.3, 0.2));
        assertThat(gap(deck + "EX 0 0 6 0 1")).isEqualTo(new Gap("w2", 0.75, 0.5));
        assertThat(gap(deck + "EX 0 2 50% 0 1")).isEqualTo(new Gap("w2", 0.5, 0.5));
        assertThat(gap(deck + "EX 0 2 0% 0 1")).isEqualTo(new Gap("w2", 0.25, 0.5));
        assertThat(gap(deck + "EX 5 7 3 0 1")).isEqualTo(new Gap("w7.1", 0.5, 0.25));
    }

    @Test
    void loadsOfEveryType() {
        Antenna antenna = antenna(DIPOLE
                + "LD 0 1 2 3 1 2e-9 3e-12|LD 6 1 4 0 0 1e-6 2e-12|LD 2 1 0 0 5|LD 5 1 0 0 1e7|LD 5 1 1 1 2e7|" + FEED);
        assertThat(antenna.wire("w1").material()).isEqualTo(new Material(1e7, 1));
        assertThat(antenna.loads())
                .hasSize(5)
                .contains(
                        new Load.Lumped(new Gap("w1", 2.5 / 11, 0.48 / 11), new Impedance.Series(1, 2e-9, 3e-12)),
                        new Load.Lumped(new Gap("w1", 3.5 / 11, 0.48 / 11), new Impedance.Trap(1e-6, 2e-12, 100)),
                        new Load.Distributed("w1", 0, 1, new Impedance.Series(5, 0, 0)),
                        new Load.Conductor("w1", 0, 1.0 / 11, new Material(2e7, 1)));
    }

    @Test
    void partialInsulationSplitsTheWireAndKeepsTheAddresses() {
        Antenna antenna = antenna(DIPOLE + "IS 0 1 1 3 2.5 1e-4 .002|" + FEED);
        assertThat(antenna.wires())
                .extracting(wire -> wire.insulation().orElse(null))
                .containsExactly(new Insulation(0.002, 2.5, 1e-4), null);
        Gap gap = (Gap) antenna.ports().get(0).terminal();
        assertAt(antenna.wire(gap.wire()).curve().point(gap.at()), 0, 0, 0);
    }

    @Test
    void aLineOfNoLengthTakesTheDistanceAndANegativeImpedanceCrossesIt() {
        Part.TransmissionLine line = (Part.TransmissionLine)
                antenna(DIPOLE.replace("GE", "GM 1 1 0 0 0 3 4 0|GE") + "TL 1 6 2 6 -300|" + FEED)
                        .circuit()
                        .get(0);
        assertThat(line.length()).isCloseTo(5, within(1e-12));
        assertThat(line.crossed()).isTrue();
    }

    @Test
    void frequenciesDefaultStepAndMayFollowThePattern() {
        assertThat(job(DIPOLE + FEED).runs())
                .singleElement()
                .extracting(Run::frequencies)
                .isEqualTo(List.of(299.8e6));
        assertThat(job(DIPOLE + FEED + "FR 1 3 0 0 14.05 2").runs().get(0).frequencies())
                .containsExactly(14.05e6, 28.1e6, 56.2e6);
        Job late = job(DIPOLE + "NH 0 1 1 1 1 1 1|" + FEED + "RP 0 2 3 0 0 0 10 10|FR 0 0 0 0 7|EN|any text");
        assertThat(late.warnings()).isEmpty();
        assertThat(late.runs()).singleElement().satisfies(run -> {
            assertThat(run.frequencies()).containsExactly(7e6);
            assertThat(run.requests().patterns().get(0).size()).isEqualTo(6);
            assertThat(run.requests().nearFields()).hasSize(1);
        });
    }

    @Test
    void eachRunHasWhatIsThenInForce() {
        List<Run> runs = job(DIPOLE + FEED
                        + "LD 4 1 2 2 50|XQ|RP 0 1 1|EX 0 1 3 0 1|XQ|LD -1|XQ|EX 1 2 2 0 10 0 0 20 90|XQ|NX|CM next|"
                        + DIPOLE.replace("0.24", "0.5") + FEED)
                .runs();
        assertThat(runs).extracting(run -> run.antenna().loads().size()).containsExactly(1, 1, 0, 0, 0, 0, 0, 0);
        assertThat(runs).extracting(run -> run.requests().patterns().size()).startsWith(1, 0);
        assertThat(runs.get(1).antenna().ports()).extracting(Port::name).containsExactly("tag1-seg3");
        assertThat(runs.get(4).name()).isEqualTo("from theta 30, phi 0");
        assertThat(runs.get(7).antenna().wire("w1").length()).isEqualTo(1);
    }

    @Test
    void groundsOfEveryType() {
        String high = "GW 1 11 0 0 1 0 0 1.5 .001|GE 1|" + FEED;
        Soil soil = new Soil(13, 0.005);
        assertThat(antenna(high + "GN 2 0 0 0 13 .005").ground()).isEqualTo(Ground.sommerfeld(soil));
        assertThat(antenna(high + "GN 3 0 0 0 13 .005").ground()).isEqualTo(Ground.mininec(soil));
        assertThat(antenna(high + "GN 2 0 0 0 13 -6")
                        .ground()
                        .soil()
                        .orElseThrow()
                        .complexPermittivity(299.8e6)
                        .im())
                .isCloseTo(-6, within(1e-9));
        assertThat(antenna(high + "GN 0 16 0 0 13 .005 10 .001|GD 0 0 0 0 80 4 100 5|RP 6 1 1")
                        .ground())
                .isEqualTo(Ground.reflection(soil)
                        .withScreen(new Ground.RadialScreen(16, 10, 0.001))
                        .withCliff(new Ground.Cliff(new Soil(80, 4), 100, 5, true)));
        List<Run> modes = job(high + "GN 0 0 0 0 13 .005 80 4 100 5|RP 0 1 1|RP 2 1 1|RP 1 2 1 0 1 90 2 0 1000")
                .runs();
        assertThat(modes)
                .extracting(run -> run.antenna().ground().cliff().isPresent())
                .containsExactly(false, true);
        assertAt(modes.get(0).requests().nearFields().get(0).points().get(1), 0, 1000, 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "LD 4 1 2 2 50|FR 0 1 0 0 300|LD 4 1 3 3 50; replaces that group unused",
                "XQ|LD 4 1 2 2 50; one more run",
                "FR 0 1 0 0 14|FR 0 1 0 0 21; replaces the FR card",
                "EX 1 1 1; cannot be combined",
                "EX 0 1 2 0 0 0; taken as 1",
                "FR 0 1 0 0 14,2; read as two fields",
                "GN 0 0 0 13 .005; a field is missing",
                "GN 0 4 0 0 13 .005; there is no screen",
                "LD 4 1 2 99 50; those that exist"
            })
    void warnsOfWhatItDoesOtherwiseThanMightBeMeant(String cards, String warning) {
        assertThat(job(DIPOLE + FEED + cards).warnings())
                .singleElement()
                .asString()
                .contains(warning)
                .matches("model:\\d+: .*");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "SP 0 0 1 1 1; card SP: the patch has no area",
                "SC 0 0 1 1 1; card SC: no SP or SM card",
                "GF; card GF: other geometry cards stand before it",
                "CW 1 2; card CW: its ends are one above the other",
                "QQ 1 2; card 'QQ'",
                "some words; is not a card",
                "CM dialect nec9; no dialect 'nec9'",
                "GH 2 40 5 1 .1 .1 0 0 0; NEC-4",
                "GM 0 0 0 0 0 1 0 0 1 1 1 12; there are 11",
                "GM 0 0 0 0 0 1 0 0 1 5 1 2; back to 2",
                "CW 2 9 1 0 0 2 0 0 .001 4 .5 .1; no catenary of kind 4",
                "CW 2 9 1 0 0 2 0 0 .001 2 1 .1; not between the ends",
                "CW 2 9 1 0 0 2 0 0 .001 3 1e20; so deep",
                "GM 0 0 0 0 0 1 0 0 9; no wire above it has tag 9",
                "GW 2 3 1 1 1 1 1 1 .001; zero length",
                "GW 2 3 1 1 1 2 2 2; 8 of its 9 fields",
                "GW 2 3 1 1 1 2 2 x .001; unknown symbol 'x'",
                "GW 2 3 1 1 1 2 2 2,5 0,001; decimal comma",
                "GM 1 1000000 0 0 0 1; limit of 200000",
                "GW 2 99999999 1 1 1 2 2 2 .001; limit",
                "SY a=1/0; not a finite",
                "SY a=1,5; name=value",
                "GS 0 0 0; scale factor"
            })
    void refusesAtTheCardsLine(String card, String message) {
        assertThat(refusal(DIPOLE.replace("GE", card + "|GE") + FEED))
                .startsWith("model:2: ")
                .contains(message);
    }
}
