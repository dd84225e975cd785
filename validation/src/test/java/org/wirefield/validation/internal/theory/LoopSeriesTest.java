package org.wirefield.validation.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoopSeriesTest {
    private static final double RADIUS = 0.273533265;
    private static final LoopSeries REPORT = new LoopSeries(Math.PI / 4, 0.003175 / RADIUS, 0.0254 / RADIUS);

    @Test
    void admittanceMatchesKingsTableAtOneWavelength() {
        // King's 20 terms, no gap, 2 ln(2πb/a) = 10 and η = 120π.
        Complex millisiemens = new LoopSeries(1, 2 * Math.PI / Math.exp(5), 0, 20)
                .impedance()
                .reciprocal()
                .multiply(1000 * ClosedForms.ETA / (120 * Math.PI));

        assertThat(millisiemens.getReal()).isCloseTo(5.2227, within(1e-4));
        assertThat(millisiemens.getImaginary()).isCloseTo(4.6875, within(1e-4));
    }

    @Test
    void tinyLoopHasTheTextbookResistanceAndInductance() {
        double kb = 1e-4;
        Complex z = new LoopSeries(kb, 0.01, 0.1).impedance();

        assertThat(z.getReal()).isCloseTo(ClosedForms.ETA * Math.PI / 6 * Math.pow(kb, 4), withinPercentage(0.01));
        assertThat(z.getImaginary()).isCloseTo(ClosedForms.ETA * kb * (Math.log(800) - 2), withinPercentage(0.01));
    }

    /** Abramowitz and Stegun, table 9.8: e⁻ˣI₀ and eˣK₀. */
    @ParameterizedTest
    @CsvSource({"0.1, 0.9071009258, 2.6823261023", "1, 0.4657596077, 1.1444630797", "10, 0.1278333372, 0.3916319344"})
    void besselProductMatchesTheTables(double x, double first, double second) {
        assertThat(LoopSeries.besselProduct(x)).isCloseTo(first * second, within(1e-8));
    }

    @Test
    void besselProductIsContinuousWhereItsMethodChanges() {
        assertThat(LoopSeries.besselProduct(30)).isCloseTo(LoopSeries.besselProduct(30 + 1e-9), within(1e-9));
    }

    @Test
    void farFieldCarriesThePowerThatTheGapTakes() {
        assertThat(REPORT.current().power())
                .isCloseTo(REPORT.impedance().reciprocal().getReal() / 2, withinPercentage(0.01));
    }

    @Test
    void farFieldMatchesTheRadiationIntegralOfTheCurrent() {
        LoopCurrent current = REPORT.current().terms(0, 12);
        double theta = Math.toRadians(50);
        Complex alongTheta = Complex.ZERO;
        Complex alongPhi = Complex.ZERO;
        for (int degrees = 0; degrees < 360; degrees++) {
            double apart = Math.toRadians(70 - degrees);
            Complex element = new Complex(0, Math.PI / 4 * Math.sin(theta) * Math.cos(apart))
                    .exp()
                    .multiply(current.at(degrees))
                    .multiply(new Complex(0, -ClosedForms.ETA / 16 * Math.toRadians(1)));
            alongTheta = alongTheta.add(element.multiply(Math.cos(theta) * Math.sin(apart)));
            alongPhi = alongPhi.add(element.multiply(Math.cos(apart)));
        }

        assertThat(current.eTheta(50, 70).subtract(alongTheta).abs()).isLessThan(1e-9);
        assertThat(current.ePhi(50, 70).subtract(alongPhi).abs()).isLessThan(1e-9);
    }

    @Test
    void oneLoadAtTheFeedOnlyDividesTheVoltage() {
        Complex load = new Complex(10, 300);
        Complex share = REPORT.impedance().divide(REPORT.impedance().add(load));

        Complex loaded = REPORT.currentWithLoads(1, load).at(120);

        assertThat(loaded.divide(REPORT.current().at(120)).subtract(share).abs())
                .isLessThan(1e-9);
    }

    @Test
    void uniformTermRadiatesAsEquation39() {
        LoopCurrent uniform = new LoopCurrent(2, new Complex[] {Complex.ONE});

        assertThat(uniform.ePhi(40, 10).subtract(ClosedForms.uniformLoop(2, 40)).abs())
                .isLessThan(1e-9);
    }
}
