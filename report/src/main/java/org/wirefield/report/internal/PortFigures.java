package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.wirefield.analysis.Band;
import org.wirefield.formats.internal.output.FigureLines;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.Complex;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;

/** Pictures of the ports over a sweep. */
public final class PortFigures {
    static final String FREQUENCY_LABEL = "Frequency (MHz)";
    private static final int MOST_PORTS = 4;
    private static final int MOST_MARKS = 8;

    /** A sweep of more frequencies is drawn from its own points alone. */
    private static final int MOST_FILLED = 2000;

    private final List<Solution> sweep;
    private final List<Integer> shown = new ArrayList<>();

    private final List<Band> bands;

    public PortFigures(List<Solution> solutions) {
        this(solutions, List.of());
    }

    /** @param bands where they are known, the curves are drawn from them, between the sweep's points too */
    PortFigures(List<Solution> solutions, List<Band> bands) {
        this.bands = bands;
        sweep = solutions.stream()
                .sorted(Comparator.comparingDouble(Solution::frequency))
                .toList();
        List<PortState> ports = sweep.get(0).ports();
        for (int i = 0; i < ports.size() && shown.size() < MOST_PORTS; i++) {
            if (ports.get(i).port().drive().abs() > 0) {
                shown.add(i);
            }
        }
    }

    /** Whether any port is driven. */
    boolean hasPorts() {
        return !shown.isEmpty();
    }

    /** The solution where the first driven port is matched best. */
    Solution bestMatched() {
        return sweep.stream()
                .min(Comparator.comparingDouble(
                        solution -> solution.ports().get(shown.get(0)).swr()))
                .orElseThrow();
    }

    public Figure smith() {
        TreeSet<Double> frequencies = new TreeSet<>();
        sweep.forEach(solution -> frequencies.add(solution.frequency()));
        if (sweep.size() <= MOST_FILLED) {
            bands.stream()
                    .limit(MOST_PORTS)
                    .flatMap(band -> band.curve().stream())
                    .forEach(point -> frequencies.add(point.frequency()));
        }
        List<Series> series = new ArrayList<>();
        for (int port : shown) {
            double reference = sweep.get(0).ports().get(port).port().referenceImpedance();
            List<Complex> reflections = reflections(port, frequencies);
            series.add(Series.of(
                    name(port) + " (" + Decimal.significant(reference, 5) + " Ω)",
                    reflections.stream().mapToDouble(Complex::re).toArray(),
                    reflections.stream().mapToDouble(Complex::im).toArray()));
        }
        return Figure.smith(series, frequencies.stream().map(Decimal::frequency).toList())
                .with(
                        "sweep",
                        Collections.singletonMap(
                                "x",
                                frequencies.stream()
                                        .mapToDouble(hertz -> hertz / 1e6)
                                        .toArray()))
                .caption(
                        (sweep.size() > 1 ? "The dot marks the lowest frequency. " : "") + "All sources act together.");
    }

    public Figure swr() {
        List<Series> series = new ArrayList<>();
        for (int port : shown) {
            series.add(curve(name(port), port, Band.Point::swr));
        }
        Figure figure = Figure.plot("Standing-wave ratio", FREQUENCY_LABEL, "SWR", series);
        if (!bands.isEmpty()) {
            markBands(figure);
        }
        double least = series.stream()
                .mapToDouble(
                        s -> Arrays.stream(s.y()).filter(Double::isFinite).min().orElse(1))
                .max()
                .orElseThrow();
        double most = series.stream()
                .flatMapToDouble(s -> Arrays.stream(s.y()))
                .filter(y -> !Double.isNaN(y))
                .max()
                .orElseThrow();
        return least > 3 ? figure.logarithmic() : figure.range(1, Math.max(2, Math.min(6, Math.ceil(most))));
    }

    /** Those of the first port. */
    private void markBands(Figure figure) {
        List<Band> own = bandsOf(shown.get(0));
        List<double[]> ranges = own.stream()
                .flatMap(band -> band.ranges().stream())
                .map(range -> new double[] {range.from() / 1e6, range.to() / 1e6})
                .toList();
        List<Band.Point> resonances = own.stream()
                .flatMap(band -> band.resonances().stream())
                .limit(MOST_MARKS)
                .toList();
        String limit = Decimal.significant(bands.get(0).swrLimit(), 4);
        figure.shaded(ranges)
                .marks(
                        resonances.stream()
                                .mapToDouble(point -> point.frequency() / 1e6)
                                .toArray(),
                        resonances.stream().map(FigureLines::frequency).toList())
                .caption(((ranges.isEmpty() ? "" : "Shaded: SWR " + limit + " or less. ")
                                + (resonances.isEmpty() ? "" : "Dotted: resonance."))
                        .strip());
    }

    public Figure impedance() {
        List<Series> series = new ArrayList<>();
        for (int port : shown) {
            series.add(
                    curve("R, " + name(port), port, point -> point.impedance().re()));
            series.add(
                    curve("X, " + name(port), port, point -> point.impedance().im())
                            .dashed());
        }
        return Figure.plot("Input impedance", FREQUENCY_LABEL, "Ω", series);
    }

    private List<Band> bandsOf(int port) {
        return bands.stream()
                .filter(band -> band.port().name().equals(name(port)))
                .toList();
    }

    /** With a gap between two bands. */
    private Series curve(String name, int port, ToDoubleFunction<Band.Point> value) {
        TreeMap<Double, Double> points = new TreeMap<>();
        for (Solution solution : sweep) {
            PortState state = solution.ports().get(port);
            points.put(
                    solution.frequency(),
                    value.applyAsDouble(
                            new Band.Point(solution.frequency(), state.impedance(), state.swr(), Double.NaN)));
        }
        for (Band band : bandsOf(port)) {
            if (sweep.size() <= MOST_FILLED) {
                band.curve().forEach(point -> points.put(point.frequency(), value.applyAsDouble(point)));
            }
            if (band.searched().to() < points.lastKey()) {
                points.put(Math.nextUp(band.searched().to()), Double.NaN);
            }
        }
        return Series.of(
                name,
                points.keySet().stream().mapToDouble(hertz -> hertz / 1e6).toArray(),
                points.values().stream().mapToDouble(y -> y).toArray());
    }

    private String name(int port) {
        return sweep.get(0).ports().get(port).port().name();
    }

    /** At frequencies of the sweep, or within its bands. */
    private List<Complex> reflections(int port, Set<Double> frequencies) {
        Map<Double, Complex> found = new TreeMap<>();
        for (Band band : bandsOf(port)) {
            Complex reference = Complex.real(band.port().referenceImpedance());
            for (double frequency : frequencies) {
                if (frequency >= band.searched().from()
                        && frequency <= band.searched().to()) {
                    Complex z = band.at(frequency).impedance();
                    found.put(frequency, z.minus(reference).dividedBy(z.plus(reference)));
                }
            }
        }
        sweep.forEach(solution ->
                found.put(solution.frequency(), solution.ports().get(port).reflection()));
        return List.copyOf(found.values());
    }
}
