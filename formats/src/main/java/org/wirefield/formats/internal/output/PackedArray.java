package org.wirefield.formats.internal.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import org.wirefield.solver.Complex;

/**
 * An array of numbers as the JSON object {@code {"columns": n, "float64": "..."}}: little-endian doubles in Base64, row
 * by row. Printing and parsing the decimals of one pattern would take the Python package longer than a small solve.
 */
final class PackedArray {
    private PackedArray() {}

    static String of(double[] values, int columns) {
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (double value : values) {
            // Adding 0 turns -0 into 0, as the plain JSON has it.
            bytes.putDouble(value + 0.0);
        }
        String text = new String(Base64.getEncoder().encode(bytes.array()), StandardCharsets.ISO_8859_1);
        return "{\"columns\":" + columns + ",\"float64\":\"" + text + "\"}";
    }

    static String of(Complex[] values) {
        double[] parts = new double[2 * values.length];
        for (int i = 0; i < values.length; i++) {
            parts[2 * i] = values[i].re();
            parts[2 * i + 1] = values[i].im();
        }
        return of(parts, 2);
    }
}
