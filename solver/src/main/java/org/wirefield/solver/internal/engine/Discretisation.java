package org.wirefield.solver.internal.engine;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanEnergy;
import org.wirefield.solver.internal.basis.StaticEnergy;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.estimate.State;
import org.wirefield.solver.internal.estimate.StateLayout;
import org.wirefield.solver.internal.fill.Neighbourhood;
import org.wirefield.solver.internal.fill.SeriesLoads;
import org.wirefield.solver.internal.fill.SpanQuadrature;
import org.wirefield.solver.internal.fill.SurfaceNeighbourhood;

/** A structure on one mesh, with all that does not depend on frequency: the static integrals and the gaps' weights. */
public final class Discretisation {
    /** Below this many coefficients, or kinds of span, other threads cost more than they save. */
    private static final int SHARED_INTEGRALS_FROM = 100;

    private static final int SHARED_ENERGIES_FROM = 30;

    final Structure structure;
    final Mesh mesh;
    final Neighbourhood neighbourhood;
    final @Nullable SurfaceNeighbourhood surfaceNeighbourhood;
    final GapWeights[] gaps;
    final StateLayout layout;
    private final StaticEnergy[] energies;

    /** @param coarser the one before the last refinement, of which most is kept */
    Discretisation(Structure structure, Mesh mesh, @Nullable Discretisation coarser, SolveContext context) {
        this.structure = structure;
        this.mesh = mesh;
        neighbourhood = new Neighbourhood(
                mesh,
                structure.spanQuadrature,
                structure.policy.nearQuadratureAccuracy(),
                coarser == null ? null : coarser.neighbourhood,
                context.ifWorthwhile(mesh.size() > SHARED_INTEGRALS_FROM));
        energies = new StaticEnergy[mesh.kindCount()];
        context.ifWorthwhile(energies.length > SHARED_ENERGIES_FROM).run(energies.length, kind -> {
            int span = mesh.example(kind);
            energies[kind] = coarser != null && coarser.mesh.expansion(span).equals(mesh.expansion(span))
                    ? coarser.energy(span)
                    : freshEnergy(span);
        });
        gaps = new GapWeights[structure.gaps.size()];
        for (Map.Entry<Gap, Integer> gap : structure.gaps.entrySet()) {
            gaps[gap.getValue()] = weights(gap.getKey());
        }
        SurfaceNeighbourhood ofSurfaces = mesh.surfaces() == null
                ? null
                : new SurfaceNeighbourhood(
                        mesh,
                        structure.surfacePolicy.quadratureDensity(),
                        coarser == null ? null : coarser.surfaceNeighbourhood,
                        context);
        surfaceNeighbourhood = ofSurfaces;
        double[] softening = new double[mesh.spanCount()];
        for (int s = 0; s < softening.length; s++) {
            softening[s] =
                    mesh.orbits().isRepeat(s) ? softening[mesh.orbits().representative(s)] : neighbourhood.softening(s);
            softening[s] *= ofSurfaces == null ? 1 : ofSurfaces.softening(s);
        }
        layout = new StateLayout(
                mesh,
                this::energy,
                softening,
                element -> Objects.requireNonNull(ofSurfaces).energies(element),
                structure.policy);
    }

    private StaticEnergy freshEnergy(int span) {
        StaticEnergy known = structure.skeleton.span(span).sleeved() ? null : neighbourhood.tabulatedEnergy(span);
        Expansion expansion = mesh.expansion(span);
        return known != null
                ? known
                : new StaticEnergy(
                        expansion, spanEnergy(span).potential(expansion, neighbourhood.selfPotential(mesh.kind(span))));
    }

    /** @param residual the excitation less the field of the current, tested on the mesh */
    State state(double[] current, double[] residual, double frequency) {
        Complex subsoil = structure.permittivityOfSubsoil(frequency);
        double inAir = FreeSpace.IMPEDANCE / (4 * Math.PI * FreeSpace.wavenumber(frequency));
        return layout.state(
                current,
                residual,
                FreeSpace.wavenumber(frequency),
                span -> spanEnergy(span)
                        .factor(structure.skeleton.isBuried(span) ? subsoil : Complex.ONE)
                        .times(inAir)
                        .sqrt());
    }

    private SpanEnergy spanEnergy(int span) {
        double index = structure.skeleton.wavenumber(span) / structure.skeleton.wavenumber();
        return new SpanEnergy(structure.skeleton.span(span), index * index);
    }

    public Mesh mesh() {
        return mesh;
    }

    public Structure structure() {
        return structure;
    }

    public SpanQuadrature spanQuadrature() {
        return structure.spanQuadrature;
    }

    public GapWeights weights(Gap gap) {
        return structure.loads.weights(mesh, gap);
    }

    public SeriesLoads loads(double frequency) {
        return new SeriesLoads(mesh, structure.loads, frequency);
    }

    StaticEnergy energy(int span) {
        return energies[mesh.kind(span)];
    }
}
