package org.wirefield.formats.internal.mmana;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** A line of an MMANA file, split at its commas. */
record Row(Origin origin, List<String> fields) {
    static Row of(Origin origin, String line) {
        List<String> fields = new ArrayList<>();
        for (String field : line.split(line.contains(",") ? "," : "[ \t]+", -1)) {
            fields.add(field.strip());
        }
        while (fields.size() > 1 && fields.get(fields.size() - 1).isEmpty()) {
            fields.remove(fields.size() - 1);
        }
        return new Row(origin, fields);
    }

    /** This row, once it is known to have that many fields. */
    Row having(int least, int most, String form) {
        if (fields.size() < least || fields.size() > most) {
            throw error("the line has " + fields.size() + " fields; write " + form + ", with decimal points");
        }
        return this;
    }

    double number(int field) {
        try {
            return Units.parse(fields.get(field), Dimension.NUMBER);
        } catch (ModelException e) {
            throw error("field " + (field + 1) + ", " + Spelling.quote(fields.get(field))
                    + ", is not a finite number; correct it");
        }
    }

    double number(int field, double absent) {
        return field < fields.size() ? number(field) : absent;
    }

    int integer(int field, int least, int most, String meaning) {
        double value = number(field, Math.max(0, least));
        if (value != Math.rint(value) || value < least || value > most) {
            throw error(meaning + " is " + Decimal.significant(value, 9) + "; give a whole number from " + least
                    + " to " + most);
        }
        return (int) value;
    }

    ModelException error(String reason) {
        return new ModelException(origin, reason);
    }
}
