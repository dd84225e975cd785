package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.internal.numerics.Fingerprint;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The functions of one span that enter the linear system: a few sums of its many interior functions, then a ramp
 * toward each joined end, then a constant when loops are separated.
 *
 * <p>The sums are macro basis functions, after Prakash and Mittra (2003), but of our own making: the span's own electrostatic solutions under polynomial fields and under its gaps.
 * Each has the tip's singularity built in, so a half-wave rod needs three where the graded mesh has two dozen. Refinement
 * adds the solution under the residual.
 */
public final class SpanBasis {
    /** A function that the others make up to this share would only spoil the matrix's condition. */
    private static final double DEPENDENT = 1e-3;

    private final Expansion expansion;
    private final StaticEnergy energy;
    private final boolean[] joined;
    private final boolean constant;
    /** Of the macro basis functions, in the energy-orthonormal basis. */
    private final List<double[]> coordinates;

    /** How many of them it started with; refinement added the rest. */
    private final int initial;

    private final double[][] currents;
    private final double[][] charges;
    private final Memo<double[]> weights = new Memo<>(Expansion.MOST_POINTS + 1);

    private SpanBasis(
            Expansion expansion,
            StaticEnergy energy,
            boolean[] joined,
            boolean constant,
            List<double[]> coordinates,
            int initial) {
        this.initial = initial;
        this.expansion = expansion;
        this.energy = energy;
        this.joined = joined;
        this.constant = constant;
        this.coordinates = coordinates;
        List<double[]> all = new ArrayList<>();
        for (double[] direction : coordinates) {
            all.add(energy.current(direction));
        }
        for (int end = 0; end < 2; end++) {
            if (joined[end]) {
                all.add(expansion.linear(1 - end, end));
            }
        }
        if (constant) {
            all.add(expansion.linear(1, 1));
        }
        currents = all.toArray(new double[0][]);
        charges = new double[currents.length][];
        for (int f = 0; f < currents.length; f++) {
            charges[f] = expansion.derivative(currents[f]);
        }
    }

    /** @param smooth the number of polynomial fields */
    public static SpanBasis of(
            Mesh mesh, int span, StaticEnergy energy, boolean constant, int smooth, List<Stretch> gaps) {
        boolean[] joined = mesh.joined(span);
        if (joined[0] || joined[1]) {
            return made(mesh, span, energy, constant, smooth, gaps);
        }
        // A lone rod's functions do not depend on its scale, so rods of one tabulated energy share them.
        Fingerprint key = new Fingerprint().addExact(smooth);
        for (Stretch gap : gaps) {
            key.addExact(Double.hashCode(gap.from())).add(gap.from());
            key.addExact(Double.hashCode(gap.to())).add(gap.to());
        }
        SpanBasis known = energy.unscaled().bases.get(key);
        if (known == null) {
            known = made(mesh, span, energy.unscaled(), constant, smooth, gaps);
            energy.unscaled().bases.put(key, known);
        }
        return known;
    }

    private static SpanBasis made(
            Mesh mesh, int span, StaticEnergy energy, boolean constant, int smooth, List<Stretch> gaps) {
        Expansion expansion = mesh.expansion(span);
        boolean[] joined = mesh.joined(span);
        boolean alone = !joined[0] && !joined[1];
        StaticEnergy inPlace = alone ? energy : energy.continued(mesh.path(span), joined);
        List<double[]> fields = new ArrayList<>(Arrays.asList(expansion.spanMoments(smooth)));
        if (joined[0] != joined[1]) {
            // The ramp's charge is even; this moves some of it to the free end.
            fields.add(inPlace.fieldOf(expansion.linear(0, 1)));
        }
        List<double[]> macro = new ArrayList<>();
        for (double[] field : fields) {
            macro.add(energy.orthonormalCoordinates(
                    alone ? field : energy.fieldOf(inPlace.current(inPlace.orthonormalCoordinates(field)))));
        }
        for (Stretch gap : gaps) {
            macro.add(energy.orthonormalCoordinates(expansion.integrals(gap.from(), gap.to())));
        }
        List<double[]> coordinates = orthonormal(List.of(), macro, true, DEPENDENT);
        return new SpanBasis(expansion, energy, joined, constant, coordinates, coordinates.size());
    }

    /**
     * With more functions, given in the energy-orthonormal basis as parts of a unit vector.
     *
     * @param least one that adds less than this to the present functions is left out
     */
    public SpanBasis enriched(List<double[]> directions, double least) {
        List<double[]> more = orthonormal(coordinates, directions, false, least);
        return more.size() == coordinates.size()
                ? this
                : new SpanBasis(expansion, energy, joined, constant, more, initial);
    }

    /** With the functions that refinement added on a coarser mesh of this span, which it would have to find again. */
    public SpanBasis inheriting(SpanBasis coarser, double least) {
        List<double[]> directions = new ArrayList<>();
        for (int f = coarser.initial; f < coarser.interiorCount(); f++) {
            double[] direction = energy.orthonormalCoordinates(
                    energy.fieldOfCharge(expansion.projectedSlope(coarser.expansion, coarser.charge(f))));
            double norm = Math.sqrt(Phasors.dot(direction, direction));
            for (int i = 0; i < direction.length && norm > 0; i++) {
                direction[i] /= norm;
            }
            directions.add(direction);
        }
        return enriched(directions, least);
    }

    /** With all the interior functions. */
    public SpanBasis complete() {
        List<double[]> all = new ArrayList<>();
        for (int i = 0; i < expansion.interiorSize(); i++) {
            all.add(new double[expansion.interiorSize()]);
            all.get(i)[i] = 1;
        }
        return new SpanBasis(expansion, energy, joined, constant, all, all.size());
    }

    /** Gram-Schmidt, twice over for the sake of rounding. */
    private static List<double[]> orthonormal(
            List<double[]> known, List<double[]> directions, boolean relative, double least) {
        List<double[]> result = new ArrayList<>(known);
        for (double[] direction : directions) {
            double[] v = direction.clone();
            double before = Math.sqrt(Phasors.dot(v, v));
            for (int pass = 0; pass < 2 * result.size(); pass++) {
                double[] other = result.get(pass % result.size());
                double share = Phasors.dot(v, other);
                for (int i = 0; i < v.length; i++) {
                    v[i] -= share * other[i];
                }
            }
            double after = Math.sqrt(Phasors.dot(v, v));
            if (after > (relative ? least * before : least)) {
                for (int i = 0; i < v.length; i++) {
                    v[i] /= after;
                }
                result.add(v);
            }
        }
        return result;
    }

    /** Whether these are a lone rod's first functions, which other rods may share. */
    public boolean isShared() {
        return !joined[0] && !joined[1] && initial == coordinates.size() && size() < expansion.interiorSize();
    }

    public int size() {
        return currents.length;
    }

    int interiorCount() {
        return coordinates.size();
    }

    /** The index of the ramp that is 1 at this joined end. */
    int ramp(int end) {
        return coordinates.size() + (end == 1 && joined[0] ? 1 : 0);
    }

    /** The Legendre coefficients of a function. */
    public double[] current(int function) {
        return currents[function];
    }

    /** Of all functions. It is not a copy. */
    public double[][] currents() {
        return currents;
    }

    public double[][] charges() {
        return charges;
    }

    /** Those of its derivative. */
    public double[] charge(int function) {
        return charges[function];
    }

    /** The current and charge weight of function f at Gauss point q of n, at 2(f·n + q) and one after. */
    public double[] weights(int n) {
        double[] known = weights.get(n);
        if (known == null) {
            known = new double[2 * n * size()];
            double[][] byPoint = expansion.currentWeights(n);
            for (int i = 0; i < n * size(); i++) {
                known[2 * i] = Phasors.dot(byPoint[i % n], currents[i / n]);
                known[2 * i + 1] = Phasors.dot(byPoint[i % n], charges[i / n]);
            }
            weights.set(n, known);
        }
        return known;
    }
}
