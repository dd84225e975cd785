package org.wirefield.report.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import org.junit.jupiter.api.Test;

class JsonTest {
    @Test
    void aNumberKeepsSixDigits() {
        Random random = new Random(14);
        for (int i = 0; i < 2000; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(50) - 30);

            assertThat(new BigDecimal(Json.text(number)))
                    .isEqualByComparingTo(new BigDecimal(number).round(new MathContext(6)));
        }
    }

    @Test
    void roundNumbersAreShortAndOthersThanFiniteAreNull() {
        assertThat(Json.text(new double[] {0, -0.5, 1200, -12.5, 9.9999999, Double.NaN}))
                .isEqualTo("[0,-5e-1,1200,-12.5,10,null]");
    }
}
