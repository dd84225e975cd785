package org.wirefield.formats.internal.nec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wirefield.formats.internal.Models.job;
import static org.wirefield.formats.internal.Models.refusal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.convert.CaseWriter;
import org.wirefield.formats.internal.reading.StoredFiles;

/** WG and GF, against the same structure written out in one deck. */
class StructureFilesTest {
    private static final String BASE =
            "SY r=2|GW 1 4 0 0 1 r 0 1 .001|GR 1 3|GE 1|FR 0 1 0 0 30|GN 1|LD 4 1 2 2 10 5|LD 7 0 0 0 3 .002|";
    private static final String MAST = "GW 9 5 0 0 2 0 0 6 .002|GS 0 0 .5|GE 1|LD 5 0 0 0 1e6|EX 0 9 1 0 1|";
    private static final String WHOLE =
            "GW 1 4 0 0 1 2 0 1 .001|GR 1 3|GW 9 5 0 0 1 0 0 3 .001|GE 1|FR 0 1 0 0 30|GN 1|"
                    + "LD 4 1 2 2 10 5|LD 4 2 2 2 10 5|LD 4 3 2 2 10 5|LD 7 0 1 12 3 .002|LD 5 9 0 0 1e6|EX 0 9 1 0 1";

    @TempDir
    private Path folder;

    private ModelSource deck(String name, String text) throws IOException {
        return ModelSource.open(Files.writeString(folder.resolve(name), text.replace('|', '\n')), ReadOptions.NONE);
    }

    private static String model(Job job) {
        return CaseWriter.text(new Job("", List.of(), job.runs()));
    }

    @Test
    void withinADeckTheStoredWiresKeepTheirLoadsAndStayPut() {
        assertThat(model(job(BASE + "WG|NX|GF|" + MAST))).isEqualTo(model(job(WHOLE)));
    }

    @Test
    void betweenRunsTheFileGivesTheSame() throws IOException {
        StoredFiles files = deck("base.nec", BASE + "WG My Base.NGF").structureFiles();
        assertThat(files.solves()).isFalse();
        assertThat(folder.resolve("My Base.NGF")).doesNotExist();
        files.write();
        assertThat(model(deck("mast.nec", "GF 0 my base.ngf|" + MAST).job())).isEqualTo(model(job(WHOLE)));
    }

    @Test
    void aRecalledStructureCanBeStoredAgainInAnotherDialect() throws IOException {
        deck("base.nec", BASE + "WG a.ngf").structureFiles().write();
        deck("more.nec", "GF a.ngf|" + MAST.replace("GE 1", "GE 1 -1") + "WG b.ngf")
                .structureFiles()
                .write();
        Files.delete(folder.resolve("a.ngf"));
        assertThat(model(deck("all.nec", "GF b.ngf|GE 0|EX 0 9 1 0 1").job())).isEqualTo(model(job(WHOLE)));
    }

    @Test
    void aFileThatCannotBeUsedNamesTheDeckToRun() throws IOException {
        ModelSource base = deck("base.nec", BASE + "WG a.ngf");
        ModelSource mast = deck("mast.nec", "GF a.ngf|" + MAST);
        assertThatThrownBy(mast::job).hasMessageContainingAll("mast.nec:1", "not beside", "first run 'base.nec'");
        base.structureFiles().write();
        Path file = folder.resolve("a.ngf");
        String text = Files.readString(file);
        Files.writeString(file, text.replace("format 1", "format 2"));
        assertThatThrownBy(mast::job).hasMessageContainingAll("later Wirefield", "first run 'base.nec'");
        for (int cut = 30; cut < text.length() - 1; cut += 7) {
            Files.writeString(file, text.substring(0, cut));
            assertThatThrownBy(mast::job).hasMessageContainingAll("damaged", "first run 'base.nec'");
        }
        Files.write(file, new byte[] {4, 0, 0, 0, -128, 2});
        assertThatThrownBy(mast::job).hasMessageContainingAll("not written by Wirefield", "first run 'base.nec'");
    }

    @Test
    void replacesOnlyItsOwnKindOfFile() throws IOException {
        deck("base.nec", BASE + "WG a.ngf").structureFiles().write();
        deck("base.nec", BASE.replace("r=2", "r=2.25") + "WG a.ngf")
                .structureFiles()
                .write();
        assertThat(folder.resolve("a.ngf")).content().contains("2.25");
        assertThatThrownBy(deck("base.nec", BASE + "WG base.nec").structureFiles()::write)
                .hasMessageContaining("left as it is");
        assertThat(folder.resolve("base.nec")).content().startsWith("SY");
    }

    @Test
    void staysBesideTheDeck() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        StoredFiles files = deck("inner/base.nec", BASE + "WG ../a.ngf").structureFiles();
        files.write();
        assertThat(files.warnings()).anyMatch(warning -> warning.toString().contains("folder"));
        assertThat(inner.resolve("a.ngf")).exists();
        assertThat(folder.resolve("a.ngf")).doesNotExist();
        Files.createSymbolicLink(folder.resolve("a.ngf"), inner.resolve("a.ngf"));
        assertThatThrownBy(deck("base.nec", BASE + "WG a.ngf").structureFiles()::write)
                .hasMessageContaining("left as it is");
        assertThat(refusal(BASE + "WG ..")).contains("no name for a file");
    }

    @Test
    void aDeckThatOnlyStoresHasNoJob() {
        assertThat(refusal(BASE + "WG a.ngf")).contains("nothing to solve", "a.ngf");
    }
}
