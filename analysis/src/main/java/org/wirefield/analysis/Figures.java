package org.wirefield.analysis;

import java.util.Optional;
import java.util.OptionalDouble;
import org.wirefield.analysis.internal.pattern.MainLobe;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Radiator;

/**
 * The figures of an antenna's whole pattern: of the sphere, or of the sky above a ground. They do not depend on any
 * grid of directions. Angles are in degrees.
 */
public final class Figures {
    private final FarField peak;
    private final boolean overGround;

    /** Its widths are found only on request, since a sweep's charts and most searches need none. */
    private final MainLobe lobe;

    private final double frontToBackDb;
    private final double frontToRearDb;

    private Figures(Radiator radiator, FarField peak) {
        this.peak = peak;
        overGround = radiator.antenna().ground().model() != Ground.Model.NONE;
        lobe = new MainLobe(radiator, peak);
        frontToBackDb = lobe.frontToBackDb();
        frontToRearDb = lobe.frontToRearDb();
    }

    /** Empty when there is no gain: under a plane wave, or when no power goes in or none is radiated. */
    public static Optional<Figures> of(Radiator radiator) {
        FarField peak = radiator.peak();
        return peak.gainDbi() > FarField.FLOOR_DB && peak.crossSection().isEmpty()
                ? Optional.of(new Figures(radiator, peak))
                : Optional.empty();
    }

    /** The field in the direction of the highest gain. */
    public FarField peak() {
        return peak;
    }

    /** The elevation of the peak; empty in free space. */
    public OptionalDouble takeOffAngle() {
        return overGround ? OptionalDouble.of(90 - peak.theta()) : OptionalDouble.empty();
    }

    /**
     * Between the half-power points, in degrees of φ at the peak's θ. For a peak on the z axis it is the width across
     * the plane of {@link #elevationBeamwidth}. Empty when the gain does not fall by half.
     */
    public OptionalDouble azimuthBeamwidth() {
        return lobe.azimuthBeamwidth();
    }

    /** The same in the upright plane through the peak. A lobe that reaches a ground ends there. */
    public OptionalDouble elevationBeamwidth() {
        return lobe.elevationBeamwidth();
    }

    /** The peak over the gain in the opposite direction, which over a ground has the same elevation; at most 100. */
    public double frontToBackDb() {
        return frontToBackDb;
    }

    /** The peak over the highest gain within 90 degrees of azimuth of that direction; at most 100. */
    public double frontToRearDb() {
        return frontToRearDb;
    }

    /** The receiving directivity factor: the peak gain over the mean gain of all directions, which is the directivity. */
    public double rdfDb() {
        return peak.directivityDbi();
    }
}
