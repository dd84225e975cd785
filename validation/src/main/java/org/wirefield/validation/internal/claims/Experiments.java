package org.wirefield.validation.internal.claims;

import static org.wirefield.validation.internal.claims.ReportModels.CONES;
import static org.wirefield.validation.internal.claims.ReportModels.FREQUENCY;
import static org.wirefield.validation.internal.claims.ReportModels.KB;
import static org.wirefield.validation.internal.claims.ReportModels.WAVELENGTH;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Solution;
import org.wirefield.validation.internal.theory.ClosedForms;
import org.wirefield.validation.internal.theory.LoopCurrent;
import org.wirefield.validation.internal.theory.LoopSeries;

/** The solves and series that the claims and the figures share. */
final class Experiments {
    /** The kb of a loop whose radius, not its diameter, is the 21 in that the report names. */
    static final double KB_OF_21_INCHES = 2 * Math.PI * 21 * ReportModels.INCH / WAVELENGTH;

    private final Bench bench;

    final Solution loop;
    final Solution largeLoop;
    final Solution dipole;
    final Solution sinusoid;
    final Solution uniform;
    /** The report's two assumed currents, in phase and with equal fields on the horizon. */
    final Solution ideal;
    /** Both elements, driven for right-hand circular polarization on the horizon in front of the loop's feed. */
    final Solution tuned;

    final Solution withFeedLine;
    /** With four capacitors, and the dipole current that is best over the seven cones by the series. */
    final Solution loaded;

    final LoopSeries series = ReportModels.series(KB);
    final LoopCurrent seriesCurrent = series.current();
    final Field seriesTuned;
    final Field seriesLoaded;
    final double antiresonance;

    Experiments(Bench bench) {
        this.bench = bench;
        loop = solve(ReportModels.loop(KB));
        largeLoop = solve(ReportModels.loop(KB_OF_21_INCHES));
        dipole = solve(ReportModels.dipole(0.95));
        sinusoid = solve(ReportModels.impressed(1, 0));
        uniform = solve(ReportModels.impressed(0, 1));
        ideal = solve(ReportModels.impressed(
                1,
                ClosedForms.sinusoidalDipole(Math.PI, 90).abs()
                        / ClosedForms.uniformLoop(KB, 90).abs()));
        tuned = solve(ReportModels.pair(circularInFront(Field.of(loop), Field.of(dipole))));
        withFeedLine = solve(ReportModels.loopWithFeedLine());
        Field bare = Field.of(seriesCurrent);
        seriesTuned = bare.plus(circularInFront(bare, Field.halfWaveDipole()), Field.halfWaveDipole());
        Field even = Field.of(series.currentWithLoads(
                ReportModels.CAPACITORS, new org.apache.commons.math3.complex.Complex(0, ReportModels.CAPACITOR.im())));
        Complex amperes = bestOverCones(even);
        seriesLoaded = even.plus(amperes, Field.halfWaveDipole());
        loaded = solve(ReportModels.loaded(amperes));
        antiresonance = antiresonance(kb -> impedance(solve(ReportModels.loop(kb))));
    }

    Bench bench() {
        return bench;
    }

    Solution solve(Antenna antenna) {
        return bench.solve(antenna, FREQUENCY);
    }

    static Complex impedance(Solution solution) {
        return solution.ports().get(0).impedance();
    }

    /** Where a loop's susceptance first passes zero, by the secant method. */
    static double antiresonance(DoubleFunction<Complex> impedanceAtKb) {
        double before = 0.44;
        double kb = 0.48;
        double was = impedanceAtKb.apply(before).reciprocal().im();
        for (int step = 0; step < 3 && Math.abs(kb - before) > 1e-5; step++) {
            double is = impedanceAtKb.apply(kb).reciprocal().im();
            double next = kb - is * (kb - before) / (is - was);
            before = kb;
            was = is;
            kb = Math.max(0.2, Math.min(0.8, next));
        }
        return kb;
    }

    /** −∫E_z I dz along a half-wave sinusoidal current beside the solver's impressed one, a distance in wavelengths away. */
    Complex inducedImpedance(double distance) {
        int steps = 100;
        Complex sum = Complex.ZERO;
        for (int i = 0; i < steps; i++) {
            // z = (λ/4) sin u crowds the points toward the tip, where the field peaks. The other arm is its mirror.
            double u = Math.PI / 2 * (i + 0.5) / steps;
            Vec3 point = new Vec3(distance, 0, Math.sin(u) / 4).times(WAVELENGTH);
            double weight = Math.cos(Math.PI / 2 * Math.sin(u)) * Math.cos(u) * WAVELENGTH / 4 * Math.PI / steps;
            sum = sum.minus(sinusoid.nearField(point).ez().times(weight));
        }
        return sum;
    }

    /** How far round the horizon from the feed the axial ratio stays within a limit, to a tenth of a degree. */
    static double circularSector(Field field, double limitDb) {
        int tenths = 0;
        for (int stride : new int[] {20, 1}) {
            while (tenths < 1800 && field.at(90, (tenths + stride) / 10.0).axialRatioDb() <= limitDb) {
                tenths += stride;
            }
        }
        return tenths / 10.0;
    }

    /** The multiple of the dipole's field that makes E_θ = jE_φ at θ = 90°, φ = 0. */
    private static Complex circularInFront(Field loop, Field dipole) {
        return Complex.J
                .times(loop.at(90, 0).probe(90))
                .dividedBy(dipole.at(90, 0).probe(0));
    }

    private static Complex bestOverCones(Field loop) {
        Complex start = circularInFront(loop, Field.halfWaveDipole());
        List<Complex[]> samples = CONES.stream()
                .flatMap(theta -> Arrays.stream(Field.turn(5)).mapToObj(phi -> {
                    Polarization own = loop.at(theta, phi);
                    return new Complex[] {
                        own.probe(0),
                        own.probe(90),
                        Field.halfWaveDipole().at(theta, phi).probe(0)
                    };
                }))
                .toList();
        ObjectiveFunction worst = new ObjectiveFunction(x -> samples.stream()
                .mapToDouble(e -> Polarization.of(e[0].plus(e[2].times(start).times(new Complex(x[0], x[1]))), e[1])
                        .axialRatioDb())
                .max()
                .orElseThrow());
        double[] best = new SimplexOptimizer(1e-7, 1e-9)
                .optimize(
                        new MaxEval(2000),
                        worst,
                        GoalType.MINIMIZE,
                        new InitialGuess(new double[] {1, 0}),
                        new NelderMeadSimplex(2, 0.05))
                .getPoint();
        return start.times(new Complex(best[0], best[1]));
    }
}
