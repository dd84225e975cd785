package org.wirefield.solver.internal.fill;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Elements;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.internal.basis.Expansion;

class RodTableTest {
    /** Each entry against the geometric mean of its two diagonal ones, which bounds it. */
    @ParameterizedTest
    @CsvSource({"0.97, 0.002, 5e-6", "31.4, 0.0007, 5e-6", "0.05, 0.004, 1e-4", "2.2, 0.01, 1e-7"})
    void interpolatedBlockIsAsAccurateAsTheIntegrals(double length, double radius, double accuracy) {
        Expansion expansion =
                new Expansion(new Elements(new double[] {0, 0.001, 0.02, 0.6, 1}, new int[] {2, 3, 5, 4}));
        Path rod = Path.straight(Vec3.ZERO, new Vec3(0, 0, length), radius, radius);
        double[] exact = new SelfQuadrature(1e-10).of(rod, expansion)[0];
        double[] tabulated = new RodTable(accuracy).block(rod, expansion, new SelfQuadrature(accuracy))[0];
        int n = expansion.size();
        for (int i = 0; i < exact.length; i++) {
            assertThat(Math.abs(tabulated[i] - exact[i]))
                    .isLessThan(10 * accuracy * Math.sqrt(exact[i / n * (n + 1)] * exact[i % n * (n + 1)]));
        }
    }
}
