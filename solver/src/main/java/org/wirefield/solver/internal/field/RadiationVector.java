package org.wirefield.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * N = Σ m t e^{jk r̂·r} for a batch of directions, in loops over the directions that the JIT vectorises.
 *
 * <p>It is kept as C + jS, the sums with the cosine and with the sine, since the opposite direction is then C − jS.
 */
final class RadiationVector {
    static final int BATCH = 512;

    /** The directions' components, to be filled before {@link #sum}. The phase needs no unit length. */
    final double[] x;

    final double[] y;
    final double[] z;

    private final Waves waves;
    private final double[] ring;
    /** Σ m cos and Σ m sin, re and im, over a run of emitters on one straight wire. */
    private final double[][] run;
    /** The same four, for each of x, y and z. */
    private final double[][] sums;

    private Vec3 centre = Vec3.ZERO;
    private double k;

    RadiationVector(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        waves = new Waves(capacity);
        ring = new double[capacity];
        run = new double[4][capacity];
        sums = new double[12][capacity];
    }

    void aim(int i, double dx, double dy, double dz) {
        x[i] = dx;
        y[i] = dy;
        z[i] = dz;
    }

    /** The same with long wires besides, for directions of unit length. */
    void sum(List<CurrentElement> currentElements, List<LongWire> wires, double wavenumber, int n) {
        sum(currentElements, wavenumber, n);
        for (LongWire wire : wires) {
            Sample at = wire.middle;
            project(k * (at.x - centre.x()), k * (at.y - centre.y()), k * (at.z - centre.z()), waves.phase, n);
            waves.evaluate(n);
            project(at.tx, at.ty, at.tz, ring, n);
            for (int i = 0; i < n; i++) {
                wire.addTo(ring[i], waves.cosine[i], waves.phase[i] - waves.deficit[i], run, i);
            }
            endRun(at, n);
        }
    }

    /** Phases are taken from the first emitter, which keeps a tiny antenna's digits wherever it stands. */
    void sum(List<CurrentElement> currentElements, double wavenumber, int n) {
        k = wavenumber;
        centre = currentElements.isEmpty()
                ? Vec3.ZERO
                : currentElements.get(0).at().position();
        for (double[] sum : sums) {
            Arrays.fill(sum, 0, n, 0);
        }
        for (int e = 0; e < currentElements.size(); e++) {
            Sample at = currentElements.get(e).at();
            Complex moment = currentElements.get(e).moment();
            project(k * (at.x - centre.x()), k * (at.y - centre.y()), k * (at.z - centre.z()), waves.phase, n);
            waves.evaluate(n);
            addTwice(waves.cosine, moment.re(), run[0], moment.im(), run[1], n);
            addSines(waves.phase, waves.deficit, moment.re(), run[2], moment.im(), run[3], n);
            Sample next =
                    e + 1 < currentElements.size() ? currentElements.get(e + 1).at() : null;
            if (next == null || next.tx != at.tx || next.ty != at.ty || next.tz != at.tz || next.radius != at.radius) {
                endRun(at, n);
            }
        }
    }

    private void endRun(Sample at, int n) {
        project(at.tx, at.ty, at.tz, ring, n);
        thin(k * k * at.radius * at.radius / 4, ring, n);
        for (int part = 0; part < 4; part++) {
            multiply(run[part], ring, n);
            addTwice(run[part], at.tx, sums[part], at.ty, sums[4 + part], n);
            drain(run[part], at.tz, sums[8 + part], n);
        }
    }

    /** N·v for direction i. */
    Complex along(int i, Vec3 v) {
        return new Complex(
                re(0, i) * v.x() + re(1, i) * v.y() + re(2, i) * v.z(),
                im(0, i) * v.x() + im(1, i) * v.y() + im(2, i) * v.z());
    }

    /** Of N's component along an axis, for direction i. */
    double re(int axis, int i) {
        return sums[4 * axis][i] - sums[4 * axis + 3][i];
    }

    double im(int axis, int i) {
        return sums[4 * axis + 1][i] + sums[4 * axis + 2][i];
    }

    /** |r̂ × N|² toward the unit direction i, or with a sign of −1 toward its opposite. */
    double transverse(int i, int sign) {
        return transverse(
                        i,
                        sums[0][i] - sign * sums[3][i],
                        sums[4][i] - sign * sums[7][i],
                        sums[8][i] - sign * sums[11][i])
                + transverse(
                        i,
                        sums[1][i] + sign * sums[2][i],
                        sums[5][i] + sign * sums[6][i],
                        sums[9][i] + sign * sums[10][i]);
    }

    private double transverse(int i, double a, double b, double c) {
        double radial = a * x[i] + b * y[i] + c * z[i];
        return a * a + b * b + c * c - radial * radial;
    }

    /** |r̂ × N|² toward the unit direction i, with the ray of its mirror image reflected by these coefficients. */
    double withImage(int i, int image, Complex vertical, Complex horizontal) {
        double sin = Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        double cosPhi = sin > 0 ? x[i] / sin : 1;
        double sinPhi = sin > 0 ? y[i] / sin : 0;
        double theta = z[i] * (cosPhi * re(0, i) + sinPhi * re(1, i)) - sin * re(2, i);
        double thetaIm = z[i] * (cosPhi * im(0, i) + sinPhi * im(1, i)) - sin * im(2, i);
        double imaged = -z[i] * (cosPhi * re(0, image) + sinPhi * re(1, image)) - sin * re(2, image);
        double imagedIm = -z[i] * (cosPhi * im(0, image) + sinPhi * im(1, image)) - sin * im(2, image);
        return squareOfSum(theta, thetaIm, imaged, imagedIm, vertical)
                + squareOfSum(
                        cosPhi * re(1, i) - sinPhi * re(0, i),
                        cosPhi * im(1, i) - sinPhi * im(0, i),
                        sinPhi * re(0, image) - cosPhi * re(1, image),
                        sinPhi * im(0, image) - cosPhi * im(1, image),
                        horizontal);
    }

    /** |a + weight·b|². */
    private static double squareOfSum(double aRe, double aIm, double bRe, double bIm, Complex weight) {
        double re = aRe + weight.re() * bRe - weight.im() * bIm;
        double im = aIm + weight.re() * bIm + weight.im() * bRe;
        return re * re + im * im;
    }

    /** What refers direction i to the origin. */
    Complex shift(int i) {
        return Waves.of(k * (x[i] * centre.x() + y[i] * centre.y() + z[i] * centre.z()));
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

    private static void multiply(double[] values, double[] by, int n) {
        for (int i = 0; i < n; i++) {
            values[i] *= by[i];
        }
    }

    private static void addTwice(double[] values, double a, double[] first, double b, double[] second, int n) {
        for (int i = 0; i < n; i++) {
            double value = values[i];
            first[i] += a * value;
            second[i] += b * value;
        }
    }

    private static void addSines(
            double[] phase, double[] deficit, double a, double[] first, double b, double[] second, int n) {
        for (int i = 0; i < n; i++) {
            double sine = phase[i] - deficit[i];
            first[i] += a * sine;
            second[i] += b * sine;
        }
    }

    private static void drain(double[] values, double factor, double[] sum, int n) {
        for (int i = 0; i < n; i++) {
            sum[i] += factor * values[i];
            values[i] = 0;
        }
    }
}
