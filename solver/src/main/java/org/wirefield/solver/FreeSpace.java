package org.wirefield.solver;

/** The constants of free space, in SI units. */
public final class FreeSpace {
    public static final double SPEED_OF_LIGHT = 299_792_458;
    public static final double PERMEABILITY = 4e-7 * Math.PI;
    public static final double IMPEDANCE = PERMEABILITY * SPEED_OF_LIGHT;
    public static final double PERMITTIVITY = 1 / (IMPEDANCE * SPEED_OF_LIGHT);

    private FreeSpace() {}

    /** k = 2π/λ at a frequency in hertz. */
    public static double wavenumber(double frequency) {
        return 2 * Math.PI * frequency / SPEED_OF_LIGHT;
    }
}
