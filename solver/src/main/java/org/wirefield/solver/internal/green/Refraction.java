package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;

/**
 * The wave that a plane wave of unit field makes in the soil, by Fresnel's coefficients of transmission. By reciprocity
 * it also gives the far field of a buried current.
 *
 * @param vertical its vertical wavenumber over k, w = √(ε − sin²θ)
 * @param outward for E_θ, the field toward the wave's azimuth
 * @param upward for E_θ, the field along z
 * @param across for E_φ, the field along φ
 */
public record Refraction(Complex vertical, Complex outward, Complex upward, Complex across) {
    /** @param sin of θ, which is negative past the zenith */
    public static Refraction of(Complex permittivity, double cos, double sin) {
        // Along the surface nothing enters, unless the soil is air.
        double c = Math.max(cos, 1e-100);
        Complex w = permittivity.minus(Complex.ONE).plus(Complex.real(c * c)).sqrt();
        Complex tm = permittivity.times(c).plus(w).reciprocal().times(2 * c);
        return new Refraction(
                w,
                tm.times(w),
                tm.times(-sin),
                w.plus(Complex.real(c)).reciprocal().times(2 * c));
    }
}
