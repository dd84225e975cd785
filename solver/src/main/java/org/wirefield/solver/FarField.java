package org.wirefield.solver;

import java.util.OptionalDouble;

/** The radiated field in one direction, as r·E·e^{+jkr} in volts, with its phase referred to the origin. */
public final class FarField {
    /** What a null reads in decibels. */
    public static final double FLOOR_DB = -300;

    private final double theta;
    private final double phi;
    private final Complex eTheta;
    private final Complex ePhi;
    private final Reference reference;

    /** What the ratios refer to. The radiated power costs an integration, so it is asked for only when needed. */
    interface Reference {
        double inputPower();

        double incidentPower();

        double radiatedPower();

        /** |E|² of the plane waves; 0 without one. */
        double illumination();
    }

    FarField(double theta, double phi, Complex eTheta, Complex ePhi, Reference reference) {
        this.theta = theta;
        this.phi = phi;
        this.eTheta = eTheta;
        this.ePhi = ePhi;
        this.reference = reference;
    }

    /** In degrees. */
    public double theta() {
        return theta;
    }

    /** In degrees. */
    public double phi() {
        return phi;
    }

    public Complex eTheta() {
        return eTheta;
    }

    public Complex ePhi() {
        return ePhi;
    }

    /** Against the input power. */
    public double gainDbi() {
        return against(fieldSquared(), reference.inputPower());
    }

    /** The partial gain of one component of this field, such as {@link #eTheta()}. */
    public double gainDbi(Complex component) {
        return against(component.absSquared(), reference.inputPower());
    }

    /** Against the power incident on the ports, so with the loss of mismatch. */
    public double realisedGainDbi() {
        return against(fieldSquared(), reference.incidentPower());
    }

    /** Against the radiated power. */
    public double directivityDbi() {
        return against(fieldSquared(), reference.radiatedPower());
    }

    /** The bistatic scattering cross-section in m²; empty without a plane wave. */
    public OptionalDouble crossSection() {
        double illumination = reference.illumination();
        return illumination > 0
                ? OptionalDouble.of(4 * Math.PI * fieldSquared() / illumination)
                : OptionalDouble.empty();
    }

    private double fieldSquared() {
        return eTheta.absSquared() + ePhi.absSquared();
    }

    private static double against(double fieldSquared, double power) {
        return power > 0
                ? Math.max(FLOOR_DB, 10 * Math.log10(2 * Math.PI * fieldSquared / (FreeSpace.IMPEDANCE * power)))
                : FLOOR_DB;
    }
}
