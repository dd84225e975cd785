package org.wirefield.design.internal.measure;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/** A limit that a measure must keep at all of its ports, directions and frequencies, as in {@code swr <= 1.5}. */
public record Requirement(Measure measure, boolean atMost, double limit, String text) {
    private static final Pattern FORM = Pattern.compile("(.*?)([<>]=?|[≤≥])([^<>]+)");

    public static Requirement parse(String written) {
        Matcher form = FORM.matcher(written);
        if (!form.matches()) {
            throw new ModelException(
                    Spelling.quote(written) + " sets no limit; write MEASURE <= VALUE or MEASURE >= VALUE");
        }
        Measure measure = new Measure(form.group(1));
        double limit = Units.parse(form.group(3).replace("dBic", "dB").replace("dBi", "dB"), measure.dimension());
        if (measure.metric() == Metric.EFFICIENCY && limit > 1) {
            throw new ModelException(Spelling.quote(written) + " is over 100%; write a percentage with its sign");
        }
        return new Requirement(measure, "<≤".indexOf(form.group(2).charAt(0)) >= 0, limit, written.strip());
    }

    /** The value nearest to breaking it, or farthest past it. */
    public double worst(Readings readings) {
        return readings.extreme(measure, atMost);
    }

    public boolean isMetBy(double value) {
        return atMost ? value <= limit : value >= limit;
    }

    /** How far the value is past the limit, on the measure's comparable scale; negative for a margin. */
    public double excess(double value) {
        return (atMost ? 1 : -1) * (measure.comparable(value) - measure.comparable(limit));
    }
}
