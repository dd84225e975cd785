package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * Many current elements on one straight line, whose radiation depends on the direction only through x = r̂·t. It is
 * tabulated over x once, so that a direction then costs as much as a few elements, however long the wire is.
 */
final class LongWire {
    /** With fewer elements, or fewer directions than this many times the table's entries, summing them is as fast. */
    private static final int FEWEST_ELEMENTS = 16;

    private static final int DIRECTIONS_PER_ENTRY = 4;
    private static final int RECENT_LINES = 4;

    /** The radians by which the ends' phase turns between entries. Six of them then interpolate to 4e-6. */
    private static final double STEP = 0.3;

    /** The entries on each side of a place. */
    private static final int HALF = 3;

    /** The middle of the line, with its tangent and radius. */
    final Sample middle = new Sample();

    private final int intervals;

    /** For each x from just below 0 to just above 1: Σ m cos(ksx), then Σ m sin(ksx), with s from the middle. */
    private final double[] table;

    /** @param centre the middle's distance along the line from the first element */
    private LongWire(List<CurrentElement> elements, double centre, double k, int intervals) {
        this.intervals = intervals;
        Sample first = elements.get(0).at();
        middle.x = first.x + centre * first.tx;
        middle.y = first.y + centre * first.ty;
        middle.z = first.z + centre * first.tz;
        middle.tx = first.tx;
        middle.ty = first.ty;
        middle.tz = first.tz;
        middle.radius = first.radius;
        int size = intervals + 2 * HALF;
        table = new double[4 * size];
        Waves waves = new Waves(size);
        for (CurrentElement element : elements) {
            double turn = k * along(middle, element.at()) / intervals;
            for (int i = 0; i < size; i++) {
                waves.phase[i] = turn * (i - HALF + 1);
            }
            waves.evaluate(size);
            add(element.moment().re(), element.moment().im(), waves, size);
        }
    }

    private void add(double re, double im, Waves waves, int size) {
        for (int i = 0; i < size; i++) {
            double sine = waves.phase[i] - waves.deficit[i];
            table[4 * i] += re * waves.cosine[i];
            table[4 * i + 1] += im * waves.cosine[i];
            table[4 * i + 2] += re * sine;
            table[4 * i + 3] += im * sine;
        }
    }

    /** Takes out the lines that are worth a table for so many directions, and hands the other elements to a list. */
    static List<LongWire> among(List<CurrentElement> elements, double k, int directions, List<CurrentElement> others) {
        List<LongWire> wires = new ArrayList<>();
        for (List<CurrentElement> line : lines(elements, k)) {
            double least = 0;
            double most = 0;
            for (CurrentElement element : line) {
                least = Math.min(least, along(line.get(0).at(), element.at()));
                most = Math.max(most, along(line.get(0).at(), element.at()));
            }
            double intervals = Math.floor(k * (most - least) / 2 / STEP) + 1;
            if (line.size() >= FEWEST_ELEMENTS && DIRECTIONS_PER_ENTRY * (intervals + 2 * HALF) <= directions) {
                wires.add(new LongWire(line, (least + most) / 2, k, (int) intervals));
            } else {
                others.addAll(line);
            }
        }
        return wires;
    }

    /** Spans are numbered by their place, so those of a few wires may alternate. */
    private static List<List<CurrentElement>> lines(List<CurrentElement> elements, double k) {
        List<List<CurrentElement>> lines = new ArrayList<>();
        for (CurrentElement element : elements) {
            int line = lines.size() - 1;
            int oldest = Math.max(0, lines.size() - RECENT_LINES);
            while (line >= oldest && !isInLine(lines.get(line).get(0).at(), element.at(), k)) {
                line--;
            }
            if (line < oldest) {
                line = lines.size();
                lines.add(new ArrayList<>());
            }
            lines.get(line).add(element);
        }
        return lines;
    }

    private static double along(Sample from, Sample to) {
        return (to.x - from.x) * from.tx + (to.y - from.y) * from.ty + (to.z - from.z) * from.tz;
    }

    /** Whether a point lies on the first one's line, but for rounding, and runs the same way. */
    private static boolean isInLine(Sample first, Sample next, double k) {
        double s = along(first, next);
        double aside = Math.abs(next.x - first.x - s * first.tx)
                + Math.abs(next.y - first.y - s * first.ty)
                + Math.abs(next.z - first.z - s * first.tz);
        double turned = Math.abs(next.tx - first.tx) + Math.abs(next.ty - first.ty) + Math.abs(next.tz - first.tz);
        return k * aside < 1e-9 && turned < 1e-11 && next.radius == first.radius;
    }

    /**
     * Adds Σ m cos and Σ m sin of the elements' phases toward one direction.
     *
     * @param x the direction's component along the wire
     * @param cos with {@code sin}, of the middle's phase
     * @param run four rows: the two sums' real and imaginary parts
     */
    void addTo(double x, double cos, double sin, double[][] run, int direction) {
        double place = Math.abs(x) * intervals;
        int entry = Math.min((int) place, intervals - 1);
        double t = place - entry;
        // Lagrange's weights of the entries at −2 to 3.
        double outer = (t + 2) * (t - 3);
        double between = (t + 1) * (t - 2);
        double inner = t * (t - 1);
        double w0 = between * inner * (t - 3) * (-1 / 120.0);
        double w1 = outer * inner * (t - 2) * (1 / 24.0);
        double w2 = outer * between * (t - 1) * (-1 / 12.0);
        double w3 = outer * between * t * (1 / 12.0);
        double w4 = outer * inner * (t + 1) * (-1 / 24.0);
        double w5 = between * inner * (t + 2) * (1 / 120.0);
        double sign = Math.copySign(1, x);
        for (int part = 0; part < 2; part++) {
            int at = 4 * entry + part;
            double even = w0 * table[at]
                    + w1 * table[at + 4]
                    + w2 * table[at + 8]
                    + w3 * table[at + 12]
                    + w4 * table[at + 16]
                    + w5 * table[at + 20];
            double odd = sign
                    * (w0 * table[at + 2]
                            + w1 * table[at + 6]
                            + w2 * table[at + 10]
                            + w3 * table[at + 14]
                            + w4 * table[at + 18]
                            + w5 * table[at + 22]);
            run[part][direction] += cos * even - sin * odd;
            run[2 + part][direction] += sin * even + cos * odd;
        }
    }
}
