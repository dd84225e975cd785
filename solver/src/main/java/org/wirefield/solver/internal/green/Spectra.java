package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The weights F(λ) of a plane wave in the four kernels of a half-space, with lengths in units of 1/k. They are a
 * symmetric form of formulation C of Michalski and Zheng (1990).
 *
 * <pre>
 * u = √(1 − λ²)   v = √(ε − λ²)   R = (u − v)/(u + v)   W = 2(u − v)/(εu + v)
 *
 *           H            V                               C      Q
 * above     R            W − R                           juW    −W/(ε + 1)
 * below     −Ru/v        (R − εW)u/v                     juW    εWu/((ε + 1)v)
 * across    2u/(u + v)   2u(u + εv)/((εu + v)(u + v))    juW    −2u/(εu + v)
 * </pre>
 *
 * <p>On one side they leave out the direct wave and the quasi-static image. Where a point is buried, C is taken √ε times
 * and Q ε times, so that all four are of one size and one accuracy serves them.
 */
final class Spectra {
    final Regions regions;
    final Complex permittivity;
    final Complex index;

    /** √ε − 1: what a leg in the soil adds to a ray's phase and decay. */
    final Complex excess;

    /** Across the surface, the static terms are left out where ρ and both legs are under this power of two. */
    final double staticReach;

    /** 1 − ε. */
    private final Complex contrast;

    /** −1/(ε + 1). */
    private final Complex ofCharges;

    Spectra(Regions regions, Complex permittivity) {
        this.regions = regions;
        this.permittivity = permittivity;
        index = permittivity.sqrt();
        excess = index.minus(Complex.ONE);
        contrast = Complex.ONE.minus(permittivity);
        ofCharges = permittivity.plus(Complex.ONE).reciprocal().times(-1);
        staticReach = regions.isAcross() ? Math.scalb(1.0, Math.getExponent(1 / index.abs())) : 0;
    }

    /** √(ε − λ²) on the sheet where the wave decays away from the surface. */
    static Complex vertical(Complex permittivity, Complex lambda) {
        Complex root = permittivity.minus(lambda.times(lambda)).sqrt();
        return root.im() > 0 ? root.times(-1) : root;
    }

    /** Across the surface H and V tend to 1/R, and Q to this over R. */
    Complex staticCharge() {
        return ofCharges.times(permittivity).times(2);
    }

    /** Fills the complex H, V, C and Q, each times a factor. */
    void fill(Complex u, Complex v, Complex factor, double[] values) {
        // In forms that do not cancel for large λ, from u − v = (1 − ε)/(u + v).
        Complex inverse = u.plus(v).reciprocal();
        Complex difference = contrast.times(inverse).times(factor);
        Complex te = difference.times(inverse);
        Complex tm = permittivity.times(u).plus(v);
        Complex w = difference.times(2).dividedBy(tm);
        Complex cross = w.times(new Complex(-u.im(), u.re()));
        if (regions == Regions.ABOVE) {
            set(values, te, w.minus(te), cross, w.times(ofCharges));
        } else if (regions == Regions.BELOW) {
            Complex ratio = u.dividedBy(v);
            Complex scaled = w.times(permittivity).times(ratio);
            set(
                    values,
                    te.times(ratio).times(-1),
                    te.times(ratio).minus(scaled),
                    cross.times(index),
                    scaled.times(staticCharge()).times(-0.5));
        } else {
            Complex twice = u.times(factor).times(2);
            set(
                    values,
                    twice.times(inverse),
                    twice.times(inverse).times(u.plus(permittivity.times(v))).dividedBy(tm),
                    cross.times(index),
                    twice.times(permittivity).dividedBy(tm).times(-1));
        }
    }

    private static void set(double[] values, Complex level, Complex upright, Complex cross, Complex charge) {
        Phasors.set(values, 0, level);
        Phasors.set(values, 1, upright);
        Phasors.set(values, 2, cross);
        Phasors.set(values, 3, charge);
    }
}
