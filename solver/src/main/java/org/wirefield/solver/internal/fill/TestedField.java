package org.wirefield.solver.internal.fill;

import java.util.Arrays;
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
    private final double[] sums = new double[4];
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
            interactions.contacts.addField(currents[r], results[r]);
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
