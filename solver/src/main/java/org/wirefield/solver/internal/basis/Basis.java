package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.internal.Phasors;

/**
 * The unknowns, each a signed sum of spans' functions: an interior function alone, two ramps that carry current
 * through a node so that Kirchhoff's law is exact, one ramp into the ground, or constants around a loop.
 *
 * <p>The functions of all spans are numbered in one row, called local. Unknowns are numbered by their first span.
 */
public final class Basis {
    private final SpanBasis[] spans;
    private final int[] offsets;
    /** For each local function its unknowns: g where it adds, ~g where it subtracts. */
    private final int[][] unknownsOf;

    /** The same in one row, as pairs of a local function and a signed unknown, with each function's first pair. */
    private final int[] terms;

    private final int[] firstTerm;
    private final int[] firstUnknown;
    private final int[] lastSpan;
    private final int[] spanOf;

    public Basis(Skeleton skeleton, Loops loops, SpanBasis[] spans) {
        this.spans = spans.clone();
        offsets = new int[spans.length + 1];
        for (int s = 0; s < spans.length; s++) {
            offsets[s + 1] = offsets[s] + spans[s].size();
        }
        spanOf = new int[offsets[spans.length]];
        for (int s = 0; s < spans.length; s++) {
            Arrays.fill(spanOf, offsets[s], offsets[s + 1], s);
        }
        List<int[]> functions = functions(skeleton, loops);
        long[] order = new long[functions.size()];
        firstUnknown = new int[spans.length + 1];
        for (int i = 0; i < order.length; i++) {
            int first = spans.length;
            for (int signed : functions.get(i)) {
                first = Math.min(first, spanOf[index(signed)]);
            }
            order[i] = ((long) first << 32) | i;
            firstUnknown[first + 1]++;
        }
        for (int s = 0; s < spans.length; s++) {
            firstUnknown[s + 1] += firstUnknown[s];
        }
        Arrays.sort(order);
        unknownsOf = new int[spanOf.length][0];
        lastSpan = new int[order.length];
        for (int g = 0; g < order.length; g++) {
            for (int signed : functions.get((int) order[g])) {
                int[] list = Arrays.copyOf(unknownsOf[index(signed)], unknownsOf[index(signed)].length + 1);
                list[list.length - 1] = signed < 0 ? ~g : g;
                unknownsOf[index(signed)] = list;
                lastSpan[g] = Math.max(lastSpan[g], spanOf[index(signed)]);
            }
        }
        firstTerm = new int[spanOf.length + 1];
        for (int l = 0; l < spanOf.length; l++) {
            firstTerm[l + 1] = firstTerm[l] + 2 * unknownsOf[l].length;
        }
        terms = new int[firstTerm[spanOf.length]];
        for (int l = 0, t = 0; l < spanOf.length; l++) {
            for (int signed : unknownsOf[l]) {
                terms[t++] = l;
                terms[t++] = signed;
            }
        }
    }

    private List<int[]> functions(Skeleton skeleton, Loops loops) {
        List<int[]> functions = new ArrayList<>();
        for (int s = 0; s < spans.length; s++) {
            for (int f = 0; f < spans[s].interiorCount(); f++) {
                functions.add(new int[] {offsets[s] + f});
            }
        }
        for (int node = 0; node < skeleton.nodeCount(); node++) {
            int before = -1;
            for (int end : skeleton.ends(node)) {
                if (loops.isCut(end)) {
                    continue;
                }
                if (skeleton.isGrounded(node)) {
                    functions.add(new int[] {outward(end)});
                } else if (before >= 0) {
                    functions.add(new int[] {~outward(before), outward(end)});
                }
                before = end;
            }
        }
        for (int[] path : loops.paths()) {
            int[] constants = new int[path.length];
            for (int i = 0; i < path.length; i++) {
                int constant = offsets[index(path[i]) + 1] - 1;
                constants[i] = path[i] < 0 ? ~constant : constant;
            }
            functions.add(constants);
        }
        return functions;
    }

    /** The signed ramp that carries current out of a node through this span end. */
    private int outward(int end) {
        int ramp = offsets[end / 2] + spans[end / 2].ramp(end % 2);
        return end % 2 == 0 ? ramp : ~ramp;
    }

    /** Of a signed number, which is i or ~i. */
    public static int index(int signed) {
        return signed ^ (signed >> 31);
    }

    public static int sign(int signed) {
        return (signed >> 31) | 1;
    }

    public int size() {
        return lastSpan.length;
    }

    public int spanCount() {
        return spans.length;
    }

    public SpanBasis span(int span) {
        return spans[span];
    }

    /** The local number of a span's first function; for the number of spans, the count of all. */
    public int offset(int span) {
        return offsets[span];
    }

    public int[] unknownsOf(int local) {
        return unknownsOf[local];
    }

    /** The number of unknowns that begin before this span. */
    public int firstUnknown(int span) {
        return firstUnknown[span];
    }

    public int lastSpan(int unknown) {
        return lastSpan[unknown];
    }

    /** The complex weight of each local function, from those of the unknowns. */
    public double[] toLocal(double[] unknowns) {
        double[] local = new double[2 * unknownsOf.length];
        for (int l = 0; l < unknownsOf.length; l++) {
            for (int signed : unknownsOf[l]) {
                local[2 * l] += sign(signed) * unknowns[2 * index(signed)];
                local[2 * l + 1] += sign(signed) * unknowns[2 * index(signed) + 1];
            }
        }
        return local;
    }

    /** The transpose: adds, times a sign, the entries of the first {@code count} local functions. */
    public void addToUnknowns(double[] local, int count, int sign, double[] unknowns) {
        for (int t = 0, end = firstTerm[count]; t < end; t += 2) {
            int from = 2 * terms[t];
            int signed = terms[t + 1];
            int to = 2 * index(signed);
            double factor = sign(signed ^ sign);
            unknowns[to] += factor * local[from];
            unknowns[to + 1] += factor * local[from + 1];
        }
    }

    public int spanOf(int local) {
        return spanOf[local];
    }

    /** A tested field's integrals with the unknowns' functions. */
    public double[] project(Mesh mesh, double[] tested) {
        double[] local = new double[2 * unknownsOf.length];
        for (int l = 0; l < spanOf.length; l++) {
            Phasors.set(
                    local,
                    l,
                    Phasors.weigh(spans[spanOf[l]].current(l - offsets[spanOf[l]]), tested, mesh.offset(spanOf[l])));
        }
        double[] result = new double[2 * size()];
        addToUnknowns(local, spanOf.length, 1, result);
        return result;
    }

    /** The current on the mesh that a vector of unknowns stands for. */
    public double[] current(Mesh mesh, double[] unknowns) {
        double[] local = toLocal(unknowns);
        double[] current = new double[2 * mesh.size()];
        for (int l = 0; l < spanOf.length; l++) {
            Phasors.addWeights(
                    current,
                    mesh.offset(spanOf[l]),
                    Phasors.get(local, l),
                    spans[spanOf[l]].current(l - offsets[spanOf[l]]));
        }
        return current;
    }
}
