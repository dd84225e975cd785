package org.wirefield.formats.internal.printout;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * Writes numbers as C's printf does, correctly rounded with ties to even, and many times faster than a Formatter. Each
 * method fills the end of a buffer and returns the index of its first character.
 */
final class Digits {
    /** Holds any number that is written here. */
    static final int ROOM = 40;

    /** Powers of ten up to this one are exact doubles. */
    private static final int EXACT = 22;

    private static final double[] TENS = new double[309];

    /** Below this, doubles hold every half of a whole number. */
    private static final double MOST_SCALED = 1e15;

    /** Smaller numbers are written as 0, since readers expect an exponent of two digits. */
    private static final double LEAST = 1e-99;

    static {
        for (int i = 0; i < TENS.length; i++) {
            TENS[i] = i == 0 ? 1 : TENS[i - 1] * 10;
        }
    }

    private Digits() {}

    static int whole(long value, byte[] buffer) {
        return signed(value < 0, digits(Math.abs(value), 1, buffer, buffer.length), buffer);
    }

    /** As {@code %.nf}; a number of more than 15 digits gets an exponent. */
    static int fixed(double value, int decimals, byte[] buffer) {
        double size = Math.abs(value);
        if (!(size * TENS[decimals] < MOST_SCALED)) {
            return exponent(value, decimals, buffer);
        }
        return signed(value < 0, pointed(rounded(size, decimals), decimals, buffer, buffer.length), buffer);
    }

    /** As {@code %.nE}, with at most 13 decimals. */
    static int exponent(double value, int decimals, byte[] buffer) {
        if (!Double.isFinite(value)) {
            byte[] word = (Double.isNaN(value) ? "NAN" : "INF").getBytes(StandardCharsets.US_ASCII);
            System.arraycopy(word, 0, buffer, buffer.length - word.length, word.length);
            return signed(value < 0, buffer.length - word.length, buffer);
        }
        double size = Math.abs(value);
        int power = 0;
        long mantissa = 0;
        if (size >= LEAST) {
            // From the binary exponent: the decimal one, or one less.
            power = (int) Math.floor(Math.getExponent(size) * 0.3010299956639812);
            mantissa = rounded(size, decimals - power);
            while (mantissa >= (long) TENS[decimals + 1]) {
                mantissa = rounded(size, decimals - ++power);
            }
        }
        int at = digits(Math.abs(power), 2, buffer, buffer.length);
        buffer[--at] = (byte) (power < 0 ? '-' : '+');
        buffer[--at] = 'E';
        return signed(value <= -LEAST, pointed(mantissa, decimals, buffer, at), buffer);
    }

    /** The whole number nearest to size·10^shift. */
    private static long rounded(double size, int shift) {
        double scaled = shift >= 0 ? size * TENS[shift] : size / TENS[-shift];
        long below = (long) scaled;
        double excess = scaled - (double) below - 0.5;
        // The powers of ten and the product err by less than this, so only such a near tie needs exact arithmetic.
        if (Math.abs(excess) <= 1e-14 * scaled) {
            excess = exactExcess(size, shift, (double) below + 0.5);
        }
        return excess > 0 || (excess == 0 && (below & 1) == 1) ? below + 1 : below;
    }

    /** Has the sign of size·10^shift − half. */
    private static double exactExcess(double size, int shift, double half) {
        if (Math.abs(shift) > EXACT) {
            return new BigDecimal(size).scaleByPowerOfTen(shift).compareTo(new BigDecimal(half));
        }
        return shift >= 0 ? Math.fma(size, TENS[shift], -half) : Math.fma(-half, TENS[-shift], size);
    }

    private static int pointed(long scaled, int decimals, byte[] buffer, int end) {
        int at = end;
        long rest = scaled;
        for (int i = 0; i < decimals; i++) {
            rest = shift(rest, buffer, --at);
        }
        if (decimals > 0) {
            buffer[--at] = '.';
        }
        return digits(rest, 1, buffer, at);
    }

    private static int digits(long value, int fewest, byte[] buffer, int end) {
        int at = end;
        for (long rest = value; rest > 0 || end - at < fewest; ) {
            rest = shift(rest, buffer, --at);
        }
        return at;
    }

    /** Writes the last digit and returns the others. */
    private static long shift(long value, byte[] buffer, int at) {
        // The first compiler divides longs slowly. This product gives the exact tenth of any 32-bit number.
        long tenth = value < 1L << 32 ? (value * 0xCCCCCCCDL) >>> 35 : value / 10;
        buffer[at] = (byte) ('0' + value - 10 * tenth);
        return tenth;
    }

    private static int signed(boolean negative, int at, byte[] buffer) {
        if (negative) {
            buffer[at - 1] = '-';
        }
        return negative ? at - 1 : at;
    }
}
