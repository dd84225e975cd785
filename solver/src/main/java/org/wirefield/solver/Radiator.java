package org.wirefield.solver;

import java.util.List;
import org.wirefield.geometry.Vec3;

/** Currents on an antenna's wires and surfaces, and the field they radiate. Only Wirefield implements it; it may gain methods. */
public interface Radiator {
    Antenna antenna();

    /** In hertz. */
    double frequency();

    /** In amperes toward the wire's end, at a fraction of its length. */
    Complex current(String wire, double at);

    /** At the point of a surface that is nearest to a given one. At an edge, where it is infinite, it is read just inside. */
    SurfaceCurrent surfaceCurrent(String surface, Vec3 point);

    /** In the directions (theta[i], phi[i]), in degrees. It is zero below a ground. */
    List<FarField> farField(double[] theta, double[] phi);

    /**
     * The field in the direction of the highest gain, searched for over the whole sphere or the sky above a ground. Of
     * equal peaks it is the one on or above the horizon with the least φ.
     */
    FarField peak();

    /** θ is taken from +z and φ from +x toward +y, in degrees. */
    default FarField farField(double theta, double phi) {
        return farField(new double[] {theta}, new double[] {phi}).get(0);
    }
}
