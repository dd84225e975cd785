package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.NoiseTemperature;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;

/** The HTML report of a solved job. */
public final class RunReport {
    private static final int MOST_RUNS = 6;
    private static final int MOST_CUTS = 12;
    private static final int MOST_PORT_ROWS = 32;
    private static final int MOST_DIPS = 4;

    private final Page page;
    private final Theory theory;

    private RunReport(Page page, Theory theory) {
        this.page = page;
        this.theory = theory;
    }

    public static Page of(JobResult result, Theory theory) {
        String title = result.job().title();
        Page page = new Page(title.isBlank() ? "Wirefield report" : title).warnings(result.warnings());
        List<List<RunResult>> sweeps = result.sweeps();
        EchoFigures.of(result).forEach(page::figure);
        if (sweeps.size() > MOST_RUNS) {
            page.paragraph(
                    "The first " + MOST_RUNS + " of " + sweeps.size() + " runs; the JSON and CSV files hold all.");
        }
        for (int i = 0; i < Math.min(MOST_RUNS, sweeps.size()); i++) {
            Run run = sweeps.get(i).get(0).run();
            String name = !run.name().isEmpty() ? run.name() + ": " : sweeps.size() > 1 ? "Run " + (i + 1) + ": " : "";
            List<RunResult> sweep = sweeps.get(i).stream()
                    .sorted(Comparator.comparingDouble(one -> one.solution().frequency()))
                    .toList();
            new RunReport(page, theory).describe(name, sweep, result.bands(i));
            PowerFigures.describe(page, name, sweeps.get(i));
        }
        return page;
    }

    /** The answers come first, then the model, then the details. */
    private void describe(String name, List<RunResult> sweep, List<Band> bands) {
        List<Solution> solutions = sweep.stream().map(RunResult::solution).toList();
        PortFigures ports = new PortFigures(solutions, bands);
        RunResult shown = sweep.get(ports.hasPorts() ? solutions.indexOf(ports.bestMatched()) : sweep.size() / 2);
        Solution solution = shown.solution();
        String frequency = Decimal.frequency(solution.frequency());
        boolean swept = sweep.size() > 1;
        page.heading(name + frequency + (swept && ports.hasPorts() ? ", the best match of the sweep" : ""))
                .headlines(Headline.of(shown, bands));
        if (swept && ports.hasPorts()) {
            page.figure(ports.swr()).figure(ports.impedance());
        }
        SphereFigures sphere = new SphereFigures(solution);
        Cut azimuth = Cut.azimuthThrough(solution, solution.peak());
        boolean elliptical =
                azimuth.isElliptical() && Polarization.of(solution.peak()).axialRatioDb() < Headline.ELLIPTICAL_DB;
        drawThroughPeak(sweep, shown);
        if (elliptical) {
            page.figure(azimuth.polar(azimuth.title() + ": polarization", azimuth.circularParts()))
                    .figure(sphere.axialRatioMap("Axial ratio"));
        }
        if (swept) {
            new SweepFigures(sweep).gainAndRatios().forEach(page::figure);
        }
        drawNoise(shown.noise());
        page.heading(name + "The model at " + frequency);
        CurrentFigures currents = new CurrentFigures(solution);
        boolean onlyWires = solution.antenna().surfaces().isEmpty();
        page.figure(currents.wires(onlyWires ? "Wires and current" : "The metal and its current"))
                .figure(sphere.lobes("Pattern"));
        if (onlyWires || !solution.antenna().wires().isEmpty()) {
            page.figure(currents.magnitude()).figure(currents.phase());
        }
        if (ports.hasPorts()) {
            page.figure(ports.smith());
        }
        if (!elliptical
                && (azimuth.isElliptical()
                        || Cut.elevationThrough(solution, solution.peak()).isElliptical())) {
            page.figure(sphere.axialRatioMap("Axial ratio"));
        }
        summarise(solution);
        List<Cut> cuts = cuts(shown.run(), solution);
        if (!cuts.isEmpty()) {
            page.heading(name + "The file's cuts at " + frequency);
            drawCuts(solution, cuts);
        }
        if (swept && (elliptical || !cuts.isEmpty())) {
            new SweepFigures(sweep)
                    .ofCut(cuts.isEmpty() ? azimuth : cuts.get(0))
                    .forEach(page::figure);
        }
        theory.describe(solution, page);
    }

    private void drawThroughPeak(List<RunResult> sweep, RunResult shown) {
        List<Function<Solution, Cut>> cuts =
                List.of(one -> Cut.azimuthThrough(one, one.peak()), one -> Cut.elevationThrough(one, one.peak()));
        List<OptionalDouble> widths = shown.figures()
                .map(figures -> List.of(figures.azimuthBeamwidth(), figures.elevationBeamwidth()))
                .orElse(List.of());
        for (int i = 0; i < cuts.size(); i++) {
            Figure figure = sweep.size() > 1
                    ? new SweepFigures(sweep).stepped(cuts.get(i), shown)
                    : polar(shown.solution(), cuts.get(i).apply(shown.solution()));
            String width = widths.isEmpty() || widths.get(i).isEmpty()
                    ? ""
                    : " Beamwidth " + optional(widths.get(i), "°") + " at "
                            + Decimal.frequency(shown.solution().frequency()) + ".";
            page.figure(figure.caption("Through the peak." + width));
        }
    }

    private Figure polar(Solution solution, Cut cut) {
        List<Series> series = new ArrayList<>(cut.linearParts());
        series.addAll(theory.curves(solution, cut));
        return cut.polar(cut.title(), series);
    }

    private void drawNoise(List<NoiseTemperature.Point> noise) {
        if (noise.isEmpty()) {
            return;
        }
        double[] elevations =
                noise.stream().mapToDouble(NoiseTemperature.Point::elevation).toArray();
        double[] merit = noise.stream()
                .mapToDouble(NoiseTemperature.Point::gainOverTemperatureDb)
                .map(level -> level > FarField.FLOOR_DB ? level : Double.NaN)
                .toArray();
        page.figure(Figure.plot("G/T", "Elevation (degrees)", "dB/K", List.of(Series.of("G/T", elevations, merit))))
                .figure(Figure.plot(
                        "Antenna temperature",
                        "Elevation (degrees)",
                        "K",
                        List.of(Series.of(
                                "Temperature",
                                elevations,
                                noise.stream()
                                        .mapToDouble(NoiseTemperature.Point::temperature)
                                        .toArray()))));
    }

    private void summarise(Solution solution) {
        page.paragraph("Computed with " + solution.unknowns() + " unknowns."
                + (solution.power().isBalanceIndependent()
                        ? " The power balance is off by "
                                + Decimal.fixed(100 * Math.abs(solution.power().imbalance()), 2) + "%."
                        : ""));
        Table table = new Table("Port", "Impedance (Ω)", "SWR", "Reference (Ω)", "Estimated error");
        for (PortState port : solution.ports().stream().limit(MOST_PORT_ROWS).toList()) {
            table.row(
                    port.port().name(),
                    port.impedance().toString(),
                    Decimal.significant(port.swr(), 4),
                    Decimal.significant(port.port().referenceImpedance(), 5),
                    Decimal.significant(100 * port.estimatedError(), 2) + "%");
        }
        if (!solution.ports().isEmpty()) {
            page.table(table);
        }
    }

    /** The file's cuts, and a grid of a few θ as conical cuts. */
    private static List<Cut> cuts(Run run, Solution solution) {
        List<PatternGrid> grids = new ArrayList<>();
        for (PatternGrid grid : run.requests().patterns()) {
            if (grid.isDark(solution.antenna().ground())) {
                continue;
            }
            if (grid.isCut() && grid.size() > 2) {
                grids.add(grid);
            } else if (grid.theta().length <= MOST_CUTS / 2 + 1 && grid.phi().length > MOST_CUTS) {
                for (double theta : grid.theta()) {
                    if (!PatternGrid.isDark(theta, solution.antenna().ground())) {
                        grids.add(new PatternGrid(grid.name(), new double[] {theta}, grid.phi()));
                    }
                }
            }
        }

        return grids.stream()
                .limit(MOST_CUTS)
                .map(grid -> Cut.of(solution, grid))
                .toList();
    }

    private void drawCuts(Solution solution, List<Cut> cuts) {
        Table table = new Table("Cut", "Peak", "Beamwidth", "Front to back", "Ripple", "Dips below the peak");
        for (Cut cut : cuts) {
            PatternCut merit = cut.merit();
            table.row(
                    cut.title(),
                    Decimal.fixed(merit.peakDb(), 2) + " "
                            + FieldLevel.unit(cut.fields().get(0)) + " at " + Decimal.significant(merit.peakAngle(), 5)
                            + "°",
                    optional(merit.beamwidth(), "°"),
                    optional(merit.frontToBackDb(), " dB"),
                    depth(merit.rippleDb()),
                    merit.dips().stream()
                                    .limit(MOST_DIPS)
                                    .map(dip ->
                                            depth(dip.depthDb()) + " at " + Decimal.significant(dip.angle(), 5) + "°")
                                    .collect(Collectors.joining(", "))
                            + (merit.dips().size() > MOST_DIPS ? ", …" : ""));
        }
        page.table(table);
        List<Series> ratios = cuts.stream()
                .filter(cut -> cut.grid().theta().length == 1 && cut.isElliptical())
                .map(cut ->
                        cut.axialRatio("θ = " + Decimal.significant(cut.grid().theta()[0], 6) + "°"))
                .toList();
        if (!ratios.isEmpty()) {
            double most = ratios.stream().mapToDouble(Cut::highest).max().orElseThrow();
            page.figure(Figure.plot("Axial ratio on the conical cuts", "φ (degrees)", "Axial ratio (dB)", ratios)
                    .range(0, Math.min(20, Math.ceil(most))));
        }
        for (Cut cut : cuts) {
            page.figure(polar(solution, cut));
            if (cut.isElliptical()) {
                page.figure(cut.polar(cut.title() + ": polarization", cut.circularParts()));
            }
        }
    }

    private static String depth(double decibels) {
        return decibels > 60 ? "null" : Decimal.fixed(decibels, 1) + " dB";
    }

    private static String optional(OptionalDouble value, String unit) {
        return value.isPresent() ? Decimal.fixed(value.getAsDouble(), 1) + unit : "";
    }
}
