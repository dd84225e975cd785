package org.wirefield.formats.internal.nec;

import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;

/**
 * The segments of a wire under a GC card. NEC-2 gives the ratio of their lengths. NEC-4 may give the first one's length
 * instead, or the first's and the last's, which then decide how many there are.
 */
record Taper(int segments, double ratio) {
    static Taper of(Card card, int segments, double length) {
        int kind = card.dialect().hasNec4Layouts() ? card.whole(0) : 0;
        if (kind < 0 || kind > 2) {
            throw card.error("there is no taper of kind " + kind
                    + "; give 0 for a ratio, 1 for the first segment's length, or 2 for the first's and the last's");
        }
        if (!((kind != 0 || card.real(2) > 0) && card.real(3) > 0 && card.real(4) > 0)) {
            throw card.error("the length ratio or a radius is not positive; write GC 0 0 ratio radius1 radius2");
        }
        if (kind == 0 || segments == 0) {
            return new Taper(segments, card.real(2));
        }
        double first = card.real(5);
        double last = kind == 2 ? card.real(6) : first;
        if (!(Math.min(first, last) > 0 && (Math.max(first, last) < length || (kind == 1 && segments == 1)))) {
            throw card.error("a segment's length is not between 0 and the wire's " + Decimal.significant(length, 6)
                    + "; give the first in field 6" + (kind == 2 ? " and the last in field 7" : ""));
        }
        int count = kind == 1 ? segments : count(length, first, last);
        return new Taper(count, count == 1 ? 1 : ratio(count, length / first));
    }

    /** The geometric series from the first to the last has the ratio (length − first) / (length − last). */
    private static int count(double length, double first, double last) {
        double exact = first == last
                ? length / first
                : 1 + Math.log1p((last - first) / first) / Math.log1p((last - first) / (length - last));
        return Steps.limited(Math.floor(exact + 0.5), Steps.MOST_WIRES, "wires");
    }

    /** Of the geometric series from 1 that has this many terms and this sum. */
    private static double ratio(int count, double sum) {
        if (Math.abs(sum - count) < 1e-9 * count) {
            return 1;
        }
        return Bisection.root(r -> (r == 1 ? count : Math.expm1(count * Math.log(r)) / (r - 1)) - sum, 0, sum);
    }

    /** Where segment {@code k} ends, as a fraction of the wire. */
    double end(int k) {
        if (k == segments) {
            return 1;
        }
        return Math.abs(ratio - 1) < 1e-9
                ? (double) k / segments
                : (1 - Math.pow(ratio, k)) / (1 - Math.pow(ratio, segments));
    }
}
