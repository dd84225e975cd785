package org.wirefield.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Waves;

/** N = Σ m t e^{jk r̂·r} for a batch of directions, in loops over the directions that the JIT vectorises. */
final class RadiationVector {
    static final int BATCH = 512;

    /** The directions' components, to be filled before {@link #sum}. The phase needs no unit length. */
    final double[] x;

    final double[] y;
    final double[] z;

    private final Waves waves;
    private final double[] ring;
    private final double[] re;
    private final double[] im;
    private final double[][] sums;
    private Vec3 centre = Vec3.ZERO;
    private double k;

    RadiationVector(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        waves = new Waves(capacity);
        ring = new double[capacity];
        re = new double[capacity];
        im = new double[capacity];
        sums = new double[6][capacity];
    }

    void aim(int i, double dx, double dy, double dz) {
        x[i] = dx;
        y[i] = dy;
        z[i] = dz;
    }

    /** Phases are taken from the first emitter, which keeps a tiny antenna's digits wherever it stands. */
    void sum(List<Emitter> emitters, double wavenumber, int n) {
        k = wavenumber;
        centre = emitters.isEmpty() ? Vec3.ZERO : emitters.get(0).at().position();
        for (double[] sum : sums) {
            Arrays.fill(sum, 0, n, 0);
        }
        for (Emitter emitter : emitters) {
            Sample at = emitter.at();
            project(k * (at.x - centre.x()), k * (at.y - centre.y()), k * (at.z - centre.z()), waves.phase, n);
            waves.evaluate(n);
            project(at.tx, at.ty, at.tz, ring, n);
            thin(k * k * at.radius * at.radius / 4, ring, n);
            turn(emitter.moment().re(), -emitter.moment().im(), re, n);
            turn(emitter.moment().im(), emitter.moment().re(), im, n);
            add(at.tx, sums[0], sums[1], n);
            add(at.ty, sums[2], sums[3], n);
            add(at.tz, sums[4], sums[5], n);
        }
    }

    /** N·v for direction i. */
    Complex along(int i, Vec3 v) {
        return new Complex(
                sums[0][i] * v.x() + sums[2][i] * v.y() + sums[4][i] * v.z(),
                sums[1][i] * v.x() + sums[3][i] * v.y() + sums[5][i] * v.z());
    }

    /** What refers direction i to the origin. */
    Complex shift(int i) {
        return new Complex(0, k * (x[i] * centre.x() + y[i] * centre.y() + z[i] * centre.z())).exp();
    }

    private void project(double a, double b, double c, double[] out, int n) {
        double[] dx = x;
        double[] dy = y;
        double[] dz = z;
        for (int i = 0; i < n; i++) {
            out[i] = a * dx[i] + b * dy[i] + c * dz[i];
        }
    }

    /** From cos ψ to J₀(ka sin ψ). */
    private static void thin(double quarter, double[] cosine, int n) {
        for (int i = 0; i < n; i++) {
            cosine[i] = 1 - quarter + quarter * cosine[i] * cosine[i];
        }
    }

    private void turn(double ofCosine, double ofSine, double[] out, int n) {
        double[] cosine = waves.cosine;
        double[] phase = waves.phase;
        double[] deficit = waves.deficit;
        double[] factor = ring;
        for (int i = 0; i < n; i++) {
            out[i] = (ofCosine * cosine[i] + ofSine * (phase[i] - deficit[i])) * factor[i];
        }
    }

    private void add(double factor, double[] sumRe, double[] sumIm, int n) {
        double[] a = re;
        double[] b = im;
        for (int i = 0; i < n; i++) {
            sumRe[i] += factor * a[i];
            sumIm[i] += factor * b[i];
        }
    }
}
