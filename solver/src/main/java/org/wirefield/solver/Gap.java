package org.wirefield.solver;

import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Wire;

/**
 * A feed of finite width: a uniform field across the gap, and the mean current through it. A positive voltage drives
 * current toward the wire's end. Equal gaps are one pair of terminals, and a gap that only loads use stays closed.
 *
 * <p>A gap of zero width has infinite capacitance, so its reactance would never converge. A gap that overhangs an end
 * of its wire goes on into the next wire where just two meet, and is slid back onto its own at the ground or at a
 * larger junction.
 *
 * @param wire the wire's name, or that of a {@link SurfaceGap}
 * @param at centre of the gap, as a fraction of the wire's length
 * @param width in metres
 */
public record Gap(String wire, double at, double width) implements Terminal {
    public Gap {
        if (!(at >= 0 && at <= 1)) {
            throw new ModelException(
                    "the gap is at " + 100 * at + "% of wire '" + wire + "'; place it from 0% to 100%");
        }
        if (!(width > 0 && Double.isFinite(width))) {
            throw new ModelException("the gap is " + width + " m wide; make it a positive length");
        }
        at += 0.0;
    }

    /** A gap of the default width: 2% of the wire's length, at least two diameters, at most half the length. */
    public static Gap on(Wire wire, double at) {
        double diameter = wire.radius(0) + wire.radius(1);
        return new Gap(wire.name(), at, Math.min(wire.length() / 2, Math.max(wire.length() / 50, 2 * diameter)));
    }

    /** The terminals of a gap in a surface, which the antenna must have. */
    public static Gap in(SurfaceGap gap) {
        return new Gap(gap.name(), 0.5, gap.width());
    }

    // Written out because a record's own take 30 ms to link, in every run.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Gap that && wire.equals(that.wire) && at == that.at && width == that.width;
    }

    @Override
    public int hashCode() {
        return 31 * wire.hashCode() + Double.hashCode(at);
    }
}
