package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.printout.CardImage;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Complex;

/**
 * A card with its fields evaluated. Fields count from 0, integers and reals alike, and missing ones are 0. A field that
 * cannot be evaluated is an error only once it is asked for, since people leave remarks in fields that have no use.
 */
final class Card {
    private final Mnemonic mnemonic;

    /** For messages; it differs on a card that is restated as another. */
    private final Mnemonic writtenAs;

    private final Reading reading;
    private final Origin origin;
    private final List<String> texts;
    private final double[] values;
    private final Map<Integer, String> faults = new HashMap<>(0);
    private final Collection<Warning> warnings;

    /** The faulty fields that look more like a mistyped value than a remark. */
    private final BitSet slips = new BitSet();

    Card(DeckText.Written written, Symbols symbols, Collection<Warning> warnings, Reading reading) {
        mnemonic = written.mnemonic();
        writtenAs = mnemonic;
        this.reading = reading;
        origin = written.origin();
        texts = written.fields();
        this.warnings = warnings;
        values = new double[texts.size()];
        for (int i = 0; i < values.length; i++) {
            String text =
                    isPercentage(i) ? texts.get(i).substring(0, texts.get(i).length() - 1) : texts.get(i);
            try {
                values[i] = text.isEmpty() && !isPercentage(i) ? 0 : symbols.evaluate(text, origin, warnings);
            } catch (ModelException e) {
                faults.put(i, e.reason());
                if (Expression.isName(text) ? symbols.isNearlyDefined(text) : !isProse(text)) {
                    slips.set(i);
                }
            }
        }
    }

    private Card(Card like, Mnemonic mnemonic, List<String> texts, double[] values) {
        this.mnemonic = mnemonic;
        this.texts = texts;
        this.values = values;
        writtenAs = like.writtenAs;
        reading = like.reading;
        origin = like.origin;
        warnings = like.warnings;
    }

    /** Another card in its place. */
    Card as(Mnemonic other, double... fields) {
        return new Card(this, other, Collections.nCopies(fields.length, ""), fields);
    }

    /** With another first field. */
    Card withType(int type) {
        Card card = copy(values.length);
        card.values[0] = type;
        return card;
    }

    /** An LD or IS card for these segments of the whole structure. */
    Card onSegments(int first, int last) {
        Card card = copy(Math.max(4, values.length));
        int[] address = {0, first, last};
        for (int field = 1; field <= address.length; field++) {
            card.values[field] = address[field - 1];
            card.texts.set(field, "");
        }
        return card;
    }

    private Card copy(int size) {
        List<String> padded = new ArrayList<>(texts);
        padded.addAll(Collections.nCopies(size - texts.size(), ""));
        Card card = new Card(this, mnemonic, padded, Arrays.copyOf(values, size));
        card.faults.putAll(faults);
        card.slips.or(slips);
        return card;
    }

    private static boolean isProse(String text) {
        for (char c : "+*/^".toCharArray()) {
            if (text.indexOf(c) > 0 && text.charAt(0) != c) {
                return false;
            }
        }
        return true;
    }

    Mnemonic mnemonic() {
        return mnemonic;
    }

    Origin origin() {
        return origin;
    }

    Reading reading() {
        return reading;
    }

    Dialect dialect() {
        return reading.dialect();
    }

    /** The fields as they are written. */
    List<String> texts() {
        return texts;
    }

    /** Where its warnings go. */
    Collection<Warning> warnings() {
        return warnings;
    }

    int size() {
        return values.length;
    }

    boolean isPercentage(int field) {
        return field < texts.size() && texts.get(field).endsWith("%");
    }

    /** Whether a field that may be absent holds a number other than 0. A number within a remark does not count. */
    boolean hasExtra(int field) {
        for (int i = 0; i <= field && !faults.isEmpty(); i++) {
            if (faults.containsKey(i) && (i == field || i >= mnemonic.fields())) {
                if (i == field && slips.get(i) && !faults.containsKey(i - 1)) {
                    warn(
                            Warning.Kind.INPUT_IGNORED,
                            "field " + (i + 1) + " is taken for a remark and left out: " + faults.get(i));
                }
                return false;
            }
        }
        return field < values.length && values[field] != 0;
    }

    /** The numbers as a printout repeats them, up to the first field that is none. */
    CardImage image() {
        int count = 0;
        while (count < values.length && !faults.containsKey(count)) {
            count++;
        }
        return new CardImage(mnemonic.name(), Arrays.copyOf(values, count));
    }

    double real(int field) {
        if (isPercentage(field)) {
            throw error("field " + (field + 1) + " is a percentage, which only a segment can be; give a number");
        }
        return value(field);
    }

    /** Of a field written as a percentage, as a fraction. */
    double fraction(int field) {
        double fraction = value(field) / 100;
        if (fraction < 0 || fraction > 1) {
            throw error(Spelling.quote(texts.get(field)) + " is off the wire; give 0% to 100%");
        }
        return fraction;
    }

    private double value(int field) {
        String fault = faults.isEmpty() ? null : faults.get(field);
        if (fault != null) {
            throw error("field " + (field + 1) + ": " + fault);
        }
        return field < values.length ? values[field] : 0;
    }

    /** Rounded to the nearest. */
    int integer(int field) {
        double value = real(field);
        if (Math.abs(value) > 1e9) {
            throw error("field " + (field + 1) + " is " + Decimal.significant(value, 6)
                    + " where a small whole number should be; look for a missing field");
        }
        return (int) Math.round(value);
    }

    /** A type, a tag or a segment, where a fraction deserves a word. */
    int whole(int field) {
        int whole = integer(field);
        if (Math.abs(real(field) - whole) > 1e-6) {
            warn(
                    Warning.Kind.VALUE_ASSUMED,
                    "field " + (field + 1) + " is " + Decimal.significant(real(field), 6) + " and is rounded to "
                            + whole + "; give a whole number");
        }
        return whole;
    }

    /** A number of steps, where 0 means 1. */
    int count(int field) {
        if (integer(field) < 0) {
            throw error("field " + (field + 1) + " is a count of " + integer(field) + "; give 1 or more");
        }
        return Math.max(1, integer(field));
    }

    Complex complex(int field) {
        return new Complex(real(field), real(field + 1));
    }

    Vec3 point(int field) {
        return new Vec3(real(field), real(field + 1), real(field + 2));
    }

    ModelException error(String reason) {
        return new ModelException(origin, "card " + writtenAs + ": " + reason);
    }

    /** Says which of two dialects' meanings is taken, unless the dialect is stated. */
    void doubt(String text) {
        if (!reading.stated()) {
            warn(Warning.Kind.AMBIGUOUS_INPUT, text + "; choose with --dialect, or a comment such as CM dialect nec4");
        }
    }

    void warn(Warning.Kind kind, String text) {
        warnings.add(new Warning(kind, origin, "card " + writtenAs + ": " + text));
    }
}
