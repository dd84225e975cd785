package org.wirefield.solver.internal.basis;

import java.util.Arrays;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.internal.numerics.Fingerprint;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.RecentTables;

/**
 * The electrostatic energy of a span's interior functions, as its Cholesky factor.
 *
 * <p>At scales far below the wavelength that energy is all of the impedance matrix. So in the energy-orthonormal basis, which makes
 * it the identity, a residual is also the correction that removes it, and its square is the error.
 */
public final class StaticEnergy {
    private final Expansion expansion;

    /** It counts {@link #scale} times. */
    private final double[] potential;

    private final double scale;
    private final double[][] factor;

    /** The one that this is a multiple of, or itself. */
    private final StaticEnergy unscaled;

    /** The first functions of rods with this energy, by their count and gaps. */
    final RecentTables<Fingerprint, SpanBasis> bases = new RecentTables<>(4);

    /** @param potential ∫∫ P P′ K du dv of the span with itself */
    public StaticEnergy(Expansion expansion, double[] potential) {
        this.expansion = expansion;
        this.potential = potential;
        scale = 1;
        unscaled = this;
        int m = expansion.interiorSize();
        factor = new double[m][];
        for (int i = 0; i < m; i++) {
            double[] unit = new double[m];
            unit[i] = 1;
            double[] row = Arrays.copyOf(expansion.restrict(fieldOf(expansion.expand(unit))), i + 1);
            double own = row[i];
            for (int j = 0; j <= i; j++) {
                double[] above = j < i ? factor[j] : row;
                double sum = row[j];
                for (int l = 0; l < j; l++) {
                    sum -= row[l] * above[l];
                }
                row[j] = j < i ? sum / above[j] : Math.sqrt(Math.max(sum, 1e-10 * own));
            }
            factor[i] = row;
        }
    }

    private StaticEnergy(StaticEnergy unscaled, double scale, double[][] factor) {
        this.scale = scale;
        this.unscaled = unscaled;
        expansion = unscaled.expansion;
        potential = unscaled.potential;
        this.factor = factor;
    }

    /** That of a potential so many times as large. */
    public StaticEnergy times(double ratio) {
        double[][] rows = new double[factor.length][];
        for (int i = 0; i < rows.length; i++) {
            rows[i] = scaled(factor[i], Math.sqrt(ratio));
        }
        return new StaticEnergy(unscaled, scale * ratio, rows);
    }

    StaticEnergy unscaled() {
        return unscaled;
    }

    private static double[] scaled(double[] values, double ratio) {
        double[] result = new double[values.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = ratio * values[i];
        }
        return result;
    }

    /**
     * With the potential of the wire beyond a joined end, as if that carried the same charge density. Without it, a
     * smooth field would crowd charge to that end as it does to a free one. It overrates fine detail, so it serves only
     * for first guesses.
     *
     * @param joined whether wire goes on past the start, and past the end
     */
    StaticEnergy continued(Path path, boolean[] joined) {
        double[] whole = scaled(potential, scale);
        double[] p = new double[expansion.highestDegree() + 1];
        int size = expansion.size();
        for (int e = 0; e < expansion.elements(); e++) {
            Gauss rule = Gauss.of(expansion.degree(e) + 3);
            double length = expansion.end(e) - expansion.start(e);
            for (int i = 0; i < rule.nodes().length; i++) {
                double u = expansion.start(e) + length * rule.nodes()[i];
                double slender = path.length() / path.radius(u);
                double weight = (joined[0] ? beyond(slender, u) : 0) + (joined[1] ? beyond(slender, 1 - u) : 0);
                weight *= length * rule.weights()[i] / path.length();
                expansion.legendre(e, u, p);
                for (int a = 0; a <= expansion.degree(e); a++) {
                    for (int b = 0; b <= expansion.degree(e); b++) {
                        whole[(expansion.offset(e) + a) * size + expansion.offset(e) + b] += weight * p[a] * p[b];
                    }
                }
            }
        }
        return new StaticEnergy(expansion, whole);
    }

    /** asinh(L/a) − asinh(s/a). */
    private static double beyond(double slender, double u) {
        double s = slender * u;
        return Math.log((slender + Math.sqrt(1 + slender * slender)) / (s + Math.sqrt(1 + s * s)));
    }

    /** The static field of a current's own charge, tested with each Legendre polynomial. */
    double[] fieldOf(double[] current) {
        return fieldOfCharge(expansion.derivative(current));
    }

    /** The same from the current's derivative. */
    double[] fieldOfCharge(double[] charge) {
        int size = charge.length;
        double[] tested = new double[size];
        for (int a = 0; a < size; a++) {
            double share = scale * charge[a];
            if (share != 0) {
                for (int b = 0; b < size; b++) {
                    tested[b] += share * potential[a * size + b];
                }
            }
        }
        return expansion.derivativeTransposed(tested);
    }

    /** A tested field in the energy-orthonormal basis, which is also the current that it induces. */
    public double[] orthonormalCoordinates(double[] tested) {
        double[] y = expansion.restrict(tested);
        for (int i = 0; i < y.length; i++) {
            double[] row = factor[i];
            double sum = y[i];
            for (int j = 0; j < i; j++) {
                sum -= row[j] * y[j];
            }
            y[i] = sum / row[i];
        }
        return y;
    }

    /** The Legendre coefficients of the current with these coordinates in that basis. */
    double[] current(double[] coordinates) {
        double[] c = coordinates.clone();
        for (int i = c.length - 1; i >= 0; i--) {
            double[] row = factor[i];
            c[i] /= row[i];
            for (int j = 0; j < i; j++) {
                c[j] -= row[j] * c[i];
            }
        }
        return expansion.expand(c);
    }

    /** A current's last coordinates in that basis: their square is the energy that a mesh of one degree less would miss. */
    public double[] highestDegrees(double[] current) {
        int count = expansion.elements();
        int first = factor.length - count;
        double[] y = new double[count];
        for (int e = 0; e < count; e++) {
            double top = current[expansion.offset(e) + expansion.degree(e)];
            for (int j = 0; j <= e; j++) {
                y[j] += factor[first + e][first + j] * top;
            }
        }
        return y;
    }
}
