package org.wirefield.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wirefield.formats.internal.text.Decimal;

/** Writes what the scripts read: maps, lists, arrays, figures and plain values. A double keeps the digits that a picture needs. */
public final class Json {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final int DIGITS = 6;

    /** Under the key {@code x}, since the frequencies of a narrow sweep differ only far down. */
    private static final int ABSCISSA_DIGITS = 11;

    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(n -> Math.pow(10, n)).toArray();

    private Json() {}

    /** On one line. */
    public static String text(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, value, DIGITS);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A number that keeps all its digits. */
    public static Object exact(double number) {
        return new BigDecimal(Decimal.exact(number));
    }

    private static void write(JsonGenerator json, Object value, int digits) throws IOException {
        if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(entry.getKey().toString());
                write(json, entry.getValue(), entry.getKey().equals("x") ? ABSCISSA_DIGITS : DIGITS);
            }
            json.writeEndObject();
        } else if (value instanceof Figure figure) {
            write(json, figure.data(), digits);
        } else if (value instanceof Series series) {
            Map<String, Object> fields = new LinkedHashMap<>();
            fields.put("name", series.name());
            fields.put("style", series.style().name().toLowerCase(Locale.ROOT));
            fields.put("x", series.x());
            fields.put("y", series.y());
            write(json, fields, digits);
        } else if (value instanceof List<?> list) {
            json.writeStartArray();
            for (Object item : list) {
                write(json, item, digits);
            }
            json.writeEndArray();
        } else if (value instanceof double[] numbers) {
            StringBuilder text = new StringBuilder(8 * numbers.length + 2).append('[');
            for (int i = 0; i < numbers.length; i++) {
                appendRounded(i == 0 ? text : text.append(','), numbers[i], digits);
            }
            json.writeRawValue(text.append(']').toString());
        } else if (value instanceof Double number) {
            json.writeRawValue(
                    appendRounded(new StringBuilder(), number, digits).toString());
        } else {
            json.writeObject(value);
        }
    }

    /** Scaling by an exact power of ten is far quicker than decimal arithmetic, and a live page waits for this. */
    private static StringBuilder appendRounded(StringBuilder text, double number, int digits) {
        if (!Double.isFinite(number)) {
            return text.append("null");
        }
        if (number == (int) number && Math.abs(number) < POWERS_OF_TEN[digits]) {
            return text.append((int) number);
        }
        double decimals = digits - 1 - Math.floor(Math.log10(Math.abs(number)));
        return decimals >= 0 && decimals < POWERS_OF_TEN.length
                ? appendWithPoint(text, (long) Math.rint(number * POWERS_OF_TEN[(int) decimals]), (int) decimals)
                : text.append(Decimal.significant(number, digits));
    }

    /** The number whose digits are those of a whole one, with so many of them after the point, less trailing zeros. */
    private static StringBuilder appendWithPoint(StringBuilder text, long whole, int decimals) {
        if (decimals > 0 && whole % 10 == 0) {
            return appendWithPoint(text, whole / 10, decimals - 1);
        }
        int first = text.length() + (whole < 0 ? 1 : 0);
        int point = text.append(whole).length() - decimals;
        if (decimals == 0) {
            return text;
        }
        return point > first ? text.insert(point, '.') : text.append("e-").append(decimals);
    }
}
