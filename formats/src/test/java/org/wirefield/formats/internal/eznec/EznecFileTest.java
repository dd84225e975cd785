package org.wirefield.formats.internal.eznec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.formats.internal.Models.assertNear;
import static org.wirefield.formats.internal.eznec.EzBytes.dipole;
import static org.wirefield.formats.internal.eznec.EzBytes.zeros;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.Models;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.Conversion;
import org.wirefield.formats.internal.convert.DeckWriter;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Solver;

class EznecFileTest {
    private static final double HERTZ = 14.175e6;

    /** Two solves of one antenna may refine differently, within the solver's tolerance. */
    private static final double SOLVED = 1e-3;

    private static final Complex DIPOLE = impedance(fed().job());

    private static EzBytes fed() {
        return dipole().source(1, 50, 'V');
    }

    private static Antenna antenna(EzBytes file) {
        return file.job().runs().get(0).antenna();
    }

    private static Port port(EzBytes file) {
        return antenna(file).ports().get(0);
    }

    private static Complex impedance(Job job) {
        return new Solver()
                .solve(job.runs().get(0).antenna(), HERTZ)
                .ports()
                .get(0)
                .impedance();
    }

    private static String warnings(EzBytes file) {
        return file.job().warnings().toString();
    }

    private static Job at(EzBytes file, Double... hertz) {
        return ModelSource.of("model.ez", file.bytes(), new ReadOptions(Map.of(), List.of(hertz), null))
                .job();
    }

    private static Impedance load(Job job) {
        return ((Load.Lumped) job.runs().get(0).antenna().loads().get(0)).impedance();
    }

    private static Complex parallel(Complex a, Complex b) {
        return a.times(b).dividedBy(a.plus(b));
    }

    @Test
    void aModelGivesTheImpedanceOfItsDeck() {
        EzBytes file = dipole().wire(3, -5.4, 10, 3, 5.4, 10, 0.004, 9)
                .source(1, 40, 'I', 2, 90)
                .load(2, 20, 5, 30)
                .line(1, 50, 2, 50, -300, 0, 0.8)
                .header(98, 4e-8)
                .header(54, 'P');
        Complex expected = Models.impedance("GW 1 11 0 -5.1 10 0 5.1 10 .001|GW 2 9 3 -5.4 10 3 5.4 10 .002|GE 1|GN 1|"
                + "LD 5 0 0 0 2.5e7|LD 4 2 2 2 5 30|TL 1 6 2 5 -300 3.75|EX 0 1 5 0 1 0|FR 0 1 0 0 14.175|EN");

        assertNear(impedance(file.job()), expected, SOLVED);
        assertNear(port(file).drive(), new Complex(0, 2 * Math.sqrt(2)), 1e-12);
        assertThat(port(file).isCurrentSource()).isTrue();
        assertThat(file.job().title()).isEqualTo("Test model");
        assertThat(file.job().runs().get(0).frequencies()).containsExactly(HERTZ);
        assertThat(file.job().warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 1, false", "16, 1, false", "34, 2, false", "66.666672, 2, true", "67, 3, false", "100, 3, false"})
    void aPercentageNamesASegment(double percent, int segment, boolean onBoundary) {
        EzBytes file = new EzBytes(14).wire(0, 0, 0, 0, 0, 9, 0.002, 3).source(1, percent, 'V');

        assertThat(port(file).terminal()).isEqualTo(new Gap("w1", (segment - 0.5) / 3, 3));
        assertThat(warnings(file).contains("between segments 2 and 3")).isEqualTo(onBoundary);
    }

    @Test
    void nec5PutsASourceAtASegmentsEnd() {
        EzBytes file = new EzBytes(14)
                .wire(0, 0, 0, 0, 0, 8, 0.002, 4)
                .source(1, 55, 'V')
                .block(102, 8);

        assertThat(port(file).terminal()).isEqualTo(new Gap("w1", 0.5, 2));
        assertThat(warnings(file)).contains("NEC-5", "unverified");
    }

    @ParameterizedTest
    @CsvSource({"12, 12", "12, 16", "16, 12"})
    void aSplitSourceIsTwoHalfVoltagesAtABend(int first, int second) {
        EzBytes file = new EzBytes(14.175)
                .wire(0, 0, 0, 0, 4, 0, 0.002, first)
                .wire(0, 0, 0, 0, -3.72, -4.96, 0.002, second)
                .source(1, 0, 'W');
        var halves = Models.solve("GW 1 " + first + " 0 0 0 0 4 0 .001|GW 2 " + second + " 0 0 0 0 -3.72 -4.96 .001|"
                        + "GE 0|EX 0 1 1 0 .5 0|EX 0 2 1 0 -.5 0|FR 0 1 0 0 14.175|EN")
                .ports();

        // One uniform field stands for two, which agrees to first order in the segments' lengths.
        assertNear(
                impedance(file.job()),
                halves.get(0).impedance().plus(halves.get(1).impedance()),
                0.01);
        assertThat(port(file).drive().re())
                .isEqualTo(((Gap) port(file).terminal()).wire().equals("w1") ? Math.sqrt(2) : -Math.sqrt(2));
        List<Warning> ofDeck = new ArrayList<>();
        DeckWriter.text(file.job(), ofDeck);
        assertThat(ofDeck.toString()).contains("cuts the corner");
    }

    @Test
    void aSplitSourceWithinAWireOrAtAFreeEnd() {
        assertThat(port(new EzBytes(14).wire(0, 0, 0, 0, 0, 8, 0.002, 8).source(1, 50, 'J'))
                        .terminal())
                .isEqualTo(new Gap("w1", 0.5, 2));
        assertThat(warnings(dipole().source(1, 100, 'W'))).contains("where 0 other wires end");
    }

    @ParameterizedTest
    @CsvSource({"S, 0", "P, 0", "T, 0", "S, 20", "P, 20", "T, 20"})
    void rlcLoadsFollowTheirFormulaAloneAndInASweep(char form, double megahertz) {
        EzBytes file = fed().header(117, 'R').load(1, 20, 0, 0).with(150, form, 40.0, 3e-6, 2e-11, megahertz);
        Job sweep = at(file, 3e6, 30e6);
        for (double hertz : new double[] {3e6, HERTZ, 20.5e6, 30e6}) {
            Complex r = Complex.real(megahertz == 0 ? 40 : 40 * Math.sqrt(hertz / 20e6));
            Complex l = new Complex(0, 2 * Math.PI * hertz * 3e-6);
            Complex c = new Complex(0, -1 / (2 * Math.PI * hertz * 2e-11));
            Complex expected = form == 'S' ? r.plus(l).plus(c) : parallel(form == 'P' ? parallel(r, l) : r.plus(l), c);

            assertNear(load(at(file, hertz)).at(hertz), expected, 1e-12);
            // The approximant's error at the ends of a range of 1 to 10 is 2e-5.
            assertNear(load(sweep).at(hertz), expected, 1e-4);
        }
        assertThat(sweep.warnings()).isEmpty();
        assertThat(at(file, 1e5, 1e8).warnings().toString().contains("so wide a sweep"))
                .isEqualTo(megahertz > 0);
    }

    @Test
    void laplaceLoadsInNewAndOldFiles() {
        EzBytes file = fed().load(1, 20, 9, 9).with(77, 1.0).with(101, 0.0, 1e-10);
        Complex capacitor = new Complex(0, -1 / (2 * Math.PI * HERTZ * 1e-10));

        assertNear(load(file.header(117, 'L').job()).at(HERTZ), capacitor, 1e-12);
        assertNear(load(file.header(117, ' ').header(80, 'S').job()).at(HERTZ), capacitor, 1e-12);
        assertThat(load(file.header(80, 'Z').job()).at(HERTZ)).isEqualTo(new Complex(9, 9));
        assertThat(warnings(fed().header(117, 'L').load(1, 20, 0, 0))).contains("load 1", "taken as a short");
    }

    @Test
    void aParallelLoadIsAcrossTheSource() {
        EzBytes file = fed().load(1, 50, 100, 20).with(149, 'P');

        assertNear(impedance(file.job()), parallel(DIPOLE, new Complex(100, 20)), SOLVED);
        assertThat(warnings(file)).contains("in parallel", "unverified");
    }

    @ParameterizedTest
    @CsvSource({"-1, 50", "-2, -50"})
    void aStubOf45DegreesHasTheLinesImpedanceAsItsReactance(int end, double reactance) {
        EzBytes file = fed().line(1, 50, end, 0, 50, -45, 0.66);

        assertNear(impedance(file.job()), parallel(DIPOLE, new Complex(0, reactance)), SOLVED);
        assertThat(file.job().warnings()).isEmpty();
        assertThat(at(file, 14e6).warnings().toString()).contains("cut for the file's frequency");
    }

    @Test
    void linesTakeTheirLossesAndEndOnVirtualSegments() {
        EzBytes file = dipole().twoVirtualSegments()
                .source(2, 75, 'I')
                .line(1, 50, 2, 25, 75, 3, 0.66)
                .line(2, 25, 2, 75, -50, 4, 0.8)
                .block(14, 2, 0.03, 0.05, 10.0, 50.0);

        assertThat(antenna(file).wires()).hasSize(1);
        assertThat(port(file).terminal()).isEqualTo(new Node("v3"));
        assertThat(antenna(file).circuit().get(1))
                .isEqualTo(new Part.TransmissionLine(
                        new Node("v7"), new Node("v3"), new Cable(50, 0.8, 0.05, 50e6), 4, true));
        assertThat(warnings(file)).contains("virtual segments", "a line's loss");
    }

    private static EzBytes behindNetwork(int type, Object... values) {
        return dipole().twoVirtualSegments().source(2, 25, 'I').network(type, 2, 25, 1, 50, values);
    }

    @Test
    void aTransformerScalesTheImpedance() {
        EzBytes file = behindNetwork(15, zeros(2), 200.0, -50.0);

        assertNear(impedance(file.job()), DIPOLE.times(4).plus(Complex.real(0.4)), SOLVED);
        assertThat(((Part.Transformer) antenna(file).circuit().get(1)).ratio()).isEqualTo(-0.5);
        assertThat(warnings(file)).contains("a transformer");
    }

    @Test
    void anLNetworkHasItsShuntAtPort2() {
        double w = 2 * Math.PI * HERTZ;
        EzBytes fixed = behindNetwork(17, zeros(4), 2.0, 30.0, 0.0, -90.0, 0);
        EzBytes rlc = behindNetwork(
                        17, zeros(8), 1, zeros(8), 2.0, 0.0, 30 / w, 0.0, 0.0, 1 / (90 * w), zeros(2), "  SP")
                .header(89, 'R');
        Complex expected = new Complex(2, 30).plus(parallel(DIPOLE, new Complex(0, -90)));

        assertNear(impedance(fixed.job()), expected, SOLVED);
        assertNear(impedance(rlc.job()), expected, SOLVED);
        assertThat(warnings(rlc)).contains("an L network");
    }

    @Test
    void aYNetworkOfOneResistorIsInSeries() {
        EzBytes file = behindNetwork(16, zeros(7), 0.1, 0.0, -0.1, 0.0, 0.1, 0.0, 1.0);

        assertNear(impedance(file.job()), DIPOLE.plus(Complex.real(10)), SOLVED);
        assertThat(warnings(file)).contains("a Y network");
    }

    @Test
    void insulationAndLossAreForEachWire() {
        EzBytes file = fed().wire(3, -5, 10, 3, 5, 10, 0.002, 9)
                .header(98, 4e-8)
                .block(12, 2, 1.0, 0.0, 0.0, 2.5, 0.0005, 0.01)
                .block(13, 2, 0.0, 1.0, 1e-7, 100.0);
        List<Wire> wires = antenna(file).wires();

        assertThat(wires.get(0).insulation()).isEmpty();
        assertThat(wires.get(0).material()).isEqualTo(Material.PERFECT);
        assertThat(wires.get(1).material()).isEqualTo(new Material(1e7, 100));
        assertThat(wires.get(1).insulation().orElseThrow().radius()).isEqualTo(0.0015);
        assertThat(wires.get(1).insulation().orElseThrow().conductivity()).isCloseTo(1.9715e-5, within(1e-9));
        assertThat(warnings(file)).contains("insulation", "its own resistivity");
    }

    @ParameterizedTest
    @CsvSource({"H, SOMMERFELD", "M, MININEC", "F, REFLECTION"})
    void realGroundsKeepTheirMedia(char type, Ground.Model model) {
        EzBytes file = fed().medium(0.03, 20, 0, 0).medium(0.001, 5, 30, -4).header(123, type);
        Ground ground = antenna(file).ground();

        assertThat(ground.model()).isEqualTo(model);
        assertThat(ground.soil()).contains(new Soil(20, 0.03));
        assertThat(ground.cliff()).contains(new Ground.Cliff(new Soil(5, 0.001), 30, 4, true));
        assertThat(ground.connects()).isTrue();
        assertThat(antenna(file.header(55, (short) 60, 0.002)).ground().screen())
                .contains(new Ground.RadialScreen(60, 30, 0.001));
    }

    @Test
    void whatIsNotReadOrOnlyReportedGetsAWarning() {
        EzBytes grounded = fed().medium(0.005, 13, 0, 0);

        assertThat(warnings(grounded.header(55, (short) 8))).contains("radials are left out");
        assertThat(warnings(grounded.medium(0.001, 5, 9, 0).medium(1, 80, 20, 0).header(4, 'X')))
                .contains("3 media", "straight boundary");
        assertThat(warnings(fed().block(31, 1))).contains("plane wave");
        assertThat(warnings(fed().header(114, (short) 51))).contains("version code 51");
        assertThat(warnings(fed().block(77, 0).block(-5, 0)))
                .contains("type 77")
                .doesNotContain("-5");
        assertThat(warnings(fed().header(340, "EC", 1.0))).contains("near-field");
        assertThat(warnings(fed().header(18, "Dipôle    "))).contains("Dipôle", "code page");
        assertThat(warnings(fed().twoVirtualSegments().load(2, 25, 1, 1)))
                .contains("load 1 is in series with a virtual");
    }

    @Test
    void thePatternIsTheSavedPlot() {
        PatternGrid azimuth =
                fed().header(10, 20.0).job().runs().get(0).requests().patterns().get(0);
        PatternGrid elevation = fed().header(54, 'P')
                .header(9, 'E', 45.0)
                .header(122, '2')
                .job()
                .runs()
                .get(0)
                .requests()
                .patterns()
                .get(0);
        PatternGrid sphere = fed().header(122, '3')
                .header(136, 10.0)
                .job()
                .runs()
                .get(0)
                .requests()
                .patterns()
                .get(0);

        assertThat(azimuth.theta()).containsExactly(70);
        assertThat(azimuth.phi()).hasSize(73);
        assertThat(elevation.theta()).hasSize(37).startsWith(-90).endsWith(90);
        assertThat(elevation.phi()).containsExactly(45);
        assertThat(sphere.size()).isEqualTo(19 * 37);
    }

    @Test
    void conversionsKeepTheImpedance() {
        ModelSource source = behindNetwork(15, zeros(2), 50.0, 75.0)
                .line(2, 25, -2, 0, 50, 1, 0.66)
                .open();
        Complex own = impedance(source.job());

        assertNear(impedance(Models.job(Conversion.toCase(source, Origin.NONE, new ArrayList<>()))), own, SOLVED);
        assertNear(impedance(Models.job(DeckWriter.text(source.job(), new ArrayList<>()))), own, 0.01);
    }

    @Test
    void aDeckStandsInForInsulation() {
        Job insulated = fed().header(98, 1e-7).block(12, 1, 2.3, 0.0005, 0.0).job();

        assertNear(impedance(Models.job(DeckWriter.text(insulated, new ArrayList<>()))), impedance(insulated), SOLVED);
    }

    @Test
    void theFormatIsToldFromTheContent() {
        String deck = (Models.DIPOLE + Models.FEED).replace('|', '\n');

        assertThat(ModelSource.of("model.nec", fed().bytes(), ReadOptions.NONE).extension())
                .isEqualTo(".ez");
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
            assertThat(ModelSource.of("model.ez", deck.getBytes(charset), ReadOptions.NONE)
                            .extension())
                    .isEqualTo(".nec");
        }
    }

    @Test
    void refusalsNameTheItemAndItsByte() {
        assertThatThrownBy(dipole().source(3, 50, 'V')::job)
                .hasMessageStartingWith("model.ez: source 1, at byte 218: it is on wire 3");
        assertThatThrownBy(fed().source(1, 51, 'I')::job).hasMessageContaining("same place as source 1");
        assertThatThrownBy(dipole()::job).hasMessageContaining("nothing drives");
        assertThatThrownBy(dipole().block(31, 1)::job).hasMessageContaining("only a plane wave");
        assertThatThrownBy(fed().wire(1, 1, 1, 1, 1, 1, 0.1, 1)::job)
                .hasMessageStartingWith("model.ez: wire 2, at byte 356: ");
        assertThatThrownBy(fed().line(1, 50, -1, 0, 50, 0, 1)::job)
                .hasMessageContainingAll("line 1", "give it a length");
        assertThatThrownBy(() -> fed().open().job(Map.of("a", 1.0))).hasMessageContaining("no parameters");
    }
}
