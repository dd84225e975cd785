package org.wirefield.formats.internal.output;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Radiator;

/**
 * The current along one wire, at evenly spaced places from its start to its end.
 *
 * @param at fractions of the wire's length
 */
public record WireCurrent(Wire wire, double[] at, List<Complex> amperes) {
    private static final int SAMPLES_PER_WAVELENGTH = 80;

    /** Short wires get at least 20 intervals, or 4 in a model of over 200 wires; the middle is always a sample. */
    public static List<WireCurrent> of(Radiator radiator) {
        List<Wire> wires = radiator.antenna().wires();
        boolean many = wires.size() > 200;
        double perMetre = radiator.frequency() / FreeSpace.SPEED_OF_LIGHT * SAMPLES_PER_WAVELENGTH / (many ? 4 : 1);
        List<WireCurrent> currents = new ArrayList<>();
        for (Wire wire : wires) {
            int least = many ? 4 : wire.curve() instanceof Line ? 20 : 72;
            int intervals = Math.max(least, 4 * (int) Math.ceil(Math.min(1e5, wire.length() * perMetre / 4)));
            double[] at = new double[intervals + 1];
            List<Complex> amperes = new ArrayList<>(at.length);
            for (int i = 0; i < at.length; i++) {
                at[i] = (double) i / intervals;
                amperes.add(radiator.current(wire.name(), at[i]));
            }
            currents.add(new WireCurrent(wire, at, amperes));
        }
        return currents;
    }
}
