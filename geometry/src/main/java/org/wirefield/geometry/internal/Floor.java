package org.wirefield.geometry.internal;

/** What the plane z = 0 means to the wires. */
public final class Floor {
    /** Free space. */
    public static final Floor NONE = new Floor(false, 0);

    private final boolean connects;
    private final double index;

    /**
     * @param connects whether it takes the current of a wire that ends on it
     * @param index the size of the soil's refractive index; 0 for a ground that no wire may enter
     */
    public Floor(boolean connects, double index) {
        this.connects = connects;
        this.index = index;
    }

    boolean connects() {
        return connects;
    }

    boolean isPenetrable() {
        return index > 0;
    }

    /** By how much waves are shorter at this height than in the air. */
    double indexAt(double z) {
        return z < 0 && isPenetrable() ? index : 1;
    }
}
