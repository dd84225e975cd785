package org.wirefield.solver;

import org.wirefield.geometry.ModelException;

/**
 * A transmission line's constants.
 *
 * @param impedance characteristic, in ohms
 * @param loss matched loss in dB per metre
 * @param lossFrequency where that loss holds, in hertz; it grows as the root of frequency. 0 keeps it constant
 */
public record Cable(double impedance, double velocityFactor, double loss, double lossFrequency) {
    public Cable {
        if (!(impedance > 0 && velocityFactor > 0 && velocityFactor <= 1 && loss >= 0 && lossFrequency >= 0)
                || !Double.isFinite(impedance + loss + lossFrequency)) {
            throw new ModelException(
                    "the cable is impossible; give a positive impedance, a velocity factor above 0 and at most 1, and a loss of at least 0");
        }
    }

    public static Cable lossless(double impedance, double velocityFactor) {
        return new Cable(impedance, velocityFactor, 0, 0);
    }

    /** γ = α + jβ, per metre. */
    public Complex propagation(double frequency) {
        double decibels = lossFrequency == 0 ? loss : loss * Math.sqrt(frequency / lossFrequency);
        return new Complex(decibels * Math.log(10) / 20, FreeSpace.wavenumber(frequency) / velocityFactor);
    }
}
