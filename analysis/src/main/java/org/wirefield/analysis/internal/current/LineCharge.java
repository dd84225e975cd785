package org.wirefield.analysis.internal.current;

import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Radiator;

/** The charge on a wire, from the continuity equation q = −(dI/ds)/(jω). */
public final class LineCharge {
    private LineCharge() {}

    /** In coulombs per metre, as the mean over the middle half of a stretch, which keeps clear of joints at its ends. */
    public static Complex at(Radiator radiator, Gap stretch) {
        double length = radiator.antenna().wire(stretch.wire()).length();
        double reach = stretch.width() / length / 4;
        Complex rise = radiator.current(stretch.wire(), stretch.at() + reach)
                .minus(radiator.current(stretch.wire(), stretch.at() - reach));
        return rise.times(Complex.J).times(1 / (2 * Math.PI * radiator.frequency() * 2 * reach * length));
    }
}
