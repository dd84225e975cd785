package org.wirefield.workbench.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Solver;
import org.wirefield.workbench.internal.http.Request;

/** The server alone. The page is driven by .ci/steps/45-workbench.sh. */
class WorkbenchTest {
    private static final String DECK =
            "CM Größe\nSY half=0.24\nGW 1 11 0 0 -half 0 0 half 0.001\nGE 0\nEX 0 1 6 0 1 0\nFR 0 1 0 0 300\n";
    private static final String CASE = """
            parameters: {half: 0.22 m}  # too short
            frequency: 300 MHz
            wires: [{name: rod, line: {from: [0, 0, -half], to: [0, 0, half]}, radius: 1 mm}]
            ports:
              - name: feed
                wire: rod
                at: 50%
                gap: half / 10
            # The end
            """;

    @TempDir
    Path folder;

    private Path file;
    private Workbench workbench;
    private Client client;

    private static byte[] old(String text) {
        return text.replace("\n", "\r\n").getBytes(StandardCharsets.ISO_8859_1);
    }

    @BeforeEach
    void start() throws IOException {
        file = Files.write(folder.resolve("a.nec"), old(DECK));
        workbench = Workbench.start(file, folder, 0, new Solver(), 2);
        client = new Client(URI.create(workbench.address()));
    }

    @AfterEach
    void stop() {
        workbench.close();
    }

    private Client.Answer save(String text, String stamp) throws IOException {
        return client.call("save", Map.of("text", text, "stamp", stamp));
    }

    private String stamp() throws IOException {
        return client.call("open", Map.of()).field("stamp");
    }

    @Test
    void itReadsAStoredStructureBesideItsFileAndWritesNone() throws IOException {
        Files.writeString(
                folder.resolve("a.ngf"), "Wirefield structure, format 1\nGW 7 5 0 0 0 0 0 0.5 0.001\nGE 0\nend\n");
        String deck = "GF a.ngf\nGE 0\nWG b.ngf\nEX 0 7 3 0 1";
        assertThat(client.call("convert", Map.of("text", deck, "format", "nec")).field("text"))
                .contains("GW");
        assertThat(folder.resolve("b.ngf")).doesNotExist();
    }

    @Test
    void itAnswersOnlyItsOwnPageUnderItsToken() throws IOException {
        String root = client.address().getPath();
        String length = "Content-Length: 2";
        assertThat(client.address().getHost()).isEqualTo("127.0.0.1");
        assertThat(client.send("GET " + root, "", client.host()).body()).contains("page/main.js");
        assertThat(client.send("POST " + root + "open", "{}", client.host(), client.origin(), length)
                        .body())
                .contains("half=0.24");

        assertThat(List.of(
                        client.send("GET /", "", client.host()),
                        client.send(
                                "POST /" + "A".repeat(root.length() - 2) + "/open",
                                "{}",
                                client.host(),
                                client.origin(),
                                length),
                        client.send(
                                "GET " + root,
                                "",
                                "Host: rebound.example:" + client.address().getPort()),
                        client.send(
                                "POST " + root + "open", "{}", client.host(), "Origin: http://other.example", length),
                        client.send("POST " + root + "open", "{}", client.host(), "Origin: null", length),
                        client.send("POST " + root + "open", "{}", client.host(), length)))
                .allSatisfy(answer -> assertThat(answer.status()).isEqualTo(403));
    }

    @Test
    void itServesOnlyItsOwnScripts() throws IOException {
        String root = "GET " + client.address().getPath();
        for (String path : List.of("ace/ace.js", "echarts.js", "report/charts.js", "page/main.js")) {
            assertThat(client.send(root + path, "", client.host()).status())
                    .as(path)
                    .isEqualTo(200);
        }
        for (String path :
                List.of("a.nec", "page/../page/main.js", "page/%2e%2e/ace/ace.js", "report/Page.class", "open")) {
            assertThat(client.send(root + path, "", client.host()).status())
                    .as(path)
                    .isEqualTo(404);
        }
    }

    @Test
    void aRequestThatIsTooLargeOrMalformedIsRefused() throws IOException {
        String save = "POST " + client.address().getPath() + "save";

        assertThat(client.send(save, "", client.host(), client.origin(), "Content-Length: " + (Request.MOST_BYTES + 1))
                        .status())
                .isEqualTo(413);
        assertThat(client.send(save, "{\"te", client.host(), client.origin(), "Content-Length: 4")
                        .status())
                .isEqualTo(400);
        assertThat(file).hasBinaryContent(old(DECK));
    }

    @Test
    void aSaveKeepsTheEncodingAndThePermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));

        assertThat(save(DECK.replace("0.24", "0.25"), stamp()).field("type")).isEqualTo("saved");

        assertThat(file).hasBinaryContent(old(DECK.replace("0.24", "0.25")));
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-r-----");
    }

    @Test
    void aChangeOnDiskIsReportedAndNotOverwritten() throws IOException {
        String stamp = stamp();
        String theirs = DECK.replace("300", "310");
        Files.write(file, old(theirs));

        assertThat(client.call("watch", Map.of("stamp", stamp)).field("text")).isEqualTo(theirs);
        assertThat(save(DECK + "EN\n", stamp).field("type")).isEqualTo("conflict");
        assertThat(file).hasBinaryContent(old(theirs));
    }

    @Test
    void aTextOfAnotherFormatIsSavedBesideTheFile() throws IOException {
        assertThat(save(CASE, stamp()).field("name")).isEqualTo("a.yaml");
        assertThat(file).hasBinaryContent(old(DECK));
    }

    @Test
    void anErrorNamesItsLine() throws IOException {
        Client.Answer answer = client.call("solve", Map.of("text", DECK.replace("0 half", "0 hlf")));

        assertThat(answer.field("line")).isEqualTo("3");
        assertThat(answer.field("text")).contains("did you mean 'half'");
    }

    @Test
    void aSolveThatArrivesAfterANewerOneIsDropped() throws IOException {
        assertThat(client.call("solve", Map.of("text", DECK, "sequence", 2, "sweep", "file"))
                        .body())
                .contains("\"view\"", "\"done\"");
        assertThat(client.call("solve", Map.of("text", DECK, "sequence", 1)).field("type"))
                .isEqualTo("stopped");
        assertThat(client.call("view", Map.of()).field("sequence")).isEqualTo("2");
    }

    @Test
    void aMatchGoesIntoTheCasesOwnText() throws IOException {
        Client.Answer answer = client.call(
                "match",
                Map.of(
                        "text",
                        CASE,
                        "frequency",
                        "300",
                        "port",
                        "feed",
                        "network",
                        "l",
                        "feeder",
                        "50",
                        "power",
                        "5 W"));
        String matched = answer.body()
                .lines()
                .filter(line -> line.contains("\"outcome\""))
                .findFirst()
                .orElseThrow();
        String text = new Client.Answer(200, matched).field("text");

        assertThat(text).contains("{half: 0.22 m}  # too short", "gap: half / 10", "# The end");
        Antenna antenna =
                ModelSource.of("a", text, ReadOptions.NONE).job().runs().get(0).antenna();
        assertThat(new Solver()
                        .withTolerance(0.001)
                        .solve(antenna, 300e6)
                        .port("feed")
                        .swr())
                .isLessThan(1.01);
    }

    @Test
    void withoutAFileOnlyTheShippedCasesOpen() throws IOException {
        try (Workbench cases = Workbench.start(null, folder, 0, new Solver(), 2)) {
            Client other = new Client(URI.create(cases.address()));

            assertThat(other.call("open", Map.of("case", "moxon.yaml")).field("text"))
                    .contains("title: Moxon");
            assertThat(other.call("open", Map.of("case", "a.nec")).field("text"))
                    .startsWith("no case 'a.nec' ships");
            assertThat(other.call("save", Map.of("case", "../b.yaml", "text", CASE))
                            .body())
                    .contains("\"failed\"");
        }
    }

    @Test
    void aPortThatIsTakenIsAnError() {
        assertThatThrownBy(() -> Workbench.start(file, folder, client.address().getPort(), new Solver(), 2))
                .hasMessageStartingWith("--port: port ");
    }
}
