package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeADipoleWithASeriesImpedance() throws IOException {
        model = Files.writeString(folder.resolve("dipole.yaml"), """
                parameters: {half: 0.24, size: 1000, r: size, x: 0}
                frequency: 300 MHz
                wires: [{name: rod, line: {from: [0, 0, -half], to: [0, 0, half]}, radius: 1 mm}]
                gaps: [{name: centre, wire: rod, at: 50%}]
                loads: [{terminal: centre, impedance: [r, x]}]
                ports: [{name: feed, terminal: centre}]
                """);
    }

    private Object[] command(String out, Object... options) {
        List<Object> args = new ArrayList<>(List.of("study", model, "--out", folder.resolve(out)));
        args.addAll(List.of(options));
        return args.toArray();
    }

    private List<String[]> rows(String out) throws IOException {
        return Files.readAllLines(folder.resolve(out).resolve("study.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .toList();
    }

    /** Our own output, frozen: every release must resume it, and draw the same builds for its points. */
    @Test
    void resumesAJournalOfFormatOne() throws IOException {
        String stored = """
                wirefield study journal, format 1, plan 26237aaba541ae3d586c70321a85c4b6757453006105e93131ddc33d5a32bc81
                c9691e77\t0\t1.6166192680400825E-4\t1057.7163388902286\t
                1cdb8cdd\t1\t1.464765718274522E-4\t1167.3832430772281\t
                """;
        Path journal =
                Files.writeString(Files.createDirectory(folder.resolve("old")).resolve("study.journal"), stored);
        Outcome.of(command("old", "--scatter=r=10%", "--samples=2", "--measure=resistance"))
                .expect(0);
        assertThat(journal).hasContent(stored);
        assertThat(rows("old")).extracting(row -> row[1]).containsExactly("982.700117912811", "1092.3670220987378");
    }

    @Test
    void yieldAndSensitivityOfASeriesResistorAreThoseOfItsDistribution() throws IOException {
        double nominal =
                Outcome.solved(model).runs().get(0).ports().get(0).impedance().re();

        String out = Outcome.of(command(
                        "s",
                        "--scatter=r=10%",
                        "--scatter=x=50",
                        "--samples=400",
                        "--spec=resistance <= " + (nominal + 50)))
                .expect(0)
                .out();

        // Three quarters of a uniform ±100 ohm lie under +50; 400 draws have a standard error of 2.2%.
        assertThat(rows("s").stream().filter(row -> row[5].equals("passes")).count() / 400.0)
                .isCloseTo(0.75, within(0.065));
        assertThat(out).containsPattern("\n  r +100.0% +5\\d").containsPattern("\n  x +0.0%");
        assertThat(rows("s"))
                .allSatisfy(row -> assertThat(Double.parseDouble(row[3]) - Double.parseDouble(row[1]))
                        .isCloseTo(nominal - 1000, within(1.0)));
    }

    @Test
    void scatterFollowsAParameterThatDependsOnTheGrid() throws IOException {
        Outcome.of(command("s", "--grid=size=10,1000", "--scatter=r=1%", "--samples=1", "--measure=min reactance"))
                .expect(0);

        assertThat(Double.parseDouble(rows("s").get(0)[2])).isBetween(9.9, 10.1);
        assertThat(Double.parseDouble(rows("s").get(1)[2])).isBetween(990.0, 1010.0);
    }

    @Test
    void failedPointIsRecordedAndTheRestGoOn() throws IOException {
        Outcome outcome = Outcome.of(command("s", "--grid=half=0:24cm:3", "--grid=r=0,5", "--measure=gain(theta=90)"))
                .expect(0);

        assertThat(outcome.out()).contains("6 points, 2 failed");
        assertThat(rows("s"))
                .extracting(row -> row[5])
                .containsExactly("failed", "solved", "solved", "failed", "solved", "solved");
        assertThat(rows("s").get(0)[6]).contains("dipole.yaml:3: ");
        assertThat(Double.parseDouble(rows("s").get(2)[3])).isCloseTo(2.14, within(0.03));
    }

    @Test
    void killedStudyResumesWithoutLosingOrRepeatingAPoint() throws Exception {
        Object[] options = {"--scatter=half=2%", "--measure=swr", "--samples=100000"};
        List<String> process = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        List.of(command("killed", options)).forEach(arg -> process.add(arg.toString()));
        Path journal = folder.resolve("killed/study.journal");
        Process child = new ProcessBuilder(process)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (child.isAlive()
                    && (!Files.exists(journal) || Files.readAllLines(journal).size() < 20)) {
                Thread.sleep(10);
            }
        } finally {
            child.destroyForcibly().waitFor();
        }
        String before = Files.readString(journal);
        int finished = (int) before.lines().count() - 1;
        assertThat(finished).isBetween(19, 99_999);
        assertThat(folder.resolve("killed/study.csv")).doesNotExist();

        options[2] = "--samples=" + (finished + 50);
        String resumed = Outcome.of(command("killed", options)).expect(0).out();
        Outcome.of(command("whole", options[0], options[1], options[2], "--threads=1"))
                .expect(0);

        assertThat(resumed).contains(finished + " were finished earlier");
        assertThat(journal).content().startsWith(before).hasLineCount(finished + 51);
        assertThat(folder.resolve("killed/study.csv")).hasSameBinaryContentAs(folder.resolve("whole/study.csv"));
    }

    @Test
    void changedModelOrOptionsAreNotResumed() throws IOException {
        Object[] study = command("s", "--grid=x=0,1", "--measure=swr");
        Outcome.of(study).expect(0);

        Outcome.of(command("s", "--grid=x=0,1", "--measure=swr", "--set=r=5")).expect(2);
        Outcome.of(command("s", "--grid=x=0,1", "--measure=swr", "--tolerance=0.5%"))
                .expect(2);
        Files.writeString(model, Files.readString(model).replace("1 mm", "2 mm"));
        assertThat(Outcome.of(study).expect(2).err()).contains("have changed", "--restart");
        Outcome.of(command("s", "--grid=x=0,1", "--measure=swr", "--restart")).expect(0);
    }

    private void writeADeckInInches() throws IOException {
        model = Files.writeString(folder.resolve("inches.nec"), """
                SY ALL=9.4mm, L=9.4, F=300, C=100pF
                GW 1 21 0 0 -L 0 0 L 0.04
                GS 0 0 0.0254
                GE 0
                LD 0 1 11 11 0 0 C
                EX 0 1 11 0 1
                FR 0 1 0 0 F
                EN
                """);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--scatter=L=1mm | does not say in what unit 'L' is 9.4",
                "--grid=F=290MHz:310MHz:3 | does not say in what unit 'F' is 300",
                "--grid=L=90%,110% | does not say in what unit",
                "--scatter=C=1mm | 'C' is a capacitance",
                "--grid=C=90,100pF | give each its own"
            })
    void unitThatADeckWouldMisreadIsRefused(String option, String message) throws IOException {
        writeADeckInInches();

        assertThat(Outcome.of(command("s", option, "--measure=swr")).expect(2).err())
                .contains(message);
    }

    @Test
    void symbolThatIsDefinedWithAUnitTakesOne() throws IOException {
        writeADeckInInches();

        Outcome.of(command("s", "--grid=c=50pF:100pF:2", "--scatter=L=0.001%", "--samples=1", "--measure=reactance"))
                .expect(0);

        // 100 pF is -5.305 ohm at 300 MHz.
        assertThat(Double.parseDouble(rows("s").get(1)[3])
                        - Double.parseDouble(rows("s").get(0)[3]))
                .isCloseTo(5.305, within(0.01));
    }

    @Test
    void infiniteSwrIsExplainedInItsRow() throws IOException {
        Files.writeString(model, """
                parameters: {lead: 0}
                frequency: 300 MHz
                wires: [{name: a, line: {from: [0, 0, -0.24], to: [0, 0, 0.24]}, radius: 1 mm, copies: {total: 2, move: [0.03, 0, 0]}}]
                ports: [{wire: a, at: 50%, current: 1}, {wire: a.2, at: 50%, current: 3, phase: lead}]
                """);

        assertThat(Outcome.of(command("s", "--grid=lead=0,180", "--measure=swr"))
                        .expect(0)
                        .out())
                .contains("1 with a warning (the first, point 2: max swr is infinite");
    }

    @Test
    void parameterThatEveryRunSetsIsSaidToChangeNothing() throws IOException {
        Files.writeString(model, Files.readString(model) + "runs: [{name: short, parameters: {half: 0.2}}]\n");

        assertThat(Outcome.of(command("s", "--scatter=half=5%", "--samples=3", "--spec=swr < 99"))
                        .expect(0)
                        .out())
                .contains("All give the same result");
    }

    @Test
    void frequencyCanBeAParameterOfTheGrid() throws IOException {
        Files.writeString(model, Files.readString(model).replace("300 MHz", "f").replace("x: 0", "x: 0, f: 300 MHz"));

        Outcome.of(command("s", "--grid=f=290MHz:0.3GHz:2", "--measure=swr")).expect(0);

        assertThat(rows("s")).extracting(row -> Double.parseDouble(row[1])).containsExactly(290e6, 300e6);
    }
}
