package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Orbits;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.internal.linear.Assembly;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The unknowns, each a signed sum of spans' functions: an interior function alone, two ramps that carry current
 * through a node so that Kirchhoff's law is exact, one ramp into the ground or a surface, or constants around a loop.
 * Those of the {@link SurfaceBasis} follow.
 *
 * <p>Each of the {@link Orbits}, which is mostly a single span, is one group of the {@link Assembly}. The means of its
 * spans' functions are that group's local functions.
 */
public final class Basis {
    private final SpanBasis[] spans;
    private final int[] offsets;
    private final Orbits orbits;
    private final @Nullable SurfaceBasis surfaces;

    /** By orbit, as the offsets are by span. */
    private final int[] groupOffsets;

    private final Assembly assembly;

    public Basis(Skeleton skeleton, Orbits orbits, Loops loops, SpanBasis[] spans, @Nullable SurfaceBasis surfaces) {
        this.surfaces = surfaces;
        int elements = surfaces == null ? 0 : surfaces.elementCount();
        this.orbits = orbits;
        this.spans = spans.clone();
        offsets = new int[spans.length + elements + 1];
        for (int s = 0; s < spans.length; s++) {
            offsets[s + 1] = offsets[s] + spans[s].size();
        }
        groupOffsets = new int[orbits.count() + elements + 1];
        for (int g = 0; g < orbits.count(); g++) {
            groupOffsets[g + 1] = groupOffsets[g] + spans[orbits.first(g)].size();
        }
        for (int e = 1; surfaces != null && e <= elements; e++) {
            offsets[spans.length + e] = offsets[spans.length] + surfaces.offset(e);
            groupOffsets[orbits.count() + e] = groupOffsets[orbits.count()] + surfaces.offset(e);
        }
        assembly = new Assembly(groupOffsets, functions(skeleton, loops));
    }

    private List<int[]> functions(Skeleton skeleton, Loops loops) {
        List<int[]> functions = new ArrayList<>();
        for (int g = 0; g < orbits.count(); g++) {
            for (int f = 0; f < spans[orbits.first(g)].interiorCount(); f++) {
                functions.add(new int[] {groupOffsets[g] + f});
            }
        }
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            int before = -1;
            for (int end : orbits.distinctEnds(skeleton, node)) {
                if (loops.isCut(end)) {
                    continue;
                }
                if (skeleton.isGrounded(node)) {
                    functions.add(new int[] {outward(end)});
                } else if (before >= 0) {
                    functions.add(new int[] {~outward(before), outward(end)});
                } else if (skeleton.isOnSurface(node)) {
                    int[] inflow = surfaces().intoFoot(node, offsets[spans.length]);
                    int[] through = Arrays.copyOf(inflow, inflow.length + 1);
                    through[inflow.length] = outward(end);
                    functions.add(through);
                }
                before = end;
            }
        }
        for (int[] path : loops.paths()) {
            int[] constants = new int[path.length];
            for (int i = 0; i < path.length; i++) {
                int constant = groupOffsets[Assembly.index(path[i]) + 1] - 1;
                constants[i] = path[i] < 0 ? ~constant : constant;
            }
            functions.add(constants);
        }
        if (surfaces != null) {
            functions.addAll(surfaces.unknowns(offsets[spans.length]));
        }
        return functions;
    }

    /** The signed ramp that carries current out of a node through this span end. */
    private int outward(int end) {
        int ramp = groupOffsets[orbits.of(end / 2)] + spans[end / 2].ramp(end % 2);
        return end % 2 == 0 ? ramp : ~ramp;
    }

    public Assembly assembly() {
        return assembly;
    }

    /** The number of unknowns. */
    public int size() {
        return assembly.size();
    }

    public SpanBasis span(int span) {
        return spans[span];
    }

    /** Of a model that has any. */
    public SurfaceBasis surfaces() {
        return Objects.requireNonNull(surfaces);
    }

    /** The local number of the first function of a group of the mesh; for the number of those, the count of all. */
    public int offset(int group) {
        return offsets[group];
    }

    /** A tested field's integrals with the unknowns' functions. */
    public double[] project(Mesh mesh, double[] tested) {
        double[] local = new double[2 * offsets[offsets.length - 1]];
        if (surfaces != null) {
            surfaces.restrict(tested, mesh.offset(spans.length), local, offsets[spans.length]);
        }
        for (int s = 0; s < spans.length; s++) {
            for (int f = 0; f < spans[s].size(); f++) {
                Phasors.set(local, offsets[s] + f, Phasors.weigh(spans[s].current(f), tested, mesh.offset(s)));
            }
        }
        return assembly.toUnknowns(orbits.isSymmetric() ? meansOverOrbits(local, 0, orbits.count()) : local);
    }

    /** From a value for each function of all spans, those for the local functions of a range of groups. */
    public double[] meansOverOrbits(double[] bySpan, int from, int to) {
        double[] means = new double[2 * (groupOffsets[to] - groupOffsets[from])];
        for (int s = 0; s < spans.length; s++) {
            int group = orbits.of(s);
            for (int i = 0; i < 2 * spans[s].size() && group >= from && group < to; i++) {
                means[2 * (groupOffsets[group] - groupOffsets[from]) + i] +=
                        bySpan[2 * offsets[s] + i] / orbits.sizeAt(s);
            }
        }
        return means;
    }

    /** The complex weight of each function of all spans. */
    public double[] weights(double[] unknowns) {
        double[] local = assembly.toLocal(unknowns);
        if (!orbits.isSymmetric()) {
            return local;
        }
        double[] bySpan = new double[2 * offsets[spans.length]];
        for (int s = 0; s < spans.length; s++) {
            for (int i = 0; i < 2 * spans[s].size(); i++) {
                bySpan[2 * offsets[s] + i] = local[2 * groupOffsets[orbits.of(s)] + i] / orbits.sizeAt(s);
            }
        }
        return bySpan;
    }

    /** The current on the mesh that a vector of unknowns stands for. */
    public double[] current(Mesh mesh, double[] unknowns) {
        double[] local = weights(unknowns);
        double[] current = new double[2 * mesh.size()];
        if (surfaces != null) {
            surfaces.expand(local, offsets[spans.length], current, mesh.offset(spans.length));
        }
        for (int s = 0; s < spans.length; s++) {
            for (int f = 0; f < spans[s].size(); f++) {
                Phasors.addWeights(current, mesh.offset(s), Phasors.get(local, offsets[s] + f), spans[s].current(f));
            }
        }
        return current;
    }
}
