package org.wirefield.solver.internal.green;

import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * The four kernels ∫ F(λ) e^{−j(uz + vd)} J₀(λρ) λ dλ/(ju) on a grid, with lengths in units of 1/k and F from
 * {@link Spectra}. A ray goes to the surface and on in two legs, h and s, of which z lies in the air and d in the soil.
 * Across the surface h is the observer's leg and s the source's. On one side h is their sum, and s is 0.
 *
 * <p>The path runs just above the real axis, clear of the branch points and the surface-wave pole. Where the legs
 * do not make the integrand decay, J₀ splits into Hankel functions, each led along a ray on which it decays. All
 * points of the grid share the path, so a table costs little more than a single integral.
 */
final class SommerfeldIntegrals {
    private final Spectra spectra;
    private final Regions regions;
    private final Complex index;
    private final Complex pole;
    private final double[] rho;
    private final double[] h;
    private final double[] s;

    /** The longest legs in the air and in the soil. */
    private final double highest;

    private final double deepest;
    private final boolean withoutStatics;

    /** The integrand is followed until it has fallen by e to this power. */
    private final double decay;

    private final Gauss rule;
    private final double[][] sums;

    /** One point's share at each pair of legs, and j times that. */
    private final double[] weighted;

    private final double[] turned;
    private final double[] values = new double[8];
    private final Complex[] waves;

    private SommerfeldIntegrals(Spectra spectra, double[] rho, double[] h, double[] s, double accuracy) {
        this.spectra = spectra;
        this.rho = rho;
        this.h = h;
        this.s = s;
        regions = spectra.regions;
        index = spectra.index;
        pole = spectra.permittivity
                .dividedBy(spectra.permittivity.plus(Complex.ONE))
                .sqrt();
        deepest = regions.inSoil(h[h.length - 1], s[s.length - 1]);
        highest = Math.max(0, h[h.length - 1] + s[s.length - 1] - deepest);
        withoutStatics = Math.max(rho[0], Math.max(h[0], s[0])) < spectra.staticReach;
        decay = 3 - Math.log(accuracy);
        rule = Gauss.of((int) (4 + 0.42 * decay));
        weighted = new double[8 * h.length * s.length];
        turned = new double[weighted.length];
        sums = new double[rho.length][weighted.length];
        waves = new Complex[h.length];
    }

    /**
     * @param rho rising, as the legs are; each must span at most about the grid's distance from the origin
     * @return for each rho, then each s, then each h, the complex H, V, C and Q without their factor
     *     e^{−jR − j(√ε − 1)d}, where R² = ρ² + (h + s)²
     */
    static double[][] on(Spectra spectra, double[] rho, double[] h, double[] s, double accuracy) {
        SommerfeldIntegrals integrals = new SommerfeldIntegrals(spectra, rho, h, s, accuracy);
        boolean far = integrals.isFar();
        if (!far) {
            integrals.integrate();
        }
        for (int i = 0; i < rho.length; i++) {
            for (int j = 0; j < h.length * s.length; j++) {
                double legs = h[j % h.length] + s[j / h.length];
                if (far) {
                    double depth = spectra.regions.inSoil(h[j % h.length], s[j / h.length]);
                    SteepestDescent.add(spectra, rho[i], Math.max(0, legs - depth), depth, integrals.sums[i], j);
                } else {
                    double r = Math.sqrt(rho[i] * rho[i] + legs * legs);
                    Phasors.turn(integrals.sums[i], 4 * j, 4 * j + 4, Math.cos(r), Math.sin(r));
                }
            }
        }
        return integrals.sums;
    }

    private boolean isFar() {
        double[] heights = regions == Regions.BELOW ? new double[1] : regions == Regions.DOWNWARD ? s : h;
        for (double distance : rho) {
            for (double height : heights) {
                if (!SteepestDescent.serves(spectra, distance, height, deepest, decay)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void integrate() {
        double farthest = rho[rho.length - 1];
        double lift = Math.min(0.5, 1.5 / farthest);
        double end = end(lift);
        // What is wanted has itself faded on its way through the soil.
        double needed = decay - index.im() * deepest;
        // The rays must pass to the right of the soil's branch point, unless they have died out by its depth.
        double clear = -index.im() * rho[0] > needed ? 1.5 : 1.1 * index.re() + 0.5;
        double split = Math.max(clear, Bessel.LARGE / rho[0]);
        boolean rays = (end - split) * farthest > 30 && rho[0] > farthest / 4 && rho[0] > deepest / 2;
        Complex corner = new Complex(lift, lift);
        follow(Complex.ZERO, corner.times(1 / corner.abs()), corner.abs(), 0);
        follow(corner, Complex.ONE, (rays ? split : end) - lift, 0);
        if (rays) {
            // A leg in the soil does not decay along a slanting ray until λ is past the branch point.
            Complex up = new Complex(Math.max(0, h[0] + s[0] - regions.inSoil(h[0], s[0])), rho[0]);
            Complex start = new Complex(split, lift);
            follow(start, up.times(1 / up.abs()), needed / up.abs(), 1);
            follow(start, up.conjugate().times(1 / up.abs()), needed / up.abs() + lift, -1);
        }
    }

    /** Past here the shortest legs have ended the integrand. */
    private double end(double lift) {
        double end = Math.hypot(1 + lift, decay / (h[0] + s[0]));
        double depth = regions.inSoil(h[0], s[0]);
        while (depth > 0
                && (index.im()
                                                - Spectra.vertical(spectra.permittivity, Complex.real(end))
                                                        .im())
                                        * depth
                                + Math.sqrt(end * end - 1) * (h[0] + s[0] - depth)
                        < decay) {
            end *= 1.1;
        }
        return end;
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
            double reach = from.abs() + clearance / 2;
            double turning = rho[rho.length - 1]
                    + highest * reach / Spectra.vertical(Complex.ONE, from).abs()
                    + deepest
                            * reach
                            / Spectra.vertical(spectra.permittivity, from).abs();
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

    private void addPoint(Complex lambda, Complex step, int kind) {
        Complex u = Spectra.vertical(Complex.ONE, lambda);
        Complex v = Spectra.vertical(spectra.permittivity, lambda);
        Complex share = step.times(kind == 0 ? 1 : 0.5);
        spectra.fill(u, v, lambda.times(share).dividedBy(new Complex(-u.im(), u.re())), values);
        Complex inSoil = v.minus(spectra.excess);
        fillWaves(regions.observerIsBuried() ? inSoil : u);
        for (int l = 0; l < s.length; l++) {
            Complex ofSource =
                    regions.isAcross() ? Waves.along(regions == Regions.UPWARD ? inSoil : u, s[l]) : Complex.ONE;
            for (int j = 0; j < h.length; j++) {
                Complex wave = waves[j].times(ofSource);
                for (int c = 0, at = 8 * (l * h.length + j); c < 8; c += 2, at += 2) {
                    weighted[at] = wave.re() * values[c] - wave.im() * values[c + 1];
                    weighted[at + 1] = wave.re() * values[c + 1] + wave.im() * values[c];
                }
            }
        }
        if (withoutStatics) {
            subtractStatics(lambda, share);
        }
        for (int at = 0; at < weighted.length; at += 2) {
            turned[at] = -weighted[at + 1];
            turned[at + 1] = weighted[at];
        }
        for (int i = 0; i < rho.length; i++) {
            Complex radial = kind == 0 ? Bessel.j0(lambda.times(rho[i])) : Bessel.hankel(lambda.times(rho[i]), kind);
            accumulate(sums[i], radial.re(), weighted, radial.im(), turned);
        }
    }

    /** 1/R is ∫ e^{−λ(h + s)} J₀(λρ) dλ. */
    private void subtractStatics(Complex lambda, Complex share) {
        Complex vertical = new Complex(lambda.im(), -lambda.re());
        Complex ofCharge = spectra.staticCharge();
        Complex inSoil = vertical.minus(spectra.excess);
        fillWaves(regions.observerIsBuried() ? inSoil : vertical);
        for (int l = 0; l < s.length; l++) {
            Complex ofSource = Waves.along(regions == Regions.UPWARD ? inSoil : vertical, s[l])
                    .times(share)
                    .times(-1);
            for (int j = 0; j < h.length; j++) {
                Complex wave = waves[j].times(ofSource);
                int at = 4 * (l * h.length + j);
                Phasors.add(weighted, at, wave);
                Phasors.add(weighted, at + 1, wave);
                Phasors.add(weighted, at + 3, wave.times(ofCharge));
            }
        }
    }

    private void fillWaves(Complex vertical) {
        for (int j = 0; j < h.length; j++) {
            waves[j] = Waves.along(vertical, h[j]);
        }
    }

    private static void accumulate(double[] sum, double a, double[] first, double b, double[] second) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = sum[i] + a * first[i] + b * second[i];
        }
    }
}
