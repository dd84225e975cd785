package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The four reflected kernels ∫ F(λ) e^{−juh} J₀(λρ) λ dλ/(ju) on a grid of ρ and h, with lengths in units of 1/k
 * and F from {@link Spectra}.
 *
 * <p>The path runs just above the real axis, clear of the branch points and the surface-wave pole. Where the height
 * does not make the integrand decay, J₀ splits into Hankel functions, each led along the ray on which it decays. All
 * points of the grid share the path, so a table costs little more than a single integral.
 */
final class SommerfeldIntegrals {
    private final Spectra spectra;
    private final Complex index;
    private final Complex pole;

    private final double[] rho;
    private final double[] h;
    /** The integrand is followed until it has fallen by e to this power. */
    private final double decay;

    private final Gauss rule;
    private final double[][] sums;

    /** One point's share at each height, and j times that. */
    private final double[] weighted;

    private final double[] turned;
    private final double[] values = new double[8];

    private SommerfeldIntegrals(Spectra spectra, double[] rho, double[] h, double accuracy) {
        this.spectra = spectra;
        this.rho = rho;
        this.h = h;
        index = spectra.index;
        pole = spectra.permittivity
                .dividedBy(spectra.permittivity.plus(Complex.ONE))
                .sqrt();
        decay = 3 - Math.log(accuracy);
        rule = Gauss.of((int) (4 + 0.42 * decay));
        sums = new double[rho.length][8 * h.length];
        weighted = new double[8 * h.length];
        turned = new double[8 * h.length];
    }

    /**
     * @param rho rising; it and {@code h} must each span at most about their distance from the origin
     * @return for each rho, then each h, the complex H, V, C and Q without their factor e^{−jR}
     */
    static double[][] on(Spectra spectra, double[] rho, double[] h, double accuracy) {
        SommerfeldIntegrals integrals = new SommerfeldIntegrals(spectra, rho, h, accuracy);
        boolean far = integrals.isFar();
        if (!far) {
            integrals.integrate();
        }
        for (int i = 0; i < rho.length; i++) {
            for (int j = 0; j < h.length; j++) {
                if (far) {
                    SteepestDescent.add(spectra, rho[i], h[j], integrals.sums[i], j);
                } else {
                    double r = Math.sqrt(rho[i] * rho[i] + h[j] * h[j]);
                    Phasors.turn(integrals.sums[i], 4 * j, 4 * j + 4, Math.cos(r), Math.sin(r));
                }
            }
        }
        return integrals.sums;
    }

    private boolean isFar() {
        for (double distance : rho) {
            for (double height : h) {
                if (!SteepestDescent.serves(spectra, distance, height, decay)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void integrate() {
        double farthest = rho[rho.length - 1];
        double lift = Math.min(0.5, 1.5 / farthest);
        // Past here the height has ended the integrand.
        double end = Math.hypot(1 + lift, decay / h[0]);
        // The rays must pass to the right of the soil's branch point, unless they have died out by its depth.
        double clear = -index.im() * rho[0] > decay ? 1.5 : 1.1 * index.re() + 0.5;
        double split = Math.max(clear, Bessel.LARGE / rho[0]);
        boolean rays = (end - split) * farthest > 30 && rho[0] > farthest / 4;
        Complex corner = new Complex(lift, lift);
        follow(Complex.ZERO, corner.times(1 / corner.abs()), corner.abs(), 0);
        follow(corner, Complex.ONE, (rays ? split : end) - lift, 0);
        if (rays) {
            Complex up = new Complex(h[0], rho[0]);
            Complex start = new Complex(split, lift);
            follow(start, up.times(1 / up.abs()), decay / up.abs(), 1);
            follow(start, up.conjugate().times(1 / up.abs()), decay / up.abs() + lift, -1);
        }
    }

    /** @param kind 0 for J₀, else the sign of the Hankel function */
    private void follow(Complex start, Complex direction, double length, int kind) {
        for (double done = 0; done < length; ) {
            Complex from = start.plus(direction.times(done));
            double clearance = Math.min(
                    from.minus(Complex.ONE).abs(),
                    Math.min(from.minus(pole).abs(), from.minus(index).abs()));
            if (kind < 0 && index.re() > from.re()) {
                // The ray has faded where it nears the soil's branch point.
                clearance = Math.max(clearance, Math.min(from.minus(Complex.ONE).abs(), 1 / rho[0]));
            }
            double turning = rho[rho.length - 1]
                    + h[h.length - 1]
                            * (from.abs() + clearance / 2)
                            / vertical(Complex.ONE, from).abs();
            double step = Math.min(length - done, Math.min(0.75 * clearance, 1.1 * rule.nodes().length / turning));
            for (int i = 0; i < rule.nodes().length; i++) {
                addPoint(
                        from.plus(direction.times(step * rule.nodes()[i])),
                        direction.times(step * rule.weights()[i]),
                        kind);
            }
            done += Math.max(step, 1e-15 * length);
        }
    }

    /** √(ε − λ²) on the sheet where the wave decays away from the surface. */
    private static Complex vertical(Complex permittivity, Complex lambda) {
        Complex root = permittivity.minus(lambda.times(lambda)).sqrt();
        return root.im() > 0 ? root.times(-1) : root;
    }

    private void addPoint(Complex lambda, Complex step, int kind) {
        Complex u = vertical(Complex.ONE, lambda);
        Complex measure =
                lambda.times(step).dividedBy(new Complex(-u.im(), u.re())).times(kind == 0 ? 1 : 0.5);
        spectra.fill(u, vertical(spectra.permittivity, lambda), measure, values);
        for (int j = 0; j < h.length; j++) {
            Complex wave = Waves.of(-u.re() * h[j]).times(Math.exp(u.im() * h[j]));
            for (int c = 0; c < 8; c += 2) {
                int at = 8 * j + c;
                weighted[at] = wave.re() * values[c] - wave.im() * values[c + 1];
                weighted[at + 1] = wave.re() * values[c + 1] + wave.im() * values[c];
                turned[at] = -weighted[at + 1];
                turned[at + 1] = weighted[at];
            }
        }
        for (int i = 0; i < rho.length; i++) {
            Complex radial = kind == 0 ? Bessel.j0(lambda.times(rho[i])) : Bessel.hankel(lambda.times(rho[i]), kind);
            accumulate(sums[i], radial.re(), weighted, radial.im(), turned);
        }
    }

    private static void accumulate(double[] sum, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + a * first[i] + b * second[i];
        }
    }
}
