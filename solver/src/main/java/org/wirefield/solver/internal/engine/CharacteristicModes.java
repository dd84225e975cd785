package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.context.MemoryLedger;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.fill.MeshOperator;
import org.wirefield.solver.internal.linear.DenseFill;
import org.wirefield.solver.internal.linear.DenseSystem;
import org.wirefield.solver.internal.linear.SymmetricMatrix;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * Solves X J = λ R J (Harrington and Mautz 1971).
 *
 * <p>Most currents radiate nothing, so R is only semi-definite and has no inverse. A Cholesky factorisation with
 * pivoting, stopped at the noise, gives R = S Sᵀ with few columns. Then Sᵀ X⁻¹ S y = y/λ is a small symmetric
 * eigenproblem, and J = X⁻¹ S y.
 */
public final class CharacteristicModes {
    /** Resistance below this share of the largest is the fill's own error. */
    private static final double NOISE = 1e-8;
    /** Eigenvalues this close differ only because the mesh is not as symmetric as the wires. */
    private static final double ALIKE = 1e-4;

    /** @param weights of the mode in the current of each of the structure's antennas */
    public record Found(Discretisation discretisation, double eigenvalue, double[] current, List<Complex> weights) {}

    private record Pair(double eigenvalue, double[] unknowns) {}

    private CharacteristicModes() {}

    /** Most significant first. */
    public static List<Found> find(Structure structure, Settings settings, double frequency, int count) {
        SolveContext context = settings.context();
        Refinement refinement = new Refinement(structure, settings, 1);
        refinement.enlargeForModes();
        List<Outcome> driven =
                refinement.converge(frequency, settings.tolerance(), context).outcomes();
        Discretisation discretisation = refinement.discretisation();
        MeshOperator lossless = refinement.losslessOperator(frequency);
        List<Pair> pairs;
        MemoryLedger.Reservation memory = context.reserve(refinement.capacity().need(false));
        try (memory) {
            pairs = eigenpairs(DenseFill.of(lossless, context), context);
        }
        alignWithGaps(pairs, count, discretisation, refinement.basis());
        pairs = pairs.subList(0, Math.min(count, pairs.size()));
        double[][] fields =
                lossless.testedFields(pairs.stream().map(Pair::unknowns).toArray(double[][]::new), false, context);
        List<Found> modes = new ArrayList<>();
        for (int m = 0; m < fields.length; m++) {
            // The modes are orthogonal under R, and Jᵀ R J = 2 for 1 W.
            double[] resistive = Phasors.part(fields[m], 0, discretisation.mesh.size(), 0);
            modes.add(new Found(
                    discretisation,
                    pairs.get(m).eigenvalue,
                    refinement.basis().current(discretisation.mesh, pairs.get(m).unknowns),
                    driven.stream()
                            .map(outcome -> Phasors.weigh(resistive, outcome.current(), 0)
                                    .times(0.5))
                            .toList()));
        }
        return modes;
    }

    /**
     * Modes of one eigenvalue come out in any mixture. They are turned so that the first takes all that the first gap
     * excites, and so on, which parts a loop's cos nφ from its sin nφ.
     */
    private static void alignWithGaps(List<Pair> pairs, int count, Discretisation discretisation, Basis basis) {
        for (int first = 0, end; first < Math.min(count, pairs.size()); first = end) {
            double eigenvalue = pairs.get(first).eigenvalue;
            end = first + 1;
            while (end < pairs.size()
                    && Math.abs(pairs.get(end).eigenvalue - eigenvalue) < ALIKE * Math.hypot(1, eigenvalue)) {
                end++;
            }
            int lead = first;
            for (int g = 0; g < discretisation.gaps.length && lead + 1 < end; g++) {
                lead += concentrate(pairs.subList(lead, end), discretisation.gaps[g], discretisation, basis) ? 1 : 0;
            }
        }
    }

    /** By Givens rotations. False when the gap excites none of them. */
    private static boolean concentrate(List<Pair> alike, GapWeights gap, Discretisation discretisation, Basis basis) {
        double[] lead = alike.get(0).unknowns;
        double[] current = basis.current(discretisation.mesh, lead);
        double noise = ALIKE * Phasors.norm(current);
        double a = gap.meanOf(current).re();
        for (Pair other : alike.subList(1, alike.size())) {
            double b = gap.meanOf(basis.current(discretisation.mesh, other.unknowns))
                    .re();
            double both = Math.hypot(a, b);
            if (both > noise) {
                for (int i = 0; i < lead.length; i++) {
                    double turned = (a * lead[i] + b * other.unknowns[i]) / both;
                    other.unknowns[i] = (a * other.unknowns[i] - b * lead[i]) / both;
                    lead[i] = turned;
                }
                a = both;
            }
        }
        return Math.abs(a) > noise;
    }

    private static List<Pair> eigenpairs(SymmetricMatrix matrix, SolveContext context) {
        double[][] rows = matrix.rows();
        int n = rows.length;
        double[][] columns = radiatingColumns(rows);
        int rank = columns.length;
        double[][] rightHandSides = new double[rank][2 * n];
        for (int c = 0; c < rank; c++) {
            Phasors.addPart(rightHandSides[c], 0, 0, 1, columns[c]);
        }
        for (double[] row : rows) {
            for (int j = 0; j < row.length; j += 2) {
                row[j] = row[j + 1];
                row[j + 1] = 0;
            }
        }
        double[][] answers;
        try (DenseSystem reactance = new DenseSystem(matrix, DenseSystem.choose(n, 1, false), context)) {
            answers = reactance.solve(rightHandSides);
        }
        // Without this ojAlgo prints a notice on standard output.
        System.getProperties().putIfAbsent("shut.up.ojAlgo", "true");
        R064Store reduced = R064Store.FACTORY.make(rank, rank);
        for (int a = 0; a < rank; a++) {
            for (int b = 0; b < rank; b++) {
                reduced.set(
                        a,
                        b,
                        (Phasors.weigh(columns[a], answers[b], 0).re()
                                        + Phasors.weigh(columns[b], answers[a], 0)
                                                .re())
                                / 2);
            }
        }
        Eigenvalue<Double> solver = Eigenvalue.R064.make(reduced, true);
        if (rank == 0 || !solver.decompose(reduced)) {
            throw new ModelException("the wires' modes cannot be found; look for wires that lie on each other");
        }
        MatrixStore<Double> vectors = solver.getV();
        MatrixStore<Double> values = solver.getD();
        List<Pair> pairs = new ArrayList<>();
        for (int m = 0; m < rank; m++) {
            double eigenvalue = 1 / values.doubleValue(m, m);
            double[] unknowns = new double[2 * n];
            for (int c = 0; c < rank; c++) {
                Phasors.addScaled(
                        unknowns, Complex.real(Math.sqrt(2) * eigenvalue * vectors.doubleValue(c, m)), answers[c]);
            }
            pairs.add(new Pair(eigenvalue, unknowns));
        }
        pairs.sort(Comparator.comparingDouble(pair -> Math.abs(pair.eigenvalue)));
        // A mode's resistance is about 1/λ of its reactance, which gives weak ones away.
        double weakest = Math.max(1, Math.abs(pairs.get(0).eigenvalue)) * 0.01 / NOISE;
        pairs.removeIf(pair -> !(Math.abs(pair.eigenvalue) < weakest));
        return pairs;
    }

    /** The columns of S, each pivot being the function that radiates most for its reactance. */
    private static double[][] radiatingColumns(double[][] rows) {
        int n = rows.length;
        double[] left = new double[n];
        double[] size = new double[n];
        for (int i = 0; i < n; i++) {
            left[i] = rows[i][2 * i];
            size[i] = Phasors.get(rows[i], i).abs();
        }
        List<double[]> columns = new ArrayList<>();
        for (double first = 0; ; ) {
            int pivot = 0;
            for (int i = 1; i < n; i++) {
                pivot = left[i] / size[i] > left[pivot] / size[pivot] ? i : pivot;
            }
            first = Math.max(first, left[pivot] / size[pivot]);
            if (!(left[pivot] / size[pivot] > NOISE * first)) {
                return columns.toArray(new double[0][]);
            }
            double[] column = new double[n];
            double root = Math.sqrt(left[pivot]);
            for (int i = 0; i < n; i++) {
                double entry = rows[Math.max(i, pivot)][2 * Math.min(i, pivot)];
                for (double[] earlier : columns) {
                    entry -= earlier[i] * earlier[pivot];
                }
                column[i] = entry / root;
                left[i] -= column[i] * column[i];
            }
            left[pivot] = 0;
            columns.add(column);
        }
    }
}
