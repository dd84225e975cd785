package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.BuriedModels.AVERAGE;
import static org.wirefield.solver.BuriedModels.beverage;
import static org.wirefield.solver.BuriedModels.mast;
import static org.wirefield.solver.BuriedModels.onShallowRadials;
import static org.wirefield.solver.BuriedModels.onStake;
import static org.wirefield.solver.BuriedModels.radials;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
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
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Buried wires at the default tolerance, against the references of docs/buried-wires.md and within their margins. */
class BuriedReferencesTest {
    private static Solution solve(Antenna.Builder antenna, double frequency) {
        Solution solution = SOLVER.solve(antenna.build(), frequency);
        assertThat(solution.warnings()).isEmpty();
        return solution;
    }

    private static void assertOhms(Complex ours, double r, double x, double margin) {
        assertThat(ours.minus(new Complex(r, x)).abs()).as("%s", ours).isLessThan(margin);
    }

    @ParameterizedTest
    @CsvSource({"0.3, 390.01, -323.65, -10.16, 0.0297", "1.2, 154.68, -51.77, -6.06, 0.0762"})
    void verticalOnAStakeMatchesFiniteElements(double depth, double r, double x, double gain, double efficiency) {
        Solution solution = solve(onStake(depth), 7.1e6);
        assertClose(z(solution), new Complex(r, x), 0.003);
        assertThat(solution.farField(64, 0).gainDbi()).isCloseTo(gain, within(0.05));
        assertThat(solution.power().efficiency()).isCloseTo(efficiency, withinPercentage(1));
    }

    @Test
    void stakeInLosslessSoilMatchesFiniteElements() {
        assertClose(z(solve(onStake(1.2).ground(soil(4, 0)), 7.1e6)), new Complex(41.10, -589.9), 0.003);
    }

    private static Ground soil(double permittivity, double conductivity) {
        return Ground.sommerfeld(new Soil(permittivity, conductivity));
    }

    @Test
    void verticalOnFewRadialsMatchesAnotherGalerkinSolver() {
        Solution four = solve(radials(onStake(0.15), 4, 6.3337, -0.15, 0.0005), 7.1e6);
        assertOhms(z(four), 78.13, 46.49, 0.7);
        assertThat(four.peak().gainDbi()).isCloseTo(-2.89, within(0.05));
        assertOhms(z(solve(radials(onStake(0.15), 1, 6.3337, -0.15, 0.0005), 7.1e6)), 170.57, 48.95, 0.7);
    }

    @Test
    void buriedDipoleMatchesMomwire() {
        Solution solution =
                solve(dipole(v(0, 0, -0.15), v(5.9114 / 2, 0, 0), 0.0005, 0.05).ground(AVERAGE), 7.1e6);
        assertOhms(z(solution), 146.77, 45.68, 2);
        assertThat(solution.peak().gainDbi()).isCloseTo(-21.46, within(0.1));
    }

    /** The thick mast makes a step in radius in the surface. */
    @ParameterizedTest
    @CsvSource({
        "4, 0.001, 86.64, -21.53, 2",
        "16, 0.001, 45.25, -25.08, 2",
        "4, 0.019, 88.87, -0.31, 3",
        "16, 0.019, 46.72, -1.86, 3"
    })
    void shallowRadialsMatchNec5(int count, double radius, double r, double x, double margin) {
        assertOhms(z(solve(onShallowRadials(count, radius), 14e6)), r, x, margin);
    }

    @Test
    void slantingRadialsThatMeetInTheSurfaceMatchNec5() {
        Antenna.Builder antenna = radials(mast(0, 5, 0.003, 0, 0.03), 16, Vec3.ZERO, 5, -0.1, 0.003, Material.PERFECT);
        assertOhms(z(solve(antenna, 14e6)), 39.22, -15.88, 1);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.25, -0.080, 0.238", "4, 0.25, -0.448, 0.727", "1, 1, -0.038, 0.094", "4, 1, -0.208, 0.303"})
    void radialsThatTheDipoleDoesNotTouchMoveItAsInNec5(int count, double height, double r, double x) {
        Antenna.Builder alone =
                dipole(v(0, 0, height + 10.5), v(0, 0, 10.5), 0.001, 0.1).ground(AVERAGE);
        Complex before = z(solve(alone, 7e6));
        assertOhms(z(solve(radials(alone, count, 5, -0.15, 0.001), 7e6)).minus(before), r, x, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"0.000814, 677.0, -97.6, 19.2", "0.008, 637.0, -72.9, 19.0"})
    void beverageOnTwoRodsMatchesNec5(double rodRadius, double r, double x, double frontToBack) {
        Solution solution = solve(beverage(rodRadius), 1.83e6);
        assertClose(z(solution), new Complex(r, x), 0.02);
        double front = solution.farField(61, 0).gainDbi();
        assertThat(front - solution.farField(61, 180).gainDbi()).isCloseTo(frontToBack, within(1.0));
        if (rodRadius < 0.001) {
            assertThat(front).isCloseTo(-9.10, within(0.15));
        }
    }

    /** Its ground wave is NEC-4D's, in mV/m rms for 1 kW, and the rest is the other Galerkin solver's. */
    @Test
    void broadcastMastOn120Radials() {
        Material copper = new Material(1 / 1.72e-8, 1);
        Wire tower = rod("mast", v(0, 0, -0.152), v(0, 0, 72.771), 0.0127).withMaterial(copper);
        Solution solution = solve(
                        radials(mast(tower, 0, 0.152), 120, v(0, 0, -0.152), 74.948, -0.152, 0.001, copper), 1e6)
                .atPower(1000);
        assertOhms(z(solution), 37.51, 1.77, 1);
        assertThat(solution.peak().gainDbi()).isCloseTo(1.91, within(0.1));
        assertThat(solution.nearField(v(1000, 0, 0)).ez().abs() * Math.sqrt(5e5))
                .isCloseTo(276.1, withinPercentage(2));
        assertThat(solution.nearField(v(5000, 0, 0)).ez().abs() * Math.sqrt(5e5))
                .isCloseTo(42.46, withinPercentage(2));
    }

    /** In 100 Ω·m, two electrodes 400 m apart have twice the resistance of one, less ρ/πs. */
    private static double earthing(Wire electrode, Vec3 contact) {
        Vec3 apart = v(0, 400, 0);
        Vec3 up = v(contact.x(), contact.y(), 1);
        Wire link = Wire.of("link", new Polyline(List.of(contact, up, up.plus(apart), contact.plus(apart))), 1e-4)
                .withInsulation(new Insulation(2e-4, 2, 0));
        Antenna.Builder antenna = fed(link, 0.5, 0.1)
                .wire(electrode)
                .wire(electrode.transformed(Transform.move(apart)).withName("other"))
                .ground(soil(10, 0.01));
        return (z(solve(antenna, 5)).re() + 100 / (Math.PI * 400)) / 2;
    }

    @ParameterizedTest
    @CsvSource({"3, 0.008, 33.20", "1, 0.01, 78.28", "2.4, 0.001, 53.93"})
    void earthRodHasItsStaticResistance(double length, double radius, double ohms) {
        assertThat(earthing(rod("rod", Vec3.ZERO, v(0, 0, -length), radius), Vec3.ZERO))
                .isCloseTo(ohms, withinPercentage(0.3));
    }

    @Test
    void buriedWireAndRingHaveTheirStaticResistance() {
        assertThat(earthing(rod("strip", v(-10, 0, -0.5), v(10, 0, -0.5), 0.005), v(0, 0, -0.5)))
                .isCloseTo(8.466, withinPercentage(0.3));
        assertThat(earthing(Wire.of("ring", Arc.circle(v(0, 0, -0.5), 5, Vec3.Z), 0.005), v(5, 0, -0.5)))
                .isCloseTo(6.418, withinPercentage(0.3));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 0.05, 7e6, 13, 0.005, 100, 340.48, -326.68",
        "16, 0.1, 5e6, 10, 0.01, 100, 115.78, 68.89",
        "10, 0.1, 7e6, 4, 0, 2000, 32.095, -27.318"
    })
    void deepDipoleMatchesFiniteElementsInAnUnboundedMedium(
            double length,
            double gap,
            double frequency,
            double epsilon,
            double sigma,
            double depth,
            double r,
            double x) {
        Antenna.Builder antenna =
                dipole(v(0, 0, -depth), v(0, 0, length / 2), 0.001, gap).ground(soil(epsilon, sigma));
        assertClose(z(solve(antenna, frequency)), new Complex(r, x), 0.002);
    }

    /**
     * King's line for an insulated wire in a good conductor (Antennas in Matter, 1981): the sleeve is its dielectric and
     * the medium its outer conductor, with L′ = (μ₀/2π)[ln(b/a) + H₀(κb)/(κb H₁(κb))]. For small κb the second term is
     * −ln(jκb/2) − γ. The open ends' fringes, which it lacks, are worth about 0.3%.
     */
    @Test
    void insulatedDipoleInSeaWaterIsACoaxialLine() {
        double omega = 2 * Math.PI * 1e6;
        Soil sea = new Soil(81, 5);
        Complex kb = sea.complexPermittivity(1e6).sqrt().times(FreeSpace.wavenumber(1e6) * 0.003);
        Complex outer = new Complex(-Math.log(kb.abs() / 2) - 0.5772157, -Math.toRadians(90 + kb.phaseDegrees()));
        Complex series = outer.plus(Complex.real(Math.log(3))).times(new Complex(0, omega * 2e-7));
        Complex shunt = new Complex(0, omega * 2 * Math.PI * FreeSpace.PERMITTIVITY * 2.3 / Math.log(3));
        Complex echo = series.times(shunt).sqrt().times(-2 * 12).exp();
        Complex expected = series.dividedBy(shunt)
                .sqrt()
                .times(Complex.ONE.plus(echo).dividedBy(Complex.ONE.minus(echo)))
                .times(2);
        Wire wire = rod("wire", v(-12, 0, -10), v(12, 0, -10), 0.001).withInsulation(new Insulation(0.003, 2.3, 0));
        assertClose(
                z(FINE.solve(fed(wire, 0.5, 0.02).ground(Ground.sommerfeld(sea)).build(), 1e6)), expected, 0.005);
    }
}
