package org.wirefield.formats.internal.printout;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DigitsTest {
    private static String printed(Layout layout, String pattern, double... values) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Sheet sheet = new Sheet(layout, out);
        sheet.print(new Form(pattern), values);
        sheet.flush();
        return out.toString(StandardCharsets.US_ASCII);
    }

    private static String fixed(double value, int decimals) {
        byte[] buffer = new byte[Digits.ROOM];
        return text(buffer, Digits.fixed(value, decimals, buffer));
    }

    private static String exponent(double value, int decimals) {
        byte[] buffer = new byte[Digits.ROOM];
        return text(buffer, Digits.exponent(value, decimals, buffer));
    }

    private static String text(byte[] buffer, int first) {
        return new String(buffer, first, buffer.length - first, StandardCharsets.US_ASCII);
    }

    @Test
    void randomNumbersReadAsFromStringFormat() {
        Random random = new Random(13);
        for (int i = 0; i < 4000; i++) {
            int decimals = 2 + random.nextInt(5);
            double plain = random.nextGaussian() * Math.pow(10, random.nextInt(12) - 6);
            double wide = random.nextGaussian() * Math.pow(10, random.nextInt(180) - 90);
            assertThat(fixed(plain, decimals)).isEqualTo(String.format(Locale.ROOT, "%." + decimals + "f", plain));
            assertThat(exponent(wide, decimals)).isEqualTo(String.format(Locale.ROOT, "%." + decimals + "E", wide));
        }
    }

    /** String.format rounds a double's shortest decimal, so near a tie only exact arithmetic agrees with C. */
    @Test
    void nearTiesAreRoundedByTheExactValue() {
        Random random = new Random(14);
        for (int i = 0; i < 2000; i++) {
            String digits = (10_000 + random.nextInt(90_000)) + "5";
            double plain = Double.parseDouble(digits + "e-5");
            double wide = Double.parseDouble(digits + "e" + (random.nextInt(80) - 45));
            assertThat(new BigDecimal(fixed(plain, 4)))
                    .isEqualByComparingTo(new BigDecimal(plain).setScale(4, RoundingMode.HALF_EVEN));
            assertThat(new BigDecimal(exponent(wide, 4)))
                    .isEqualByComparingTo(new BigDecimal(wide).round(new MathContext(5, RoundingMode.HALF_EVEN)));
        }
    }

    @Test
    void edgesKeepTheirForm() {
        assertThat(printed(
                        Layout.NEC2C,
                        "%.2f %.2f %.2f %.4E %.4E %.4E %.4E %d",
                        0.125,
                        0.375,
                        -0.0,
                        9.99996,
                        1000,
                        0,
                        -1e-120,
                        -7))
                .isEqualTo("0.12 0.38 0.00 1.0000E+01 1.0000E+03 0.0000E+00 0.0000E+00 -7");
        assertThat(printed(Layout.NEC2C, "%.2f %.2f %.2E", 1e20, Double.NaN, Double.NEGATIVE_INFINITY))
                .isEqualTo("1.00E+20 NAN -INF");
    }

    @Test
    void aLongNumberWidensItsFieldOnlyForNec2c() {
        assertThat(printed(Layout.NEC2C, "%9.4f%3d\n", 42273.12346, 9901)).isEqualTo("42273.12359901\n");
        assertThat(printed(Layout.NEC2D, "%9.4f%3d\n", 42273.12346, 9901)).isEqualTo("42273.123***\r\n");
    }
}
