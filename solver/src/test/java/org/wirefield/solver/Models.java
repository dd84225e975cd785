package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Antennas and assertions that the tests share. At {@link #METRE} a length in metres is one in wavelengths. */
final class Models {
    static final double METRE = FreeSpace.SPEED_OF_LIGHT;
    static final double K = 2 * Math.PI;
    static final double ETA = FreeSpace.IMPEDANCE;
    static final Solver SOLVER = new Solver();
    static final Solver FINE = SOLVER.withTolerance(1e-3);

    private Models() {}

    static Vec3 v(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    static Wire rod(String name, Vec3 from, Vec3 to, double radius) {
        return Wire.of(name, new Line(from, to), radius);
    }

    static Antenna.Builder fed(Wire wire, double at, double gap) {
        return Antenna.builder().wire(wire).port(Port.of("feed", new Gap(wire.name(), at, gap)));
    }

    static Antenna.Builder dipole(Vec3 centre, Vec3 half, double radius, double gap) {
        return fed(rod("dipole", centre.minus(half), centre.plus(half), radius), 0.5, gap);
    }

    static Antenna.Builder loop(double radius, double wireRadius, double gap) {
        return fed(Wire.of("loop", Arc.circle(Vec3.ZERO, radius, Vec3.Z), wireRadius), 0, gap);
    }

    static Complex z(Solution solution) {
        return solution.ports().get(0).impedance();
    }

    static Complex z(Antenna.Builder antenna, double frequency) {
        return z(FINE.solve(antenna.build(), frequency));
    }

    static double error(Complex value, Complex reference) {
        return value.minus(reference).abs() / reference.abs();
    }

    static void assertClose(Complex value, Complex reference, double relative) {
        assertThat(error(value, reference))
                .as("%s against %s", value, reference)
                .isLessThanOrEqualTo(relative);
    }

    /** Rods of about half a wave, tilted at random, on a square lattice; the first is fed. */
    static Antenna.Builder array(int side, double height) {
        Random random = new Random(side);
        Antenna.Builder array = Antenna.builder().port(Port.of("feed", new Gap("w0", 0.5, 0.02)));
        for (int i = 0; i < side * side; i++) {
            Vec3 centre = v(0.55 * (i % side), 0.62 * (i / side), height);
            Vec3 half = v(0.05 * random.nextGaussian(), 0.05 * random.nextGaussian(), 0.2 + 0.04 * random.nextDouble());
            array.wire(rod("w" + i, centre.minus(half), centre.plus(half), 0.001));
        }
        return array;
    }

    /** A dipole a quarter wave above a square mesh. */
    static Antenna.Builder grid(int cells) {
        Antenna.Builder grid = dipole(v(0.03, 0, 0.25), v(0, 0.23, 0), 0.0015, 0.04);
        double edge = 0.05 * cells;
        for (int i = 0; i <= cells; i++) {
            Joints joints = new Joints(cells, 1e-4);
            grid.wire(rod("x" + i, v(-edge, 0.1 * i - edge, 0), v(edge, 0.1 * i - edge, 0), 0.004)
                    .withJoints(joints));
            grid.wire(rod("y" + i, v(0.1 * i - edge, -edge, 0), v(0.1 * i - edge, edge, 0), 0.004)
                    .withJoints(joints));
        }
        return grid;
    }

    static List<Double> band(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> from + (to - from) * i / (count - 1))
                .toList();
    }
}
