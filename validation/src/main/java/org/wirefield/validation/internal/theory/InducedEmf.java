package org.wirefield.validation.internal.theory;

import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.complex.Complex;

/** Impedances of thin half-wave dipoles with sinusoidal currents, after Carter (1932), in ohms. */
public final class InducedEmf {
    private static final double SCALE = ClosedForms.ETA / (4 * Math.PI);

    private InducedEmf() {}

    /** (η/4π)[Cin 2π + j Si 2π]. */
    public static Complex self() {
        return mutual(0);
    }

    /**
     * Between two that stand side by side, a distance in wavelengths apart: (η/4π)[F(u₊) + F(u₋) − 2F(u₀)] with F = Cin
     * + j Si, u₀ = kd and u± = k(√(d² + L²) ± L). Written with Cin, the logarithms cancel and d may be 0.
     */
    public static Complex mutual(double distance) {
        double k = 2 * Math.PI;
        double diagonal = Math.hypot(distance, 0.5);
        return entire(k * (diagonal + 0.5))
                .add(entire(k * (diagonal - 0.5)))
                .subtract(entire(k * distance).multiply(2))
                .multiply(SCALE);
    }

    /** Cin u + j Si u = ∫₀ᵘ (1 − e^{−jt})/t dt. */
    private static Complex entire(double u) {
        if (u == 0) {
            return Complex.ZERO;
        }
        IterativeLegendreGaussIntegrator gauss = new IterativeLegendreGaussIntegrator(16, 1e-12, 1e-14);
        return new Complex(
                gauss.integrate(100_000, t -> (1 - Math.cos(t)) / t, 0, u),
                gauss.integrate(100_000, t -> Math.sin(t) / t, 0, u));
    }
}
