package org.wirefield.solver.internal.fill;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.ground.Reflection;

/**
 * Free space at one frequency, with what a ground adds to it.
 *
 * @param chargeless whether every basis function's charge sums to zero, with its image's
 */
public record Medium(double wavenumber, @Nullable Reflection reflection, boolean chargeless) {
    /** kη/4π, by which j times the integrals are ohms. */
    public double scale() {
        return wavenumber * FreeSpace.IMPEDANCE / (4 * Math.PI);
    }

    /** What multiplies ∫∫ f·f′ G, for the wires themselves or for their mirror images. */
    Complex currentFactor(boolean image) {
        return new Complex(0, scale())
                .times(image ? Objects.requireNonNull(reflection).currentImage().times(-1) : Complex.ONE);
    }

    /** What multiplies ∫∫ div f div f′ G. */
    Complex chargeFactor(boolean image) {
        return new Complex(0, -scale() / (wavenumber * wavenumber))
                .times(image ? Objects.requireNonNull(reflection).chargeImage().times(-1) : Complex.ONE);
    }

    boolean hasRemainder() {
        return reflection != null && reflection.hasRemainder();
    }
}
