package org.wirefield.design.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How one parameter moves one result, from a least-squares fit of a quadratic in all parameters. A line alone would
 * show nothing at an optimum, where an error of either sign does harm, and errors add to or cancel each other.
 *
 * @param slope the result's change for one standard deviation of the parameter
 * @param share of the result's variance that is in the terms with this parameter. A product of two counts for both
 */
record Sensitivity(double slope, double share) {
    private static final int MOST_POINTS = 20_000;
    private static final int MOST_TERMS = 400;
    private static final int POINTS_PER_TERM = 4;

    /** The product of two standardised parameters; the second is -1 for a linear term. */
    private record Term(int first, int second) {}

    /** One for each parameter, from a column of values for each; empty when the points are too few or nothing moves. */
    static List<Sensitivity> of(List<double[]> parameters, double[] results) {
        int[] used = sample(results.length);
        double[] result = Arrays.stream(used).mapToDouble(i -> results[i]).toArray();
        List<double[]> x = parameters.stream()
                .map(values -> standardised(
                        Arrays.stream(used).mapToDouble(i -> values[i]).toArray()))
                .toList();
        List<Term> terms = terms(x, used.length);
        double variance = StatUtils.populationVariance(result);
        if (used.length <= terms.size() || !(variance > 0 && Double.isFinite(variance))) {
            return List.of();
        }
        List<RealVector> columns = terms.stream().map(term -> column(term, x)).toList();
        RealVector fit = fit(columns, centred(new ArrayRealVector(result)));
        List<Sensitivity> sensitivities = new ArrayList<>();
        for (int p = 0; p < parameters.size(); p++) {
            RealVector effect = new ArrayRealVector(used.length);
            for (int t = 0; t < terms.size(); t++) {
                if (terms.get(t).first == p || terms.get(t).second == p) {
                    effect.combineToSelf(1, fit.getEntry(t), columns.get(t));
                }
            }
            double share = effect.dotProduct(effect) / used.length / variance;
            sensitivities.add(new Sensitivity(fit.getEntry(p), Math.min(1, share)));
        }
        return sensitivities;
    }

    /** All points, or a fixed random choice of them, which a grid's period cannot bias. */
    private static int[] sample(int count) {
        return count <= MOST_POINTS
                ? IntStream.range(0, count).toArray()
                : new Random(1).ints(MOST_POINTS, 0, count).toArray();
    }

    /** The linear terms first. Products are fitted only when there are points enough to tell them from noise. */
    private static List<Term> terms(List<double[]> x, int points) {
        int all = x.size() * (x.size() + 3) / 2;
        boolean products = all <= MOST_TERMS && points >= POINTS_PER_TERM * all;
        List<Term> terms = new ArrayList<>();
        IntStream.range(0, x.size()).forEach(p -> terms.add(new Term(p, -1)));
        for (int p = 0; p < x.size(); p++) {
            if (Arrays.stream(x.get(p)).distinct().limit(3).count() == 3) {
                terms.add(new Term(p, p));
            }
            for (int q = 0; q < p && products; q++) {
                terms.add(new Term(p, q));
            }
        }
        return terms;
    }

    private static RealVector column(Term term, List<double[]> x) {
        RealVector first = new ArrayRealVector(x.get(term.first));
        return term.second < 0 ? first : centred(first.ebeMultiply(new ArrayRealVector(x.get(term.second))));
    }

    /** The normal equations keep the decomposition small, and standardised columns keep them well conditioned. */
    private static RealVector fit(List<RealVector> columns, RealVector result) {
        RealMatrix normal = new Array2DRowRealMatrix(columns.size(), columns.size());
        RealVector right = new ArrayRealVector(columns.size());
        for (int i = 0; i < columns.size(); i++) {
            right.setEntry(i, columns.get(i).dotProduct(result));
            for (int j = 0; j < columns.size(); j++) {
                normal.setEntry(i, j, columns.get(i).dotProduct(columns.get(j)));
            }
        }
        return new SingularValueDecomposition(normal).getSolver().solve(right);
    }

    private static RealVector centred(RealVector values) {
        return values.mapSubtract(StatUtils.mean(values.toArray()));
    }

    private static double[] standardised(double[] values) {
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.populationVariance(values));
        return Arrays.stream(values)
                .map(v -> deviation > 0 ? (v - mean) / deviation : 0)
                .toArray();
    }
}
