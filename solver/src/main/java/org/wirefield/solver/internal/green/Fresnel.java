package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;

/**
 * The plane-wave reflection coefficients of a ground, as weights of a perfect ground's image: both are 1 over metal.
 *
 * @param vertical for the field in the plane of incidence
 * @param horizontal for the field across it
 * @param drop how far below z = 0 the reflecting surface lies
 */
public record Fresnel(Complex vertical, Complex horizontal, double drop) {}
