package org.wirefield.solver.internal.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * A few numbers that stand for a whole response while a sweep is fitted: the gaps' own admittances, and sums of all
 * currents with random signs.
 *
 * <p>Each span is scaled by its own current. A weakly coupled resonator then counts as much as the driven element, and
 * the fit sees its pole from far outside its bandwidth.
 */
final class Sketch {
    private static final int SUMS = 40;
    private static final int MOST_GAPS = 24;

    private final Mesh mesh;
    private final double[][] spanScales;
    private final double[] gapScales;

    /** @param examples from across the band */
    Sketch(List<Response> examples) {
        Response first = examples.get(0);
        mesh = first.discretisation().mesh;
        spanScales = new double[first.states().size()][mesh.groupCount()];
        gapScales = new double[Math.min(MOST_GAPS, first.discretisation().gaps.length)];
        for (int r = 0; r < spanScales.length; r++) {
            double largest = Double.MIN_NORMAL;
            for (int s = 0; s < mesh.groupCount(); s++) {
                spanScales[r][s] = Double.POSITIVE_INFINITY;
                for (Response example : examples) {
                    spanScales[r][s] = Math.min(
                            spanScales[r][s],
                            Phasors.norm(example.states().get(r).coefficients(), mesh.offset(s), mesh.offset(s + 1)));
                }
                largest = Math.max(largest, spanScales[r][s]);
            }
            for (int s = 0; s < mesh.groupCount(); s++) {
                spanScales[r][s] = 1
                        / Math.max(spanScales[r][s], 1e-6 * largest)
                        / Math.sqrt((double) mesh.groupCount() * spanScales.length);
            }
        }
        for (int g = 0; g < gapScales.length; g++) {
            for (Response example : examples) {
                gapScales[g] = Math.max(gapScales[g], 1 / example.through(g, g).abs() / Math.sqrt(gapScales.length));
            }
        }
    }

    double[] of(Response response) {
        double[] sketch = new double[2 * (SUMS + gapScales.length)];
        SplittableRandom random = new SplittableRandom(1964);
        for (int r = 0; r < spanScales.length; r++) {
            double[] state = response.states().get(r).coefficients();
            for (int s = 0; s < mesh.groupCount(); s++) {
                for (int i = mesh.offset(s); i < mesh.offset(s + 1); i++) {
                    int draw = random.nextInt(2 * SUMS);
                    double factor = draw % 2 == 0 ? spanScales[r][s] : -spanScales[r][s];
                    sketch[draw & ~1] += factor * state[2 * i];
                    sketch[draw | 1] += factor * state[2 * i + 1];
                }
            }
        }
        for (int g = 0; g < gapScales.length; g++) {
            Phasors.set(sketch, SUMS + g, response.through(g, g).times(gapScales[g]));
        }
        return sketch;
    }

    /** The least real part of a gap's admittance, as a share of its whole sketch. */
    double leastConductance(double[] sketch) {
        double least = 1;
        for (int g = SUMS; g < SUMS + gapScales.length; g++) {
            least = Math.min(least, Math.abs(sketch[2 * g]) / Phasors.norm(sketch));
        }
        return least;
    }

    /**
     * The relative difference of two sketches. An admittance is measured against its real part, since gain and any
     * matching network depend on that.
     */
    double difference(double[] a, double[] b) {
        double[] change = a.clone();
        Phasors.addScaled(change, Complex.real(-1), b);
        double worst = Phasors.norm(change, 0, SUMS) / (Phasors.norm(a, 0, SUMS) + Double.MIN_NORMAL);
        for (int g = SUMS; g < SUMS + gapScales.length; g++) {
            worst = Math.max(worst, Phasors.get(change, g).abs() / Math.abs(a[2 * g]));
        }
        return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
    }
}
