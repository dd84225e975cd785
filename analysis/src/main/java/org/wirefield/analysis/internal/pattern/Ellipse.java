package org.wirefield.analysis.internal.pattern;

import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;

/** The squared semi-axes of a far field's polarization ellipse, from its Stokes parameters and so without an angle. */
public record Ellipse(double majorSquared, double minorSquared, boolean rightHanded) {
    public static Ellipse of(FarField field) {
        double vertical = field.eTheta().absSquared();
        double horizontal = field.ePhi().absSquared();
        Complex cross = field.eTheta().times(field.ePhi().conjugate());
        double linear = Math.sqrt((vertical - horizontal) * (vertical - horizontal) + 4 * cross.re() * cross.re());
        double major = (vertical + horizontal + linear) / 2;
        // The product of the axes is |Im E_θ E_φ*|, which does not cancel for a nearly linear field.
        return new Ellipse(major, major == 0 ? 0 : cross.im() * cross.im() / major, cross.im() > 0);
    }

    /** Minor over major axis: 0 when linear, and 1 when circular. */
    public double axialRatio() {
        return majorSquared == 0 ? 0 : Math.sqrt(minorSquared / majorSquared);
    }
}
