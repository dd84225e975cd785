package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.internal.GradedRule;
import org.wirefield.solver.internal.Workers;

/** Integrates the far field over the sphere, or over the sky above a ground. */
public final class RadiatedPower {
    /** Groups this many wavelengths apart add in power: their cross term is below 0.25%. */
    private static final double INCOHERENT = 100;
    /** A group this far from the rest is integrated alone when it radiates next to nothing, as a circuit's stub. */
    private static final double ASIDE = 3;

    private RadiatedPower() {}

    public static double of(List<Emitter> emitters, Surroundings surroundings, Workers workers) {
        return byGroups(emitters, surroundings, group -> ofGroup(group, surroundings, workers));
    }

    /** Sums a power over far-apart groups, since the directions needed grow with the square of a group's size. */
    static double byGroups(List<Emitter> emitters, Surroundings surroundings, ToDoubleFunction<List<Emitter>> power) {
        if (emitters.isEmpty()) {
            return 0;
        }
        double wavelength = 2 * Math.PI / surroundings.wavenumber();
        if (Extent.of(emitters, surroundings).radius() < Math.PI * ASIDE) {
            return power.applyAsDouble(emitters);
        }
        double sum = 0;
        for (List<Emitter> far : split(emitters, INCOHERENT * wavelength)) {
            List<List<Emitter>> groups = split(far, ASIDE * wavelength);
            if (groups.size() == 1) {
                sum += power.applyAsDouble(far);
                continue;
            }
            double[] powers = groups.stream().mapToDouble(power).toArray();
            double total = Arrays.stream(powers).sum();
            List<Emitter> strong = new ArrayList<>();
            int count = 0;
            double alone = 0;
            for (int g = 0; g < powers.length; g++) {
                if (powers[g] > 1e-7 * total) {
                    strong.addAll(groups.get(g));
                    alone += powers[g];
                    count++;
                }
            }
            sum += count > 1 ? total - alone + power.applyAsDouble(strong) : total;
        }
        return sum;
    }

    /** At every empty slab of this width, across x, y and z in turn. */
    private static List<List<Emitter>> split(List<Emitter> emitters, double width) {
        List<List<Emitter>> groups = List.of(emitters);
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            List<List<Emitter>> finer = new ArrayList<>();
            for (List<Emitter> group : groups) {
                List<Emitter> sorted = new ArrayList<>(group);
                sorted.sort((a, b) -> Double.compare(coordinate(a, axis), coordinate(b, axis)));
                for (int from = 0, i = 1; i <= sorted.size(); i++) {
                    if (i == sorted.size()
                            || coordinate(sorted.get(i), axis) - coordinate(sorted.get(i - 1), axis) > width) {
                        finer.add(sorted.subList(from, i));
                        from = i;
                    }
                }
            }
            groups = finer;
        }
        return groups;
    }

    private static double coordinate(Emitter emitter, Vec3 axis) {
        return emitter.at().x * axis.x() + emitter.at().y * axis.y() + emitter.at().z * axis.z();
    }

    private static double ofGroup(List<Emitter> emitters, Surroundings surroundings, Workers workers) {
        Extent extent = Extent.of(emitters, surroundings);
        if (!surroundings.hasGround()) {
            return SpherePower.of(emitters, extent, surroundings, workers);
        }
        GradedRule rule = extent.elevations(surroundings);
        List<Ray> rays = new ArrayList<>();
        List<Double> weights = new ArrayList<>();
        double sum = 0;
        for (int i = 0; i < rule.count; i++) {
            double cos = Math.sin(rule.nodes[i]);
            double sin = Math.sqrt(1 - cos * cos);
            int azimuths = extent.azimuths(sin) + (surroundings.isPatchy() ? 24 : 0);
            Double weight = rule.weights[i] * sin * 2 * Math.PI / azimuths;
            Complex step = new Complex(0, 2 * Math.PI / azimuths).exp();
            Complex phi = Complex.ONE;
            for (int j = 0; j < azimuths; j++, phi = phi.times(step)) {
                rays.add(Ray.of(new Complex(cos, sin), phi));
                weights.add(weight);
            }
            if (rays.size() > 20_000 || i + 1 == rule.count) {
                double[] fields = Pattern.of(emitters, surroundings, rays, workers);
                for (int f = 0; f < fields.length; f++) {
                    sum += weights.get(f / 4) * fields[f] * fields[f];
                }
                rays.clear();
                weights.clear();
            }
        }
        return sum / (2 * FreeSpace.IMPEDANCE);
    }
}
