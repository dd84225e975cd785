package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.Figures;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.formats.internal.output.FigureLines;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;

/**
 * One of the few figures with which a report begins.
 *
 * @param error its estimate; empty where there is none
 * @param numbers the value again, in {@code unit}, for taking differences; two for a complex one
 */
record Headline(String label, String value, String note, String error, String unit, double[] numbers) {
    /** Below this an axial ratio is that of an elliptically polarized antenna. */
    static final double ELLIPTICAL_DB = 10;

    private static final int MOST_PORTS = 2;

    private Headline(String label, String value, String note) {
        this(label, value, note, "", "", new double[0]);
    }

    private Headline measuring(String in, double... values) {
        return new Headline(label, value, note, error, in, values);
    }

    private Headline within(double estimate, String in) {
        return new Headline(
                label,
                value,
                note,
                "±" + Decimal.roundedUp(Math.max(0.01, estimate), estimate < 0.1 ? 1 : 2) + in,
                unit,
                numbers);
    }

    /** For tuning: the ports at the frequency in view come first, with or without a sweep. */
    static List<Headline> live(RunResult shown, List<Band> bands) {
        List<Headline> all = new ArrayList<>();
        List<PortState> driven = driven(shown.solution());
        driven.stream()
                .limit(1)
                .forEach(port -> all.add(new Headline(
                                "SWR",
                                swr(port.swr()),
                                bands.isEmpty()
                                        ? "on " + reference(port)
                                        : "least "
                                                + swr(bands.get(0).bestMatch().swr()))
                        .measuring("", port.swr())));
        driven.forEach(port -> all.add(impedance(
                port,
                shown.solution().ports().size() == 1
                        ? "Impedance"
                        : "Port " + port.port().name())));
        shown.figures().ifPresent(figures -> addPattern(figures, shown.solution(), all));
        if (shown.solution().peak().crossSection().isPresent()) {
            all.add(crossSection(shown.solution().peak()));
        }
        if (!bands.isEmpty()) {
            addResonance(bands.get(0), shown.solution().frequency(), all);
            addWidth(bands.get(0), shown.solution().frequency(), all);
        }
        shown.figures().ifPresent(figures -> all.add(efficiency(figures, shown.solution())));
        return all;
    }

    /** @param bands of the run's sweep; none for a single frequency */
    static List<Headline> of(RunResult shown, List<Band> bands) {
        Solution solution = shown.solution();
        List<Headline> all = new ArrayList<>();
        shown.figures().ifPresent(figures -> addPattern(figures, solution, all));
        if (bands.isEmpty()) {
            driven(solution)
                    .forEach(port -> all.add(impedance(
                            port,
                            solution.ports().size() == 1
                                    ? "Impedance"
                                    : "Impedance of " + port.port().name())));
        } else {
            Band.Point best = bands.get(0).bestMatch();
            addResonance(bands.get(0), best.frequency(), all);
            all.add(new Headline("Lowest SWR", swr(best.swr()), "at " + FigureLines.frequency(best)));
            addWidth(bands.get(0), best.frequency(), all);
        }
        shown.figures().ifPresent(figures -> all.add(efficiency(figures, solution)));
        return all;
    }

    private static List<PortState> driven(Solution solution) {
        return solution.ports().stream()
                .filter(port -> port.port().drive().abs() > 0)
                .limit(MOST_PORTS)
                .toList();
    }

    private static Headline impedance(PortState port, String label) {
        return new Headline(
                        label,
                        ohms(port.impedance()),
                        "SWR " + Decimal.significant(port.swr(), 3) + " on " + reference(port))
                .measuring("Ω", port.impedance().re(), port.impedance().im())
                .within(100 * port.estimatedError(), "%");
    }

    private static Headline crossSection(FarField peak) {
        double level = FieldLevel.of(peak);
        return new Headline(
                        "Peak cross section",
                        signed(Decimal.fixed(level, 1)) + " " + FieldLevel.unit(peak),
                        "θ = " + Decimal.fixed(peak.theta(), 0) + "°, φ = " + Decimal.fixed(peak.phi(), 0) + "°")
                .measuring("dB", level);
    }

    private static Headline efficiency(Figures figures, Solution solution) {
        double percent = 100 * solution.power().efficiency();
        return new Headline(
                        "Efficiency",
                        Decimal.fixed(percent, 1) + "%",
                        "RDF " + Decimal.fixed(figures.rdfDb(), 1) + " dB")
                .measuring("%", percent);
    }

    private static String reference(PortState port) {
        return Decimal.significant(port.port().referenceImpedance(), 5) + " Ω";
    }

    private static String swr(double swr) {
        return swr < 100 ? Decimal.fixed(swr, 2) : Decimal.significant(swr, 3);
    }

    private static void addPattern(Figures figures, Solution solution, List<Headline> all) {
        FarField peak = figures.peak();
        String azimuth = "φ = " + Decimal.fixed(peak.phi(), 0) + "°";
        Headline gain = new Headline(
                        "Peak gain",
                        signed(Decimal.fixed(peak.gainDbi(), 1)) + " dBi",
                        figures.takeOffAngle().isPresent()
                                ? Decimal.fixed(figures.takeOffAngle().getAsDouble(), 0) + "° up, " + azimuth
                                : "θ = " + Decimal.fixed(peak.theta(), 0) + "°, " + azimuth)
                .measuring("dB", peak.gainDbi());
        all.add(solution.antenna().sources().isEmpty() ? gain.within(solution.estimatedGainErrorDb(), " dB") : gain);
        Polarization ellipse = Polarization.of(peak);
        if (ellipse.axialRatioDb() < ELLIPTICAL_DB) {
            all.add(new Headline(
                            "Axial ratio",
                            Decimal.fixed(ellipse.axialRatioDb(), 1) + " dB",
                            (ellipse.sense() == Polarization.Sense.RIGHT ? "right" : "left") + "-hand, at the peak")
                    .measuring("dB", ellipse.axialRatioDb()));
        }
        if (FigureLines.isOneSided(figures)) {
            all.add(new Headline(
                            "Front to back",
                            Decimal.fixed(figures.frontToBackDb(), 1) + " dB",
                            "front to rear " + Decimal.fixed(figures.frontToRearDb(), 1) + " dB")
                    .measuring("dB", figures.frontToBackDb()));
        }
    }

    private static void addResonance(Band band, double near, List<Headline> all) {
        band.resonances().stream()
                .min(Comparator.comparingDouble(point -> Math.abs(point.frequency() - near)))
                .ifPresent(point -> all.add(new Headline(
                                "Resonance",
                                FigureLines.frequency(point),
                                Decimal.significant(point.impedance().re(), 3) + " Ω, Q "
                                        + Decimal.significant(point.q(), 3))
                        .measuring("kHz", point.frequency() / 1e3)));
    }

    /** Of the range that holds the frequency, or else of that about the best match. */
    private static void addWidth(Band band, double frequency, List<Headline> all) {
        Band.Point best = band.bestMatch();
        Optional<Band.Range> own = rangeAt(band, frequency);
        own.or(() -> rangeAt(band, best.frequency())).ifPresent(range -> {
            boolean cut = range.from() == band.searched().from()
                    || range.to() == band.searched().to();
            all.add(new Headline(
                            "SWR " + Decimal.significant(band.swrLimit(), 4) + " or less",
                            (cut ? "≥ " : "") + FigureLines.width(range),
                            own.isEmpty()
                                    ? "at " + FigureLines.frequency(best)
                                    : cut ? "runs past the sweep" : FigureLines.ends(range))
                    .measuring("kHz", (range.to() - range.from()) / 1e3));
        });
    }

    private static Optional<Band.Range> rangeAt(Band band, double frequency) {
        return band.ranges().stream()
                .filter(range -> range.from() <= frequency && frequency <= range.to())
                .findFirst();
    }

    private static String ohms(Complex z) {
        return signed(Decimal.significant(z.re(), 3)) + (z.im() < 0 ? " − j" : " + j")
                + Decimal.significant(Math.abs(z.im()), 3) + " Ω";
    }

    private static String signed(String number) {
        return number.startsWith("-") ? "−" + number.substring(1) : number;
    }
}
