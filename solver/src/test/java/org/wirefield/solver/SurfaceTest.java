package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.SurfaceModels.FREQUENCY;
import static org.wirefield.solver.SurfaceModels.at;
import static org.wirefield.solver.SurfaceModels.decibels;
import static org.wirefield.solver.SurfaceModels.disc;
import static org.wirefield.solver.SurfaceModels.fed;
import static org.wirefield.solver.SurfaceModels.lit;
import static org.wirefield.solver.SurfaceModels.monopole;
import static org.wirefield.solver.SurfaceModels.of;
import static org.wirefield.solver.SurfaceModels.plate;
import static org.wirefield.solver.SurfaceModels.polygon;
import static org.wirefield.solver.SurfaceModels.sphere;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

class SurfaceTest {
    private final Solver solver = new Solver();

    private Complex impedance(Antenna.Builder antenna) {
        return solver.solve(antenna.build(), FREQUENCY).port("feed").impedance();
    }

    private static double difference(Complex ours, Complex exact) {
        return ours.minus(exact).abs() / exact.abs();
    }

    private static Surface rod(double length, double radius, boolean open) {
        return Surface.of("rod", new Shape.Cone(Vec3.ZERO, at(0, 0, length), radius, radius, open));
    }

    private static Antenna.Builder onGround(Wire wire) {
        return Antenna.builder()
                .wire(wire)
                .port(Port.of("feed", new Gap(wire.name(), 0, 0.02)))
                .ground(Ground.PERFECT);
    }

    @ParameterizedTest
    @CsvSource({"0.01, 8.99983e-8, 1.00025e-8", "1, 3.63757, 1.68748", "2.74372, 0.87514, 8.98317"})
    void aSphereScattersAsMiesSeriesSaysAndIsDarkInside(double ka, double back, double forward) {
        double a = ka / (2 * Math.PI);
        Solution solution = solver.solve(lit(of(sphere(a)), 0, 0, true), FREQUENCY);
        double area = Math.PI * a * a;
        assertThat(decibels(solution.farField(0, 0).crossSection().orElseThrow() / area / back))
                .isCloseTo(0, within(0.01));
        assertThat(decibels(solution.farField(180, 0).crossSection().orElseThrow() / area / forward))
                .isCloseTo(0, within(0.01));
        // The last size is the first resonance of the interior, whose mode must not be excited.
        NearField inside = solution.nearField(at(0.1 * a, 0.2 * a, 0));
        assertThat(inside.ex().plus(Complex.ONE).abs()
                        + inside.ey().abs()
                        + inside.ez().abs())
                .isLessThan(0.01);
    }

    @Test
    void theCurrentOnASmallSphereIsOneAndAHalfTimesTheIncidentField() {
        double a = 0.001;
        SurfaceCurrent current =
                solver.solve(lit(of(sphere(a)), 0, 0, true), FREQUENCY).surfaceCurrent("ball", at(0, 0, 2 * a));
        assertThat(current.point().distance(at(0, 0, a))).isLessThan(1e-6 * a);
        assertThat(current.x().abs() * FreeSpace.IMPEDANCE).isCloseTo(1.5, withinPercentage(1));
    }

    @Test
    void aWhipOnADiscMatchesFiniteElements() {
        Solution solution = solver.solve(monopole(0.25, disc("base", 0.25, 0)).build(), FREQUENCY);
        assertThat(difference(solution.port("feed").impedance(), new Complex(25.21, 20.51)))
                .isLessThan(Math.min(0.01, 2 * solution.estimatedError()));
        assertThat(solution.peak().gainDbi()).isCloseTo(1.40, within(0.05));
    }

    @Test
    void aTubeIsTheWireOfItsRadiusAndLosesAsMuch() {
        Material steel = new Material(1e6, 1);
        Wire wire = Wire.of("rod", new Line(Vec3.ZERO, at(0, 0, 0.23)), 0.002).withMaterial(steel);
        Antenna.Builder tube = fed(of(rod(0.23, 0.002, true).withMaterial(steel)), "rod", Vec3.ZERO, Vec3.Z, 0.02);
        Solution ours = solver.solve(tube.ground(Ground.PERFECT).build(), FREQUENCY);
        Solution thin = solver.solve(onGround(wire).build(), FREQUENCY);
        assertThat(difference(ours.port("feed").impedance(), thin.port("feed").impedance()))
                .isLessThan(0.005);
        // A round wire loses more than a plane by half its skin depth over its radius, 0.7%.
        assertThat(ours.power().loss() / ours.power().input())
                .isCloseTo(thin.power().loss() / thin.power().input(), withinPercentage(1.5));
    }

    /** This rod had no part in finding the length that stands for a cap. */
    @Test
    void flatEndsAddWhatDiscsAddToATube() {
        Solver fine = solver.withTolerance(0.001);
        Wire wire = Wire.of("rod", new Line(Vec3.ZERO, at(0, 0, 0.3)), 0.007);
        Complex[] z = new Complex[4];
        for (int i = 0; i < z.length; i++) {
            Antenna.Builder antenna = i < 2
                    ? onGround(i == 0 ? wire : wire.withFlatEnds())
                    : fed(of(rod(0.3, 0.007, i == 2)), "rod", Vec3.ZERO, Vec3.Z, 0.02)
                            .ground(Ground.PERFECT);
            z[i] = fine.solve(antenna.build(), FREQUENCY).port("feed").impedance();
        }
        // The caps move the impedance by 1%, so each solve's own error is a few percent of that.
        assertThat(difference(z[1].minus(z[0]), z[3].minus(z[2]))).isLessThan(0.05);
    }

    /** A strip is the wire of a quarter of its width. Their ends and gaps differ, by 0.8 ohm in free space. */
    @ParameterizedTest
    @ValueSource(strings = {"sommerfeld", "reflection", "buried"})
    void aStripOverSoilChangesAsItsWireDoes(String kind) {
        Ground ground = kind.equals("reflection") ? Ground.reflection(Soil.AVERAGE) : Ground.sommerfeld(Soil.AVERAGE);
        Transform tilt = Transform.rotate(Vec3.Y, 20).then(Transform.move(at(0, 0, 0.15)));
        Wire wire = Wire.of("wire", new Line(at(-0.25, 0, 0), at(0.25, 0, 0)), 0.001)
                .transformed(tilt);
        Antenna.Builder thin = Antenna.builder().wire(wire).port(Port.of("feed", new Gap("wire", 0.5, 0.02)));
        Antenna.Builder strip = fed(
                of(plate("strip", 0.5, 0.004, 0).transformed(tilt)),
                "strip",
                at(0, 0, 0.15),
                wire.curve().tangent(0),
                0.02);
        Complex alone = impedance(strip).minus(impedance(thin));
        for (Antenna.Builder antenna : List.of(thin.ground(ground), strip.ground(ground))) {
            if (kind.equals("buried")) {
                antenna.wire(Wire.of("radial", new Line(at(0.1, 0.01, -0.005), at(0.35, 0.01, -0.005)), 0.001));
            }
        }
        assertThat(impedance(strip).minus(impedance(thin)).minus(alone).abs()).isLessThan(0.2);
        assertThat(solver.solve(strip.build(), FREQUENCY).power().imbalance()).isCloseTo(0, within(0.005));
    }

    @Test
    void aLoadInAStripsGapIsInSeriesWithThePort() {
        Antenna.Builder strip = fed(of(plate("strip", 0.5, 0.004, 0)), "strip", Vec3.ZERO, Vec3.X, 0.02);
        Complex bare = impedance(strip);
        strip.load(new Load.Lumped(new Gap("gap", 0.5, 0.02), new Impedance.Fixed(new Complex(30, 200))));
        assertThat(difference(impedance(strip).minus(new Complex(30, 200)), bare))
                .isLessThan(0.005);
        assertThat(solver.solve(strip.build(), FREQUENCY).power().imbalance()).isCloseTo(0, within(1e-4));
    }

    @Test
    void aPlateInSlantedAndOverlappingPiecesIsOnePlate() {
        Surface left = polygon("left", at(-0.2, -0.15, 0), at(0.1, -0.15, 0), at(-0.13, 0.15, 0), at(-0.2, 0.15, 0));
        Surface right = polygon("right", at(-0.16, -0.15, 0), at(0.2, -0.15, 0), at(0.2, 0.15, 0), at(-0.16, 0.15, 0));
        assertThat(difference(
                        impedance(monopole(0.25, left, right)), impedance(monopole(0.25, plate("all", 0.4, 0.3, 0)))))
                .isLessThan(0.005);
    }

    @Test
    void threeSheetsOnAnEdgeJoinAsAFinOnAPlateDoes() {
        Surface fin = polygon("fin", at(0.1, -0.15, 0), at(0.1, 0.15, 0), at(0.1, 0.15, 0.2), at(0.1, -0.15, 0.2));
        Surface near = plate("near", 0.3, 0.3, 0).transformed(Transform.move(at(-0.05, 0, 0)));
        Surface far = plate("far", 0.1, 0.3, 0).transformed(Transform.move(at(0.15, 0, 0)));
        Complex joined = impedance(monopole(0.25, plate("all", 0.4, 0.3, 0), fin));
        assertThat(difference(impedance(monopole(0.25, near, fin, far)), joined))
                .isLessThan(0.005);
        Surface lifted = fin.transformed(Transform.move(at(0, 0, 0.02)));
        assertThat(difference(impedance(monopole(0.25, plate("all", 0.4, 0.3, 0), lifted)), joined))
                .isGreaterThan(0.1);
    }

    @Test
    void aSweepAndCompressionGiveTheDirectAnswer() {
        Antenna antenna = monopole(0.25, disc("base", 0.3, 0)).build();
        List<Double> band = IntStream.range(0, 21)
                .mapToObj(i -> FREQUENCY * (0.9 + 0.01 * i))
                .toList();
        Solution between = solver.sweep(antenna, band).stream()
                .filter(Solution::isInterpolated)
                .findFirst()
                .orElseThrow();
        Solution compressed = solver.withMethod(Solver.Method.COMPRESSED).solve(antenna, between.frequency());
        assertThat(compressed.warnings()).isEmpty();
        assertThat(difference(
                        between.port("feed").impedance(),
                        compressed.port("feed").impedance()))
                .isLessThan(0.005);
    }

    /** At ka = 1, −[x y₁]′/[x j₁]′ is −sin 1/cos 1 for the three electric dipoles (Garbacz 1965). */
    @Test
    void aSpheresFirstModesAreItsDipoles() {
        List<Mode> modes = solver.modes(of(sphere(1 / (2 * Math.PI))).build(), FREQUENCY, 3);
        assertThat(modes)
                .hasSize(3)
                .allSatisfy(mode -> assertThat(mode.eigenvalue()).isCloseTo(-Math.tan(1), withinPercentage(0.1)));
    }

    @Test
    void metalThatPassesThroughASheetIsRefusedWithItsPlace() {
        Surface plate = plate("plate", 0.4, 0.4, 0.1);
        assertThatThrownBy(() -> impedance(monopole(0.25, plate, disc("base", 0.1, 0))))
                .hasMessageContaining("wire 'whip' touches or passes through surface 'plate'");
        assertThatThrownBy(() -> solver.solve(lit(of(plate, sphere(0.15)), 0, 0, true), FREQUENCY))
                .hasMessageContaining("passes through surface");
        assertThatThrownBy(
                        () -> impedance(monopole(0.25, plate("low", 1, 1, 0)).ground(Ground.sommerfeld(Soil.AVERAGE))))
                .hasMessageContaining("surface 'low' touches the soil");
        assertThatThrownBy(() -> impedance(fed(of(plate), "plate", Vec3.ZERO, Vec3.Z, 0.01)))
                .hasMessageContaining("is wider than surface 'plate'");
    }

    @Test
    void anEdgeThatJustMissesASheetGetsAWarning() {
        Surface fin = polygon("fin", at(0.1, -0.1, 2e-4), at(0.1, 0.1, 2e-4), at(0.1, 0.1, 0.2), at(0.1, -0.1, 0.2));
        assertThat(solver.inspect(
                                monopole(0.25, plate("plate", 0.4, 0.4, 0), fin).build(), List.of(FREQUENCY))
                        .warningDetails())
                .extracting(Warning::kind)
                .containsOnly(Warning.Kind.SURFACES_NEARLY_TOUCH);
    }
}
