package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import java.util.List;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;

/**
 * Z times known currents, tested with every Legendre polynomial of the mesh. It stores no matrix, and gives the
 * residual against all the functions that the linear system left out.
 */
public final class TestedField extends Traversal {
    private final Basis basis;
    /** For each current, the complex weights of the local functions. */
    private final double[][] currents;

    private final double[][][][] tileStrengths;
    private final double[][] results;
    private final double[][][] scratch;
    private final double[] sums = new double[4];
    /** For each current, its share at the points of the cloud: current (re, im), then charge. */
    private double[][][] strengths;

    private TestedField(
            Interactions interactions,
            Basis basis,
            double[][] currents,
            double[][][][] tileStrengths,
            double[][] results) {
        super(interactions);
        this.basis = basis;
        this.currents = currents;
        this.tileStrengths = tileStrengths;
        this.results = results;
        scratch = new double[currents.length][4][interactions.sampling.largestTile()];
        strengths = scratch;
    }

    public static double[][] of(Interactions interactions, Basis basis, double[][] unknowns, Workers workers) {
        Mesh mesh = interactions.mesh;
        double[][] currents = new double[unknowns.length][];
        double[][] results = new double[unknowns.length][2 * mesh.size()];
        for (int r = 0; r < currents.length; r++) {
            currents[r] = basis.toLocal(unknowns[r]);
            double[] onMesh = basis.current(mesh, unknowns[r]);
            interactions.loads.addField(onMesh, results[r]);
            interactions.contacts.addField(onMesh, results[r]);
        }
        List<Cloud> tiles = interactions.sampling.tiles();
        double[][][][] tileStrengths = new double[tiles.size()][][][];
        for (int t = 0; t < tiles.size(); t++) {
            tileStrengths[t] = new double[currents.length][4][tiles.get(t).size()];
            for (int r = 0; r < currents.length; r++) {
                share(basis, tiles.get(t), currents[r], tileStrengths[t][r]);
            }
        }
        workers.runEach(mesh.spanCount(), () -> {
            TestedField field = new TestedField(interactions, basis, currents, tileStrengths, results);
            return span -> {
                field.visit(span, 0, mesh.spanCount());
                workers.report("error estimate", (span + 1.0) / mesh.spanCount());
            };
        });
        return results;
    }

    private static void share(Basis basis, Cloud cloud, double[] current, double[][] strength) {
        double[] currentRe = strength[0];
        double[] currentIm = strength[1];
        double[] chargeRe = strength[2];
        double[] chargeIm = strength[3];
        for (double[] row : strength) {
            Arrays.fill(row, 0, cloud.size(), 0);
        }
        for (int s = 0; s < cloud.spanCount; s++) {
            int first = cloud.starts[s];
            int last = cloud.starts[s + 1];
            double[] weights = basis.span(cloud.spans[s]).weights(last - first);
            int local = 2 * basis.offset(cloud.spans[s]);
            for (int w = 0, i = first; w < weights.length; w += 2) {
                currentRe[i] += weights[w] * current[local];
                currentIm[i] += weights[w] * current[local + 1];
                chargeRe[i] += weights[w + 1] * current[local];
                chargeIm[i] += weights[w + 1] * current[local + 1];
                if (++i == last) {
                    i = first;
                    local += 2;
                }
            }
        }
    }

    @Override
    void begin(int span, Cloud cloud, int spans, int tile) {
        strengths = tile < 0 ? scratch : tileStrengths[tile];
        for (int r = 0; r < currents.length && tile < 0; r++) {
            share(basis, cloud, currents[r], scratch[r]);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        double[] ofCurrent = mesh.expansion(span).currentWeights(order)[q];
        double[] ofCharge = mesh.expansion(span).chargeWeights(order)[q];
        int offset = mesh.offset(span);
        for (int r = 0; r < currents.length; r++) {
            double[][] of = strengths[r];
            gather(0, of[0], of[1], of[2], of[3], n);
            if (crossTerms) {
                gather(4, of[2], of[3], of[0], of[1], n);
            }
            spread(ofCurrent, ofCharge, results[r], offset);
        }
    }

    /** Adds up two complex rows of the kernel, each times its row of strengths. Four sums at once hide their latency. */
    private void gather(int row, double[] firstRe, double[] firstIm, double[] secondRe, double[] secondIm, int n) {
        double[] a = kernel.rows[row];
        double[] b = kernel.rows[row + 1];
        double[] c = kernel.rows[row + 2];
        double[] d = kernel.rows[row + 3];
        double fieldRe = 0;
        double fieldIm = 0;
        double potentialRe = 0;
        double potentialIm = 0;
        for (int i = 0; i < n; i++) {
            fieldRe += a[i] * firstRe[i] - b[i] * firstIm[i];
            fieldIm += a[i] * firstIm[i] + b[i] * firstRe[i];
            potentialRe += c[i] * secondRe[i] - d[i] * secondIm[i];
            potentialIm += c[i] * secondIm[i] + d[i] * secondRe[i];
        }
        sums[0] += fieldRe;
        sums[1] += fieldIm;
        sums[2] += potentialRe;
        sums[3] += potentialIm;
    }

    /** Hands the sums to the Legendre polynomials by the test point's weights, and clears them. */
    private void spread(double[] ofCurrent, double[] ofCharge, double[] result, int offset) {
        for (int d = 0; d < ofCurrent.length; d++) {
            result[2 * (offset + d)] += ofCurrent[d] * sums[0] + ofCharge[d] * sums[2];
            result[2 * (offset + d) + 1] += ofCurrent[d] * sums[1] + ofCharge[d] * sums[3];
        }
        Arrays.fill(sums, 0);
    }

    @Override
    void end(Cloud cloud, int spans) {
        // Each point was added to the results as it came.
    }

    @Override
    void near(int span, Neighbour neighbour) {
        Expansion own = mesh.expansion(span);
        SpanBasis other = basis.span(neighbour.span());
        for (int g = 0; g < other.size(); g++) {
            double[] field = new double[2 * own.size()];
            double[] onCharges = new double[2 * own.size()];
            interactions.addNearField(span, neighbour, other.current(g), other.charge(g), field, onCharges);
            own.addOnCharges(onCharges, field, 0);
            for (int r = 0; r < currents.length; r++) {
                Phasors.addScaled(
                        results[r],
                        mesh.offset(span),
                        Phasors.get(currents[r], basis.offset(neighbour.span()) + g),
                        field);
            }
        }
    }
}
