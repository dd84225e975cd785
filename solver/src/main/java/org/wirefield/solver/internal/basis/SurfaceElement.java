package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Shell;
import org.wirefield.solver.internal.numerics.Gauss;

/**
 * A rectangle of a face, with the hierarchical divergence-conforming functions of Jørgensen and others (2004).
 *
 * <p>The current is J = (f a₀ + g a₁)/|a₀ × a₁|, where a₀ and a₁ are the tangents along its two variables. Along its own
 * direction f is a sum of two ramps, which carry current through the sides, and of bubbles Pᵢ − Pᵢ₋₂; across it, of Legendre
 * polynomials. So each function's charge is one product of Legendre polynomials.
 */
public final class SurfaceElement {
    private final int face;
    private final Patch whole;
    private final Stretching[] ofFace;

    /** In the face's variables, by side. */
    private final double[] bounds;

    private final int[] degrees;
    private final Patch patch;
    private final Stretching[] stretchings = new Stretching[2];
    private final double wavenumber;
    private volatile @Nullable Panel panel;

    private SurfaceElement(
            int face, Patch whole, Stretching[] ofFace, double[] bounds, int[] degrees, double wavenumber) {
        this.face = face;
        this.whole = whole;
        this.ofFace = ofFace;
        this.bounds = bounds;
        this.degrees = degrees;
        this.wavenumber = wavenumber;
        patch = bounds[1] - bounds[0] == 1 && bounds[3] - bounds[2] == 1
                ? whole
                : whole.part(onFace(0, 0), onFace(0, 1), onFace(1, 0), onFace(1, 1));
        for (int axis = 0; axis < 2; axis++) {
            stretchings[axis] = ofFace[axis].between(bounds[2 * axis], bounds[2 * axis + 1]);
        }
    }

    /** A whole face. */
    public static SurfaceElement of(Shell shell, int face, int degreeU, int degreeV, double wavenumber) {
        Stretching[] stretchings = new Stretching[2];
        for (int axis = 0; axis < 2; axis++) {
            stretchings[axis] =
                    new Stretching(shell.isGraded(face, 2 * axis) ? 1 : shell.isGraded(face, 2 * axis + 1) ? -1 : 0);
        }
        return new SurfaceElement(
                face,
                shell.face(face).patch(),
                stretchings,
                new double[] {0, 1, 0, 1},
                new int[] {degreeU, degreeV},
                wavenumber);
    }

    public SurfaceElement withDegree(int axis, int degree) {
        int[] other = degrees.clone();
        other[axis] = degree;
        return new SurfaceElement(face, whole, ofFace, bounds, other, wavenumber);
    }

    /** The half at an end of an axis. Toward a graded side that is a quarter of the length. */
    public SurfaceElement half(int axis, int end) {
        double[] other = bounds.clone();
        other[2 * axis + 1 - end] = (bounds[2 * axis] + bounds[2 * axis + 1]) / 2;
        return new SurfaceElement(face, whole, ofFace, other, degrees, wavenumber);
    }

    public int face() {
        return face;
    }

    public Patch patch() {
        return patch;
    }

    public Stretching stretching(int axis) {
        return stretchings[axis];
    }

    /** Where a side lies in the face's variable. */
    public double bound(int side) {
        return bounds[side];
    }

    /** The place on the face's patch of a value of the element's variable. */
    double onFace(int axis, double t) {
        return ofFace[axis].place(bounds[2 * axis] + t * (bounds[2 * axis + 1] - bounds[2 * axis]));
    }

    /** The reverse, which may lie outside [0, 1]. */
    public double fromFace(int axis, double place) {
        return (ofFace[axis].inverse(place) - bounds[2 * axis]) / (bounds[2 * axis + 1] - bounds[2 * axis]);
    }

    /** Of the current along this axis. The charge has one less. */
    public int degree(int axis) {
        return degrees[axis];
    }

    /** The number of coefficients. */
    public int size() {
        return 2 * degrees[0] * degrees[1] + degrees[0] + degrees[1];
    }

    /** The coefficient of the current along an axis with that function along it, and that polynomial across. */
    public int index(int axis, int along, int across) {
        return axis == 0
                ? along * degrees[1] + across
                : (degrees[0] + 1) * degrees[1] + across * (degrees[1] + 1) + along;
    }

    /** Fills x, y and z of the point at two values of the variables, then of a₀ and of a₁. */
    public void sample(double u, double v, double[] out) {
        patch.sample(stretchings[0].place(u), stretchings[1].place(v), out);
        for (int c = 0; c < 3; c++) {
            out[3 + c] *= stretchings[0].slope(u);
            out[6 + c] *= stretchings[1].slope(v);
        }
    }

    /** With enough points for its functions times the phase of a wave. */
    public Panel panel() {
        Panel known = panel;
        if (known == null) {
            known = panel(Gauss.of(points(0)), Gauss.of(points(1)));
            panel = known;
        }
        return known;
    }

    private int points(int axis) {
        return degrees[axis]
                + 2
                + (int) (0.25 * wavenumber * patch.length(axis) * (1 + Math.abs(stretchings[axis].c())));
    }

    /** With any rule along each axis. */
    public Panel panel(Gauss first, Gauss second) {
        int n = second.nodes().length;
        double[][][] columns = new double[3][3][first.nodes().length * n];
        double[] at = new double[9];
        for (int point = 0; point < columns[0][0].length; point++) {
            sample(first.nodes()[point / n], second.nodes()[point % n], at);
            for (int c = 0; c < 9; c++) {
                columns[c / 3][c % 3][point] = at[c];
            }
        }
        double[][][] along = {table(first, degrees[0], true), table(second, degrees[1], true)};
        double[][][] across = {table(first, degrees[0], false), table(second, degrees[1], false)};
        List<Panel.Channel> channels = new ArrayList<>();
        int[] charges = new int[size()];
        double[] slopes = new double[size()];
        double[] ones = new double[size()];
        Arrays.fill(ones, 1);
        for (int axis = 0; axis < 2; axis++) {
            int[] own = new int[size()];
            Arrays.fill(own, -1);
            for (int i = 0; i <= degrees[axis]; i++) {
                for (int j = 0; j < degrees[1 - axis]; j++) {
                    int a = index(axis, i, j);
                    int order = Math.max(0, i - 1);
                    own[a] = a - index(axis, 0, 0);
                    charges[a] = axis == 0 ? order * degrees[1] + j : j * degrees[1] + order;
                    slopes[a] = i < 2 ? 2 * i - 1 : 2 * (2 * i - 1);
                }
            }
            channels.add(new Panel.Channel(
                    axis == 0 ? along[0] : across[0], axis == 0 ? across[1] : along[1], own, ones, columns[1 + axis]));
        }
        channels.add(new Panel.Channel(across[0], across[1], charges, slopes, new double[0][]));
        return new Panel(columns[0], List.copyOf(channels), 0);
    }

    /** The functions along a current, or else those across it, at the points of a rule and times its weights. */
    private static double[][] table(Gauss rule, int degree, boolean along) {
        double[][] table = new double[along ? degree + 1 : degree][rule.nodes().length];
        double[] p = new double[degree + 1];
        for (int q = 0; q < rule.nodes().length; q++) {
            double t = rule.nodes()[q];
            Gauss.legendre(2 * t - 1, degree, p);
            for (int i = 0; i < table.length; i++) {
                table[i][q] = rule.weights()[q] * (!along ? p[i] : i == 0 ? 1 - t : i == 1 ? t : p[i] - p[i - 2]);
            }
        }
        return table;
    }
}
