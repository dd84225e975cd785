package org.wirefield.formats.internal.edit;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wirefield.formats.internal.text.Decimal;

/**
 * A number of the model, and how to write another in its place: the text from {@code start} to {@code end} gives way to
 * {@code before}, the new value less {@code offset}, and {@code after}. Places count UTF-16 units.
 *
 * @param unit what follows the number in the text, or else the unit that it is known to have
 * @param formula the expression that a new value would replace; empty when the text holds a number
 */
public record Knob(
        String name,
        Role role,
        double value,
        String unit,
        double offset,
        String formula,
        int start,
        int end,
        String before,
        String after) {
    /** A number, and then nothing but a unit or factors, so that the whole is in proportion to the number. */
    private static final Pattern LITERAL = Pattern.compile(
            "(?i)([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[ed][-+]?\\d++)?+)(?!.*\\bmod\\b)(?!\\s*\\^)([^-+]*)");

    /** What the number is to the antenna, which suggests its range. */
    public enum Role {
        PARAMETER,
        FREQUENCY,
        STEP,
        HEIGHT,
        PERMITTIVITY,
        CONDUCTIVITY
    }

    /** For an expression that stands at {@code start} and leads with its only term's number, as {@code 0.45 lambda} does. */
    public static Optional<Knob> leading(String name, Role role, String expression, int start, String bareUnit) {
        Matcher literal = LITERAL.matcher(expression);
        if (!literal.matches()) {
            return Optional.empty();
        }
        double value = Double.parseDouble(literal.group(1).replaceFirst("[dD]", "e"));
        String rest = literal.group(2).strip();
        return Optional.of(new Knob(
                name, role, value, rest.isEmpty() ? bareUnit : rest, 0, "", start, start + literal.end(1), "", ""));
    }

    /** For a value that the text does not hold as a number yet. */
    public static Knob unwritten(String name, Role role, double value, String unit) {
        return new Knob(name, role, value, unit, 0, "", 0, 0, "", "");
    }

    public Knob at(int from, int to, String prefix, String suffix) {
        return new Knob(name, role, value, unit, offset, formula, from, to, prefix, suffix);
    }

    public Knob replacing(String expression) {
        return new Knob(name, role, value, unit, offset, expression, start, end, before, after);
    }

    /** Showing another value, which moves in step with the number in the text. */
    public Knob showing(double shown) {
        return new Knob(name, role, shown, unit, shown - value, formula, start, end, before, after);
    }

    /** The text with another value. */
    public String written(String text, double other) {
        return text.substring(0, start)
                + before
                + Decimal.significant(other - offset, 10)
                + after
                + text.substring(end);
    }
}
