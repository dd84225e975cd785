package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bar in a deck stands for a line end. Orders of tables and connections are those that nec2c 1.3 prints. */
class EngineTest {
    private static final String DIPOLE = "CE|GW 1 11 0 0 -0.24 0 0 0.24 0.0001|GE 0|";
    private static final String FED = DIPOLE + "EX 0 1 6 0 1|";
    private static final Pattern TABLE = Pattern.compile(
            "(?<=FREQUENCY : )\\d\\.\\d|LOADING|NETWORK(?= DATA)|INPUT(?= PARAM)|CURRENTS|CHARGE(?= DENSITIES)|BUDGET"
                    + "|PATTERNS|ELECTRIC|MAGNETIC(?= )|ISOLATION|RECEIVING|IMPEDANCE(?= DATA)|WAVE(?= -)|AVERAGE");

    @TempDir
    Path folder;

    private static Outcome engine(String input, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Engine.run(
                Arrays.stream(args).map(Object::toString).toList(),
                stream(input),
                new PrintWriter(out),
                new PrintWriter(err));
        return new Outcome(code, out.toString(), err.toString());
    }

    private static InputStream stream(String text) {
        return new ByteArrayInputStream(text.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
    }

    private static String printout(String deck) {
        return engine(deck + "|NX|").expect(0).out();
    }

    @Test
    void aResultThatBreaksThePowerBalanceSaysSo() {
        String fat = "CE|GW 1 11 0 0 -0.9 0 0 0.9 0.27|GE 0|EX 0 1 6 0 1|XQ";
        assertThat(printout(fat)).contains("power does not balance");
        assertThat(printout(FED + "XQ")).doesNotContain("power does not balance");
    }

    private Path write(String name, String deck) throws IOException {
        return Files.writeString(folder.resolve(name), deck.replace('|', '\n'));
    }

    /** The fields of the first rows after a heading. */
    private static List<String[]> rows(String printout, String heading) {
        return printout.substring(printout.indexOf(heading))
                .lines()
                .dropWhile(line -> !line.matches(" +-?\\d.*"))
                .takeWhile(line -> !line.isBlank())
                .map(line -> line.strip().split(" +"))
                .toList();
    }

    private static double number(String printout, String heading, int row, int field) {
        return Double.parseDouble(rows(printout, heading).get(row)[field]);
    }

    private static double after(String printout, String label) {
        return Double.parseDouble(printout.substring(printout.indexOf(label) + label.length())
                .strip()
                .split("\\s", 2)[0]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "FR 0 1 0 0 200; ''",
                "RP 0 1 1|XQ|FR 0 1 0 0 200; 2.9 LOADING INPUT CURRENTS BUDGET PATTERNS",
                "FR 0 2 0 0 200 100|PT -1|RP 0 1 1|RP 0 2 2 1 0 0 9 9; 2.0 LOADING INPUT BUDGET PATTERNS 3.0 LOADING INPUT BUDGET PATTERNS PATTERNS AVERAGE",
                "PT -1|XQ|LD 4 1 1 1 5|XQ|EX 0 1 5 0 1|PQ 0|XQ; 2.9 LOADING INPUT BUDGET LOADING INPUT BUDGET INPUT CHARGE BUDGET",
                "PT -1|NE 0 1 1 1 1|NH 0 1 1 1 1; 2.9 LOADING INPUT BUDGET ELECTRIC MAGNETIC",
                "PT -1|FR 0 2 0 0 200 100|NE 0 1 1 1 1|NH 0 1 1 1 1|XQ; 2.0 LOADING INPUT BUDGET MAGNETIC 3.0 LOADING INPUT BUDGET MAGNETIC",
                "PT -1|FR 0 2 0 0 200 100|EX 0 1 6 1 1|XQ; 2.0 LOADING INPUT BUDGET 3.0 LOADING INPUT BUDGET IMPEDANCE",
                "PT -1|CP 1 6 1 2|XQ|EX 0 1 2 0 1|XQ; 2.9 LOADING INPUT BUDGET INPUT BUDGET ISOLATION",
                "MP 16 32|YY 1 1|TL 1 2 1 9 50|XQ; 2.9 LOADING NETWORK INPUT CURRENTS BUDGET",
                "EX 1 2 1 0 40 0 0 50|RP 0 1 1; 2.9 LOADING WAVE CURRENTS PATTERNS WAVE CURRENTS PATTERNS",
                "EX 1 2 1 0 40 0 0 50|PT 2 1 6|XQ; 2.9 LOADING RECEIVING RECEIVING"
            })
    void tablesAppearWhenNecPrintsThem(String cards, String tables) {
        List<String> found = new ArrayList<>();
        for (Matcher table = TABLE.matcher(printout(FED + cards)); table.find(); ) {
            found.add(table.group());
        }
        assertThat(String.join(" ", found)).isEqualTo(tables);
    }

    @Test
    void segmentsHaveNecsConnectionsAndRadii() {
        String printout = printout(
                "GW 1 3 0 0 0 0 0 1 0|GC 0 0 1 .001 .004|GW 2 1 1 0 1 0 0 1 .001|GW 3 1 0 0 1 0 1 1 .001|GE 1");
        assertThat(rows(printout, "SEGMENTATION"))
                .map(row -> String.join(" ", Arrays.copyOfRange(row, 7, 12)))
                .containsExactly(
                        "0.0010 1 1 2 1", "0.0020 1 2 3 1", "0.0040 2 3 -4 1", "0.0010 0 4 5 2", "0.0010 3 5 0 3");
        assertThat(rows(printout, "JUNCTIONS").get(0)).containsExactly("1", "3", "4", "-5");
    }

    @Test
    void patchesHaveNecsNumbersNormalsAndConnections() {
        String printout = printout("SM 2 1 1 0 0 1 .4 0|SC 0 0 1 .4 .2|GX 0 100|GW 1 2 1 .3 .1 1.2 .3 .1 .001|GE 0");
        assertThat(rows(printout, "SEGMENTATION").get(0)[8]).isEqualTo("100002");
        assertThat(rows(printout, "PATCH DATA"))
                .map(row -> String.join(" ", row[0], row[1], row[2], row[3], row[4], row[7]))
                .containsExactly(
                        "1 1.00000 0.10000 0.10000 1.0000 0.04000",
                        "2 1.00000 0.35000 0.15000 1.0000 0.01000",
                        "3 1.00000 0.25000 0.15000 1.0000 0.01000",
                        "4 1.00000 0.25000 0.05000 1.0000 0.01000",
                        "5 1.00000 0.35000 0.05000 1.0000 0.01000",
                        "6 -1.00000 0.10000 0.10000 -1.0000 0.04000",
                        "7 -1.00000 0.30000 0.10000 -1.0000 0.04000");
    }

    @Test
    void geometryIsNec2sWhateverTheStamp() {
        String printout = printout("CM by xnec2c|GW 1 1 0 0 0 0 0 1 .001|GW 2 1 1 0 0 1 0 1 .001|GS 1 1 2|GE 0");
        assertThat(number(printout, "SEGMENTATION", 1, 4)).isEqualTo(2);
        assertThat(printout).contains("all wires are scaled");
    }

    /** A short dipole has a gain of 1.5, and its far field is √(30·G·2P)/r. */
    @Test
    void gainRangeAndPowerAreThoseOfAShortDipole() {
        String printout = printout(FED + "FR 0 1 0 0 30|LD 4 1 6 6 .5|RP 0 19 2 1011 0 0 10 90 1000");
        double radiated = after(printout, "RADIATED POWER=");
        double resistance = number(printout, "INPUT PARAM", 0, 6);
        assertThat(after(printout, "EFFICIENCY    =")).isCloseTo(100 * (1 - 0.5 / resistance), within(0.02));
        assertThat(number(printout, "PATTERNS", 9, 4)).isCloseTo(1.76, within(0.02));
        assertThat(number(printout, "PATTERNS", 9, 8) / Math.sqrt(90 * radiated))
                .isCloseTo(1e-3, within(1e-5));
        assertThat(after(printout, "AVERAGE POWER GAIN:")).isCloseTo(1 - 0.5 / resistance, within(0.005));
        assertThat(rows(printout, "PATTERNS").get(0)).hasSize(11).contains("-999.99");
    }

    @Test
    void currentsRunAlongTheirSegmentsAndChargeGathersAtThePositiveEnd() {
        String printout =
                printout("GW 1 5 0 0 -.2 0 0 0 .001|GW 2 5 0 0 .2 0 0 0 .001|GE 0|FR 0 1 0 0 30|EX 0 1 5 0 1|PQ 0|XQ");
        assertThat(number(printout, "CURRENTS", 4, 7))
                .isEqualTo(number(printout, "INPUT PARAM", 0, 5))
                .isPositive();
        assertThat(number(printout, "CURRENTS", 9, 7)).isNegative();
        assertThat(number(printout, "CHARGE DENS", 1, 6)).isNegative();
        assertThat(number(printout, "CHARGE DENS", 6, 6)).isPositive();
    }

    /** x + jy with a lag in y turns clockwise seen from behind, going up. */
    @Test
    void aTurnstileIsRightHandedUpwardAndLeftHandedDownward() {
        String printout = printout("GW 1 5 -.2 0 0 .2 0 0 .001|GW 2 5 0 -.2 .01 0 .2 .01 .001|GE 0|"
                + "EX 0 1 3 0 1|EX 0 2 3 0 0 -1|RP 0 2 1 0 0 0 180");
        assertThat(rows(printout, "PATTERNS")).map(row -> row[7]).containsExactly("RIGHT", "LEFT");
        assertThat(number(printout, "PATTERNS", 0, 5)).isBetween(0.9, 1.0);
    }

    @Test
    void belowAGroundPatternsFollowTheirLayoutAndNearFieldsFade() {
        String deck =
                "GW 1 5 0 0 1 0 0 1.4 .001|GE 0|GN 0 0 0 0 13 .005|EX 0 1 3 0 1|RP 0 2 1 0 80 0 20|NE 0 1 1 2 1 0 -1 0 0 2|NX|";
        String printout = engine(deck).out();
        assertThat(rows(printout, "PATTERNS")).hasSize(1);
        assertThat(rows(engine(deck, "--layout=nec2d").out(), "PATTERNS")).hasSize(2);
        assertThat(number(printout, "NEAR ELECTRIC", 0, 7))
                .isPositive()
                .isLessThan(number(printout, "NEAR ELECTRIC", 1, 7) / 4);
    }

    /** 4nec2 sends MININEC's ground as a perfect one with a cliff of radius 0, on whose edge a monopole stands. */
    @Test
    void aCliffOfNoRadiusIsMininecsGround() {
        String monopole = "GW 1 20 0 0 0 0 0 20 .01|GE 1|EX 0 1 1 0 1|FR 0 1 0 0 3.6|";
        String cliff = printout(monopole + "GN 1|GD 2 0 0 0 13 .005|RP 3 1 1 1000 80");
        String mininec = printout(monopole + "GN 3 0 0 0 13 .005|RP 0 1 1 1000 80");
        assertThat(number(cliff, "PATTERNS", 0, 4)).isCloseTo(number(mininec, "PATTERNS", 0, 4), within(0.02));
    }

    @Test
    void flagsAndExitCodesAreNec2cs() throws IOException {
        Path deck = write("a.b.nec", FED + "XQ|EN");
        Outcome.of("engine", "-i" + deck).expect(0);
        assertThat(Files.readString(folder.resolve("a.b.out")))
                .containsPattern("Wirefield \\S+, estimated error 0\\.\\d\\d%")
                .containsPattern("3 EN .*\n\n  TOTAL RUN TIME: \\d+ msec\n$");
        assertThat(engine("", "-version").expect(0).out()).startsWith("NEC2 Wirefield ");
        assertThat(engine("", "-i", folder.resolve("none.nec")).expect(255).err())
                .contains("no such file");
        assertThat(folder.resolve("none.out")).doesNotExist();
        assertThat(engine("", "-i", deck, "-o", folder.resolve("no/x"))
                        .expect(255)
                        .err())
                .contains("cannot be written");
        assertThat(engine("", "-i", deck, "-o", deck).expect(255).err()).contains("would replace the deck");
        for (String args : List.of("a.nec", "-x", "-i", "-o x", "--layout nec5")) {
            assertThat(engine(FED, (Object[]) args.split(" ", -1)).expect(255).err())
                    .contains("; ");
        }
        assertThat(engine("").expect(255).err()).startsWith("Usage");
        assertThat(Outcome.of("--help").out()).contains("engine");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "EX 0 7 1 0 1|EN; a.nec:4: card EX: no wire has tag 7",
                "XQ|EN; a.nec:4: card XQ: no EX card",
                "EX 0 1 6 0 1|XQ; a.nec:5: the deck ends without an EN card",
                "NX|GF x.ngf|GE|EN; a.nec:5: card GF: 'x.ngf' is not beside the deck"
            })
    void aFaultOfTheDeckEndsThePrintout(String cards, String message) throws IOException {
        assertThat(engine("", "-i", write("a.nec", DIPOLE + cards)).expect(255).err())
                .contains(message);
        assertThat(Files.readString(folder.resolve("a.out")).lines().reduce("", (a, b) -> b))
                .startsWith("  ERROR: ")
                .contains(message);
    }

    @Test
    void twoNamesOnStandardInputGiveTheFortransColumns() throws IOException {
        String names = (write("GP80.inp", FED + "XQ") + "\r\n" + folder.resolve("x.out") + "\r\n").replace('/', '\\');
        engine(names).expect(0);
        String printout = Files.readString(folder.resolve("x.out"));
        String row = printout.substring(printout.indexOf("- - - ANTENNA INPUT PARAMETERS - - -"))
                .split("\r\n", -1)[4];
        assertThat(Double.parseDouble(row.substring(60, 72))).isBetween(65.0, 75.0);
        assertThat(row).hasSize(120);
        assertThat(printout).contains("DATA CARD NO.  3   EN", "\r\n RUN TIME =");

        Files.delete(folder.resolve("GP80.inp"));
        engine(names).expect(255);
        assertThat(Files.readString(folder.resolve("x.out")))
                .contains("\n ***** NEC ERROR - ")
                .doesNotContain("INPUT PARAM");
        assertThat(engine("GP80.inp|").expect(255).err()).contains("the name of the printout");
    }

    @Test
    void aResidentEngineAnswersBeforeItReadsOnAndOutlivesAFaultyDeck() {
        StringWriter out = new StringWriter();
        List<String> whenWaiting = new ArrayList<>();
        InputStream later = new ByteArrayInputStream("CE\nGW 1\nNX\n\n".getBytes(StandardCharsets.UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int from, int count) {
                whenWaiting.add(out.toString());
                return super.read(bytes, from, count);
            }
        };
        InputStream first = stream("CM FF 2|CM QQ 1|" + FED + "XQ|NX|");
        InputStream in = new SequenceInputStream(first, new SequenceInputStream(later, stream(FED + "XQ|NX||EN|")));
        assertThat(Engine.run(List.of(), in, new PrintWriter(out), new PrintWriter(new StringWriter())))
                .isZero();
        assertThat(whenWaiting.get(0))
                .containsPattern("DATA CARD No: +3 NX.*\n$")
                .doesNotContain("SEGMENTATION");
        assertThat(out.toString().split("DATA CARD No: +\\d+ NX", -1))
                .hasSize(4)
                .noneMatch(reply -> reply.contains("RUN TIME"))
                .satisfies(replies -> {
                    assertThat(replies[1]).contains("\n  ERROR: deck 2:");
                    assertThat(replies[2]).contains("SEGMENTATION", "INPUT PARAMETERS");
                });
    }

    @Test
    void encodingsAndLineEndsChangeNothing() throws IOException {
        String deck = ("CM d\u00e9j\u00e0 vu|" + FED + "XQ|NX|").replace('|', '\n');
        String plain = printout(deck.replace("\nNX\n", ""));
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Path file = Files.write(folder.resolve("a.nec"), ("\uFEFF" + deck.replace("\n", "\r\n")).getBytes(charset));
            engine("", "-i", file).expect(0);
            assertThat(Files.readString(folder.resolve("a.out"))).startsWith(plain);
        }
        assertThat(engine("\uFEFF" + deck.replace("\n", "\r\n")).out()).isEqualTo(plain);
    }
}
