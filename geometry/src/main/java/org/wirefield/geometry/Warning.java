package org.wirefield.geometry;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Something that the user should know of a model or its result, as data. Immutable. */
public final class Warning {
    /** What a warning is about. More kinds may come. */
    public enum Kind {
        /** Over 0.1 wavelength around. */
        THICK_WIRE,
        TIGHT_BEND,
        /** Shorter than five diameters. */
        STUBBY_WIRE,
        /** They pass through each other and stay insulated. */
        WIRES_TOUCH,
        WIRES_NEARLY_TOUCH,
        DUPLICATED_WIRE,
        /** It runs within a diameter of the ground. */
        WIRE_NEAR_GROUND,
        /** It ends on the ground, or just above, and is not connected to it. */
        OPEN_END_AT_GROUND,
        /** It ends on soil, and is given an ideal stake. */
        WIRE_ENDS_ON_SOIL,
        /** Too low for an approximate model of the ground. */
        LOW_WIRE,
        LOSSY_INSULATION,
        /** A plane wave does not see the screen or the second medium. */
        INCIDENCE_ON_FIRST_MEDIUM,
        /** The iterative solver failed, and the dense one was used. */
        ITERATION_FAILED,
        TOLERANCE_MISSED,
        POWER_IMBALANCE,
        NEGATIVE_INPUT_POWER,
        /** The text has two readings, and one was taken. */
        AMBIGUOUS_INPUT,
        /** A bare number is taken in a unit that may not be meant. */
        MISSING_UNIT,
        /** Something is missing or unusable, and a default stands in. */
        VALUE_ASSUMED,
        /** It is taken as written, but looks like a mistake. */
        DOUBTFUL_VALUE,
        /** A part of the file, or an option, has no effect or is replaced. */
        INPUT_IGNORED,
        /** A surprising rule of NEC, MMANA or EZNEC is followed. */
        FORMAT_RULE,
        /** NEC-2 would compute something else from this deck. */
        DIFFERS_FROM_NEC,
        GUESSED_ENCODING,
        /** All its directions lie below the ground or along soil. */
        EMPTY_PATTERN,
        /** Its resonances and bands are less accurate than the tolerance. */
        COARSE_SWEEP,
        /** The converted file approximates something, or leaves it out. */
        INEXACT_CONVERSION,
        /** The converted deck outgrows the arrays of the original NEC-2. */
        NEC_LIMIT,
        /** A file of the user's made way for a result. */
        FILE_RENAMED,
        /** An edge of one is very near another, and is not joined to it. */
        SURFACES_NEARLY_TOUCH,
        /** A surface lies too low over soil for its integrals. */
        LOW_SURFACE,
        /** A mesh had faults that were mended. */
        MESH_MENDED;

        /** Its name in a JSON result, as in {@code thick-wire}. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;
    private final List<Origin> places;
    private final List<String> wires;
    private final String text;

    /**
     * @param places the main one first
     * @param wires their names
     */
    public Warning(Kind kind, List<Origin> places, List<String> wires, String text) {
        this.kind = kind;
        this.places = List.copyOf(places);
        this.wires = List.copyOf(wires);
        this.text = text;
    }

    /** About one place, or about none when that is {@link Origin#NONE}. */
    public Warning(Kind kind, Origin place, String text) {
        this(kind, place.file().isEmpty() ? List.of() : List.of(place), List.of(), text);
    }

    public Kind kind() {
        return kind;
    }

    /** Where in the file, the main place first; none for a model that a program built. */
    public List<Origin> places() {
        return places;
    }

    /** The names of the wires that it is about. */
    public List<String> wires() {
        return wires;
    }

    /** The cause and the remedy, without the place. */
    public String text() {
        return text;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that && kind == that.kind && toString().equals(that.toString());
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /** As {@code file:line: text}. */
    @Override
    public String toString() {
        return places.isEmpty() ? text : places.get(0).locate(text);
    }
}
