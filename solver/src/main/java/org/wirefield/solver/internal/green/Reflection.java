package org.wirefield.solver.internal.green;

import java.util.Arrays;
import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Complex;

/**
 * A ground's part of the kernel at one frequency: weighted mirror images, which hold its singularity and are
 * integrated like the currents themselves, and a milder remainder.
 *
 * <p>It joins two points above the ground. {@link Subsoil} has the other cases.
 */
public interface Reflection {
    Reflection PERFECT = new Mirror();

    /** The weight of a perfect ground's image currents. */
    Complex currentImage();

    /** The weight of a perfect ground's image charges. */
    Complex chargeImage();

    boolean hasRemainder();

    /** Whether any but the first of the remainder's kernels differs from 0. If not, only that is filled. */
    boolean actsOnCharges();

    /**
     * Fills four complex kernels, in the units of 1/R and without their common factor e^{−jkR}: between the two
     * currents, between the two charges dI/ds, between p's current and the source's charge, and between p's charge and
     * the source's current.
     *
     * @param mirrored the source, mirrored in z = 0
     * @param core what the conductors' thickness adds to the square of the horizontal distance
     */
    void remainder(OrientedPoint p, OrientedPoint mirrored, double core, double[] values);

    /** A perfect conductor. */
    final class Mirror implements Reflection {
        private Mirror() {}

        @Override
        public Complex currentImage() {
            return Complex.ONE;
        }

        @Override
        public Complex chargeImage() {
            return Complex.ONE;
        }

        @Override
        public boolean hasRemainder() {
            return false;
        }

        @Override
        public boolean actsOnCharges() {
            return false;
        }

        @Override
        public void remainder(OrientedPoint p, OrientedPoint mirrored, double core, double[] values) {
            Arrays.fill(values, 0);
        }
    }
}
