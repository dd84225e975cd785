package org.wirefield.cases;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.wirefield.cases.EstimateTrial.Reading;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Port;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Solver;

/** A few models of each kind; {@link EstimateCheck} tries many. */
class EstimateTest {
    @ParameterizedTest
    @EnumSource(GeneratedModels.Kind.class)
    void impedanceResistanceAndGainAreWithinTheirEstimatesAndTheTolerance(GeneratedModels.Kind kind) {
        for (int seed = 2; seed <= 3; seed++) {
            check(GeneratedModels.of(kind, seed));
        }
    }

    @Test
    void resonatorThatACoarseMeshWouldDetuneIsSeen() {
        check(GeneratedModels.of(GeneratedModels.Kind.PARASITIC_LOOP, 1061));
    }

    /** Its fine solves take many rounds. */
    @Test
    void refinementDoesNotEndOnAFreshMesh() {
        check(GeneratedModels.of(GeneratedModels.Kind.CROSSING, 1053));
    }

    @Test
    void thickMastOnAThinLeadConverges() {
        check(GeneratedModels.of(GeneratedModels.Kind.BURIED_RADIALS, 1032));
    }

    @Test
    void jumpAtTheEdgeOfARadialScreenIsWithinTheEstimate() {
        Antenna antenna = Antenna.builder()
                .wire(Wire.of("l", new Polyline(List.of(Vec3.ZERO, new Vec3(0, 0, 12), new Vec3(16, 0, 12))), 0.001))
                .port(Port.of("feed", new Gap("l", 0, 0.6)))
                .ground(Ground.reflection(new Soil(12, 0.01)).withScreen(new Ground.RadialScreen(16, 10, 0.005)))
                .build();

        PortState fine = new Solver().withTolerance(3e-4).solve(antenna, 7.15e6).port("feed");
        double finest = new Solver()
                .withTolerance(1e-5)
                .solve(antenna, 7.15e6)
                .port("feed")
                .impedance()
                .re();

        assertThat(Math.abs(fine.impedance().re() / finest - 1)).isLessThan(2 * fine.estimatedResistanceError());
    }

    private static void check(GeneratedModels.Model model) {
        assertThat(EstimateTrial.of(model.name(), model.antenna(), model.frequencies()))
                .isNotEmpty()
                .noneMatch(Reading::warned)
                .allMatch(Reading::isWithinEstimate)
                .allMatch(Reading::isWithinToleranceOrWarns);
    }
}
