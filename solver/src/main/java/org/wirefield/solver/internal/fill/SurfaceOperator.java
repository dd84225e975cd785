package org.wirefield.solver.internal.fill;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wirefield.geometry.internal.Box;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.basis.SurfaceBasis;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.linear.Assembly;
import org.wirefield.solver.internal.linear.ClusterTree;
import org.wirefield.solver.internal.linear.SymmetricOperator;
import org.wirefield.solver.internal.numerics.Contraction;

/** The impedance matrix of surfaces together with any wires. The spans are its first groups, and the elements the rest. */
public final class SurfaceOperator implements MeshOperator {
    /** A product is summed in this many parts, whatever the number of threads, so that rounding is the same. */
    private static final int LANES = 4;

    private static final int UNKNOWNS_PER_LEAF = 400;

    private final WireOperator wires;
    private final Interactions interactions;
    private final SurfaceNeighbourhood neighbourhood;
    private final SurfaceLoads loads;
    private final Mesh mesh;
    private final SurfaceMesh surfaces;
    private final Basis basis;
    private final int spans;

    public SurfaceOperator(Interactions interactions, SurfaceNeighbourhood neighbourhood, Basis basis) {
        this.interactions = interactions;
        this.neighbourhood = neighbourhood;
        loads = Objects.requireNonNull(interactions.loads.ofSurfaces);
        this.basis = basis;
        wires = new WireOperator(interactions, basis);
        mesh = interactions.mesh;
        surfaces = Objects.requireNonNull(mesh.surfaces());
        spans = mesh.spanCount();
    }

    @Override
    public Assembly assembly() {
        return basis.assembly();
    }

    @Override
    public ClusterTree clusters() {
        Box[] boxes = new Box[surfaces.count()];
        for (int e = 0; e < boxes.length; e++) {
            boxes[e] = surfaces.element(e).patch().box();
        }
        return new ClusterTree(
                wires.clusters(), boxes, Math.max(1, UNKNOWNS_PER_LEAF * boxes.length / surfaces.plannedUnknowns()));
    }

    @Override
    public RowBlocks rowBlocks() {
        return new Rows();
    }

    @Override
    public double[][] apply(double[][] unknowns, SolveContext context) {
        double[][] products = testedFields(unknowns, false, context);
        for (int r = 0; r < products.length; r++) {
            products[r] = basis.project(mesh, products[r]);
        }
        return products;
    }

    @Override
    public double[][] testedFields(double[][] unknowns, boolean wiresOnly, SolveContext context) {
        double[][] fields = wires.testedFields(unknowns, true, context);
        int groups = wiresOnly ? spans : mesh.groupCount();
        double[][] currents = new double[unknowns.length][];
        for (int r = 0; r < currents.length && groups > 0; r++) {
            currents[r] = basis.current(mesh, unknowns[r]);
        }
        double[][][] lanes = new double[Math.min(LANES, groups)][][];
        context.run(lanes.length, lane -> {
            Rows rows = new Rows();
            lanes[lane] = new double[currents.length][2 * mesh.size()];
            for (int target = lane; target < groups; target += lanes.length) {
                context.checkCancelled();
                for (int source = spans; source < (target < spans ? mesh.groupCount() : target + 1); source++) {
                    double[][] block = rows.onMesh(target, source);
                    for (int r = 0; r < currents.length; r++) {
                        multiply(block, target, source, currents[r], lanes[lane][r]);
                    }
                }
            }
        });
        for (double[][] lane : lanes) {
            for (int r = 0; r < fields.length; r++) {
                Contraction.add(fields[r], 1, lane[r], lane[r].length);
            }
        }
        return fields;
    }

    /** A block off the diagonal acts both ways. */
    private void multiply(double[][] block, int target, int source, double[] x, double[] y) {
        int columns = 2 * (mesh.offset(source + 1) - mesh.offset(source));
        int from = 2 * mesh.offset(source);
        for (int a = 0; a < mesh.offset(target + 1) - mesh.offset(target); a++) {
            int own = 2 * (mesh.offset(target) + a);
            double backRe = target == source ? 0 : x[own];
            double backIm = target == source ? 0 : x[own + 1];
            double[] row = block[a];
            double re = 0;
            double im = 0;
            for (int b = 0; b < columns; b += 2) {
                re += row[b] * x[from + b] - row[b + 1] * x[from + b + 1];
                im += row[b] * x[from + b + 1] + row[b + 1] * x[from + b];
                y[from + b] += row[b] * backRe - row[b + 1] * backIm;
                y[from + b + 1] += row[b] * backIm + row[b + 1] * backRe;
            }
            y[own] += re;
            y[own + 1] += im;
        }
    }

    private final class Rows implements SymmetricOperator.RowBlocks {
        private final RowBlocks ofWires = wires.rowBlocks();
        private final PanelBlocks panels =
                new PanelBlocks(neighbourhood, interactions.medium, interactions.isChargeless());
        private double[][] rows = new double[0][];
        private double[][] block = new double[0][];
        private double[] combined = new double[0];

        @Override
        public double[][] of(int group, int from, int to) {
            int functions = basis.offset(group + 1) - basis.offset(group);
            int length = 2 * (basis.offset(to) - basis.offset(from));
            if (rows.length < functions || (functions > 0 && rows[0].length < length)) {
                rows = Contraction.atLeast(rows, functions, length + length / 2);
            }
            int first = group < spans ? Math.max(from, Math.min(to, spans)) : from;
            int known = 2 * (basis.offset(first) - basis.offset(from));
            double[][] amongWires = first > from ? ofWires.of(group, from, first) : rows;
            for (int f = 0; f < functions; f++) {
                System.arraycopy(amongWires[f], 0, rows[f], 0, known);
                Arrays.fill(rows[f], known, length, 0);
            }
            for (int other = first; other < to; other++) {
                int column = basis.offset(other) - basis.offset(from);
                boolean isTarget = group < spans || (other >= spans && group >= other);
                addLocal(isTarget ? group : other, isTarget ? other : group, !isTarget, column);
            }
            return rows;
        }

        /** Between the coefficients of a span or a later element, and those of an element. */
        double[][] onMesh(int target, int source) {
            Panel panel = surfaces.element(source - spans).panel();
            int size = mesh.offset(target + 1) - mesh.offset(target);
            block = Contraction.atLeast(block, size, 2 * panel.size());
            for (int a = 0; a < size; a++) {
                Arrays.fill(block[a], 0, 2 * panel.size(), 0);
            }
            if (target >= spans) {
                panels.add(surfaces.element(target - spans).panel(), false, panel, block, 0);
                loads.add(target, source, block);
                return block;
            }
            Panel[] elements = neighbourhood.wirePanels(target);
            for (int e = 0; e < elements.length; e++) {
                panels.add(
                        elements[e],
                        mesh.skeleton().isBuried(target),
                        panel,
                        block,
                        mesh.expansion(target).offset(e));
            }
            return block;
        }

        /** @param transposed whether the rows are those of the source */
        private void addLocal(int target, int source, boolean transposed, int column) {
            double[][] raw = onMesh(target, source);
            int length = 2 * (mesh.offset(source + 1) - mesh.offset(source));
            combined = combined.length < length ? new double[length] : combined;
            List<SurfaceBasis.Local> locals = basis.surfaces().locals(source - spans);
            for (int f = 0; f < basis.offset(target + 1) - basis.offset(target); f++) {
                double[] row = combine(raw, target, f, length);
                for (int g = 0; g < locals.size(); g++) {
                    int[] indices = locals.get(g).indices();
                    double[] weights = locals.get(g).weights();
                    double[] out = rows[transposed ? g : f];
                    int at = 2 * (column + (transposed ? f : g));
                    for (int i = 0; i < indices.length; i++) {
                        out[at] += weights[i] * row[2 * indices[i]];
                        out[at + 1] += weights[i] * row[2 * indices[i] + 1];
                    }
                }
            }
        }

        /** The row of one local function of the target. */
        private double[] combine(double[][] raw, int target, int function, int length) {
            Arrays.fill(combined, 0, length, 0);
            if (target < spans) {
                SpanBasis span = basis.span(target);
                for (int a = 0; a < span.current(function).length; a++) {
                    Contraction.add(combined, span.current(function)[a], raw[a], length);
                }
            } else {
                SurfaceBasis.Local local =
                        basis.surfaces().locals(target - spans).get(function);
                for (int i = 0; i < local.indices().length; i++) {
                    Contraction.add(combined, local.weights()[i], raw[local.indices()[i]], length);
                }
            }
            return combined;
        }
    }
}
