package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wirefield.geometry.Vec3;

/** All that radiates: the currents on wires and surfaces, solved or impressed, and elementary dipoles. */
public record Currents(List<Conductor> conductors, List<CurrentElement> dipoles) {
    /** Groups this many wavelengths apart add in power: their cross term is below 0.25%. */
    private static final double INCOHERENT = 100;

    /** A group this far from the rest is integrated alone when it radiates next to nothing, as a circuit's stub. */
    private static final double ASIDE = 3;

    /** As seen from afar. */
    List<CurrentElement> currentElements() {
        List<CurrentElement> all = Conductor.currentElements(conductors);
        all.addAll(dipoles);
        return all;
    }

    /** Those in the soil, or else the rest. */
    Currents onSide(Surroundings surroundings, boolean buried) {
        List<Conductor> side = new ArrayList<>();
        for (Conductor conductor : conductors) {
            if (surroundings.isInSoil(conductor.middle().z()) == buried) {
                side.add(conductor);
            }
        }
        return new Currents(side, buried ? List.of() : dipoles);
    }

    /** Sums a power over far-apart groups, since the directions needed grow with the square of a group's size. */
    double powerByGroups(Surroundings surroundings, ToDoubleFunction<Currents> power) {
        if (conductors.isEmpty() && dipoles.isEmpty()) {
            return 0;
        }
        double wavelength = 2 * Math.PI / surroundings.wavenumber();
        if (Extent.of(currentElements(), surroundings).radius() < Math.PI * ASIDE) {
            return power.applyAsDouble(this);
        }
        double sum = 0;
        for (Currents far : split(INCOHERENT * wavelength)) {
            List<Currents> groups = far.split(ASIDE * wavelength);
            sum += groups.size() == 1 ? power.applyAsDouble(far) : powerWithWeakOnesApart(groups, power);
        }
        return sum;
    }

    private static double powerWithWeakOnesApart(List<Currents> groups, ToDoubleFunction<Currents> power) {
        double[] powers = new double[groups.size()];
        double total = 0;
        for (int g = 0; g < powers.length; g++) {
            powers[g] = power.applyAsDouble(groups.get(g));
            total += powers[g];
        }
        Currents strong = empty();
        int count = 0;
        double alone = 0;
        for (int g = 0; g < powers.length; g++) {
            if (powers[g] > 1e-7 * total) {
                strong.conductors.addAll(groups.get(g).conductors);
                strong.dipoles.addAll(groups.get(g).dipoles);
                alone += powers[g];
                count++;
            }
        }
        return count > 1 ? total - alone + power.applyAsDouble(strong) : total;
    }

    private static Currents empty() {
        return new Currents(new ArrayList<>(), new ArrayList<>());
    }

    /** At every empty slab of this width, across x, y and z in turn. */
    private List<Currents> split(double width) {
        List<Currents> groups = List.of(this);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            List<Currents> finer = new ArrayList<>();
            for (Currents group : groups) {
                group.split(axis, width, finer);
            }
            groups = finer;
        }
        return groups;
    }

    private record Placed(double along, int index) implements Comparable<Placed> {
        @Override
        public int compareTo(Placed other) {
            return Double.compare(along, other.along);
        }
    }

    private void split(Vec3 axis, double width, List<Currents> groups) {
        List<Placed> sorted = new ArrayList<>();
        for (Conductor conductor : conductors) {
            sorted.add(new Placed(conductor.middle().dot(axis), sorted.size()));
        }
        for (CurrentElement dipole : dipoles) {
            sorted.add(new Placed(dipole.at().position().dot(axis), sorted.size()));
        }
        sorted.sort(null);
        for (int i = 0; i < sorted.size(); i++) {
            if (i == 0 || sorted.get(i).along - sorted.get(i - 1).along > width) {
                groups.add(empty());
            }
            Currents group = groups.get(groups.size() - 1);
            int index = sorted.get(i).index;
            if (index < conductors.size()) {
                group.conductors.add(conductors.get(index));
            } else {
                group.dipoles.add(dipoles.get(index - conductors.size()));
            }
        }
    }
}
