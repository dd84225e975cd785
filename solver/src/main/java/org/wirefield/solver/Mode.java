package org.wirefield.solver;

/**
 * A characteristic mode: a real current J with X J = λ R J, scaled to give off 1 W. The modes' patterns are
 * orthogonal, so their powers add. Only Wirefield implements it; it may gain methods.
 */
public interface Mode extends Radiator {
    /** λ: 0 at resonance, positive when the mode stores more magnetic than electric energy. */
    double eigenvalue();

    /** 1/|1 + jλ|. */
    default double significance() {
        return 1 / Math.hypot(1, eigenvalue());
    }

    /** 180° − atan λ, in degrees. */
    default double characteristicAngle() {
        return 180 - Math.toDegrees(Math.atan(eigenvalue()));
    }

    /** How much of this mode is in the current under all the antenna's sources. Its squared size is in watts. */
    Complex weight();

    /** The same under 1 V, or 1 A, at one port with all other sources at zero. */
    Complex weight(String port);
}
