package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;

/**
 * A singular part of a kernel: e^{−jκR}/R from a source or its mirror image.
 *
 * @param wavenumber κ
 * @param ofCurrents its weight between currents, against that of free space
 * @param ofCharges the same between charges
 */
public record SphericalWave(Complex wavenumber, Complex ofCurrents, Complex ofCharges) {}
