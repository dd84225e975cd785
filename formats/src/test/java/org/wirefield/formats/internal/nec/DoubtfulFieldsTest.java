package org.wirefield.formats.internal.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wirefield.formats.internal.Models.DIPOLE;
import static org.wirefield.formats.internal.Models.FEED;
import static org.wirefield.formats.internal.Models.antenna;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;
import static org.wirefield.formats.internal.Models.source;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;

/** Cards that can be split or read in two ways: the likelier is taken, and a real doubt gets a warning. */
class DoubtfulFieldsTest {
    private static final String COIL = "LD  0    1    6    6          1.0E-7";

    private static Impedance load(String deck) {
        return ((Load.Lumped) antenna(deck).loads().get(0)).impedance();
    }

    private static void assertWarns(String deck, int line, String words) {
        assertThat(job(deck).warnings())
                .singleElement()
                .asString()
                .startsWith("model:" + line + ": ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "LD\t4\t1\t6\t6\tr +20; 50; 0; 1",
                "LD 4, 1, 6, 6, r -20, 5; 10; 5; 1",
                "LD 4, 1, 6, 6, r -20, 5, 0; 10; 5; 0",
                "LD\t4\t1\t6\t6\t30 -20; 30; -20; 0",
                "LD 4 1\t6 6\tr -20; 30; -20; 0",
                "LD 4 1 6 6 r -20; 30; -20; 0",
                "LD 4,1,6,6,r,5 -- coil; 30; 5; 0",
                "LD 4,1,6,6,r,5 -coil; 30; 5; 0"
            })
    void aSignedTermStaysInItsFieldWhenOnlyTabsOrCommasPartThem(String card, double r, double x, int warnings) {
        String deck = "SY r=30|" + DIPOLE + FEED + card;
        assertThat(load(deck)).isEqualTo(new Impedance.Fixed(new Complex(r, x)));
        assertThat(job(deck).warnings()).hasSize(warnings);
    }

    @Test
    void aWireWithCommasKeepsItsFieldsInPlace() {
        assertThat(antenna("SY h=2|GW 1, 11, 0, 0, h -1, 0, 0, h, .001|GE 0|" + FEED)
                        .wire("w1")
                        .length())
                .isEqualTo(1);
    }

    @Test
    void oneFreeCardDoesNotShiftTheBlankFieldsOfADeckInColumns() {
        String deck = "GW  1   11                         -0.24                          0.24     0.001|GE 0|"
                + "EX  0    1    6    0       1.0|" + COIL;
        assertThat(load(deck)).isEqualTo(new Impedance.Series(0, 1e-7, 0));
        assertThat(job(deck).warnings()).isEmpty();
        assertWarns(DIPOLE + FEED + COIL, 4, "blank fields");
    }

    @Test
    void aUnitThatRepeatsTheScaleFactorIsARemark() {
        String deck = "GW 1 11 0 0 0 0 0 1 .001|GS 0 0 .3048 ft to metres|GE 0|" + FEED;
        assertThat(antenna(deck).wire("w1").length()).isEqualTo(0.3048);
        assertWarns(deck, 2, "and a remark");
        assertThat(antenna(deck.replace(".3048 ft to metres", "2 ft"))
                        .wire("w1")
                        .length())
                .isEqualTo(0.6096);
    }

    @Test
    void aUnitBeforeOtherWordsGetsAWarning() {
        assertWarns(DIPOLE.replace("0.001", "0.001 in the middle") + FEED, 1, "'0.001 in' is read as a value");
    }

    @Test
    void aNumberInARemarkIsNoField() {
        String deck = DIPOLE.replace("GE", "GM 0 0 0 0 0 0 0 10 0 raise by 10 m|GE") + FEED;
        assertThat(antenna(deck).wire("w1").curve().point(0.5).z()).isEqualTo(10);
    }

    @Test
    void aMistypedSymbolInAFieldThatMayBeAbsentIsNotSkippedInSilence() {
        String deck = "SY mur=100, radials=16|" + DIPOLE + FEED;
        assertWarns(deck + "LD 5 1 0 0 1e6 mu", 5, "did you mean 'mur'");
        assertWarns(deck + "LD 5 1 0 0 1e6 mur/0", 5, "not a finite");
        assertThat(job(deck + "LD 5 1 0 0 1e6 steel wire").warnings()).isEmpty();
        assertThat(refusal(deck + "GN 0 radial 0 0 13 .005 5 .001")).contains("model:5: ", "did you mean 'radials'");
    }

    @Test
    void aUnitAfterADivisorGetsAWarningAndBracketsSettleIt() {
        assertWarns("SY len=10, n=len/50cm|" + DIPOLE + FEED, 1, "bracket");
        String deck = "SY d=2, n=d/(50cm), r=(d/2)mm|" + DIPOLE + FEED;
        assertThat(source(deck).parameters()).containsEntry("n", 4.0).containsEntry("r", 0.001);
        assertThat(job(deck).warnings()).isEmpty();
    }
}
