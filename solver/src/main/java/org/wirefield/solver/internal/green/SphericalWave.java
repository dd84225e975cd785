package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;

/**
 * A singular part of a kernel: e^{−jκR}/R from a source or its mirror image.
 *
 * @param wavenumber κ
 * @param ofCurrents its weight between currents, against that of free space
 * @param ofCharges the same between charges
 */
public record SphericalWave(Complex wavenumber, Complex ofCurrents, Complex ofCharges) {
    /** −κ²/2, the coefficient of R in e^{−jκR}/R = 1/R − jκ − κ²R/2 + … */
    public Complex slope() {
        return wavenumber.times(wavenumber).times(-0.5);
    }
}
