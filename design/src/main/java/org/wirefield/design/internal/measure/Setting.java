package org.wirefield.design.internal.measure;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/**
 * {@code NAME=TEXT} for one of a model's parameters.
 *
 * @param name as the model spells it
 * @param nominal its value in the model
 */
public record Setting(String name, double nominal, String text) {
    public static Setting parse(String written, Map<String, Double> parameters) {
        int equals = written.indexOf('=');
        if (equals <= 0) {
            throw new ModelException(Spelling.quote(written) + " names no parameter; begin it with NAME=");
        }
        String given = written.substring(0, equals).strip();
        // The symbols of a deck ignore letter case.
        List<String> alike =
                parameters.keySet().stream().filter(given::equalsIgnoreCase).toList();
        String name = alike.size() == 1 ? alike.get(0) : given;
        Double nominal = parameters.get(name);
        if (nominal == null) {
            throw new ModelException("the model has no parameter or SY symbol " + Spelling.quote(name) + "; "
                    + Spelling.remedy(name, parameters.keySet()));
        }
        return new Setting(name, nominal, written.substring(equals + 1).strip());
    }

    /** What its first value with a unit measures; the others must agree. */
    public Dimension dimension() {
        return Arrays.stream(text.split("[:,]", -1))
                .map(value -> Expression.evaluate(value, Units.ONLY).dimension())
                .filter(dimension -> dimension != Dimension.NUMBER)
                .findFirst()
                .orElse(Dimension.NUMBER);
    }

    /** Refuses a list that names a parameter twice. */
    public static void requireDistinct(List<String> names) {
        for (int i = 0; i < names.size(); i++) {
            if (names.indexOf(names.get(i)) < i) {
                throw new ModelException(Spelling.quote(names.get(i)) + " is given twice; keep one");
            }
        }
    }
}
