package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.BuriedModels.AVERAGE;
import static org.wirefield.solver.BuriedModels.mast;
import static org.wirefield.solver.BuriedModels.onStake;
import static org.wirefield.solver.BuriedModels.radials;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.band;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Laws that buried wires must keep, and what works with them. */
class BuriedTest {
    private static final double F = 14e6;
    private static final double K = FreeSpace.wavenumber(F);

    /** It passes through the surface twice at a slant, so that every kernel takes part. */
    private static final Wire ZIGZAG =
            Wire.of("wire", new Polyline(List.of(v(-4, 0, -1), v(1, 1, 3), v(4, -2, -0.5))), 0.001);

    private static Antenna.Builder zigzag(double permittivity, double conductivity) {
        return fed(ZIGZAG, 0.4, 0.2).ground(Ground.sommerfeld(new Soil(permittivity, conductivity)));
    }

    @Test
    void soilOfAirIsFreeSpace() {
        Solution buried = FINE.solve(zigzag(1, 0).build(), F);
        Solution free = FINE.solve(fed(ZIGZAG, 0.4, 0.2).build(), F);
        assertClose(z(buried), z(free), 5e-4);
        assertClose(buried.farField(50, 70).eTheta(), free.farField(50, 70).eTheta(), 1e-3);
        assertClose(buried.farField(50, 70).ePhi(), free.farField(50, 70).ePhi(), 1e-3);
        for (Vec3 point : List.of(v(1, 2, 0.5), v(-2, 1, -1.5))) {
            assertClose(buried.nearField(point).ez(), free.nearField(point).ez(), 1e-3);
            assertClose(buried.nearField(point).hx(), free.nearField(point).hx(), 1e-3);
        }
    }

    /** Unequal spokes at one depth about a hub, with one of them fed. A slope of 10⁻⁷ takes them off the tables of a layer. */
    private static Antenna.Builder spokes(double slope) {
        Antenna.Builder antenna = fed(rod("wire", v(0, 0, -0.1), v(5, 0, -0.1 - 5 * slope), 0.004), 0.3, 0.2);
        for (int i = 1; i < 14; i++) {
            double length = 3 + i * 5 % 7 / 3.0;
            Complex end = Complex.polar(length, 360.0 * i / 14);
            antenna.wire(rod("spoke" + i, v(0, 0, -0.1), v(end.re(), end.im(), -0.1 - slope * length), 0.004));
        }
        return antenna;
    }

    /** The tables are good to 10⁻⁵ at this tolerance, and the two models' quadratures differ. */
    @ParameterizedTest
    @CsvSource({"1, 0", "9, 0", "13, 0.005"})
    void wiresInOneLayerAnswerAsIfSlightlyTilted(double permittivity, double conductivity) {
        Ground ground = Ground.sommerfeld(new Soil(permittivity, conductivity));
        Antenna.Builder other = permittivity == 1 ? spokes(0) : spokes(1e-7).ground(ground);
        assertClose(z(SOLVER.solve(spokes(0).ground(ground).build(), F)), z(SOLVER.solve(other.build(), F)), 1e-3);
    }

    @Test
    void losslessSoilBalancesItsPowerWithWhatGoesDown() {
        Wire hoop = Wire.of("wire", Arc.circle(v(0, 0, 0.4), 1.5, v(0, 1, 0.6)), 0.002);
        for (Wire wire : List.of(ZIGZAG, ZIGZAG.withInsulation(new Insulation(0.002, 2.5, 0)), hoop)) {
            Antenna antenna = fed(wire, 0.4, 0.2)
                    .ground(Ground.sommerfeld(new Soil(9, 0)))
                    .build();
            PowerBudget power = SOLVER.solve(antenna, F).power();
            assertThat(power.isBalanceIndependent()).isTrue();
            assertThat(power.groundLoss()).isGreaterThan(power.radiated());
            assertThat(power.imbalance()).isCloseTo(0, within(1e-4));
        }
    }

    /** The charge jumps as the normal field does. The slopes are extrapolated from 3 to 15 mm away, which is good to 2%. */
    @Test
    void currentIsContinuousThroughTheSurfaceAndItsSlopeJumpsByThePermittivity() {
        Soil soil = new Soil(4, 0.002);
        Antenna antenna =
                mast(-1, 4, 0.001, 3, 3.2).ground(Ground.sommerfeld(soil)).build();
        Solution solution = SOLVER.withTolerance(1e-4).solve(antenna, F);
        assertClose(solution.current("mast", 0.2 + 1e-9), solution.current("mast", 0.2 - 1e-9), 1e-6);
        assertClose(slope(solution, -1).dividedBy(slope(solution, 1)), soil.complexPermittivity(F), 0.02);
    }

    /** At the surface, of the parabola through three currents to one side of it. */
    private static Complex slope(Solution solution, int side) {
        Complex sum = Complex.ZERO;
        double[] weights = {-2, 3, -1};
        for (int i = 0; i < 3; i++) {
            sum = sum.plus(
                    solution.current("mast", 0.2 + side * (1 + 2 * i) * 6e-4).times(side * weights[i]));
        }
        return sum;
    }

    @ParameterizedTest
    @CsvSource({"13, 0.005", "4, 0", "81, 0.5"})
    void nearFieldsMeetTheConditionsAtTheSurface(double permittivity, double conductivity) {
        Solution solution = SOLVER.solve(zigzag(permittivity, conductivity).build(), F);
        for (Vec3 place : List.of(v(-2.5, 0.6, 0), v(9, 14, 0))) {
            NearField above = solution.nearField(place);
            NearField below = solution.nearField(place.minus(v(0, 0, 1e-7)));
            Complex epsilon = new Soil(permittivity, conductivity).complexPermittivity(F);
            assertClose(below.ex(), above.ex(), 2e-3);
            assertClose(below.ey(), above.ey(), 2e-3);
            assertClose(below.ez().times(epsilon), above.ez(), 2e-3);
            assertClose(below.hx(), above.hx(), 2e-3);
            assertClose(below.hy(), above.hy(), 2e-3);
            assertClose(below.hz(), above.hz(), 2e-3);
        }
    }

    /** The tables and Fresnel's coefficients share nothing. At 2,300 wavelengths the next term is 1e-3 of the far field. */
    @Test
    void nearFieldBecomesTheFarField() {
        Wire deep = rod("wire", v(-2, 0, -1), v(2, 1, -0.2), 0.001);
        Solution solution = SOLVER.solve(fed(deep, 0.4, 0.2).ground(AVERAGE).build(), F);
        double r = 5e4;
        NearField near = solution.nearField(v(r * Math.sin(1), 0, r * Math.cos(1)));
        FarField far = solution.farField(Math.toDegrees(1), 0);
        Complex spread = new Complex(0, -K * r).exp().times(1 / r);
        assertClose(near.ey(), far.ePhi().times(spread), 2e-3);
        assertClose(near.hy().times(ETA), far.eTheta().times(spread), 2e-3);
    }

    @Test
    void receivingIsReciprocalToSending() {
        Solution sending = FINE.solve(zigzag(13, 0.005).build(), F);
        Gap gap = new Gap("wire", 0.4, 0.2);
        Antenna.Builder shorted = Antenna.builder().wire(ZIGZAG).ground(AVERAGE);
        Complex ofWave = FINE.solve(
                        shorted.source(new Source.PlaneWave(55, 200, Complex.ONE, Complex.J))
                                .build(),
                        F)
                .current(gap);
        FarField far = sending.farField(55, 200);
        assertClose(
                ofWave,
                far.eTheta().plus(far.ePhi().times(Complex.J)).times(new Complex(0, 4 * Math.PI / (K * ETA))),
                3e-3);
        Vec3 place = v(-3, 1, 0.7);
        Antenna lit = Antenna.builder()
                .wire(ZIGZAG)
                .ground(AVERAGE)
                .source(new Source.Dipole(place, Vec3.X, Complex.ONE))
                .build();
        assertClose(FINE.solve(lit, F).current(gap), sending.nearField(place).ex(), 3e-3);
    }

    @Test
    void oneSectorOfRadialsGivesTheAnswerOfAll() {
        Antenna.Builder antenna = radials(mast(-0.1, 5, 0.005, 0, 0.1), 8, 4, -0.1, 0.001);
        // A skirt joins the sectors to each other.
        for (int i = 0; i < 8; i++) {
            Complex from = Complex.polar(4, 45.0 * i);
            Complex to = Complex.polar(4, 45.0 * (i + 1));
            antenna.wire(rod("skirt" + i, v(from.re(), from.im(), -0.1), v(to.re(), to.im(), -0.1), 0.001));
        }
        Solution sector = SOLVER.solve(antenna.build(), F);
        Solution whole = SOLVER.withMethod(Solver.Method.DENSE).solve(antenna.build(), F);
        assertThat(sector.unknowns()).isLessThan(whole.unknowns() / 4);
        assertClose(z(sector), z(whole), 1e-4);
        assertClose(sector.current("radial5", 0.3), whole.current("radial5", 0.3), 1e-3);
        assertThat(sector.estimatedError()).isCloseTo(whole.estimatedError(), within(0.1 * whole.estimatedError()));
    }

    private static Antenna.Builder sixRadials() {
        return radials(mast(-0.1, 5, 0.005, 0, 0.1), 6, 4, -0.1, 0.001);
    }

    @Test
    void whatBreaksTheSymmetryIsNotLeftOut() {
        Impedance ohms = new Impedance.Fixed(Complex.real(300));
        for (Antenna.Builder antenna : List.of(
                sixRadials().load(new Load.Lumped(new Gap("radial2", 0.1, 0.1), ohms)),
                sixRadials().load(new Load.Distributed("radial2", 0, 1, ohms)),
                sixRadials().wire(rod("top", v(0, 0, 5), v(2, 0, 5), 0.001)))) {
            Solution solution = SOLVER.solve(antenna.build(), F);
            assertThat(Models.error(solution.current("radial2", 0.2), solution.current("radial0", 0.2)))
                    .isGreaterThan(0.01);
        }
    }

    @Test
    void compressionAndSweepsAgreeWithDirectSolves() {
        Antenna.Builder antenna = onStake(0.15);
        for (int i = 0; i < 14; i++) {
            Complex tip = Complex.polar(3 + 0.3 * i, 360.0 * i / 14);
            antenna.wire(rod("radial" + i, v(0, 0, -0.15), v(tip.re(), tip.im(), -0.15), 0.001));
        }
        assertClose(
                z(SOLVER.withMethod(Solver.Method.COMPRESSED).solve(antenna.build(), F)),
                z(SOLVER.solve(antenna.build(), F)),
                1e-3);
        Antenna few = radials(onStake(0.15), 8, 6, -0.15, 0.001).build();
        Solution between = SOLVER.sweep(few, band(6e6, 8e6, 41)).stream()
                .skip(12)
                .filter(Solution::isInterpolated)
                .findFirst()
                .orElseThrow();
        assertClose(z(between), z(FINE.solve(few, between.frequency())), between.estimatedError());
    }

    @Test
    void nodeAtTheSurfaceChangesNothingWhateverTheGroundsConnection() {
        Antenna.Builder parted = mast(0, 10.5561, 0.0005, 0, 0.05)
                .wire(rod("stake", v(0, 0, -1.2), Vec3.ZERO, 0.0005))
                .ground(AVERAGE.withConnection(false));
        Solution solution = SOLVER.solve(parted.build(), 7.1e6);
        assertThat(solution.warnings()).isEmpty();
        assertClose(z(solution), z(SOLVER.solve(onStake(1.2).build(), 7.1e6)), 1e-6);
    }

    @Test
    void whatCannotBeBuriedIsNamed() {
        for (Ground ground : List.of(Ground.PERFECT, Ground.reflection(Soil.AVERAGE), Ground.mininec(Soil.AVERAGE))) {
            assertThatThrownBy(() -> z(onStake(1).ground(ground), F))
                    .isInstanceOf(ModelException.class)
                    .hasMessageContainingAll("wire 'mast' is buried", "Sommerfeld");
        }
        assertThatThrownBy(() -> z(radials(mast(0, 5, 0.001, 0, 0.1), 2, 4, -0.1, 0.001), F))
                .hasMessageContaining("wire 'mast' ends on the soil without entering it");
        assertThatThrownBy(() -> z(radials(mast(0, 5, 0.001, 0, 0.1), 2, 4, 0, 0.001), F))
                .hasMessageContainingAll("lies in the ground's surface", "or bury it");
        assertThat(SOLVER.inspect(radials(onStake(0.001), 2, 4, -0.001, 0.001).build(), List.of(F))
                        .warningDetails())
                .extracting(Warning::kind)
                .contains(Warning.Kind.WIRE_NEAR_GROUND);
    }
}
