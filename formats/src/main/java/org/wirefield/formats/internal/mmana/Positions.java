package org.wirefield.formats.internal.mmana;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.job.PointIndex;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Gap;

/** Turns positions such as {@code w3c}, {@code w1b} and {@code w2e1} into gaps as wide as MMANA's pulse there. */
final class Positions {
    /** Russian users type the Cyrillic letters that look like c, e and B. */
    private static final Pattern FORM = Pattern.compile("w(\\d{1,6})([cbe\u0441\u0435\u0432])([-+]?\\d{1,6})?");

    private final List<Element> elements;
    private final Pulses pulses;
    private final @Nullable Double groundLevel;
    private final Collection<String> warnings;
    private final Set<Integer> centred = new HashSet<>();
    private final PointIndex ends;

    /** {@code rows} are all the sources and loads; {@code groundLevel} is the ground's z among the elements, if any. */
    Positions(
            List<Element> elements,
            List<Row> rows,
            Pulses pulses,
            @Nullable Double groundLevel,
            Collection<String> warnings) {
        this.elements = elements;
        this.pulses = pulses;
        this.groundLevel = groundLevel;
        this.warnings = warnings;
        for (Row row : rows) {
            if (anchor(parse(row)) == 'c') {
                centred.add(element(row).number());
            }
        }
        ends = new PointIndex(elements.stream()
                .flatMap(element -> element.tubes().stream())
                .flatMap(tube -> Stream.of(tube.curve().point(0), tube.curve().point(1)))
                .toList());
    }

    /** The position as MMANA would write it. */
    static String name(Row row) {
        Matcher position = parse(row);
        return "w" + position.group(1) + anchor(position) + (position.group(3) == null ? "" : position.group(3));
    }

    private static Matcher parse(Row row) {
        Matcher position =
                FORM.matcher(row.fields().get(0).toLowerCase(Locale.ROOT).replace(" ", ""));
        if (!position.matches()) {
            throw row.error(Spelling.quote(row.fields().get(0))
                    + " is not a position; write w, the wire's number, and c, b or e, as in w3c");
        }
        return position;
    }

    private static char anchor(Matcher position) {
        return "cbeceb".charAt("cbe\u0441\u0435\u0432".indexOf(position.group(2)));
    }

    private Element element(Row row) {
        int number = Integer.parseInt(parse(row).group(1));
        if (number < 1
                || number > elements.size()
                || elements.get(number - 1).tubes().isEmpty()) {
            throw row.error("there is no wire " + number + " with a radius; name one from 1 to " + elements.size());
        }
        return elements.get(number - 1);
    }

    Gap gap(Row row) {
        Matcher position = parse(row);
        Element element = element(row);
        double length = element.length();
        double[] breaks = pulses.along(length, element.rule(), centred.contains(element.number()));
        int last = breaks.length - 1;
        int middle = 1;
        for (int k = 1; k < last; k++) {
            middle = Math.abs(breaks[k] - length / 2) < Math.abs(breaks[middle] - length / 2) ? k : middle;
        }
        int offset = position.group(3) == null ? 0 : Integer.parseInt(position.group(3));
        char anchor = anchor(position);
        int pulse = anchor == 'c' ? middle + offset : anchor == 'b' ? Math.abs(offset) : last - Math.abs(offset);
        if (pulse < 0 || pulse > last) {
            throw row.error(name(row) + " lies off its wire, which has " + last
                    + " of MMANA's segments; give a smaller offset");
        }
        // A free end carries no current and has no pulse.
        int used = pulse == 0 && isFree(element.start(), element)
                ? 1
                : pulse == last && isFree(element.end(), element) ? last - 1 : pulse;
        double distance = anchor == 'c' && offset == 0 ? length / 2 : breaks[used];
        if (offset != 0 || used != pulse) {
            warnings.add(row.origin()
                    .locate(name(row) + " counts MMANA's own pulses, and is put " + Decimal.significant(distance, 4)
                            + " m from the start of its wire; check that against MMANA's view"));
        }
        int from = Math.max(0, used - 1);
        int to = Math.min(last, used + 1);
        return element.gap(distance, (breaks[to] - breaks[from]) / (to - from));
    }

    private boolean isFree(Vec3 end, Element element) {
        double reach = element.tubes().get(0).joints().orElseThrow().reach();
        return ends.within(end, reach).size() < 2 && (groundLevel == null || Math.abs(end.z() - groundLevel) > reach);
    }
}
