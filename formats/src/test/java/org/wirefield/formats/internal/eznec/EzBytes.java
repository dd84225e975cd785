package org.wirefield.formats.internal.eznec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.formats.internal.ModelSource;
import org.wirefield.formats.internal.ReadOptions;

/** Writes .ez files as EZNEC 7 lays them out. A value's Java type is its type in the file; a double is a float. */
final class EzBytes {
    private static final int RECORD = 170;
    private static final int MOST_RECORDS = 70;

    private final ByteBuffer fixed = buffer(RECORD * (MOST_RECORDS + 3));
    private final Map<Integer, byte[]> blocks = new TreeMap<>();

    /** In free space, without wires. */
    EzBytes(double megahertz) {
        header(4, 'R', megahertz, 'A', 0.0, 5.0, "Test model".concat(" ".repeat(20)));
        header(54, 'F').header(63, (short) 1304).header(80, 'Z').header(89, 'Z').header(102, 1.0);
        header(114, (short) 50).header(117, 'Z').header(122, 'A', 'H').block(101, 0);
    }

    /** Half a wave at 14.175 MHz, in 11 segments along y, 10 m up. */
    static EzBytes dipole() {
        return new EzBytes(14.175).wire(0, -5.1, 10, 0, 5.1, 10, 0.002, 11);
    }

    EzBytes header(int offset, Object... values) {
        put(fixed.position(offset), values);
        return this;
    }

    /** Writes into the last row of the table whose count is at that offset of the header. */
    private EzBytes last(int countAt, int offset, Object... values) {
        return header(RECORD * fixed.getShort(countAt) + offset, values);
    }

    private EzBytes row(int countAt, int offset, Object... values) {
        short count = (short) (fixed.getShort(countAt) + 1);
        header(countAt, count).header(0, (short) Math.max(count, fixed.getShort(0)));
        return last(countAt, offset, values);
    }

    EzBytes medium(double conductivity, double permittivity, double start, double height) {
        return header(54, 'R').row(2, 0, conductivity, permittivity, start, height);
    }

    EzBytes wire(double x1, double y1, double z1, double x2, double y2, double z2, double diameter, int segments) {
        return row(48, 16, x1, y1, z1, x2, y2, z2, diameter, (short) -1, (short) segments);
    }

    EzBytes source(int wire, double percent, char type) {
        return source(wire, percent, type, 1, 0);
    }

    EzBytes source(int wire, double percent, char type, double amplitude, double phase) {
        return row(50, 48, (short) wire, percent, amplitude, phase, type);
    }

    EzBytes load(int wire, double percent, double resistance, double reactance) {
        return row(52, 63, (short) wire, percent, resistance, reactance);
    }

    /** Sets more fields of the last load, from an offset in its record. */
    EzBytes with(int offset, Object... values) {
        return last(52, offset, values);
    }

    EzBytes line(int from, double fromPercent, int to, double toPercent, double ohms, double length, double velocity) {
        return row(120, 125, (short) from, fromPercent, (short) to, toPercent, ohms, length, velocity);
    }

    /** Adds the placeholder wire, with two segments labelled 7 and 3. */
    EzBytes twoVirtualSegments() {
        wire(2000, 2000, 2000, 2000.1, 2000.1, 2000.1, 0.004, 2);
        return header(158, (short) 2).block(18, 2, (int) fixed.getShort(48), 7, 3);
    }

    EzBytes block(int type, Object... values) {
        ByteBuffer block = put(buffer(1000), (short) type, 0, (char) (type == 17 ? 2 : 1));
        put(block, values).putInt(2, block.position());
        blocks.put(type, Arrays.copyOf(block.array(), block.position()));
        return this;
    }

    /** A block of one transformer or network between two ports, with the unused first entry of each array. */
    EzBytes network(int type, int from, double fromPercent, int to, double toPercent, Object... rest) {
        Object[] ports = {1, 0, 0, from, to, 0.0, 0.0, fromPercent, toPercent};
        return header(152 + 2 * (type - 15), (short) 1).block(type, ports, rest);
    }

    static Object[] zeros(int count) {
        Object[] zeros = new Object[count];
        Arrays.fill(zeros, 0.0);
        return zeros;
    }

    byte[] bytes() {
        ByteBuffer file = buffer(fixed.capacity() + 1000 * blocks.size());
        file.put(fixed.array(), 0, RECORD * (fixed.getShort(0) + 3));
        blocks.values().forEach(file::put);
        return Arrays.copyOf(file.array(), file.position());
    }

    ModelSource open() {
        return ModelSource.of("model.ez", bytes(), ReadOptions.NONE);
    }

    Job job() {
        return open().job();
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static ByteBuffer put(ByteBuffer to, Object... values) {
        for (Object value : values) {
            if (value instanceof Object[] several) {
                put(to, several);
            } else if (value instanceof Double number) {
                to.putFloat(number.floatValue());
            } else if (value instanceof Integer number) {
                to.putInt(number);
            } else if (value instanceof Short number) {
                to.putShort(number);
            } else {
                value.toString().chars().forEach(letter -> to.put((byte) letter));
            }
        }
        return to;
    }
}
