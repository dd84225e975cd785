package org.wirefield.validation.internal.claims;

import java.util.List;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Port;
import org.wirefield.solver.Soil;

/** The impedances of buried antennas whose answers are known. Their sources are in docs/buried-wires.md. */
final class BuriedModels {
    private static final double RESISTIVITY = 100;
    private static final double ROD_LENGTH = 2.4;
    private static final double ROD_RADIUS = 0.001;
    private static final double RODS_APART = 50;

    private BuriedModels() {}

    static Complex verticalOnStake(Bench bench) {
        Wire wire = wire(0.0005, new Vec3(0, 0, -1.2), new Vec3(0, 0, 10.5561));
        return impedance(bench, wire, 1.225 / wire.length(), 0.05, Soil.AVERAGE, 7.1e6);
    }

    static Complex deepDipole(Bench bench) {
        Wire wire = wire(0.001, new Vec3(-8, 0, -100), new Vec3(8, 0, -100));
        return impedance(bench, wire, 0.5, 0.1, new Soil(10, 0.01), 5e6);
    }

    /** Joined through the air, at 50 Hz. */
    static Complex earthRods(Bench bench) {
        Wire wire = wire(
                ROD_RADIUS,
                new Vec3(0, 0, -ROD_LENGTH),
                new Vec3(0, 0, 1),
                new Vec3(RODS_APART, 0, 1),
                new Vec3(RODS_APART, 0, -ROD_LENGTH));
        return impedance(bench, wire, 0.5, 0.1, new Soil(10, 1 / RESISTIVITY), 50);
    }

    /** Twice ρ(ln(4L/a) − 1)/2πL, less twice their mutual resistance ρ/2πs. */
    static double earthRodsByDwight() {
        return RESISTIVITY / Math.PI * ((Math.log(4 * ROD_LENGTH / ROD_RADIUS) - 1) / ROD_LENGTH - 1 / RODS_APART);
    }

    private static Wire wire(double radius, Vec3... points) {
        return Wire.of("wire", new Polyline(List.of(points)), radius);
    }

    private static Complex impedance(Bench bench, Wire wire, double at, double gap, Soil soil, double frequency) {
        Antenna antenna = Antenna.builder()
                .wire(wire)
                .port(Port.of("feed", new Gap("wire", at, gap)))
                .ground(Ground.sommerfeld(soil))
                .build();
        return Experiments.impedance(bench.solve(antenna, frequency));
    }
}
