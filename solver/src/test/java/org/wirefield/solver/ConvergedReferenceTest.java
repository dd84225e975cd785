package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.FINE;
import static org.wirefield.solver.Models.K;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.loop;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Loops against Wu's Fourier series, dipoles against Galerkin hats on 16,800 cells; both are good to 0.05%. */
class ConvergedReferenceTest {
    private static final double REFERENCE_ERROR = 5e-4;

    @ParameterizedTest
    @CsvSource({
        "137e6, 0.273533265, 0.003175, 0.0254, 87.915, -432.34",
        "137e6, 0.5334, 0.003175, 0.0254, 1329.9, -766.76",
        "9542.690318, 0.5, 0.005, 0.05, 1.9726e-14, 0.17649",
        "4771345.159, 0.5, 0.005, 0.05, 0.001268, 89.103",
        "28628070.96, 0.5, 0.005, 0.05, 5.4335, 832.15",
        "104969593.5, 0.5, 0.001, 0.02, 165.75, 105.07",
        "496219896.6, 0.5, 0.001, 0.02, 313.3, 108.13"
    })
    void loopsAtAnySizeAndTilt(double frequency, double b, double a, double gap, double r, double x) {
        check(loop(b, a, gap).build(), frequency, new Complex(r, x));
        Wire tilted = Wire.of("loop", Arc.circle(v(3, -2, 7), 0.01 * b, v(1, 2, -3)), 0.01 * a);
        check(fed(tilted, 0.37, 0.01 * gap).build(), 100 * frequency, new Complex(r, x));
    }

    /**
     * Wu's series takes (e^{−jkR} − 1)/R on the wire's axis, which errs by about (ka)²: 0.4% here. These are the same
     * series with that term averaged round the tube.
     */
    @ParameterizedTest
    @CsvSource({"2.7154, 0.029416, 0.5, 498.149, -102.529", "5.35285, 0.012351, 0.038166, 299.744, -59.683"})
    void thickLoops(double kb, double radius, double gap, double r, double x) {
        check(loop(kb / K, radius * kb / K, gap * kb / K).build(), METRE, new Complex(r, x));
    }

    @ParameterizedTest
    @CsvSource({
        "137e6, 0.519713203, 0.00635, 0.0254, 76.701, 12.183",
        "299792458, 0.025, 0.0002, 0.004, 0.52576, -3083.7",
        "299792458, 0.25, 0.0001, 0.02, 79.931, 46.555",
        "299792458, 0.25, 0.007022, 0.02, 99.68, 45.556",
        "299792458, 0.5, 0.001, 0.02, 1128.2, -1122.9",
        "299792458, 1.75, 0.002, 0.04, 149.85, 55.161"
    })
    void dipolesAtAnySizeAndTilt(double frequency, double half, double a, double gap, double r, double x) {
        check(dipole(Vec3.ZERO, v(0, 0, half), a, gap).build(), frequency, new Complex(r, x));
        check(
                dipole(v(900, 5, -40), v(2, -1, 2).times(100 * half), 300 * a, 300 * gap)
                        .build(),
                frequency / 300,
                new Complex(r, x));
    }

    private static void check(Antenna antenna, double frequency, Complex reference) {
        for (Solver solver : List.of(SOLVER, FINE)) {
            Solution solution = solver.solve(antenna, frequency);
            assertClose(z(solution), reference, solver == FINE ? 0.002 : 0.01);
            assertClose(z(solution), reference, 2 * solution.port("feed").estimatedError() + REFERENCE_ERROR);
            assertThat(solution.estimatedError()).isLessThanOrEqualTo(solver.tolerance());
            assertThat(z(solution).re()).isCloseTo(reference.re(), withinPercentage(2));
            assertThat(solution.power().imbalance()).isCloseTo(0, within(0.005));
            assertThat(solution.warnings()).isEmpty();
        }
    }

    /** From the same series: the angle from the feed, the current in mA for 1 V, and the azimuth pattern in dB. */
    @ParameterizedTest
    @CsvSource({
        "10, 0.4454, 1.8152, -0.100", "30, 0.3952, 1.1030, -0.931", "60, 0.2410, 0.0519, -4.093",
                "85, 0.0676, -0.7919, -8.504",
        "95, -0.0054, -1.1046, -9.409", "120, -0.1778, -1.7840, -6.041", "150, -0.3301, -2.3353, -2.196",
                "180, -0.3858, -2.5280, -1.040"
    })
    void reportLoopCurrentAndPattern(double phi, double re, double im, double decibels) {
        Solution solution = SOLVER.solve(loop(0.273533265, 0.003175, 0.0254).build(), 137e6);
        for (double angle : new double[] {phi, 360 - phi}) {
            assertThat(solution.current("loop", angle / 360)
                            .times(1e3)
                            .minus(new Complex(re, im))
                            .abs())
                    .isLessThan(0.01 * 2.557);
            assertThat(solution.farField(90, angle).gainDbi()
                            - solution.farField(90, 0).gainDbi())
                    .isCloseTo(decibels, within(0.1));
        }
    }

    /** 20π²(kb)⁴ and kbη(ln(8b/a) − 2), far below the size at which plain hats would lose the inductance. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1e-5, 1e-6})
    void tinyLoopHasItsClosedFormImpedance(double kb) {
        Complex z = z(SOLVER.solve(loop(0.5, 0.002, 0.02).build(), METRE * kb / (0.5 * K)));
        assertThat(z.im()).isCloseTo(kb * ETA * (Math.log(8 * 0.5 / 0.002) - 2), withinPercentage(0.05));
        assertThat(z.re()).isCloseTo(Math.PI * ETA / 6 * Math.pow(kb, 4), withinPercentage(1));
    }

    /** The current of a short dipole has no way to drive a closed loop on its arm harder than itself. */
    @Test
    void smallLoopOnALongWireCarriesNoFalseCurrent() {
        Antenna antenna = dipole(Vec3.ZERO, v(0, 0, 10), 0.001, 0.2)
                .wire(Wire.of(
                        "bypass",
                        new Polyline(List.of(v(0, 0, 5), v(0.02, 0, 5), v(0.02, 0, 5.02), v(0, 0, 5.02))),
                        0.001))
                .build();
        Solution audio = SOLVER.solve(antenna, 10);
        Solution radio = SOLVER.solve(antenna, 1e5);
        Complex share =
                audio.current("bypass", 0.5).dividedBy(audio.port("feed").current());
        assertThat(share.re()).isBetween(0.02, 0.25);
        assertClose(
                share, radio.current("bypass", 0.5).dividedBy(radio.port("feed").current()), 0.01);
    }

    /** Where the defect is hardest to judge: a gap far narrower than its wire across two spans, and a tight line. */
    @Test
    void estimateHoldsForANarrowGapAndACloseImage() {
        Antenna narrow = dipole(Vec3.ZERO, v(0, 0, 0.45), 0.003, 0.0006).build();
        Antenna line = dipole(v(0, 0, 1.6e-6), v(0.23, 0, 0), 1e-6, 0.01)
                .ground(Ground.PERFECT)
                .build();
        for (Antenna antenna : List.of(narrow, line)) {
            Solution solution = SOLVER.solve(antenna, METRE);
            assertClose(
                    z(solution), z(SOLVER.withTolerance(1e-4).solve(antenna, METRE)), 2 * solution.estimatedError());
        }
    }

    /** Thick wire makes the charge at a corner matter; a loop with a slit is sensitive to it. */
    @Test
    void estimateHoldsAtTheCornersOfThickWire() {
        Curve bent = new Polyline(List.of(
                v(0.004, 0.1, 0),
                v(0.004, 0.04, 0),
                v(0.05, 0.04, 0),
                v(0.05, -0.05, 0),
                v(-0.05, -0.05, 0),
                v(-0.05, 0.04, 0),
                v(-0.004, 0.04, 0),
                v(-0.004, 0.1, 0)));
        Antenna antenna = fed(Wire.of("bent", bent, 0.0024), 0.5, 0.02).build();
        Solution solution = SOLVER.solve(antenna, METRE);
        assertClose(z(solution), z(SOLVER.withTolerance(1e-4).solve(antenna, METRE)), 2 * solution.estimatedError());
    }

    /** Decks cross their feeders in one plane. Such wires act as if they just cleared each other. */
    @Test
    void segmentedWiresThatPassThroughEachOtherConverge() {
        Complex[] answers = new Complex[2];
        for (int i = 0; i < 2; i++) {
            Antenna antenna = fed(
                            rod("dipole", v(0, 0, -0.24), v(0, 0, 0.24), 0.001).withJoints(new Joints(1, 0)), 0.5, 0.02)
                    .wire(rod("other", v(0.00201 * i, -0.1, 0.1), v(0.00201 * i, 0.2, 0.4), 0.001)
                            .withJoints(new Joints(1, 0)))
                    .build();
            Solution solution = SOLVER.withTolerance(1e-4).solve(antenna, METRE);
            assertThat(solution.estimatedError()).isLessThan(1e-4);
            answers[i] = z(solution);
        }
        assertClose(answers[0], answers[1], 0.002);
    }
}
