package org.wirefield.formats.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.ModelException;

class TextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, \u00e9",
        "UTF-16, \u0416",
        "UTF-16LE, a",
        "UTF-16BE, a",
        "x-UTF-16LE-BOM, a",
        "UTF-32, a",
        "X-UTF-32LE-BOM, a",
        "windows-1252, L\u00e4nge",
        "windows-1251, \u0414\u0438\u043f\u043e\u043b\u044c",
        "Shift_JIS, \u30a2\u30f3\u30c6\u30ca"
    })
    void decodesAnyEncodingAndLineEnd(String charset, String word) {
        String text = "CM " + word + " dipole\nGE 0\n";
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertThat(TextFile.decode((text.replace("\n", end) + "\u001a").getBytes(Charset.forName(charset))))
                    .isEqualTo(text);
        }
    }

    @Test
    void oneStrayByteDoesNotSpoilUtf8() {
        byte[] bytes = "? \u00e4\u00f6\u00fc".getBytes(StandardCharsets.UTF_8);
        bytes[0] = (byte) 0xe9;
        assertThat(TextFile.decode(bytes)).isEqualTo("\u00e9 \u00e4\u00f6\u00fc");
    }

    @Test
    void refusesWhatIsNoTextFile() throws IOException {
        Path file = folder.resolve("model.nec");
        assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("no such file");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("folder");
        Files.write(file, new byte[] {'P', 'K', 3, 4, 0, 0, 8, 0, 1, 2, 3, 4});
        assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("not a text file");
        Files.write(file, new byte[TextFile.MOST_BYTES + 1]);
        assertThatThrownBy(() -> TextFile.read(file)).hasMessageContaining("limit of 32 MB");
    }

    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void readsAPipe() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor())
                .isZero();
        Process writer = new ProcessBuilder("sh", "-c", "echo GE 0 >pipe")
                .directory(folder.toFile())
                .start();
        try {
            assertThat(TextFile.read(pipe)).isEqualTo("GE 0\n");
        } finally {
            writer.destroy();
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() {
        Path file = folder.resolve("result.json");
        AtomicFile.write(file, "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write("x".repeat(200_000));
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("No space left");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("result.json");
    }

    @Test
    void csvTextIsNeverAFormulaAndNumbersStayNumbers() throws IOException {
        StringBuilder out = new StringBuilder();
        new CsvWriter(out)
                .text("=1+1")
                .text(" @a")
                .text("a,\"b\"")
                .text("-x;=y")
                .number(-1.5)
                .number(Double.NaN)
                .number(137e6)
                .endRow();
        assertThat(out).hasToString("'=1+1,' @a,\"a,\"\"b\"\"\",\"'-x;=y\",-1.5,,137000000\n");
    }
}
