package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.numerics.GradedRule;

/** Points on one element, with their weights times its Legendre polynomials. It is filled again for each use. */
final class ElementRule {
    private static final int WIDEST = 40;

    final GradedRule rule;
    private Sample[] points = new Sample[0];
    private double[][] weighted = new double[0][];
    private int width;
    private int offset;

    private final double[] values = new double[8];
    private final double[] sums = new double[8 * WIDEST];

    ElementRule(double accuracy) {
        rule = new GradedRule(accuracy);
    }

    /** Takes the points that {@link #rule} now holds. */
    void load(Path path, Expansion expansion, int element) {
        if (points.length < rule.count) {
            points = new Sample[2 * rule.count];
            weighted = new double[points.length][];
            for (int i = 0; i < points.length; i++) {
                points[i] = new Sample();
                weighted[i] = new double[WIDEST];
            }
        }
        width = expansion.degree(element) + 1;
        offset = expansion.offset(element);
        for (int i = 0; i < rule.count; i++) {
            path.sample(rule.nodes[i], points[i]);
            double[] row = weighted[i];
            expansion.legendre(element, rule.nodes[i], row);
            for (int d = 0; d < width; d++) {
                row[d] *= rule.weights[i];
            }
        }
    }

    Sample point(int i) {
        return points[i];
    }

    /**
     * Adds the share of one of these points in ∫∫ P P′ kernel, with the inner integral over another element's.
     *
     * @param result a row-major matrix for each channel, with this element's polynomials in its rows
     */
    void addRow(int i, ElementRule inner, PairKernel kernel, double[][] result, int stride) {
        int columns = inner.width;
        Arrays.fill(sums, 0, result.length * WIDEST, 0);
        for (int j = 0; j < inner.rule.count; j++) {
            kernel.evaluate(points[i], inner.points[j], values);
            double[] row = inner.weighted[j];
            for (int c = 0; c < result.length; c += 2) {
                addTwice(row, columns, values[c], values[c + 1], c * WIDEST);
            }
        }
        for (int c = 0; c < result.length; c++) {
            double[] matrix = result[c];
            for (int a = 0; a < width; a++) {
                double factor = weighted[i][a];
                int corner = (offset + a) * stride + inner.offset;
                for (int b = 0; b < columns; b++) {
                    matrix[corner + b] += factor * sums[c * WIDEST + b];
                }
            }
        }
    }

    /** Channels come in pairs. */
    private void addTwice(double[] row, int columns, double first, double second, int at) {
        for (int d = 0; d < columns; d++) {
            sums[at + d] += first * row[d];
            sums[at + WIDEST + d] += second * row[d];
        }
    }
}
