package org.wirefield.solver.internal.green;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;

/**
 * The Green's function at one frequency: G = e^{−jkR}/R of free space, and what a ground adds to it.
 *
 * @param subsoil null when no current is buried
 */
public record Medium(
        double wavenumber,
        @Nullable Reflection reflection,
        @Nullable Subsoil subsoil) {
    /** @param accuracy of a half-space's tables */
    public static Medium of(Ground ground, boolean buried, double frequency, double accuracy) {
        return new Medium(
                FreeSpace.wavenumber(frequency),
                switch (ground.model()) {
                    case NONE -> null;
                    case PERFECT, MININEC -> Reflection.PERFECT;
                    case REFLECTION -> new RayReflection(ground, frequency);
                    case SOMMERFELD -> new HalfSpace(ground.soil().orElseThrow(), frequency, accuracy, accuracy);
                },
                buried ? new Subsoil(ground.soil().orElseThrow(), frequency, accuracy, accuracy) : null);
    }

    /** kη/4π, by which j times the integrals are ohms. */
    public double scale() {
        return wavenumber * FreeSpace.IMPEDANCE / (4 * Math.PI);
    }

    /** The singular part from the currents themselves, or from their mirror images. None has an image across the surface. */
    public SphericalWave wave(Regions regions, boolean image) {
        if (regions != Regions.ABOVE) {
            Subsoil soil = Objects.requireNonNull(subsoil);
            return regions.isAcross() ? soil.across() : soil.below(image);
        }
        return new SphericalWave(
                Complex.real(wavenumber),
                image ? Objects.requireNonNull(reflection).currentImage().times(-1) : Complex.ONE,
                image ? Objects.requireNonNull(reflection).chargeImage().times(-1) : Complex.ONE);
    }

    /** What multiplies ∫∫ f·f′ G. */
    public Complex currentFactor(SphericalWave wave) {
        return new Complex(0, scale()).times(wave.ofCurrents());
    }

    /** What multiplies ∫∫ div f div f′ G. */
    public Complex chargeFactor(SphericalWave wave) {
        return new Complex(0, -scale() / (wavenumber * wavenumber)).times(wave.ofCharges());
    }

    public boolean hasRemainder() {
        return reflection != null && reflection.hasRemainder();
    }

    /** Whether this singular part has a remainder that goes with it. */
    public boolean hasRemainder(Regions regions, boolean image) {
        return regions.isAcross() || (image && hasRemainder());
    }
}
