package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.green.Reflection;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.green.SphericalWave;
import org.wirefield.solver.internal.numerics.Contraction;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The block of the impedance matrix between an element of a surface, the source, and an element of a surface or a wire. The
 * kernel is taken at all pairs of their points, and then summed with their functions one axis at a time. For one thread.
 */
final class PanelBlocks {
    /** Two directions of current and the charge. */
    private static final int CHANNELS = 3;

    private final SurfaceNeighbourhood neighbourhood;
    private final Medium medium;
    private final boolean chargeless;
    private final Contraction overSource = new Contraction();
    private final Contraction overTarget = new Contraction();
    private final OrientedPoint p = new OrientedPoint();
    private final OrientedPoint q = new OrientedPoint();
    private final double[] values = new double[8];

    /** For each pair of channels and each point of the source: the real parts at the target's points, then the imaginary. */
    private final double[][][] kernels = new double[CHANNELS * CHANNELS][0][];

    private double[][] turned = new double[0][];
    private double[][] rows = new double[4][0];
    private Waves waves = new Waves(0);

    /** @param chargeless see {@link KernelRow} */
    PanelBlocks(SurfaceNeighbourhood neighbourhood, Medium medium, boolean chargeless) {
        this.neighbourhood = neighbourhood;
        this.medium = medium;
        this.chargeless = chargeless;
    }

    /** Adds to complex rows, one for each of the target's coefficients from {@code first} on. */
    void add(Panel target, boolean buried, Panel source, double[][] block, int first) {
        int n = target.pointCount();
        if (waves.phase.length < n) {
            waves = new Waves(n);
            rows = new double[4][n];
        }
        Regions regions = Regions.of(buried, false);
        boolean crossed = medium.hasRemainder()
                && (buried || Objects.requireNonNull(medium.reflection()).actsOnCharges());
        int last = target.channels.size() - 1;
        for (int pair = 0; pair < CHANNELS * (last + 1); pair++) {
            if (crossed || (pair / CHANNELS == last) == (pair % CHANNELS == 2)) {
                kernels[pair] = Contraction.atLeast(kernels[pair], source.pointCount(), 2 * n);
                for (int j = 0; j < source.pointCount(); j++) {
                    Arrays.fill(kernels[pair][j], 0, 2 * n, 0);
                }
            }
        }
        addWave(target, source, regions, false);
        if (medium.reflection() != null && !buried) {
            addWave(target, source, regions, true);
        }
        if (medium.hasRemainder()) {
            addRemainder(target, source, regions, crossed);
        }
        for (int pair = 0; pair < CHANNELS * (last + 1); pair++) {
            if (crossed || (pair / CHANNELS == last) == (pair % CHANNELS == 2)) {
                sum(
                        kernels[pair],
                        target.channels.get(pair / CHANNELS),
                        n,
                        source.channels.get(pair % CHANNELS),
                        block,
                        first);
            }
        }
    }

    private void addWave(Panel target, Panel source, Regions regions, boolean image) {
        int n = target.pointCount();
        int last = target.channels.size() - 1;
        SphericalWave wave = medium.wave(regions, image);
        Complex ofCurrents = medium.currentFactor(wave);
        Complex ofCharges = medium.chargeFactor(wave);
        double k = wave.wavenumber().re();
        double flip = image ? -1 : 1;
        double[][] near = neighbourhood.inverseDistances(target, source, image);
        double[] real = rows[1];
        double[] imaginary = rows[2];
        double[] dot = rows[3];
        for (int j = 0; j < source.pointCount(); j++) {
            double x = source.places[0][j];
            double y = source.places[1][j];
            double z = flip * source.places[2][j];
            distances(target.places, x, y, z, target.radius * target.radius + Double.MIN_NORMAL, rows[0], n);
            scale(rows[0], k, waves.phase, n);
            waves.evaluate(n);
            divide(waves.cosine, waves.deficit, rows[0], real, imaginary, n);
            if (near != null) {
                multiply(waves.cosine, near[j], real, n);
            } else if (target.radius > 0) {
                addThickness(target, x, y, z);
            }
            addRow(real, imaginary, chargeless ? 0 : k, ofCharges, null, kernels[CHANNELS * last + 2][j], n);
            for (int pair = 0; pair < 2 * last && ofCurrents.absSquared() > 0; pair++) {
                double[][] own = source.channels.get(pair % 2).vector();
                dots(target.channels.get(pair / 2).vector(), own[0][j], own[1][j], flip * own[2][j], dot, n);
                addRow(real, imaginary, k, ofCurrents, dot, kernels[CHANNELS * (pair / 2) + pair % 2][j], n);
            }
        }
    }

    /** What the mean over a wire's rim adds to 1/R: (3/4) a² d² sin²θ/R⁵. */
    private void addThickness(Panel wire, double x, double y, double z) {
        double[][] tangent = wire.channels.get(0).vector();
        for (int i = 0; i < wire.pointCount(); i++) {
            double dx = wire.places[0][i] - x;
            double dy = wire.places[1][i] - y;
            double dz = wire.places[2][i] - z;
            double along = dx * tangent[0][i] + dy * tangent[1][i] + dz * tangent[2][i];
            double speed =
                    tangent[0][i] * tangent[0][i] + tangent[1][i] * tangent[1][i] + tangent[2][i] * tangent[2][i];
            double squared = rows[0][i] * rows[0][i];
            rows[1][i] += 0.75
                    * wire.radius
                    * wire.radius
                    * (dx * dx + dy * dy + dz * dz - along * along / speed)
                    / (squared * squared * rows[0][i]);
        }
    }

    /** Adds a factor times (real + j(imaginary − less)), each times its weight if there are any. */
    private static void addRow(
            double[] real,
            double[] imaginary,
            double less,
            Complex factor,
            double @Nullable [] weights,
            double[] row,
            int n) {
        double a = factor.re();
        double b = factor.im();
        for (int i = 0; i < n; i++) {
            double weight = weights == null ? 1 : weights[i];
            double im = imaginary[i] - less;
            row[i] += weight * (a * real[i] - b * im);
            row[n + i] += weight * (a * im + b * real[i]);
        }
    }

    /** The ground's milder part, which Gauss's rule takes everywhere. It is linear in each direction of current. */
    private void addRemainder(Panel target, Panel source, Regions regions, boolean crossed) {
        int n = target.pointCount();
        int last = target.channels.size() - 1;
        double flip = regions.isAcross() ? 1 : -1;
        double core = target.radius * target.radius;
        double[][][] all = kernels;
        for (int j = 0; j < source.pointCount(); j++) {
            for (int i = 0; i < n; i++) {
                for (int pair = 0; pair < 2 * last; pair++) {
                    int c = pair / 2;
                    int d = pair % 2;
                    place(p, target, c, i, 1);
                    place(q, source, d, j, flip);
                    Complex unit = remainder(regions, core).times(new Complex(0, medium.scale()));
                    addValue(0, unit, all[CHANNELS * c + d][j], i, n);
                    if (crossed && d == 0) {
                        addValue(2, unit, all[CHANNELS * c + 2][j], i, n);
                    }
                    if (crossed && c == 0) {
                        addValue(3, unit, all[CHANNELS * last + d][j], i, n);
                    }
                    if (crossed && pair == 0) {
                        addValue(1, unit, all[CHANNELS * last + 2][j], i, n);
                    }
                }
            }
        }
    }

    /** Fills the values, and returns their common factor. */
    private Complex remainder(Regions regions, double core) {
        if (regions.isAcross()) {
            Objects.requireNonNull(medium.subsoil()).remainder(regions, p, q, core, values);
            return Complex.ONE;
        }
        Reflection reflection = Objects.requireNonNull(medium.reflection());
        reflection.remainder(p, q, core, values);
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        double dz = p.z - q.z;
        return Waves.of(-medium.wavenumber() * Math.sqrt(dx * dx + dy * dy + dz * dz + core));
    }

    private void addValue(int kernel, Complex factor, double[] row, int i, int n) {
        row[i] += factor.re() * values[2 * kernel] - factor.im() * values[2 * kernel + 1];
        row[n + i] += factor.re() * values[2 * kernel + 1] + factor.im() * values[2 * kernel];
    }

    private static void place(OrientedPoint out, Panel panel, int channel, int point, double flip) {
        double[][] vector = panel.channels.get(channel).vector();
        out.x = panel.places[0][point];
        out.y = panel.places[1][point];
        out.z = flip * panel.places[2][point];
        out.tx = vector[0][point];
        out.ty = vector[1][point];
        out.tz = flip * vector[2][point];
    }

    private void sum(
            double[][] kernel, Panel.Channel target, int n, Panel.Channel source, double[][] block, int first) {
        double[][] half = overSource.of(source.first(), source.second(), kernel, 2 * n);
        int m = source.size();
        turned = Contraction.atLeast(turned, n, 2 * m);
        for (int i = 0; i < n; i++) {
            double[] row = turned[i];
            for (int g = 0; g < m; g++) {
                row[2 * g] = half[g][i];
                row[2 * g + 1] = half[g][n + i];
            }
        }
        double[][] whole = overTarget.of(target.first(), target.second(), turned, 2 * m);
        int[] columns = source.polynomial();
        double[] factors = source.factor();
        for (int a = 0; a < target.polynomial().length; a++) {
            if (target.polynomial()[a] < 0) {
                continue;
            }
            double[] from = whole[target.polynomial()[a]];
            double[] to = block[first + a];
            double factor = target.factor()[a];
            for (int b = 0; b < columns.length; b++) {
                if (columns[b] >= 0) {
                    to[2 * b] += factor * factors[b] * from[2 * columns[b]];
                    to[2 * b + 1] += factor * factors[b] * from[2 * columns[b] + 1];
                }
            }
        }
    }

    private static void distances(double[][] places, double x, double y, double z, double core, double[] out, int n) {
        double[] xs = places[0];
        double[] ys = places[1];
        double[] zs = places[2];
        for (int i = 0; i < n; i++) {
            double dx = xs[i] - x;
            double dy = ys[i] - y;
            double dz = zs[i] - z;
            out[i] = Math.sqrt(core + dx * dx + dy * dy + dz * dz);
        }
    }

    private static void dots(double[][] vector, double x, double y, double z, double[] out, int n) {
        double[] xs = vector[0];
        double[] ys = vector[1];
        double[] zs = vector[2];
        for (int i = 0; i < n; i++) {
            out[i] = x * xs[i] + y * ys[i] + z * zs[i];
        }
    }

    private static void scale(double[] in, double factor, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = factor * in[i];
        }
    }

    private static void multiply(double[] a, double[] b, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = a[i] * b[i];
        }
    }

    private static void divide(double[] a, double[] b, double[] by, double[] outA, double[] outB, int n) {
        for (int i = 0; i < n; i++) {
            double inverse = 1 / by[i];
            outA[i] = a[i] * inverse;
            outB[i] = b[i] * inverse;
        }
    }
}
