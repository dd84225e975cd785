package org.wirefield.design.internal.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;

/**
 * How one parameter moves one result, from a least-squares fit of a parabola in each parameter. A line alone would
 * show nothing at an optimum, where an error of either sign does harm.
 *
 * @param slope the result's change for one standard deviation of the parameter
 * @param share of the result's variance that the parameter explains; the rest is interaction
 */
record Sensitivity(double slope, double share) {
    /** One for each parameter, from a column of values for each; empty when the points are too few or nothing moves. */
    static List<Sensitivity> of(List<double[]> parameters, double[] result) {
        int terms = 2 * parameters.size() + 1;
        double variance = StatUtils.populationVariance(result);
        if (result.length < terms || !(variance > 0 && Double.isFinite(variance))) {
            return List.of();
        }
        RealMatrix design = new Array2DRowRealMatrix(result.length, terms);
        design.setColumnVector(terms - 1, new ArrayRealVector(result.length, 1));
        for (int p = 0; p < parameters.size(); p++) {
            double[] x = standardised(parameters.get(p));
            design.setColumn(2 * p, x);
            if (Arrays.stream(x).distinct().limit(3).count() == 3) {
                design.setColumn(2 * p + 1, Arrays.stream(x).map(v -> v * v - 1).toArray());
            }
        }
        // The normal equations keep the decomposition small, and standardised columns keep them well conditioned.
        RealVector fit = new SingularValueDecomposition(design.transpose().multiply(design))
                .getSolver()
                .solve(design.preMultiply(new ArrayRealVector(result)));
        List<Sensitivity> sensitivities = new ArrayList<>();
        for (int p = 0; p < parameters.size(); p++) {
            RealVector effect =
                    design.getSubMatrix(0, result.length - 1, 2 * p, 2 * p + 1).operate(fit.getSubVector(2 * p, 2));
            sensitivities.add(
                    new Sensitivity(fit.getEntry(2 * p), StatUtils.populationVariance(effect.toArray()) / variance));
        }
        return sensitivities;
    }

    private static double[] standardised(double[] values) {
        double mean = StatUtils.mean(values);
        double deviation = Math.sqrt(StatUtils.populationVariance(values));
        return Arrays.stream(values)
                .map(v -> deviation > 0 ? (v - mean) / deviation : 0)
                .toArray();
    }
}
