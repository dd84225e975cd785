package org.wirefield.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;
import org.wirefield.solver.Solver;

/** Seeded models of the kinds that strain the error estimate. Lengths are in metres, at a wavelength of 20 m. */
final class GeneratedModels {
    private static final double WAVELENGTH = 20;
    private static final double FREQUENCY = FreeSpace.SPEED_OF_LIGHT / WAVELENGTH;
    private static final double OMEGA = 2 * Math.PI * FREQUENCY;

    record Model(String name, Antenna antenna, List<Double> frequencies) {}

    enum Kind {
        CROSSING(GeneratedModels::crossing),
        CLOSE_PARALLEL(GeneratedModels::closeParallel),
        TRAPS(GeneratedModels::traps),
        LOADED_WHIP(GeneratedModels::loadedWhip),
        TUNED_LOOP(GeneratedModels::tunedLoop),
        PARASITIC_LOOP(GeneratedModels::parasiticLoop),
        GRID(GeneratedModels::grid),
        LOW_WIRE(GeneratedModels::lowWire),
        BURIED_RADIALS(GeneratedModels::buriedRadials),
        THROUGH_SURFACE(GeneratedModels::throughSurface);

        private final Function<GeneratedModels, Antenna.Builder> recipe;

        Kind(Function<GeneratedModels, Antenna.Builder> recipe) {
            this.recipe = recipe;
        }
    }

    private final Random random;

    /** Of the sweep, relative to its middle. */
    private double band = 0.1;

    private GeneratedModels(long seed) {
        random = new Random(new Random(seed).nextLong());
    }

    /** Every third is a sweep. */
    static Model of(Kind kind, int seed) {
        GeneratedModels models = new GeneratedModels(1000L * seed + kind.ordinal());
        Antenna antenna = kind.recipe.apply(models).build();
        List<Double> frequencies = new ArrayList<>();
        int half = seed % 3 == 0 && kind != Kind.GRID ? 20 : 0;
        for (int i = -half; i <= half; i++) {
            frequencies.add(FREQUENCY * (1 + models.band * i / 40));
        }
        return new Model(kind + " " + seed, antenna, frequencies);
    }

    private double between(double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    private double decades(double low, double high) {
        return Math.exp(between(Math.log(low), Math.log(high)));
    }

    private static Vec3 v(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    private static Wire rod(String name, Vec3 from, Vec3 to, double radius) {
        return Wire.of(name, new Line(from, to), radius);
    }

    private static Antenna.Builder fed(Wire wire, double at, double gap) {
        return Antenna.builder().wire(wire).port(Port.of("feed", new Gap(wire.name(), at, gap)));
    }

    /** Wires that pass a driven one at an angle: through it, as decks have them, or a few radii away. */
    private Antenna.Builder crossing() {
        double radius = decades(5e-4, 0.02);
        double half = between(3, 8);
        Joints ends = new Joints(1, 1e-4);
        Antenna.Builder antenna =
                fed(rod("driven", v(0, -half, 0), v(0, half, 0), radius).withJoints(ends), between(0.3, 0.5), 0.3);
        for (int i = 0, count = 1 + random.nextInt(3); i < count; i++) {
            double angle = Math.toRadians(decades(3, 90));
            Vec3 at = v(0, half * between(-0.98, 0.98), random.nextBoolean() ? 0 : radius * decades(2, 20) * (i + 1));
            Vec3 along = v(Math.sin(angle), Math.cos(angle), 0).times(between(7, 12));
            double before = between(0.02, 0.5);
            antenna.wire(rod(
                            "across" + i,
                            at.minus(along.times(before)),
                            at.plus(along.times(1 - before)),
                            radius * decades(0.5, 1))
                    .withJoints(ends));
        }
        return antenna;
    }

    /** A folded dipole, an open sleeve, or a J-pole with its quarter-wave stub. */
    private Antenna.Builder closeParallel() {
        double radius = decades(5e-4, 0.01);
        double apart = radius * decades(4, 60);
        double half = between(4.4, 5);
        return switch (random.nextInt(3)) {
            case 0 ->
                fed(rod("driven", v(0, -half, 0), v(0, half, 0), radius), 0.5, 0.2)
                        .wire(Wire.of(
                                "fold",
                                new Polyline(
                                        List.of(v(0, -half, 0), v(apart, -half, 0), v(apart, half, 0), v(0, half, 0))),
                                radius));
            case 1 -> {
                double longer = half * between(1, 2.2);
                yield fed(rod("driven", v(0, -longer, 0), v(0, longer, 0), radius), 0.5, 0.2)
                        .wire(rod("sleeve", v(apart, -half, 0), v(apart, half, 0), radius));
            }
            default ->
                fed(rod("stub", v(apart, 0, 0), v(apart, 0, half), radius), between(0.02, 0.1), 0.1)
                        .wire(Wire.of(
                                "radiator",
                                new Polyline(List.of(v(apart, 0, 0), Vec3.ZERO, v(0, 0, 3 * half))),
                                radius));
        };
    }

    private Antenna.Builder traps() {
        double inner = between(4, 5.2);
        double half = inner + between(1, 5);
        Antenna.Builder antenna = fed(
                rod("dipole", v(0, -half, 0), v(0, half, 0), decades(5e-4, 0.015))
                        .withMaterial(Material.COPPER),
                0.5,
                0.2);
        double inductance = decades(100, 600) / OMEGA;
        double resonance = OMEGA * (random.nextBoolean() ? between(0.98, 1.02) : between(1.05, 2));
        Impedance trap = new Impedance.Trap(inductance, 1 / (resonance * resonance * inductance), decades(100, 1000));
        double gap = decades(0.05, 0.4);
        for (int side : new int[] {-1, 1}) {
            antenna.load(new Load.Lumped(new Gap("dipole", 0.5 + side * inner / (2 * half), gap), trap));
        }
        return antenna;
    }

    /** A short whip on a perfect ground with a coil part-way up, at or off its resonance. */
    private Antenna.Builder loadedWhip() {
        double height = decades(0.3, 2);
        Wire whip = rod("whip", Vec3.ZERO, v(0, 0, height), decades(1e-3, 0.01));
        Gap coil = new Gap("whip", between(0.2, 0.7), height / 20);
        Complex seen = impedance(Antenna.builder().wire(whip).ground(Ground.PERFECT), coil);
        double q = decades(150, 800);
        double tuning = random.nextBoolean() ? 1 + between(-1, 1) / q : between(0.5, 1.2);
        band = 20 / q;
        return fed(whip, 0, height / 20)
                .ground(Ground.PERFECT)
                .load(new Load.Lumped(coil, new Impedance.Trap(-seen.im() * tuning / OMEGA, 0, q)));
    }

    /** A small transmitting loop, fed opposite its capacitor or through a coupling loop. */
    private Antenna.Builder tunedLoop() {
        double radius = between(0.25, 0.7);
        Antenna.Builder antenna = withTunedLoop(Antenna.builder(), Vec3.ZERO, radius, Vec3.Y);
        if (random.nextBoolean()) {
            return antenna.port(Port.of("feed", new Gap("loop", 0.5, 0.05)));
        }
        return antenna.wire(Wire.of("link", Arc.circle(v(0, 0.05, -0.7 * radius), radius / 5, Vec3.Y), 0.002))
                .port(Port.of("feed", new Gap("link", 0, 0.02)));
    }

    /** A dipole that rings a sharply tuned loop, which hardly shows at its port. */
    private Antenna.Builder parasiticLoop() {
        Antenna.Builder dipole = fed(rod("dipole", v(0, 0, -4.8), v(0, 0, 4.8), decades(5e-4, 0.01)), 0.5, 0.2);
        double turn = between(0, 1.4);
        return withTunedLoop(
                dipole, v(decades(1.5, 30), 0, between(0, 3)), between(0.3, 0.7), v(Math.sin(turn), Math.cos(turn), 0));
    }

    private Antenna.Builder withTunedLoop(Antenna.Builder antenna, Vec3 centre, double radius, Vec3 normal) {
        Wire loop = Wire.of("loop", Arc.circle(centre, radius, normal), decades(0.004, 0.02))
                .withMaterial(Material.COPPER);
        Gap gap = new Gap("loop", 0, decades(0.02, 0.1));
        Complex seen = impedance(Antenna.builder().wire(loop), gap);
        band = 20 * seen.re() / seen.im();
        double reactance = seen.im() + between(-1.5, 1.5) * seen.re();
        return antenna.wire(loop).load(new Load.Lumped(gap, new Impedance.Series(0, 0, 1 / (OMEGA * reactance))));
    }

    private static Complex impedance(Antenna.Builder antenna, Gap gap) {
        return new Solver()
                .withTolerance(1e-4)
                .solve(antenna.port(Port.of("probe", gap)).build(), FREQUENCY)
                .port("probe")
                .impedance();
    }

    /** A mesh plate with a whip on it, or a dipole before it. */
    private Antenna.Builder grid() {
        int cells = 2 * (2 + random.nextInt(4));
        double cell = between(0.6, 2);
        double edge = cell * cells / 2;
        double radius = cell * decades(0.003, 0.08);
        Joints joints = new Joints(cells, 1e-3);
        double foot = cell * random.nextInt(cells / 2);
        Antenna.Builder antenna = random.nextBoolean()
                ? fed(
                        rod("whip", v(foot, 0, 0), v(foot, 0, between(1.5, 6)), decades(0.003, 0.03))
                                .withJoints(new Joints(1, 1e-3)),
                        0,
                        0.3)
                : fed(rod("dipole", v(0.3, -4.7, between(1, 5)), v(0.3, 4.7, between(1, 5)), 0.02), 0.5, 0.4);
        for (int i = 0; i <= cells; i++) {
            double at = cell * i - edge;
            antenna.wire(rod("x" + i, v(-edge, at, 0), v(edge, at, 0), radius).withJoints(joints));
            antenna.wire(rod("y" + i, v(at, -edge, 0), v(at, edge, 0), radius).withJoints(joints));
        }
        return antenna;
    }

    /** From lossless to that of a salt marsh. */
    private Ground soil() {
        return Ground.sommerfeld(new Soil(decades(2, 80), random.nextInt(6) == 0 ? 0 : decades(1e-4, 0.3)));
    }

    private Wire sometimesInsulated(Wire wire, boolean insulated) {
        return insulated ? wire.withInsulation(new Insulation(1.8 * wire.radius(0), 2.5, 0)) : wire;
    }

    /** A mast on radials that are equal or not, level or sloping, bare or insulated. */
    private Antenna.Builder buriedRadials() {
        double depth = decades(0.01, 0.5);
        double radius = decades(5e-4, 0.002);
        Vec3 hub = v(0, 0, random.nextInt(4) == 0 ? 0 : -depth);
        Antenna.Builder antenna = fed(
                        rod("mast", Vec3.ZERO, v(0, 0, between(2, 7)), decades(0.001, 0.02)), 0, decades(0.05, 0.3))
                .ground(soil());
        if (hub.z() < 0) {
            antenna.wire(rod("lead", hub, Vec3.ZERO, radius));
        }
        boolean equal = random.nextBoolean();
        boolean insulated = random.nextInt(3) == 0;
        double length = between(1, 5);
        for (int i = 0, count = 1 + random.nextInt(equal ? 32 : 14); i < count; i++) {
            Complex out = Complex.polar(equal ? length : length * between(0.5, 1), 360.0 * i / count);
            antenna.wire(sometimesInsulated(rod("radial" + i, hub, v(out.re(), out.im(), -depth), radius), insulated));
        }
        return antenna;
    }

    /** A straight wire or a loop that passes through the surface at any angle, with its port on either side. */
    private Antenna.Builder throughSurface() {
        double slope = Math.toRadians(decades(2, 90));
        Vec3 along = v(Math.cos(slope), 0, Math.sin(slope));
        Curve curve = random.nextInt(3) > 0
                ? new Line(along.times(-decades(0.2, 4)), along.times(between(2, 10)))
                : Arc.circle(along.times(between(-0.5, 0.9)), between(1, 2), v(-along.z(), 0, along.x()));
        Wire wire = sometimesInsulated(Wire.of("wire", curve, decades(5e-4, 0.005)), random.nextInt(3) == 0);
        Antenna.Builder antenna =
                fed(wire, between(0.1, 0.8), decades(0.05, 0.3)).ground(soil());
        return random.nextBoolean()
                ? antenna
                : antenna.load(new Load.Lumped(new Gap("wire", 0.05, 0.05), new Impedance.Fixed(Complex.real(200))));
    }

    /** A low dipole, or a vertical on a few radials just above the soil. */
    private Antenna.Builder lowWire() {
        double height = decades(0.01, 1);
        double radius = decades(5e-4, 0.002);
        Ground ground = Ground.sommerfeld(new Soil(decades(3, 80), decades(1e-4, 1)));
        if (random.nextBoolean()) {
            double half = decades(2, 15);
            return fed(
                            rod("dipole", v(0, -half, height), v(0, half, height * decades(1, 5)), radius),
                            between(0.2, 0.5),
                            0.3)
                    .ground(ground);
        }
        Vec3 foot = v(0, 0, height);
        Antenna.Builder antenna = fed(rod("mast", foot, v(0, 0, height + between(2, 6)), decades(0.001, 0.01)), 0, 0.2)
                .ground(ground);
        double length = between(2, 6);
        for (int i = 0, count = 2 + random.nextInt(4); i < count; i++) {
            Complex out = Complex.polar(length, 360.0 * i / count);
            antenna.wire(rod("radial" + i, foot, v(out.re(), out.im(), height), radius));
        }
        return antenna;
    }
}
