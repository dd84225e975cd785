package org.wirefield.formats.internal.convert;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;

/** The small pieces of a case file's text. */
final class Yaml {
    /** Enough that the answer stays the same, and few enough to hide the rounding of scaled and rotated values. */
    private static final int DIGITS = 13;

    private Yaml() {}

    static String number(double value) {
        return Decimal.significant(value, DIGITS);
    }

    static String frequency(double hertz) {
        return number(hertz / 1e6) + " MHz";
    }

    static String percent(double fraction) {
        return number(100 * fraction) + "%";
    }

    static String complex(Complex value) {
        return value.im() == 0 ? number(value.re()) : "[" + number(value.re()) + ", " + number(value.im()) + "]";
    }

    /** A coordinate that is only the rounding of a rotation is written as 0. */
    static String point(Vec3 point) {
        double noise = 1e-14 * point.length();
        return Stream.of(point.x(), point.y(), point.z())
                .map(value -> number(Math.abs(value) < noise ? 0 : value))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Quoted unless it is plainly a word. */
    static String text(String text) {
        if (text.matches("[A-Za-z][\\w.+-]*( [\\w.+-]+)*") && !text.matches("(?i)null|true|false")) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == '\u2028' || c == '\u2029' || c >= '\ufffe' || c == '\ufeff') {
                quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
            } else {
                quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
            }
        }
        return quoted.append('"').toString();
    }

    /** From keys and values in turn; a key with an empty value is left out. */
    static String map(String... pairs) {
        StringJoiner map = new StringJoiner(", ", "{", "}");
        for (int i = 0; i < pairs.length; i += 2) {
            if (!pairs[i + 1].isEmpty()) {
                map.add(pairs[i] + ": " + pairs[i + 1]);
            }
        }
        return map.toString();
    }

    /** An indented list, each item on a new line. */
    static <T> String block(Collection<T> items, Function<T, String> text) {
        return items.stream().map(item -> "\n  - " + text.apply(item)).collect(Collectors.joining());
    }

    /** One value, a range, or a list. */
    static String series(double[] values, DoubleFunction<String> text) {
        if (values.length > 2 && Lattice.step(values).isPresent()) {
            return map(
                    "from",
                    text.apply(values[0]),
                    "to",
                    text.apply(values[values.length - 1]),
                    "points",
                    Integer.toString(values.length));
        }
        return values.length == 1
                ? text.apply(values[0])
                : Arrays.stream(values).mapToObj(text).collect(Collectors.joining(", ", "[", "]"));
    }
}
