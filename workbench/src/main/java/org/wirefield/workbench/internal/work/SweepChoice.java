package org.wirefield.workbench.internal.work;

import java.util.List;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.FreeSpace;
import org.wirefield.workbench.internal.http.Request;

/** The frequencies that the page solves, which need not be the file's. The antenna stays as it is. */
final class SweepChoice {
    private static final int POINTS = 21;
    private static final int MEASURED_POINTS = 41;
    private static final double AUTOMATIC_SPAN = 0.05;

    /** Up to here a sweep is hardly felt. */
    private static final int MOST_AUTOMATIC_WIRES = 60;

    private static final double MOST_AUTOMATIC_WAVELENGTHS = 25;

    private SweepChoice() {}

    /**
     * By {@code sweep}: "file"; "range", between {@code from} and {@code to}; a share to each side of the file's middle
     * frequency; or nothing, which sweeps a small model that has only one.
     */
    static List<Double> of(Run run, Request request) {
        List<Double> own = run.frequencies().stream().distinct().sorted().toList();
        double middle = own.get(own.size() / 2);
        return switch (request.text("sweep")) {
            case "file" -> own;
            case "" -> own.size() == 1 && isSmall(run) ? around(middle, AUTOMATIC_SPAN) : own;
            case "range" -> between(request.number("from"), request.number("to"), MEASURED_POINTS);
            default -> around(middle, request.number("sweep"));
        };
    }

    private static boolean isSmall(Run run) {
        List<Wire> wires = run.antenna().wires();
        double wavelength = FreeSpace.SPEED_OF_LIGHT / run.frequencies().get(0);
        return run.antenna().surfaces().isEmpty()
                && wires.size() <= MOST_AUTOMATIC_WIRES
                && wires.stream().mapToDouble(Wire::length).sum() <= MOST_AUTOMATIC_WAVELENGTHS * wavelength;
    }

    private static List<Double> around(double middle, double share) {
        return between(middle * (1 - share), middle * (1 + share), POINTS);
    }

    private static List<Double> between(double from, double to, int points) {
        return Steps.frequencies(Steps.of(from, (to - from) / (points - 1), to > from ? points : 1));
    }
}
