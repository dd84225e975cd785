package org.wirefield.solver.internal.green;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The table against Sommerfeld's integrals taken the plain way: from the textbook reflection coefficients, along the
 * real axis, with J₀ from its own integral. Nothing is shared with the table's code.
 */
class SommerfeldTableTest {
    static double besselJ0(double x) {
        int n = 12 + (int) (0.35 * x);
        double sum = 0;
        for (int i = 0; i < n; i++) {
            sum += Math.cos(x * Math.sin(Math.PI / 2 * (i + 0.5) / n));
        }
        return sum / n;
    }

    /** The integrand times dλ/dt, with λ = sin t below the branch point and cosh t above, which removes 1/u. */
    private static double[] integrand(Complex epsilon, double rho, double h, double t, boolean above) {
        double lambda = above ? Math.cosh(t) : Math.sin(t);
        Complex u = above ? new Complex(0, -Math.sinh(t)) : Complex.real(Math.cos(t));
        Complex v = Complex.real(lambda * lambda).minus(epsilon).sqrt().times(new Complex(0, -1));
        Complex te = u.minus(v).dividedBy(u.plus(v));
        Complex tm = epsilon.times(u).minus(v).dividedBy(epsilon.times(u).plus(v));
        Complex w = te.plus(tm).times(1 / (lambda * lambda));
        Complex image = epsilon.minus(Complex.ONE).dividedBy(epsilon.plus(Complex.ONE));
        Complex[] spectra = {
            te,
            tm.plus(u.times(u).times(w)),
            Complex.J.times(u).times(w),
            tm.minus(w).minus(image)
        };
        Complex common = u.times(new Complex(0, -h))
                .exp()
                .times(above ? Complex.ONE : new Complex(0, -1))
                .times(lambda * besselJ0(lambda * rho));
        double[] values = new double[HalfSpace.KERNEL_VALUES];
        for (int c = 0; c < 4; c++) {
            Phasors.set(values, c, spectra[c].times(common));
        }
        return values;
    }

    /** Adaptive Simpson. */
    private static void integrate(
            DoubleFunction<double[]> f, double a, double b, double[][] known, double allowed, int depth, double[] sum) {
        double[] left = f.apply((3 * a + b) / 4);
        double[] right = f.apply((a + 3 * b) / 4);
        double[] fine = new double[8];
        double worst = 0;
        for (int c = 0; c < 8; c++) {
            fine[c] = (b - a) / 12 * (known[0][c] + 4 * left[c] + 2 * known[1][c] + 4 * right[c] + known[2][c]);
            worst = Math.max(worst, Math.abs(fine[c] - (b - a) / 6 * (known[0][c] + 4 * known[1][c] + known[2][c])));
        }
        if (depth > 30 || (depth > 5 && worst < allowed)) {
            Phasors.addScaled(sum, Complex.ONE, fine);
        } else {
            integrate(f, a, (a + b) / 2, new double[][] {known[0], left, known[1]}, allowed / 1.5, depth + 1, sum);
            integrate(f, (a + b) / 2, b, new double[][] {known[1], right, known[2]}, allowed / 1.5, depth + 1, sum);
        }
    }

    private static double[] direct(Complex epsilon, double rho, double h) {
        double[] sum = new double[8];
        for (boolean above : new boolean[] {false, true}) {
            DoubleFunction<double[]> f = t -> integrand(epsilon, rho, h, t, above);
            double a = above ? 0 : 1e-5;
            double b = above ? Math.log(20 / h + Math.hypot(1, 20 / h)) : Math.PI / 2;
            integrate(
                    f,
                    a,
                    b,
                    new double[][] {f.apply(a), f.apply((a + b) / 2), f.apply(b)},
                    1e-7 / Math.hypot(rho, h),
                    0,
                    sum);
        }
        return sum;
    }

    /** From dry sand to sea water at 1 MHz, and from 1e-5 to 50 wavelengths. */
    @Property(tries = 80, seed = "1909", shrinking = ShrinkingMode.OFF)
    void tableMatchesDirectIntegration(@ForAll long seed) {
        Random random = new Random(seed);
        Complex epsilon =
                new Complex(2 * Math.pow(40, random.nextDouble()), -0.01 * Math.pow(1e7, random.nextDouble()));
        double distance = 1e-4 * Math.pow(3e6, random.nextDouble());
        double h = distance * Math.pow(0.02, random.nextDouble());
        double rho = Math.sqrt(distance * distance - h * h)
                * (random.nextInt(5) == 0 ? random.nextDouble() * h / distance : 1);
        double[] expected = direct(epsilon, rho, h);
        for (double accuracy : new double[] {1e-4, 1e-6}) {
            double[] values = new double[HalfSpace.KERNEL_VALUES];
            new SommerfeldTable(new Spectra(Regions.ABOVE, epsilon), accuracy, accuracy)
                    .withGradient(rho, h, 0, values);
            assertThat(Arrays.copyOf(values, 8))
                    .as("ε %s, ρ %g, h %g", epsilon, rho, h)
                    .containsExactly(expected, within(2 * accuracy / Math.hypot(rho, h)));
        }
    }

    /** Two paths that share no point, from grazing to steep, and from dry soil to sea water with its near pole. */
    @Property(tries = 40, seed = "1964", shrinking = ShrinkingMode.OFF)
    void steepestDescentMatchesThePathAlongTheRealAxis(@ForAll long seed) {
        Random random = new Random(seed);
        Spectra spectra = new Spectra(
                Regions.ABOVE,
                new Complex(1.2 * Math.pow(70, random.nextDouble()), -Math.pow(1e5, random.nextDouble())));
        double rho = 62 * Math.pow(8, random.nextDouble());
        double h = rho * 2 * Math.pow(1e-4, random.nextDouble());
        Assume.that(SteepestDescent.serves(spectra, rho, h, 0, 26));
        double[] values = new double[8];
        SteepestDescent.add(spectra, rho, h, 0, values, 0);
        // A grid with one point near the axis is integrated the other way as a whole.
        double[] expected =
                SommerfeldIntegrals.on(spectra, new double[] {59, rho}, new double[] {h}, new double[1], 1e-11)[1];
        assertThat(values)
                .as("ε %s, ρ %g, h %g", spectra.permittivity, rho, h)
                .containsExactly(expected, within(1e-9 / rho));
    }

    /** On the surface H is van der Pol's closed form: G + H = 2 [(1 + jnρ) e^{−jnρ} − (1 + jρ) e^{−jρ}]/((ε − 1)ρ³). */
    @ParameterizedTest
    @CsvSource({
        "4, 0, 0.3",
        "4, 0, 250",
        "13, -6, 2",
        "13, -6, 900",
        "81, -9e4, 0.004",
        "81, -9e4, 40",
        "81, -9e4, 3000",
        "6, -0.6, 6e4"
    })
    void tableMatchesVanDerPolOnTheSurface(double real, double imaginary, double rho) {
        Complex epsilon = new Complex(real, imaginary);
        Complex inSoil = epsilon.sqrt().times(new Complex(0, rho));
        Complex wave = new Complex(0, -rho).exp();
        Complex total = Complex.ONE
                .plus(inSoil)
                .times(inSoil.times(-1).exp())
                .minus(new Complex(1, rho).times(wave))
                .dividedBy(epsilon.minus(Complex.ONE))
                .times(2 / Math.pow(rho, 3));
        double[] values = new double[HalfSpace.KERNEL_VALUES];
        new SommerfeldTable(new Spectra(Regions.ABOVE, epsilon), 1e-7, 1e-7).withGradient(rho, 0, 0, values);
        assertThat(Phasors.get(values, 0).plus(wave.times(1 / rho)).minus(total).abs())
                .isLessThan(2e-7 / rho);
    }
}
