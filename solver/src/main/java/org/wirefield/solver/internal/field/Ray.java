package org.wirefield.solver.internal.field;

import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.green.Fresnel;
import org.wirefield.solver.internal.green.Refraction;
import org.wirefield.solver.internal.numerics.Waves;

/** A direction, with the unit vectors of θ and φ there. */
public record Ray(Vec3 out, Vec3 theta, Vec3 phi) {
    public static Ray of(double thetaDegrees, double phiDegrees) {
        return of(Complex.polar(1, thetaDegrees), Complex.polar(1, phiDegrees));
    }

    /** From the cosine and sine of each angle. */
    public static Ray of(Complex theta, Complex phi) {
        return new Ray(
                new Vec3(theta.im() * phi.re(), theta.im() * phi.im(), theta.re()),
                new Vec3(theta.re() * phi.re(), theta.re() * phi.im(), -theta.im()),
                new Vec3(-phi.im(), phi.re(), 0));
    }

    /**
     * The θ and φ parts of t e^{jk r̂·r} for a point and its reflection. By reciprocity that is both what the point
     * radiates this way and what it receives from there. The wire's thickness gives the factor J₀(ka sin ψ).
     */
    Complex[] coupling(Sample at, Surroundings surroundings) {
        double k = surroundings.wavenumber();
        Vec3 t = at.tangent();
        if (at.z < 0 && surroundings.isPenetrable()) {
            Refraction wave = refraction(surroundings);
            Complex phase =
                    Waves.of(k * (out.x() * at.x + out.y() * at.y)).times(Waves.along(wave.vertical(), -k * at.z));
            return refracted(wave, phase.times(at.tx), phase.times(at.ty), phase.times(at.tz));
        }
        Complex direct = Waves.of(k * out.dot(at.position())).times(ring(t, k * at.radius));
        Complex[] parts = {direct.times(t.dot(theta)), direct.times(t.dot(phi))};
        if (surroundings.hasGround()) {
            double run = at.z / Math.max(out.z(), 1e-12);
            Fresnel fresnel = surroundings.surface().at(out.z(), at.x + run * out.x(), at.y + run * out.y());
            Vec3 image = new Vec3(-at.tx, -at.ty, at.tz);
            Complex bounced = Waves.of(k * out.dot(new Vec3(at.x, at.y, -at.z - 2 * fresnel.drop())))
                    .times(ring(image, k * at.radius));
            parts[0] = parts[0].plus(bounced.times(fresnel.vertical()).times(image.dot(theta)));
            parts[1] = parts[1].plus(bounced.times(fresnel.horizontal()).times(image.dot(phi)));
        }
        return parts;
    }

    Refraction refraction(Surroundings surroundings) {
        return Refraction.of(surroundings.permittivity(), out.z(), -theta.z());
    }

    /** The θ and φ parts that a buried radiation vector gives. */
    Complex[] refracted(Refraction wave, Complex x, Complex y, Complex z) {
        Complex outward = x.times(phi.y()).minus(y.times(phi.x()));
        return new Complex[] {
            outward.times(wave.outward()).plus(z.times(wave.upward())),
            x.times(phi.x()).plus(y.times(phi.y())).times(wave.across())
        };
    }

    private double ring(Vec3 tangent, double ka) {
        return 1 - ka * ka / 4 * (1 - Math.pow(tangent.dot(out), 2));
    }
}
