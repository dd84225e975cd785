package org.wirefield.formats.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.formats.internal.Models.DIPOLE;
import static org.wirefield.formats.internal.Models.FEED;
import static org.wirefield.formats.internal.Models.assertNear;
import static org.wirefield.formats.internal.Models.result;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.formats.internal.Models;
import org.wirefield.formats.internal.yaml.Item;
import org.wirefield.formats.internal.yaml.YamlTree;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;

class ResultFilesTest {
    private static final String PAIR = DIPOLE.replace("GE", "GM 1 1 0 0 0 50 0 0|GE");

    @TempDir
    Path folder;

    private static Item json(JobResult result) throws IOException {
        StringWriter out = new StringWriter();
        ResultJson.write(result, out);
        assertThat(out.toString()).doesNotContain("null", "NaN", "Infinity");
        return YamlTree.parse("json", out.toString());
    }

    private static double number(Item item) {
        return Double.parseDouble(item.text());
    }

    private static Complex complex(Item item) {
        return new Complex(number(item.values().get(0)), number(item.values().get(1)));
    }

    private static Item first(Item item, String key) {
        return item.get(key).values().get(0);
    }

    @Test
    void jsonGivesEachWarningAsTextAndAsData() throws IOException {
        Item root = json(result("GW 1 11 0 0 -.24 0 0 .24 .001|GW 2 11 -.2 0 .1 .2 0 .1 .001|GE 0|EX 0 1 6 0 0 0"));
        List<Item> details = root.get("warningDetails").values();
        assertThat(details).map(warning -> warning.get("kind").text()).startsWith("format-rule", "wires-touch");
        assertThat(details)
                .map(warning -> place(first(warning, "places")) + ": "
                        + warning.get("text").text())
                .startsWith(
                        root.get("warnings").values().get(0).text(),
                        root.get("warnings").values().get(1).text());
        assertThat(details.get(0).get("wires").values()).isEmpty();
        assertThat(details.get(1).get("wires").values()).map(Item::text).containsExactly("w2", "w1");
        assertThat(details.get(1).get("places").values())
                .map(ResultFilesTest::place)
                .containsExactly("model:2", "model:1");
    }

    private static String place(Item place) {
        return place.get("file").text() + ":" + place.get("line").text();
    }

    @Test
    void jsonKeepsItsContractAndAgreesWithItself() throws IOException {
        Item root = json(result("CM \"Dipole\"|" + DIPOLE + FEED + "RP 0 37 1 0 0 0 5"));
        assertThat(root.keys())
                .extracting(Item::text)
                .containsExactly("format", "title", "warnings", "warningDetails", "runs", "bands");
        assertThat(root.get("title").text()).isEqualTo("\"Dipole\"");
        Item run = first(root, "runs");
        Item port = first(run, "ports");
        assertThat(number(run.get("frequencyHz"))).isEqualTo(299.8e6);
        assertNear(
                complex(port.get("voltageV")).dividedBy(complex(port.get("currentA"))),
                complex(port.get("impedanceOhm")),
                1e-12);
        assertThat(number(port.get("estimatedError"))).isBetween(0.0, 0.01);
        assertThat(number(run.get("power").get("radiatedW")))
                .isCloseTo(number(run.get("power").get("inputW")), withinPercentage(0.5));
        Item pattern = first(run, "patterns");
        assertThat(pattern.values())
                .filteredOn(Item::isList)
                .hasSize(16)
                .allMatch(column -> column.values().size() == 37);
        assertThat(number(first(pattern, "gainDbi"))).isEqualTo(-300);
        // A half-wave dipole has 2.15 dBi and a beam 78 degrees wide.
        assertThat(number(pattern.get("gainDbi").values().get(18))).isCloseTo(2.15, within(0.05));
        assertThat(number(pattern.get("metrics").get("beamwidthDeg"))).isCloseTo(78, within(1.0));
    }

    /** Friis: G²(λ/4πr)², with the gain of a half-wave dipole. */
    @Test
    void couplingBetweenDistantDipolesFollowsFriis() throws IOException {
        Item coupling = first(first(json(result(PAIR + "CP 1 6 2 6|" + FEED)), "runs"), "coupling");
        assertThat(number(coupling.get("maximumDb")))
                .isCloseTo(2 * 2.15 - 20 * Math.log10(4 * Math.PI * 50), within(0.1));
        assertNear(
                complex(coupling.get("loadOhm")),
                Models.impedance(DIPOLE + FEED).conjugate(),
                0.005);
    }

    /** A matched dipole takes the power in its effective area Gλ²/4π, and scatters G²λ²/4π. */
    @Test
    void aMatchedDipoleReceivesAndScattersAsItsGainSays() throws IOException {
        Complex z = Models.impedance(DIPOLE + FEED);
        Item run = first(
                json(result(DIPOLE + "LD 4 1 6 6 " + z.re() + " " + -z.im() + "|EX 1 1 1 0 90 0 0|RP 0 1 1 0 90 0")),
                "runs");
        double area = 1.64 / (4 * Math.PI);
        assertThat(number(first(run, "loads").get("powerW")))
                .isCloseTo(area / (2 * FreeSpace.IMPEDANCE), withinPercentage(1.5));
        assertThat(number(first(first(run, "patterns"), "crossSectionM2"))).isCloseTo(1.64 * area, withinPercentage(3));
    }

    @Test
    void touchstoneOfOnePortIsItsReflectionAtRisingFrequencies() throws IOException {
        JobResult result = result(DIPOLE + FEED + "Z0 75|FR 0 2 0 0 310 -20");
        StringBuilder out = new StringBuilder();
        Touchstone.write("title", result.runs(), out);
        List<String> lines =
                out.toString().lines().filter(line -> !line.startsWith("!")).toList();
        assertThat(lines.get(0)).isEqualTo("# Hz S RI R 75");
        String[] row = lines.get(1).split(" ");
        assertThat(row[0]).isEqualTo("290000000");
        assertNear(
                new Complex(Double.parseDouble(row[1]), Double.parseDouble(row[2])),
                result.runs().get(1).solution().ports().get(0).reflection(),
                1e-9);
    }

    @Test
    void everyTableIsRectangularAndAnEarlierResultsTablesGo() throws IOException {
        Files.writeString(folder.resolve("ports.s9p"), "! measured");
        List<String> files =
                write(result(PAIR + FEED + "EX 0 2 6 0 1|LD 4 1 2 2 5|RP 0 3 1 0 10 0 20|NE 0 1 1 1 1 1 1"));
        // The noise is asked for on the command line.
        EnumSet<ResultTable> ofWires = EnumSet.complementOf(
                EnumSet.of(ResultTable.NOISE, ResultTable.SURFACE_CURRENTS, ResultTable.BACKSCATTER));
        assertThat(files).contains("result.json", "ports.s2p").hasSize(ofWires.size() + 2);
        for (ResultTable table : ofWires) {
            assertRectangular(table);
        }
        write(result("SP 0 1 0 0 0 0 .2 0|SC 0 0 .2 .2 0|GE 0|EX 1 1 1 0 30 0 0"));
        assertRectangular(ResultTable.SURFACE_CURRENTS);
        assertRectangular(ResultTable.BACKSCATTER);
        write(result(DIPOLE + FEED));
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "result.json",
                        "ports.csv",
                        "figures.csv",
                        "power.csv",
                        "currents.csv",
                        "ports.s1p",
                        "ports.s9p",
                        Manifest.NAME);
    }

    private void assertRectangular(ResultTable table) throws IOException {
        List<String> rows = Files.readAllLines(folder.resolve(table.file()));
        assertThat(rows)
                .hasSizeGreaterThan(1)
                .extracting(row -> row.split(",", -1).length)
                .as(table.file())
                .containsOnly(rows.get(0).split(",", -1).length);
    }

    private List<String> write(JobResult result) {
        ResultFolder files = new ResultFolder(folder);
        ResultFiles.addTo(files, result);
        files.write();
        return files.names();
    }
}
