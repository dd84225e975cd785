package org.wirefield.formats.internal.eznec;

import java.util.Collections;
import java.util.List;

/**
 * The file's frequency and the range that is solved, in hertz. Some of EZNEC's parts follow the frequency in ways that
 * the model's own cannot, and are fitted to that range.
 */
record Frequencies(double own, double lowest, double highest) {
    /** @param asked empty for the file's own */
    static Frequencies of(double own, List<Double> asked) {
        return asked.isEmpty()
                ? new Frequencies(own, own, own)
                : new Frequencies(own, Collections.min(asked), Collections.max(asked));
    }

    boolean isSweep() {
        return lowest < highest;
    }

    double middle() {
        return isSweep() ? Math.sqrt(lowest * highest) : lowest;
    }
}
