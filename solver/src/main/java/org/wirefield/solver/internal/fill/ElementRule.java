package org.wirefield.solver.internal.fill;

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
    /** By channel and inner point. */
    private final double[][] kernels = new double[8][0];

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
        int count = inner.rule.count;
        if (kernels[0].length < count) {
            for (int c = 0; c < kernels.length; c++) {
                kernels[c] = new double[2 * count];
            }
        }
        for (int j = 0; j < count; j++) {
            kernel.evaluate(points[i], inner.points[j], values);
            for (int c = 0; c < result.length; c += 2) {
                kernels[c][j] = values[c];
                kernels[c + 1][j] = values[c + 1];
            }
        }
        for (int c = 0; c < result.length; c += 2) {
            for (int b = 0; b < inner.width; b += 2) {
                addColumns(weighted[i], inner, b, kernels[c], kernels[c + 1], result[c], result[c + 1], stride);
            }
        }
    }

    /** Two columns of two channels at once, whose four sums stay in registers. */
    private void addColumns(
            double[] outer,
            ElementRule inner,
            int column,
            double[] first,
            double[] second,
            double[] ofFirst,
            double[] ofSecond,
            int stride) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        for (int j = 0; j < inner.rule.count; j++) {
            double[] row = inner.weighted[j];
            s0 += first[j] * row[column];
            s1 += first[j] * row[column + 1];
            s2 += second[j] * row[column];
            s3 += second[j] * row[column + 1];
        }
        boolean both = column + 1 < inner.width;
        for (int a = 0, at = offset * stride + inner.offset + column; a < width; a++, at += stride) {
            ofFirst[at] += outer[a] * s0;
            ofSecond[at] += outer[a] * s2;
            if (both) {
                ofFirst[at + 1] += outer[a] * s1;
                ofSecond[at + 1] += outer[a] * s3;
            }
        }
    }
}
