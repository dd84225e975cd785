package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.validation.internal.theory.ClosedForms;
import org.wirefield.validation.internal.theory.LoopCurrent;
import org.wirefield.validation.internal.theory.LoopSeries;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeTheReportsAntenna() throws IOException {
        model = Files.writeString(folder.resolve("model.yaml"), """
                title: </title><img src=x>
                parameters: {half: 0.52, lead: 100}
                frequency: 137 MHz
                wires:
                  - {name: '</script><b>', line: {from: [0, 0, -half], to: [0, 0, half]}, diameter: 0.5 in}
                  - {name: loop, circle: {radius: lambda / 8}, diameter: 0.25 in}
                ports:
                  - {name: dipole, wire: '</script><b>', at: 50%, voltage: 0.15, phase: lead}
                  - {name: loop, wire: loop, at: 0%, gap: 1 in}
                patterns:
                  - {name: azimuth, type: azimuth}
                  - {name: elevation, type: elevation, step: 5}
                """);
    }

    @Test
    void unchangedModelHasNotDriftedFromItsBaselineOrItsResult() {
        Path baseline = folder.resolve("baseline.json");
        Outcome.of("compare", model, "--save", baseline).expect(0);
        Outcome.of("run", model, "--tolerance", "0.1%", "--out", folder).expect(0);

        assertThat(baseline).content().contains("not a measurement");
        assertThat(Outcome.of("compare", model, baseline).expect(0).out()).contains("No drift");
        Outcome.of("compare", folder.resolve("result.json"), baseline).expect(0);
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("&lt;/title&gt;&lt;img src=x&gt;", "Wu's series, loop alone")
                .doesNotContain("<img src=x", "</script><b>");
    }

    /** Reversing one port changes no impedance, no total gain and no axial ratio on the horizon: only the sense. */
    @ParameterizedTest
    @CsvSource({
        "--set=half=0.525, port 'dipole' +impedance",
        "--set=lead=280, pattern 'azimuth' +rightHandGainDbi",
        "--frequency=138MHz, frequency"
    })
    void changeIsDrift(String change, String row) {
        Path baseline = folder.resolve("baseline.json");
        Outcome.of("compare", model, "--save", baseline).expect(0);

        assertThat(Outcome.of("compare", model, baseline, change).expect(1).out())
                .containsPattern(row + ".*DRIFT");
    }

    @Test
    void baselineThatIsDamagedOrHoldsMoreIsNotPassed() throws IOException {
        Path baseline = folder.resolve("baseline.json");
        Outcome.of("compare", model, "--save", baseline).expect(0);
        String whole = Files.readString(baseline);

        Files.writeString(baseline, whole.replace("\"elevation\"", "\"other\""));
        assertThat(Outcome.of("compare", model, baseline).expect(1).out()).containsPattern("'other'.*missing");
        Files.writeString(baseline, whole.replaceFirst("1,", "2,"));
        assertThat(Outcome.of("compare", model, baseline).expect(2).err()).contains("baseline.json:2: format 1");
        Files.writeString(baseline, whole.substring(0, whole.length() / 2));
        assertThat(Outcome.of("compare", model, baseline).expect(2).err()).contains("cut short");
    }

    @Test
    void samplesOfWusSeriesFromAGermanSpreadsheetFitOnceTurned() throws IOException {
        LoopCurrent loop = new LoopSeries(Math.PI / 4, 0.0116, 0.0929).current();
        StringBuilder text = new StringBuilder("Rahmen, berechnet;\r\n\r\nWinkel;Field\r\n");
        for (int angle = 180; angle > -180; angle -= 5) {
            text.append(String.format(
                    Locale.GERMAN,
                    "%d;%.5f\r\n",
                    angle,
                    7 * loop.ePhi(90, angle - 20).abs()));
        }
        Path csv = Files.writeString(folder.resolve("series.csv"), text, StandardCharsets.UTF_16);

        Outcome turned = Outcome.of(
                "compare", model, csv, "--pattern=azimuth", "--component=horizontal", "--rotate", "--limit=0.02");

        assertThat(turned.expect(0).out())
                .containsPattern("Added to the angles +-20.00 deg")
                .containsPattern("Computed dips +9.4 dB at -95.0 deg, 9.4 dB at 95.0 deg")
                .containsPattern("Measured dips +9.4 dB at -95.0 deg, 9.4 dB at 95.0 deg");
        Outcome.of("compare", model, csv, "--pattern=azimuth", "--component=horizontal", "--limit=1")
                .expect(1);
        assertThat(Outcome.of("compare", model, csv).expect(2).err()).contains("choose one with --pattern");
    }

    @Test
    void elevationsAreTakenFromTheHorizon() throws IOException {
        StringBuilder text = new StringBuilder("elevation,power\n");
        for (int elevation = 0; elevation <= 60; elevation += 10) {
            text.append(elevation + ","
                    + Math.pow(
                            ClosedForms.sinusoidalDipole(0.95 * Math.PI, 90 - elevation)
                                    .abs(),
                            2) + "\n");
        }
        Path csv = Files.writeString(folder.resolve("dipole.csv"), text);

        // A rod this thick narrows the sinusoid's pattern by about a tenth of a decibel.
        Outcome.of("compare", model, csv, "--pattern=elevation", "--component=vertical", "--limit=0.15")
                .expect(0);
        assertThat(Outcome.of("compare", model, csv, "--pattern=azimuth")
                        .expect(2)
                        .err())
                .contains("the angles are elevations");
    }

    @Test
    void impedanceLimitWithoutItsPercentSignDoesNotPassEverything() {
        Path baseline = folder.resolve("baseline.json");
        Outcome.of("compare", model, "--save", baseline).expect(0);

        assertThat(Outcome.of("compare", model, baseline, "--impedance-limit=2")
                        .expect(2)
                        .err())
                .contains("100% or more");
    }

    @Test
    void modelOrDamagedJsonIsNotReadAsATable() throws IOException {
        Path damaged = Files.writeString(folder.resolve("baseline.json"), "// saved by hand\n{}");

        assertThat(Outcome.of("compare", model, model).expect(2).err()).contains("cannot be a model");
        assertThat(Outcome.of("compare", model, damaged).expect(2).err()).contains("baseline.json:1: the JSON is");
    }
}
