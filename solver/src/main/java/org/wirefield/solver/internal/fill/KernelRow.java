package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.green.LevelTable;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.green.SphericalWave;
import org.wirefield.solver.internal.green.Subsoil;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The kernel from one test point to a row of source points, in ohms, between currents and between charges.
 *
 * <p>G has the imaginary part −sin(kR)/R = −k + …. That constant meets a total charge of zero, but its rounding would
 * bury the radiation resistance of a small antenna, so the charges' kernel leaves it out.
 */
final class KernelRow {
    /** Fewer points might not repay a table for their pair of depths. */
    private static final int LEVEL_TABLE_FROM = 24;

    /** Between the two currents, and between the two charges. */
    final PointRows alike;

    /** A ground's terms: from the source's charge to the test current, and from its current to the test charge. */
    final PointRows crossed;

    private final boolean chargeless;

    private final Medium medium;
    private final Waves waves;
    private final double[] distance;
    private final double[] real;
    private final double[] imaginary;
    private final double[] dot;

    /** For each pair of regions and each side: what multiplies G between currents, and between charges. */
    private final Complex[] factors = new Complex[12];

    private final Complex soilWavenumber;
    private final OrientedPoint source = new OrientedPoint();
    private final double[] values = new double[8];

    /** @param chargeless whether that constant may be left out */
    KernelRow(Medium medium, boolean chargeless, int capacity) {
        this.medium = medium;
        this.chargeless = chargeless;
        alike = new PointRows(capacity);
        crossed = new PointRows(capacity);
        waves = new Waves(capacity);
        distance = new double[capacity];
        real = new double[capacity];
        imaginary = new double[capacity];
        dot = new double[capacity];
        Subsoil subsoil = medium.subsoil();
        soilWavenumber = subsoil == null ? Complex.ZERO : subsoil.wavenumber();
        for (Regions regions : subsoil == null ? List.of(Regions.ABOVE) : List.of(Regions.values())) {
            for (boolean image : new boolean[] {false, medium.reflection() != null}) {
                SphericalWave wave = medium.wave(regions, image);
                factors[slot(regions, image)] = medium.currentFactor(wave);
                factors[slot(regions, image) + 1] = medium.chargeFactor(wave);
            }
        }
    }

    private static int slot(Regions regions, boolean image) {
        return (regions == Regions.ABOVE ? 0 : regions == Regions.BELOW ? 4 : 8) + (image ? 2 : 0);
    }

    /** How much of the kernel a pair of spans takes at its Gauss points. */
    enum Range {
        FAR,
        /** With the terms of the wires' thickness. */
        CLOSE,
        /** Without the static terms and the ground's remainder, which are integrated element by element. */
        NEAR
    }

    /** @return whether the crossed rows were filled */
    boolean evaluate(
            Sample p, double length, QuadraturePoints sources, int n, Range range, Regions regions, boolean image) {
        // In the air the imaginary row holds that part of G without its constant.
        double k = regions == Regions.ABOVE ? medium.wavenumber() : 0;
        double flip = image ? -1 : 1;
        measure(p, flip * p.z, sources, n);
        if (regions == Regions.ABOVE) {
            fillInAir(range, n);
        } else {
            fillDamped(regions == Regions.BELOW ? soilWavenumber : Complex.ZERO, range, n);
        }
        if (range == Range.CLOSE) {
            addThickness(p, flip, sources, n);
        }
        dots(sources, length * p.tx, length * p.ty, length * flip * p.tz, dot, n);
        Complex current = factors[slot(regions, image)];
        Complex charge = factors[slot(regions, image) + 1];
        weigh(real, current.re(), imaginary, k, -current.im(), dot, alike.current.re, n);
        weigh(real, current.im(), imaginary, k, current.re(), dot, alike.current.im, n);
        double constant = chargeless ? 0 : k;
        combine(real, charge.re(), imaginary, constant, -charge.im(), alike.charge.re, n);
        combine(real, charge.im(), imaginary, constant, charge.re(), alike.charge.im, n);
        if (range == Range.NEAR || !medium.hasRemainder(regions, image)) {
            return false;
        }
        if (regions == Regions.BELOW && p.tz == 0 && sources.level >= n && n >= LEVEL_TABLE_FROM) {
            addLevelRemainder(p, sources, n);
            return false;
        }
        return addRemainder(p, length, sources, n, regions);
    }

    /** The direct and the reflected kernel together, for points {@linkplain Neighbourhood#inOneLayer in one layer}. */
    void evaluateInLayer(Sample p, double length, QuadraturePoints sources, int n, Range range) {
        ComplexRow current = alike.current;
        ComplexRow charge = alike.charge;
        measure(p, p.z, sources, n);
        // The kernel is j times the table, so their parts change places.
        Objects.requireNonNull(medium.subsoil())
                .inLayer(-p.z, range == Range.NEAR)
                .at(distance, n, current.im, current.re, charge.im, charge.re);
        scale(current.re, -medium.scale(), current.re, n);
        scale(current.im, medium.scale(), current.im, n);
        scale(charge.re, -medium.scale(), charge.re, n);
        scale(charge.im, medium.scale(), charge.im, n);
        if (range == Range.CLOSE) {
            addThicknessInLayer(p, sources, n, false);
            measure(p, -p.z, sources, n);
            addThicknessInLayer(p, sources, n, true);
        }
        dots(sources, length * p.tx, length * p.ty, 0, dot, n);
        multiply(current.re, dot, n);
        multiply(current.im, dot, n);
    }

    private void addThicknessInLayer(Sample p, QuadraturePoints sources, int n, boolean image) {
        Arrays.fill(real, 0, n, 0);
        addThickness(p, image ? -1 : 1, sources, n);
        alike.current.add(factors[slot(Regions.BELOW, image)], real, n);
        alike.charge.add(factors[slot(Regions.BELOW, image) + 1], real, n);
    }

    /** Fills the distances from a point, taken at the height z. */
    private void measure(Sample p, double z, QuadraturePoints sources, int n) {
        startDistances(sources.x, p.x, sources.radiusSquared, distance, n);
        addSquares(sources.y, p.y, distance, n);
        finishDistances(sources.z, z, p.radius * p.radius, distance, n);
    }

    private void addLevelRemainder(Sample p, QuadraturePoints sources, int n) {
        LevelTable remainder = Objects.requireNonNull(medium.subsoil()).betweenLevels(-p.z - sources.z[0]);
        measure(p, sources.z[0], sources, n);
        double scale = medium.scale();
        for (int i = 0; i < n; i++) {
            remainder.at(distance[i], values);
            alike.current.re[i] -= scale * dot[i] * values[1];
            alike.current.im[i] += scale * dot[i] * values[0];
            alike.charge.re[i] -= scale * values[3];
            alike.charge.im[i] += scale * values[2];
        }
    }

    private void fillInAir(Range range, int n) {
        scale(distance, medium.wavenumber(), waves.phase, n);
        waves.evaluate(n);
        divide(waves.cosine, waves.deficit, distance, real, imaginary, n);
        if (range == Range.NEAR) {
            for (int i = 0; i < n; i++) {
                real[i] = (waves.cosine[i] - 1 + waves.phase[i] * waves.phase[i] / 2) / distance[i];
            }
        }
    }

    private void fillDamped(Complex wavenumber, Range range, int n) {
        scale(distance, wavenumber.re(), waves.phase, n);
        waves.evaluate(n);
        Complex half = wavenumber.times(wavenumber).times(range == Range.NEAR ? 0.5 : 0);
        double constant = range == Range.NEAR ? 1 : 0;
        for (int i = 0; i < n; i++) {
            double r = distance[i];
            double size = Math.exp(wavenumber.im() * r);
            real[i] = (size * waves.cosine[i] - constant) / r + half.re() * r;
            imaginary[i] = size * (waves.deficit[i] - waves.phase[i]) / r + half.im() * r;
        }
    }

    private void addThickness(Sample p, double flip, QuadraturePoints sources, int n) {
        double a2 = p.radius * p.radius;
        for (int i = 0; i < n; i++) {
            double dx = p.x - sources.x[i];
            double dy = p.y - sources.y[i];
            double dz = flip * p.z - sources.z[i];
            double b2 = sources.radiusSquared[i];
            // The next term of the coaxial kernel, (3/4) a²b²/R⁵, has the same form as the sideways one.
            real[i] += StaticKernel.sideways(
                    dx * dx + dy * dy + dz * dz + a2 * b2 / (a2 + b2),
                    dx * p.tx + dy * p.ty + dz * flip * p.tz,
                    a2,
                    dx * sources.tx[i] + dy * sources.ty[i] + dz * sources.tz[i],
                    b2,
                    distance[i]);
        }
    }

    /** @return whether it has filled the crossed rows */
    private boolean addRemainder(Sample p, double length, QuadraturePoints sources, int n, Regions regions) {
        Reflection reflection = Objects.requireNonNull(medium.reflection());
        double scale = medium.scale();
        boolean charges = reflection.actsOnCharges();
        double flip = regions.isAcross() ? 1 : -1;
        for (int i = 0; i < n; i++) {
            source.x = sources.x[i];
            source.y = sources.y[i];
            source.z = flip * sources.z[i];
            source.tx = sources.tx[i];
            source.ty = sources.ty[i];
            source.tz = flip * sources.tz[i];
            double core = p.radius * p.radius + sources.radiusSquared[i];
            if (regions == Regions.ABOVE) {
                reflection.remainder(p, source, core, values);
                Phasors.turn(values, 0, charges ? 4 : 1, waves.cosine[i], waves.deficit[i] - waves.phase[i]);
            } else {
                Objects.requireNonNull(medium.subsoil()).remainder(regions, p, source, core, values);
            }
            double both = scale * length * sources.length[i];
            alike.current.re[i] -= both * values[1];
            alike.current.im[i] += both * values[0];
            if (charges) {
                alike.charge.re[i] -= scale * values[3];
                alike.charge.im[i] += scale * values[2];
                crossed.current.re[i] = -scale * length * values[5];
                crossed.current.im[i] = scale * length * values[4];
                crossed.charge.re[i] = -scale * sources.length[i] * values[7];
                crossed.charge.im[i] = scale * sources.length[i] * values[6];
            }
        }
        return charges;
    }

    // One short loop to a method: the JIT vectorises only small bodies.

    private static void startDistances(double[] x, double px, double[] b2, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double dx = x[i] - px;
            out[i] = b2[i] + dx * dx;
        }
    }

    private static void addSquares(double[] y, double py, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double dy = y[i] - py;
            out[i] += dy * dy;
        }
    }

    private static void finishDistances(double[] z, double pz, double a2, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            double dz = z[i] - pz;
            out[i] = Math.sqrt(out[i] + dz * dz + a2);
        }
    }

    private static void scale(double[] in, double factor, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = factor * in[i];
        }
    }

    private static void multiply(double[] values, double[] by, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= by[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] by, double[] outA, double[] outB, int n) {
        for (int i = 0; i < n; i++) {
            double inverse = 1 / by[i];
            outA[i] = a[i] * inverse;
            outB[i] = b[i] * inverse;
        }
    }

    private static void dots(QuadraturePoints sources, double tx, double ty, double tz, double[] out, int n) {
        double[] x = sources.tx;
        double[] y = sources.ty;
        double[] z = sources.tz;
        double[] length = sources.length;
        for (int i = 0; i < n; i++) {
            out[i] = (tx * x[i] + ty * y[i] + tz * z[i]) * length[i];
        }
    }

    private static void weigh(
            double[] a, double ofA, double[] b, double less, double ofB, double[] by, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = (ofA * a[i] + ofB * (b[i] - less)) * by[i];
        }
    }

    private static void combine(double[] a, double ofA, double[] b, double less, double ofB, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = ofA * a[i] + ofB * (b[i] - less);
        }
    }
}
