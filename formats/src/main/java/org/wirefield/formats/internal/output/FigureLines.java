package org.wirefield.formats.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.Figures;
import org.wirefield.analysis.NoiseTemperature;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.FarField;

/** The figures of the sphere and the bands of a sweep, as lines for a person to read. */
public final class FigureLines {
    private static final int MOST_OF_A_KIND = 8;

    /** Below this a front-to-back ratio is that of a symmetric antenna, and not worth a word. */
    private static final double LEAST_RATIO_DB = 0.5;

    private FigureLines() {}

    static List<String> of(Figures figures) {
        FarField peak = figures.peak();
        List<String> notes = new ArrayList<>();
        note(notes, "take-off ", figures.takeOffAngle(), " deg");
        note(notes, "azimuth beamwidth ", figures.azimuthBeamwidth(), " deg");
        note(notes, "elevation beamwidth ", figures.elevationBeamwidth(), " deg");
        if (isOneSided(figures)) {
            note(notes, "front-to-back ", OptionalDouble.of(figures.frontToBackDb()), " dB");
            note(notes, "front-to-rear ", OptionalDouble.of(figures.frontToRearDb()), " dB");
        }
        note(notes, "RDF ", OptionalDouble.of(figures.rdfDb()), " dB");
        return List.of(
                "Peak gain " + Decimal.fixed(peak.gainDbi(), 2) + " dBi at theta " + Decimal.fixed(peak.theta(), 1)
                        + ", phi " + Decimal.fixed(peak.phi(), 1),
                "  " + String.join(", ", notes));
    }

    public static boolean isOneSided(Figures figures) {
        return figures.frontToBackDb() >= LEAST_RATIO_DB;
    }

    static void note(List<String> notes, String name, OptionalDouble value, String unit) {
        if (value.isPresent()) {
            notes.add(name + Decimal.fixed(value.getAsDouble(), 1) + unit);
        }
    }

    static TextTable of(List<NoiseTemperature.Point> noise) {
        TextTable table = new TextTable("Elevation (deg)", "Temperature (K)", "G/T (dB/K)");
        for (NoiseTemperature.Point point : noise) {
            if (point.elevation() % 15 == 0 || point.elevation() <= 10) {
                table.row(
                        Decimal.fixed(point.elevation(), 0),
                        Decimal.fixed(point.temperature(), 1),
                        point.gainOverTemperatureDb() > FarField.FLOOR_DB
                                ? Decimal.fixed(point.gainOverTemperatureDb(), 2)
                                : "no gain");
            }
        }
        return table;
    }

    public static List<String> of(Band band) {
        List<String> lines = new ArrayList<>();
        List<Band.Point> resonances = band.resonances();
        List<Band.Point> antiresonances = band.antiresonances();
        addZeros(lines, "Resonance", resonances);
        addZeros(lines, "Antiresonance", antiresonances);
        Band.Point best = band.bestMatch();
        boolean atEnd = best.frequency() == band.searched().from()
                || best.frequency() == band.searched().to();
        if (resonances.isEmpty() && antiresonances.isEmpty()) {
            lines.add(noResonance(band, atEnd));
        }
        lines.add("Lowest SWR " + Summary.swr(best.swr()) + " on "
                + Decimal.significant(band.port().referenceImpedance(), 6) + " ohm at " + frequency(best)
                + (atEnd ? ", the end of the sweep" : "") + ": " + Summary.ohms(best.impedance()) + " ohm");
        String limit = "SWR " + Decimal.significant(band.swrLimit(), 4) + " or less ";
        List<Band.Range> ranges = band.ranges();
        for (Band.Range range : ranges.subList(0, Math.min(MOST_OF_A_KIND, ranges.size()))) {
            lines.add(limit + range(band, range));
        }
        if (ranges.isEmpty()) {
            lines.add(limit + "nowhere in this sweep");
        } else if (ranges.size() > MOST_OF_A_KIND) {
            lines.add("... and " + (ranges.size() - MOST_OF_A_KIND) + " more ranges");
        }
        return lines;
    }

    private static void addZeros(List<String> lines, String kind, List<Band.Point> points) {
        for (Band.Point point : points.subList(0, Math.min(MOST_OF_A_KIND, points.size()))) {
            lines.add(kind + " at " + frequency(point) + ": "
                    + Decimal.significant(point.impedance().re(), 4) + " ohm, Q " + Decimal.significant(point.q(), 3));
        }
        if (points.size() > MOST_OF_A_KIND) {
            lines.add("... and " + (points.size() - MOST_OF_A_KIND) + " more; --json and --out have them all");
        }
    }

    /** A reactance rises with frequency but for its antiresonances, so its sign tells which way to look. */
    private static String noResonance(Band band, boolean bestAtEnd) {
        Band.Range searched = band.searched();
        boolean inductive = band.at(searched.from()).impedance().im() > 0;
        String found =
                "No resonance from " + Decimal.frequency(searched.from()) + " to " + Decimal.frequency(searched.to())
                        + ": the reactance stays " + (inductive ? "inductive" : "capacitive");
        if (!bestAtEnd) {
            return found + ", also at the lowest SWR; 'wirefield match' designs a network that cancels it";
        }
        return found
                + (inductive
                        ? ", so sweep lower, or shorten the antenna"
                        : ", so sweep higher, or lengthen the antenna");
    }

    private static String range(Band band, Band.Range range) {
        double width = range.to() - range.from();
        boolean cutBelow = range.from() == band.searched().from();
        boolean cutAbove = range.to() == band.searched().to();
        return "from " + frequency(range.from(), width) + (cutBelow ? " or lower" : "") + " to "
                + frequency(range.to(), width)
                + (cutAbove ? " or higher" : "") + ", " + (cutBelow || cutAbove ? "at least " : "")
                + width(range) + " wide";
    }

    /** As in "6.975 to 7.3 MHz", to two or three digits of the width. */
    public static String ends(Band.Range range) {
        int digits = (int) Math.min(9, Math.ceil(Math.log10(range.to() / (range.to() - range.from()))) + 2);
        return Decimal.significant(range.from() / 1e6, digits) + " to " + Decimal.significant(range.to() / 1e6, digits)
                + " MHz";
    }

    public static String width(Band.Range range) {
        double hertz = range.to() - range.from();
        return hertz >= 1e6
                ? Decimal.significant(hertz / 1e6, 3) + " MHz"
                : Decimal.significant(hertz / 1e3, 3) + " kHz";
    }

    public static String frequency(Band.Point point) {
        return frequency(point.frequency(), point.frequency() / point.q());
    }

    /** To five digits, and more for a narrow feature. */
    private static String frequency(double hertz, double width) {
        double digits = Math.ceil(Math.log10(hertz / width)) + 2;
        return Decimal.frequency(
                Double.parseDouble(Decimal.significant(hertz, digits > 5 ? (int) Math.min(9, digits) : 5)));
    }
}
