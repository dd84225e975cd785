package org.wirefield.solver;

/**
 * The polarization ellipse of a far field, by IEEE Std 145: a right-hand wave turns clockwise seen from behind, as
 * that of a right-handed axial-mode helix does. With e^{+jωt} its unit vector is (θ̂ − jφ̂)/√2.
 *
 * <p>Pass a component to {@link FarField#gainDbi(Complex)} for its partial gain.
 */
public final class Polarization {
    /** What the axial ratio of a linear field, or of no field, reads in decibels. */
    public static final double LINEAR_DB = 100;

    /** The way the field turns. */
    public enum Sense {
        RIGHT,
        LEFT,
        LINEAR
    }

    private final Complex eTheta;
    private final Complex ePhi;

    private Polarization(Complex eTheta, Complex ePhi) {
        this.eTheta = eTheta;
        this.ePhi = ePhi;
    }

    public static Polarization of(FarField field) {
        return of(field.eTheta(), field.ePhi());
    }

    /** Of an outgoing wave with these components. */
    public static Polarization of(Complex eTheta, Complex ePhi) {
        return new Polarization(eTheta, ePhi);
    }

    /** (E_θ + jE_φ)/√2. */
    public Complex rightHand() {
        return eTheta.plus(Complex.J.times(ePhi)).times(Math.sqrt(0.5));
    }

    /** (E_θ − jE_φ)/√2. */
    public Complex leftHand() {
        return eTheta.minus(Complex.J.times(ePhi)).times(Math.sqrt(0.5));
    }

    /** Major over minor axis: 0 dB when circular, at most {@link #LINEAR_DB}. */
    public double axialRatioDb() {
        // (|R| + |L|)²/||R|² − |L|²|, whose denominator does not cancel for a nearly linear field.
        double sum = rightHand().abs() + leftHand().abs();
        double excess = Math.abs(rightHandExcess());
        return excess == 0 ? LINEAR_DB : Math.max(0, Math.min(LINEAR_DB, 20 * Math.log10(sum * sum / excess)));
    }

    /** The angle of the major axis from θ̂ toward φ̂, from -90 to 90 degrees: 0 is vertical on the horizon. */
    public double tiltDegrees() {
        double twice =
                Math.atan2(2 * eTheta.times(ePhi.conjugate()).re() + 0.0, eTheta.absSquared() - ePhi.absSquared());
        return Math.toDegrees(twice) / 2;
    }

    public Sense sense() {
        if (axialRatioDb() >= LINEAR_DB) {
            return Sense.LINEAR;
        }
        return rightHandExcess() > 0 ? Sense.RIGHT : Sense.LEFT;
    }

    /** The field along a linear probe turned from θ̂ toward φ̂: 0 degrees is vertical and 90 horizontal. */
    public Complex probe(double degrees) {
        Complex turn = Complex.polar(1, degrees);
        return eTheta.times(turn.re()).plus(ePhi.times(turn.im()));
    }

    /** The most that a spinning linear probe receives. */
    public Complex majorAxis() {
        return probe(tiltDegrees());
    }

    /** The least that a spinning linear probe receives. */
    public Complex minorAxis() {
        return probe(tiltDegrees() + 90);
    }

    /** |R|² − |L|². */
    private double rightHandExcess() {
        return 2 * eTheta.times(ePhi.conjugate()).im();
    }
}
