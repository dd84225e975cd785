package org.wirefield.validation.internal.claims;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.complex.Complex;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.report.internal.Cut;
import org.wirefield.report.internal.Page;
import org.wirefield.report.internal.Series;
import org.wirefield.report.internal.Theory;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FarField;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.PortState;
import org.wirefield.solver.Solution;
import org.wirefield.validation.internal.theory.ClosedForms;
import org.wirefield.validation.internal.theory.LoopCurrent;
import org.wirefield.validation.internal.theory.LoopSeries;

/** Theory for the report of a run in free space: Wu's series for a fed circle, and Eq. 11 for a lone dipole. */
public final class KnownShapes implements Theory {
    private static final double LARGEST_KB = 20;

    /** A circle with one port of its own, and its current by the series were it alone and lossless. */
    private record Loop(Wire wire, Arc circle, Gap gap, double kb, LoopCurrent current) {
        double fieldSquared(Vec3 direction) {
            Vec3 front = circle.point(gap.at()).minus(circle.center()).unit();
            double theta = Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, direction.dot(circle.normal())))));
            double phi = Math.toDegrees(Math.atan2(direction.dot(circle.tangent(gap.at())), direction.dot(front)));
            return Math.pow(Field.size(Field.of(current).at(theta, phi)), 2);
        }
    }

    @Override
    public List<Series> curves(Solution solution, Cut cut) {
        Optional<Loop> loop = loop(solution);
        if (loop.isPresent()) {
            String name = solution.antenna().wires().size() == 1 ? "Wu's series" : "Wu's series, loop alone";
            return List.of(
                    gain(name, cut, loop.get()::fieldSquared, solution.power().input()));
        }
        Antenna antenna = solution.antenna();
        if (isPlain(antenna)
                && antenna.wires().size() == 1
                && antenna.wires().get(0).curve() instanceof Line line
                && antenna.ports().size() == 1
                && antenna.ports().get(0).terminal() instanceof Gap gap
                && gap.at() == 0.5) {
            double kL = FreeSpace.wavenumber(solution.frequency()) * line.length();
            return List.of(gain(
                    "Sinusoidal current",
                    cut,
                    direction -> dipole(kL, direction.dot(line.tangent(0))),
                    dipolePower(kL)));
        }
        return List.of();
    }

    @Override
    public void describe(Solution solution, Page page) {
        loop(solution).ifPresent(loop -> {
            page.heading("Fourier modes of '" + loop.wire.name() + "'")
                    .paragraph(
                            "The series is for this loop alone, without loss, at the same voltage. Neighbours that are not"
                                    + " symmetric about its feed add terms in sin nφ, which are not shown.");
            new LoopModes(LoopModes.of(solution, loop.wire.name(), loop.gap.at(), loop.kb), loop.current, loop.kb)
                    .addTo(page);
        });
    }

    private static boolean isPlain(Antenna antenna) {
        return antenna.ground().model() == Ground.Model.NONE
                && antenna.surfaces().isEmpty()
                && antenna.loads().isEmpty()
                && antenna.sources().isEmpty()
                && antenna.circuit().isEmpty()
                && antenna.wires().stream().allMatch(wire -> wire.insulation().isEmpty());
    }

    private static Optional<Loop> loop(Solution solution) {
        List<Wire> circles = solution.antenna().wires().stream()
                .filter(wire -> wire.curve() instanceof Arc arc && arc.degrees() == 360)
                .toList();
        if (!isPlain(solution.antenna()) || circles.size() != 1) {
            return Optional.empty();
        }
        Wire wire = circles.get(0);
        Arc circle = (Arc) wire.curve();
        double kb = FreeSpace.wavenumber(solution.frequency()) * circle.radius();
        List<PortState> ports = solution.ports().stream()
                .filter(state ->
                        state.port().terminal() instanceof Gap gap && gap.wire().equals(wire.name()))
                .toList();
        if (ports.size() != 1
                || ports.get(0).port().drive().abs() == 0
                || wire.radius(0) != wire.radius(1)
                || kb > LARGEST_KB) {
            return Optional.empty();
        }
        Gap gap = (Gap) ports.get(0).port().terminal();
        LoopCurrent current = new LoopSeries(kb, wire.radius(0) / circle.radius(), gap.width() / circle.radius())
                .current(new Complex(
                        ports.get(0).voltage().re(), ports.get(0).voltage().im()));
        return Optional.of(new Loop(wire, circle, gap, kb, current));
    }

    private static double dipole(double kL, double cos) {
        return Math.pow(
                ClosedForms.sinusoidalDipole(kL, Math.toDegrees(Math.acos(Math.max(-1, Math.min(1, cos)))))
                        .abs(),
                2);
    }

    private static double dipolePower(double kL) {
        int steps = 500 + (int) (20 * kL);
        double sum = 0;
        for (int i = 0; i < steps; i++) {
            sum += dipole(kL, (i + 0.5) / steps) / steps;
        }
        return 2 * Math.PI * sum / ClosedForms.ETA;
    }

    private static Series gain(String name, Cut cut, ToDoubleFunction<Vec3> fieldSquared, double power) {
        double[] gains = cut.fields().stream()
                .mapToDouble(field -> fieldSquared.applyAsDouble(direction(field)))
                .map(squared ->
                        Math.max(FarField.FLOOR_DB, 10 * Math.log10(2 * Math.PI * squared / (ClosedForms.ETA * power))))
                .toArray();
        return Series.of(name, cut.angles(), gains).dashed();
    }

    private static Vec3 direction(FarField field) {
        double theta = Math.toRadians(field.theta());
        double phi = Math.toRadians(field.phi());
        return new Vec3(Math.sin(theta) * Math.cos(phi), Math.sin(theta) * Math.sin(phi), Math.cos(theta));
    }
}
