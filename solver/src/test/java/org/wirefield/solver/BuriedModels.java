package org.wirefield.solver;

import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;

import java.util.List;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** The buried antennas of the references in docs/buried-wires.md. */
final class BuriedModels {
    static final Ground AVERAGE = Ground.sommerfeld(Soil.AVERAGE);

    private BuriedModels() {}

    /** An upright wire with a gap between two heights. */
    static Antenna.Builder mast(double foot, double top, double radius, double gapFrom, double gapTo) {
        return mast(rod("mast", v(0, 0, foot), v(0, 0, top), radius), gapFrom, gapTo);
    }

    static Antenna.Builder mast(Wire mast, double gapFrom, double gapTo) {
        double at = ((gapFrom + gapTo) / 2 - mast.curve().point(0).z()) / mast.length();
        return Models.fed(mast, at, gapTo - gapFrom).ground(AVERAGE);
    }

    static Antenna.Builder radials(Antenna.Builder antenna, int count, double length, double z, double radius) {
        return radials(antenna, count, v(0, 0, z), length, z, radius, Material.PERFECT);
    }

    static Antenna.Builder radials(
            Antenna.Builder antenna, int count, Vec3 hub, double reach, double z, double radius, Material metal) {
        for (int i = 0; i < count; i++) {
            Complex tip = Complex.polar(reach, 360.0 * i / count);
            antenna.wire(
                    rod("radial" + i, hub, v(tip.re(), tip.im(), z), radius).withMaterial(metal));
        }
        return antenna;
    }

    /** For 7.1 MHz. */
    static Antenna.Builder onStake(double depth) {
        return mast(-depth, 10.5561, 0.0005, 0, 0.05);
    }

    /** For 14 MHz, on radials an inch down. */
    static Antenna.Builder onShallowRadials(int count, double radius) {
        Antenna.Builder antenna = mast(0, 5, radius, 1.21, 1.29).wire(rod("drop", Vec3.ZERO, v(0, 0, -0.0254), 0.001));
        return radials(antenna, count, 4, -0.0254, 0.001);
    }

    /** For 1.83 MHz. */
    static Antenna.Builder beverage(double rodRadius) {
        Wire wire = Wire.of(
                        "wire",
                        new Polyline(List.of(Vec3.ZERO, v(0, 0, 2.5), v(245.73, 0, 2.5), v(245.73, 0, 0))),
                        0.000814)
                .withMaterial(Material.COPPER);
        double at = 0.125 / wire.length();
        return Models.fed(wire, at, 0.25)
                .wire(rod("near", Vec3.ZERO, v(0, 0, -1.8), rodRadius).withMaterial(wire.material()))
                .wire(rod("far", v(245.73, 0, 0), v(245.73, 0, -1.8), rodRadius).withMaterial(wire.material()))
                .load(new Load.Lumped(new Gap("wire", 1 - at, 0.25), new Impedance.Fixed(Complex.real(500))))
                .ground(AVERAGE);
    }
}
