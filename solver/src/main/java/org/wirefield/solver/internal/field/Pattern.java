package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.green.Fresnel;
import org.wirefield.solver.internal.green.Refraction;
import org.wirefield.solver.internal.numerics.Phasors;

/** The far field of currents over their ground: r·E·e^{+jkr} = −(jkη/4π) N, of the radiation vector's transverse part. */
public final class Pattern {
    /** Other threads pay from this many directions times points. A direction's own work counts as so many points. */
    private static final int SHARED_FROM = 100_000;

    private static final int SET_UP_IN_POINTS = 20;
    private static final int PATCHY_COST = 10;

    /** The last steps toward a peak take fewer directions than this, and so see no {@link LongWire}'s error. */
    private static final int TABLES_FROM = 200;

    private final Currents all;

    /** Those in the air. */
    private final Currents currents;

    private final List<CurrentElement> currentElements;
    private final Strata buried;
    private final Surroundings surroundings;
    private final SolveContext context;

    public Pattern(Currents currents, Surroundings surroundings, SolveContext context) {
        all = currents;
        this.currents = currents.onSide(surroundings, false);
        this.surroundings = surroundings;
        this.context = context;
        currentElements = this.currents.currentElements();
        buried = new Strata(currents.onSide(surroundings, true).currentElements(), surroundings.wavenumber());
    }

    Extent extent() {
        return Extent.of(all.currentElements(), surroundings);
    }

    /** For each ray the complex E_θ and E_φ; zero below a ground. */
    public double[] fields(List<Ray> rays) {
        double[] fields = new double[4 * rays.size()];
        int batch = batch(rays.size());
        contextFor(rays.size()).runEach((rays.size() + batch - 1) / batch, () -> {
            RadiationVector vector = new RadiationVector(2 * batch);
            Patches patches = surroundings.isPatchy() ? new Patches(currents, surroundings) : null;
            return b -> addFields(
                    rays.subList(b * batch, Math.min(rays.size(), (b + 1) * batch)),
                    vector,
                    patches,
                    fields,
                    b * batch);
        });
        return fields;
    }

    /**
     * |E|² in each direction, in V².
     *
     * @return at 2i that of direction i, and at 2i + 1 that of its opposite, which costs nothing more
     */
    double[] intensities(Directions directions) {
        int count = directions.size();
        double[] intensities = new double[2 * count];
        if (surroundings.isPatchy() || !buried.isEmpty()) {
            double[] fields = fields(directions.rays());
            for (int f = 0; f < fields.length; f++) {
                intensities[2 * (f / 4)] += fields[f] * fields[f];
            }
            return intensities;
        }
        int batch = batch(count);
        // A table's error would show in a pattern's nulls, but not in its power or its peak.
        List<CurrentElement> others = count < TABLES_FROM ? currentElements : new ArrayList<>();
        List<LongWire> wires = count < TABLES_FROM
                ? List.of()
                : LongWire.among(currentElements, surroundings.wavenumber(), count, others);
        contextFor(count).runEach((count + batch - 1) / batch, () -> {
            RadiationVector vector = new RadiationVector(surroundings.hasGround() ? 2 * batch : batch);
            return b -> {
                int n = Math.min(batch, count - b * batch);
                directions.aim(b * batch, n, surroundings.hasGround(), vector);
                vector.sum(others, wires, surroundings.wavenumber(), surroundings.hasGround() ? 2 * n : n);
                addIntensities(b * batch, n, vector, intensities);
            };
        });
        return intensities;
    }

    /** Batches of equal size, none longer than the kernel's rows. */
    private int batch(int directions) {
        int most = RadiationVector.BATCH / (surroundings.hasGround() ? 2 : 1);
        int batches = Math.max(1, (directions + most - 1) / most);
        return Math.max(1, (directions + batches - 1) / batches);
    }

    private SolveContext contextFor(int directions) {
        return context.ifWorthwhile((long) directions
                        * (currentElements.size() + buried.size() + SET_UP_IN_POINTS)
                        * (surroundings.isPatchy() ? PATCHY_COST : 1)
                > SHARED_FROM);
    }

    private void addIntensities(int first, int n, RadiationVector vector, double[] intensities) {
        boolean ground = surroundings.hasGround();
        double scale = surroundings.radiation().absSquared();
        for (int i = 0; i < n && !ground; i++) {
            intensities[2 * (first + i)] = scale * vector.transverse(i, 1);
            intensities[2 * (first + i) + 1] = scale * vector.transverse(i, -1);
        }
        Complex vertical = Complex.ZERO;
        Complex horizontal = Complex.ZERO;
        for (int i = 0; i < n && ground; i++) {
            // A ring of directions shares its reflection.
            if (i == 0 || vector.z[i] != vector.z[i - 1]) {
                Fresnel fresnel = surroundings.surface().of(vector.z[i]);
                Complex delay = vector.shift(n + i).dividedBy(vector.shift(i));
                vertical = fresnel.vertical().times(delay);
                horizontal = fresnel.horizontal().times(delay);
            }
            intensities[2 * (first + i)] =
                    vector.z[i] < -1e-12 ? 0 : scale * vector.withImage(i, n + i, vertical, horizontal);
        }
    }

    private void addFields(
            List<Ray> rays, RadiationVector vector, @Nullable Patches patches, double[] fields, int first) {
        int n = rays.size();
        boolean ground = surroundings.hasGround();
        for (int i = 0; i < n; i++) {
            Vec3 out = rays.get(i).out();
            vector.aim(i, out.x(), out.y(), out.z());
            vector.aim(n + i, out.x(), out.y(), -out.z());
        }
        vector.sum(currentElements, surroundings.wavenumber(), ground ? 2 * n : n);
        for (int i = 0; i < n; i++) {
            Ray ray = rays.get(i);
            if (ground && ray.out().z() <= -1e-12) {
                continue;
            }
            Complex shift = vector.shift(i);
            Complex theta = vector.along(i, ray.theta()).times(shift);
            Complex phi = vector.along(i, ray.phi()).times(shift);
            if (ground) {
                Fresnel fresnel = surroundings.surface().of(ray.out().z());
                Vec3 imaged =
                        new Vec3(-ray.theta().x(), -ray.theta().y(), ray.theta().z());
                shift = vector.shift(n + i);
                theta = theta.plus(vector.along(n + i, imaged).times(shift).times(fresnel.vertical()));
                phi = phi.minus(vector.along(n + i, ray.phi()).times(shift).times(fresnel.horizontal()));
            }
            int at = 2 * (first + i);
            Phasors.set(fields, at, theta);
            Phasors.set(fields, at + 1, phi);
            if (patches != null) {
                patches.add(ray, fields, at);
            }
        }
        if (!buried.isEmpty()) {
            addBuried(rays, vector, fields, first);
        }
        Phasors.turn(
                fields, 2 * first, 2 * (first + n), 0, surroundings.radiation().im());
    }

    /** They radiate through the first medium, whatever screen or cliff reflects the rest. */
    private void addBuried(List<Ray> rays, RadiationVector vector, double[] fields, int first) {
        Refraction[] waves = new Refraction[rays.size()];
        Complex[] vertical = new Complex[waves.length];
        for (int i = 0; i < waves.length; i++) {
            waves[i] = rays.get(i).refraction(surroundings);
            vertical[i] = waves[i].vertical();
        }
        double[] sums = buried.sum(vector, vertical);
        for (int i = 0; i < waves.length; i++) {
            if (rays.get(i).out().z() > -1e-12) {
                Complex[] parts = rays.get(i)
                        .refracted(
                                waves[i],
                                Phasors.get(sums, 3 * i),
                                Phasors.get(sums, 3 * i + 1),
                                Phasors.get(sums, 3 * i + 2));
                Phasors.add(fields, 2 * (first + i), parts[0]);
                Phasors.add(fields, 2 * (first + i) + 1, parts[1]);
            }
        }
    }
}
