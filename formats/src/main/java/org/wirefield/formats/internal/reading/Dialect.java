package org.wirefield.formats.internal.reading;

import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;

/** The programs that give the same cards of a NEC deck different meanings. */
public enum Dialect {
    NEC2,
    NEC4,
    NEC5,
    XNEC2C;

    /** In any letter case, with or without a hyphen. */
    public static Dialect named(String name) {
        for (Dialect dialect : values()) {
            if (dialect.name().equalsIgnoreCase(name.replace("-", ""))) {
                return dialect;
            }
        }
        throw new ModelException("there is no dialect " + Spelling.quote(name) + "; give nec2, nec4, nec5 or xnec2c");
    }

    /** NEC-5 kept NEC-4's geometry cards and its order of spherical coordinates. */
    public boolean hasNec4Layouts() {
        return this == NEC4 || this == NEC5;
    }
}
