package org.wirefield.solver.internal.field;

import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.NearField;
import org.wirefield.solver.internal.green.HalfSpace;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.green.SphericalWave;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * Sums E and H at one point: E = −(jkη/4π)(A − ∇ψ) and H = curl A/4π, with A = ∫ I t G and ψ = −∫ I′ G/k², and the
 * same potentials of the ground.
 */
final class PointField {
    /** After so many nepers a wave needs no points of its own. */
    private static final double FADED = 10;

    private final Surroundings surroundings;
    private final double k;
    private final Vec3 point;
    /** Complex x, y and z of A − ∇ψ, then of curl A. */
    private final double[] sums = new double[12];

    private final double[] kernels = new double[HalfSpace.KERNEL_VALUES];
    private final @Nullable Reflection ground;

    /** Whether the point lies in the soil. The surface itself counts as air. */
    private final boolean buried;

    /** From sources on its own side. */
    private final SphericalWave direct;

    private final @Nullable SphericalWave image;

    PointField(Surroundings surroundings, Vec3 point) {
        this.surroundings = surroundings;
        this.point = point;
        k = surroundings.wavenumber();
        ground = surroundings.exactReflection();
        buried = surroundings.isInSoil(point.z());
        Medium medium = new Medium(k, ground, buried ? surroundings.subsoil() : null);
        direct = medium.wave(Regions.of(buried, buried), false);
        image = ground == null ? null : medium.wave(Regions.of(buried, buried), true);
    }

    /** @param withDirect false to take only its reflection, for which both must lie in the air */
    void add(Conductor conductor, boolean withDirect, GradedRule rule) {
        Regions regions =
                Regions.of(buried, surroundings.isInSoil(conductor.middle().z()));
        if (regions.isAcross()) {
            conductor.elementsToward(point, shortWaveOn(conductor), rule, source -> addTable(regions, source));
            return;
        }
        if (withDirect) {
            conductor.elementsToward(point, 0, rule, this::addDirect);
        }
        if (ground != null) {
            // An image is seen from the point as the wire is from the point's image, which is the further of the two.
            conductor.elementsToward(new Vec3(point.x(), point.y(), -point.z()), 0, rule, this::addReflected);
        }
    }

    /** The soil's wavenumber if its short waves get from a buried point to a conductor in the air, and else 0. */
    private double shortWaveOn(Conductor conductor) {
        Complex index = surroundings.permittivity().sqrt();
        double nepers = k * (index.re() - 1) * conductor.box().minZ();
        return buried && nepers < FADED && -index.im() < index.re() / 2 ? k * index.re() : 0;
    }

    /** Of a source in the air. */
    void add(CurrentElement source) {
        if (buried) {
            addTable(Regions.DOWNWARD, source);
        } else {
            addDirect(source);
            addReflected(source);
        }
    }

    private void addDirect(CurrentElement source) {
        addWave(direct, source, 1);
    }

    /** Of a source on the point's side of the surface. */
    void addReflected(CurrentElement source) {
        if (image != null) {
            addWave(image, source, -1);
        }
        if (ground instanceof HalfSpace) {
            addTable(buried ? Regions.BELOW : Regions.ABOVE, source);
        }
    }

    /** A line current gives a tube's field exactly outside it; inside, the distance is held at the radius. */
    private void addWave(SphericalWave wave, CurrentElement source, int flip) {
        Sample at = source.at();
        Complex moment = source.moment().times(wave.ofCurrents());
        Complex charge = source.charge().times(wave.ofCharges());
        Complex kappa = wave.wavenumber();
        double dx = point.x() - at.x;
        double dy = point.y() - at.y;
        double dz = point.z() - flip * at.z;
        double tz = flip * at.tz;
        double r = Math.max(Math.sqrt(dx * dx + dy * dy + dz * dz), at.radius);
        double inverse = 1 / r;
        Complex g = (buried ? Waves.along(kappa, r) : Waves.of(-k * r)).times(inverse);
        Complex slope = g.times(new Complex((kappa.im() - inverse) * inverse, -kappa.re() * inverse));
        add(0, at.tx, at.ty, tz, moment.times(g));
        add(0, dx, dy, dz, charge.times(slope).times(1 / (k * k)));
        add(3, dy * tz - dz * at.ty, dz * at.tx - dx * tz, dx * at.ty - dy * at.tx, moment.times(slope));
    }

    /** What the tables hold: the remainder on one side of the surface, and the whole kernel across it. */
    private void addTable(Regions regions, CurrentElement source) {
        Sample at = source.at();
        double dx = point.x() - at.x;
        double dy = point.y() - at.y;
        double rho = Math.sqrt(dx * dx + dy * dy);
        double least = Math.max(0, at.radius - rho - Math.abs(point.z()));
        if (regions == Regions.ABOVE && ground instanceof HalfSpace soil) {
            soil.kernels(rho, point.z() + Math.max(at.z, least), kernels);
        } else {
            surroundings.subsoil().kernels(regions, rho, point.z(), Math.max(Math.abs(at.z), least), kernels);
        }
        add(0, at.tx, at.ty, 0, level(0, source));
        add(0, 0, 0, 1, upright(1, source));
        double ux = rho > 0 ? dx / rho : 0;
        double uy = rho > 0 ? dy / rho : 0;
        // The derivatives along the outward direction u, then along z.
        add(0, -ux, -uy, 0, upright(6, source));
        add(3, 0, 0, ux * at.ty - uy * at.tx, level(4, source));
        add(3, uy, -ux, 0, upright(5, source));
        add(0, 0, 0, -1, upright(10, source));
        add(3, -at.ty, at.tx, 0, level(8, source));
    }

    private Complex level(int kernel, CurrentElement source) {
        return Phasors.get(kernels, kernel).times(source.moment());
    }

    /** One kernel times the vertical current, and the next times the charge: V and C give A, and C and Q give ψ. */
    private Complex upright(int kernel, CurrentElement source) {
        return Phasors.get(kernels, kernel)
                .times(source.moment())
                .times(source.at().tz)
                .plus(Phasors.get(kernels, kernel + 1).times(source.charge()));
    }

    private void add(int first, double x, double y, double z, Complex factor) {
        int i = 2 * first;
        sums[i] += x * factor.re();
        sums[i + 1] += x * factor.im();
        sums[i + 2] += y * factor.re();
        sums[i + 3] += y * factor.im();
        sums[i + 4] += z * factor.re();
        sums[i + 5] += z * factor.im();
    }

    /** The component of E along a direction. */
    Complex electric(Vec3 direction) {
        return Phasors.weigh(new double[] {direction.x(), direction.y(), direction.z()}, sums, 0)
                .times(surroundings.radiation());
    }

    NearField result() {
        double scale = 1 / (4 * Math.PI);
        return new NearField(
                point,
                electric(Vec3.X),
                electric(Vec3.Y),
                electric(Vec3.Z),
                Phasors.get(sums, 3).times(scale),
                Phasors.get(sums, 4).times(scale),
                Phasors.get(sums, 5).times(scale));
    }
}
