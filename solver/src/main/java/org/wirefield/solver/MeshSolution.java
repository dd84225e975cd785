package org.wirefield.solver;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.engine.Outcome;
import org.wirefield.solver.internal.engine.SolveFigures;
import org.wirefield.solver.internal.estimate.Quantity;
import org.wirefield.solver.internal.field.Conductor;
import org.wirefield.solver.internal.field.Currents;
import org.wirefield.solver.internal.field.GroundAbsorption;
import org.wirefield.solver.internal.field.Illumination;
import org.wirefield.solver.internal.field.Radiation;
import org.wirefield.solver.internal.fill.SeriesLoads;
import org.wirefield.solver.internal.numerics.Phasors;

/** A solution. What is derived from the current is computed when first asked for. */
final class MeshSolution extends MeshCurrents implements Solution, SolveFigures {

    /** Of a port's volt-amperes: less power than this is rounding. */
    private static final double LEAST_POWER_FACTOR = 1e-13;

    /** Below this many field points, other threads cost more than they save. */
    private static final int SHARED_POINTS_FROM = 30;

    private final Outcome outcome;
    /** The drives over those of the outcome. */
    private final double scale;
    /** The solution of the outcome's own drives, which has the costly integrals; null when it is this one. */
    private final @Nullable MeshSolution unscaled;

    private final double tolerance;
    private final List<PortState> ports;
    private final Illumination illumination;
    /** Soft, so that a long sweep of a large model does not hold them all. */
    private SoftReference<List<Conductor>> conductors = new SoftReference<>(null);

    private double input = Double.NaN;
    private double radiated = Double.NaN;
    private @Nullable PowerBudget budget;

    MeshSolution(Outcome outcome, double tolerance, SolveContext context) {
        this(outcome, tolerance, context, null, 1);
    }

    private MeshSolution(
            Outcome outcome, double tolerance, SolveContext context, @Nullable MeshSolution unscaled, double scale) {
        super(
                unscaled == null ? outcome.antenna() : outcome.antenna().withDrivesTimes(scale),
                outcome.discretisation(),
                unscaled == null ? outcome.current() : Phasors.times(outcome.current(), Complex.real(scale)),
                outcome.frequency(),
                context);
        this.unscaled = unscaled;
        this.scale = scale;
        this.outcome = outcome;
        this.tolerance = tolerance;
        illumination = new Illumination(antenna, surroundings);

        List<PortState> states = new ArrayList<>();
        for (Port port : antenna.ports()) {
            int p = states.size();
            boolean byCurrent = port.isCurrentSource();
            states.add(new PortState(
                    port,
                    byCurrent ? outcome.fed().voltage(p).times(scale) : port.drive(),
                    byCurrent ? port.drive() : outcome.fed().current(p).times(scale),
                    () -> floored(outcome.estimate().of(Quantity.IMPEDANCE, p)),
                    () -> floored(ofPower(outcome.estimate().of(Quantity.RESISTANCE, p)))));
        }
        ports = List.copyOf(states);
    }

    private synchronized List<Conductor> solved() {
        List<Conductor> known = conductors.get();
        if (known == null) {
            known = Conductor.of(discretisation.mesh(), discretisation.spanQuadrature(), current);
            conductors = new SoftReference<>(known);
        }
        return known;
    }

    @Override
    Currents currents() {
        return illumination.with(solved());
    }

    @Override
    public int unknowns() {
        return outcome.unknowns();
    }

    @Override
    public List<PortState> ports() {
        return ports;
    }

    @Override
    public List<PartState> circuit() {
        List<PartState> states = new ArrayList<>();
        for (Part part : antenna.circuit()) {
            int p = states.size();
            states.add(new PartState(
                    part,
                    scaled(outcome.fed().partVoltages(p)),
                    scaled(outcome.fed().partCurrents(p))));
        }
        return List.copyOf(states);
    }

    private List<Complex> scaled(List<Complex> phasors) {
        return phasors.stream().map(phasor -> phasor.times(scale)).toList();
    }

    @Override
    public Solution atPower(double watts) {
        if (!(watts > 0 && Double.isFinite(watts))) {
            throw new ModelException("the power is " + watts + " W; make it positive");
        }
        if (unscaled != null) {
            return unscaled.atPower(watts);
        }
        double apparent = 0;
        for (PortState port : ports) {
            apparent += port.voltage().abs() * port.current().abs() / 2;
        }
        if (!(inputPower() > LEAST_POWER_FACTOR * apparent)) {
            throw new ModelException(
                    outcome.discretisation().structure().file(),
                    String.format(
                            Locale.ROOT,
                            "at %.6g MHz the sources %s, so they cannot be scaled to a power; %s",
                            frequency() / 1e6,
                            inputPower() < -LEAST_POWER_FACTOR * apparent ? "take power in" : "deliver no power",
                            apparent > 0
                                    ? "look for a negative resistance, or a port that sees only reactance"
                                    : "drive a port"));
        }
        return new MeshSolution(outcome, tolerance, context, this, Math.sqrt(watts / inputPower()));
    }

    @Override
    public synchronized FarField peak() {
        return unscaled == null
                ? super.peak()
                : farField(unscaled.peak().theta(), unscaled.peak().phi());
    }

    @Override
    public Complex[][] impedanceMatrix() {
        return outcome.fed().impedanceMatrix();
    }

    @Override
    public double estimatedError() {
        return floored(meshError());
    }

    private double meshError() {
        return Math.max(
                outcome.estimate().of(Quantity.IMPEDANCE), outcome.estimate().of(Quantity.INDUCED_CURRENT));
    }

    @Override
    public double quickError() {
        return Math.max(
                Math.max(meshError(), SolutionCheck.leastError(outcome)),
                canBalanceQuickly() ? SolutionCheck.violation(budget(OptionalDouble.empty())) : 0);
    }

    /** Sources that take power in have had no scan, but are worth one. */
    private boolean canBalanceQuickly() {
        return outcome.radiation().isPresent() || portPower() < 0;
    }

    @Override
    public double estimatedGainErrorDb() {
        return 10 * Math.log10(1 + floored(ofPower(outcome.estimate().of(Quantity.PEAK_GAIN))));
    }

    /** A direct solve balances power whatever its mesh, so an imbalance between a sweep's samples is the fit's error. */
    private double ofPower(double estimate) {
        return isInterpolated() ? Math.max(estimate, Math.abs(power().imbalance())) : estimate;
    }

    /** The estimate covers the mesh. A result that breaks physics is wrong by at least as much as it does so. */
    private double floored(double estimate) {
        return Math.max(Math.max(estimate, SolutionCheck.leastError(outcome)), SolutionCheck.violation(power()));
    }

    @Override
    public Complex current(Gap gap) {
        for (Source source : antenna.sources()) {
            if (source instanceof Source.ImpressedCurrent impressed
                    && impressed.wire().equals(gap.wire())) {
                return current(gap.wire(), gap.at());
            }
        }
        return discretisation.weights(gap).meanOf(current);
    }

    @Override
    public boolean isInterpolated() {
        return outcome.isInterpolated();
    }

    @Override
    public NearField nearField(Vec3 point) {
        return nearField(point, true);
    }

    @Override
    public NearField scatteredField(Vec3 point) {
        return nearField(point, false);
    }

    @Override
    public List<NearField> nearFields(List<Vec3> points, boolean scattered) {
        NearField[] fields = new NearField[points.size()];
        // The two halves of a grid need different parts of a soil's tables, so threads start far apart.
        int half = (fields.length + 1) / 2;
        context.ifWorthwhile(fields.length > SHARED_POINTS_FROM).run(fields.length, i -> {
            int point = i / 2 + i % 2 * half;
            fields[point] = nearField(points.get(point), !scattered);
        });
        return List.of(fields);
    }

    private NearField nearField(Vec3 point, boolean withSources) {
        context.checkCancelled();
        if (!Double.isFinite(point.length())) {
            throw new ModelException("a field point is not finite; check its coordinates");
        }
        if (point.z() < 0 && antenna.ground().model() == Ground.Model.PERFECT) {
            return new NearField(
                    point, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);
        }
        return withSources ? illumination.nearField(point, solved()) : illumination.scatteredField(point, solved());
    }

    private double portPower() {
        double sum = 0;
        for (PortState port : ports) {
            sum += port.power();
        }
        return sum;
    }

    @Override
    public synchronized double inputPower() {
        if (unscaled != null) {
            return scale * scale * unscaled.inputPower();
        }
        if (Double.isNaN(input)) {
            input = portPower()
                    + (antenna.sources().isEmpty()
                            ? 0
                            : illumination.power(discretisation.mesh(), current, solved(), context));
        }
        return input;
    }

    @Override
    public double incidentPower() {
        double sum = inputPower() - portPower();
        for (PortState port : ports) {
            // A port that is only shorted or left open has no feeder.
            sum += port.port().drive().absSquared() > 0 ? port.incidentPower() : 0;
        }
        return sum;
    }

    @Override
    public synchronized double radiatedPower() {
        if (unscaled != null) {
            return scale * scale * unscaled.radiatedPower();
        }
        if (Double.isNaN(radiated)) {
            scan();
        }
        return radiated;
    }

    @Override
    synchronized Radiation scan() {
        Radiation radiation = unscaled == null ? outcome.radiation().orElseGet(super::scan) : super.scan();
        radiated = radiation.power();
        return radiation;
    }

    @Override
    public double illumination() {
        return illumination.waveIntensity();
    }

    @Override
    public synchronized PowerBudget power() {
        if (unscaled != null) {
            return unscaled.power().times(scale * scale);
        }
        if (budget == null) {
            boolean exact = antenna.ground().model() == Ground.Model.SOMMERFELD && !surroundings.isPatchy();
            budget = budget(exact ? GroundAbsorption.of(currents(), surroundings) : OptionalDouble.empty());
        }
        return budget;
    }

    /** @param absorbed by the soil; without it, that is what the other terms leave */
    private PowerBudget budget(OptionalDouble absorbed) {
        SeriesLoads loads = discretisation.loads(frequency());
        double conductor = loads.loss(current, true);
        double lumped = loads.loss(current, false);
        double circuit = antenna.circuit().isEmpty() ? 0 : portPower() - outcome.gapPower();
        OptionalDouble soil =
                antenna.ground().soil().isEmpty() && !surroundings.isPatchy() ? OptionalDouble.of(0) : absorbed;
        double rest = Math.max(0, inputPower() - radiatedPower() - conductor - lumped - circuit);
        return new PowerBudget(
                inputPower(), radiatedPower(), conductor, lumped, circuit, soil.orElse(rest), soil.isPresent());
    }

    @Override
    public List<String> warnings() {
        return Warnings.texts(warningDetails());
    }

    @Override
    public List<Warning> warningDetails() {
        return warnings(power());
    }

    @Override
    public List<Warning> quickWarnings() {
        return warnings(canBalanceQuickly() ? budget(OptionalDouble.empty()) : null);
    }

    private List<Warning> warnings(@Nullable PowerBudget power) {
        List<Warning> warnings = new ArrayList<>(discretisation.structure().warnings());
        warnings.addAll(SolutionCheck.ofRefinement(outcome, tolerance));
        if (power != null) {
            warnings.addAll(SolutionCheck.ofPower(outcome, power));
        }
        return List.copyOf(warnings);
    }

    @Override
    public double wireLoss() {
        SeriesLoads loads = discretisation.loads(frequency());
        return loads.loss(current, true) + loads.loss(current, false);
    }
}
