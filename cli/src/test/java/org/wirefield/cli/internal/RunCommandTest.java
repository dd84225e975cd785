package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
    private static final String DECK =
            "CM Rod\nSY h=0.24\nGW 1 11 0 0 -h 0 0 h 0.001\nGE 0\nEX 0 1 6 0 1 0\nRP 0 5 1 0 10 0 20\n";

    @TempDir
    Path folder;

    private String[] arguments(String line) throws IOException {
        Files.writeString(folder.resolve("rod.nec"), DECK);
        return Stream.of(line.split(" "))
                .map(word -> word.replace("@", folder + File.separator))
                .toArray(String[]::new);
    }

    private Outcome run(String line) throws IOException {
        return Outcome.of((Object[]) arguments(line));
    }

    @Test
    void printsASummaryOrNothingButJson() throws IOException {
        assertThat(run("run @rod.nec").out())
                .startsWith("Rod\n")
                .containsPattern("tag1-seg6 +7\\d\\.\\d\\d \\+ j")
                .contains("peak 2.1");
        Outcome json = run("run @rod.nec --json - --timings --frequency 100MHz:120MHz:3");
        assertThat(json.out()).startsWith("{\"format\":1,").endsWith("}\n").contains("\"frequencyHz\":1.1E8");
        assertThat(json.err()).contains("reading", "total");
    }

    @Test
    void writesTheFolder() throws IOException {
        assertThat(run("run @rod.nec --out @new/results").code()).isZero();
        assertThat(folder.resolve("new/results").toFile().list())
                .contains("result.json", "ports.csv", "currents.csv", "patterns.csv", "ports.s1p", "report.html");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run @rod.nec",
                "run --set h=0.3 --set=H=0.2 @rod.nec --json -",
                "run @rod.nec --json=- --tolerance=0.1% --threads 1 --method Dense --debug",
                "run @rod.nec --frequency 90MHz --frequency 100MHz:200MHz:21 --direct-sweep --soil poor --dialect nec4 --out @results"
            })
    void aPlainCommandLineMeansWhatItDoesToPicocli(String line) throws Exception {
        assertThat(PlainRun.parse(arguments(line))).isNotNull();
        StringWriter out = new StringWriter();
        assertThat(Commands.execute(null, new PrintWriter(out), new PrintWriter(new StringWriter()), arguments(line)))
                .isZero();
        assertThat(run(line).out()).isNotEmpty().isEqualTo(out.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "run a b",
                "run a --json",
                "run a --json --timings",
                "run a --timings=false",
                "run a --out x --out y",
                "run a -h",
                "run -- a",
                "run a --threads x",
                "run a --method x",
                "check a"
            })
    void anythingElseIsLeftToPicocli(String line) {
        assertThat(PlainRun.parse(line.split(" "))).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "run @none.nec; none.nec: there is no such file",
                "run @rod.nec --set hh=1; did you mean 'h'",
                "run @rod.nec --set h; NAME=VALUE",
                "run @rod.nec --set h=0; rod.nec:3:",
                "run @rod.nec --tolerance 1; --tolerance:",
                "run @rod.nec --tolerance 0.1; would mean 10%",
                "run @rod.nec --frequency 14,2MHz; --frequency:",
                "run @rod.nec --frequency 144; 144MHz",
                "run @rod.nec --soil mud; --soil:",
                "run @rod.nec --tolerence 1%; --tolerance",
                "run @rod.nec --json @rod.nec; overwrite the input",
                "run @rod.nec --out @rod.nec; cannot be written",
                "rnu; did you mean 'run'",
                "run @rod.nec --out=; --out: the path is empty",
                "run @rod.nec --json=; --json: the path is empty",
                "convert @rod.nec @rod.txt; give --to",
                "convert @rod.nec @rod.nec; overwrite the input"
            })
    void badInputExitsTwoWithoutAStackTrace(String line, String message) throws IOException {
        Outcome outcome = run(line);
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(message).doesNotContain("\tat ");
        assertThat(folder.resolve("rod.nec")).hasContent(DECK);
    }

    @Test
    void aFaultOfTheProgramExitsThree() {
        StringWriter err = new StringWriter();
        assertThat(Main.explain(new IllegalStateException("broken"), new PrintWriter(err)))
                .isEqualTo(3);
        assertThat(err.toString()).contains("broken", "--debug");
    }

    @Test
    void checkGoesOnPastABadFile() throws IOException {
        Outcome outcome = run("check @none.nec @rod.nec");
        assertThat(outcome.code()).isEqualTo(2);
        assertThat(outcome.out()).contains("rod.nec: can be run", "1 wire,", "MB of memory");
        assertThat(run("check @rod.nec").code()).isZero();
    }

    @Test
    void aConvertedDeckPrintsTheSameSummary() throws IOException {
        assertThat(run("convert @rod.nec @rod.yaml").code()).isZero();
        assertThat(run("run @rod.yaml").out()).isEqualTo(run("run @rod.nec").out());
        assertThat(run("convert @rod.yaml").out()).startsWith("CM Rod\n").endsWith("EN\n");
    }

    @Test
    void helpHasExamplesAndTheVersionIsFilledIn() throws IOException {
        assertThat(run("--help").out()).contains("Examples:", "convert");
        assertThat(run("run --help").out()).contains("Examples:", "0.1%").doesNotContain("%%");
        assertThat(run("--version").out()).matches("wirefield \\d+\\.\\d+\\.\\S+\\s+");
    }

    @Test
    void theBarIsDrawnOnlyOnATerminalAndLeavesNothingBehind() {
        for (boolean terminal : List.of(true, false)) {
            StringWriter err = new StringWriter();
            try (ProgressBar bar = new ProgressBar(new PrintWriter(err), terminal, 0)) {
                bar.report("fill", 0.5);
            }
            assertThat(err.toString()).matches(terminal ? "\r\\[#{15}-{15}] 50% fill\r {41}\r" : "");
        }
    }
}
