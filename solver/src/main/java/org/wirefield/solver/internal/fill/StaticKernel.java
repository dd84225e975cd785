package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Sample;

/**
 * The two terms of e^{−jkR}/R = 1/R − jk − k²R/2 + … that are not smooth, without their factors of k, so that they
 * are integrated once for all frequencies. Channels: ⟨1/R⟩ and R, and for curved wires the same times t·t′.
 */
record StaticKernel(boolean curved, double lift) implements PairKernel {
    static final StaticKernel CURVED = new StaticKernel(true, 0);

    @Override
    public int channels() {
        return curved ? 4 : 2;
    }

    @Override
    public double softening(double radius, double otherRadius) {
        return (radius - otherRadius) * (radius - otherRadius) + lift * lift;
    }

    @Override
    public void evaluate(Sample p, Sample q, double[] values) {
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        double dz = p.z - q.z;
        double d2 = dx * dx + dy * dy + dz * dz + lift * lift;
        double r = Math.sqrt(d2 + p.radius * p.radius + q.radius * q.radius);
        values[0] = coaxial(d2, p.radius, q.radius, r)
                + sideways(
                        d2,
                        dx * p.tx + dy * p.ty + dz * p.tz,
                        p.tubular * p.radius * p.radius,
                        dx * q.tx + dy * q.ty + dz * q.tz,
                        q.tubular * q.radius * q.radius,
                        r);
        values[1] = lift == 0 ? r : Math.sqrt(r * r - lift * lift);
        if (curved) {
            double dot = p.tx * q.tx + p.ty * q.ty + p.tz * q.tz;
            values[2] = dot * values[0];
            values[3] = dot * values[1];
        }
    }

    /**
     * The exact kernel: the mean of 1/R between two coaxial rings, 1/AGM(farthest, nearest distance) by Gauss.
     *
     * @param r the root mean square distance, √(d² + a² + b²)
     */
    static double coaxial(double d2, double a, double b, double r) {
        double inverse = 1 / r;
        double x = 2 * a * b * inverse * inverse;
        if (x < 0.1) {
            return inverse * (1 + x * x * (3 / 16.0 + 105 / 1024.0 * x * x));
        }
        double high = Math.sqrt(d2 + (a + b) * (a + b));
        double low = Math.sqrt(d2 + (a - b) * (a - b)) + 1e-12 * high;
        while (high - low > 1e-4 * high) {
            double mean = (high + low) / 2;
            low = Math.sqrt(high * low);
            high = mean;
        }
        return 2 / (high + low);
    }

    /**
     * What rings that lie beside each other add: the quadrupole term (3/4) Σ a² d² sin²θ / R⁵, with θ between a ring's
     * axis and the line between them. With it two parallel wires have the potential ln d of tubes. It fades out in
     * a corner, where it would make the potential jump from one arm to the other, and refinement would never settle.
     */
    static double sideways(double d2, double alongA, double a2, double alongB, double b2, double r) {
        double r2 = r * r;
        return 0.75 * (a2 * (d2 - alongA * alongA) + b2 * (d2 - alongB * alongB)) / (r2 * r2 * r);
    }
}
