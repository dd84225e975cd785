package org.wirefield.formats.internal.job;

import java.util.Arrays;
import java.util.List;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Radiator;

/**
 * The directions of a pattern: every θ with every φ, in degrees. θ varies fastest, as in NEC. A negative θ lies on the
 * far side of the z axis, so that an elevation cut is one curve.
 */
public record PatternGrid(String name, double[] theta, double[] phi) {
    public int size() {
        return theta.length * phi.length;
    }

    /** Where the direction (theta[i], phi[j]) is in a pattern's lists. */
    public int index(int i, int j) {
        return j * theta.length + i;
    }

    /** Whether just one of the two angles varies. */
    public boolean isCut() {
        return (theta.length == 1) != (phi.length == 1);
    }

    /** The field in each direction. */
    public List<FarField> fieldsOf(Radiator radiator) {
        double[] thetas = new double[size()];
        double[] phis = new double[size()];
        for (int j = 0; j < phi.length; j++) {
            System.arraycopy(theta, 0, thetas, index(0, j), theta.length);
            Arrays.fill(phis, index(0, j), index(0, j + 1), phi[j]);
        }
        return radiator.farField(thetas, phis);
    }
}
