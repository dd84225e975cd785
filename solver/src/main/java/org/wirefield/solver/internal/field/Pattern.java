package org.wirefield.solver.internal.field;

import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.ground.Fresnel;

/** The far field of emitters over their ground. */
public final class Pattern {
    private Pattern() {}

    /** For each ray the complex E_θ and E_φ, as r·E·e^{+jkr}; zero below a ground. */
    public static double[] of(List<Emitter> emitters, Surroundings surroundings, List<Ray> rays, Workers workers) {
        double[] fields = new double[4 * rays.size()];
        int batch = Math.max(1, Math.min(rays.size(), RadiationVector.BATCH / 2 * (surroundings.hasGround() ? 1 : 2)));
        workers.ifWorthwhile((long) rays.size() * emitters.size() > 200_000)
                .runEach((rays.size() + batch - 1) / batch, () -> {
                    RadiationVector vector = new RadiationVector(2 * batch);
                    return b -> {
                        List<Ray> part = rays.subList(b * batch, Math.min(rays.size(), (b + 1) * batch));
                        if (surroundings.isPatchy()) {
                            rayByRay(emitters, surroundings, part, fields, b * batch);
                        } else {
                            together(emitters, surroundings, part, vector, fields, b * batch);
                        }
                    };
                });
        return fields;
    }

    private static void together(
            List<Emitter> emitters,
            Surroundings surroundings,
            List<Ray> rays,
            RadiationVector vector,
            double[] fields,
            int first) {
        int n = rays.size();
        boolean ground = surroundings.hasGround();
        for (int i = 0; i < n; i++) {
            Vec3 out = rays.get(i).out();
            vector.aim(i, out.x(), out.y(), out.z());
            vector.aim(n + i, out.x(), out.y(), -out.z());
        }
        vector.sum(emitters, surroundings.wavenumber(), ground ? 2 * n : n);
        for (int i = 0; i < n; i++) {
            Ray ray = rays.get(i);
            Complex shift = vector.shift(i);
            Complex theta = vector.along(i, ray.theta()).times(shift);
            Complex phi = vector.along(i, ray.phi()).times(shift);
            if (ground) {
                Fresnel fresnel = Fresnel.of(
                        surroundings.ground(),
                        surroundings.frequency(),
                        ray.out().z());
                Vec3 imaged =
                        new Vec3(-ray.theta().x(), -ray.theta().y(), ray.theta().z());
                shift = vector.shift(n + i);
                theta = theta.plus(vector.along(n + i, imaged).times(shift).times(fresnel.vertical()));
                phi = phi.minus(vector.along(n + i, ray.phi()).times(shift).times(fresnel.horizontal()));
            }
            store(surroundings, ray, theta, phi, fields, first + i);
        }
    }

    private static void rayByRay(
            List<Emitter> emitters, Surroundings surroundings, List<Ray> rays, double[] fields, int first) {
        for (int i = 0; i < rays.size(); i++) {
            Complex theta = Complex.ZERO;
            Complex phi = Complex.ZERO;
            for (Emitter emitter : emitters) {
                Complex[] parts = rays.get(i).coupling(emitter.at(), surroundings);
                theta = theta.plus(parts[0].times(emitter.moment()));
                phi = phi.plus(parts[1].times(emitter.moment()));
            }
            store(surroundings, rays.get(i), theta, phi, fields, first + i);
        }
    }

    private static void store(
            Surroundings surroundings, Ray ray, Complex theta, Complex phi, double[] fields, int index) {
        if (!surroundings.hasGround() || ray.out().z() > -1e-12) {
            Phasors.set(fields, 2 * index, theta.times(surroundings.radiation()));
            Phasors.set(fields, 2 * index + 1, phi.times(surroundings.radiation()));
        }
    }
}
