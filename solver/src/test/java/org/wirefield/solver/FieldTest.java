package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.K;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Far and near fields and sources, against closed forms (Balanis, Antenna Theory, ch. 4 and 5). */
class FieldTest {
    private static final Wire HALF_WAVE = rod("dipole", v(0, 0, -0.25), v(0, 0, 0.25), 1e-5);
    private static final Antenna SINUSOID = Antenna.builder()
            .wire(HALF_WAVE)
            .source(new Source.ImpressedCurrent("dipole", Source.Shape.SINUSOIDAL, Complex.ONE))
            .build();

    private static Complex wave(double r) {
        return new Complex(0, -K * r).exp();
    }

    @Test
    void sinusoidalDipoleHasItsPatternAndResistance() {
        Solution solution = SOLVER.solve(SINUSOID, METRE);
        double theta = Math.toRadians(40);
        assertClose(
                solution.farField(40, 10).eTheta(),
                new Complex(0, ETA / (2 * Math.PI) * Math.cos(Math.PI / 2 * Math.cos(theta)) / Math.sin(theta)),
                1e-6);
        assertThat(2 * solution.power().input()).isCloseTo(73.079, within(0.002));
        assertThat(2 * solution.power().radiated()).isCloseTo(73.079, within(0.002));
        assertThat(solution.farField(90, 0).directivityDbi()).isCloseTo(2.151, within(0.001));
        assertThat(solution.farField(0, 0).gainDbi()).isEqualTo(FarField.FLOOR_DB);
    }

    @ParameterizedTest
    @CsvSource({"0.002, 0.1", "0.05, 0.3", "1.3, 0.4", "9, 2"})
    void sinusoidalDipoleHasItsNearField(double rho, double z) {
        NearField field = SOLVER.solve(SINUSOID, METRE).nearField(v(rho, 0, z));
        double r1 = Math.hypot(rho, z - 0.25);
        double r2 = Math.hypot(rho, z + 0.25);
        assertClose(
                field.ez(),
                wave(r1).times(1 / r1).plus(wave(r2).times(1 / r2)).times(new Complex(0, -ETA / (4 * Math.PI))),
                1e-4);
        assertClose(
                field.ex(),
                wave(r1).times((z - 0.25) / r1)
                        .plus(wave(r2).times((z + 0.25) / r2))
                        .times(new Complex(0, ETA / (4 * Math.PI * rho))),
                1e-4);
        assertClose(field.hy(), wave(r1).plus(wave(r2)).times(new Complex(0, 1 / (4 * Math.PI * rho))), 1e-4);
    }

    @Test
    void elementaryDipoleHasItsFieldAndPower() {
        Solution solution = SOLVER.solve(
                Antenna.builder()
                        .source(new Source.Dipole(Vec3.ZERO, Vec3.Z, Complex.ONE))
                        .build(),
                METRE);
        double x = K * 0.1;
        assertClose(
                solution.nearField(v(0.1, 0, 0)).ez(),
                new Complex(1 - 1 / (x * x), -1 / x)
                        .times(wave(0.1))
                        .times(new Complex(0, -K * ETA / (4 * Math.PI * 0.1))),
                1e-5);
        assertThat(solution.power().input()).isCloseTo(ETA * K * K / (12 * Math.PI), withinPercentage(1e-4));
        assertThat(solution.farField(90, 0).directivityDbi()).isCloseTo(10 * Math.log10(1.5), within(1e-5));
    }

    @Test
    void dipoleSourceIsReciprocalToTheNearField() {
        Antenna.Builder antenna =
                dipole(v(0, 0, 0.3), v(0.2, 0.1, 0.05), 0.001, 0.02).ground(Ground.sommerfeld(Soil.AVERAGE));
        Vec3 place = v(0.1, 0, 0.36);
        Complex sent = FINE.solve(antenna.build(), METRE).nearField(place).ey();
        Solution receiving = FINE.solve(
                antenna.ports(List.of())
                        .source(new Source.Dipole(place, Vec3.Y, Complex.ONE))
                        .build(),
                METRE);
        assertClose(receiving.current(new Gap("dipole", 0.5, 0.02)), sent, 0.003);
        assertThat(receiving.power().isBalanceIndependent()).isTrue();
        assertThat(receiving.power().imbalance()).isCloseTo(0, within(0.003));
    }

    /** A matched antenna takes Gλ²/4π from a wave; a shorted resonant dipole scatters G²λ²/π back. */
    @Test
    void dipoleReceivesAndScattersByItsGain() {
        Antenna.Builder antenna = dipole(Vec3.ZERO, v(0, 0, 0.2405), 2e-4, 0.01);
        Solution sending = FINE.solve(antenna.build(), METRE);
        double gain = Math.pow(10, sending.farField(90, 0).gainDbi() / 10);
        antenna.ports(List.of()).source(new Source.PlaneWave(90, 0, Complex.ONE, Complex.ZERO));
        double tuning = Math.pow(z(sending).re() / z(sending).abs(), 2);
        assertThat(FINE.solve(antenna.build(), METRE)
                        .farField(90, 0)
                        .crossSection()
                        .orElseThrow())
                .isCloseTo(gain * gain / Math.PI * tuning, withinPercentage(3));
        Solution matched = FINE.solve(
                antenna.load(new Load.Lumped(
                                new Gap("dipole", 0.5, 0.01),
                                new Impedance.Fixed(z(sending).conjugate())))
                        .build(),
                METRE);
        assertThat(matched.power().loadLoss() * 2 * ETA).isCloseTo(gain / (4 * Math.PI), withinPercentage(0.2));
    }

    @Test
    void crossPolarisedWaveInducesNothingAndNeedsNoRefinement() {
        Solution solution = SOLVER.solve(
                Antenna.builder()
                        .wire(rod("rod", v(-0.1, -0.1, 0), v(0.1, 0.1, 0), 0.001))
                        .source(new Source.PlaneWave(0, 45, Complex.ZERO, Complex.ONE))
                        .build(),
                METRE);
        assertThat(solution.current("rod", 0.5).abs()).isLessThan(1e-15);
        assertThat(solution.estimatedError()).isLessThan(0.01);
    }

    @Test
    void farStubOfACircuitLeavesTheBalanceAlone() {
        Antenna antenna = dipole(Vec3.ZERO, v(0, 0, 0.25), 0.001, 0.02)
                .wire(rod("node", v(9999, 9999, 9999), v(9999, 9999, 9999.001), 1e-5))
                .part(new Part.TransmissionLine(
                        new Gap("dipole", 0.5, 0.02), new Gap("node", 0.5, 0.001), Cable.lossless(50, 1), 0.1, false))
                .build();
        Solution solution = SOLVER.solve(antenna, METRE);
        assertThat(solution.power().imbalance()).isCloseTo(0, within(1e-3));
        assertThat(solution.warnings()).isEmpty();
    }
}
