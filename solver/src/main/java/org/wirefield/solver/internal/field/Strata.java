package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * Current elements sorted by their height, for waves whose vertical wavenumber is complex. A field of radials is one
 * stratum, and so costs what it would in the air.
 */
final class Strata {
    private final Map<Double, List<CurrentElement>> byHeight = new TreeMap<>();
    private final double k;
    private final int size;

    Strata(List<CurrentElement> elements, double wavenumber) {
        k = wavenumber;
        size = elements.size();
        for (CurrentElement element : elements) {
            byHeight.computeIfAbsent(element.at().z, z -> new ArrayList<>()).add(element);
        }
    }

    int size() {
        return size;
    }

    boolean isEmpty() {
        return byHeight.isEmpty();
    }

    /**
     * N = Σ m t e^{jk(xX + yY + wZ)}, for the x and y of the vector's first directions. It sets their z to 0.
     *
     * @param vertical w of each direction
     * @return for each direction the complex x, y and z of N
     */
    double[] sum(RadiationVector vector, Complex[] vertical) {
        int n = vertical.length;
        Arrays.fill(vector.z, 0, n, 0);
        double[] sums = new double[6 * n];
        for (Map.Entry<Double, List<CurrentElement>> stratum : byHeight.entrySet()) {
            vector.sum(stratum.getValue(), k, n);
            Complex rise = Complex.ZERO;
            for (int i = 0; i < n; i++) {
                if (i == 0 || vertical[i].re() != vertical[i - 1].re() || vertical[i].im() != vertical[i - 1].im()) {
                    rise = Waves.along(vertical[i], -k * stratum.getKey());
                }
                Complex factor = rise.times(vector.shift(i));
                for (int axis = 0; axis < 3; axis++) {
                    Phasors.add(sums, 3 * i + axis, new Complex(vector.re(axis, i), vector.im(axis, i)).times(factor));
                }
            }
        }
        return sums;
    }
}
