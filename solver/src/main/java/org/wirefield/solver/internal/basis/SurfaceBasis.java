package org.wirefield.solver.internal.basis;

import java.util.Objects;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.internal.surface.Shell;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * The unknowns on surfaces, each a sum of local functions: a bubble alone, a current that leaves one side and enters those
 * that follow it, or one that leaves into the ground.
 */
public final class SurfaceBasis {
    /** A smaller coefficient is the rounding of a 0. */
    private static final double NEGLIGIBLE = 1e-9;

    /** A sum of one element's functions. */
    public record Local(int[] indices, double[] weights) {}

    private final SurfaceMesh mesh;
    private final List<List<Local>> locals = new ArrayList<>();
    private final int[] offsets;

    /** Each as pairs of an element and the number of one of its local functions. */
    private final List<int[]> unknowns = new ArrayList<>();

    /** The same by node, for the current of 1 A that flows into a wire's foot. */
    private final Map<Integer, int[]> feet = new HashMap<>();

    public SurfaceBasis(SurfaceMesh mesh) {
        this.mesh = mesh;
        for (int e = 0; e < mesh.count(); e++) {
            locals.add(new ArrayList<>());
        }
        Mortar mortar = new Mortar(mesh);
        Map<Integer, List<Integer>> fans = new HashMap<>();
        for (int e = 0; e < mesh.count(); e++) {
            SurfaceElement element = mesh.element(e);
            addBubbles(e);
            for (int side = 0; side < 4; side++) {
                addSide(e, side, mortar);
            }
            int foot = mesh.shell().face(element.face()).foot();
            if (foot >= 0 && element.bound(0) == 0) {
                fans.computeIfAbsent(foot, node -> new ArrayList<>()).add(e);
            }
        }
        fans.forEach(this::addFoot);
        offsets = new int[mesh.count() + 1];
        for (int e = 0; e < mesh.count(); e++) {
            offsets[e + 1] = offsets[e] + locals.get(e).size();
        }
    }

    private int add(int element, int[] indices, double[] weights) {
        locals.get(element).add(new Local(indices, weights));
        return locals.get(element).size() - 1;
    }

    private void addBubbles(int e) {
        SurfaceElement element = mesh.element(e);
        for (int axis = 0; axis < 2; axis++) {
            for (int i = 2; i <= element.degree(axis); i++) {
                for (int j = 0; j < element.degree(1 - axis); j++) {
                    unknowns.add(new int[] {e, add(e, new int[] {element.index(axis, i, j)}, new double[] {1})});
                }
            }
        }
    }

    private void addSide(int e, int side, Mortar mortar) {
        SurfaceElement element = mesh.element(e);
        List<Mortar.Overlap> followers = mortar.followers(4 * e + side);
        boolean grounded =
                element.bound(side) == side % 2 && mesh.shell().contacts().isGrounded(4 * element.face() + side);
        int count = followers.isEmpty() && !grounded ? 0 : element.degree(1 - side / 2);
        for (Mortar.Overlap overlap : followers) {
            count = Math.min(count, mesh.element(overlap.other() / 4).degree(1 - overlap.other() % 4 / 2));
        }
        int[][] terms = new int[count][2 + 2 * followers.size()];
        for (int m = 0; m < count; m++) {
            double[] alone = new double[m + 1];
            alone[m] = 1;
            terms[m][0] = e;
            terms[m][1] = through(4 * e + side, alone, 1);
            unknowns.add(terms[m]);
        }
        for (int f = 0; f < followers.size(); f++) {
            double[][] coefficients = mortar.coefficients(followers.get(f), count);
            for (int m = 0; m < count; m++) {
                terms[m][2 + 2 * f] = followers.get(f).other() / 4;
                terms[m][3 + 2 * f] = through(followers.get(f).other(), coefficients[m], -1);
            }
        }
    }

    /** Adds the local function whose current leaves a side with these Legendre coefficients, times a sign. */
    private int through(int side, double[] coefficients, int sign) {
        int count = 0;
        for (double coefficient : coefficients) {
            count += Math.abs(coefficient) > NEGLIGIBLE ? 1 : 0;
        }
        int[] indices = new int[count];
        double[] weights = new double[count];
        for (int l = 0, i = 0; l < coefficients.length; l++) {
            if (Math.abs(coefficients[l]) > NEGLIGIBLE) {
                indices[i] = mesh.element(side / 4).index(side % 4 / 2, side % 2, l);
                weights[i++] = sign * (2 * (side % 2) - 1) * coefficients[l];
            }
        }
        return add(side / 4, indices, weights);
    }

    /** The faces of a fan share the current by their angles. */
    private void addFoot(int node, List<Integer> fan) {
        Shell shell = mesh.shell();
        double[] shares = new double[fan.size()];
        for (int i = 0; i < shares.length; i++) {
            SurfaceElement element = mesh.element(fan.get(i));
            shares[i] = shell.angleAtFoot(element.face()) * (element.onFace(1, 1) - element.onFace(1, 0));
        }
        int[] terms = new int[2 * shares.length];
        for (int i = 0; i < shares.length; i++) {
            double share = shares[i] / Phasors.sum(shares);
            // The slope of the stretching is 1 + cP₁.
            double[] even = {share, share * mesh.element(fan.get(i)).stretching(1).c()};
            terms[2 * i] = fan.get(i);
            terms[2 * i + 1] = through(4 * fan.get(i), even, 1);
        }
        feet.put(node, terms);
    }

    int elementCount() {
        return mesh.count();
    }

    /** Of one element. */
    public List<Local> locals(int element) {
        return locals.get(element);
    }

    /** The number of an element's first local function; for the number of elements, the count of all. */
    public int offset(int element) {
        return offsets[element];
    }

    /** The local functions of each unknown, numbered from {@code first} on. */
    List<int[]> unknowns(int first) {
        List<int[]> numbered = new ArrayList<>();
        for (int[] terms : unknowns) {
            numbered.add(numbers(terms, first));
        }
        return numbered;
    }

    /** Those that carry 1 A into the foot at a node. */
    int[] intoFoot(int node, int first) {
        return numbers(Objects.requireNonNull(feet.get(node)), first);
    }

    private int[] numbers(int[] terms, int first) {
        int[] numbers = new int[terms.length / 2];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = first + offsets[terms[2 * i]] + terms[2 * i + 1];
        }
        return numbers;
    }

    /** Adds to a current the local functions times complex weights, each from an index on. */
    void expand(double[] weights, int firstWeight, double[] current, int firstCoefficient) {
        transfer(weights, firstWeight, current, firstCoefficient, true);
    }

    /** The transpose: adds a tested field's integrals with the local functions. */
    void restrict(double[] tested, int firstCoefficient, double[] sums, int firstSum) {
        transfer(sums, firstSum, tested, firstCoefficient, false);
    }

    private void transfer(double[] ofLocals, int firstLocal, double[] onMesh, int firstCoefficient, boolean toMesh) {
        for (int e = 0; e < mesh.count(); e++) {
            int l = 2 * (firstLocal + offsets[e]);
            for (Local local : locals.get(e)) {
                for (int i = 0; i < 2 * local.indices.length; i++) {
                    int at = 2 * (firstCoefficient + mesh.offset(e) + local.indices[i / 2]) + i % 2;
                    if (toMesh) {
                        onMesh[at] += local.weights[i / 2] * ofLocals[l + i % 2];
                    } else {
                        ofLocals[l + i % 2] += local.weights[i / 2] * onMesh[at];
                    }
                }
                l += 2;
            }
        }
    }
}
