package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.K;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.array;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.loop;

import java.util.List;
import org.junit.jupiter.api.Test;

class ModeTest {
    /** A circle's symmetry makes its modes cos nφ and sin nφ, in pairs of one eigenvalue. */
    @Test
    void loopModesAreItsFourierModes() {
        List<Mode> modes = SOLVER.modes(loop(0.125, 0.00145, 0.0116).build(), METRE, 5);
        int[] orders = {1, 1, 0, 2, 2};
        for (int m = 0; m < orders.length; m++) {
            Complex harmonic = Complex.ZERO;
            double square = 0;
            for (int i = 0; i < 64; i++) {
                double current = modes.get(m).current("loop", i / 64.0).re();
                harmonic = harmonic.plus(Complex.polar(current / 64, orders[m] * 360.0 * i / 64));
                square += current * current / 64;
            }
            assertThat(harmonic.absSquared() * (orders[m] == 0 ? 1 : 2) / square)
                    .isCloseTo(1, within(1e-5));
        }
        assertThat(modes.get(0).eigenvalue())
                .isNegative()
                .isCloseTo(modes.get(1).eigenvalue(), withinPercentage(0.01));
    }

    @Test
    void theFeedExcitesOnlyTheFirstOfTwoEqualModes() {
        for (double radius : new double[] {0.1, 0.125, 0.14}) {
            List<Mode> modes = SOLVER.modes(loop(radius, 0.00145, 0.0116).build(), METRE, 2);
            assertThat(modes.get(1).weight("feed").abs())
                    .isLessThan(1e-3 * modes.get(0).weight("feed").abs());
        }
    }

    @Test
    void smallLoopsUniformModeHasItsQuality() {
        double kb = 0.05;
        double quality = kb * (Math.log(8 * 100) - 2) / (Math.PI / 6 * Math.pow(kb, 4));
        assertThat(SOLVER.modes(loop(kb / K, kb / K / 100, 1e-3).build(), METRE, 3))
                .anySatisfy(mode -> assertThat(mode.eigenvalue()).isCloseTo(quality, withinPercentage(0.3)));
    }

    @Test
    void modesAddUpToTheDrivenField() {
        Antenna antenna = array(2, 0).build();
        Solution driven = FINE.solve(antenna, METRE);
        Complex field = Complex.ZERO;
        double power = 0;
        for (Mode mode : SOLVER.modes(antenna, METRE, 100)) {
            field = field.plus(mode.weight().times(mode.farField(70, 20).eTheta()));
            power += mode.weight("feed").absSquared();
        }
        assertClose(field, driven.farField(70, 20).eTheta(), 0.002);
        assertThat(power).isCloseTo(driven.power().radiated(), withinPercentage(0.2));
    }
}
