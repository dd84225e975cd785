package org.wirefield.cli.internal;

import java.nio.file.Files;
import java.io.IOException;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.Test;
import java.nio.file.Path;
import static org.assertj.core.api.Assertions.assertThat;
class WarmUpTest {
    /** A model that no longer reads would leave its part of the code cold, and nobody would be told. */
    @Test
    void everyModelCanBeRun(@TempDir Path folder) throws IOException {
        assertThat(WarmUp.models()).hasSizeGreaterThan(10);
        for (String text : WarmUp.models()) {
            Outcome.of("check", Files.writeString(folder.resolve("model"), text)).expect(0);
        }
    }
}
