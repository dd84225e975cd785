package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WarmUpTest {
    /** A model that no longer reads would leave its part of the code cold, and nobody would be told. */
    @Test
    void everyModelCanBeRun(@TempDir Path folder) throws IOException {
        assertThat(WarmUp.models()).hasSizeGreaterThan(10);
        for (String text : WarmUp.models()) {
            Outcome.of("check", Files.writeString(folder.resolve("model"), text))
                    .expect(0);
        }
    }
}
