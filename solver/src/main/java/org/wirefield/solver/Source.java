package org.wirefield.solver;

import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;

/** A drive other than a port. */
public sealed interface Source {
    /**
     * A plane wave that arrives from the direction (θ, φ), in degrees, with its reflection where there is a ground.
     * Its components are along the unit vectors of θ and φ there, in V/m, with their phase at the origin.
     */
    record PlaneWave(double theta, double phi, Complex eTheta, Complex ePhi) implements Source {
        public PlaneWave {
            double size = eTheta.absSquared() + ePhi.absSquared();
            if (!(size > 0) || !Double.isFinite(theta + phi + size)) {
                throw new ModelException("the plane wave has no field or no direction; give finite values");
            }
        }
    }

    /**
     * An elementary electric dipole.
     *
     * @param direction kept as a unit vector
     * @param moment current times length, in A·m
     */
    record Dipole(Vec3 position, Vec3 direction, Complex moment) implements Source {
        public Dipole {
            direction = direction.unit();
            if (!Double.isFinite(position.length() + moment.abs())) {
                throw new ModelException("the dipole's position or moment is not finite; check its values");
            }
        }
    }

    /**
     * A current that is prescribed on a wire instead of solved for. The wire then takes no ports or loads, and joins
     * no other.
     *
     * @param amplitude I₀, in amperes
     */
    record ImpressedCurrent(String wire, Shape shape, Complex amplitude) implements Source {
        public ImpressedCurrent {
            if (!amplitude.isFinite()) {
                throw new ModelException("the impressed current is not a finite number; check its value");
            }
        }
    }

    /** How an impressed current varies with the distance s along a wire of length L. */
    enum Shape {
        /** I₀ everywhere. */
        UNIFORM,
        /** I₀ sin k(L/2 − |s − L/2|), the standing wave of a centre-fed dipole. */
        SINUSOIDAL
    }
}
