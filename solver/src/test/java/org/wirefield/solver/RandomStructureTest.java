package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.K;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Laws that hold for any structure. Two answers that are each within 1% may differ by 2%; these demand less. */
class RandomStructureTest {
    private static final double SAME = 0.005;

    /** A tree of tapered rods with a junction in mid-wire, and a circle and a helix beside it. Three ports. */
    private static List<Wire> wires(long seed) {
        for (Random random = new Random(seed); ; ) {
            List<Wire> wires = new ArrayList<>(List.of(
                    rod("w0", Vec3.ZERO, direction(random).times(0.2 + 0.6 * random.nextDouble()), radius(random))));
            for (int i = 1, count = 2 + random.nextInt(4); i < count; i++) {
                Vec3 from = wires.get(random.nextInt(i)).curve().point(new double[] {0, 0.7, 1}[random.nextInt(3)]);
                double a = radius(random);
                wires.add(rod("w" + i, from, from.plus(direction(random).times(0.1 + 0.5 * random.nextDouble())), a)
                        .withTaper(a, a * (0.5 + random.nextDouble()))
                        .withMaterial(new Material(1e5, 1)));
            }
            wires.add(Wire.of(
                    "ring",
                    Arc.circle(direction(random).times(0.4), 0.03 + 0.2 * random.nextDouble(), direction(random)),
                    radius(random)));
            Helix.Frame frame =
                    Helix.Frame.about(direction(random).times(0.5), direction(random), random.nextBoolean());
            wires.add(Wire.of(
                    "coil",
                    new Helix(
                            frame,
                            Helix.Radii.of(0.04, 0.02 + 0.1 * random.nextDouble()),
                            0.3 * random.nextDouble() + 0.1,
                            1 + 2 * random.nextDouble(),
                            random.nextBoolean()),
                    radius(random)));
            try {
                if (SOLVER.inspect(antenna(wires, 0.3, 1), List.of(METRE))
                        .warnings()
                        .isEmpty()) {
                    return wires;
                }
            } catch (ModelException e) {
                assertThat(e).hasMessageContaining("overlaps");
            }
        }
    }

    private static Vec3 direction(Random random) {
        return v(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                .unit();
    }

    private static double radius(Random random) {
        return 1e-4 * Math.pow(25, random.nextDouble());
    }

    private static Antenna antenna(List<Wire> wires, double at, double scale) {
        Antenna.Builder antenna = Antenna.builder();
        wires.forEach(antenna::wire);
        return antenna.port(Port.of("a", new Gap("w0", at, 0.02 * scale)))
                .port(Port.of("b", new Gap("ring", 0, 0.015 * scale)).withVoltage(new Complex(0.3, 0.8)))
                .port(Port.of("c", new Gap("coil", 0.4, 0.01 * scale)).withCurrent(new Complex(0.002, 0)))
                .build();
    }

    private static void assertSame(Solution a, Solution b) {
        for (int p = 0; p < 3; p++) {
            assertClose(a.ports().get(p).impedance(), b.ports().get(p).impedance(), SAME);
        }
    }

    @Property(tries = 25, seed = "1964", shrinking = ShrinkingMode.OFF)
    void powerBalancesAndTheEstimateHolds(@ForAll long seed) {
        Antenna antenna = antenna(wires(seed), 0.3, 1);
        Solution solution = SOLVER.solve(antenna, METRE);
        Solution converged = SOLVER.withTolerance(1e-4).solve(antenna, METRE);
        assertThat(solution.power().imbalance()).isCloseTo(0, within(0.005));
        assertThat(solution.power().conductorLoss()).isPositive();
        assertThat(solution.estimatedError()).isLessThanOrEqualTo(0.01);
        for (int p = 0; p < 3; p++) {
            assertClose(
                    solution.ports().get(p).impedance(),
                    converged.ports().get(p).impedance(),
                    2 * solution.ports().get(p).estimatedError() + 1e-4);
        }
    }

    /** The matrix is symmetric by construction; that sending and receiving patterns agree is not. */
    @Property(tries = 15, seed = "137", shrinking = ShrinkingMode.OFF)
    void isReciprocal(@ForAll long seed) {
        Antenna antenna = antenna(wires(seed), 0.3, 1);
        Complex[][] z = SOLVER.solve(antenna, METRE).impedanceMatrix();
        assertClose(z[0][1], z[1][0], 1e-6);
        assertClose(z[0][2], z[2][0], 1e-6);
        Port port = antenna.ports().get(0);
        FarField sent = SOLVER.solve(antenna.toBuilder().ports(List.of(port)).build(), METRE)
                .farField(50, 110);
        Source wave = new Source.PlaneWave(
                50, 110, sent.eTheta().conjugate(), sent.ePhi().conjugate());
        Solution receiving =
                SOLVER.solve(antenna.toBuilder().ports(List.of()).source(wave).build(), METRE);
        Complex expected = new Complex(
                0,
                4
                        * Math.PI
                        / (K * ETA)
                        * (sent.eTheta().absSquared() + sent.ePhi().absSquared()));
        assertClose(receiving.current((Gap) port.terminal()), expected, 0.02);
        assertThat(receiving.power().imbalance()).isCloseTo(0, within(0.005));
    }

    @Property(tries = 15, seed = "2", shrinking = ShrinkingMode.OFF)
    void isTheSameAfterTurningMirroringAndScaling(@ForAll long seed) {
        List<Wire> wires = wires(seed);
        Transform move = Transform.rotate(v(1, 2, 3), seed % 360)
                .then(Transform.mirror(v(3, 1, 1)))
                .then(Transform.move(v(5, -3, 2)))
                .then(Transform.scale(40));
        List<Wire> moved = wires.stream()
                .map(wire -> wire.transformed(move)
                        .withMaterial(new Material(wire.material().conductivity() / 40, 1)))
                .toList();
        assertSame(SOLVER.solve(antenna(moved, 0.3, 40), METRE / 40), SOLVER.solve(antenna(wires, 0.3, 1), METRE));
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void isTheSameAfterReversingOrSplittingAWire(@ForAll long seed) {
        List<Wire> wires = wires(seed);
        Solution plain = FINE.solve(antenna(wires, 0.3, 1), METRE);
        Wire second = wires.get(1);
        List<Wire> reversed = new ArrayList<>(wires);
        reversed.set(
                1,
                rod("w1", second.curve().point(1), second.curve().point(0), 1)
                        .withTaper(second.radius(1), second.radius(0))
                        .withMaterial(second.material()));
        Solution backward = FINE.solve(antenna(reversed, 0.3, 1), METRE);
        assertSame(backward, plain);
        assertClose(backward.current("w1", 0.6).times(-1), plain.current("w1", 0.4), SAME);
        Wire first = wires.get(0);
        List<Wire> split = new ArrayList<>(wires);
        split.set(0, rod("w0", Vec3.ZERO, first.curve().point(0.3), first.radius(0)));
        split.add(rod("rest", first.curve().point(1), first.curve().point(0.3), first.radius(0)));
        assertSame(FINE.solve(antenna(split, 1, 1), METRE), plain);
    }
}
