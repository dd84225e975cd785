package org.wirefield.formats.internal;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.solver.Soil;

/**
 * What the user changes about a file while it is read.
 *
 * @param settings parameters or SY symbols, each with the expression that replaces it
 * @param frequencies in hertz; empty keeps the file's
 * @param soil under an MMANA model with real ground, whose file stores none; null for average soil
 * @param reference every port's reference impedance; 0 keeps the file's
 * @param dialect of a deck; null to tell it from the deck
 * @param place the path beside which a deck's WG and GF files lie, and a case's meshes; null for the model's own name
 */
public record ReadOptions(
        Map<String, String> settings,
        List<Double> frequencies,
        @Nullable Soil soil,
        double reference,
        @Nullable Dialect dialect,
        @Nullable String place) {
    public static final ReadOptions NONE = new ReadOptions(Map.of(), List.of(), null);

    public ReadOptions(Map<String, String> settings, List<Double> frequencies, @Nullable Soil soil) {
        this(settings, frequencies, soil, 0, null, null);
    }

    public ReadOptions withDialect(@Nullable Dialect other) {
        return new ReadOptions(settings, frequencies, soil, reference, other, place);
    }

    public ReadOptions withFrequencies(List<Double> hertz) {
        return new ReadOptions(settings, hertz, soil, reference, dialect, place);
    }

    /** For a text that holds the settings already, and stands in for the model of that name. */
    ReadOptions forRewritten(String name) {
        return new ReadOptions(Map.of(), frequencies, soil, reference, dialect, placeOr(name));
    }

    String placeOr(String name) {
        return place == null ? name : place;
    }
}
