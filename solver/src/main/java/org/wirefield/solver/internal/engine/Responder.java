package org.wirefield.solver.internal.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.field.Illumination;
import org.wirefield.solver.internal.field.Surroundings;
import org.wirefield.solver.internal.fill.DenseFill;
import org.wirefield.solver.internal.fill.Interactions;
import org.wirefield.solver.internal.fill.Medium;
import org.wirefield.solver.internal.fill.SeriesLoads;
import org.wirefield.solver.internal.fill.TestedField;
import org.wirefield.solver.internal.linear.CompressedSolve;
import org.wirefield.solver.internal.linear.DenseSystem;

/** Fills and solves the system for one basis, and measures the residual. */
final class Responder {
    private static final int MOST_GMRES_STEPS = 600;

    private final Structure structure;
    private final Settings settings;
    private final int solves;
    /** Refinement comes back to the same frequency, and a ground's tables are worth keeping. */
    private @Nullable Medium medium;

    /** @param solves about how many there will be */
    Responder(Structure structure, Settings settings, int solves) {
        this.structure = structure;
        this.settings = settings;
        this.solves = solves;
    }

    Interactions interactions(Discretisation on, SeriesLoads loads, double frequency, Workers workers) {
        if (medium == null || medium.wavenumber() != FreeSpace.wavenumber(frequency)) {
            medium = structure.medium(frequency, settings.tolerance());
        }
        workers.report("fill", 0);
        return new Interactions(on.neighbourhood, medium, loads, workers);
    }

    Response respond(Discretisation on, Basis basis, Capacity capacity, double frequency, Workers workers) {
        Interactions interactions = interactions(on, on.loads(frequency), frequency, workers);
        double[][] drives = new double[structure.responseCount()][];
        double[][] sides = new double[drives.length][];
        for (int r = 0; r < drives.length; r++) {
            if (r < on.gaps.length) {
                drives[r] = new double[2 * on.mesh.size()];
                on.gaps[r].addVoltage(Complex.ONE, drives[r]);
            } else {
                Antenna antenna = structure.illuminated.get(r - on.gaps.length);
                drives[r] = new Illumination(antenna, new Surroundings(antenna.ground(), frequency))
                        .tested(on.mesh, false, workers);
            }
            sides[r] = basis.project(on.mesh, drives[r]);
        }
        double[][] unknowns = solve(basis, capacity, interactions, sides, workers);
        double[][] fields = TestedField.of(
                interactions,
                basis,
                unknowns,
                workers.ifWorthwhile(
                        basis.size() > 60 || structure.ground.soil().isPresent()));
        double[] strengths = new double[structure.illuminated.size()];
        double[][] states = new double[drives.length][];
        workers.ifWorthwhile(drives.length > 8).run(drives.length, r -> {
            double[] current = basis.current(on.mesh, unknowns[r]);
            if (r >= on.gaps.length) {
                strengths[r - on.gaps.length] =
                        Phasors.inner(drives[r], current).abs()
                                + noiseFloor(structure.illuminated.get(r - on.gaps.length), frequency);
            }
            Phasors.addScaled(drives[r], Complex.real(-1), fields[r]);
            states[r] = on.state(current, drives[r], interactions.medium().wavenumber());
        });
        return new Response(on, frequency, basis.size(), states, strengths);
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
        return 1e-22 * sum;
    }

    private double[][] solve(
            Basis basis, Capacity capacity, Interactions interactions, double[][] sides, Workers workers) {
        if (basis.size() == 0 || sides.length == 0) {
            return sides;
        }
        Origin origin = structure.skeleton.span(0).wire().origin();
        if (capacity.compresses(settings.method(), structure.loops.isEmpty())) {
            Optional<double[][]> solved = new CompressedSolve(settings.tolerance(), MOST_GMRES_STEPS, workers)
                    .solve(interactions, basis, sides);
            if (solved.isPresent()) {
                return solved.get();
            }
            if (!capacity.fitsDense()) {
                throw new ModelException(
                        new Origin(origin.file(), 0),
                        "the iterative solver did not converge, and the dense matrix of " + basis.size()
                                + " unknowns does not fit in memory; use a larger heap (-Xmx) or a smaller model");
            }
            structure.warnings.add(
                    "failed iterations",
                    new Origin(origin.file(), 0),
                    "the iterative solver did not converge, so the dense one was used");
        }
        double[][] rows = DenseFill.of(interactions, basis, workers);
        workers.report("factorisation", 0);
        try (DenseSystem system = new DenseSystem(
                rows, DenseSystem.choose(rows.length, solves, structure.allowsQuickFactors()), workers.threads())) {
            double[][] solutions = system.solve(sides);
            if (!Double.isFinite(Phasors.norm(solutions[0]))) {
                throw new ModelException(
                        new Origin(origin.file(), 0),
                        "the wires' equations have no single solution; look for wires that lie on each other, or for sizes and frequencies in the wrong unit");
            }
            return solutions;
        }
    }
}
