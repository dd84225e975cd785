package org.wirefield.formats.internal.output;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.wirefield.analysis.Band;
import org.wirefield.analysis.internal.current.LoadState;
import org.wirefield.analysis.internal.current.WireCurrent;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.job.JobResult;
import org.wirefield.analysis.internal.job.RunResult;
import org.wirefield.analysis.internal.pattern.Backscatter;
import org.wirefield.analysis.internal.pattern.Pattern;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.analysis.internal.pattern.PatternFigures;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.analysis.internal.port.Coupling;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Port;
import org.wirefield.solver.PortState;
import org.wirefield.solver.PowerBudget;
import org.wirefield.solver.Solution;

/** The short account of a result that a person reads. A long sweep is thinned, and a long list cut short. */
public final class Summary {
    private static final int MOST_ROWS = 25;
    private static final int MOST_RUNS = 12;
    private static final int MOST_DIPS = 4;
    private static final int MOST_SWEPT_PORTS = 4;

    private final StringBuilder out = new StringBuilder();

    private Summary() {}

    public static String of(JobResult result) {
        Summary summary = new Summary();
        if (!result.job().title().isEmpty()) {
            summary.line(result.job().title());
        }
        List<List<RunResult>> sweeps = result.sweeps();
        for (int i = 0; i < Math.min(MOST_RUNS, sweeps.size()); i++) {
            List<RunResult> sweep = sweeps.get(i);
            String name = sweep.get(0).run().name();
            String label = !name.isEmpty() ? name + ": " : sweeps.size() > 1 ? "Run " + (i + 1) + ": " : "";
            if (!summary.out.isEmpty()) {
                summary.line("");
            }
            if (sweep.size() == 1) {
                summary.single(label, sweep.get(0));
            } else {
                summary.sweep(label, sweep, result.bands(i));
            }
            if (sweep.get(0).transmission() != null) {
                PowerSummary.worst(sweep, summary.out);
            }
        }
        summary.omitted(sweeps.size() - MOST_RUNS, "runs");
        summary.echoes(result.runs());
        return summary.out.toString();
    }

    private void echoes(List<RunResult> runs) {
        TextTable table = new TextTable("Frequency", "Theta", "Phi", "Total (dBsm)", "Co-polar (dBsm)");
        List<RunResult> lit = new ArrayList<>();
        for (RunResult run : runs) {
            if (Backscatter.concerns(run.solution().antenna())) {
                lit.add(run);
            }
        }
        int stride = Math.max(1, (lit.size() + MOST_ROWS - 2) / (MOST_ROWS - 1));
        for (int i = 0; i < lit.size(); i += stride) {
            Backscatter back = Backscatter.of(lit.get(i).solution()).orElseThrow();
            table.row(
                    Decimal.frequency(lit.get(i).solution().frequency()),
                    Decimal.significant(back.wave().theta(), 6),
                    Decimal.significant(back.wave().phi(), 6),
                    Decimal.fixed(Backscatter.dbsm(back.total()), 2),
                    Decimal.fixed(Backscatter.dbsm(back.coPolar()), 2));
        }
        if (!lit.isEmpty()) {
            line("");
            line("Monostatic cross-section" + (stride > 1 ? ", one in " + stride + " shown" : ""));
            table.appendTo(out);
        }
    }

    private void single(String label, RunResult run) {
        Solution solution = run.solution();
        line(label + Decimal.frequency(solution.frequency()) + ", " + solution.unknowns() + " unknowns");
        TextTable table = new TextTable("Port", "Impedance (ohm)", "Error", "SWR", "Voltage (V)", "Current (A)");
        for (PortState port : first(solution.ports())) {
            table.row(
                    port.port().name(),
                    ohms(port.impedance()),
                    error(port.estimatedError()),
                    swr(port.swr()) + " on " + Decimal.significant(port.port().referenceImpedance(), 6),
                    phasor(port.voltage()),
                    phasor(port.current()));
        }
        table.appendTo(out);
        omitted(solution.ports().size() - MOST_ROWS, "ports");
        if (!solution.antenna().sources().isEmpty()) {
            received(solution);
        }
        details(run);
    }

    private void received(Solution solution) {
        List<LoadState> loads = LoadState.of(solution);
        TextTable table = new TextTable("Load", "Current (A)", "Power (W)");
        for (LoadState load : first(loads)) {
            table.row(
                    load.gap().wire() + " at "
                            + Decimal.significant(100 * load.gap().at(), 4) + "%",
                    phasor(load.current()),
                    Decimal.significant(load.power(), 4));
        }
        table.appendTo(out);
        omitted(loads.size() - MOST_ROWS, "loads");
        double largest = 0;
        for (WireCurrent current : WireCurrent.of(solution, 1)) {
            for (Complex amperes : current.amperes()) {
                largest = Math.max(largest, amperes.abs());
            }
        }
        line((solution.antenna().wires().isEmpty()
                                && !solution.antenna().surfaces().isEmpty()
                        ? "  Estimated error "
                        : "  Largest current " + Decimal.significant(largest, 4) + " A, estimated error ")
                + error(solution.estimatedError()));
    }

    private void sweep(String label, List<RunResult> sweep, List<Band> bands) {
        int stride = (sweep.size() + MOST_ROWS - 2) / (MOST_ROWS - 1);
        line(label + sweep.size() + " frequencies" + (stride > 1 ? ", one in " + stride + " shown" : ""));
        int ports = sweep.get(0).solution().ports().size();
        RunResult best = ports == 0 ? sweep.get(sweep.size() / 2) : lowestSwr(sweep, 0);
        for (int p = 0; p < Math.min(ports, MOST_SWEPT_PORTS); p++) {
            if (ports > 1) {
                Port drive = best.solution().ports().get(p).port();
                line("  Drive of " + drive.name() + ": "
                        + phasor(drive.drive()).replace(" at ", drive.isCurrentSource() ? " A at " : " V at "));
            }
            TextTable table = new TextTable(
                    "Port " + sweep.get(0).solution().ports().get(p).port().name(), "Impedance (ohm)", "Error", "SWR");
            for (int i = 0; i < sweep.size(); i++) {
                if (i % stride == 0 || i == sweep.size() - 1) {
                    PortState port = sweep.get(i).solution().ports().get(p);
                    table.row(
                            Decimal.frequency(sweep.get(i).solution().frequency()),
                            ohms(port.impedance()),
                            error(port.estimatedError()),
                            swr(port.swr()));
                }
            }
            table.appendTo(out);
            for (Band band : bands) {
                if (band.port()
                        .name()
                        .equals(sweep.get(0).solution().ports().get(p).port().name())) {
                    for (String text : FigureLines.of(band)) {
                        line("  " + text);
                    }
                }
            }
        }
        omitted(ports - MOST_SWEPT_PORTS, "ports");
        line("At " + Decimal.frequency(best.solution().frequency()) + ", "
                + best.solution().unknowns() + " unknowns");
        if (!best.solution().antenna().sources().isEmpty()) {
            received(best.solution());
        }
        details(best);
    }

    private static RunResult lowestSwr(List<RunResult> sweep, int port) {
        RunResult best = sweep.get(0);
        for (RunResult run : sweep) {
            best = run.solution().ports().get(port).swr()
                            < best.solution().ports().get(port).swr()
                    ? run
                    : best;
        }
        return best;
    }

    private void details(RunResult run) {
        PowerBudget power = run.solution().power();
        line("  Power " + Decimal.significant(power.input(), 4) + " W: radiated " + percent(power.efficiency())
                + share(", wires ", power.conductorLoss(), power) + share(", loads ", power.loadLoss(), power)
                + share(", circuit ", power.circuitLoss(), power) + share(", ground ", power.groundLoss(), power)
                + (power.isBalanceIndependent() ? "; balance off by " + percent(Math.abs(power.imbalance())) : ""));
        if (run.figures().isPresent()) {
            for (String text : FigureLines.of(run.figures().get())) {
                line("  " + text);
            }
        }
        FigureLines.of(run.noise()).appendTo(out);
        if (!run.run().requests().coupled().isEmpty()) {
            for (Coupling pair : first(Coupling.between(run.coupled()))) {
                line("  Coupling " + pair.from() + " to " + pair.to() + ": at most "
                        + Decimal.fixed(pair.maximumDb(), 2) + " dB");
            }
        }
        for (PatternGrid grid : first(run.run().requests().patterns())) {
            pattern(
                    new Pattern(grid.on(run.solution()), grid.fieldsOf(run.solution())),
                    run.solution().antenna());
        }
        for (FieldPoints field : first(run.run().requests().nearFields())) {
            line("  Near field " + field.name() + ": " + field.points().size()
                    + " points, written by --json and --out");
        }
        if (run.transmission() != null) {
            PowerSummary.parts(run, run.transmission(), out);
        }
    }

    private void pattern(Pattern pattern, Antenna antenna) {
        PatternFigures figures = PatternFigures.of(pattern, antenna);
        FarField peak = figures.peak();
        String where =
                " at theta " + Decimal.significant(peak.theta(), 6) + ", phi " + Decimal.significant(peak.phi(), 6);
        if (peak.crossSection().isPresent()) {
            line("  Pattern " + pattern.name() + ": cross-section up to "
                    + Decimal.significant(peak.crossSection().getAsDouble(), 4) + " m^2" + where);
            return;
        }
        if (peak.gainDbi() <= FarField.FLOOR_DB) {
            line("  Pattern " + pattern.name() + ": empty, with no field in these directions");
            return;
        }
        Polarization ellipse = Polarization.of(peak);
        line("  Pattern " + pattern.name() + ": peak " + Decimal.fixed(peak.gainDbi(), 2) + " dBi" + where + ", "
                + (ellipse.axialRatioDb() > 40
                        ? "linear"
                        : PatternColumn.sense(peak) + "-hand, axial ratio " + Decimal.fixed(ellipse.axialRatioDb(), 2)
                                + " dB"));
        List<String> notes = new ArrayList<>();
        FigureLines.note(notes, "take-off ", figures.takeOffAngle(), " deg");
        if (figures.cut().isPresent()) {
            PatternCut cut = figures.cut().get();
            FigureLines.note(notes, "beamwidth ", cut.beamwidth(), " deg");
            FigureLines.note(notes, "front-to-back ", cut.frontToBackDb(), " dB");
            if (cut.rippleDb() < 40) {
                FigureLines.note(notes, "ripple ", OptionalDouble.of(cut.rippleDb()), " dB");
            }
            List<PatternCut.Dip> dips = cut.dips();
            for (PatternCut.Dip dip : dips.size() <= MOST_DIPS ? dips : List.<PatternCut.Dip>of()) {
                notes.add((dip.depthDb() > 60 ? "null" : "dip " + Decimal.fixed(dip.depthDb(), 1) + " dB") + " at "
                        + Decimal.significant(dip.angle(), 6));
            }
        }
        if (!notes.isEmpty()) {
            line("    " + String.join(", ", notes));
        }
    }

    private static <T> List<T> first(List<T> all) {
        return all.subList(0, Math.min(all.size(), MOST_ROWS));
    }

    private void omitted(int count, String things) {
        if (count > 0) {
            line("  ... and " + count + " more " + things + "; --json and --out have them all");
        }
    }

    private void line(String text) {
        out.append(Spelling.printable(text)).append('\n');
    }

    private static String share(String name, double watts, PowerBudget power) {
        return watts == 0 || power.input() == 0 ? "" : name + percent(watts / power.input());
    }

    private static String percent(double fraction) {
        return Decimal.fixed(100 * fraction, 2) + "%";
    }

    private static String error(double fraction) {
        return fraction < 1e-4 ? "<0.01%" : percent(fraction);
    }

    static String swr(double swr) {
        return swr < 1000 ? Decimal.fixed(swr, 2) : Decimal.significant(swr, 3);
    }

    static String ohms(Complex z) {
        return part(z.re()) + (z.im() < 0 ? " - j" : " + j") + part(Math.abs(z.im()));
    }

    private static String part(double ohms) {
        return Math.abs(ohms) >= 1 && Math.abs(ohms) < 1e5 ? Decimal.fixed(ohms, 2) : Decimal.significant(ohms, 4);
    }

    private static String phasor(Complex value) {
        return Decimal.significant(value.abs(), 4) + " at " + Decimal.fixed(value.phaseDegrees(), 1) + " deg";
    }
}
