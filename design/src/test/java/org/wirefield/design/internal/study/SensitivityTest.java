package org.wirefield.design.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SensitivityTest {
    @Test
    void productOfTwoParametersCountsForBoth() {
        Random random = new Random(3);
        List<double[]> x = IntStream.range(0, 3)
                .mapToObj(p -> random.doubles(5000, -1, 1).toArray())
                .toList();
        double[] result = IntStream.range(0, 5000)
                .mapToDouble(i -> x.get(0)[i] * x.get(2)[i])
                .toArray();

        assertThat(Sensitivity.of(x, result).stream()
                        .mapToDouble(Sensitivity::share)
                        .toArray())
                .containsExactly(new double[] {1, 0, 1}, within(0.01));
    }

    @Test
    void sharesAreThoseOfAKnownFunctionEvenWhereItsSlopeIsZero() {
        Random random = new Random(2);
        int count = 20_000;
        double[] a = random.doubles(count, -1e-12, 1e-12).toArray();
        double[] b = random.doubles(count, -1, 1).toArray();
        double[] idle = random.doubles(count).toArray();
        double[] result = IntStream.range(0, count)
                .mapToDouble(i -> 1e12 * a[i] + 3 * b[i] * b[i])
                .toArray();

        List<Sensitivity> found = Sensitivity.of(List.of(a, b, idle), result);

        // The variances of u and 3u² on [-1, 1] are 1/3 and 4/5; sampling leaves about 1%.
        assertThat(found.stream().mapToDouble(Sensitivity::share).toArray())
                .containsExactly(new double[] {5 / 17.0, 12 / 17.0, 0}, within(0.015));
        assertThat(found.stream().mapToDouble(Sensitivity::slope).toArray())
                .containsExactly(new double[] {Math.sqrt(1 / 3.0), 0, 0}, within(0.03));
    }
}
