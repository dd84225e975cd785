package org.wirefield.solver.internal.estimate;

import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The hierarchical indicators of one element of a surface, along each of its axes: the terms of its highest degrees, each
 * scaled by the root of its static energy. Those of the charge have electric energy, and those of the current that runs
 * across the axis have magnetic energy. Both keep the phase of the current, so that neither counts toward a resistance.
 */
final class SurfaceIndicator {
    private final SurfaceElement element;
    private final double[] roots;

    /** The root of the mean square length of each tangent. */
    private final double[] speeds = new double[2];

    /** @param energies see {@code SurfaceNeighbourhood.energies} */
    SurfaceIndicator(SurfaceElement element, double[] energies) {
        this.element = element;
        roots = new double[energies.length];
        for (int f = 0; f < roots.length; f++) {
            roots[f] = Math.sqrt(Math.abs(energies[f]));
        }
        Panel panel = element.panel();
        int n = panel.points(1);
        for (int axis = 0; axis < 2; axis++) {
            for (int q = 0; q < panel.pointCount(); q++) {
                double weight =
                        Gauss.of(panel.points(0)).weights()[q / n] * Gauss.of(n).weights()[q % n];
                speeds[axis] +=
                        weight * Math.pow(panel.channels.get(axis).vector(q).length(), 2);
            }
            speeds[axis] = Math.sqrt(speeds[axis]);
        }
    }

    /** How many of the highest degrees count. */
    private int layers(int axis) {
        return element.degree(axis) > 2 && element.stretching(axis).c() == 0 ? 2 : 1;
    }

    /** The number of its entries for an axis. */
    int size(int axis) {
        return 2 * layers(axis) * element.degree(1 - axis);
    }

    /** Writes them from an index on, for coefficients that begin at another. */
    void write(int axis, double[] current, int from, double wavenumber, double[] values, int to) {
        int other = 1 - axis;
        double root = Math.sqrt(FreeSpace.IMPEDANCE / (4 * Math.PI * wavenumber));
        Panel.Channel charge = element.panel().channels.get(2);
        double[] charges = new double[2 * roots.length];
        for (int a = 0; a < element.size(); a++) {
            Phasors.add(
                    charges,
                    charge.polynomial()[a],
                    Phasors.get(current, from + a).times(charge.factor()[a]));
        }
        int next = to;
        for (int layer = 0; layer < layers(axis); layer++) {
            int order = element.degree(axis) - 1 - layer;
            double weight = Math.sqrt(layer == 0 ? SurfacePolicy.TOP_WEIGHT : SurfacePolicy.SECOND_WEIGHT);
            for (int l = 0; l < element.degree(other); l++) {
                int term = axis == 0 ? order * element.degree(1) + l : l * element.degree(1) + order;
                double scale = weight * root * roots[term];
                Phasors.set(values, next++, Phasors.get(charges, term).times(scale));
                Phasors.set(
                        values,
                        next++,
                        legendre(current, from, other, l, order).times(scale * wavenumber * speeds[other]));
            }
        }
    }

    /** The coefficient of Pₗ along the current of an axis, with a polynomial across it. */
    private Complex legendre(double[] current, int from, int axis, int l, int across) {
        Complex own = Phasors.get(current, from + element.index(axis, l, across));
        if (l < 2) {
            Complex first = Phasors.get(current, from + element.index(axis, 0, across));
            Complex last = Phasors.get(current, from + element.index(axis, 1, across));
            own = last.plus(first.times(1 - 2 * l)).times(0.5);
        }
        return l + 2 > element.degree(axis)
                ? own
                : own.minus(Phasors.get(current, from + element.index(axis, l + 2, across)));
    }
}
