package org.wirefield.formats.internal.edit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.solver.Ground;

/**
 * The grounds that the text from {@code start} to {@code end} may give way to.
 *
 * @param texts by the names of case files: {@code none}, {@code perfect} and the soils
 */
public record GroundMenu(int start, int end, Map<String, String> texts) {
    public static final String NONE = "none";
    public static final String PERFECT = "perfect";

    /** @param text for each name */
    public static GroundMenu of(int start, int end, UnaryOperator<String> text) {
        Map<String, String> texts = new LinkedHashMap<>();
        Stream.concat(Stream.of(NONE, PERFECT), Soils.names().stream())
                .forEach(name -> texts.put(name, text.apply(name)));
        return new GroundMenu(start, end, texts);
    }

    /** Empty for a soil that has no name. */
    public static String nameOf(Ground ground) {
        if (ground.soil().isEmpty()) {
            return ground.model() == Ground.Model.NONE ? NONE : PERFECT;
        }
        return Soils.names().stream()
                .filter(name -> Soils.named(name).equals(ground.soil().get()))
                .findFirst()
                .orElse("");
    }
}
