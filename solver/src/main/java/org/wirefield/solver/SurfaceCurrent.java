package org.wirefield.solver;

import org.wirefield.geometry.Vec3;

/**
 * The current on a surface, in A/m. That of an open sheet is the sum of both its faces.
 *
 * @param point of the surface
 */
public record SurfaceCurrent(Vec3 point, Complex x, Complex y, Complex z) {
    /** The root of the sum of the three squared magnitudes. */
    public double magnitude() {
        return Math.sqrt(x.absSquared() + y.absSquared() + z.absSquared());
    }
}
