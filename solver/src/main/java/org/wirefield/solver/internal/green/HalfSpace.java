package org.wirefield.solver.internal.green;

import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Soil;

/**
 * The exact reflection from a lossy half-space.
 *
 * <p>Splitting each plane wave of the source into its TE and TM parts, and its horizontal divergence into charge and
 * vertical current, gives the symmetric form
 *
 * <pre>H J_t·J′_t + V J_z J′_z + C (q J′_z + J_z q′) + (Q + Γ G_image) q q′/k²</pre>
 *
 * with q = div J and Γ = (ε − 1)/(ε + 1). The quasi-static image is the only term as singular as 1/R. H, V, C and Q are
 * the {@link SommerfeldIntegrals}, taken from a table.
 */
public final class HalfSpace implements Reflection {
    /** Three times four complex values, and room to work in. */
    public static final int KERNEL_VALUES = 32;

    private final double k;
    private final Complex image;
    private final SommerfeldTable table;

    /** From the table's units of 1/k to metres. */
    private final double[] scales = new double[24];

    /**
     * @param accuracy relative to the field of a perfect image
     * @param farAccuracy what that falls to with the horizontal distance
     */
    public HalfSpace(Soil soil, double frequency, double accuracy, double farAccuracy) {
        k = FreeSpace.wavenumber(frequency);
        Complex permittivity = soil.complexPermittivity(frequency);
        image = permittivity.minus(Complex.ONE).dividedBy(permittivity.plus(Complex.ONE));
        for (int i = 0; i < scales.length; i++) {
            scales[i] = (i < 8 ? 1 : k) * (i % 8 < 4 ? k : i % 8 < 6 ? 1 : 1 / k);
        }
        table = new SommerfeldTable(new Spectra(Regions.ABOVE, permittivity), accuracy, farAccuracy);
    }

    @Override
    public Complex currentImage() {
        return Complex.ZERO;
    }

    @Override
    public Complex chargeImage() {
        return image;
    }

    @Override
    public boolean hasRemainder() {
        return true;
    }

    @Override
    public boolean actsOnCharges() {
        return true;
    }

    @Override
    public void remainder(OrientedPoint p, OrientedPoint q, double core, double[] values) {
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        table.envelope(k * Math.sqrt(dx * dx + dy * dy + core), k * Math.max(0, p.z - q.z), 0, values);
        double level = k * (p.tx * q.tx + p.ty * q.ty);
        double upright = -k * p.tz * q.tz;
        for (int part = 0; part < 2; part++) {
            double cross = values[4 + part];
            values[part] = level * values[part] + upright * values[2 + part];
            values[2 + part] = values[6 + part] / k;
            values[4 + part] = p.tz * cross;
            values[6 + part] = -q.tz * cross;
        }
    }

    /**
     * Fills the complex H, V, C and Q/k² in SI units, then their derivatives along rho, then those along the height.
     *
     * @param heights the sum of the two points' heights
     * @param values of the length {@link #KERNEL_VALUES}
     */
    public void kernels(double rho, double heights, double[] values) {
        table.withGradient(k * rho, k * heights, 0, values);
        for (int i = 0; i < scales.length; i++) {
            values[i] *= scales[i];
        }
    }
}
