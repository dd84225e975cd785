package org.wirefield.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.junit.jupiter.api.Test;

class PolarizationTest {
    @Test
    void ellipseMatchesTheFieldTracedThroughOnePeriod() {
        Random random = new Random(1964);
        for (int trial = 0; trial < 50; trial++) {
            Complex eTheta = new Complex(random.nextGaussian(), random.nextGaussian());
            Complex ePhi = new Complex(random.nextGaussian(), random.nextGaussian());
            double major = 0;
            double minor = Double.MAX_VALUE;
            double tilt = 0;
            for (int step = 0; step < 18_000; step++) {
                Complex time = Complex.polar(1, step / 100.0);
                double u = eTheta.times(time).re();
                double v = ePhi.times(time).re();
                double size = Math.sqrt(u * u + v * v);
                minor = Math.min(minor, size);
                if (size > major) {
                    major = size;
                    tilt = Math.toDegrees(Math.atan(v / u));
                }
            }
            // θ̂ × φ̂ is the way the wave goes, so a field that turns from θ̂ toward φ̂ is right-handed.
            double turning = eTheta.re() * -ePhi.im() - ePhi.re() * -eTheta.im();

            Polarization ellipse = Polarization.of(eTheta, ePhi);

            assertThat(ellipse.axialRatioDb()).isCloseTo(20 * Math.log10(major / minor), within(0.01));
            assertThat(ellipse.tiltDegrees()).isCloseTo(tilt, within(0.01));
            assertThat(ellipse.majorAxis().abs()).isCloseTo(major, within(1e-4));
            assertThat(ellipse.minorAxis().abs()).isCloseTo(minor, within(1e-4));
            assertThat(ellipse.sense()).isEqualTo(turning > 0 ? Polarization.Sense.RIGHT : Polarization.Sense.LEFT);
        }
    }

    @Test
    void rightHandCircularHasNoLeftHandPart() {
        Polarization circular = Polarization.of(Complex.ONE, new Complex(0, -1));

        assertThat(circular.axialRatioDb()).isCloseTo(0, within(1e-12));
        assertThat(circular.rightHand().absSquared()).isCloseTo(2, within(1e-12));
        assertThat(circular.leftHand().abs()).isZero();
    }

    @Test
    void linearFieldAndNullReadTheCap() {
        assertThat(Polarization.of(Complex.ZERO, Complex.J).tiltDegrees()).isEqualTo(90);
        assertThat(Polarization.of(Complex.ONE, Complex.ONE).sense()).isEqualTo(Polarization.Sense.LINEAR);
        assertThat(Polarization.of(Complex.ZERO, Complex.ZERO).axialRatioDb()).isEqualTo(Polarization.LINEAR_DB);
    }
}
