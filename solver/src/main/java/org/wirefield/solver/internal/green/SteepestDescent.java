package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The {@link SommerfeldIntegrals} far from the source, where their cost on the real axis would grow with the distance.
 *
 * <p>With λ = sin w, ρ = R sin θ and h = R cos θ, the Hankel form of the integrand turns as e^{−jR cos(w − θ)}. On the
 * path cos(w − θ) = 1 − js² that is e^{−jR} times a Gaussian in s (Felsen and Marcuvitz, Radiation and Scattering of
 * Waves, ch. 4), for which the trapezoidal rule converges geometrically. The ground wave's pole lies just below the real
 * s axis, so the path runs a little above it.
 */
final class SteepestDescent {
    /** In units of 1/√R. The pole then costs e^{−2π·LIFT/STEP}, which is 6e-11, and the tails less. */
    private static final double LIFT = 1.5;

    private static final double STEP = 0.4;
    private static final int STEPS_EACH_WAY = 13;

    /** The least ρ²/R, and distance of the soil's branch point in radians of phase, that keep both off the path. */
    private static final double CLEARANCE = 60;

    private static final Complex EIGHTH_TURN = new Complex(Math.sqrt(0.5), Math.sqrt(0.5));

    /** e^{−x²} dx at each step. */
    private static final Complex[] GAUSSIAN = new Complex[2 * STEPS_EACH_WAY + 1];

    static {
        for (int i = 0; i < GAUSSIAN.length; i++) {
            GAUSSIAN[i] = place(i).times(place(i)).times(-1).exp().times(STEP);
        }
    }

    private SteepestDescent() {}

    private static Complex place(int step) {
        return new Complex(STEP * (step - STEPS_EACH_WAY), LIFT);
    }

    /**
     * It leaves out the lateral wave, which runs in the soil and rises to the point, so that must have died out. The
     * leg in the soil counts as a part of the spectrum, so it must vary little across the Gaussian.
     */
    static boolean serves(Spectra spectra, double rho, double h, double depth, double decay) {
        double r = Math.sqrt(rho * rho + h * h);
        Complex along = spectra.index.times(rho);
        Complex rising = Complex.ONE.minus(spectra.permittivity).sqrt().times(h);
        return rho * rho > CLEARANCE * r
                && isShallow(spectra, r, depth)
                && -along.im() + Math.abs(rising.im()) > decay - spectra.index.im() * depth
                && along.plus(rising).minus(Complex.real(r)).abs() > CLEARANCE
                && along.minus(rising).minus(Complex.real(r)).abs() > CLEARANCE;
    }

    private static boolean isShallow(Spectra spectra, double r, double depth) {
        return depth * depth
                <= 0.02 * r * spectra.permittivity.minus(Complex.ONE).abs();
    }

    /** Whether points at this distance are far enough, in a soil that damps its own wave, but not when they lie so deep. */
    static boolean servesOnlyHigher(Spectra spectra, double r, double depth) {
        return r > CLEARANCE && -spectra.index.im() * r > 10 && (!isShallow(spectra, r, depth) || depth > r / 8);
    }

    /** Adds the complex H, V, C and Q as {@link SommerfeldIntegrals#on} gives them, to the eight sums of that number. */
    static void add(Spectra spectra, double rho, double h, double depth, double[] sums, int number) {
        double r = Math.sqrt(rho * rho + h * h);
        // sin((w − θ)/2) is s·e^{jπ/4}/√2.
        Complex scale = EIGHTH_TURN.times(1 / Math.sqrt(2 * r));
        Complex constant = scale.times(EIGHTH_TURN.conjugate()).times(Math.sqrt(2 / (Math.PI * rho)));
        if (depth > 0) {
            // R counts the leg in the soil too.
            constant = constant.times(Waves.of(depth * (depth + 2 * h) / (r + Math.hypot(rho, h + depth))));
        }
        Complex atSaddle =
                spectra.permittivity.minus(Complex.real(rho * rho / (r * r))).sqrt();
        Complex inverseSquare = atSaddle.times(atSaddle).reciprocal();
        double[] values = new double[8];
        for (int i = 0; i < GAUSSIAN.length; i++) {
            Complex half = place(i).times(scale);
            Complex square = half.times(half);
            Complex root = Complex.ONE.minus(square).sqrt();
            Complex cos = Complex.ONE.minus(square.times(2));
            Complex sin = half.times(root).times(2);
            Complex lambda = cos.times(rho / r).plus(sin.times(h / r));
            Complex u = cos.times(h / r).minus(sin.times(rho / r));
            // Within the clearance the root cannot turn far from its value at the saddle.
            Complex v = spectra.permittivity
                    .minus(lambda.times(lambda))
                    .times(inverseSquare)
                    .sqrt()
                    .times(atSaddle);
            Complex measure = lambda.sqrt()
                    .times(Bessel.hankelSeries(lambda.times(rho), -1))
                    .times(GAUSSIAN[i])
                    .dividedBy(root);
            spectra.fill(
                    u,
                    v,
                    (depth > 0 ? measure.times(Waves.along(v.minus(spectra.excess), depth)) : measure).times(constant),
                    values);
            for (int c = 0; c < values.length; c++) {
                sums[8 * number + c] += values[c];
            }
        }
    }
}
