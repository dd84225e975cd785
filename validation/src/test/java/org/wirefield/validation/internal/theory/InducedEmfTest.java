package org.wirefield.validation.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InducedEmfTest {
    /** The classical values, to a tenth of an ohm and with η = 120π. */
    @ParameterizedTest
    @CsvSource({"0, 73.1, 42.5", "0.5, -12.5, -29.9", "1, 4.0, 17.7"})
    void sideBySideImpedanceMatchesCarter(double distance, double resistance, double reactance) {
        Complex z = InducedEmf.mutual(distance).multiply(120 * Math.PI / ClosedForms.ETA);

        assertThat(z.subtract(new Complex(resistance, reactance)).abs()).isLessThan(0.07);
    }
}
