package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.band;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.loop;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

class GroundTest {
    private static final Soil SEA = new Soil(81, 5);
    private static final Soil SAND = new Soil(3, 1e-4);

    /** Slanted and bent, so that all four kernels take part. Sized for 14 MHz. */
    private static Antenna.Builder sloper(double height, Ground ground) {
        return fed(
                        Wire.of(
                                "wire",
                                new Polyline(List.of(v(-4, 0, height), v(1, 1, height + 3), v(4, -2, height + 0.5))),
                                0.001),
                        0.4,
                        0.2)
                .ground(ground);
    }

    private static Antenna.Builder monopole(Ground ground) {
        return fed(rod("mast", Vec3.ZERO, v(0, 0, 5), 0.01), 0, 0.2).ground(ground);
    }

    @Test
    void perfectGroundIsAnImage() {
        Wire arm = Wire.of("arm", new Polyline(List.of(Vec3.ZERO, v(1, 0, 2), v(4, 1, 2.2))), 0.005);
        Wire image = arm.transformed(Transform.mirror(Vec3.Z)).withName("image");
        Solution half = FINE.solve(fed(arm, 0, 0.1).ground(Ground.PERFECT).build(), 14e6);
        Solution whole = FINE.solve(fed(arm, 0, 0.2).wire(image).build(), 14e6);
        assertClose(z(half).times(2), z(whole), 0.002);
        assertThat(half.farField(60, 30).gainDbi() - whole.farField(60, 30).gainDbi())
                .isCloseTo(3.01, within(0.02));
        assertClose(
                half.nearField(v(2, 1, 1)).ez(),
                whole.nearField(v(2, 1, 1)).ez().times(2),
                0.003);
        assertThat(half.farField(100, 0).gainDbi()).isEqualTo(FarField.FLOOR_DB);
        assertThat(half.power().imbalance()).isCloseTo(0, within(1e-3));
    }

    @Test
    void halfLoopOnTheGroundKeepsItsInductanceAtLowFrequency() {
        Wire arch = Wire.of("arch", new Arc(Vec3.ZERO, 0.5, v(0, -1, 0), Vec3.X, 180), 0.005);
        assertClose(z(fed(arch, 0.5, 0.05).ground(Ground.PERFECT), 100).times(2), z(loop(0.5, 0.005, 0.05), 100), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.3, 6})
    void sommerfeldHasItsLimits(double height) {
        assertClose(
                z(sloper(height, Ground.sommerfeld(new Soil(1, 0))), 14e6), z(sloper(height, Ground.NONE), 14e6), 1e-3);
        assertClose(
                z(sloper(height, Ground.sommerfeld(new Soil(1, 1e8))), 14e6),
                z(sloper(height, Ground.PERFECT), 14e6),
                1e-3);
    }

    /** The ground's own share of the impedance agrees ever better, as 1/(kh). */
    @Test
    void highAntennaApproachesTheReflectionCoefficientAnswer() {
        Complex free = z(sloper(0, Ground.NONE), 14e6);
        for (double height : new double[] {10, 40, 160}) {
            assertClose(
                    z(sloper(height, Ground.reflection(Soil.AVERAGE)), 14e6).minus(free),
                    z(sloper(height, Ground.sommerfeld(Soil.AVERAGE)), 14e6).minus(free),
                    1 / height);
        }
    }

    /** NEC-5 gives 73.84 − j41.55. */
    @Test
    void dipoleOverSoilMatchesNec5() {
        Antenna dipole = dipole(v(0, 0, 9.144), v(5.09473, 0, 0), 1.0262e-3, 0.1)
                .ground(Ground.sommerfeld(new Soil(20, 0.0303)))
                .build();
        assertClose(z(SOLVER.solve(dipole, 14e6)), new Complex(73.84, -41.55), 0.02);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 2, 30})
    void whatIsNotRadiatedEntersTheSoil(double height) {
        for (Soil soil : List.of(SEA, Soil.AVERAGE, SAND, new Soil(4, 0))) {
            PowerBudget power = SOLVER.solve(
                            sloper(height, Ground.sommerfeld(soil)).build(), 14e6)
                    .power();
            assertThat(power.isBalanceIndependent()).isTrue();
            assertThat(power.groundLoss()).isPositive();
            assertThat(power.imbalance()).as("%s", soil).isCloseTo(0, within(0.002));
        }
    }

    /** A step would stand out in the differences of high order, which shrink for a smooth curve. */
    @Test
    void lowDipoleSweepsSmoothly() {
        Antenna low = dipole(v(0, 0, 0.5), v(10, 0, 0), 0.001, 0.4)
                .ground(Ground.sommerfeld(Soil.AVERAGE))
                .build();
        List<Double> band = band(3e6, 30e6, 271);
        List<Solution> direct = SOLVER.withDirectSweep(true).sweep(low, band);
        List<Solution> fitted = SOLVER.sweep(low, band);
        for (int i = 0; i < band.size(); i++) {
            assertThat(z(direct.get(i)).re()).isPositive();
            assertClose(z(fitted.get(i)), z(direct.get(i)), 0.01);
        }
        for (int i = 3; i + 3 < band.size(); i++) {
            Complex sixth = Complex.ZERO;
            for (int j = -3; j <= 3; j++) {
                sixth = sixth.plus(direct.get(i + j)
                        .port("feed")
                        .reflection()
                        .times(new int[] {-20, 15, -6, 1}[Math.abs(j)] / 20.0));
            }
            assertThat(sixth.abs()).as("at %s", band.get(i)).isLessThan(2e-4);
        }
        assertThat(fitted.stream().filter(Solution::isInterpolated).count()).isGreaterThan(200);
    }

    /** A wire at a height h of many skin depths δ loses R_s(1 − δ/2h)/(2πh) per metre; the loop's curve adds 1%. */
    @Test
    void wireJustAboveAGoodConductorHasItsSurfaceResistance() {
        Soil metal = new Soil(1, 1e5);
        Wire ring = Wire.of("loop", Arc.circle(v(0, 0, 0.02), 2, Vec3.Z), 0.002);
        double surface = Math.sqrt(Math.PI * 1e6 * FreeSpace.PERMEABILITY / 1e5);
        double skinDepth = 1 / (1e5 * surface);
        assertThat(z(fed(ring, 0, 0.1).ground(Ground.sommerfeld(metal)), 1e6).re())
                .isCloseTo(surface * 2 / 0.02 * (1 - skinDepth / 0.04), withinPercentage(1.5));
    }

    @Test
    void nearFieldFarAwayIsThePattern() {
        Solution solution =
                SOLVER.solve(sloper(2, Ground.sommerfeld(Soil.AVERAGE)).build(), 14e6);
        double r = 1e5;
        Complex spread = new Complex(0, -FreeSpace.wavenumber(14e6) * r).exp().times(1 / r);
        NearField field = solution.nearField(v(0.8 * r, 0, 0.6 * r));
        FarField pattern = solution.farField(Math.toDegrees(Math.acos(0.6)), 0);
        assertClose(field.ey(), pattern.ePhi().times(spread), 0.002);
        assertClose(field.ez(), pattern.eTheta().times(spread).times(-0.8), 0.002);
        assertClose(field.hy().times(ETA), pattern.eTheta().times(spread), 0.002);
        assertClose(field.hz().times(ETA), pattern.ePhi().times(spread).times(0.8), 0.002);
    }

    /** Norton's attenuation 1 − j√(πp) e^{−p} erfc(j√p), by its series; p = −jkρ(ε − 1)/(2ε²). */
    @ParameterizedTest
    @ValueSource(doubles = {3e3, 3e4, 3e5, 3e6})
    void groundWaveFollowsNorton(double range) {
        Solution solution = SOLVER.solve(
                Antenna.builder()
                        .source(new Source.Dipole(v(0, 0, 0.01), Vec3.Z, Complex.ONE))
                        .ground(Ground.sommerfeld(Soil.AVERAGE))
                        .build(),
                1e6);
        double k = FreeSpace.wavenumber(1e6);
        Complex epsilon = Soil.AVERAGE.complexPermittivity(1e6);
        Complex p = epsilon.minus(Complex.ONE).dividedBy(epsilon.times(epsilon)).times(new Complex(0, -k * range / 2));
        boolean far = p.abs() > 15;
        Complex sum = far
                ? Complex.ZERO
                : Complex.ONE.minus(p.times(Math.PI)
                        .sqrt()
                        .times(Complex.J)
                        .times(p.times(-1).exp()));
        Complex term = Complex.real(far ? -1 : 1);
        for (int n = 1; n < (far ? 6 : 80); n++) {
            term = far ? term.dividedBy(p).times(n - 0.5) : term.times(p).times(-1 / (n - 0.5));
            sum = sum.plus(term);
        }
        assertThat(solution.nearField(v(range, 0, 0)).ez().abs())
                .isCloseTo(k * ETA / (2 * Math.PI * range) * sum.abs(), withinPercentage(2));
    }

    @Test
    void mininecGroundHasPerfectCurrentsAndFresnelPatterns() {
        Solution mininec = SOLVER.solve(monopole(Ground.mininec(Soil.AVERAGE)).build(), 14e6);
        Solution perfect = SOLVER.solve(monopole(Ground.PERFECT).build(), 14e6);
        assertClose(z(mininec), z(perfect), 1e-12);
        assertThat(mininec.farField(90, 0).gainDbi()).isLessThan(-100);
        // The textbook figure for a quarter wave over average soil: about 0 dBi at 26 degrees.
        assertThat(mininec.farField(64, 0).gainDbi()).isCloseTo(0, within(0.5));
        assertThat(mininec.power().isBalanceIndependent()).isFalse();
    }

    @Test
    void screenAndCliffHaveTheirLimits() {
        Ground soil = Ground.mininec(SAND);
        double perfect = SOLVER.solve(monopole(Ground.PERFECT).build(), 14e6)
                .farField(70, 0)
                .gainDbi();
        assertThat(SOLVER.solve(
                                monopole(soil.withScreen(new Ground.RadialScreen(50_000, 100, 0.001)))
                                        .build(),
                                14e6)
                        .farField(70, 0)
                        .gainDbi())
                .isCloseTo(perfect, within(0.01));
        Solution cliff = SOLVER.solve(
                sloper(5, soil.withCliff(new Ground.Cliff(SEA, 6, 7, false))).build(), 14e6);
        assertClose(
                cliff.farField(80, 180).eTheta(),
                SOLVER.solve(sloper(5, soil).build(), 14e6).farField(80, 180).eTheta(),
                1e-9);
        // Toward the sea it stands 7 m higher; the currents differ, so compare per ampere.
        Solution raised = SOLVER.solve(sloper(12, Ground.mininec(SEA)).build(), 14e6);
        assertThat(cliff.farField(80, 30).ePhi().abs()
                        / cliff.port("feed").current().abs())
                .isCloseTo(
                        raised.farField(80, 30).ePhi().abs()
                                / raised.port("feed").current().abs(),
                        withinPercentage(2));
    }

    @Test
    void wireThatEndsOnSoilConvergesWithAWarning() {
        Solution solution =
                SOLVER.solve(monopole(Ground.sommerfeld(Soil.AVERAGE)).build(), 14e6);
        assertClose(z(solution), z(monopole(Ground.sommerfeld(Soil.AVERAGE)), 14e6), 0.01);
        assertThat(z(solution).re())
                .isGreaterThan(z(monopole(Ground.PERFECT), 14e6).re());
        assertThat(solution.warnings()).anyMatch(text -> text.contains("ends on lossy ground"));
        assertClose(z(monopole(Ground.sommerfeld(new Soil(1, 1e8))), 14e6), z(monopole(Ground.PERFECT), 14e6), 0.002);
    }

    /** Over soil without loss the stake's static term holds no power, so a stub must radiate as a bare dipole does. */
    @Test
    void stubOnLosslessSoilRadiatesAsAnElementaryDipole() {
        Ground dielectric = Ground.sommerfeld(new Soil(4, 0));
        Antenna.Builder point = Antenna.builder().source(new Source.Dipole(v(0, 0, 0.002), Vec3.Z, Complex.ONE));
        PowerBudget expected =
                SOLVER.solve(point.ground(dielectric).build(), METRE).power();
        assertThat(expected.imbalance()).isCloseTo(0, within(0.002));
        Antenna stub = fed(rod("mast", Vec3.ZERO, v(0, 0, 0.006), 1e-5), 0, 2e-4)
                .ground(dielectric)
                .build();
        assertThat(FINE.solve(stub, METRE).power().efficiency()).isCloseTo(expected.efficiency(), withinPercentage(1));
    }

    @Test
    void wiresBeyondTheTablesAreRefusedOnInspection() {
        Antenna pair = dipole(v(0, 0, 1), v(0, 0, 0.24), 0.001, 0.02)
                .wire(Wire.of("far", new Line(v(2e5, 0, 1), v(2e5, 0, 1.5)), 0.001))
                .ground(Ground.sommerfeld(new Soil(13, 0.005)))
                .build();
        assertThatThrownBy(() -> SOLVER.inspect(pair, List.of(METRE)))
                .hasMessageContaining("'far'")
                .hasMessageContaining("160000 wavelengths");
    }

    @Test
    void unconnectedWireIsNamed() {
        Antenna open = fed(rod("mast", Vec3.ZERO, v(0, 0, 5), 0.01), 0.1, 0.2)
                .ground(Ground.PERFECT.withConnection(false))
                .build();
        Solution solution = SOLVER.solve(open, 14e6);
        assertThat(solution.warnings())
                .singleElement()
                .asString()
                .contains("wire 'mast' touches the ground but is not connected");
        assertThat(solution.current("mast", 0).abs()).isLessThan(1e-12);
    }
}
