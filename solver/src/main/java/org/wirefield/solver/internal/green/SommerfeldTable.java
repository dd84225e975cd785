package org.wirefield.solver.internal.green;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The {@link SommerfeldIntegrals} of one pair of regions as Chebyshev series on tiles of (ρ, h, s), with their phase, and
 * their decay with depth, taken out.
 *
 * <p>Tiles double in size away from the origin, are built when first asked for, and are halved until their last
 * coefficients are small enough. So one table serves from a few radii off the surface out to the ground wave, and what
 * it returns does not depend on the order of the questions.
 */
public final class SommerfeldTable {
    /** In units of 1/k: 160,000 wavelengths. */
    public static final double FARTHEST = 1e6;

    private static final int RINGS = 128;

    final Spectra spectra;
    private final double nearAccuracy;
    private final double farAccuracy;
    private final AtomicReferenceArray<Tile> roots = new AtomicReferenceArray<>(8 * RINGS);

    /** The accuracy goes from the first near the origin to the second, as 1/R. */
    SommerfeldTable(Spectra spectra, double nearAccuracy, double farAccuracy) {
        this.spectra = spectra;
        this.nearAccuracy = nearAccuracy;
        this.farAccuracy = farAccuracy;
    }

    double accuracyAt(double rho) {
        return Math.max(farAccuracy, nearAccuracy / Math.max(1, rho));
    }

    /** Whether the values here lack their static terms, which are singular at the origin. */
    boolean lacksStatics(double rho, double h, double s) {
        return Math.max(rho, Math.max(h, s)) < spectra.staticReach;
    }

    /** Fills the complex H, V, C and Q, without their {@link #wave}. */
    void envelope(double rho, double h, double s, double[] values) {
        root(rho, h, s).leaf(rho, h, s).sum(rho, h, s, values);
    }

    /** e^{−jR − j(√ε − 1)d}. */
    Complex wave(double r, double h, double s) {
        double depth = spectra.regions.inSoil(h, s);
        return depth == 0
                ? Waves.of(-r)
                : Waves.of(-r - spectra.excess.re() * depth).times(Math.exp(spectra.excess.im() * depth));
    }

    /** Fills H, V, C and Q, then their derivatives along rho, then those along h. */
    void withGradient(double rho, double h, double s, double[] values) {
        root(rho, h, s).leaf(rho, h, s).sumWithGradient(rho, h, s, values);
        double legs = h + s;
        double r = Math.sqrt(rho * rho + legs * legs);
        for (int c = 0; c < 8; c += 2) {
            values[8 + c] += rho / r * values[c + 1];
            values[9 + c] -= rho / r * values[c];
            values[16 + c] += legs / r * values[c + 1];
            values[17 + c] -= legs / r * values[c];
            if (spectra.regions.observerIsBuried()) {
                Phasors.add(values, 8 + c / 2, new Complex(values[c + 1], -values[c]).times(spectra.excess));
            }
        }
        // The direct wave takes its phase from the same series, since the two must cancel in the ground wave.
        Complex wave = wave(r, h, s);
        Phasors.turn(values, 0, 12, wave.re(), wave.im());
        if (lacksStatics(rho, h, s)) {
            addStatics(1 / r, values, 0);
            addStatics(-rho / (r * r * r), values, 4);
            addStatics(-legs / (r * r * r), values, 8);
        }
    }

    /** Adds so many times the static terms' weights to the four kernels from this one on. */
    void addStatics(double factor, double[] values, int first) {
        values[2 * first] += factor;
        values[2 * first + 2] += factor;
        Phasors.add(values, first + 3, spectra.staticCharge().times(factor));
    }

    /** One of the cubes that double the cube before them. */
    private Tile root(double rho, double h, double s) {
        if (!(rho <= FARTHEST)) {
            throw new ModelException("two points over soil are more than 160000 wavelengths apart; bring them nearer");
        }
        int exponent = Math.max(-RINGS / 2, Math.min(RINGS / 2 - 1, Math.getExponent(Math.max(rho, Math.max(h, s)))));
        double side = Math.scalb(1.0, exponent);
        int corner = Math.max(1, (rho < side ? 0 : 1) + (h < side ? 0 : 2) + (s < side ? 0 : 4));
        int slot = 8 * (exponent + RINGS / 2) + corner;
        if (roots.get(slot) == null) {
            double[] start = {corner % 2 * side, corner / 2 % 2 * side, (corner < 4 ? 0 : side)};
            double[] size = {side, side, spectra.regions.isAcross() ? side : 0};
            roots.compareAndSet(slot, null, new Tile(this, start, size, 0));
        }
        return roots.get(slot);
    }
}
