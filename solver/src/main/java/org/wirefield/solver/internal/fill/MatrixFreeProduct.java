package org.wirefield.solver.internal.fill;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.wirefield.geometry.internal.Orbits;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The matrix-free product Z·I for known currents, tested with every Legendre polynomial of the mesh. It stores no matrix, and gives the
 * residual against all the functions that the linear system left out.
 *
 * <p>The kernel between two far spans is symmetric, so it is computed once and acts both ways. What acts back on the
 * earlier span is summed in lanes, whose number does not depend on the threads, so that rounding is the same.
 * With a symmetry, only the first span of each orbit is tested instead.
 */
final class MatrixFreeProduct extends Traversal {
    /** Lanes limit the threads, but each holds a field of every current at every point. So only a large model with few currents has many. */
    private static final int FEW_LANES = 4;

    private static final int MANY_LANES = 16;
    private static final int MANY_LANES_FROM_SPANS = 200;
    private static final int MANY_LANES_UP_TO_CURRENTS = 4;

    /** Values at the points of every tile, for every current. */
    private static final class Sampled {
        private final PointRows[][] rows;

        Sampled(List<QuadraturePoints> tiles, int currents) {
            rows = new PointRows[tiles.size()][currents];
            for (int t = 0; t < rows.length; t++) {
                for (int r = 0; r < currents; r++) {
                    rows[t][r] = new PointRows(tiles.get(t).size());
                }
            }
        }

        /** By current. */
        PointRows[] on(int tile) {
            return rows[tile];
        }
    }

    private final Basis basis;
    private final Memo<NearFields> ownFields;
    private final CongruentFields congruent;

    /** For each current, the complex weights of the local functions. */
    private final double[][] currents;

    /** The same currents as Legendre coefficients. */
    private final double[][] meshCurrents;

    private final Sampled tileStrengths;
    private final double[][] results;
    private final PointRows[] scratch;

    /** The field and the potential at one test point. */
    private final PointRows sums = new PointRows(1);

    /** For each current, its share at the source points. */
    private PointRows[] strengths;

    /** The fields that this thread's present lane has summed. */
    private Sampled lane;

    private int tile;

    private MatrixFreeProduct(
            Interactions interactions,
            Basis basis,
            Memo<NearFields> ownFields,
            CongruentFields congruent,
            double[][] currents,
            double[][] meshCurrents,
            Sampled tileStrengths,
            double[][] results) {
        super(interactions);
        this.meshCurrents = meshCurrents;
        this.basis = basis;
        this.ownFields = ownFields;
        this.congruent = congruent;
        this.currents = currents;
        this.tileStrengths = tileStrengths;
        this.results = results;
        scratch = new PointRows[currents.length];
        for (int r = 0; r < scratch.length; r++) {
            scratch[r] = new PointRows(interactions.spanQuadrature.largestTile());
        }
        strengths = scratch;
        lane = new Sampled(List.of(), 0);
    }

    static double[][] of(
            Interactions interactions,
            Basis basis,
            Memo<NearFields> ownFields,
            CongruentFields congruent,
            double[][] unknowns,
            SolveContext context) {
        Mesh mesh = interactions.mesh;
        double[][] currents = new double[unknowns.length][];
        double[][] onMesh = new double[unknowns.length][];
        double[][] results = new double[unknowns.length][2 * mesh.size()];
        List<QuadraturePoints> tiles = interactions.spanQuadrature.tiles();
        Sampled tileStrengths = new Sampled(tiles, currents.length);
        for (int r = 0; r < currents.length; r++) {
            context.checkCancelled();
            currents[r] = basis.weights(unknowns[r]);
            onMesh[r] = basis.current(mesh, unknowns[r]);
            interactions.loads.addField(onMesh[r], results[r]);
            interactions.contacts.addField(onMesh[r], results[r]);
            for (int t = 0; t < tiles.size(); t++) {
                share(basis, tiles.get(t), currents[r], tileStrengths.on(t)[r]);
            }
        }
        int spans = mesh.spanCount();
        if (spans == 0) {
            return results;
        }
        Orbits orbits = mesh.orbits();
        boolean many = orbits.count() > MANY_LANES_FROM_SPANS && currents.length <= MANY_LANES_UP_TO_CURRENTS;
        Sampled[] lanes = new Sampled[Math.min(orbits.count(), many ? MANY_LANES : FEW_LANES)];
        AtomicInteger done = new AtomicInteger();
        context.runEach(lanes.length, () -> {
            MatrixFreeProduct product = new MatrixFreeProduct(
                    interactions, basis, ownFields, congruent, currents, onMesh, tileStrengths, results);
            return l -> {
                lanes[l] = new Sampled(tiles, currents.length);
                product.lane = lanes[l];
                for (int orbit = l; orbit < orbits.count(); orbit += lanes.length) {
                    int span = orbits.first(orbit);
                    product.visitTiles(span, 0, orbits.isSymmetric() ? spans : span + 1);
                    product.visitNeighbours(span, 0, spans);
                    context.report("error estimate", (double) done.incrementAndGet() / orbits.count());
                }
            };
        });
        for (int t = 0; t < tiles.size(); t++) {
            for (int r = 0; r < currents.length; r++) {
                collect(mesh, tiles.get(t), total(lanes, t, r), results[r]);
            }
        }
        for (double[] result : results) {
            mesh.repeatOverOrbits(result);
        }
        return results;
    }

    private static PointRows total(Sampled[] lanes, int tile, int current) {
        PointRows total = lanes[0].on(tile)[current];
        for (int l = 1; l < lanes.length; l++) {
            total.current.add(1, lanes[l].on(tile)[current].current, total.current.re.length);
            total.charge.add(1, lanes[l].on(tile)[current].charge, total.charge.re.length);
        }
        return total;
    }

    private static void collect(Mesh mesh, QuadraturePoints points, PointRows field, double[] result) {
        for (int s = 0; s < points.spanCount; s++) {
            int first = points.starts[s];
            int order = points.starts[s + 1] - first;
            for (int q = 0; q < order; q++) {
                spread(mesh, points.spans[s], order, q, field, first + q, result);
            }
        }
    }

    private static void share(Basis basis, QuadraturePoints sources, double[] current, PointRows strength) {
        double[] currentRe = strength.current.re;
        double[] currentIm = strength.current.im;
        double[] chargeRe = strength.charge.re;
        double[] chargeIm = strength.charge.im;
        strength.clear(sources.size());
        for (int s = 0; s < sources.spanCount; s++) {
            int first = sources.starts[s];
            int last = sources.starts[s + 1];
            double[] weights = basis.span(sources.spans[s]).weights(last - first);
            int local = 2 * basis.offset(sources.spans[s]);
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
    void begin(int span, QuadraturePoints sources, int spans, int number) {
        tile = number;
        strengths = tile < 0 ? scratch : tileStrengths.on(tile);
        for (int r = 0; r < currents.length && tile < 0; r++) {
            share(basis, sources, currents[r], scratch[r]);
        }
    }

    @Override
    void point(int span, int order, int q, int n, boolean crossTerms) {
        int home = interactions.spanQuadrature.tileOf(span);
        QuadraturePoints own = interactions.spanQuadrature.tiles().get(home);
        int first = own.starts[span - own.spans[0]];
        // A span's own image ends the row, and would count twice.
        int before = tile == home ? first : n;
        for (int r = 0; r < currents.length; r++) {
            sums.clear(1);
            gather(kernel.alike, strengths[r].current, strengths[r].charge, n);
            if (crossTerms) {
                gather(kernel.crossed, strengths[r].charge, strengths[r].current, n);
            }
            spread(mesh, span, order, q, sums, 0, results[r]);
            if (tile >= 0 && !mesh.orbits().isSymmetric()) {
                actBack(tileStrengths.on(home)[r], first + q, lane.on(tile)[r], before, crossTerms);
            }
        }
    }

    /** The field of one point's current and charge on the first n points of the tile. */
    private void actBack(PointRows strength, int point, PointRows field, int n, boolean crossTerms) {
        field.current.add(strength.current, point, kernel.alike.current, n);
        field.charge.add(strength.charge, point, kernel.alike.charge, n);
        if (crossTerms) {
            field.charge.add(strength.current, point, kernel.crossed.current, n);
            field.current.add(strength.charge, point, kernel.crossed.charge, n);
        }
    }

    /** Adds up two complex rows of the kernel, each times its row of strengths. Four sums at once hide their latency. */
    private void gather(PointRows rows, ComplexRow first, ComplexRow second, int n) {
        double[] a = rows.current.re;
        double[] b = rows.current.im;
        double[] c = rows.charge.re;
        double[] d = rows.charge.im;
        double[] firstRe = first.re;
        double[] firstIm = first.im;
        double[] secondRe = second.re;
        double[] secondIm = second.im;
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
        sums.current.re[0] += fieldRe;
        sums.current.im[0] += fieldIm;
        sums.charge.re[0] += potentialRe;
        sums.charge.im[0] += potentialIm;
    }

    /** Hands the field on currents and on charges at one point to the span's Legendre polynomials. */
    private static void spread(Mesh mesh, int span, int order, int q, PointRows field, int point, double[] result) {
        double fieldRe = field.current.re[point];
        double fieldIm = field.current.im[point];
        double potentialRe = field.charge.re[point];
        double potentialIm = field.charge.im[point];
        double[] ofCurrent = mesh.expansion(span).currentWeights(order)[q];
        double[] ofCharge = mesh.expansion(span).chargeWeights(order)[q];
        int offset = mesh.offset(span);
        for (int d = 0; d < ofCurrent.length; d++) {
            result[2 * (offset + d)] += ofCurrent[d] * fieldRe + ofCharge[d] * potentialRe;
            result[2 * (offset + d) + 1] += ofCurrent[d] * fieldIm + ofCharge[d] * potentialIm;
        }
    }

    @Override
    void end(QuadraturePoints sources, int spans) {
        // Each point was added to the results as it came.
    }

    @Override
    void near(int span, Neighbour neighbour) {
        Expansion own = mesh.expansion(span);
        SpanBasis other = basis.span(neighbour.span());
        int local = basis.offset(neighbour.span());
        CongruentFields.Shared shared = congruent.of(neighbour, this);
        NearFields known = neighbour.span() == span && !neighbour.image()
                ? ownFields.get(span)
                : shared == null ? null : shared.folded();
        if (known == null && other.size() <= 2 * currents.length) {
            known = nearFields(span, neighbour, other.currents(), other.charges());
            known.fold(own);
        }
        if (known != null) {
            for (int g = 0; g < other.size(); g++) {
                for (int r = 0; r < currents.length; r++) {
                    Phasors.addScaled(
                            results[r], mesh.offset(span), Phasors.get(currents[r], local + g), known.onCurrents[g]);
                }
            }
            return;
        }
        // The real and imaginary parts of the currents are fewer than the functions that they are made of.
        double[][] parts = new double[2 * currents.length][];
        double[][] slopes = new double[parts.length][];
        for (int p = 0; p < parts.length; p++) {
            parts[p] = Phasors.part(meshCurrents[p / 2], mesh.offset(neighbour.span()), other.current(0).length, p % 2);
            slopes[p] = mesh.expansion(neighbour.span()).derivative(parts[p]);
        }
        NearFields near = nearFields(span, neighbour, parts, slopes);
        near.fold(own);
        for (int p = 0; p < parts.length; p++) {
            Phasors.addScaled(
                    results[p / 2], mesh.offset(span), p % 2 == 0 ? Complex.ONE : Complex.J, near.onCurrents[p]);
        }
    }
}
