package org.wirefield.solver.internal.estimate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.StaticEnergy;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Superposition;

/**
 * Where each span's entries lie in a {@link State} on one mesh, and the weights with which its errors count.
 *
 * <p>At scales far below the wavelength Z is −jχ times the electrostatic energy, with χ = η/4πk in air. So in an
 * energy-orthonormal basis a residual r calls for the correction jr/χ, and r/√χ squared is the error of an admittance.
 */
public final class StateLayout {
    final RefinementPolicy policy;
    private final Mesh mesh;
    private final List<SurfaceIndicator> onSurfaces = new ArrayList<>();
    private final IntFunction<StaticEnergy> energies;

    /** By part: each span's first entry, and after the last span where the part ends. */
    private final ByPart<int[]> starts;

    /** By part and span: the root of the weight. */
    private final ByPart<double[]> weights;

    /**
     * @param energies of each span
     * @param softening for each span, by how much a wire alongside lowers its energy
     * @param ofCharges the static energies of the terms of charge on each element of a surface
     */
    public StateLayout(
            Mesh mesh,
            IntFunction<StaticEnergy> energies,
            double[] softening,
            IntFunction<double[]> ofCharges,
            RefinementPolicy policy) {
        this.mesh = mesh;
        this.energies = energies;
        this.policy = policy;
        int count = mesh.spanCount();
        SurfaceMesh surfaces = mesh.surfaces();
        for (int e = 0; surfaces != null && e < surfaces.count(); e++) {
            onSurfaces.add(new SurfaceIndicator(surfaces.element(e), ofCharges.apply(e)));
        }
        int cells = cellCount();
        starts = new ByPart<>(new int[cells + 1], new int[cells + 1]);
        weights = new ByPart<>(new double[cells], new double[cells]);
        int[] residuals = starts(ErrorPart.RESIDUAL);
        int[] indicators = starts(ErrorPart.HIERARCHICAL);
        Skeleton skeleton = mesh.skeleton();
        residuals[0] = mesh.size();
        for (int s = 0; s < count; s++) {
            boolean betweenForks = skeleton.ends(skeleton.span(s).startNode()).length > 2
                    && skeleton.ends(skeleton.span(s).endNode()).length > 2;
            weights(ErrorPart.RESIDUAL)[s] = Math.sqrt(policy.residualWeight(betweenForks) * softening[s]);
            residuals[s + 1] = residuals[s] + mesh.expansion(s).interiorSize();
        }
        Arrays.fill(residuals, count, cells + 1, residuals[count]);
        indicators[0] = residuals[count];
        for (int s = 0; s < count; s++) {
            Expansion expansion = mesh.expansion(s);
            weights(ErrorPart.HIERARCHICAL)[s] =
                    Math.sqrt(policy.hierarchicalWeight(expansion.elements(), expansion.lowestDegree()));
            indicators[s + 1] = indicators[s] + expansion.elements();
        }
        for (int cell = count; cell < cells; cell++) {
            weights(ErrorPart.HIERARCHICAL)[cell] = 1;
            indicators[cell + 1] =
                    indicators[cell] + onSurfaces.get((cell - count) / 2).size((cell - count) % 2);
        }
    }

    /** What errors are counted and refined by: each span, then each axis of each element of a surface. */
    int cellCount() {
        return mesh.spanCount() + 2 * onSurfaces.size();
    }

    /** The group of the mesh that a cell lies on. */
    int groupOf(int cell) {
        return cell < mesh.spanCount() ? cell : (mesh.spanCount() + cell) / 2;
    }

    Mesh mesh() {
        return mesh;
    }

    int[] starts(ErrorPart part) {
        return starts.of(part);
    }

    double[] weights(ErrorPart part) {
        return weights.of(part);
    }

    private int size() {
        return starts(ErrorPart.HIERARCHICAL)[cellCount()];
    }

    /**
     * @param residual the excitation less the field of the current, tested on the mesh
     * @param roots √χ of each span, which is complex in soil
     */
    public State state(double[] current, double[] residual, double wavenumber, IntFunction<Complex> roots) {
        double[] values = Arrays.copyOf(current, 2 * size());
        for (int s = 0; s < mesh.spanCount(); s++) {
            StaticEnergy energy = energies.apply(s);
            int size = mesh.expansion(s).size();
            int indicator = starts(ErrorPart.HIERARCHICAL)[s];
            Complex root = roots.apply(s);
            for (int part = 0; part < 2; part++) {
                Complex unit = part == 0 ? Complex.ONE : Complex.J;
                Complex ofResidual = unit.dividedBy(root);
                double[] r = energy.orthonormalCoordinates(Phasors.part(residual, mesh.offset(s), size, part));
                double[] top = energy.highestDegrees(Phasors.part(current, mesh.offset(s), size, part));
                Phasors.addWeights(values, starts(ErrorPart.RESIDUAL)[s], ofResidual, r);
                // The indicator is that of the corrected current.
                Phasors.addWeights(values, indicator, unit.times(root), top);
                Phasors.addWeights(
                        values,
                        indicator,
                        ofResidual.times(Complex.J),
                        Arrays.copyOfRange(r, r.length - top.length, r.length));
            }
        }
        for (int cell = mesh.spanCount(); cell < cellCount(); cell++) {
            int element = groupOf(cell) - mesh.spanCount();
            onSurfaces
                    .get(element)
                    .write(
                            (cell - mesh.spanCount()) % 2,
                            current,
                            mesh.offset(groupOf(cell)),
                            wavenumber,
                            values,
                            starts(ErrorPart.HIERARCHICAL)[cell]);
        }
        return new State(this, values);
    }

    /** Σ wᵢ·stateᵢ. */
    public State superposed(Superposition weighting, List<State> states) {
        List<double[]> vectors = new ArrayList<>(states.size());
        for (State state : states) {
            vectors.add(state.values);
        }
        return new State(this, weighting.of(vectors, size()));
    }
}
