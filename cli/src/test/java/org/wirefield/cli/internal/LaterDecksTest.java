package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on decks with NEC-4's cards and with stored structures. */
class LaterDecksTest {
    private static final String ROD = "GW 1 10 0 0 -.24 0 0 .24 .001|GE 0|";

    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('|', '\n'));
    }

    private String printout(Path deck, String dialect) throws IOException {
        Path out = folder.resolve("printout");
        PrintWriter messages = new PrintWriter(new StringWriter());
        List<String> args = List.of("-i", deck.toString(), "-o", out.toString(), "--dialect", dialect);
        assertThat(Engine.run(args, InputStream.nullInputStream(), messages, messages))
                .isZero();
        return Files.readString(out);
    }

    @Test
    void onlyRunAndEngineStoreAStructure() throws IOException {
        Path base = write("base.nec", ROD + "WG rod.ngf|EX 0 1 5 0 1|XQ|EN");
        Path stored = folder.resolve("rod.ngf");
        assertThat(Outcome.of("check", base).expect(0).out()).contains("stores the structure in rod.ngf");
        Outcome.of("convert", base, folder.resolve("base.yaml")).expect(0);
        assertThat(stored).doesNotExist();
        assertThat(printout(base, "nec2")).contains("INPUT PARAMETERS");
        Files.delete(stored);

        Path fed = write("fed.nec", "GF rod.ngf|GE 0|EX 0 1 5 0 1|XQ|EN");
        assertThat(Outcome.of("run", fed).expect(2).err()).contains("first run 'base.nec'");
        String whole = Outcome.of("run", base).expect(0).out();
        assertThat(Outcome.of("run", fed).expect(0).out()).isEqualTo(whole);
        assertThat(printout(fed, "nec2")).contains("SEGMENTS 1 TO 10 ARE THOSE OF THE STORED");
    }

    @Test
    void aDeckWithoutASourceOnlyStores() throws IOException {
        Path base = write("base.nec", ROD + "WG|EN");
        Outcome.of("check", base).expect(0);
        assertThat(Outcome.of("run", base).expect(0).out()).contains("Stored the structure in structure.ngf");
        assertThat(folder.resolve("structure.ngf")).exists();
    }

    @Test
    void theOptionChoosesTheDialect() throws IOException {
        Path deck = write("a.nec", ROD + "EX 0 1 -6 0 1|XQ|EN");
        assertThat(Outcome.of("check", deck).expect(2).err()).contains("--dialect nec5");
        assertThat(Outcome.of("run", deck, "--dialect", "nec5").expect(0).out()).contains("tag1-seg6-start");
        assertThat(printout(deck, "nec5")).contains("INPUT PARAMETERS");
        assertThat(Outcome.of("run", deck, "--dialect", "nec3").expect(2).err()).startsWith("--dialect: ");
    }

    /** Along +x the axial, level and third components are those along x, y and z. */
    @Test
    void theEngineResolvesAFieldAlongItsLine() throws IOException {
        Path deck = write("a.nec", ROD + "EX 0 1 5 0 1|LE 0 2 0 0 1 .5 .3 2 .5 .3|NE 0 2 1 1 1 .5 .3 1 0 0|EN");
        String text = printout(deck, "nec4");
        assertThat(text).contains("NEAR ELECTRIC FIELDS ALONG A LINE");
        List<String> rows = text.lines()
                .filter(line -> line.startsWith("    2.0000    0.5000"))
                .toList();
        assertThat(rows).hasSize(2).containsOnly(rows.get(0));
    }

    /** Ampère's law on a square 10 mm wide about the feed, through which little displacement current passes. */
    @Test
    void theIntegralOfHRoundAWireIsItsCurrent() throws IOException {
        String text = printout(
                write(
                        "a.nec",
                        "GW 1 11 0 0 -.24 0 0 .24 .001|GE 0|EX 6 1 6 0 1|LH 0 41 0 0 .005 -.005 0 .005 .005 0|EN"),
                "nec4");
        String[] parts = text.lines()
                .filter(line -> line.contains("LINE INTEGRAL OF H"))
                .findFirst()
                .orElseThrow()
                .replaceAll(".*= +| +AMPS", "")
                .split(" +", -1);
        assertThat(4 * Double.parseDouble(parts[0])).isCloseTo(1, within(0.02));
        assertThat(4 * Double.parseDouble(parts[1])).isCloseTo(0, within(0.02));
    }

    @Test
    void aStudyDoesNotResumeOverAnotherStoredStructure() throws IOException {
        Outcome.of("run", write("base.nec", ROD + "WG rod.ngf|EN")).expect(0);
        Path fed = write("fed.nec", "SY v=1|GF rod.ngf|GE 0|EX 0 1 5 0 v|XQ|EN");
        Object[] study = {"study", fed, "--grid=v=1,2", "--measure=swr", "--out", folder.resolve("study")};
        Outcome.of(study).expect(0);
        Outcome.of(study).expect(0);
        Outcome.of("run", write("base.nec", ROD.replace(".24", ".25") + "WG rod.ngf|EN"))
                .expect(0);
        assertThat(Outcome.of(study).expect(2).err()).contains("have changed");
    }
}
