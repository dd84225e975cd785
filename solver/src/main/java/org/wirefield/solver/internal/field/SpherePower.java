package org.wirefield.solver.internal.field;

import java.util.List;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.Gauss;
import org.wirefield.solver.internal.Workers;

/** The power through the whole sphere: Gauss's rule in cos θ and equal steps in φ, two opposite directions at once. */
final class SpherePower {
    private SpherePower() {}

    static double of(List<Emitter> emitters, Extent extent, Surroundings surroundings, Workers workers) {
        int rings = (int) (extent.radius() / 2 + Math.cbrt(extent.radius()) + 2.5);
        Gauss rule = Gauss.of(2 * rings);
        int[] starts = new int[rings + 1];
        for (int i = 0; i < rings; i++) {
            starts[i + 1] = starts[i] + extent.azimuths(2 * Math.sqrt(rule.nodes()[i] * (1 - rule.nodes()[i])));
        }
        int count = starts[rings];
        double[] sums = new double[(count + RadiationVector.BATCH - 1) / RadiationVector.BATCH];
        int size = (count + sums.length - 1) / sums.length;
        workers.ifWorthwhile((long) count * emitters.size() > 200_000).runEach(sums.length, () -> {
            RadiationVector vector = new RadiationVector(size);
            double[] weights = new double[size];
            return b -> {
                int n = Math.max(0, Math.min(size, count - b * size));
                aim(rule, starts, extent.pole(), b * size, n, vector, weights);
                vector.sum(emitters, surroundings.wavenumber(), n);
                for (int i = 0; i < n; i++) {
                    sums[b] += weights[i] * vector.transverseBothWays(i);
                }
            };
        });
        double sum = 0;
        for (double part : sums) {
            sum += part;
        }
        return sum * surroundings.radiation().absSquared() / (2 * FreeSpace.IMPEDANCE);
    }

    /** The n directions from the first on, counted ring after ring. */
    private static void aim(
            Gauss rule, int[] starts, int pole, int first, int n, RadiationVector vector, double[] weights) {
        double[][] axes = {vector.x, vector.y, vector.z};
        for (int ring = 0; ring + 1 < starts.length && starts[ring] < first + n; ring++) {
            int from = Math.max(first, starts[ring]);
            double cos = 1 - 2 * rule.nodes()[ring];
            double step = 2 * Math.PI / (starts[ring + 1] - starts[ring]);
            Complex turn = new Complex(0, step).exp();
            Complex across = new Complex(0, step * (from - starts[ring])).exp().times(Math.sqrt(1 - cos * cos));
            for (int i = from; i < Math.min(first + n, starts[ring + 1]); i++) {
                axes[pole][i - first] = cos;
                axes[(pole + 1) % 3][i - first] = across.re();
                axes[(pole + 2) % 3][i - first] = across.im();
                weights[i - first] = 2 * rule.weights()[ring] * step;
                across = across.times(turn);
            }
        }
    }
}
