package org.wirefield.formats.internal.eznec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.wirefield.formats.internal.eznec.EzBytes.zeros;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.geometry.ModelException;

/** A cut or damaged file is read, or refused with its place and cause; nothing else may happen. */
class EznecDamageTest {
    private static final String REFUSAL = "model\\.ez: [^;]+, at byte \\d+: .+; .+";
    private static final int[] COUNTS = {
        0, 1, -1, -2, 3, 255, 32767, -32768, 1 << 24, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final float[] NUMBERS = {0, -1, 1e-44f, 1e-20f, 3e38f, -3e38f, Float.NaN, Float.POSITIVE_INFINITY};

    private static byte[] everything() {
        return EzBytes.dipole()
                .wire(0, 5.1, 10, 0, 5.1, 7, 0.002, 3)
                .twoVirtualSegments()
                .medium(0.005, 13, 0, 0)
                .medium(0.001, 5, 30, -2)
                .source(3, 75, 'I')
                .source(2, 0, 'W')
                .header(117, 'R')
                .load(1, 20, 0, 0)
                .with(149, "ST", 1.5, 3e-6, 2e-11, 20.0)
                .line(1, 50, 3, 25, 50, -90, 0.66)
                .line(1, 70, 2, 50, 300, 0, 1)
                .block(12, 3, 2.3, 0.001, 0.01, 1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
                .block(13, 3, 2e-8, 1.0, 4e-8, 1.0, 0.0, 1.0)
                .block(14, 2, 0.03, 0.0, 10.0, 0.0)
                .network(15, 3, 25, 3, 75, zeros(2), 50.0, 200.0)
                .network(16, 3, 25, 3, 75, zeros(7), 0.1, 0.0, -0.1, 0.0, 0.1, 0.0, 1.0)
                .header(89, 'R')
                .network(17, 3, 25, 3, 75, zeros(8), 1, zeros(8), 2.0, 0.0, 1e-6, 0.0, 0.0, 1e-10, zeros(2), "  SP")
                .block(31, 0)
                .bytes();
    }

    private static Job read(byte[] bytes, Double... hertz) {
        return ModelSource.of("model.ez", bytes, new ReadOptions(Map.of(), List.of(hertz), null))
                .job();
    }

    @Test
    void noCutGoesUnnoticed() {
        byte[] whole = everything();
        assertThat(read(whole).warnings().toString()).doesNotContain("may be cut");
        for (int length = 2; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            Throwable thrown = catchThrowable(() -> read(cut));
            if (thrown == null) {
                assertThat(read(cut).warnings().toString())
                        .as("%d bytes", length)
                        .contains("may be cut");
            } else {
                assertThat(thrown)
                        .isInstanceOf(ModelException.class)
                        .hasMessageMatching(REFUSAL)
                        .hasMessageContaining("cut or damaged");
            }
        }
    }

    @Test
    void countsAreCheckedAgainstTheBytes() {
        EzBytes file = EzBytes.dipole().source(1, 50, 'V');
        byte[] wide = file.header(124, Integer.MAX_VALUE).bytes();
        ByteBuffer.wrap(wide).order(ByteOrder.LITTLE_ENDIAN).putShort(0, Short.MAX_VALUE);

        assertThatThrownBy(() -> read(wide)).hasMessageContaining("2147483647 records need");
        assertThatThrownBy(file.block(12, Integer.MAX_VALUE)::job)
                .hasMessageContainingAll("insulation", "does not fit");
        assertThatThrownBy(file.header(48, Short.MAX_VALUE).header(128, 1 << 30)::job)
                .hasMessageContaining("wire count is 1073741824");
    }

    @Test
    void seededMutations() {
        byte[] original = everything();
        Random random = new Random(Long.getLong("mutation.seed", 1));
        int rounds = Integer.getInteger("mutation.rounds", 6000);
        int read = 0;
        for (int i = 0; i < rounds; i++) {
            byte[] bytes = mutated(original, random);
            Double[] hertz = i % 2 == 0 ? new Double[0] : new Double[] {7e6, 30e6};
            Throwable thrown = catchThrowable(() -> read(bytes, hertz));
            if (thrown == null) {
                read++;
            } else {
                assertThat(thrown)
                        .as("round %d", i)
                        .isInstanceOf(ModelException.class)
                        .hasMessageMatching(REFUSAL);
            }
        }
        assertThat(read).isBetween(rounds / 10, rounds - rounds / 10);
    }

    private static byte[] mutated(byte[] original, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(original.clone()).order(ByteOrder.LITTLE_ENDIAN);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(original.length - 4);
            switch (random.nextInt(9)) {
                case 0, 1 -> bytes.put(at, (byte) (bytes.get(at) ^ (1 << random.nextInt(8))));
                case 2, 3 -> bytes.putShort(at, (short) COUNTS[random.nextInt(COUNTS.length)]);
                case 4, 5 -> bytes.putInt(at, COUNTS[random.nextInt(COUNTS.length)]);
                case 6, 7 -> bytes.putFloat(at, NUMBERS[random.nextInt(NUMBERS.length)]);
                // A lost byte, as when a transfer changes line ends.
                default -> System.arraycopy(bytes.array(), at + 1, bytes.array(), at, original.length - at - 1);
            }
        }
        return bytes.array();
    }
}
