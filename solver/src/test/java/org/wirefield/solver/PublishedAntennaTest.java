package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.wirefield.solver.Models.ETA;
import static org.wirefield.solver.Models.METRE;
import static org.wirefield.solver.Models.SOLVER;
import static org.wirefield.solver.Models.assertClose;
import static org.wirefield.solver.Models.dipole;
import static org.wirefield.solver.Models.fed;
import static org.wirefield.solver.Models.rod;
import static org.wirefield.solver.Models.v;
import static org.wirefield.solver.Models.z;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Antennas on which NEC-2 is wrong, against NEC-5 and MININEC values for L. B. Cebik's geometries, and NBS Yagis. */
class PublishedAntennaTest {
    private static final double INCH = 0.0254;

    /** @param steps the outer end and the diameter of each tube, in inches */
    private static Antenna stepped(double... steps) {
        Antenna.Builder dipole = dipole(Vec3.ZERO, v(steps[0] * INCH, 0, 0), steps[1] * INCH / 2, 4 * INCH);
        for (int i = 2; i < steps.length; i += 2) {
            Wire tube =
                    rod("right" + i, v(steps[i - 2] * INCH, 0, 0), v(steps[i] * INCH, 0, 0), steps[i + 1] * INCH / 2);
            dipole.wire(tube).wire(tube.transformed(Transform.mirror(Vec3.X)).withName("left" + i));
        }
        return dipole.build();
    }

    /** The published gaps are unknown, which is worth 4%. */
    @Test
    void steppedDipolesMatchNec5() {
        assertClose(z(SOLVER.solve(stepped(50, 1, 204, 0.75), 14e6)), new Complex(73.5, -0.6), 0.04);
        assertClose(z(SOLVER.solve(stepped(20, 2.5, 100, 1, 208.5, 0.75), 14e6)), new Complex(76.5, -1.8), 0.04);
    }

    @Test
    void foldedDipoleOfUnequalWiresStepsUp() {
        double half = 16.2 * 6 * INCH;
        Wire fed = Wire.of(
                "fed",
                new Polyline(List.of(v(-half, 0, 3 * INCH), v(-half, 0, 0), v(half, 0, 0), v(half, 0, 3 * INCH))),
                0.0404 * INCH);
        Antenna folded = fed(fed, 0.5, 2 * INCH)
                .wire(rod("fat", v(-half, 0, 3 * INCH), v(half, 0, 3 * INCH), 0.25 * INCH))
                .build();
        assertThat(z(SOLVER.solve(folded, 28.5e6)).re()).isCloseTo(530, withinPercentage(4));
    }

    /** NBS Technical Note 688; its gains over a dipole are stated to 0.5 dB. */
    @ParameterizedTest
    @CsvSource({"0.25, .428 .420 .420 .428, 10.2", "0.20, .432 .415 .407 .398 .390 .390 .390 .390 .398 .407, 12.25"})
    void nbsYagisHaveTheirMeasuredGain(double spacing, String directors, double overDipole) {
        Antenna.Builder yagi = dipole(Vec3.ZERO, v(0, 0.235, 0), 0.00425, 0.02)
                .wire(rod("reflector", v(-0.2, -0.241, 0), v(-0.2, 0.241, 0), 0.00425));
        double x = 0;
        for (String length : directors.split(" ")) {
            x += spacing;
            double half = Double.parseDouble(length) / 2;
            yagi.wire(rod("director" + x, v(x, -half, 0), v(x, half, 0), 0.00425));
        }
        assertThat(SOLVER.solve(yagi.build(), METRE).farField(90, 0).gainDbi() - 2.15)
                .isCloseTo(overDipole, within(0.5));
    }

    /** Tubes at 10 radii have Z₀ = (η/π) ln(d/a); the quotient of two lengths cancels both ends. */
    @Test
    void twoWireLineHasItsInductance() {
        double[] reactance = new double[2];
        for (int i = 0; i < 2; i++) {
            Curve hairpin =
                    new Polyline(List.of(v(0, 0, 0), v(0, 0.01, 0), v(1 + i, 0.01, 0), v(1 + i, 0, 0), v(0, 0, 0)));
            reactance[i] = z(fed(Wire.of("line", hairpin, 0.001), 0.005 / hairpin.length(), 0.004), 1e5)
                    .im();
        }
        assertThat((reactance[1] - reactance[0]) / FreeSpace.wavenumber(1e5))
                .isCloseTo(ETA / Math.PI * Math.log(10), withinPercentage(0.1));
    }
}
