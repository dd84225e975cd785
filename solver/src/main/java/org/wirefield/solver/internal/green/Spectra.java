package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The weights F(λ) of a plane wave in the four reflected kernels, with lengths in units of 1/k.
 *
 * <pre>
 * u = √(1 − λ²), v = √(ε − λ²)      R_TE = (u − v)/(u + v), R_TM = (εu − v)/(εu + v), W = (R_TE + R_TM)/λ²
 * H: R_TE     V: R_TM + u²W     C: juW     Q: R_TM − W − (ε − 1)/(ε + 1)
 * </pre>
 */
final class Spectra {
    final Complex permittivity;
    final Complex index;

    /** 1 − ε. */
    private final Complex contrast;

    /** Q over W, which is −1/(ε + 1). */
    private final Complex ofCharges;

    Spectra(Complex permittivity) {
        this.permittivity = permittivity;
        index = permittivity.sqrt();
        contrast = Complex.ONE.minus(permittivity);
        ofCharges = permittivity.plus(Complex.ONE).reciprocal().times(-1);
    }

    /** Fills the complex H, V, C and Q, each times a factor. */
    void fill(Complex u, Complex v, Complex factor, double[] values) {
        // In forms that do not cancel for large λ, from u − v = (1 − ε)/(u + v).
        Complex inverse = u.plus(v).reciprocal();
        Complex difference = contrast.times(inverse).times(factor);
        Complex te = difference.times(inverse);
        Complex w = difference.times(2).dividedBy(permittivity.times(u).plus(v));
        Phasors.set(values, 0, te);
        Phasors.set(values, 1, w.minus(te));
        Phasors.set(values, 2, w.times(new Complex(-u.im(), u.re())));
        Phasors.set(values, 3, w.times(ofCharges));
    }
}
