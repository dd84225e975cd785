package org.wirefield.formats.internal.mmana;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * MMANA's own mesh, which sources and loads are addressed by. Segments grow from λ/DM1 by the factor SC up to λ/DM2,
 * with EC of the smallest at an end, and a pulse sits where two meet.
 */
record Pulses(double wavelength, double smallest, double largest, double growth, int atEnd) {
    private static final int MOST_SEGMENTS = 100_000;

    static Pulses of(@Nullable Row row, double wavelength) {
        if (row == null) {
            return new Pulses(wavelength, wavelength / 400, wavelength / 40, 2, 1);
        }
        row.having(3, 4, "DM1, DM2, SC and EC");
        if (!(row.number(0) > 0 && row.number(1) > 0 && row.number(2) >= 1)) {
            throw row.error("the segmentation is impossible; give positive DM1 and DM2, and SC of at least 1");
        }
        return new Pulses(
                wavelength,
                wavelength / row.number(0),
                wavelength / row.number(1),
                row.number(2),
                Math.max(1, row.integer(3, 0, 1000, "EC")));
    }

    /**
     * The ends of a wire's segments, in metres from its start.
     *
     * @param rule a count; 0 for uniform; -1 graded at both ends, -2 at the start, -3 at the end; below that graded at both ends, with its size as DM1
     * @param centred whether a pulse must fall on the centre
     */
    double[] along(double length, int rule, boolean centred) {
        List<Double> graded = new ArrayList<>();
        int ends = rule >= 0 ? 0 : rule == -2 || rule == -3 ? 1 : 2;
        double middle = length;
        double size = rule < -3 ? wavelength / -rule : smallest;
        while (ends > 0 && size < largest && middle - ends * size >= size && graded.size() < MOST_SEGMENTS) {
            graded.add(size);
            middle -= ends * size;
            size *= graded.size() < atEnd ? 1 : growth;
        }
        int count = rule > 0
                ? rule
                : (int) Math.min(
                        MOST_SEGMENTS, Math.ceil(middle / (ends > 0 ? Math.min(size, largest) : largest) - 1e-9));
        count = Math.max(count, graded.isEmpty() ? 2 : 1);
        List<Double> sizes = new ArrayList<>(rule != -3 ? graded : List.of());
        count += centred && ends != 1 ? count % 2 : 0;
        sizes.addAll(Collections.nCopies(count, middle / count));
        Collections.reverse(graded);
        sizes.addAll(rule != -2 ? graded : List.of());
        double[] breaks = new double[sizes.size() + 1];
        for (int i = 0; i < sizes.size(); i++) {
            breaks[i + 1] = breaks[i] + sizes.get(i);
        }
        breaks[sizes.size()] = length;
        return breaks;
    }
}
