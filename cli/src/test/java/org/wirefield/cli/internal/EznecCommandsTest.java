package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read a model's text themselves must also take one that has none. */
class EznecCommandsTest {
    private static final int WHOLE = 680;

    @TempDir
    Path folder;

    /** The first so many bytes of a dipole for 14.1 MHz in free space. */
    private Path dipole(int length) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(WHOLE).order(ByteOrder.LITTLE_ENDIAN);
        file.putShort(0, (short) 1).putFloat(5, 14.1f).putShort(48, (short) 1).putShort(50, (short) 1);
        file.put(54, (byte) 'F')
                .putShort(63, (short) 1304)
                .putShort(114, (short) 45)
                .put(122, (byte) 'A');
        file.putFloat(190, -5.3f).putFloat(202, 5.3f).putFloat(210, 0.002f).putShort(216, (short) 11);
        file.putShort(218, (short) 1).putFloat(220, 50).putFloat(224, 1).put(232, (byte) 'V');
        return Files.write(folder.resolve("dipole.ez"), Arrays.copyOf(file.array(), length));
    }

    @Test
    void isComparedWithAResultAndAMeasurement() throws IOException {
        Path model = dipole(WHOLE);
        Path converted = folder.resolve("dipole.yaml");
        Path result = folder.resolve("result.json");
        Path measured = Files.writeString(
                folder.resolve("vna.s1p"), "# MHz S RI R 50\n13.5 0.2 -0.2\n14 0.2 0.1\n14.5 0.4 0.3\n");
        Outcome.of("convert", model, converted).expect(0);
        Outcome.of("run", converted, "--json", result).expect(0);

        assertThat(Outcome.of("compare", model, result).expect(0).out())
                .isEqualTo(
                        Outcome.of("compare", converted, result).expect(0).out().replace("dipole.yaml", "dipole.ez"));
        assertThat(Outcome.of("compare", model, measured).expect(0).out()).contains("MHz");
    }

    @Test
    void isTrimmedIntoAnotherFormat() throws IOException {
        Path model = dipole(WHOLE);
        Path trimmed = folder.resolve("cut.yaml");

        Outcome.of("trim", model, "--vary", "w1", "--out", trimmed).expect(0);

        assertThat(Files.readString(trimmed)).contains("source1").doesNotContain("5.3,");
        assertThat(Outcome.of("trim", model, "--vary", "w1", "--out", folder.resolve("cut.ez"))
                        .expect(2)
                        .err())
                .contains("end the name in .yaml or .nec");
    }

    @Test
    void aCutFileIsRefusedWithItsCause() throws IOException {
        for (String command : new String[] {"run", "check", "convert", "open"}) {
            assertThat(Outcome.of(command, dipole(400)).expect(2).err())
                    .contains("dipole.ez: the file, at byte 400", "cut");
        }
    }
}
