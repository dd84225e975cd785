package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.internal.green.Fresnel;
import org.wirefield.solver.internal.green.SoilSurface;

/** Screens, cliffs, sources and contacts with the ground that once gave a wrong number without a word. */
class SilentFaultsTest {
    private static final Soil SAND = new Soil(10, 0.002);
    private static final Soil SEA = new Soil(81, 5);

    /** The figures are nec2c's with 401 segments. */
    @Test
    void patternOverACliffMatchesNec2cWhereTheReflectionCrossesTheEdge() {
        Solution solution = SOLVER.solve(
                fed(rod("dipole", v(0, 0, 1), v(0, 0, 11.2), 0.002), 0.5, 10.2 / 21)
                        .ground(Ground.sommerfeld(SAND).withCliff(new Ground.Cliff(SEA, 10, 15, false)))
                        .build(),
                14.1e6);
        double[] gains = {-1.51, -0.55, 0.33, 1.15};
        for (int i = 0; i < gains.length; i++) {
            assertThat(solution.farField(53 + i, 0).gainDbi()).isCloseTo(gains[i], within(0.05));
        }
    }

    static Stream<Ground> patchyGrounds() {
        Ground soil = Ground.mininec(SAND);
        return Stream.of(
                soil.withScreen(new Ground.RadialScreen(60, 8, 0.001)),
                soil.withCliff(new Ground.Cliff(SEA, 7, 4, true)),
                soil.withScreen(new Ground.RadialScreen(16, 5, 0.001)).withCliff(new Ground.Cliff(SEA, 9, 2, false)));
    }

    /** The midpoint rule on so many points errs by their spacing at a jump. */
    @ParameterizedTest
    @MethodSource("patchyGrounds")
    void farFieldIsThePlainSumOverTwentyThousandPoints(Ground ground) {
        double k = FreeSpace.wavenumber(14e6);
        for (Wire wire : List.of(
                rod("mast", Vec3.ZERO, v(0, 0, 10), 0.002),
                Wire.of("ring", Arc.circle(v(1, 0, 6), 3.4, Vec3.Y), 0.002))) {
            Solution solution = SOLVER.solve(fed(wire, 0.1, 0.3).ground(ground).build(), 14e6);
            for (double theta = 15; theta < 90; theta += 12) {
                Complex turn = Complex.polar(1, theta);
                Vec3 unit = v(turn.re(), 0, -turn.im());
                Complex sum = Complex.ZERO;
                int points = 20_000;
                for (double at = 0.5 / points; at < 1; at += 1.0 / points) {
                    Vec3 p = wire.curve().point(at);
                    Vec3 t = wire.curve().tangent(at);
                    Fresnel fresnel =
                            new SoilSurface(ground, 14e6).at(turn.re(), p.x() + p.z() * turn.im() / turn.re(), 0);
                    Complex direct = new Complex(0, k * (p.x() * turn.im() + p.z() * turn.re()))
                            .exp()
                            .times(t.dot(unit));
                    Complex bounced = new Complex(0, k * (p.x() * turn.im() - (p.z() + 2 * fresnel.drop()) * turn.re()))
                            .exp()
                            .times(v(-t.x(), 0, t.z()).dot(unit));
                    sum = sum.plus(
                            direct.plus(bounced.times(fresnel.vertical())).times(solution.current(wire.name(), at)));
                }
                Complex field = sum.times(new Complex(0, -k * Models.ETA / (4 * Math.PI) * wire.length() / points));
                assertThat(solution.farField(theta, 0).eTheta().minus(field).abs())
                        .isLessThan(2e-3 * solution.peak().eTheta().abs() + 2e-3 * field.abs());
            }
        }
    }

    private static Solution receiving(Ground ground) {
        return FINE.solve(
                Antenna.builder()
                        .wire(rod("dipole", v(0, -2.4, 5), v(0, 2.4, 5), 0.0005))
                        .load(new Load.Lumped(new Gap("dipole", 0.5, 4.8 / 41), new Impedance.Fixed(Complex.real(70))))
                        .source(new Source.PlaneWave(60, 0, Complex.ZERO, Complex.ONE))
                        .ground(ground)
                        .build(),
                29.98e6);
    }

    /** nec2c gives −5.1 + j38.8 mA. */
    @Test
    void secondMediumAndScreenLeaveAnIncidentWaveAlone() {
        Ground soil = Ground.reflection(Soil.AVERAGE);
        Solution cliff = receiving(soil.withCliff(new Ground.Cliff(new Soil(80, 4), 1, 2, false)));
        assertClose(cliff.current("dipole", 0.5), new Complex(-5.1e-3, 38.8e-3), 0.02);
        assertClose(cliff.current("dipole", 0.5), receiving(soil).current("dipole", 0.5), 1e-9);
        assertThat(cliff.warnings()).anyMatch(text -> text.contains("first medium alone"));
        Ground exact = Ground.sommerfeld(Soil.AVERAGE);
        assertClose(
                receiving(exact.withScreen(new Ground.RadialScreen(120, 30, 0.001)))
                        .current("dipole", 0.5),
                receiving(exact).current("dipole", 0.5),
                1e-9);
    }

    @Test
    void thereIsNoFarFieldAlongSoil() {
        Solution solution = SOLVER.solve(
                dipole(v(0, 0, 0.6), v(0.1, 0.1, 0.2), 0.001, 0.02)
                        .ground(Ground.sommerfeld(SAND))
                        .build(),
                METRE);
        assertThat(solution.farField(90, 30).gainDbi()).isEqualTo(FarField.FLOOR_DB);
    }

    @Test
    void sourceInsideAWireIsRefused() {
        Antenna.Builder wire = Antenna.builder().wire(rod("rod", v(-0.5, 0, 0), v(0.5, 0, 0), 0.001));
        Antenna element = wire.build().toBuilder()
                .source(new Source.Dipole(Vec3.ZERO, Vec3.X, Complex.ONE))
                .build();
        assertThatThrownBy(() -> SOLVER.solve(element, 144e6))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("EX 6");
        Antenna impressed = wire.wire(rod("feed", v(0.5, 0, 0), v(0.6, 0, 0), 0.001))
                .source(new Source.ImpressedCurrent("feed", Source.Shape.UNIFORM, Complex.ONE))
                .build();
        assertThatThrownBy(() -> SOLVER.solve(impressed, 144e6)).hasMessageContaining("runs into wire 'rod'");
    }

    @Test
    void resultThatBreaksPhysicsStatesALargeError() {
        Solution fat = SOLVER.solve(dipole(Vec3.ZERO, v(0, 0, 3), 0.27, 0.3).build(), METRE);
        assertThat(Math.abs(fat.power().imbalance())).isGreaterThan(0.1);
        assertThat(fat.warnings()).anyMatch(text -> text.contains("power does not balance"));
        assertThat(List.of(
                        fat.estimatedError(),
                        fat.port("feed").estimatedError(),
                        fat.port("feed").estimatedResistanceError()))
                .allMatch(error -> error > 0.1);
        assertThat(fat.estimatedGainErrorDb()).isGreaterThan(0.4);
        Solution active = SOLVER.solve(
                dipole(Vec3.ZERO, v(0, 0, 0.24), 0.001, 0.02)
                        .load(new Load.Lumped(new Gap("dipole", 0.5, 0.02), new Impedance.Fixed(Complex.real(-500))))
                        .build(),
                METRE);
        assertThat(active.estimatedError()).isEqualTo(1);
    }

    private static Antenna onRadials(double z) {
        Antenna.Builder antenna =
                fed(rod("mast", v(0, 0, z), v(0, 0, z + 5.1), 0.0125), 0, 0.1).ground(Ground.sommerfeld(Soil.AVERAGE));
        for (int i = 0; i < 4; i++) {
            Complex out = Complex.polar(5, 90 * i);
            antenna.wire(rod("radial" + i, v(0, 0, z), v(out.re(), out.im(), z), 0.00075));
        }
        return antenna.build();
    }

    @Test
    void radialsRaisedToTheHeightThatTheMessageGivesClearTheSoil() {
        List<Double> frequency = List.of(14.15e6);
        assertThatThrownBy(() -> SOLVER.inspect(onRadials(0), frequency)).hasMessageContaining("z = 0.0015 m or more");
        assertThat(SOLVER.inspect(onRadials(0.0015), frequency).warnings()).isEmpty();
        assertThat(SOLVER.inspect(onRadials(0.003), frequency).warnings()).isEmpty();
    }
}
