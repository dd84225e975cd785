package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import org.wirefield.solver.internal.Phasors;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.SpanBasis;

/** The rows of the impedance matrix for one span's functions, against the local functions of a range of spans. */
public final class BlockRows extends Traversal {
    private final Basis basis;
    /** For each span of the cloud, its functions at its points, and their place in a row. */
    private final double[][] weights;

    private final int[] columns;
    /** For each test function, its field at the source points: on currents (re, im), then on charges. */
    private double[][] fields = new double[0][];

    private double[][] rows = new double[0][];
    private int functions;
    private int firstLocal;

    public BlockRows(Interactions interactions, Basis basis) {
        super(interactions);
        this.basis = basis;
        weights = new double[interactions.sampling.largestTile()][];
        columns = new int[weights.length];
    }

    /**
     * @param from the first span of a tile
     * @return complex rows that the next call reuses; there may be more and longer ones than were asked for
     */
    public double[][] of(int span, int from, int to) {
        functions = basis.span(span).size();
        firstLocal = basis.offset(from);
        int length = 2 * (basis.offset(to) - firstLocal);
        if (rows.length < functions || (functions > 0 && rows[0].length < length)) {
            rows = new double[Math.max(functions, rows.length)]
                    [Math.max(length + length / 2, rows.length == 0 ? 0 : rows[0].length)];
        }
        if (fields.length < 4 * functions) {
            fields = new double[4 * functions][kernel.rows[0].length];
        }
        for (int f = 0; f < functions; f++) {
            Arrays.fill(rows[f], 0, length, 0);
        }
        visitTiles(span, from, to);
        visitNeighbours(span, from, to);
        interactions.loads.addRows(span, from, to, basis, rows);
        interactions.contacts.addRows(span, from, to, basis, rows);
        return rows;
    }

    @Override
    void begin(int span, Cloud cloud, int spans, int tile) {
        for (int i = 0; i < 4 * functions; i++) {
            Arrays.fill(fields[i], 0, cloud.starts[spans], 0);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        double[] own = basis.span(span).weights(order);
        for (int f = 0; f < functions; f++) {
            double current = own[2 * (f * order + q)];
            double charge = own[2 * (f * order + q) + 1];
            for (int part = 0; part < 2; part++) {
                KernelRow.addScaled(fields[4 * f + part], current, kernel.rows[part], n);
                KernelRow.addScaled(fields[4 * f + 2 + part], charge, kernel.rows[2 + part], n);
                if (crossTerms) {
                    KernelRow.addScaled(fields[4 * f + 2 + part], current, kernel.rows[4 + part], n);
                    KernelRow.addScaled(fields[4 * f + part], charge, kernel.rows[6 + part], n);
                }
            }
        }
    }

    @Override
    void end(Cloud cloud, int spans) {
        for (int s = 0; s < spans; s++) {
            weights[s] = basis.span(cloud.spans[s]).weights(cloud.starts[s + 1] - cloud.starts[s]);
            columns[s] = 2 * (basis.offset(cloud.spans[s]) - firstLocal);
        }
        for (int f = 0; f < functions; f++) {
            contract(
                    cloud.starts,
                    spans,
                    fields[4 * f],
                    fields[4 * f + 1],
                    fields[4 * f + 2],
                    fields[4 * f + 3],
                    rows[f]);
        }
    }

    private void contract(
            int[] starts,
            int spans,
            double[] currentRe,
            double[] currentIm,
            double[] chargeRe,
            double[] chargeIm,
            double[] row) {
        for (int s = 0; s < spans; s++) {
            int first = starts[s];
            int last = starts[s + 1];
            double[] own = weights[s];
            int column = columns[s];
            double re = 0;
            double im = 0;
            // One flat loop over functions and points: nested ones would be too short to pay for their set-up.
            for (int w = 0, i = first; w < own.length; w += 2) {
                re += own[w] * currentRe[i] + own[w + 1] * chargeRe[i];
                im += own[w] * currentIm[i] + own[w + 1] * chargeIm[i];
                if (++i == last) {
                    row[column++] += re;
                    row[column++] += im;
                    re = 0;
                    im = 0;
                    i = first;
                }
            }
        }
    }

    @Override
    void near(int span, Neighbour neighbour) {
        SpanBasis own = basis.span(span);
        SpanBasis other = basis.span(neighbour.span());
        int size = mesh.expansion(span).size();
        for (int g = 0; g < other.size(); g++) {
            double[] onCurrents = new double[2 * size];
            double[] onCharges = new double[2 * size];
            interactions.addNearField(span, neighbour, other.current(g), other.charge(g), onCurrents, onCharges);
            for (int f = 0; f < functions; f++) {
                Phasors.add(
                        rows[f],
                        basis.offset(neighbour.span()) - firstLocal + g,
                        Phasors.weigh(own.current(f), onCurrents, 0).plus(Phasors.weigh(own.charge(f), onCharges, 0)));
            }
        }
    }
}
