package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.linear.SymmetricOperator;
import org.wirefield.solver.internal.numerics.Memo;

/** The rows of the impedance matrix for one span's functions, against the local functions of a range of spans. */
final class BlockRows extends Traversal implements SymmetricOperator.RowBlocks {
    /** Up to this many spans their fields on themselves take little memory. */
    private static final int KEPT_UP_TO = 500;

    private final Basis basis;
    private final Memo<NearFields> ownFields;
    private final CongruentFields congruent;
    /** For each source span, its functions at its points, and their place in a row. */
    private final double[][] weights;

    private final int[] columns;
    /** For each test function, its field at the source points. */
    private PointRows[] fields = new PointRows[0];

    private double[][] rows = new double[0][];
    private int functions;
    private int firstLocal;

    BlockRows(Interactions interactions, Basis basis, Memo<NearFields> ownFields, CongruentFields congruent) {
        super(interactions);
        this.ownFields = ownFields;
        this.congruent = congruent;
        this.basis = basis;
        weights = new double[interactions.spanQuadrature.largestTile()][];
        columns = new int[weights.length];
    }

    @Override
    public double[][] of(int span, int from, int to) {
        functions = basis.span(span).size();
        firstLocal = basis.offset(from);
        int length = 2 * (basis.offset(to) - firstLocal);
        if (rows.length < functions || (functions > 0 && rows[0].length < length)) {
            rows = new double[Math.max(functions, rows.length)]
                    [Math.max(length + length / 2, rows.length == 0 ? 0 : rows[0].length)];
        }
        if (fields.length < functions) {
            fields = new PointRows[functions];
            for (int f = 0; f < functions; f++) {
                fields[f] = new PointRows(weights.length);
            }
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
    void begin(int span, QuadraturePoints sources, int spans, int tile) {
        for (int f = 0; f < functions; f++) {
            fields[f].clear(sources.starts[spans]);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        double[] own = basis.span(span).weights(order);
        for (int f = 0; f < functions; f++) {
            double current = own[2 * (f * order + q)];
            double charge = own[2 * (f * order + q) + 1];
            fields[f].current.add(current, kernel.alike.current, n);
            fields[f].charge.add(charge, kernel.alike.charge, n);
            if (crossTerms) {
                fields[f].charge.add(current, kernel.crossed.current, n);
                fields[f].current.add(charge, kernel.crossed.charge, n);
            }
        }
    }

    @Override
    void end(QuadraturePoints sources, int spans) {
        for (int s = 0; s < spans; s++) {
            weights[s] = basis.span(sources.spans[s]).weights(sources.starts[s + 1] - sources.starts[s]);
            columns[s] = 2 * (basis.offset(sources.spans[s]) - firstLocal);
        }
        for (int f = 0; f < functions; f++) {
            contract(sources.starts, spans, fields[f], rows[f]);
        }
    }

    private void contract(int[] starts, int spans, PointRows field, double[] row) {
        double[] currentRe = field.current.re;
        double[] currentIm = field.current.im;
        double[] chargeRe = field.charge.re;
        double[] chargeIm = field.charge.im;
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
        boolean itself = neighbour.span() == span && !neighbour.image();
        CongruentFields.Shared shared = congruent.of(neighbour, this);
        NearFields near = itself ? interactions.tabulatedFields(span, own) : shared == null ? null : shared.fields();
        if (near == null) {
            near = nearFields(span, neighbour, other.currents(), other.charges());
        }
        int column = basis.offset(neighbour.span()) - firstLocal;
        for (int f = 0; f < functions; f++) {
            for (int g = 0; g < other.size(); g++) {
                near.test(g, own.current(f), own.charge(f), rows[f], column + g);
            }
        }
        if (itself && mesh.spanCount() <= KEPT_UP_TO) {
            near.fold(mesh.expansion(span));
            ownFields.set(span, near);
        }
    }
}
