package org.wirefield.formats.internal.printout;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Fills {@link Form}s into one reused buffer, and passes it on to a stream when it is full. */
final class Sheet {
    /** NEC's speed of light in metres per second, by which its readers turn wavelengths back into metres. */
    private static final double NEC_LIGHT = 299.8e6;

    private final Layout layout;
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private final byte[] number = new byte[Digits.ROOM];
    private int size;

    Sheet(Layout layout, OutputStream out) {
        this.layout = layout;
        this.out = out;
    }

    /** In metres, as NEC prints it and measures by it. */
    static double wavelength(double hertz) {
        return NEC_LIGHT / hertz;
    }

    Layout layout() {
        return layout;
    }

    void print(Form form, double... values) {
        print(form, "", values);
    }

    /** @param text for the form's {@code %s} */
    void print(Form form, String text, double... values) {
        String pattern = form.in(layout);
        int next = 0;
        for (int i = 0; i < pattern.length(); ) {
            char c = pattern.charAt(i++);
            if (c != '%') {
                literal(c);
                continue;
            }
            int width = 0;
            for (c = pattern.charAt(i++); c >= '0' && c <= '9'; c = pattern.charAt(i++)) {
                width = 10 * width + c - '0';
            }
            int decimals = 0;
            if (c == '.') {
                decimals = pattern.charAt(i) - '0';
                c = pattern.charAt(i + 1);
                i += 2;
            }
            if (c == 's') {
                text(text, width);
            } else if (c == '%') {
                literal(c);
            } else if (c == '_') {
                next++;
            } else {
                number(c, values[next++], width, decimals);
            }
        }
    }

    /** The form with spaces in place of its one number when that is 0, as in the table of loads. */
    void printUnlessZero(Form form, double value) {
        reserve(2 * Digits.ROOM);
        int start = size;
        print(form, value);
        if (value == 0) {
            Arrays.fill(buffer, start, size, (byte) ' ');
        }
    }

    void blankLines(int nec2c, int nec2d) {
        for (int i = layout == Layout.NEC2C ? nec2c : nec2d; i > 0; i--) {
            literal('\n');
        }
    }

    private void literal(char c) {
        reserve(2);
        if (c == '\n' && layout == Layout.NEC2D) {
            buffer[size++] = '\r';
        }
        buffer[size++] = (byte) c;
    }

    private void text(String text, int width) {
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            reserve(1);
            buffer[size++] = b;
        }
        for (int i = text.length(); i < width; i++) {
            literal(' ');
        }
    }

    private void number(char kind, double value, int width, int decimals) {
        int first = digits(kind, value, decimals);
        if (layout == Layout.NEC2D && width > 0) {
            // Fortran fills a field that is too short with asterisks. Giving up decimals first keeps the value.
            for (int fewer = decimals - 1; number.length - first > width && fewer >= 0; fewer--) {
                first = digits(kind, value, fewer);
            }
            if (number.length - first > width) {
                first = number.length - width;
                Arrays.fill(number, first, number.length, (byte) '*');
            }
        }
        int length = number.length - first;
        reserve(Digits.ROOM);
        for (int i = length; i < width; i++) {
            buffer[size++] = ' ';
        }
        System.arraycopy(number, first, buffer, size, length);
        size += length;
    }

    private int digits(char kind, double value, int decimals) {
        return switch (kind) {
            case 'd' -> Digits.whole(Math.round(value), number);
            case 'f' -> Digits.fixed(value, decimals, number);
            default -> Digits.exponent(value, decimals, number);
        };
    }

    private void reserve(int bytes) {
        if (size + bytes > buffer.length) {
            flush();
        }
    }

    void flush() {
        try {
            out.write(buffer, 0, size);
            size = 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
