package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Collects warnings, each once, and prints them so that a fault that a model repeats does not bury the others. */
public final class Warnings {
    private static final int MOST_OF_A_KIND = 3;

    private final Set<Warning> all = new LinkedHashSet<>();

    public synchronized void add(Warning warning) {
        all.add(warning);
    }

    /** About these wires, at their lines. */
    public void add(Warning.Kind kind, String text, Wire... wires) {
        List<Origin> places = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Wire wire : wires) {
            if (!names.contains(wire.name())) {
                names.add(wire.name());
                if (!wire.origin().file().isEmpty()) {
                    places.add(wire.origin());
                }
            }
        }
        add(new Warning(kind, places, names, text));
    }

    public synchronized List<Warning> list() {
        return List.copyOf(all);
    }

    /** Each as {@code file:line: text}; of a fault of wires the first few, and then their count. */
    public static List<String> texts(Collection<Warning> warnings) {
        List<String> texts = new ArrayList<>();
        Map<Warning.Kind, Integer> counts = new LinkedHashMap<>();
        for (Warning warning : warnings) {
            int count = counts.getOrDefault(warning.kind(), 0) + 1;
            counts.put(warning.kind(), count);
            if (count <= MOST_OF_A_KIND || plural(warning.kind()).isEmpty()) {
                texts.add(warning.toString());
            }
        }
        for (Map.Entry<Warning.Kind, Integer> kind : counts.entrySet()) {
            if (kind.getValue() > MOST_OF_A_KIND && !plural(kind.getKey()).isEmpty()) {
                texts.add("and " + (kind.getValue() - MOST_OF_A_KIND) + " more cases of " + plural(kind.getKey()));
            }
        }
        return List.copyOf(texts);
    }

    /** Empty for a kind of which every case is printed. */
    private static String plural(Warning.Kind kind) {
        return switch (kind) {
            case THICK_WIRE -> "thick wires";
            case TIGHT_BEND -> "tight bends";
            case STUBBY_WIRE -> "stubby wires";
            case WIRES_TOUCH -> "wires that touch";
            case WIRES_NEARLY_TOUCH -> "wires that nearly touch";
            case DUPLICATED_WIRE -> "duplicated wires";
            case WIRE_NEAR_GROUND -> "wires on the ground";
            case OPEN_END_AT_GROUND -> "wires left open on the ground";
            case WIRE_ENDS_ON_SOIL -> "wires that end on soil";
            case LOSSY_INSULATION -> "lossy insulation";
            default -> "";
        };
    }

    /** A wire's name, with its line where that is known. */
    public static String name(Wire wire) {
        return wire.origin().line() > 0 ? wire + " (line " + wire.origin().line() + ")" : wire.toString();
    }

    public static String metres(double length) {
        return String.format(Locale.ROOT, "%.3g m", length);
    }

    public static String place(Vec3 p) {
        return String.format(Locale.ROOT, "[%.5g, %.5g, %.5g]", p.x(), p.y(), p.z());
    }
}
