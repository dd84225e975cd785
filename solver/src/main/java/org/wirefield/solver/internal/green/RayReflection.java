package org.wirefield.solver.internal.green;

import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;

/**
 * The reflection-coefficient approximation: the field of the image, times Fresnel's coefficients for the ray between
 * the two points. It is the first term of the exact field for currents high above the ground.
 */
public final class RayReflection implements Reflection {
    /** k times the distance within which the image keeps its weight for normal incidence. */
    private static final double CORE = 0.15;

    private final SoilSurface surface;
    private final double k;
    private final Complex weight;

    /** @param ground without a cliff */
    public RayReflection(Ground ground, double frequency) {
        surface = new SoilSurface(ground, frequency);
        k = FreeSpace.wavenumber(frequency);
        weight = surface.at(1, 0, 0).vertical();
    }

    @Override
    public Complex currentImage() {
        return weight;
    }

    @Override
    public Complex chargeImage() {
        return weight;
    }

    @Override
    public boolean hasRemainder() {
        return true;
    }

    @Override
    public boolean actsOnCharges() {
        return false;
    }

    @Override
    public void remainder(OrientedPoint p, OrientedPoint q, double core, double[] values) {
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        double dz = p.z - q.z;
        double rho2 = dx * dx + dy * dy;
        double inverse = 1 / Math.sqrt(rho2 + dz * dz + core);
        double share = dz > 0 ? p.z / dz : 0.5;
        surface.reflect(dz / Math.sqrt(rho2 + dz * dz), p.x - share * dx, p.y - share * dy, values);
        // The dyad (I + ∇∇/k²)G is G (across·I + along·R̂R̂), with across = 1 − x² − jx and along = 3x² − 1 + 3jx.
        double x = inverse / k;
        double radial = (p.tx * dx + p.ty * dy + p.tz * dz) * (q.tx * dx + q.ty * dy + q.tz * dz) * inverse * inverse;
        double level = rho2 > 0 ? (p.ty * dx - p.tx * dy) * (q.ty * dx - q.tx * dy) / rho2 : 0;
        double dot = p.tx * q.tx + p.ty * q.ty + p.tz * q.tz;
        double wholeRe = (1 - x * x) * dot + (3 * x * x - 1) * radial;
        double wholeIm = x * (3 * radial - dot);
        // The vertical coefficient acts on the whole field, and the horizontal one's excess on its level part.
        double verticalRe = values[0] - weight.re();
        double verticalIm = values[1] - weight.im();
        double excessRe = (values[2] - values[0]) * level;
        double excessIm = (values[3] - values[1]) * level;
        // Rays mean nothing this close, and a weight that varied with angle there would make the integral diverge.
        double close = CORE * CORE * x * x;
        double fade = -inverse / (1 + close * close);
        values[0] = fade * (verticalRe * wholeRe - verticalIm * wholeIm + excessRe * (1 - x * x) + excessIm * x);
        values[1] = fade * (verticalRe * wholeIm + verticalIm * wholeRe + excessIm * (1 - x * x) - excessRe * x);
    }
}
