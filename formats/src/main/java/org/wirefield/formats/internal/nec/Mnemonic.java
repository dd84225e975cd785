package org.wirefield.formats.internal.nec;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The cards that are known by name, and what becomes of each. */
enum Mnemonic {
    GW(Kind.GEOMETRY, 9),
    GC(Kind.GEOMETRY, 5),
    GA(Kind.GEOMETRY, 6),
    GH(Kind.GEOMETRY, 9),
    CW(Kind.GEOMETRY, 12),
    GF(Kind.GEOMETRY, 1),
    GM(Kind.GEOMETRY, 9),
    GR(Kind.GEOMETRY, 2),
    GX(Kind.GEOMETRY, 2),
    GS(Kind.GEOMETRY, 3),
    GE(Kind.GEOMETRY, 1),
    FR(Kind.CONTROL, 6),
    EX(Kind.CONTROL, 6),
    LD(Kind.CONTROL, 7),
    IS(Kind.CONTROL, 7),
    TL(Kind.CONTROL, 10),
    NT(Kind.CONTROL, 10),
    GN(Kind.CONTROL, 6),
    GD(Kind.CONTROL, 8),
    RP(Kind.CONTROL, 8),
    NE(Kind.CONTROL, 10),
    NH(Kind.CONTROL, 10),
    LE(Kind.CONTROL, 10),
    LH(Kind.CONTROL, 10),
    UM(Kind.CONTROL, 6),
    JN(Kind.CONTROL, 1),
    VC(Kind.CONTROL, 1),
    WG(Kind.CONTROL, 1),
    XQ(Kind.CONTROL, 1),
    CP(Kind.CONTROL, 4),
    EK(Kind.CONTROL, 1),
    KH(Kind.CONTROL, 5),
    Z0(Kind.CONTROL, 1),
    SY(Kind.STRUCTURE, 0),
    NX(Kind.STRUCTURE, 0),
    EN(Kind.STRUCTURE, 0),
    PT(Kind.PRINTING, 0),
    PQ(Kind.PRINTING, 0),
    PL(Kind.PRINTING, 0),
    PS(Kind.PRINTING, 0),
    GP(Kind.PRINTING, 0),
    MP(Kind.PRINTING, 0),
    MX(Kind.PRINTING, 0),
    YY(Kind.PRINTING, 0),
    SP(Kind.GEOMETRY, 8),
    SM(Kind.GEOMETRY, 8),
    SC(Kind.GEOMETRY, 8);

    enum Kind {
        GEOMETRY,
        CONTROL,
        STRUCTURE,
        /** Changes only what NEC prints, or the threads and memory that it uses. */
        PRINTING
    }

    private static final Map<String, Mnemonic> BY_NAME = new HashMap<>();

    static {
        for (Mnemonic mnemonic : values()) {
            BY_NAME.put(mnemonic.name(), mnemonic);
        }
        BY_NAME.put("ZO", Z0);
    }

    private final Kind kind;
    private final int fields;

    Mnemonic(Kind kind, int fields) {
        this.kind = kind;
        this.fields = fields;
    }

    /** The card that a stripped line is, or null: {@code GW1,5} is a card and {@code General notes} is not. */
    static @Nullable Mnemonic starting(String line) {
        if (line.length() < 2) {
            return null;
        }
        Mnemonic mnemonic = BY_NAME.get(line.substring(0, 2).toUpperCase(Locale.ROOT));
        boolean inAWord = line.length() > 2 && (Character.isLetter(line.charAt(2)) || line.charAt(2) == ':');
        return !inAWord || (mnemonic == SY && line.contains("=")) || line.equalsIgnoreCase("END") ? mnemonic : null;
    }

    Kind kind() {
        return kind;
    }

    /** How many fields it has when written in full. */
    int fields() {
        return fields;
    }

    /** How many integer fields precede the real ones. */
    int integers() {
        return kind == Kind.GEOMETRY ? 2 : 4;
    }

    boolean asksNearField() {
        return this == NE || this == NH || this == LE || this == LH;
    }
}
