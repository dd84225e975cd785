package org.wirefield.validation.internal.claims;

import java.util.List;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Port;
import org.wirefield.solver.Source;
import org.wirefield.validation.internal.theory.LoopSeries;

/** The report's antenna as theory has it: perfect conductors, a rod without taper, and gaps of 1 in. */
final class ReportModels {
    static final double FREQUENCY = 137e6;
    static final double WAVELENGTH = FreeSpace.SPEED_OF_LIGHT / FREQUENCY;
    static final double INCH = 0.0254;
    /** The loop's circumference in wavelengths. */
    static final double KB = Math.PI / 4;
    /** θ of Figures B-5 to B-11. */
    static final List<Double> CONES = List.of(90.0, 85.0, 80.0, 75.0, 70.0, 65.0, 60.0);

    static final double SMALL_KB = 0.005;
    static final int CAPACITORS = 4;
    static final Complex CAPACITOR = new Complex(0, -454);

    private static final double TUBE_RADIUS = INCH / 8;
    /** So thin that the wire's own thickness has no part in a comparison with a filament. */
    private static final double FILAMENT = 1e-6 * WAVELENGTH;

    private ReportModels() {}

    static Antenna loop(double kb) {
        return withLoop(Antenna.builder(), kb).build();
    }

    /** The loop of {@link #pair}, or else its rod, as a true surface. The two do not couple. */
    static Antenna asSurfaces(boolean loop) {
        Vec3 feed = loop ? Vec3.X.times(radius(KB)) : Vec3.ZERO;
        Vec3 tip = Vec3.Z.times(0.95 * WAVELENGTH / 4);
        Shape shape = loop
                ? new Shape.Revolution(Vec3.ZERO, Vec3.Z, List.of(Arc.circle(feed, TUBE_RADIUS, Vec3.Y)))
                : new Shape.Cone(tip.times(-1), tip, INCH / 4, INCH / 4, true);
        SurfaceGap gap = new SurfaceGap("feed", "metal", feed, loop ? Vec3.Y : Vec3.Z, INCH);
        return Antenna.builder()
                .surface(Surface.of("metal", shape))
                .surfaceGap(gap)
                .port(Port.of("feed", Gap.in(gap)))
                .build();
    }

    static Antenna smallLoop() {
        Wire wire = Wire.of("loop", Arc.circle(Vec3.ZERO, radius(SMALL_KB), Vec3.Z), radius(SMALL_KB) / 100);
        return Antenna.builder()
                .wire(wire)
                .port(Port.of("loop", Gap.on(wire, 0)))
                .build();
    }

    static LoopSeries series(double kb) {
        return new LoopSeries(kb, TUBE_RADIUS / radius(kb), INCH / radius(kb));
    }

    /** Of the report's rod, with a length in half waves. */
    static Antenna dipole(double halfWaves) {
        return withDipole(Antenna.builder(), halfWaves, INCH / 4, Complex.ONE).build();
    }

    static Antenna thinDipole() {
        return withDipole(Antenna.builder(), 1, FILAMENT, Complex.ONE).build();
    }

    /** Both elements, with 1 V on the loop. */
    static Antenna pair(Complex dipoleVolts) {
        return withDipole(withLoop(Antenna.builder(), KB), 0.95, INCH / 4, dipoleVolts)
                .build();
    }

    /** The currents that the report assumes, in amperes. An element with none is left out. */
    static Antenna impressed(double dipole, double loop) {
        Antenna.Builder antenna = Antenna.builder();
        if (dipole != 0) {
            withSinusoid(antenna, Complex.real(dipole));
        }
        if (loop != 0) {
            antenna.wire(Wire.of("loop", Arc.circle(Vec3.ZERO, radius(KB), Vec3.Z), FILAMENT))
                    .source(new Source.ImpressedCurrent("loop", Source.Shape.UNIFORM, Complex.real(loop)));
        }
        return antenna.build();
    }

    /** The loop with its series capacitors and 1 V, beside a half-wave dipole with a sinusoidal current. */
    static Antenna loaded(Complex dipoleAmperes) {
        Antenna.Builder antenna = withSinusoid(withLoop(Antenna.builder(), KB), dipoleAmperes);
        for (int i = 0; i < CAPACITORS; i++) {
            antenna.load(
                    new Load.Lumped(new Gap("loop", (double) i / CAPACITORS, INCH), new Impedance.Fixed(CAPACITOR)));
        }
        return antenna.build();
    }

    /** The route of cases/roberts-graf-feed-line.yaml. The report does not give its own. */
    static Antenna loopWithFeedLine() {
        List<Vec3> route =
                List.of(new Vec3(radius(KB), 0, -INCH), new Vec3(0, 6 * INCH, -INCH), new Vec3(0, 6 * INCH, -1.75));
        return withLoop(Antenna.builder(), KB)
                .wire(Wire.of("shield", new Polyline(route), 0.0025))
                .build();
    }

    /** A Yagi of NBS Technical Note 688, beaming along +x. Sizes are in wavelengths, and it scales to any frequency. */
    static Antenna nbsYagi(double spacing, double... directors) {
        double radius = 0.0085 / 2 * WAVELENGTH;
        Antenna.Builder antenna = Antenna.builder().wire(rod("reflector", -0.2, 0.482, radius));
        Wire driven = rod("driven", 0, 0.47, radius);
        antenna.wire(driven).port(Port.of("driven", Gap.on(driven, 0.5)));
        for (int i = 0; i < directors.length; i++) {
            antenna.wire(rod("director " + (i + 1), (i + 1) * spacing, directors[i], radius));
        }
        return antenna.build();
    }

    static double radius(double kb) {
        return kb * WAVELENGTH / (2 * Math.PI);
    }

    private static Antenna.Builder withLoop(Antenna.Builder antenna, double kb) {
        return antenna.wire(Wire.of("loop", Arc.circle(Vec3.ZERO, radius(kb), Vec3.Z), TUBE_RADIUS))
                .port(Port.of("loop", new Gap("loop", 0, INCH)));
    }

    private static Antenna.Builder withDipole(Antenna.Builder antenna, double halfWaves, double radius, Complex volts) {
        return antenna.wire(rod("dipole", 0, halfWaves / 2, radius))
                .port(Port.of("dipole", new Gap("dipole", 0.5, INCH)).withVoltage(volts));
    }

    private static Antenna.Builder withSinusoid(Antenna.Builder antenna, Complex amperes) {
        return antenna.wire(rod("dipole", 0, 0.5, FILAMENT))
                .source(new Source.ImpressedCurrent("dipole", Source.Shape.SINUSOIDAL, amperes));
    }

    private static Wire rod(String name, double x, double length, double radius) {
        Vec3 centre = Vec3.X.times(x * WAVELENGTH);
        Vec3 arm = Vec3.Z.times(length / 2 * WAVELENGTH);
        return Wire.of(name, new Line(centre.minus(arm), centre.plus(arm)), radius);
    }
}
