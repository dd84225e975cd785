package org.wirefield.solver.internal.green;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;

/** The Green's function at one frequency: G = e^{−jkR}/R of free space, and what a ground adds to it. */
public record Medium(double wavenumber, @Nullable Reflection reflection) {
    /** @param accuracy of a half-space's tables */
    public static Medium of(Ground ground, double frequency, double accuracy) {
        return new Medium(
                FreeSpace.wavenumber(frequency),
                switch (ground.model()) {
                    case NONE -> null;
                    case PERFECT, MININEC -> Reflection.PERFECT;
                    case REFLECTION -> new RayReflection(ground, frequency);
                    case SOMMERFELD -> new HalfSpace(ground.soil().orElseThrow(), frequency, accuracy, accuracy);
                });
    }
    /** kη/4π, by which j times the integrals are ohms. */
    public double scale() {
        return wavenumber * FreeSpace.IMPEDANCE / (4 * Math.PI);
    }

    /** What multiplies ∫∫ f·f′ G, for the currents themselves or for their mirror images. */
    public Complex currentFactor(boolean image) {
        return new Complex(0, scale())
                .times(image ? Objects.requireNonNull(reflection).currentImage().times(-1) : Complex.ONE);
    }

    /** What multiplies ∫∫ div f div f′ G. */
    public Complex chargeFactor(boolean image) {
        return new Complex(0, -scale() / (wavenumber * wavenumber))
                .times(image ? Objects.requireNonNull(reflection).chargeImage().times(-1) : Complex.ONE);
    }

    public boolean hasRemainder() {
        return reflection != null && reflection.hasRemainder();
    }
}
