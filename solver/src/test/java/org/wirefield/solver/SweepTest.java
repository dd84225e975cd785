package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.array;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.band;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** The rational model against direct solves. */
class SweepTest {
    private static List<Solution> check(Antenna antenna, List<Double> band, String wire, int mostSolved) {
        List<Solution> fitted = SOLVER.sweep(antenna, band);
        List<Solution> direct = FINE.withDirectSweep(true).sweep(antenna, band);
        // The current passes through nulls, so its error is taken against its peak.
        double peak = direct.stream()
                .mapToDouble(solution -> solution.current(wire, 0.4).abs())
                .max()
                .orElseThrow();
        for (int i = 0; i < band.size(); i++) {
            Solution solution = fitted.get(i);
            assertThat(solution.frequency()).isEqualTo(band.get(i));
            assertThat(solution.estimatedError()).isLessThanOrEqualTo(0.01);
            assertClose(z(solution), z(direct.get(i)), 0.01);
            assertThat(solution.current(wire, 0.4)
                            .minus(direct.get(i).current(wire, 0.4))
                            .abs())
                    .isLessThan(0.01 * peak);
            assertThat(solution.farField(70, 20).gainDbi())
                    .isCloseTo(direct.get(i).farField(70, 20).gainDbi(), within(0.1));
            assertThat(direct.get(i).isInterpolated()).isFalse();
        }
        assertThat(fitted.stream()
                        .filter(solution -> !solution.isInterpolated())
                        .count())
                .isLessThanOrEqualTo(mostSolved);
        return fitted;
    }

    /** A copper loop 0.6 m across, with the capacitor that tunes it to 7.1 MHz. */
    private static Antenna.Builder withTunedLoop(Antenna.Builder antenna, Vec3 centre) {
        Wire ring = Wire.of("ring", Arc.circle(centre, 0.3, Vec3.Y), 0.011).withMaterial(Material.COPPER);
        Complex coil = z(fed(ring, 0, 0.05), 7.1e6);
        assertThat(coil.im() / coil.re()).as("Q").isGreaterThan(1000);
        return antenna.wire(ring)
                .load(new Load.Lumped(
                        new Gap("ring", 0, 0.05), new Impedance.Series(0, 0, 1 / (2 * Math.PI * 7.1e6 * coil.im()))));
    }

    @Test
    void tunedLoopKeepsItsResonance() {
        Antenna loop = withTunedLoop(Antenna.builder(), Vec3.ZERO)
                .port(Port.of("feed", new Gap("ring", 0, 0.05)))
                .build();
        List<Solution> sweep = check(loop, band(6.9e6, 7.4e6, 501), "ring", 40);
        assertThat(sweep.stream()
                        .mapToDouble(solution -> z(solution).abs())
                        .min()
                        .orElseThrow())
                .isLessThan(0.05);
    }

    /** The loop is far enough away that the port hardly shows it, and resonates at one point of the band. */
    @Test
    void weaklyCoupledResonatorIsNotMissed() {
        Antenna antenna = withTunedLoop(dipole(Vec3.ZERO, v(0, 0, 10), 0.001, 0.2), v(6, 0, 1))
                .build();
        List<Solution> sweep = check(antenna, band(5e6, 9e6, 201), "ring", 40);
        assertThat(sweep.get(105).current("ring", 0.5).abs())
                .isGreaterThan(5 * sweep.get(104).current("ring", 0.5).abs());
    }

    @Test
    void trappedDipoleOverThreeOctaves() {
        Antenna.Builder dipole = dipole(Vec3.ZERO, v(0, 0, 16.5), 0.001, 0.3);
        for (double at : new double[] {0.2, 0.8}) {
            dipole.load(new Load.Lumped(new Gap("dipole", at, 0.15), new Impedance.Trap(8.2e-6, 60e-12, 300)));
        }
        check(dipole.build(), band(3e6, 24e6, 301), "dipole", 80);
    }

    /** The echo from 150 m turns half a cycle in each step, so every second point alone looks smooth. */
    @Test
    void echoFromAFarAntennaIsNotAliased() {
        Antenna pair = dipole(Vec3.ZERO, v(0, 0, 0.5), 0.001, 0.05)
                .wire(Wire.of("far", new Line(v(150, 0, -0.5), v(150, 0, 0.5)), 0.001))
                .port(Port.of("far", new Gap("far", 0.5, 0.05)))
                .build();
        List<Double> band = band(140e6, 160e6, 21);
        List<Solution> direct = SOLVER.withDirectSweep(true).sweep(pair, band);
        List<Solution> fitted = SOLVER.sweep(pair, band);
        for (int i = 0; i < band.size(); i++) {
            assertClose(z(fitted.get(i)), z(direct.get(i)), fitted.get(i).estimatedError());
        }
    }

    @Test
    void arrayNeedsFewSolves() {
        check(array(3, 0).build(), band(0.85 * METRE, 1.15 * METRE, 101), "w4", 25);
    }

    @Test
    void frequenciesKeepTheirOrder() {
        List<Double> jumbled = List.of(3e8, 1e8, 3e8, 2e8);
        assertThat(SOLVER.sweep(dipole(Vec3.ZERO, v(0, 0, 0.25), 0.001, 0.02).build(), jumbled))
                .extracting(Solution::frequency)
                .isEqualTo(jumbled);
    }
}
