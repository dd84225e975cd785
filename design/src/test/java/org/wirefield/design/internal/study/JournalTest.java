package org.wirefield.design.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
    private static final Point SOLVED = new Point(0, new double[] {Math.PI, Double.POSITIVE_INFINITY}, 1e-3, "");
    private static final Point FAILED = new Point(1, new double[0], Double.NaN, "Ω is negative");

    @TempDir
    Path folder;

    private byte[] written() throws IOException {
        try (Journal journal = Journal.open(folder, "plan", false)) {
            journal.add(SOLVED);
            journal.add(FAILED);
        }
        return Files.readAllBytes(folder.resolve(Journal.NAME));
    }

    @Test
    void cutAtAnyByteItKeepsWholePointsAndGoesOn() throws IOException {
        byte[] whole = written();
        for (int length = 0; length <= whole.length; length++) {
            Files.write(folder.resolve(Journal.NAME), Arrays.copyOf(whole, length));
            try (Journal journal = Journal.open(folder, "plan", false)) {
                assertThat(journal.holds(1)).isEqualTo(length >= whole.length - 1);
                for (Point point : new Point[] {SOLVED, FAILED}) {
                    if (!journal.holds(point.index())) {
                        journal.add(point);
                    }
                }
            }
            try (Journal journal = Journal.open(folder, "plan", false)) {
                assertThat(journal.point(0).values()).containsExactly(SOLVED.values());
                assertThat(journal.point(1).message()).isEqualTo(FAILED.message());
            }
        }
    }

    @Test
    void anotherPlanIsRefusedAndChangesNothingUnlessItRestarts() throws IOException {
        byte[] whole = written();

        assertThatThrownBy(() -> Journal.open(folder, "other", false)).hasMessageContaining("have changed");
        assertThat(folder.resolve(Journal.NAME)).hasBinaryContent(whole);
        try (Journal journal = Journal.open(folder, "other", true)) {
            assertThat(journal.holds(0)).isFalse();
        }
    }

    @Test
    void folderInUseIsRefused() {
        try (Journal first = Journal.open(folder, "plan", false)) {
            first.add(SOLVED);
            assertThatThrownBy(() -> Journal.open(folder, "plan", true))
                    .hasMessageContaining("another study is running");
        }
    }
}
