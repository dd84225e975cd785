package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.green.Fresnel;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The power that enters the soil, from the currents' spectrum of plane waves and Fresnel's coefficients alone. It
 * shares nothing with the Sommerfeld tables, so the power balance checks them.
 *
 * <p>A wave that travels down gives the soil 1 − |R|² of its power; an evanescent one gives −2 Im R.
 */
public final class GroundAbsorption {
    /** Evaluations of an exponential beyond which the integral is not worth its time. */
    private static final double BUDGET = 4e7;
    /** Evanescent waves are followed until they fall by e to this power on their way down. */
    private static final double DECAY = 4.5;

    /** A wave that has hardly faded counts in full, so it gets the points of one this many times as short. */
    private static final double MARGIN = 2;

    private final Surroundings surroundings;
    private final Complex permittivity;
    private final RadiationVector vector = new RadiationVector(RadiationVector.BATCH);

    private GroundAbsorption(Surroundings surroundings) {
        this.surroundings = surroundings;
        permittivity = surroundings.permittivity();
    }

    /** Empty when wires lie so low, or in a soil so lossy, that their spectrum is too wide to integrate. */
    public static OptionalDouble of(Currents currents, Surroundings surroundings) {
        if (!currents.onSide(surroundings, true).conductors().isEmpty()) {
            return DownwardRadiation.of(currents, surroundings);
        }
        for (Conductor conductor : currents.conductors()) {
            if (!(conductor.length() <= 200 * conductor.box().minZ())) {
                return OptionalDouble.empty();
            }
        }
        double power = currents.powerByGroups(surroundings, new GroundAbsorption(surroundings)::ofGroup);
        return Double.isNaN(power) ? OptionalDouble.empty() : OptionalDouble.of(power);
    }

    private double ofGroup(Currents group) {
        List<CurrentElement> currentElements = resolved(group, Double.POSITIVE_INFINITY);
        Extent extent = Extent.of(currentElements, surroundings);
        double deepest = DECAY / extent.lowest();
        GradedRule fading = new GradedRule(1e-5);
        Complex branch = permittivity.minus(Complex.ONE).sqrt();
        fading.avoid(0, Math.max(1e-4, Math.min(deepest / 20, 0.5 / Math.sqrt(permittivity.abs()))));
        fading.avoid(branch.re(), Math.abs(branch.im()));
        double degree = 1.1 * extent.across() * deepest + 10;
        double rings = BUDGET / extent.azimuths(Math.hypot(1, deepest / 2)) / currentElements.size();
        // The rule has at least half as many points as its degree, and a hopeless one is not worth building.
        if (!(degree / 2 < rings)) {
            return Double.NaN;
        }
        fading.cover(0, deepest, degree, Math.min(deepest, 1) / 20);
        if (fading.count >= rings) {
            return Double.NaN;
        }
        double sum = 0;
        GradedRule travelling = extent.elevations(surroundings);
        List<CurrentElement> fromAfar = group.currentElements();
        for (int i = 0; i < travelling.count; i++) {
            double u = Math.sin(travelling.nodes[i]);
            Fresnel r = surroundings.surface().of(u);
            sum += travelling.weights[i]
                    * Math.cos(travelling.nodes[i])
                    * ring(
                            fromAfar,
                            extent,
                            Complex.real(u),
                            1 - r.vertical().absSquared(),
                            1 - r.horizontal().absSquared());
        }
        for (int i = 0; i < fading.count; i++) {
            double alpha = fading.nodes[i];
            Complex u = new Complex(0, -alpha);
            Complex v = permittivity.minus(Complex.real(1 + alpha * alpha)).sqrt();
            v = v.im() > 0 ? v.conjugate() : v;
            List<CurrentElement> faded = new ArrayList<>();
            for (CurrentElement element : resolved(group, alpha)) {
                double fall = alpha * surroundings.wavenumber() * element.at().z;
                if (fall < 3 * DECAY) {
                    faded.add(new CurrentElement(element.at(), element.moment().times(Math.exp(-fall)), Complex.ZERO));
                }
            }
            Complex tm = permittivity
                    .times(u)
                    .minus(v)
                    .dividedBy(permittivity.times(u).plus(v));
            sum += fading.weights[i]
                    * ring(
                            faded,
                            extent,
                            u,
                            -2 * tm.im(),
                            -2 * u.minus(v).dividedBy(u.plus(v)).im());
        }
        return sum * surroundings.radiation().absSquared() / (2 * FreeSpace.IMPEDANCE);
    }

    /** Enough points for a wave that fades at this rate, in units of k, or for the fastest that reaches the soil. */
    private List<CurrentElement> resolved(Currents group, double alpha) {
        List<CurrentElement> elements = new ArrayList<>(group.dipoles());
        double k = surroundings.wavenumber();
        for (Conductor conductor : group.conductors()) {
            elements.addAll(conductor.resolved(
                    k + Math.min(MARGIN * alpha * k, DECAY / conductor.box().minZ())));
        }
        return elements;
    }

    /** ∫ (ofTm |N_TM|² + ofTe |N_TE|²) dφ over the downward waves with the vertical wavenumber u. */
    private double ring(List<CurrentElement> currentElements, Extent extent, Complex u, double ofTm, double ofTe) {
        double lambda = Math.sqrt(1 - u.times(u).re());
        int azimuths = extent.azimuths(lambda);
        double sum = 0;
        for (int first = 0; first < azimuths; first += RadiationVector.BATCH) {
            int n = Math.min(RadiationVector.BATCH, azimuths - first);
            double step = 2 * Math.PI / azimuths;
            Complex turn = Waves.of(step);
            double x = lambda * Math.cos(step * first);
            double y = lambda * Math.sin(step * first);
            for (int j = 0; j < n; j++) {
                vector.aim(j, x, y, -u.re());
                double next = x * turn.re() - y * turn.im();
                y = x * turn.im() + y * turn.re();
                x = next;
            }
            vector.sum(currentElements, surroundings.wavenumber(), n);
            for (int j = 0; j < n; j++) {
                double cos = vector.x[j] / lambda;
                double sin = vector.y[j] / lambda;
                double outRe = cos * vector.re(0, j) + sin * vector.re(1, j);
                double outIm = cos * vector.im(0, j) + sin * vector.im(1, j);
                double tmRe = u.re() * outRe - u.im() * outIm + lambda * vector.re(2, j);
                double tmIm = u.re() * outIm + u.im() * outRe + lambda * vector.im(2, j);
                double teRe = cos * vector.re(1, j) - sin * vector.re(0, j);
                double teIm = cos * vector.im(1, j) - sin * vector.im(0, j);
                sum += ofTm * (tmRe * tmRe + tmIm * tmIm) + ofTe * (teRe * teRe + teIm * teIm);
            }
        }
        return sum * 2 * Math.PI / azimuths;
    }
}
