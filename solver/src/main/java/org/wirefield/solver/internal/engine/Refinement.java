package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Orbits;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.basis.SurfaceBasis;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.estimate.Indicators;
import org.wirefield.solver.internal.estimate.RefinementPolicy;
import org.wirefield.solver.internal.fill.MeshOperator;
import org.wirefield.solver.internal.fill.SeriesLoads;
import org.wirefield.solver.internal.linear.DenseSystem;
import org.wirefield.solver.internal.linear.OpenBlas;
import org.wirefield.solver.internal.numerics.Fingerprint;

/**
 * A structure's mesh and basis, which only ever grow finer, by the loop of solve, estimate, mark and refine.
 *
 * <p>A span with a large weighted residual gets its correction as a new basis function. One with a large hierarchical
 * indicator gets a finer mesh, as does an element of a surface. {@link RefinementPolicy} decides what is large.
 */
public final class Refinement {
    /** About how many direct solves a fitted sweep takes. */
    private static final int SOLVES_PER_SWEEP = 15;

    /** The unknowns that a finer mesh adds to a span. */
    private static final int UNKNOWNS_PER_LEVEL = 2;

    /** For modes: under this many coefficients all of them become unknowns, and else each span gets so many more. */
    private static final int COMPLETE_BASIS_UP_TO = 1000;

    private static final int EXTRA_FUNCTIONS_FOR_MODES = 2;

    private final Structure structure;
    private final RefinementPolicy policy;

    /** Only the first span of each is refined, and the rest follow it. */
    private final Orbits orbits;

    private final Settings settings;
    private final long solutions;
    private final int solves;
    private final FrequencySolver solver;
    private final double[] levels;
    private final SpanBasis[] spans;
    private final BitSet loaded = new BitSet();
    /** The spans whose functions are not yet those of their present mesh. */
    private final BitSet remeshed = new BitSet();

    private Mesh mesh;
    private @Nullable Discretisation discretisation;
    private @Nullable Discretisation coarser;
    private @Nullable Basis basis;
    private int version;

    /** Whether some frequency has failed to converge. */
    private boolean exhausted;

    /** Refuses a model that will not fit, before any integral is computed. */
    public Refinement(Structure structure, Settings settings, int frequencies) {
        this.structure = structure;
        this.settings = settings;
        policy = structure.policy;
        orbits = structure.orbits;
        solutions = (long) frequencies * structure.antennas.size();
        solves = settings.directSweep() ? frequencies : Math.min(frequencies, SOLVES_PER_SWEEP);
        solver = new FrequencySolver(structure, settings, solves);
        levels = new double[structure.skeleton.size()];
        boolean finerGaps = policy.startsGapsFiner(structure.gaps.size());
        boolean finer = policy.startsFiner(structure.parasiteCount());
        for (int s = 0; s < levels.length; s++) {
            levels[s] = policy.firstLevel()
                    + (finer || (finerGaps && !structure.mesher.gapsOn(s).isEmpty()) ? 1 : 0);
        }
        for (List<Stretch> gap : structure.tuningGaps) {
            for (Stretch stretch : gap) {
                loaded.set(stretch.span());
                levels[stretch.span()] = Math.max(
                        levels[stretch.span()],
                        policy.levelAtLoad(structure.loads.gaps().size()));
            }
        }
        spans = new SpanBasis[levels.length];
        remeshed.set(0, levels.length);
        mesh = new Mesh(
                structure.skeleton,
                orbits,
                structure.mesher,
                levels,
                structure.shell == null ? null : structure.surfacePolicy.firstMesh(structure.shell),
                null);
        Capacity capacity = capacity(plannedUnknowns());
        // Where dense fits, the choice of storage can wait until OpenBLAS has loaded in the background.
        if (mesh.groupCount() > 0 && (settings.storage() == Settings.Storage.COMPRESSED || !capacity.fits(false))) {
            capacity.require(capacity.compresses());
        }
    }

    private Capacity capacity(int unknowns) {
        return new Capacity(structure, settings, mesh, unknowns, solutions);
    }

    /** The size of the first system, but for macro basis functions that turn out to be alike. */
    public int plannedUnknowns() {
        SurfaceMesh surfaces = mesh.surfaces();
        int count = surfaces == null ? 0 : surfaces.plannedUnknowns();
        for (int orbit = 0; orbit < orbits.count(); orbit++) {
            int s = orbits.first(orbit);
            boolean[] joined = mesh.joined(s);
            count += Math.min(
                    mesh.expansion(s).interiorSize(),
                    structure.smoothFunctions(s, levels[s])
                            + structure.mesher.gapsOn(s).size()
                            + (joined[0] == joined[1] ? 0 : 1));
        }
        for (int node = 0; node < structure.skeleton.nodeCount(); node++) {
            count += Math.max(
                    0,
                    orbits.distinctEnds(structure.skeleton, node).length
                            - (structure.skeleton.isGrounded(node) || structure.skeleton.isOnSurface(node) ? 0 : 1));
        }
        return count;
    }

    public long plannedBytes() {
        Capacity capacity = capacity(plannedUnknowns());
        return capacity.need(capacity.compresses()).all();
    }

    public int elementCount() {
        return mesh.elementCount();
    }

    /** Lets OpenBLAS load during the fill, if it will be needed. */
    void preload() {
        if (DenseSystem.wantsNative(plannedUnknowns(), solves, structure.allowsUnpivoted())) {
            OpenBlas.preload();
        }
    }

    /** Changes whenever the basis does. */
    int version() {
        return version;
    }

    Discretisation discretisation() {
        if (discretisation == null) {
            settings.context().report("near integrals", 0);
            discretisation = new Discretisation(structure, mesh, coarser, settings.context());
            coarser = null;
            Map<Fingerprint, SpanBasis> shared = new HashMap<>();
            int atLoads = 0;
            for (int s = loaded.nextSetBit(0); s >= 0; s = loaded.nextSetBit(s + 1)) {
                atLoads += mesh.expansion(s).interiorSize();
            }
            for (int s = 0; s < spans.length; s++) {
                if (orbits.isRepeat(s)) {
                    spans[s] = spans[orbits.representative(s)];
                } else if (remeshed.get(s)) {
                    SpanBasis first = firstBasis(discretisation, s, levels[s] > policy.firstLevel() ? 1 : 0, shared);
                    if (loaded.get(s) && policy.completesLoadedSpans(atLoads)) {
                        spans[s] = first.complete();
                    } else {
                        spans[s] =
                                spans[s] == null ? first : first.inheriting(spans[s], RefinementPolicy.LEAST_NEW_SHARE);
                    }
                }
            }
            remeshed.clear();
        }
        return discretisation;
    }

    private SpanBasis firstBasis(Discretisation present, int span, int extra, Map<Fingerprint, SpanBasis> shared) {
        List<Stretch> gaps = structure.mesher.gapsOn(span);
        int smooth = structure.smoothFunctions(span, levels[span]) + extra;
        boolean inLoop = structure.loops.contains(span);
        Fingerprint key = new Fingerprint()
                .addExact(mesh.kind(span))
                .addExact(smooth)
                .addExact(inLoop ? 1 : 0)
                .addExact(gaps.isEmpty() ? -1 : span);
        return shared.computeIfAbsent(
                key, unused -> SpanBasis.of(mesh, span, present.energy(span), inLoop, smooth, gaps));
    }

    Basis basis() {
        discretisation();
        if (basis == null) {
            SurfaceMesh surfaces = mesh.surfaces();
            basis = new Basis(
                    structure.skeleton,
                    orbits,
                    structure.loops,
                    spans,
                    surfaces == null ? null : new SurfaceBasis(surfaces));
        }
        return basis;
    }

    /** Without the resistance of wires and loads. */
    MeshOperator losslessOperator(double frequency) {
        SeriesLoads loads = discretisation().loads(frequency);
        loads.dropResistance();
        return solver.operator(discretisation(), basis(), loads, frequency, settings.context());
    }

    /** Enlarges each span's basis, because modes are not tied to one excitation. */
    void enlargeForModes() {
        Discretisation present = discretisation();
        SpanBasis[] richer = new SpanBasis[spans.length];
        for (int s = 0; s < spans.length; s++) {
            richer[s] = mesh.size() < COMPLETE_BASIS_UP_TO
                    ? spans[s].complete()
                    : firstBasis(present, s, EXTRA_FUNCTIONS_FOR_MODES, new HashMap<>());
        }
        adopt(richer, new BitSet(), mesh.surfaces());
        capacity().require(false);
    }

    Capacity capacity() {
        return capacity(basis().size());
    }

    /** With the basis as it is. */
    Solved solve(double frequency, SolveContext context, Consumer<Indicators> sink) {
        Response response = solver.respond(discretisation(), basis(), capacity(), frequency, context);
        return new Solved(response, Outcome.all(response, null, sink));
    }

    /** Refines until every estimate meets the target, or can be improved no further. */
    Solved converge(double frequency, double target, SolveContext context) {
        for (int round = 1, onThisMesh = 0; ; round++) {
            onThisMesh = discretisation == null ? 1 : onThisMesh + 1;
            int present = onThisMesh;
            List<Indicators> missed = new ArrayList<>();
            Solved solved = solve(frequency, context, indicators -> {
                if (policy.callsForRefinement(indicators, target, present, basis().size())) {
                    missed.add(indicators);
                }
            });
            int remeshing = policy.remeshingRounds(exhausted, basis().size());
            if (missed.isEmpty()
                    || round >= remeshing + policy.settlingRounds(exhausted)
                    || !refine(missed, target, round < remeshing)) {
                exhausted |= !missed.isEmpty();
                return solved;
            }
        }
    }

    /** @return false when nothing can be refined, or the result would not fit in memory */
    private boolean refine(List<Indicators> missed, double target, boolean mayRemesh) {
        BitSet remesh = new BitSet();
        BitSet twice = new BitSet();
        SpanBasis[] richer = spans.clone();
        int unknowns = basis().size();
        int planned = unknowns;
        for (Indicators indicators : missed) {
            remesh.or(policy.spansToRemesh(indicators, target, unknowns, 1));
            twice.or(policy.spansToRemesh(indicators, target, unknowns, 2));
            BitSet lacking = policy.spansToEnrich(indicators, target, unknowns, planned);
            for (int s = lacking.nextSetBit(0); s >= 0; s = lacking.nextSetBit(s + 1)) {
                if (!orbits.isRepeat(s)) {
                    planned -= richer[s].size();
                    richer[s] = richer[s].enriched(indicators.corrections(s), RefinementPolicy.LEAST_NEW_SHARE);
                    planned += richer[s].size();
                }
            }
        }
        SurfaceMesh surfaces = mesh.surfaces();
        if (surfaces != null && mayRemesh && remesh.length() > spans.length) {
            planned -= surfaces.plannedUnknowns();
            surfaces = structure.surfacePolicy.finer(
                    surfaces, remesh.get(spans.length, remesh.length()), twice.get(spans.length, remesh.length()));
            planned += surfaces.plannedUnknowns();
        }
        remesh = remesh.get(0, spans.length);
        for (int s = remesh.nextSetBit(0); s >= 0; s = remesh.nextSetBit(s + 1)) {
            remesh.set(s, mayRemesh && !orbits.isRepeat(s) && policy.allowsFinerMesh(levels[s]));
            twice.set(s, twice.get(s) && policy.allowsFinerMesh(levels[s] + 1));
        }
        twice.and(remesh);
        planned += UNKNOWNS_PER_LEVEL * (remesh.cardinality() + twice.cardinality());
        Capacity capacity = capacity(planned);
        if (planned == unknowns || !capacity.fits(capacity.compresses())) {
            return false;
        }
        for (int s = twice.nextSetBit(0); s >= 0; s = twice.nextSetBit(s + 1)) {
            levels[s]++;
        }
        adopt(richer, remesh, surfaces);
        return true;
    }

    private void adopt(SpanBasis[] richer, BitSet remesh, @Nullable SurfaceMesh surfaces) {
        for (int s = 0; s < spans.length; s++) {
            spans[s] = richer[orbits.representative(s)];
        }
        for (int s = remesh.nextSetBit(0); s >= 0; s = remesh.nextSetBit(s + 1)) {
            levels[s]++;
        }
        remeshed.or(remesh);
        if (!remesh.isEmpty() || !Objects.equals(surfaces, mesh.surfaces())) {
            mesh = new Mesh(structure.skeleton, orbits, structure.mesher, levels, surfaces, mesh);
            coarser = discretisation;
            discretisation = null;
        }
        basis = null;
        version++;
    }
}
