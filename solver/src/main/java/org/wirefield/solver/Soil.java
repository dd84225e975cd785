package org.wirefield.solver;

import org.wirefield.geometry.ModelException;

/**
 * The constants of a lossy ground.
 *
 * @param permittivity relative to free space
 * @param conductivity in S/m
 */
public record Soil(double permittivity, double conductivity) {
    public static final Soil AVERAGE = new Soil(13, 0.005);

    public Soil {
        if (!(permittivity >= 1 && conductivity >= 0 && Double.isFinite(permittivity + conductivity))) {
            throw new ModelException("the soil has permittivity " + permittivity + " and conductivity " + conductivity
                    + " S/m; give at least 1 and at least 0");
        }
    }

    /** ε − jσ/(ωε₀), at a frequency in hertz. */
    public Complex complexPermittivity(double frequency) {
        return new Complex(permittivity, -conductivity / (2 * Math.PI * frequency * FreeSpace.PERMITTIVITY));
    }
}
