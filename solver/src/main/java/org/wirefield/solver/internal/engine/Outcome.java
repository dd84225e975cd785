package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Gap;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.circuit.Circuit;

/**
 * One antenna's answer from a response: its circuit solved, its current, and the estimates of its errors.
 *
 * <p>The matrix is symmetric, so the error of a port's response is the product of two errors of current: that under
 * all sources, and that under the port's own. Each is known span by span, as defect and surplus.
 */
public final class Outcome {
    /** The share of the errors that counts however well they cancel. */
    private static final double ALWAYS_COUNTED = 0.3;

    /** A state with the sizes of its defect and its surplus on each span. */
    record Measured(double[] state, double[] defect, double[] surplus) {}

    /**
     * A quantity whose relative error is the product of two states' errors over a scale.
     *
     * @param ofDefects the share of the spans' defects that is counted
     * @param ofSurpluses the same of their surpluses
     */
    record Goal(Measured a, Measured b, double scale, double ofDefects, double ofSurpluses) {
        double defect(int span) {
            return ofDefects * a.defect[span] * b.defect[span] / scale;
        }

        double surplus(int span) {
            return ofSurpluses * a.surplus[span] * b.surplus[span] / scale;
        }

        double defect() {
            return scale > 0 ? ofDefects * Phasors.dot(a.defect, b.defect) / scale : 0;
        }

        double surplus() {
            return scale > 0 ? ofSurpluses * Phasors.dot(a.surplus, b.surplus) / scale : 0;
        }

        double error() {
            return defect() + surplus();
        }
    }

    private final Antenna antenna;
    private final Discretisation on;
    private final double frequency;
    private final int unknowns;
    private final Circuit circuit;
    private final double[] circuitState;
    private final double[] current;
    private final double[] portErrors;
    private final double gapPower;
    private final boolean interpolated;
    private double error;

    /**
     * @param fitError of the sweep's model; negative for a direct solve
     * @param goals takes this antenna's goals, which are too large to keep
     */
    Outcome(Antenna antenna, Response response, double fitError, Consumer<Goal> goals) {
        this.antenna = antenna;
        on = response.on();
        frequency = response.frequency();
        unknowns = response.unknowns();
        interpolated = fitError >= 0;
        List<Gap> gaps = new ArrayList<>(Circuit.gapsOf(antenna).keySet());
        int[] places = new int[gaps.size()];
        for (int g = 0; g < places.length; g++) {
            places[g] = Objects.requireNonNull(on.structure.gaps.get(gaps.get(g)));
        }
        int lit = on.structure.illuminated.indexOf(antenna);
        Complex[][] admittance = new Complex[places.length][places.length];
        Complex[] induced = new Complex[places.length];
        for (int a = 0; a < places.length; a++) {
            induced[a] = lit < 0 ? Complex.ZERO : response.through(places[a], on.gaps.length + lit);
            for (int b = 0; b < places.length; b++) {
                admittance[a][b] = response.through(places[a], places[b]);
            }
        }
        circuit = new Circuit(antenna, gaps, admittance, frequency);
        double[][] states = circuit.states(induced);
        circuitState = states[0];
        requireSolvable();
        Measured actual = combine(response, places, circuitState, lit);
        current = Arrays.copyOf(actual.state, 2 * on.mesh.size());
        double taken = 0;
        double strength = lit < 0 ? 0 : response.strengths()[lit];
        for (int g = 0; g < places.length; g++) {
            Complex power = Phasors.get(circuitState, g)
                    .times(on.gaps[places[g]].meanOf(current).conjugate());
            taken += power.re() / 2;
            strength += power.abs();
        }
        gapPower = taken;
        portErrors = new double[antenna.ports().size()];
        for (int p = 0; p < portErrors.length; p++) {
            Measured own = combine(response, places, states[p + 1], -1);
            boolean driven = antenna.ports().get(p).drive().absSquared() > 0;
            Goal goal = goal(
                    driven ? actual : own,
                    own,
                    Phasors.get(driven ? circuitState : states[p + 1], circuit.responseOf(p))
                            .abs());
            portErrors[p] = note(goal, fitError, goals);
        }
        if (lit >= 0) {
            note(new Goal(actual, actual, strength, 1, 1), fitError, goals);
        }
    }

    private void requireSolvable() {
        if (!Double.isFinite(Phasors.norm(circuitState))) {
            Origin origin = antenna.circuit().isEmpty()
                    ? antenna.ports().get(0).origin()
                    : antenna.originOf(antenna.circuit().get(0));
            throw new ModelException(
                    origin,
                    "the feed circuit has no single solution: it shorts a voltage source, leaves a current source open or has a floating part; check its connections");
        }
    }

    /** Across a large structure the spans' errors reach a port in all phases, and most of that cancelling is real. */
    private Goal goal(Measured a, Measured b, double scale) {
        if (on.structure.isSmall()) {
            return new Goal(a, b, scale, 1, 1);
        }
        return new Goal(
                a,
                b,
                scale,
                uncancelled(on.defectProduct(a.state, b.state), Phasors.dot(a.defect, b.defect)),
                uncancelled(on.surplusProduct(a.state, b.state), Phasors.dot(a.surplus, b.surplus)));
    }

    private static double uncancelled(Complex sum, double sizes) {
        return sizes > 0 ? ALWAYS_COUNTED + (1 - ALWAYS_COUNTED) * sum.abs() / sizes : 1;
    }

    private double note(Goal goal, double fitError, Consumer<Goal> goals) {
        goals.accept(goal);
        double estimate = goal.error() + Math.max(0, fitError);
        error = Math.max(error, estimate);
        return estimate;
    }

    private Measured combine(Response response, int[] places, double[] voltages, int lit) {
        double[] state = lit < 0 ? new double[2 * on.stateSize()] : response.states()[on.gaps.length + lit].clone();
        double negligible = 1e-12 * Phasors.norm(voltages, 0, places.length);
        for (int g = 0; g < places.length; g++) {
            if (Phasors.get(voltages, g).abs() > negligible) {
                Phasors.addScaled(state, Phasors.get(voltages, g), response.states()[places[g]]);
            }
        }
        double[] defect = new double[on.mesh.spanCount()];
        double[] surplus = new double[defect.length];
        for (int s = 0; s < defect.length; s++) {
            defect[s] = on.defectSize(state, s);
            surplus[s] = on.surplusSize(state, s);
        }
        return new Measured(state, defect, surplus);
    }

    /** One for each antenna of the structure. */
    static List<Outcome> all(Response response, double fitError, Consumer<Goal> goals) {
        List<Outcome> outcomes = new ArrayList<>();
        for (Antenna antenna : response.on().structure.antennas) {
            outcomes.add(new Outcome(antenna, response, fitError, goals));
        }
        return outcomes;
    }

    static double worst(List<Outcome> outcomes) {
        double worst = 0;
        for (Outcome outcome : outcomes) {
            worst = Math.max(worst, outcome.error);
        }
        return worst;
    }

    public Antenna antenna() {
        return antenna;
    }

    public Discretisation on() {
        return on;
    }

    public double frequency() {
        return frequency;
    }

    public int unknowns() {
        return unknowns;
    }

    /** The complex Legendre coefficients on the mesh. */
    public double[] current() {
        return current;
    }

    public Complex portVoltage(int port) {
        return Phasors.get(circuitState, circuit.voltageOf(port));
    }

    public Complex portCurrent(int port) {
        return Phasors.get(circuitState, circuit.currentOf(port));
    }

    public double portError(int port) {
        return portErrors[port];
    }

    public double error() {
        return error;
    }

    /** The watts that pass from the circuit into the wires. */
    public double gapPower() {
        return gapPower;
    }

    public Complex[][] impedanceMatrix() {
        return circuit.impedanceMatrix();
    }

    public boolean isInterpolated() {
        return interpolated;
    }
}
