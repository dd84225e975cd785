package org.wirefield.validation.internal.measured;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wirefield.solver.FarField;

/** What the levels of a measured pattern are. */
public enum Scale {
    DB("db[a-zµμ]{0,3}|decibels?"),
    FIELD("field|voltage|volts?|[muµμ]?v"),
    POWER("power|watts?|[munµμ]?w");

    private final Pattern word;

    Scale(String words) {
        // A lone V is as likely to mean vertical, so it counts only as a unit: in brackets or over metres.
        word = Pattern.compile("(?<!\\p{L})(?!v(?![])/]|\\p{L}))(?:" + words + ")(?!\\p{L})");
    }

    /** The one that a column's heading states. Decibels win, since "power (dB)" is in decibels. */
    static Optional<Scale> statedBy(String heading) {
        String words = heading.replaceAll("(?<=\\p{Ll})(?=[dD][bB])", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("(far|near)[ _-]?field", "");
        if (DB.word.matcher(words).find()) {
            return Optional.of(DB);
        }
        boolean field = FIELD.word.matcher(words).find();
        if (field == POWER.word.matcher(words).find()) {
            return Optional.empty();
        }
        return Optional.of(field && !words.matches(".*(squared|²|\\^2).*") ? FIELD : POWER);
    }

    double decibels(double level) {
        return this == DB ? level : Math.max(FarField.FLOOR_DB, (this == FIELD ? 20 : 10) * Math.log10(level));
    }

    @Override
    public String toString() {
        return this == DB ? "dB" : name().toLowerCase(Locale.ROOT);
    }
}
