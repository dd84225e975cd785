package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The power that currents on both sides of the surface send down into a lossless soil. By reciprocity their far field
 * there is what they receive from a plane wave that comes up through it. It shares nothing with the Sommerfeld tables, so
 * the power balance checks them.
 *
 * <p>With λ its horizontal wavenumber over k, u = √(1 − λ²) and w = √(ε − λ²), that wave is reflected by (w − u)/(w + u)
 * when its field is level and by (w − εu)/(w + εu) when its magnetic field is.
 */
final class DownwardRadiation {
    /** Evaluations of an exponential beyond which the integral is not worth its time. */
    private static final double BUDGET = 2e8;

    private final double permittivity;
    private final Strata aloft;
    private final Strata buried;
    private final Extent extent;
    private final RadiationVector vector = new RadiationVector(RadiationVector.BATCH);

    private DownwardRadiation(Currents currents, Surroundings surroundings) {
        permittivity = surroundings.permittivity().re();
        double k = surroundings.wavenumber();
        List<CurrentElement> above = new ArrayList<>(currents.dipoles());
        for (Conductor conductor : currents.onSide(surroundings, false).conductors()) {
            above.addAll(conductor.resolved(2 * k * Math.sqrt(permittivity)));
        }
        aloft = new Strata(above, k);
        buried = new Strata(currents.onSide(surroundings, true).currentElements(), k);
        extent = Extent.of(currents.currentElements(), surroundings);
    }

    /** Empty for a soil with losses, and for a model of very many wavelengths. */
    static OptionalDouble of(Currents currents, Surroundings surroundings) {
        if (surroundings.permittivity().im() != 0) {
            return OptionalDouble.empty();
        }
        DownwardRadiation radiation = new DownwardRadiation(currents, surroundings);
        double index = Math.sqrt(radiation.permittivity);
        double rings = 24 + 2 * index * radiation.extent.radius();
        if (rings > 400
                || rings * radiation.extent.azimuths(index) * (radiation.aloft.size() + radiation.buried.size())
                        > BUDGET) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(radiation.integral(Gauss.of((int) rings))
                * surroundings.radiation().absSquared()
                / (2 * FreeSpace.IMPEDANCE));
    }

    /** √ε ∫ |N|² dΩ, which is ∫∫ |N|² dφ dw. Both variables below make the roots smooth. */
    private double integral(Gauss rule) {
        double critical = Math.sqrt(permittivity - 1);
        double sum = 0;
        for (int i = 0; i < rule.nodes().length; i++) {
            // Within the critical angle, over u = t².
            double t = rule.nodes()[i];
            double w = Math.sqrt(permittivity - 1 + t * t * t * t);
            sum += rule.weights()[i] * 2 * t * t * t / w * ring(Complex.real(t * t), w);
            // Beyond it, where the wave in the air is evanescent, over the angle of w and |u|.
            double angle = Math.PI / 2 * t * t;
            if (critical > 0) {
                double fading = critical * Math.sin(angle);
                sum += rule.weights()[i]
                        * Math.PI
                        * t
                        * fading
                        * ring(new Complex(0, -fading), critical * Math.cos(angle));
            }
        }
        return sum;
    }

    /** ∫ |N|² dφ over both polarizations. */
    private double ring(Complex u, double w) {
        double lambda = Math.sqrt(Math.max(0, permittivity - w * w));
        Complex down = Complex.real(w);
        Complex te = down.minus(u).dividedBy(down.plus(u));
        Complex tm = down.minus(u.times(permittivity)).dividedBy(down.plus(u.times(permittivity)));
        int azimuths = extent.azimuths(lambda);
        double sum = 0;
        for (int first = 0; first < azimuths; first += RadiationVector.BATCH) {
            Complex[] turns = new Complex[Math.min(RadiationVector.BATCH, azimuths - first)];
            for (int j = 0; j < turns.length; j++) {
                turns[j] = Complex.polar(1, 360.0 * (first + j) / azimuths);
                vector.aim(j, lambda * turns[j].re(), lambda * turns[j].im(), 0);
            }
            double[] parts = new double[4 * turns.length];
            double scale = 1 / Math.sqrt(permittivity);
            add(buried, turns, lambda, down.times(-1), Complex.real(scale), Complex.ONE, parts);
            add(buried, turns, lambda, down, tm.times(scale), te, parts);
            add(aloft, turns, lambda, u.times(-1), tm.plus(Complex.ONE).times(1 / scale), te.plus(Complex.ONE), parts);
            sum += Phasors.dot(parts, parts);
        }
        return sum * 2 * Math.PI / azimuths;
    }

    /** Adds what currents receive from the two waves with the vertical wavenumber κ, whose fields are κρ̂ − λẑ and φ̂. */
    private void add(
            Strata strata, Complex[] turns, double lambda, Complex kappa, Complex ofTm, Complex ofTe, double[] parts) {
        Complex[] vertical = new Complex[turns.length];
        Arrays.fill(vertical, kappa);
        double[] sums = strata.sum(vector, vertical);
        for (int j = 0; j < turns.length; j++) {
            Complex x = Phasors.get(sums, 3 * j);
            Complex y = Phasors.get(sums, 3 * j + 1);
            Complex outward = x.times(turns[j].re()).plus(y.times(turns[j].im()));
            Phasors.add(
                    parts,
                    2 * j,
                    outward.times(kappa)
                            .minus(Phasors.get(sums, 3 * j + 2).times(lambda))
                            .times(ofTm));
            Phasors.add(
                    parts,
                    2 * j + 1,
                    y.times(turns[j].re()).minus(x.times(turns[j].im())).times(ofTe));
        }
    }
}
