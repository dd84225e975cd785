package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.current.SurfaceGrid;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Load;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Radiator;
import org.wirefield.solver.Terminal;

/** Pictures of the current on the wires and surfaces. */
public final class CurrentFigures {
    private static final int MOST_CURVES = 8;
    private static final int MOST_PORT_LABELS = 12;
    /** Shared among the wires, to keep a large model's page quick to turn. */
    private static final int POINT_BUDGET = 30_000;

    private static final int SPARSER_ON_SURFACES = 3;

    private final Antenna antenna;
    private final double frequency;
    private final @Nullable Radiator radiator;
    private final int pointBudget;
    private final List<Trace> traces = new ArrayList<>();

    private record Trace(Wire wire, double[] at, List<Complex> current) {
        double peak() {
            return current.stream().mapToDouble(Complex::abs).max().orElseThrow();
        }
    }

    public CurrentFigures(Radiator radiator) {
        this(radiator.antenna(), radiator.frequency(), POINT_BUDGET, radiator);
    }

    /** @param radiator null for an antenna that is not solved yet */
    CurrentFigures(Antenna antenna, double frequency, int pointBudget, @Nullable Radiator radiator) {
        this.radiator = radiator;
        this.pointBudget = pointBudget;
        this.antenna = antenna;
        this.frequency = frequency;
        List<Wire> wires = antenna.wires();
        for (Wire wire : wires) {
            double[] at = places(wire, Math.max(2, pointBudget / wires.size()));
            traces.add(new Trace(
                    wire,
                    at,
                    Arrays.stream(at)
                            .mapToObj(t -> radiator == null ? Complex.ZERO : radiator.current(wire.name(), t))
                            .toList()));
        }
    }

    /** The wires and surfaces in space, coloured by the magnitude of their current. */
    public Figure wires(String title) {
        List<double[]> paths = new ArrayList<>();
        for (Trace trace : traces) {
            double[] path = new double[4 * trace.at.length];
            for (int i = 0; i < trace.at.length; i++) {
                Vec3 point = trace.wire.curve().point(trace.at[i]);
                double[] entry = {
                    point.x(), point.y(), point.z(), 1000 * trace.current.get(i).abs()
                };
                System.arraycopy(entry, 0, path, 4 * i, 4);
            }
            paths.add(path);
        }
        return new Figure("wires", title)
                .with("paths", paths)
                .with("sheets", sheets())
                .with("names", traces.stream().map(trace -> trace.wire.name()).toList())
                .with(
                        "lines",
                        traces.stream().map(trace -> trace.wire.origin().line()).toList())
                .with("marks", marks())
                .with("ground", antenna.ground().model() != Ground.Model.NONE)
                .caption("Drag or use the arrow keys to turn; + and − zoom.");
    }

    /** Each patch as its number of columns, then the x, y, z and current of each point. */
    private List<double[]> sheets() {
        List<double[]> sheets = new ArrayList<>();
        for (SurfaceGrid grid : SurfaceGrid.of(antenna, pointBudget / SPARSER_ON_SURFACES)) {
            double[] sheet = new double[1 + 4 * grid.points().size()];
            sheet[0] = grid.columns();
            for (int i = 0; i < grid.points().size(); i++) {
                Vec3 p = grid.points().get(i);
                double density = radiator == null
                        ? 0
                        : radiator.surfaceCurrent(grid.surface().name(), p).magnitude();
                System.arraycopy(new double[] {p.x(), p.y(), p.z(), 1000 * density}, 0, sheet, 1 + 4 * i, 4);
            }
            sheets.add(sheet);
        }
        return sheets;
    }

    /** The gaps that hold a port, a load or a part of the circuit, each as the first of these that it is. */
    private List<Map<String, Object>> marks() {
        Map<Terminal, Map<String, Object>> marks = new LinkedHashMap<>();
        for (Port port : antenna.ports()) {
            mark(
                    marks,
                    port.terminal(),
                    "port",
                    antenna.ports().size() <= MOST_PORT_LABELS ? port.name() : "",
                    port.origin());
        }
        for (Load load : antenna.loads()) {
            if (load instanceof Load.Lumped lumped) {
                mark(marks, lumped.gap(), "load", "", antenna.originOf(load));
            }
        }
        for (Part part : antenna.circuit()) {
            part.terminals().forEach(terminal -> mark(marks, terminal, "circuit", "", antenna.originOf(part)));
        }
        return List.copyOf(marks.values());
    }

    private void mark(
            Map<Terminal, Map<String, Object>> marks, Terminal terminal, String kind, String text, Origin origin) {
        if (terminal instanceof Gap gap) {
            Vec3 point = antenna.surfaceGap(gap)
                    .map(SurfaceGap::center)
                    .orElseGet(() -> antenna.wire(gap.wire()).curve().point(gap.at()));
            marks.putIfAbsent(
                    gap, new TreeMap<>(Map.of("kind", kind, "text", text, "line", origin.line(), "point", new double[] {
                        point.x(), point.y(), point.z()
                    })));
        }
    }

    public Figure magnitude() {
        return along("Current magnitude", "|I| (mA, peak)", current -> 1000 * current.abs());
    }

    public Figure phase() {
        double noise = 1e-5 * traces.stream().mapToDouble(Trace::peak).max().orElse(0);
        return along(
                        "Current phase",
                        "Phase (degrees)",
                        current -> current.abs() > noise ? current.phaseDegrees() : Double.NaN)
                .range(-180, 180);
    }

    /** For a current that is real, as a mode's is. */
    Figure signed(String title) {
        return along(title, "I (mA, peak)", current -> 1000 * current.re());
    }

    private Figure along(String title, String label, ToDoubleFunction<Complex> value) {
        List<List<Trace>> chains = chains();
        List<List<Trace>> shown = chains.size() <= MOST_CURVES
                ? chains
                : chains.stream()
                        .sorted(Comparator.comparingDouble(chain -> -chain.stream()
                                .mapToDouble(trace -> trace.peak() * trace.wire.length())
                                .sum()))
                        .limit(MOST_CURVES)
                        .toList();
        return Figure.plot(
                        title,
                        "Position along the conductor (%)",
                        label,
                        shown.stream().map(chain -> curve(chain, value)).toList())
                .caption(
                        shown.size() < chains.size()
                                ? "The " + MOST_CURVES + " of " + chains.size() + " conductors that carry most."
                                : "");
    }

    /** Wires that follow on from each other, as the sections of a tapered rod do, are one conductor. */
    private List<List<Trace>> chains() {
        List<List<Trace>> chains = new ArrayList<>();
        for (int i = 0; i < traces.size(); i++) {
            Wire wire = traces.get(i).wire;
            if (i == 0
                    || traces.get(i - 1)
                                    .wire
                                    .curve()
                                    .point(1)
                                    .distance(wire.curve().point(0))
                            > wire.radius(0)) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(traces.get(i));
        }
        return chains;
    }

    private static Series curve(List<Trace> chain, ToDoubleFunction<Complex> value) {
        double length = chain.stream().mapToDouble(trace -> trace.wire.length()).sum();
        DoubleStream.Builder percent = DoubleStream.builder();
        double reached = 0;
        for (Trace trace : chain) {
            for (double at : trace.at) {
                percent.add(100 * (reached + at * trace.wire.length()) / length);
            }
            reached += trace.wire.length();
        }
        return Series.of(
                chain.get(0).wire.name()
                        + (chain.size() > 1
                                ? " to " + chain.get(chain.size() - 1).wire.name()
                                : ""),
                percent.build().toArray(),
                chain.stream()
                        .flatMap(trace -> trace.current.stream())
                        .mapToDouble(value)
                        .toArray());
    }

    /** Enough to follow both the curve and the wave, with a polyline's corners among them. */
    private double[] places(Wire wire, int most) {
        double turns = wire.curve() instanceof Helix helix ? helix.turns() : wire.curve() instanceof Arc ? 2 : 0;
        double waves = wire.length() * frequency / FreeSpace.SPEED_OF_LIGHT;
        int steps = (int) Math.min(
                most, Math.max(8, Math.max(Math.min(100, 500 * waves), Math.max(60 * waves, 60 * turns))));
        TreeSet<Double> places = new TreeSet<>();
        for (int i = 0; i <= steps; i++) {
            places.add((double) i / steps);
        }
        if (wire.curve() instanceof Polyline polyline) {
            double reached = 0;
            for (int i = 1; i < polyline.points().size() - 1; i++) {
                reached += polyline.points().get(i).distance(polyline.points().get(i - 1));
                places.add(reached / wire.length());
            }
        }
        return places.stream().mapToDouble(t -> t).toArray();
    }
}
