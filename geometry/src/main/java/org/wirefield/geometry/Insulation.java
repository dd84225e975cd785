package org.wirefield.geometry;

/**
 * A thin dielectric sleeve on a wire.
 *
 * @param radius its outer radius, in metres
 * @param permittivity relative to free space
 * @param conductivity in S/m
 */
public record Insulation(double radius, double permittivity, double conductivity) {
    public Insulation {
        if (!(radius > 0 && permittivity >= 1 && conductivity >= 0)
                || !Double.isFinite(radius + permittivity + conductivity)) {
            throw new ModelException(
                    "the insulation is impossible; give a positive radius, a permittivity of at least 1 and a conductivity of at least 0");
        }
    }
}
