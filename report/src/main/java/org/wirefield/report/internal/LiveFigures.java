package org.wirefield.report.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.formats.internal.touchstone.Reflections;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Solution;
import org.wirefield.solver.internal.model.StandingWave;

/**
 * The report's figures of one run, by the names under which a live page shows them. They come in three groups, the quickest
 * first, so that the page can draw one while the next is computed.
 */
public final class LiveFigures {
    /** Fewer than in a report, since they are sent again after every change. */
    private static final int POINT_BUDGET = 10_000;

    private final List<RunResult> sweep;
    private final List<Band> bands;

    /** @param result of a job with one run */
    public LiveFigures(JobResult result) {
        sweep = result.runs().stream()
                .sorted(Comparator.comparingDouble(one -> one.solution().frequency()))
                .toList();
        bands = result.bands(0);
    }

    /** The wires of a run that is not solved yet. */
    public static Figure bareWires(Run run) {
        return new CurrentFigures(run.antenna(), run.frequencies().get(0), POINT_BUDGET, null).wires("Wires");
    }

    /** The sweep's own, rising, in hertz. */
    public List<Double> frequencies() {
        return sweep.stream().map(one -> one.solution().frequency()).toList();
    }

    /** The point nearest to a frequency within the sweep; for any other, the middle one. */
    public RunResult near(double frequency) {
        List<Double> all = frequencies();
        return frequency >= all.get(0) && frequency <= all.get(all.size() - 1)
                ? Collections.min(
                        sweep,
                        Comparator.comparingDouble(
                                one -> Math.abs(one.solution().frequency() - frequency)))
                : sweep.get(sweep.size() / 2);
    }

    /** The ports over the sweep. */
    public Map<String, Figure> ofPorts() {
        PortFigures ports =
                new PortFigures(sweep.stream().map(RunResult::solution).toList(), bands);
        if (!ports.hasPorts()) {
            return Map.of();
        }
        return sweep.size() > 1
                ? Map.of("swr", ports.swr(), "impedance", ports.impedance(), "smith", ports.smith())
                : Map.of("smith", ports.smith());
    }

    /** The patterns and currents at one frequency. */
    public Map<String, Figure> at(RunResult shown) {
        Solution solution = shown.solution();
        Cut azimuth = Cut.azimuthThrough(solution, solution.peak());
        Cut elevation = Cut.elevationThrough(solution, solution.peak());
        CurrentFigures currents = new CurrentFigures(solution.antenna(), solution.frequency(), POINT_BUDGET, solution);
        return Map.of(
                "azimuth", azimuth.polar(azimuth.title(), azimuth.linearParts()),
                "elevation", elevation.polar(elevation.title(), elevation.linearParts()),
                "polarization",
                        azimuth.polar(
                                azimuth.title() + ": polarization",
                                azimuth.circularParts().subList(0, 2)),
                "wires", currents.wires("Wires and current"),
                "current", currents.magnitude(),
                "lobes", new SphereFigures(solution).lobes("Pattern"));
    }

    /** The headlines at one frequency. */
    public List<Map<String, Object>> headlines(RunResult shown) {
        return Headline.live(shown, bands).stream()
                .map(one -> Map.<String, Object>of(
                        "label",
                        one.label(),
                        "value",
                        one.value(),
                        "note",
                        one.note(),
                        "error",
                        one.error(),
                        "unit",
                        one.unit(),
                        "x",
                        one.numbers()))
                .toList();
    }

    /** The gain and the ratios to the back, over the sweep. */
    public Map<String, Figure> ofPattern() {
        List<Figure> figures = sweep.size() > 1 ? new SweepFigures(sweep).gainAndRatios() : List.of();
        return switch (figures.size()) {
            case 0 -> Map.of();
            case 1 -> Map.of("gain", figures.get(0));
            default -> Map.of("gain", figures.get(0), "back", figures.get(1));
        };
    }

    /** The curves of a measurement, for the figures of {@link #ofPorts}. */
    public static Map<String, List<Series>> measured(Reflections measured) {
        Complex reference = Complex.real(measured.reference());
        List<Complex> reflections =
                measured.points().stream().map(Reflections.Point::reflection).toList();
        List<Complex> impedances = reflections.stream()
                .map(gamma -> reference.times(Complex.ONE.plus(gamma)).dividedBy(Complex.ONE.minus(gamma)))
                .toList();
        double[] megahertz = measured.frequencies().stream()
                .mapToDouble(hertz -> hertz / 1e6)
                .toArray();
        return Map.of(
                "swr",
                        List.of(points(
                                "Measured",
                                megahertz,
                                each(impedances, z -> StandingWave.ratio(z, measured.reference())))),
                "impedance",
                        List.of(
                                points("R, measured", megahertz, each(impedances, Complex::re)),
                                points("X, measured", megahertz, each(impedances, Complex::im))),
                "smith", List.of(points("Measured", each(reflections, Complex::re), each(reflections, Complex::im))));
    }

    private static double[] each(List<Complex> values, ToDoubleFunction<Complex> part) {
        return values.stream().mapToDouble(part).toArray();
    }

    private static Series points(String name, double[] x, double[] y) {
        return Series.of(name, x, y).as(Series.Style.POINTS);
    }
}
