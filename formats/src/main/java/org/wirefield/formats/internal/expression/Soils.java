package org.wirefield.formats.internal.expression;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Soil;

/** Soils by name, with the constants customary in antenna handbooks. */
public final class Soils {
    private static final Map<String, Soil> NAMED = new LinkedHashMap<>();

    static {
        NAMED.put("sea-water", new Soil(81, 5));
        NAMED.put("fresh-water", new Soil(80, 0.001));
        NAMED.put("very-good", new Soil(20, 0.0303));
        NAMED.put("good", new Soil(14, 0.01));
        NAMED.put("average", Soil.AVERAGE);
        NAMED.put("poor", new Soil(13, 0.002));
        NAMED.put("dry-sand", new Soil(10, 0.002));
        NAMED.put("very-poor", new Soil(5, 0.001));
        NAMED.put("city", new Soil(3, 0.001));
    }

    private Soils() {}

    public static Set<String> names() {
        return Collections.unmodifiableSet(NAMED.keySet());
    }

    public static Soil named(String name) {
        Soil soil = NAMED.get(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
        if (soil == null) {
            throw new ModelException("unknown soil " + Spelling.quote(name) + "; " + Spelling.remedy(name, names()));
        }
        return soil;
    }
}
