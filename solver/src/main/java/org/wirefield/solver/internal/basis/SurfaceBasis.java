package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.internal.numerics.Gauss;

/**
 * The unknowns on surfaces, each a sum of local functions: a bubble alone, a current that leaves one side and enters those
 * that follow it, or one that leaves into the ground.
 */
public final class SurfaceBasis {
    /** A smaller coefficient is the rounding of a 0. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final int STEPS_ROUND_FOOT = 200;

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

    /** Adds the local function whose current leaves a side with these Legendre coefficients, times a factor. */
    private int through(int side, double[] coefficients, double factor) {
        int count = 0;
        for (double coefficient : coefficients) {
            count += Math.abs(coefficient) > NEGLIGIBLE ? 1 : 0;
        }
        int[] indices = new int[count];
        double[] weights = new double[count];
        for (int l = 0, i = 0; l < coefficients.length; l++) {
            if (Math.abs(coefficients[l]) > NEGLIGIBLE) {
                indices[i] = mesh.element(side / 4).index(side % 4 / 2, side % 2, l);
                weights[i++] = factor * (2 * (side % 2) - 1) * coefficients[l];
            }
        }
        return add(side / 4, indices, weights);
    }

    /** The current enters evenly from all directions. */
    private void addFoot(int node, List<Integer> fan) {
        double[][] angles = new double[fan.size()][];
        double whole = 0;
        for (int i = 0; i < angles.length; i++) {
            angles[i] = angles(mesh.element(fan.get(i)));
            whole += angles[i][0];
        }
        int[] terms = new int[2 * angles.length];
        for (int i = 0; i < angles.length; i++) {
            terms[2 * i] = fan.get(i);
            terms[2 * i + 1] = through(4 * fan.get(i), angles[i], 1 / whole);
        }
        feet.put(node, terms);
    }

    /** The Legendre coefficients of the rate at which the lines out of a foot turn along an element's side 0. */
    private static double[] angles(SurfaceElement element) {
        double[] coefficients = new double[element.degree(1)];
        double[] p = new double[coefficients.length];
        Vec3 before = element.patch().tangent(0, 0, 0).unit();
        for (int i = 1; i <= STEPS_ROUND_FOOT; i++) {
            double t = (double) i / STEPS_ROUND_FOOT;
            Vec3 next = element.patch()
                    .tangent(0, 0, element.stretching(1).place(t))
                    .unit();
            Gauss.legendre(2 * t - 1 - 1.0 / STEPS_ROUND_FOOT, p.length - 1, p);
            for (int l = 0; l < p.length; l++) {
                coefficients[l] += (2 * l + 1) * p[l] * next.distance(before);
            }
            before = next;
        }
        return coefficients;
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
