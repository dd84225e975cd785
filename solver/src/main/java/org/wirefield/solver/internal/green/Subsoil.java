package org.wirefield.solver.internal.green;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wirefield.geometry.internal.OrientedPoint;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Soil;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The exact kernel of a half-space when one point or both lie in the soil, in the form of {@link HalfSpace}:
 *
 * <pre>
 * below    (G + H) J_t·J′_t + (G + V) J_z J′_z + C (q J′_z + J_z q′) + (Q − G/ε − Γ G_image/ε) q q′/k²
 * across         H J_t·J′_t +       V J_z J′_z + C (q J′_z + J_z q′) +                      Q q q′/k²
 * </pre>
 *
 * G has the soil's wavenumber. Across the surface H and V tend to 1/R, and Q to −2/((ε + 1)R). The potential of a charge
 * is continuous through the surface, so a current that crosses it needs no terms of its own there.
 */
public final class Subsoil {
    private final double k;
    private final Complex permittivity;
    private final Complex inversePermittivity;
    private final Complex inverseIndex;

    private final SommerfeldTable within;
    private final SommerfeldTable upward;
    private final SommerfeldTable downward;
    private final double accuracy;
    private final Map<Double, LevelTable> levels = new ConcurrentHashMap<>();
    private final Map<Double, LevelTable> wholeLayers = new ConcurrentHashMap<>();
    private final Map<Double, LevelTable> smoothLayers = new ConcurrentHashMap<>();

    /** The accuracies are those of {@link HalfSpace}. */
    public Subsoil(Soil soil, double frequency, double accuracy, double farAccuracy) {
        this.accuracy = accuracy;
        k = FreeSpace.wavenumber(frequency);
        permittivity = soil.complexPermittivity(frequency);
        inversePermittivity = permittivity.reciprocal();
        inverseIndex = inversePermittivity.sqrt();
        within = new SommerfeldTable(new Spectra(Regions.BELOW, permittivity), accuracy, farAccuracy);
        upward = new SommerfeldTable(new Spectra(Regions.UPWARD, permittivity), accuracy, farAccuracy);
        downward = new SommerfeldTable(new Spectra(Regions.DOWNWARD, permittivity), accuracy, farAccuracy);
    }

    /** Its imaginary part is negative. */
    public Complex wavenumber() {
        return permittivity.sqrt().times(k);
    }

    /** The singular part between two points in the soil, or between one and the other's image. */
    public SphericalWave below(boolean image) {
        Complex reflected = permittivity.minus(Complex.ONE).dividedBy(permittivity.plus(Complex.ONE));
        return new SphericalWave(
                wavenumber(),
                image ? Complex.ZERO : Complex.ONE,
                image ? inversePermittivity.times(reflected) : inversePermittivity);
    }

    /** The singular part across the surface, which is static. */
    public SphericalWave across() {
        return new SphericalWave(
                Complex.ZERO,
                Complex.ONE,
                permittivity.plus(Complex.ONE).reciprocal().times(2));
    }

    /**
     * What the singular parts leave, in the four channels of {@link Reflection#remainder} but with their phase.
     *
     * @param q the source; when both are buried, its mirror image
     */
    public void remainder(Regions regions, OrientedPoint p, OrientedPoint q, double core, double[] values) {
        double dx = p.x - q.x;
        double dy = p.y - q.y;
        boolean below = regions == Regions.BELOW;
        remainder(
                below,
                Math.sqrt(dx * dx + dy * dy + core),
                Math.max(0, below ? q.z - p.z : regions == Regions.UPWARD ? p.z : q.z),
                below ? 0 : Math.max(0, regions == Regions.UPWARD ? -q.z : -p.z),
                values);
        double sourceRise = below ? -q.tz : q.tz;
        double level = p.tx * q.tx + p.ty * q.ty;
        for (int part = 0; part < 2; part++) {
            double cross = values[4 + part];
            values[part] = level * values[part] + p.tz * sourceRise * values[2 + part];
            values[2 + part] = values[6 + part];
            values[4 + part] = p.tz * cross;
            values[6 + part] = sourceRise * cross;
        }
    }

    /**
     * The remainder between level wires.
     *
     * @param depths the sum of their depths
     */
    public LevelTable betweenLevels(double depths) {
        LevelTable known = levels.get(depths);
        return known != null
                ? known
                : levels.computeIfAbsent(depths, sum -> table((rho, values) -> levelRemainder(rho, sum, values), sum));
    }

    private void levelRemainder(double rho, double depths, double[] values) {
        remainder(true, rho, depths, 0, values);
        values[2] = values[6];
        values[3] = values[7];
    }

    /**
     * The direct wave, the image and the remainder in one, between level wires at one depth.
     *
     * @param smooth leaves out the remainder, and each wave's terms in 1/R and R
     */
    public LevelTable inLayer(double depth, boolean smooth) {
        Map<Double, LevelTable> tables = smooth ? smoothLayers : wholeLayers;
        LevelTable known = tables.get(depth);
        return known != null ? known : tables.computeIfAbsent(depth, unused -> layerTable(2 * depth, smooth));
    }

    private LevelTable layerTable(double depths, boolean smooth) {
        LevelTable remainder = betweenLevels(depths);
        SphericalWave direct = below(false);
        SphericalWave image = below(true);
        return table(
                (rho, values) -> {
                    if (smooth) {
                        Arrays.fill(values, 0);
                    } else {
                        remainder.at(rho, values);
                    }
                    addWave(direct, rho, smooth, values);
                    addWave(image, Math.sqrt(rho * rho + depths * depths), smooth, values);
                },
                depths);
    }

    private void addWave(SphericalWave wave, double r, boolean smooth, double[] values) {
        Complex whole = Waves.along(wave.wavenumber(), r).times(1 / r);
        Complex g = smooth ? whole.minus(Complex.real(1 / r)).minus(wave.slope().times(r)) : whole;
        Phasors.add(values, 0, g.times(wave.ofCurrents()));
        Phasors.add(values, 1, g.times(wave.ofCharges()).times(-1 / (k * k)));
    }

    private LevelTable table(LevelTable.Kernel kernel, double depths) {
        return new LevelTable(kernel, wavenumber(), depths, k, accuracy);
    }

    /** Fills what the singular parts leave of H, V, C and Q/k². The kernel is symmetric, so one table serves both ways. */
    void remainder(boolean below, double rho, double h, double s, double[] values) {
        SommerfeldTable table = below ? within : upward;
        table.envelope(k * rho, k * h, k * s, values);
        double r = k * Math.sqrt(rho * rho + (h + s) * (h + s));
        Complex wave = table.wave(r, k * h, k * s);
        Phasors.turn(values, 0, 4, wave.re(), wave.im());
        if (!below && !table.lacksStatics(k * rho, k * h, k * s)) {
            table.addStatics(-1 / r, values, 0);
        }
        toMetres(values, 0, 1);
    }

    /**
     * Fills the complex H, V, C and Q/k² in SI units, then their derivatives along rho, then those along the observer's z.
     *
     * @param values of the length {@link HalfSpace#KERNEL_VALUES}
     */
    public void kernels(Regions regions, double rho, double observerZ, double sourceZ, double[] values) {
        double own = k * Math.abs(observerZ);
        double other = k * Math.abs(sourceZ);
        SommerfeldTable table = regions == Regions.BELOW ? within : regions == Regions.UPWARD ? upward : downward;
        table.withGradient(k * rho, regions.isAcross() ? own : own + other, regions.isAcross() ? other : 0, values);
        toMetres(values, 0, 1);
        toMetres(values, 4, k);
        toMetres(values, 8, regions.observerIsBuried() ? -k : k);
    }

    /** From the scales of {@link Spectra}, for the four kernels from this one on. */
    private void toMetres(double[] values, int first, double factor) {
        Phasors.turn(values, first, first + 2, factor * k, 0);
        Phasors.turn(values, first + 2, first + 3, factor * inverseIndex.re(), factor * inverseIndex.im());
        Phasors.turn(
                values,
                first + 3,
                first + 4,
                factor / k * inversePermittivity.re(),
                factor / k * inversePermittivity.im());
    }
}
