package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.Workers;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;

/**
 * Z times known currents, tested with every Legendre polynomial of the mesh. It stores no matrix, and gives the
 * residual against all the functions that the linear system left out.
 *
 * <p>The kernel between two far spans is symmetric, so it is computed once and acts both ways. What acts back on the
 * earlier span is summed in lanes, whose number does not depend on the threads, so that rounding is the same.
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
    /** The lane's fields at the points of all tiles, laid out like their strengths. */
    private double[][][][] lane = new double[0][][][];

    private int tile;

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
        List<Cloud> tiles = interactions.sampling.tiles();
        double[][][][] tileStrengths = atPoints(tiles, currents.length);
        for (int r = 0; r < currents.length; r++) {
            currents[r] = basis.toLocal(unknowns[r]);
            double[] onMesh = basis.current(mesh, unknowns[r]);
            interactions.loads.addField(onMesh, results[r]);
            interactions.contacts.addField(onMesh, results[r]);
            for (int t = 0; t < tiles.size(); t++) {
                share(basis, tiles.get(t), currents[r], tileStrengths[t][r]);
            }
        }
        int spans = mesh.spanCount();
        if (spans == 0) {
            return results;
        }
        // Lanes limit the threads, but each holds a field of every current at every point.
        double[][][][][] lanes = new double[Math.min(spans, spans > 200 && currents.length < 5 ? 16 : 4)][][][][];
        AtomicInteger done = new AtomicInteger();
        workers.runEach(lanes.length, () -> {
            TestedField field = new TestedField(interactions, basis, currents, tileStrengths, results);
            return l -> {
                lanes[l] = atPoints(tiles, currents.length);
                field.lane = lanes[l];
                for (int span = l; span < spans; span += lanes.length) {
                    field.visitTiles(span, 0, span + 1);
                    field.visitNeighbours(span, 0, spans);
                    workers.report("error estimate", (double) done.incrementAndGet() / spans);
                }
            };
        });
        for (int t = 0; t < tiles.size(); t++) {
            for (int r = 0; r < currents.length; r++) {
                collect(mesh, tiles.get(t), total(lanes, t, r), results[r]);
            }
        }
        return results;
    }

    /** For each tile and current, four rows over the points. */
    private static double[][][][] atPoints(List<Cloud> tiles, int currents) {
        double[][][][] rows = new double[tiles.size()][][][];
        for (int t = 0; t < rows.length; t++) {
            rows[t] = new double[currents][4][tiles.get(t).size()];
        }
        return rows;
    }

    private static double[][] total(double[][][][][] lanes, int tile, int current) {
        double[][] total = lanes[0][tile][current];
        for (int l = 1; l < lanes.length; l++) {
            for (int row = 0; row < 4; row++) {
                KernelRow.addScaled(total[row], 1, lanes[l][tile][current][row], total[row].length);
            }
        }
        return total;
    }

    private static void collect(Mesh mesh, Cloud cloud, double[][] field, double[] result) {
        double[] sums = new double[4];
        for (int s = 0; s < cloud.spanCount; s++) {
            int first = cloud.starts[s];
            int order = cloud.starts[s + 1] - first;
            for (int q = 0; q < order; q++) {
                for (int row = 0; row < 4; row++) {
                    sums[row] = field[row][first + q];
                }
                spread(mesh, cloud.spans[s], order, q, sums, result);
            }
        }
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
    void begin(int span, Cloud cloud, int spans, int number) {
        tile = number;
        strengths = tile < 0 ? scratch : tileStrengths[tile];
        for (int r = 0; r < currents.length && tile < 0; r++) {
            share(basis, cloud, currents[r], scratch[r]);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        int home = interactions.sampling.tileOf(span);
        Cloud own = interactions.sampling.tiles().get(home);
        int first = own.starts[span - own.spans[0]];
        // A span's own image ends the row, and would count twice.
        int before = tile == home ? first : n;
        for (int r = 0; r < currents.length; r++) {
            double[][] of = strengths[r];
            Arrays.fill(sums, 0);
            gather(0, of[0], of[1], of[2], of[3], n);
            if (crossTerms) {
                gather(4, of[2], of[3], of[0], of[1], n);
            }
            spread(mesh, span, order, q, sums, results[r]);
            if (tile >= 0) {
                actBack(tileStrengths[home][r], first + q, lane[tile][r], before, crossTerms);
            }
        }
    }

    /** The field of one point's current and charge on the first n points of the tile. */
    private void actBack(double[][] strength, int point, double[][] field, int n, boolean crossTerms) {
        for (int row = 0; row < (crossTerms ? 8 : 4); row += 2) {
            int source = row % 4;
            int target = row < 4 ? source : 2 - source;
            double re = strength[source][point];
            double im = strength[source + 1][point];
            KernelRow.addScaled(field[target], re, kernel.rows[row], n);
            KernelRow.addScaled(field[target], -im, kernel.rows[row + 1], n);
            KernelRow.addScaled(field[target + 1], im, kernel.rows[row], n);
            KernelRow.addScaled(field[target + 1], re, kernel.rows[row + 1], n);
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

    /** Hands the field on currents and on charges at one point to the span's Legendre polynomials. */
    private static void spread(Mesh mesh, int span, int order, int q, double[] field, double[] result) {
        double[] ofCurrent = mesh.expansion(span).currentWeights(order)[q];
        double[] ofCharge = mesh.expansion(span).chargeWeights(order)[q];
        int offset = mesh.offset(span);
        for (int d = 0; d < ofCurrent.length; d++) {
            result[2 * (offset + d)] += ofCurrent[d] * field[0] + ofCharge[d] * field[2];
            result[2 * (offset + d) + 1] += ofCurrent[d] * field[1] + ofCharge[d] * field[3];
        }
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
