package org.wirefield.validation.internal.theory;

import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.special.BesselJ;

/** The far fields of Roberts and Graf (1964), as r·E·e^{+jkr} in volts per ampere, with θ in degrees. */
public final class ClosedForms {
    /** The impedance of free space, which the report rounds to 120π. */
    public static final double ETA = 376.730313;

    private ClosedForms() {}

    /**
     * E_θ of a dipole on z with the current sin k(L/2 − |z|): (jη/2π)[cos(kL/2 cos θ) − cos(kL/2)]/sin θ. It is their
     * Eq. 11, and Eq. 14 when kL = π.
     */
    public static Complex sinusoidalDipole(double kL, double theta) {
        double sin = Math.sin(Math.toRadians(theta));
        if (Math.abs(sin) < 1e-9) {
            return Complex.ZERO;
        }
        double shape = (Math.cos(kL / 2 * Math.cos(Math.toRadians(theta))) - Math.cos(kL / 2)) / sin;
        return new Complex(0, ETA / (2 * Math.PI) * shape);
    }

    /** E_φ of a uniform loop of radius b: (η·kb/2) J₁(kb sin θ). It is their Eq. 39, with the sign that Eq. 37 gives. */
    public static Complex uniformLoop(double kb, double theta) {
        return new Complex(ETA * kb / 2 * bessel(1, kb * Math.sin(Math.toRadians(theta))));
    }

    /** Jₙ(x) for any sign of n and x. */
    static double bessel(int n, double x) {
        boolean flips = n % 2 != 0 && (n < 0) != (x < 0);
        return (flips ? -1 : 1) * BesselJ.value(Math.abs(n), Math.abs(x));
    }
}
