package org.wirefield.solver.internal.estimate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Shell;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.basis.SurfaceMesh;

/** The empirical constants of the mesh and the estimate on surfaces. The three kinds are those of {@link RefinementPolicy}. */
public final class SurfacePolicy {
    /** Cost: the longest side of a face, in radians. */
    private static final double LONGEST = 6.3;

    /** Trial: over soil a face is at most so many times its height, but is cut into no more parts than the next. */
    private static final double HEIGHTS_PER_FACE = 6;

    private static final double MOST_PARTS_OVER_SOIL = 4;

    /** Trial: one that is still this many times its height gets a warning. */
    private static final double ROUGH_HEIGHTS_PER_FACE = 12;

    /** Cost: an element's degree at level 0, and what grading, each radian of phase or turning, and each level add. */
    private static final double BASE_DEGREE = 2.4;

    private static final double GRADED_DEGREE = 0.7;
    private static final double DEGREE_PER_RADIAN = 0.55;
    private static final double DEGREE_PER_TURNING = 0.7;
    private static final double DEGREE_PER_LEVEL = 0.7;

    /** Trial: at degree 2 symmetry can hide an element's error, so only a model of more faces than this starts there. */
    private static final int MANY_FACES = 120;

    /** Cost: an element that needs more than this degree is halved, and its halves get the next less. */
    private static final int HIGHEST_DEGREE = 8;

    private static final int HALVED_DEGREE = 2;

    /** Cost: no element is smaller than this share of its face's variable. */
    private static final double SMALLEST = 1 / 64.0;

    /** Trial: the share of the energy in an element's highest degree that is left as its error. */
    static final double TOP_WEIGHT = 0.4;

    /** Trial: the same of the degree below on an element that is not graded, where symmetry may empty the highest. */
    static final double SECOND_WEIGHT = 0.015;

    /** Trial: the density of the near integrals' points at level 0, and what each level adds. */
    private static final double DENSITY = 0.95;

    private static final double DENSITY_PER_LEVEL = 0.12;

    private final double level;
    private final double wavenumber;

    /** @param wavenumber the highest */
    public SurfacePolicy(RefinementPolicy policy, double wavenumber) {
        level = policy.firstLevel();
        this.wavenumber = wavenumber;
    }

    /** Cost: how many times as closely as by default patches follow a mesh. */
    public static double fineness(double tolerance) {
        return Math.sqrt(0.01 / tolerance);
    }

    /** Of a face's side, in metres. */
    public double longest() {
        return LONGEST / wavenumber;
    }

    /** The same for a patch over soil, whose reflected field changes over a few times its height. */
    public double longestOverSoil(Patch patch) {
        double size = Math.max(patch.length(0), patch.length(1));
        return Math.min(longest(), Math.max(HEIGHTS_PER_FACE * patch.box().minZ(), size / MOST_PARTS_OVER_SOIL));
    }

    public boolean isTooLowOverSoil(Patch patch) {
        return Math.max(patch.length(0), patch.length(1))
                > ROUGH_HEIGHTS_PER_FACE * patch.point(0.5, 0.5).z();
    }

    public double quadratureDensity() {
        return DENSITY + DENSITY_PER_LEVEL * level;
    }

    public SurfaceMesh firstMesh(Shell shell) {
        List<SurfaceElement> elements = new ArrayList<>();
        for (int f = 0; f < shell.size(); f++) {
            elements.add(SurfaceElement.of(shell, f, degree(shell, f, 0), degree(shell, f, 1), wavenumber));
        }
        return new SurfaceMesh(shell, elements);
    }

    private int degree(Shell shell, int face, int axis) {
        Patch patch = shell.face(face).patch();
        boolean graded = shell.isGraded(face, 2 * axis) || shell.isGraded(face, 2 * axis + 1);
        double degree = BASE_DEGREE
                + (graded ? GRADED_DEGREE : 0)
                + DEGREE_PER_RADIAN * wavenumber * patch.length(axis) * (graded ? 1.25 : 1)
                + DEGREE_PER_TURNING * patch.turning(axis)
                + DEGREE_PER_LEVEL * level;
        return Math.max(shell.size() > MANY_FACES && shell.face(face).foot() < 0 ? 2 : 3, (int) degree);
    }

    /**
     * @param marked the axes to refine, at 2·element + axis
     * @param twice those of them that one degree more would not do for
     */
    public SurfaceMesh finer(SurfaceMesh mesh, BitSet marked, BitSet twice) {
        List<SurfaceElement> elements = new ArrayList<>();
        for (int e = 0; e < mesh.count(); e++) {
            List<SurfaceElement> parts = List.of(mesh.element(e));
            for (int axis = 0; axis < 2; axis++) {
                if (marked.get(2 * e + axis)) {
                    parts = finer(parts, axis, twice.get(2 * e + axis) ? 2 : 1);
                }
            }
            elements.addAll(parts);
        }
        return new SurfaceMesh(mesh.shell(), elements);
    }

    private List<SurfaceElement> finer(List<SurfaceElement> elements, int axis, int steps) {
        List<SurfaceElement> finer = new ArrayList<>();
        for (SurfaceElement element : elements) {
            int degree = element.degree(axis) + steps;
            if (degree <= HIGHEST_DEGREE + Math.max(0, DEGREE_PER_LEVEL * level)) {
                finer.add(element.withDegree(axis, degree));
            } else if (element.bound(2 * axis + 1) - element.bound(2 * axis) > SMALLEST) {
                for (int end = 0; end < 2; end++) {
                    finer.add(element.half(axis, end).withDegree(axis, element.degree(axis) - HALVED_DEGREE));
                }
            } else {
                finer.add(element);
            }
        }
        return finer;
    }
}
