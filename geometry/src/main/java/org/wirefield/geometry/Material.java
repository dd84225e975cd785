package org.wirefield.geometry;

/**
 * What a wire is made of.
 *
 * @param conductivity in S/m; infinite for a perfect conductor
 * @param permeability relative to free space
 */
public record Material(double conductivity, double permeability) {
    public static final Material PERFECT = new Material(Double.POSITIVE_INFINITY, 1);
    /** The International Annealed Copper Standard. */
    public static final Material COPPER = new Material(5.8e7, 1);
    /** Conductor-grade aluminum, 61% of the copper standard. */
    public static final Material ALUMINUM = new Material(3.54e7, 1);

    public Material {
        if (!(conductivity > 0)) {
            throw new ModelException("the conductivity is " + conductivity + " S/m; make it positive");
        }
        if (!(permeability > 0 && Double.isFinite(permeability))) {
            throw new ModelException("the relative permeability is " + permeability + "; make it positive");
        }
    }
}
