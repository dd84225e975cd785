package org.wirefield.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.engine.Discretisation;
import org.wirefield.solver.internal.field.CurrentSheet;
import org.wirefield.solver.internal.field.Currents;
import org.wirefield.solver.internal.field.Direction;
import org.wirefield.solver.internal.field.Illumination;
import org.wirefield.solver.internal.field.Pattern;
import org.wirefield.solver.internal.field.Radiation;
import org.wirefield.solver.internal.field.Ray;
import org.wirefield.solver.internal.field.Surroundings;
import org.wirefield.solver.internal.numerics.Phasors;

/** A current on a mesh, and the field it radiates together with the antenna's other sources. */
abstract class MeshCurrents implements Radiator, FarField.Reference {
    final Antenna antenna;
    final Discretisation discretisation;
    final double[] current;
    final Surroundings surroundings;
    final SolveContext context;

    private final double frequency;

    private @Nullable Direction peak;

    MeshCurrents(
            Antenna antenna, Discretisation discretisation, double[] current, double frequency, SolveContext context) {
        this.antenna = antenna;
        this.discretisation = discretisation;
        this.current = current;
        this.frequency = frequency;
        this.context = context;
        surroundings = new Surroundings(antenna.ground(), frequency);
    }

    abstract Currents currents();

    /** The scan of the pattern. It is too large to keep for every frequency of a sweep. */
    Radiation scan() {
        return new Radiation(currents(), surroundings, context);
    }

    @Override
    public synchronized FarField peak() {
        if (peak == null) {
            peak = scan().peak(new Pattern(currents(), surroundings, context));
        }
        return farField(peak.theta(), peak.phi());
    }

    @Override
    public Antenna antenna() {
        return antenna;
    }

    @Override
    public double frequency() {
        return frequency;
    }

    @Override
    public Complex current(String wire, double at) {
        Wire known = antenna.wire(wire);
        if (!(at >= 0 && at <= 1)) {
            throw new ModelException("the place " + at + " is not on " + known + "; give a fraction from 0 to 1");
        }
        for (Source source : antenna.sources()) {
            if (source instanceof Source.ImpressedCurrent impressed
                    && impressed.wire().equals(wire)) {
                return Illumination.current(impressed, known, FreeSpace.wavenumber(frequency), at);
            }
        }
        Stretch place = discretisation.mesh().skeleton().locate(wire, at);
        return discretisation
                .mesh()
                .expansion(place.span())
                .value(current, discretisation.mesh().offset(place.span()), place.from())
                .times(place.sign());
    }

    @Override
    public SurfaceCurrent surfaceCurrent(String surface, Vec3 point) {
        if (antenna.surfaces().stream().noneMatch(known -> known.name().equals(surface))) {
            throw new ModelException(
                    "there is no surface named '" + surface + "'; use the name of one of the surfaces");
        }
        if (!Double.isFinite(point.length())) {
            throw new ModelException("a point is not finite; check its coordinates");
        }
        return CurrentSheet.at(discretisation.mesh(), current, surface, point)
                .orElse(new SurfaceCurrent(point, Complex.ZERO, Complex.ZERO, Complex.ZERO));
    }

    @Override
    public List<FarField> farField(double[] theta, double[] phi) {
        if (theta.length != phi.length) {
            throw new ModelException("there are " + theta.length + " thetas and " + phi.length
                    + " phis; give one of each for every direction");
        }
        List<Ray> rays = new ArrayList<>(theta.length);
        // A grid repeats few angles, and their sines would cost as much as a small antenna's field.
        Angles thetas = new Angles(theta.length);
        Angles phis = new Angles(phi.length);
        for (int i = 0; i < theta.length; i++) {
            if (!Double.isFinite(theta[i] + phi[i])) {
                throw new ModelException("a direction's angle is not a finite number; check its value");
            }
            rays.add(Ray.of(thetas.turn(theta[i]), phis.turn(phi[i])));
        }
        double[] fields = new Pattern(currents(), surroundings, context).fields(rays);
        List<FarField> result = new ArrayList<>(theta.length);
        for (int i = 0; i < theta.length; i++) {
            result.add(
                    new FarField(theta[i], phi[i], Phasors.get(fields, 2 * i), Phasors.get(fields, 2 * i + 1), this));
        }
        return Collections.unmodifiableList(result);
    }

    /** Remembers the cosine and sine of recent angles. */
    private static final class Angles {
        private static final int MOST_SLOTS = 512;

        private final double[] degrees;
        private final @Nullable Complex[] turns;

        Angles(int count) {
            degrees = new double[Math.min(MOST_SLOTS, Integer.highestOneBit(count | 1))];
            turns = new Complex[degrees.length];
        }

        Complex turn(double angle) {
            int slot = (int) angle & (turns.length - 1);
            Complex known = turns[slot];
            if (known == null || degrees[slot] != angle) {
                known = Complex.polar(1, angle);
                turns[slot] = known;
                degrees[slot] = angle;
            }
            return known;
        }
    }
}
