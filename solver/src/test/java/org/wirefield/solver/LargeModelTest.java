package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.array;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.grid;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Large models start from a lean basis and may be compressed; neither may cost more than the tolerance. */
class LargeModelTest {
    static Stream<Antenna> models() {
        Curve coil = new Helix(Helix.Frame.about(Vec3.ZERO, Vec3.Z, true), Helix.Radii.of(0.16, 0.16), 22, 100, false);
        return Stream.of(
                array(20, 0).build(),
                grid(16).build(),
                fed(Wire.of("helix", coil, 0.002), 0.003, 0.03).build());
    }

    @ParameterizedTest
    @MethodSource("models")
    void compressedAgreesWithDense(Antenna antenna) {
        Set<String> stages = ConcurrentHashMap.newKeySet();
        Solution compressed = SOLVER.withMethod(Solver.Method.COMPRESSED)
                .withProgress((stage, fraction) -> stages.add(stage))
                .solve(antenna, METRE);
        Solution dense = SOLVER.withMethod(Solver.Method.DENSE).solve(antenna, METRE);
        assertThat(stages).contains("compression").doesNotContain("factorisation");
        assertClose(z(compressed), z(dense), 1e-3);
        assertThat(compressed.farField(20, 40).gainDbi())
                .isCloseTo(dense.farField(20, 40).gainDbi(), within(0.05));
        assertThat(compressed.warnings()).isEmpty();
    }

    @Test
    void leanBasisKeepsItsEstimate() {
        for (Antenna antenna : List.of(array(12, 0).build(), grid(10).build())) {
            Solution lean = SOLVER.solve(antenna, METRE);
            assertClose(z(lean), z(SOLVER.withTolerance(3e-4).solve(antenna, METRE)), 2 * lean.estimatedError());
            assertThat(lean.power().imbalance()).isCloseTo(0, within(0.005));
        }
    }

    @Test
    void answerIsTheSameOnAnyNumberOfThreads() {
        Antenna antenna = grid(6).build();
        assertThat(z(SOLVER.withThreads(3).solve(antenna, METRE)))
                .isEqualTo(z(SOLVER.withThreads(1).solve(antenna, METRE)));
    }

    @Test
    void modelThatCannotFitIsRefusedBeforeAnyIntegral() {
        Antenna huge = dipole(Vec3.ZERO, v(0, 0, 20_000), 0.001, 0.02).build();
        Solver watched = SOLVER.withMethod(Solver.Method.DENSE)
                .withProgress((stage, fraction) -> assertThat(stage).isEqualTo("mesh"));
        assertThatThrownBy(() -> watched.solve(huge, METRE))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("too large")
                .hasMessageContaining("GB");
        assertThatThrownBy(() -> SOLVER.solve(huge, 1e6 * METRE))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("check the units");
    }
}
