package org.wirefield.solver.internal.fill;

import java.util.List;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;

/**
 * Z times known currents, tested with every Legendre polynomial of the mesh. It stores no matrix, and gives the
 * residual against all the functions that the linear system left out.
 */
public final class TestedField extends Traversal {
    private final double[][] currents;
    private final double[][][][] tileStrengths;
    private final double[][] results;
    private final double[][][] scratch;
    /** For each current, its share at the points of the cloud: current (re, im), then charge. */
    private double[][][] strengths;

    private TestedField(
            Interactions interactions, double[][] currents, double[][][][] tileStrengths, double[][] results) {
        super(interactions);
        this.currents = currents;
        this.tileStrengths = tileStrengths;
        this.results = results;
        scratch = new double[currents.length][4][interactions.sampling.largestTile()];
        strengths = scratch;
    }

    public static double[][] of(Interactions interactions, double[][] currents, Workers workers) {
        Mesh mesh = interactions.mesh;
        List<Cloud> tiles = interactions.sampling.tiles();
        double[][][][] tileStrengths = new double[tiles.size()][][][];
        for (int t = 0; t < tiles.size(); t++) {
            tileStrengths[t] = new double[currents.length][4][tiles.get(t).size()];
            share(mesh, tiles.get(t), currents, tileStrengths[t]);
        }
        double[][] results = new double[currents.length][2 * mesh.size()];
        workers.runEach(mesh.spanCount(), () -> {
            TestedField field = new TestedField(interactions, currents, tileStrengths, results);
            return span -> {
                field.visit(span, 0, mesh.spanCount());
                workers.report("error estimate", (span + 1.0) / mesh.spanCount());
            };
        });
        for (int r = 0; r < currents.length; r++) {
            interactions.loads.addField(currents[r], results[r]);
        }
        return results;
    }

    private static void share(Mesh mesh, Cloud cloud, double[][] currents, double[][][] strengths) {
        for (int s = 0; s < cloud.spanCount; s++) {
            int order = cloud.starts[s + 1] - cloud.starts[s];
            double[][] ofCurrent = mesh.expansion(cloud.spans[s]).currentWeights(order);
            double[][] ofCharge = mesh.expansion(cloud.spans[s]).chargeWeights(order);
            int offset = mesh.offset(cloud.spans[s]);
            for (int r = 0; r < currents.length; r++) {
                for (int q = 0; q < order; q++) {
                    share(ofCurrent[q], ofCharge[q], currents[r], offset, strengths[r], cloud.starts[s] + q);
                }
            }
        }
    }

    private static void share(
            double[] ofCurrent, double[] ofCharge, double[] current, int offset, double[][] strength, int point) {
        double currentRe = 0;
        double currentIm = 0;
        double chargeRe = 0;
        double chargeIm = 0;
        for (int d = 0; d < ofCurrent.length; d++) {
            double re = current[2 * (offset + d)];
            double im = current[2 * (offset + d) + 1];
            currentRe += ofCurrent[d] * re;
            currentIm += ofCurrent[d] * im;
            chargeRe += ofCharge[d] * re;
            chargeIm += ofCharge[d] * im;
        }
        strength[0][point] = currentRe;
        strength[1][point] = currentIm;
        strength[2][point] = chargeRe;
        strength[3][point] = chargeIm;
    }

    @Override
    void begin(int span, Cloud cloud, int spans, int tile) {
        strengths = tile < 0 ? scratch : tileStrengths[tile];
        if (tile < 0) {
            share(mesh, cloud, currents, scratch);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        double[] ofCurrent = mesh.expansion(span).currentWeights(order)[q];
        double[] ofCharge = mesh.expansion(span).chargeWeights(order)[q];
        int offset = mesh.offset(span);
        for (int r = 0; r < currents.length; r++) {
            gather(0, strengths[r], 0, n, ofCurrent, results[r], offset);
            gather(2, strengths[r], 2, n, ofCharge, results[r], offset);
            if (crossTerms) {
                gather(4, strengths[r], 2, n, ofCurrent, results[r], offset);
                gather(6, strengths[r], 0, n, ofCharge, results[r], offset);
            }
        }
    }

    /** Sums a complex row of the kernel times a complex row of strengths, and spreads it by the test point's weights. */
    private void gather(int row, double[][] strength, int kind, int n, double[] weights, double[] result, int offset) {
        double[] kernelRe = kernel.rows[row];
        double[] kernelIm = kernel.rows[row + 1];
        double[] sourceRe = strength[kind];
        double[] sourceIm = strength[kind + 1];
        double re = 0;
        double im = 0;
        for (int i = 0; i < n; i++) {
            re += kernelRe[i] * sourceRe[i] - kernelIm[i] * sourceIm[i];
            im += kernelRe[i] * sourceIm[i] + kernelIm[i] * sourceRe[i];
        }
        for (int d = 0; d < weights.length; d++) {
            result[2 * (offset + d)] += weights[d] * re;
            result[2 * (offset + d) + 1] += weights[d] * im;
        }
    }

    @Override
    void end(Cloud cloud, int spans) {
        // Each point was added to the results as it came.
    }

    @Override
    void near(int span, Neighbour neighbour) {
        Expansion own = mesh.expansion(span);
        Expansion other = mesh.expansion(neighbour.span());
        for (int r = 0; r < currents.length; r++) {
            for (int part = 0; part < 2; part++) {
                double[] current = Phasors.part(currents[r], mesh.offset(neighbour.span()), other.size(), part);
                double[] onCurrents = new double[2 * own.size()];
                double[] onCharges = new double[2 * own.size()];
                interactions.addNearField(span, neighbour, current, other.derivative(current), onCurrents, onCharges);
                for (int of = 0; of < 2; of++) {
                    // Times j for the imaginary part of the source.
                    double sign = part == 1 && of == 1 ? -1 : 1;
                    Phasors.addPart(
                            results[r],
                            mesh.offset(span),
                            part ^ of,
                            sign,
                            Phasors.part(onCurrents, 0, own.size(), of));
                    Phasors.addPart(
                            results[r],
                            mesh.offset(span),
                            part ^ of,
                            sign,
                            own.derivativeTransposed(Phasors.part(onCharges, 0, own.size(), of)));
                }
            }
        }
    }
}
