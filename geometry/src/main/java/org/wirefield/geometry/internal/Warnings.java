package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Collects warnings, and keeps a fault that a model repeats a thousand times from burying the others. */
public final class Warnings {
    private static final int MOST_OF_A_KIND = 3;

    private final Set<String> texts = new LinkedHashSet<>();
    private final Map<String, Set<String>> byKind = new LinkedHashMap<>();

    /** @param kind a plural that names the fault, such as "wires that touch" */
    public void add(String kind, Origin origin, String text) {
        Set<String> same = byKind.computeIfAbsent(kind, key -> new HashSet<>());
        if (same.add(origin.locate(text)) && same.size() <= MOST_OF_A_KIND) {
            texts.add(origin.locate(text));
        }
    }

    public List<String> list() {
        List<String> list = new ArrayList<>(texts);
        for (Map.Entry<String, Set<String>> kind : byKind.entrySet()) {
            if (kind.getValue().size() > MOST_OF_A_KIND) {
                list.add("and " + (kind.getValue().size() - MOST_OF_A_KIND) + " more cases of " + kind.getKey());
            }
        }
        return list;
    }

    /** A wire's name, with its line where that is known. */
    static String name(Wire wire) {
        return wire.origin().line() > 0 ? wire + " (line " + wire.origin().line() + ")" : wire.toString();
    }

    static String metres(double length) {
        return String.format(Locale.ROOT, "%.3g m", length);
    }

    static String place(Vec3 p) {
        return String.format(Locale.ROOT, "[%.5g, %.5g, %.5g]", p.x(), p.y(), p.z());
    }
}
