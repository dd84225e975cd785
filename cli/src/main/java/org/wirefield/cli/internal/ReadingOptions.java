package org.wirefield.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.ReadOptions;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.expression.Expression;
import org.wirefield.formats.internal.expression.Soils;
import org.wirefield.formats.internal.expression.Units;
import org.wirefield.formats.internal.reading.AmateurBands;
import org.wirefield.formats.internal.reading.Dialect;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Soil;
import picocli.CommandLine.Option;

/** The options that change how a model file is read. */
final class ReadingOptions {
    private static final int BAND_POINTS = 21;

    @Option(
            names = "--frequency",
            paramLabel = "F",
            description =
                    "Replace the file's frequencies, leaving its geometry: 137MHz, a list 7MHz,14MHz, FROM:TO:POINTS as in 130MHz:144MHz:57, or a band such as 40m or 2m:41.")
    private List<String> frequencies = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Replace a parameter or an SY symbol. May be repeated.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--soil",
            paramLabel = "SOIL",
            description =
                    "The soil under an MMANA model with real ground: a name such as poor or sea-water, or PERMITTIVITY,CONDUCTIVITY. Default: average (13,0.005).")
    private @Nullable String soil;

    @Option(
            names = "--reference",
            paramLabel = "OHMS",
            description = "Replace every port's reference impedance for SWR.")
    private @Nullable String reference;

    @Option(
            names = "--dialect",
            paramLabel = "NAME",
            description = "Whose cards a deck has: nec2, nec4, nec5 or xnec2c. Default: told from the deck.")
    private @Nullable String dialect;

    /** See {@link RunCommand#accept}. */
    boolean accept(String name, String value) {
        switch (name) {
            case "--frequency" -> frequencies.add(value);
            case "--set" -> settings.add(value);
            case "--dialect" -> dialect = value;
            case "--soil" -> soil = value;
            case "--reference" -> reference = value;
            default -> {
                return false;
            }
        }
        return true;
    }

    ReadOptions readOptions() {
        Map<String, String> values = new LinkedHashMap<>();
        for (String setting : settings) {
            int equals = setting.indexOf('=');
            if (equals <= 0) {
                throw new ModelException(
                        new Origin("--set", 0), Spelling.quote(setting) + " is not a setting; write NAME=VALUE");
            }
            values.put(
                    setting.substring(0, equals).strip(),
                    setting.substring(equals + 1).strip());
        }
        List<Double> hertz = new ArrayList<>();
        try {
            for (String list : frequencies) {
                for (String item : list.split(",", -1)) {
                    hertz.addAll(sweep(AmateurBands.spelledOut(item, BAND_POINTS)));
                }
            }
        } catch (ModelException e) {
            throw e.at(new Origin("--frequency", 0));
        }
        return new ReadOptions(
                values,
                hertz,
                soil == null ? null : soil(soil),
                reference == null ? 0 : ohms(reference),
                dialect == null ? null : dialect(dialect),
                null);
    }

    static Dialect dialect(String name) {
        try {
            return Dialect.named(name);
        } catch (ModelException e) {
            throw e.at(new Origin("--dialect", 0));
        }
    }

    private static double ohms(String text) {
        try {
            double ohms = Units.parse(text, Dimension.RESISTANCE);
            if (!(ohms > 0)) {
                throw new ModelException("the reference impedance is " + text + "; make it positive");
            }
            return ohms;
        } catch (ModelException e) {
            throw e.at(new Origin("--reference", 0));
        }
    }

    private static List<Double> sweep(String item) {
        String[] parts = item.split(":", -1);
        if (parts.length == 1) {
            return Steps.frequencies(hertz(item));
        }
        double points = parts.length == 3 ? Units.parse(parts[2], Dimension.NUMBER) : 0;
        if (points < 2 || points != Math.rint(points)) {
            throw new ModelException(
                    Spelling.quote(item) + " is not a sweep; write FROM:TO:POINTS with at least 2 points");
        }
        int count = Steps.limited(points, Steps.MOST_FREQUENCIES, "frequencies");
        double from = hertz(parts[0]);
        return Steps.frequencies(Steps.of(from, (hertz(parts[1]) - from) / (count - 1), count));
    }

    /** Refuses a bare 144, or the 14 of {@code 14,2MHz}, which no one means as hertz. */
    private static double hertz(String text) {
        double bare = Expression.plainDecimal(text.strip());
        if (bare > 0 && bare < 1e3) {
            throw new ModelException(Spelling.quote(text) + " has no unit; write " + text.strip() + "MHz or "
                    + text.strip() + "Hz, and decimals with a point");
        }
        return Units.parse(text, Dimension.FREQUENCY);
    }

    private static Soil soil(String text) {
        String[] parts = text.split(",", -1);
        try {
            return parts.length == 2
                    ? new Soil(Units.parse(parts[0], Dimension.NUMBER), Units.parse(parts[1], Dimension.COMPOUND))
                    : Soils.named(text);
        } catch (ModelException e) {
            throw e.at(new Origin("--soil", 0));
        }
    }
}
