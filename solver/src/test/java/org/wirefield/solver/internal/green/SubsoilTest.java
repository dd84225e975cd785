package org.wirefield.solver.internal.green;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Soil;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;

/** The buried kernels against their integrals as they are written, along the real axis. The wavenumber in air is 1. */
class SubsoilTest {
    private static final double FREQUENCY = FreeSpace.SPEED_OF_LIGHT / (2 * Math.PI);

    /** H, V, C and −P, without the direct wave and the quasi-static image. */
    private static Complex[] spectra(Complex epsilon, Complex air, Complex soil, boolean below) {
        Complex overS = air.plus(soil).reciprocal().times(2);
        Complex overD = epsilon.times(air).plus(soil).reciprocal().times(2);
        Complex cross = air.minus(soil).times(overD);
        if (!below) {
            Complex upright =
                    air.plus(epsilon.times(soil)).times(overD).times(overS).times(0.5);
            return new Complex[] {overS, upright, cross, overD.times(-1)};
        }
        Complex level = overS.minus(soil.reciprocal());
        return new Complex[] {
            level,
            level.times(-1).minus(epsilon.times(cross).dividedBy(soil)),
            cross,
            epsilon.plus(Complex.ONE).times(soil).reciprocal().times(2).minus(overD)
        };
    }

    /** Panels shrink toward λ = 1, where the root in air vanishes and the pole is near. */
    private static double[] direct(Complex epsilon, double rho, double height, double depth, boolean below) {
        double[] sum = new double[8];
        Gauss rule = Gauss.of(10);
        double index = epsilon.sqrt().abs();
        double end = 1.5 * index + 18 / (height + depth);
        for (int side = -1; side <= 1; side += 2) {
            double far = side < 0 ? 1 : end;
            for (double from = 0; from < far; ) {
                double smooth = Math.max(index, from) / 12;
                double step =
                        Math.min(Math.min(far - from, 1e-13 + from), Math.min(smooth, 3 / (rho + height + depth)));
                for (int i = 0; i < 10; i++) {
                    double off = side * (from + step * rule.nodes()[i]);
                    Complex air = new Complex(off * (2 + off), 0).sqrt();
                    Complex soil =
                            Complex.real((1 + off) * (1 + off)).minus(epsilon).sqrt();
                    Complex common = air.times(-height)
                            .minus(soil.times(depth))
                            .exp()
                            .times(step
                                    * rule.weights()[i]
                                    * (1 + off)
                                    * SommerfeldTableTest.besselJ0((1 + off) * rho));
                    Complex[] spectra = spectra(epsilon, air, soil, below);
                    for (int c = 0; c < 4; c++) {
                        Phasors.add(sum, c, spectra[c].times(common));
                    }
                }
                from += step;
            }
        }
        return sum;
    }

    /** From damp sand to sea water, and from 1e-4 to 15 wavelengths. */
    @Property(tries = 60, seed = "1990", shrinking = ShrinkingMode.OFF)
    void tablesMatchDirectIntegration(@ForAll long seed) {
        Random random = new Random(seed);
        double permittivity = 2 * Math.pow(40, random.nextDouble());
        double loss = 0.2 * permittivity * Math.pow(3e3, Math.pow(random.nextDouble(), 2));
        Soil soil = new Soil(permittivity, loss * 2 * Math.PI * FREQUENCY * FreeSpace.PERMITTIVITY);
        Complex epsilon = soil.complexPermittivity(FREQUENCY);
        Complex index = epsilon.sqrt();
        Regions regions = Regions.values()[1 + random.nextInt(3)];
        double rho = 1e-3 * Math.pow(Math.min(1e5, 3e5 / index.abs()), random.nextDouble());
        double depth = Math.min(rho * 3 * Math.pow(0.01, random.nextDouble()), -6 / index.im());
        double height = regions == Regions.BELOW ? 0 : rho * 3 * Math.pow(1e-3, random.nextDouble());
        double[] expected = direct(epsilon, rho, height, depth, regions == Regions.BELOW);
        double observer = regions == Regions.UPWARD ? height : regions == Regions.BELOW ? -depth / 3 : -depth;
        double source = regions == Regions.UPWARD ? -depth : regions == Regions.BELOW ? -2 * depth / 3 : height;
        double[] values = new double[HalfSpace.KERNEL_VALUES];
        new Subsoil(soil, FREQUENCY, 1e-5, 1e-5).kernels(regions, rho, observer, source, values);
        double allowed = 4e-5 * Math.exp(index.im() * depth) / Math.hypot(rho, height + depth);
        double[] scales = {1, 1, index.abs(), epsilon.abs()};
        for (int c = 0; c < 4; c++) {
            assertThat(Phasors.get(values, c).minus(Phasors.get(expected, c)).abs() * scales[c])
                    .as("kernel %d %s: ε %s, ρ %g, height %g, depth %g", c, regions, epsilon, rho, height, depth)
                    .isLessThan(allowed);
        }
    }
}
