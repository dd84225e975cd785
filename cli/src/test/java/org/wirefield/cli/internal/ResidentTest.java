package org.wirefield.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResidentTest {
    @ParameterizedTest
    @ValueSource(strings = {"open", "open a.nec --no-browser", "--debug open a.nec", "server stop", "run --help"})
    void theWorkbenchAndTheLikeRunInAProcessOfTheirOwn(String line) {
        assertThat(new Resident().serves(List.of(line.split(" ", -1)))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"run a.nec", "run open", "engine", "engine -i a.nec", "trim a.nec --vary L", "study a.nec"})
    void solvingCommandsAreServed(String line) {
        assertThat(new Resident().serves(List.of(line.split(" ", -1)))).isTrue();
    }
}
