package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.SurfaceModels.FREQUENCY;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Two quick bodies by default, and one of every kind with -Dwirefield.bodies=SEED. -Dwirefield.fine=true checks the estimate
 * too, which takes over ten minutes.
 */
class RandomBodiesTest {
    private static final Integer SEED = Integer.getInteger("wirefield.bodies");

    static List<Arguments> bodies() {
        List<Arguments> bodies = new ArrayList<>();
        for (RandomBodies.Kind kind : RandomBodies.Kind.values()) {
            if (SEED != null || kind == RandomBodies.Kind.PLATE_CORNER || kind == RandomBodies.Kind.CONE_TIP) {
                bodies.add(Arguments.of(kind, SEED == null ? 1 : SEED));
            }
        }
        return bodies;
    }

    @ParameterizedTest
    @MethodSource("bodies")
    void receivesAsItSendsAndBalancesPower(RandomBodies.Kind kind, int seed) {
        Antenna antenna = RandomBodies.of(kind, seed);
        Solution sending = new Solver().solve(antenna, FREQUENCY);
        assertThat(sending.warnings()).isEmpty();
        assertThat(sending.power().imbalance()).isCloseTo(0, within(0.005));

        FarField peak = sending.peak();
        boolean vertical = peak.eTheta().abs() > peak.ePhi().abs();
        Antenna.Builder shorted =
                antenna.toBuilder().ports(List.of(antenna.ports().get(0).withVoltage(Complex.ZERO)));
        Solution receiving =
                new Solver().solve(SurfaceModels.lit(shorted, peak.theta(), peak.phi(), vertical), FREQUENCY);
        // Each has a mesh of its own, so they agree within the tolerance and no better.
        Complex expected = (vertical ? peak.eTheta() : peak.ePhi()).times(new Complex(0, 2 / FreeSpace.IMPEDANCE));
        Complex received = receiving.current((Gap) antenna.ports().get(0).terminal());
        assertThat(received.minus(expected).abs() / expected.abs()).isLessThan(0.01);

        if (Boolean.getBoolean("wirefield.fine")) {
            Complex fine = new Solver()
                    .withTolerance(0.001)
                    .solve(antenna, FREQUENCY)
                    .port("feed")
                    .impedance();
            double error = sending.port("feed").impedance().minus(fine).abs() / fine.abs();
            System.out.printf("%s: error %.3f%%, estimate %.3f%%%n", kind, 100 * error, 100 * sending.estimatedError());
            assertThat(error).isLessThan(2 * sending.estimatedError() + 0.0005);
        }
    }
}
