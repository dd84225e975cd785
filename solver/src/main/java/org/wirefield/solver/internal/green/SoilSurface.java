package org.wirefield.solver.internal.green;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Soil;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * How a ground reflects rays at one frequency, with its radial screen and its second medium.
 *
 * <p>With z = 1/√ε, c the cosine of the angle from the vertical and w = √(1 − z² + z²c²), Fresnel's coefficients are
 * (c − zw)/(c + zw) and (w − zc)/(w + zc).
 */
public final class SoilSurface {
    private final double k;

    /** The media's wave impedances over that of free space; null for metal. */
    private final @Nullable Complex soil;

    private final Complex beyond;
    private final Ground.@Nullable RadialScreen screen;
    private final Ground.@Nullable Cliff cliff;

    public SoilSurface(Ground ground, double frequency) {
        k = FreeSpace.wavenumber(frequency);
        soil = ground.soil().isPresent() ? impedance(ground.soil().get(), frequency) : null;
        screen = soil == null ? null : ground.screen().orElse(null);
        cliff = ground.cliff().orElse(null);
        beyond = cliff == null ? Complex.ZERO : impedance(cliff.soil(), frequency);
    }

    private static Complex impedance(Soil soil, double frequency) {
        return soil.complexPermittivity(frequency).sqrt().reciprocal();
    }

    /** Of the first medium alone; {@code cos} is of the angle from the vertical. */
    public Fresnel of(double cos) {
        double[] values = new double[4];
        ofFirstMedium(cos, values);
        return new Fresnel(Phasors.get(values, 0), Phasors.get(values, 1), 0);
    }

    /** Of the second medium alone. */
    public Fresnel beyondCliff(double cos) {
        double[] values = new double[4];
        coefficients(beyond.re(), beyond.im(), cos, values);
        return new Fresnel(
                Phasors.get(values, 0),
                Phasors.get(values, 1),
                Objects.requireNonNull(cliff).drop());
    }

    /** Where a ray meets the ground at (x, y). */
    public Fresnel at(double cos, double x, double y) {
        if (!isOnScreen(x, y) && isBeyondCliff(x, y)) {
            return beyondCliff(cos);
        }
        double[] values = new double[4];
        reflect(cos, x, y, values);
        return new Fresnel(Phasors.get(values, 0), Phasors.get(values, 1), 0);
    }

    public boolean isOnScreen(double x, double y) {
        return screen != null && x * x + y * y <= screen.radius() * screen.radius();
    }

    /** A screen that reaches there comes first. */
    public boolean isBeyondCliff(double x, double y) {
        return cliff != null && (cliff.circular() ? Math.sqrt(x * x + y * y) : x) > cliff.distance();
    }

    /** Fills the complex vertical and horizontal coefficient of the screen or the first medium, for hot loops. */
    public void reflect(double cos, double x, double y, double[] values) {
        if (screen == null || soil == null || !isOnScreen(x, y)) {
            ofFirstMedium(cos, values);
            return;
        }
        // The screen's reactance j(kρ/N) ln(ρ/Na) in parallel with the soil (NEC-2 manual, part I, section IV).
        double rho = Math.sqrt(x * x + y * y);
        double closed = screen.count() * screen.wireRadius();
        double mesh = k * (rho + closed) / screen.count() * Math.log(1 + rho / closed);
        double sumIm = soil.im() + mesh;
        double scale = mesh / (soil.re() * soil.re() + sumIm * sumIm);
        coefficients(scale * soil.re() * mesh, scale * (soil.re() * soil.re() + soil.im() * sumIm), cos, values);
    }

    private void ofFirstMedium(double cos, double[] values) {
        coefficients(soil == null ? 0 : soil.re(), soil == null ? 0 : soil.im(), cos, values);
    }

    private static void coefficients(double zRe, double zIm, double cos, double[] values) {
        // Along the surface the reflection cancels the direct ray exactly, unless the medium is air or metal.
        double c = cos > 1e-12 ? cos : zIm != 0 || (zRe != 0 && zRe != 1) ? 0 : 1e-12;
        double squareRe = zRe * zRe - zIm * zIm;
        double squareIm = 2 * zRe * zIm;
        double re = (1 - squareRe) + squareRe * c * c;
        double im = -squareIm + squareIm * c * c;
        // No medium is thinner than air, so the real part under the root is positive.
        double wRe = Math.sqrt((Math.sqrt(re * re + im * im) + re) / 2);
        double wIm = im / (2 * wRe);
        ratio(c, 0, zRe * wRe - zIm * wIm, zRe * wIm + zIm * wRe, values, 0);
        ratio(wRe, wIm, zRe * c, zIm * c, values, 2);
    }

    /** (a − b)/(a + b). */
    private static void ratio(double aRe, double aIm, double bRe, double bIm, double[] values, int at) {
        double inverse = 1 / ((aRe + bRe) * (aRe + bRe) + (aIm + bIm) * (aIm + bIm));
        values[at] = ((aRe - bRe) * (aRe + bRe) + (aIm - bIm) * (aIm + bIm)) * inverse;
        values[at + 1] = 2 * (aIm * bRe - aRe * bIm) * inverse;
    }
}
