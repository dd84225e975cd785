package org.wirefield.formats.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wirefield.geometry.ModelException;

class ExpressionTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3; 7",
                "-2^2; -4",
                "2^3^2; 512",
                "2^-1; 0.5",
                "8 / 2 / 2; 2",
                "1 - 2 - 3; -4",
                ".5e1; 5",
                "1/2 in; 0.0127",
                "5 ft + 3 in; 1.6002",
                "(1 + 1) mm; 0.002",
                "3e8 / 150 MHz; 2",
                "50%; 0.5",
                "sin(30) + cos(60 deg); 1",
                "pi rad; 180",
                "atan2(1, 1); 45",
                "max(1, 5, 3); 5",
                "7 mod 4; 3",
                "5 mS/m; 0.005",
                "3 dB/100 ft; 0.0984251968503937",
                "2 \u00b5H; 2e-6",
                "1 k\u03a9; 1000",
                "\u22123; -3",
                "awg(36); 0.000127",
                "round(-2.5); -3"
            })
    void evaluates(String text, double value) {
        assertThat(Expression.evaluate(text, Units.ONLY).value()).isCloseTo(value, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1/0; not a finite",
                "1/(1/0); not a finite",
                "sqrt(-1); not a finite",
                "1e999; not a finite",
                "(1; closing bracket",
                "1 +; ends too soon",
                "1,5; with a point",
                "1 2; cannot be read",
                "137 Mhz; did you mean 'MHz'",
                "3 inches; did you mean 'in'",
                "sinn(1); did you mean 'sin'",
                "1 m + 1 Hz; check the units",
                "5 MHz; a frequency where a length",
                "max(1); give it 2"
            })
    void refuses(String text, String message) {
        assertThatThrownBy(() -> Units.parse(text, Dimension.LENGTH))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesDeepNestingWithoutOverflowingTheStack() {
        assertThatThrownBy(() -> Units.parse("(".repeat(1000) + "1" + ")".repeat(1000), Dimension.NUMBER))
                .hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> Units.parse("1^".repeat(1000) + "1", Dimension.NUMBER))
                .hasMessageContaining("limit of 64");
        assertThatThrownBy(() -> Units.parse("-".repeat(100_000) + "1", Dimension.NUMBER))
                .hasMessageContaining("limit of 4000");
    }

    @Test
    void theShortPathForDecimalsRoundsAsJavaDoes() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() % 1_000_000_000_000_000L, random.nextInt(15))
                    .toPlainString();
            assertThat(Expression.plainDecimal(text)).isEqualTo(Double.parseDouble(text));
        }
    }
}
