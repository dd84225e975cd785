package org.wirefield.solver;

import java.util.List;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Bodies for the tests of surfaces, at a wavelength of 1 m. */
final class SurfaceModels {
    static final double FREQUENCY = FreeSpace.SPEED_OF_LIGHT;

    private SurfaceModels() {}

    static Vec3 at(double x, double y, double z) {
        return new Vec3(x, y, z);
    }

    static Surface polygon(String name, Vec3... corners) {
        return Surface.of(name, new Shape.Polygon(List.of(corners), List.of()));
    }

    /** Level, and centred on the z axis. */
    static Surface plate(String name, double x, double y, double z) {
        return polygon(name, at(-x / 2, -y / 2, z), at(x / 2, -y / 2, z), at(x / 2, y / 2, z), at(-x / 2, y / 2, z));
    }

    static Surface disc(String name, double radius, double z) {
        return Surface.of(name, new Shape.Disc(at(0, 0, z), radius, Vec3.Z));
    }

    static Surface sphere(double radius) {
        return Surface.of("ball", new Shape.Sphere(Vec3.ZERO, radius));
    }

    static Antenna.Builder of(Surface... surfaces) {
        Antenna.Builder builder = Antenna.builder();
        List.of(surfaces).forEach(builder::surface);
        return builder;
    }

    /** With a wire of radius 1 mm, fed over its first 10 mm. */
    static Antenna.Builder whip(Antenna.Builder builder, Vec3 foot, Vec3 tip) {
        return builder.wire(Wire.of("whip", new Line(foot, tip), 0.001))
                .port(Port.of("feed", new Gap("whip", 0, 0.01)));
    }

    static Antenna.Builder monopole(double height, Surface... surfaces) {
        return whip(of(surfaces), Vec3.ZERO, at(0, 0, height));
    }

    static Antenna.Builder fed(Antenna.Builder builder, String surface, Vec3 centre, Vec3 direction, double width) {
        SurfaceGap gap = new SurfaceGap("gap", surface, centre, direction, width);
        return builder.surfaceGap(gap).port(Port.of("feed", Gap.in(gap)));
    }

    static Antenna lit(Antenna.Builder builder, double theta, double phi, boolean vertical) {
        return builder.source(new Source.PlaneWave(
                        theta, phi, vertical ? Complex.ONE : Complex.ZERO, vertical ? Complex.ZERO : Complex.ONE))
                .build();
    }

    static double decibels(double ratio) {
        return 10 * Math.log10(ratio);
    }
}
