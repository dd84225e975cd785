package org.wirefield.formats.internal.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.wirefield.formats.internal.Models.DIPOLE;
import static org.wirefield.formats.internal.Models.FEED;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;
import static org.wirefield.formats.internal.Models.result;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.convert.CaseWriter;

/** The deck reader's warnings, refusals and limits, each at its line. DeckTest and DoubtfulFieldsTest have the rest. */
class DeckWarningsTest {
    private static final String HIGH = "GW 1 11 0 0 1 0 0 1.5 .001|";

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "GW 2 0 0 0 0 0 0 0 1|GE 0|; 2; 0 segments is left out",
                "GS 1 1 2|GE 0|; 2; only tags 1 to 1 are scaled",
                "''; 2; GE 0 is assumed",
                "GE 1|; 2; no GN card gives one",
                "GE 0|GD 0 0 0 0 80 4|; 3; second medium has no effect",
                "GE 0|FR 0 3 0 0 14 0|; 3; solved once",
                "GE 0|EX 0 1 6 0 2|; 4; on the same segment",
                "GE 0|EX 0 1 3 2 1|; 3; in NEC-5",
                "GE 0|LD 1 1 2 2|; 3; opens the wire",
                "GE 0|LD 4 1 2.2 2 50|; 3; rounded to 2",
                "GE 0|LD 4,1,2,,50|; 3; empty field",
                "GE 0|LD 7 1 0 0 3 .0005|; 3; stay bare",
                "GE 0|LD 7 1 0 0 3 .5|; 3; over 20 times",
                "GE 0|LD 7 1 0 0 3 .002|LD 7 1 2 3 3 .003|; 4; insulated already",
                "GE 0|TL 1 2 1 9 50 -1|; 3; negative length",
                "GE 0|CP 1 2|; 3; needs two segments",
                "GE 0|RP 4 1 1|; 3; needs a ground",
                "GE 1|GN 1|RP 2 1 1|; 4; no second medium",
                "GE 1|GN 0 0 0 0 13 .005 80 0 6 2|RP 0 1 1|; 4; leaves out the second medium",
                "GE 1|GN 0 8 0 0 13 .005 3 .001|RP 0 1 1|; 4; radial screen acts on this pattern",
                "GE 1|GN 2 8 0 0 13 .005 3 .001|; 3; on the patterns only"
            })
    void warnsAtTheCardsLine(String cards, int line, String words) {
        assertThat(job(HIGH + cards + FEED).warnings())
                .singleElement()
                .asString()
                .startsWith("model:" + line + ": ")
                .contains(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"GE 0|EX 4 0 0 0 1 0 1 0 0 1|RP 0 1 1; own field", "GE 1|EX 4 0 0 0 1 0 1 0 0 1|GN 1; reflection"})
    void warnsWhereNec2LeavesOutAPartOfACurrentElementsField(String cards, String words) {
        assertThat(job(HIGH + cards).warnings())
                .singleElement()
                .asString()
                .startsWith("model:3: ")
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"GE 0", "GE -1"})
    void aWireOnTheGroundIsLeftOpenWithAWarning(String end) {
        assertThat(result("GW 1 10 0 0 0 0 0 .24 .001|" + end + "|GN 1|EX 0 1 2 0 1")
                        .warnings()
                        .texts())
                .anyMatch(warning -> warning.startsWith("model:1: ") && warning.contains("not connected"));
    }

    @Test
    void aWireTooThickForTheMethodGetsAWarning() {
        assertThat(result("GW 1 3 0 0 -.1 0 0 .1 .03|GE 0|EX 0 1 2 0 1")
                        .warnings()
                        .texts())
                .anyMatch(warning -> warning.startsWith("model:1: ") && warning.contains("thin-wire"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SP", "SM", "SC"})
    void refusesAPatchAfterTheGeometryHasEnded(String name) {
        assertThat(refusal(DIPOLE + FEED + name + " 1"))
                .startsWith("model:4: card " + name)
                .contains("the geometry has ended on line 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"EK", "KH", "PT", "PQ", "PL", "PS", "GP", "JN", "VC", "MX"})
    void acceptsACardWithoutEffect(String name) {
        Job job = job(DIPOLE + FEED + name + " 1");
        assertThat(job.warnings()).isEmpty();
        assertThat(CaseWriter.text(job)).isEqualTo(CaseWriter.text(job(DIPOLE + FEED)));
    }

    @Test
    void refusesCardsThatDoNotFitTheDialect() {
        assertThat(refusal("GW 1 11 0 0 0 0 0 1 0|GC 1 0 0 .001 .001 1.5|GE 0|" + FEED))
                .contains("model:2: ", "field 6");
        assertThat(refusal("CM in NEC-4 format|GH 1 40 5 1 .1 .1 .001 .001 .001|GE 0|" + FEED))
                .contains("model:2: ", "NEC-4");
        assertThat(refusal(DIPOLE + "EX 0 1 -1 0 1")).contains("model:3: ", "NEC-5");
        assertThat(refusal(DIPOLE + "EX 4 1 6 0 1")).contains("model:3: ", "NEC-5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "GR 1 200001|GE 0; 2; wires, over the limit of 200000",
                "GR 1 190000|GE 0; 2; segments, over the limit of 2000000",
                "GW 2 1000001 1 0 0 1 0 1 .001|GE 0; 2; segments, over the limit of 1000000",
                "GW 2 200001 1 0 0 1 0 1 .001|GE 0|LD 4 2 0 0 50; 4; loads, over the limit of 200000",
                "GE 0|FR 0 100001 0 0 1 1; 3; frequencies, over the limit of 100000",
                "GE 0|FR 0 1001 0 0 1 1|EX 1 10 10 0 0 0 0 1 1|XQ; 4; solutions, over the limit of 100000",
                "GR 1 1001|GE 0|EX 1 100 100 0 0 0 0 1 1|XQ; 4; in all runs, over the limit of 10000000",
                "GE 0|RP 0 2001 1000; 3; directions, over the limit of 2000000",
                "GE 0|NE 0 201 100 100; 3; points, over the limit of 2000000"
            })
    void refusesWhatIsPastALimit(String cards, int line, String words) {
        assertThat(refusal(HIGH + cards + "|" + FEED))
                .startsWith("model:" + line + ": ")
                .contains(words);
    }

    @Test
    void refusesTooManyLoadCardsOnALargeSymmetricStructure() {
        assertThat(refusal("GW 1 1000000 1 0 0 1 0 1 .001|GR 1 2|GE 0|" + "LD 4 1 1 1 5|".repeat(501) + FEED))
                .contains("over the limit of 1000000000");
    }

    @Test
    void refusesAnExpressionTooLongOrTooDeep() {
        assertThat(refusal("SY a=1" + "+1".repeat(2000) + "|" + DIPOLE + FEED)).contains("model:1: ", "limit of 4000");
        assertThat(refusal("SY a=" + "(".repeat(64) + "1" + ")".repeat(64) + "|" + DIPOLE + FEED))
                .contains("model:1: ", "limit of 64");
    }
}
