package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.circuit.FedAntenna;
import org.wirefield.solver.internal.context.MemoryLedger;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.estimate.State;
import org.wirefield.solver.internal.field.Illumination;
import org.wirefield.solver.internal.field.PeakFunctional;
import org.wirefield.solver.internal.field.Surroundings;
import org.wirefield.solver.internal.fill.Interactions;
import org.wirefield.solver.internal.fill.MeshOperator;
import org.wirefield.solver.internal.fill.SeriesLoads;
import org.wirefield.solver.internal.fill.SurfaceOperator;
import org.wirefield.solver.internal.fill.WireOperator;
import org.wirefield.solver.internal.green.Medium;
import org.wirefield.solver.internal.linear.CompressedSystem;
import org.wirefield.solver.internal.linear.DenseSystem;
import org.wirefield.solver.internal.linear.LinearSystem;
import org.wirefield.solver.internal.linear.NotConverged;
import org.wirefield.solver.internal.linear.SymmetricOperator;
import org.wirefield.solver.internal.numerics.Phasors;

/** Solves the system of one basis at one frequency, for all excitations and their dual problems, and takes the residuals. */
final class FrequencySolver {
    /** Below this many unknowns, or states, other threads cost more than they save. */
    private static final int SHARED_PRODUCT_FROM = 60;

    private static final int SHARED_STATES_FROM = 8;

    /** The share of a source's own power that is rounding in what it induces. */
    private static final double NOISE = 1e-22;

    private final Structure structure;
    private final Settings settings;
    private final int solves;

    /** Refinement comes back to the same frequency, and a ground's tables are worth keeping. */
    private @Nullable Medium medium;

    /** So are its integrals, while the mesh stays. */
    private @Nullable Interactions interactions;

    /** @param solves about how many there will be */
    FrequencySolver(Structure structure, Settings settings, int solves) {
        this.structure = structure;
        this.settings = settings;
        this.solves = solves;
    }

    MeshOperator operator(
            Discretisation discretisation, Basis basis, SeriesLoads loads, double frequency, SolveContext context) {
        if (medium == null || medium.wavenumber() != FreeSpace.wavenumber(frequency)) {
            medium = Medium.of(
                    structure.ground,
                    structure.skeleton.hasBuriedSpans(),
                    frequency,
                    structure.policy.groundAccuracy());
        }
        context.report("fill", 0);
        interactions = new Interactions(discretisation.neighbourhood, medium, loads, interactions, context);
        return discretisation.surfaceNeighbourhood == null
                ? new WireOperator(interactions, basis)
                : new SurfaceOperator(interactions, discretisation.surfaceNeighbourhood, basis);
    }

    Response respond(
            Discretisation discretisation, Basis basis, Capacity capacity, double frequency, SolveContext context) {
        if (basis.size() > 0 && structure.responseCount() > 0 && capacity.compresses()) {
            try {
                return respond(discretisation, basis, capacity, true, frequency, context);
            } catch (NotConverged e) {
                if (!capacity.fits(false)) {
                    throw new ModelException(
                            structure.file(),
                            "the iterative solver did not converge, and the dense matrix of " + basis.size()
                                    + " unknowns does not fit in memory; use a larger heap (-Xmx) or a smaller model");
                }
                structure.warnings.add(new Warning(
                        Warning.Kind.ITERATION_FAILED,
                        structure.file(),
                        "the iterative solver did not converge, so the dense one was used"));
            }
        }
        return respond(discretisation, basis, capacity, false, frequency, context);
    }

    private Response respond(
            Discretisation discretisation,
            Basis basis,
            Capacity capacity,
            boolean compressed,
            double frequency,
            SolveContext context) {
        MemoryLedger.Reservation memory = context.reserve(capacity.need(compressed));
        try (memory) {
            MeshOperator operator =
                    operator(discretisation, basis, discretisation.loads(frequency), frequency, context);
            Solve solve = new Solve(discretisation, basis, frequency, context);
            try (LinearSystem system = system(operator, compressed, context)) {
                solve.primal(system);
                solve.dual(system);
            }
            return solve.withResiduals(operator);
        }
    }

    private LinearSystem system(SymmetricOperator operator, boolean compressed, SolveContext context) {
        int size = operator.assembly().size();
        if (size == 0 || structure.responseCount() == 0) {
            return rightHandSides -> rightHandSides;
        }
        return compressed
                ? new CompressedSystem(operator, settings.tolerance(), settings.mostIterations(), context)
                : DenseSystem.of(operator, DenseSystem.choose(size, solves, structure.allowsUnpivoted()), context);
    }

    /** The excitations of one frequency, each with its solution: first those of a response's states, then the dual ones. */
    private final class Solve {
        private final Discretisation discretisation;
        private final Basis basis;
        private final double frequency;
        private final SolveContext context;

        /** Tested on the mesh. */
        private final List<double[]> excitations = new ArrayList<>();

        private final List<double[]> unknowns = new ArrayList<>();
        private final List<double[]> currents = new ArrayList<>();
        private final Map<Antenna, PeakFunctional> peaks = new LinkedHashMap<>();

        Solve(Discretisation discretisation, Basis basis, double frequency, SolveContext context) {
            this.discretisation = discretisation;
            this.basis = basis;
            this.frequency = frequency;
            this.context = context;
        }

        void primal(LinearSystem system) {
            for (GapWeights gap : discretisation.gaps) {
                double[] tested = new double[2 * discretisation.mesh.size()];
                gap.addVoltage(Complex.ONE, tested);
                excitations.add(tested);
            }
            for (Antenna antenna : structure.illuminated) {
                excitations.add(new Illumination(antenna, new Surroundings(antenna.ground(), frequency))
                        .tested(discretisation.mesh, false, context));
            }
            keep(system.solve(unsolved()));
        }

        /** A port's dual problems are sums of the responses; only a peak gain needs one of its own. */
        void dual(LinearSystem system) {
            for (Antenna antenna : structure.antennas) {
                PeakFunctional peak = antenna.sources().isEmpty() ? peak(antenna) : null;
                if (peak != null) {
                    peaks.put(antenna, peak);
                    excitations.add(discretisation.mesh.symmetricPart(peak.weights()));
                }
            }
            keep(system.solveRoughly(unsolved()));
        }

        private @Nullable PeakFunctional peak(Antenna antenna) {
            FedAntenna fed = structure.fed(
                    antenna, frequency, (gap, response) -> discretisation.gaps[gap].meanOf(currents.get(response)));
            if (!(fed.inputPower() > 0)) {
                return null;
            }
            context.report("peak gain", 0);
            Mesh mesh = discretisation.mesh;
            double[] current = fed.underAllSources().of(currents, mesh.size());
            return PeakFunctional.of(
                            mesh,
                            structure.spanQuadrature,
                            current,
                            new Surroundings(antenna.ground(), frequency),
                            context)
                    .orElse(null);
        }

        private double[][] unsolved() {
            double[][] rightHandSides = new double[excitations.size() - unknowns.size()][];
            for (int r = 0; r < rightHandSides.length; r++) {
                rightHandSides[r] = basis.project(discretisation.mesh, excitations.get(unknowns.size() + r));
            }
            return rightHandSides;
        }

        private void keep(double[][] solutions) {
            for (double[] solution : solutions) {
                if (!Double.isFinite(Phasors.norm(solution))) {
                    throw new ModelException(
                            structure.file(),
                            "the wires' equations have no single solution; look for wires that lie on each other, or for sizes and frequencies in the wrong unit");
                }
                unknowns.add(solution);
                currents.add(basis.current(discretisation.mesh, solution));
            }
        }

        Response withResiduals(MeshOperator operator) {
            double[][] residuals = operator.testedFields(
                    unknowns.toArray(new double[0][]),
                    true,
                    context.ifWorthwhile(basis.size() > SHARED_PRODUCT_FROM
                            || structure.shell != null
                            || structure.ground.soil().isPresent()));
            State[] states = new State[residuals.length];
            context.ifWorthwhile(states.length > SHARED_STATES_FROM).run(states.length, r -> {
                double[] residual = excitations.get(r).clone();
                Phasors.addScaled(residual, Complex.real(-1), residuals[r]);
                states[r] = discretisation.state(currents.get(r), residual, frequency);
            });
            double[] strengths = new double[structure.illuminated.size()];
            for (int i = 0; i < strengths.length; i++) {
                int r = discretisation.gaps.length + i;
                strengths[i] =
                        Phasors.inner(excitations.get(r), currents.get(r)).abs()
                                + noiseFloor(structure.illuminated.get(i), frequency);
            }
            int primal = structure.responseCount();
            List<Response.PeakDual> duals = new ArrayList<>();
            for (Map.Entry<Antenna, PeakFunctional> peak : peaks.entrySet()) {
                duals.add(new Response.PeakDual(peak.getKey(), peak.getValue(), states[primal + duals.size()]));
            }
            return new Response(
                    discretisation,
                    frequency,
                    basis.size(),
                    Arrays.asList(states).subList(0, primal),
                    strengths,
                    duals);
        }
    }

    /** A source that is cross-polarised to every wire induces only rounding, which no mesh would resolve. */
    private static double noiseFloor(Antenna antenna, double frequency) {
        double k = FreeSpace.wavenumber(frequency);
        double sum = 0;
        for (Source source : antenna.sources()) {
            if (source instanceof Source.PlaneWave wave) {
                sum += (wave.eTheta().absSquared() + wave.ePhi().absSquared()) / (k * k * FreeSpace.IMPEDANCE);
            } else if (source instanceof Source.Dipole dipole) {
                sum += dipole.moment().absSquared() * k * k * FreeSpace.IMPEDANCE;
            } else if (source instanceof Source.ImpressedCurrent impressed) {
                sum += impressed.amplitude().absSquared() * FreeSpace.IMPEDANCE;
            }
        }
        return NOISE * sum;
    }
}
