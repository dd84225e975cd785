package org.wirefield.formats.internal.eznec;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** The warnings of one file, each once. */
final class Remarks {
    private final Origin origin;
    private final Set<Warning> warnings = new LinkedHashSet<>();

    Remarks(Origin origin) {
        this.origin = origin;
    }

    void add(Warning.Kind kind, String text) {
        warnings.add(new Warning(kind, origin, text));
    }

    /** For a reading that no deck exported by EZNEC confirms. */
    void unverified(String reading) {
        add(Warning.Kind.FORMAT_RULE, reading + "; this reading is unverified, so compare a result with EZNEC's");
    }

    List<Warning> list() {
        return List.copyOf(warnings);
    }
}
