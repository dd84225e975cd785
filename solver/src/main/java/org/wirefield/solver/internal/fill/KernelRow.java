package org.wirefield.solver.internal.fill;

import java.util.Objects;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Waves;
import org.wirefield.solver.internal.ground.Reflection;

/**
 * The kernel from one test point to all points of a cloud, in ohms, between currents and between charges.
 *
 * <p>G has the imaginary part −sin(kR)/R = −k + …. That constant meets a total charge of zero, but its rounding would
 * bury the radiation resistance of a small antenna, so the charges' kernel leaves it out.
 */
final class KernelRow {
    /** Real and imaginary rows: current to current, charge to charge, and a ground's terms between the two. */
    final double[][] rows;

    private final Medium medium;
    private final Waves waves;
    private final double[] distance;
    private final double[] real;
    private final double[] imaginary;
    private final double[] dot;
    private final Complex[] factors;
    private final Sample source = new Sample();
    private final double[] values = new double[8];

    KernelRow(Medium medium, int capacity) {
        this.medium = medium;
        rows = new double[8][capacity];
        waves = new Waves(capacity);
        distance = new double[capacity];
        real = new double[capacity];
        imaginary = new double[capacity];
        dot = new double[capacity];
        boolean ground = medium.reflection() != null;
        factors = new Complex[] {
            medium.currentFactor(false),
            medium.chargeFactor(false),
            medium.currentFactor(ground),
            medium.chargeFactor(ground)
        };
    }

    /** How much of the kernel a pair of spans takes at its Gauss points. */
    enum Range {
        FAR,
        /** With the terms of the wires' thickness. */
        CLOSE,
        /** Without the static terms and the ground's remainder, which are integrated element by element. */
        NEAR
    }

    /** @return whether the last four rows were filled */
    boolean evaluate(Sample p, double length, Cloud cloud, int n, Range range, boolean image) {
        double k = medium.wavenumber();
        double flip = image ? -1 : 1;
        startDistances(cloud.x, p.x, cloud.radiusSquared, distance, n);
        addSquares(cloud.y, p.y, distance, n);
        finishDistances(cloud.z, flip * p.z, p.radius * p.radius, distance, n);
        scale(distance, k, waves.phase, n);
        waves.evaluate(n);
        divide(waves.cosine, waves.deficit, distance, real, imaginary, n);
        if (range == Range.NEAR) {
            for (int i = 0; i < n; i++) {
                real[i] = (waves.cosine[i] - 1 + waves.phase[i] * waves.phase[i] / 2) / distance[i];
            }
        } else if (range == Range.CLOSE) {
            addThickness(p, flip, cloud, n);
        }
        dots(cloud, length * p.tx, length * p.ty, length * flip * p.tz, dot, n);
        Complex current = factors[image ? 2 : 0];
        Complex charge = factors[image ? 3 : 1];
        weigh(real, current.re(), imaginary, k, -current.im(), dot, rows[0], n);
        weigh(real, current.im(), imaginary, k, current.re(), dot, rows[1], n);
        double constant = medium.chargeless() ? 0 : k;
        combine(real, charge.re(), imaginary, constant, -charge.im(), rows[2], n);
        combine(real, charge.im(), imaginary, constant, charge.re(), rows[3], n);
        if (image && range != Range.NEAR && medium.hasRemainder()) {
            addRemainder(p, length, cloud, n);
            return true;
        }
        return false;
    }

    private void addThickness(Sample p, double flip, Cloud cloud, int n) {
        double a2 = p.radius * p.radius;
        for (int i = 0; i < n; i++) {
            double dx = p.x - cloud.x[i];
            double dy = p.y - cloud.y[i];
            double dz = flip * p.z - cloud.z[i];
            double b2 = cloud.radiusSquared[i];
            // The next term of the coaxial kernel, (3/4) a²b²/R⁵, has the same form as the sideways one.
            real[i] += StaticKernel.sideways(
                    dx * dx + dy * dy + dz * dz + a2 * b2 / (a2 + b2),
                    dx * p.tx + dy * p.ty + dz * flip * p.tz,
                    a2,
                    dx * cloud.tx[i] + dy * cloud.ty[i] + dz * cloud.tz[i],
                    b2,
                    distance[i]);
        }
    }

    private void addRemainder(Sample p, double length, Cloud cloud, int n) {
        Reflection reflection = Objects.requireNonNull(medium.reflection());
        double scale = medium.scale();
        for (int i = 0; i < n; i++) {
            source.x = cloud.x[i];
            source.y = cloud.y[i];
            source.z = -cloud.z[i];
            source.tx = cloud.tx[i];
            source.ty = cloud.ty[i];
            source.tz = -cloud.tz[i];
            source.radius = Math.sqrt(cloud.radiusSquared[i]);
            reflection.remainder(p, source, values);
            double both = scale * length * cloud.length[i];
            rows[0][i] -= both * values[1];
            rows[1][i] += both * values[0];
            rows[2][i] -= scale * values[3];
            rows[3][i] += scale * values[2];
            rows[4][i] = -scale * length * values[5];
            rows[5][i] = scale * length * values[4];
            rows[6][i] = -scale * cloud.length[i] * values[7];
            rows[7][i] = scale * cloud.length[i] * values[6];
        }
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

    static void addScaled(double[] y, double a, double[] x, int n) {
        for (int i = 0; i < n; i++) {
            y[i] += a * x[i];
        }
    }

    private static void scale(double[] in, double factor, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = factor * in[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] by, double[] outA, double[] outB, int n) {
        for (int i = 0; i < n; i++) {
            double inverse = 1 / by[i];
            outA[i] = a[i] * inverse;
            outB[i] = b[i] * inverse;
        }
    }

    private static void dots(Cloud cloud, double tx, double ty, double tz, double[] out, int n) {
        double[] x = cloud.tx;
        double[] y = cloud.ty;
        double[] z = cloud.tz;
        double[] length = cloud.length;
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
