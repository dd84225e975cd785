package org.wirefield.solver.internal.estimate;

import java.util.BitSet;
import org.wirefield.geometry.internal.Grading;
import org.wirefield.geometry.internal.Path;
import org.wirefield.solver.Complex;

/**
 * Every empirical constant of the mesh, the basis, the error estimate and the refinement. They are our own, and each
 * says where it came from:
 *
 * <ul>
 *   <li><b>References</b>: the coarsest value that brings the converged loops and dipoles of docs/method.md within the
 *       tolerance at the first solve.
 *   <li><b>Trial</b>: set so that the estimate stays above the true error. {@code .ci/steps/23-estimate.sh} tries these
 *       on other models; run it after any change.
 *   <li><b>Cost</b>: it changes only the time that the tolerance takes to reach, and was set on the benchmark.
 * </ul>
 */
public final class RefinementPolicy implements Grading {
    /** Cost: up to this many spans a model is solved so fast that it gets a wider margin on every count. */
    private static final int SMALL_MODEL_SPANS = 120;

    // The first mesh.

    /** References: level 0 is for this tolerance, and each level more divides the error by the factor after it. */
    private static final double LEVEL_ZERO_TOLERANCE = 0.01;

    private static final double ERROR_FALL_PER_LEVEL = 6;

    /** References: each level divides the smallest elements by this, and adds one degree. */
    private static final double SIZE_FALL_PER_LEVEL = 3;

    /** References: elements grow by this ratio away from a feature, and by this many times their distance from it. */
    private static final double GRADING_RATIO = 5;

    private static final double SIZE_PER_DISTANCE = 2;

    /** References: the element at a free end, as a part of the quarter wave or of half the arm that it ends. */
    private static final double TIP_SHARE = 2e-3;

    /** References: the same in soil, where an earth rod's resistance is all in its charge. */
    private static final double BURIED_TIP_SHARE = TIP_SHARE / 4;

    /** Trial: the element at a corner or a step, as a part of the longest span there, but at least so many radii. */
    private static final double CORNER_SHARE = 4 * TIP_SHARE;

    private static final double CORNER_RADII = 2;

    /** Cost: in a large model a span shorter than this many radii starts with its corners not graded. */
    private static final double STUBBY_RADII = 30;

    /** Trial: ln(a/a′) of the least step in radius that is graded, and of one that counts as a free end. */
    private static final double LEAST_STEP = 0.02;

    private static final double FULL_STEP = 2;

    /** Trial: near a ground an element is at most this many times its height, but shrinks by no more than the next. */
    private static final double SIZE_PER_HEIGHT = 4;

    private static final double MOST_SHRINKING_BY_GROUND = 20;

    /** Cost: a span sees features within this part of its length, and crossings that ask for less than the next. */
    private static final double FEATURE_REACH = 1 / 5.0;

    private static final double CROSSING_SHARE = 1 / 3.0;

    /** References: an element's degree at level 0, and what each radian of phase and of turning on it adds. */
    private static final double BASE_DEGREE = 3.3;

    private static final double DEGREE_PER_RADIAN = 0.8;
    private static final double DEGREE_PER_TURNING = 0.7;

    /** References: an element under this share of its span, and within the next of an end, has this base degree. */
    private static final double TIP_ELEMENT_SHARE = 0.03;

    private static final double TIP_ELEMENT_REACH = 0.01;
    private static final double TIP_DEGREE = 2.3;

    /**
     * Cost: a model of up to so many spans, with at least the next of parasitic rods, starts one level finer. A Yagi's Q
     * nearly always calls for that, and a first round on the coarse mesh would be wasted.
     */
    private static final int FINER_UP_TO_SPANS = 16;

    private static final int FINER_FROM_PARASITES = 2;

    /** Cost: from this many spans, with at most that many gaps, the spans with a gap start one level finer. */
    private static final int FINER_GAPS_FROM_SPANS = 4 * SMALL_MODEL_SPANS;

    private static final int FINER_GAPS_UP_TO = 12;

    /**
     * Trial: a span with a lumped load starts this many levels finer, unless a large model has more loads than the
     * next. A load can tune a resonator so sharply that a coarse mesh detunes it by many line widths; it then carries
     * next to no current, and no estimate of first order sees what is missing.
     */
    private static final int FINER_AT_LOADS = 2;

    private static final int FINER_LOADS_UP_TO = 12;

    /** Trial: a resistor between these ohms is near enough to a wire's own impedance to damp what it would tune. */
    private static final double LEAST_DAMPING = 20;

    private static final double MOST_DAMPING = 2000;

    /** Cost: for the same reason those spans keep all of their mesh's functions, if that makes no more than this. */
    private static final int COMPLETE_AT_LOADS_UP_TO = 120;

    // The first basis: how many smooth macro basis functions a span has.

    /** References: in a small model or at a gap, this many, one for each level, and the next for each radian. */
    private static final double RICH_FUNCTIONS = 2.5;

    private static final double RICH_FUNCTIONS_PER_RADIAN = 0.6;

    /** Cost: elsewhere in a large model. */
    private static final double LEAN_FUNCTIONS = 0.3;

    private static final double LEAN_FUNCTIONS_PER_RADIAN = 0.9;
    private static final double LEAN_FUNCTIONS_PER_LEVEL = 0.8;
    private static final double LEAN_FUNCTIONS_PER_FREE_END = 1.5;

    /** Cost: a span within this many radians of a gap, and this many of its own lengths, has one function more. */
    private static final double NEAR_GAP_RADIANS = 4;

    private static final double NEAR_GAP_LENGTHS = 4;

    // The accuracy of the integrals, which the estimate does not see. Trial: each as a share of the tolerance.

    private static final double SMALL_FAR_QUADRATURE = 0.005;
    private static final double LARGE_FAR_QUADRATURE = 0.1;
    private static final double COARSEST_FAR_QUADRATURE = 2e-3;
    private static final double SMALL_NEAR_QUADRATURE = 5e-4;
    private static final double LARGE_NEAR_QUADRATURE = 3e-3;
    private static final double COARSEST_NEAR_QUADRATURE = 1e-4;

    /** A low wire's radiation is the small difference between its own field and the reflected one. */
    private static final double GROUND_TABLES = 1e-3;

    /**
     * Rounding costs 1e-16/(kL)² of a loop's inductance, so below this kL of the shortest span loops are separated.
     * Cost: long loops fill slowly, so large models wait longer.
     */
    private static final double SMALL_LOOP_LIMIT = 1e-2;

    private static final double LARGE_LOOP_LIMIT = 1e-4;

    // The weights of the estimate.

    /** Trial: a span's weighted residual leaves out how the spans around it would yield. */
    private static final double RESIDUAL_WEIGHT = 1.5;

    /** Trial: in a grid the spans of a fork all crowd charge into it, so together they yield less than each alone. */
    private static final double RESIDUAL_WEIGHT_IN_GRID = 0.75;

    /**
     * Trial: the hierarchical indicator is the error of a mesh of one degree less. At a singularity the error falls
     * only as 1/p², so about p/2 times the indicator remains; these are the factors of p.
     */
    private static final double SMALL_SINGULAR_WEIGHT = 0.6;

    private static final double LARGE_SINGULAR_WEIGHT = 0.45;

    /** Trial: little remains on a span of one element. */
    private static final double SMOOTH_WEIGHT = 0.3;

    /** Trial: across a large model the spans' errors arrive in all phases, and cancel down to this share. */
    private static final double ALWAYS_COUNTED = 0.3;

    /** Trial: the share of a far field's error that counts toward the gain in any phase, which detuning turns. */
    static final double FIELD_IN_ANY_PHASE = 0.25;

    /**
     * Trial: the least estimate where a radial screen acts on the currents. The reflection jumps at its edge, and the
     * fill's quadrature does not follow the jump; on one inverted L that moved the resistance by 0.15%.
     */
    public static final double SCREEN_EDGE_ERROR = 1e-3;

    // Refinement.

    /** Cost: the rounds at one frequency that may refine the mesh, and the same while a round is cheap. */
    private static final int REMESHING_ROUNDS = 12;

    private static final int CHEAP_REMESHING_ROUNDS = 30;

    /**
     * Trial: a remeshed span's residual grows again, so the last rounds only enrich. Once a frequency has
     * not converged, each further one gets the few rounds of the second figure.
     */
    private static final int SETTLING_ROUNDS = 6;

    private static final int ROUNDS_ONCE_EXHAUSTED = 2;

    /** Cost: above the level that the tolerance starts with. */
    private static final int MOST_LEVELS = 5;

    /**
     * Trial: the residual is the less certain part of the estimate. Under this many unknowns a round costs next to
     * nothing, so for the first rounds on each mesh the residual alone must be under that share of the target.
     */
    private static final int CHEAP_UNKNOWNS = 250;

    private static final int CHEAP_ROUNDS = 3;
    private static final double CHEAP_RESIDUAL_SHARE = 1 / 6.0;

    /** Cost: from here every added unknown weighs, so a round aims only a little below the target. */
    private static final int COSTLY_UNKNOWNS = 1500;

    /** Cost: the mesh is refined once its indicator is this share of the target, and the next of the residual. */
    private static final double REMESH_FROM_TARGET = 0.6;

    private static final double REMESH_FROM_RESIDUAL = 0.25;

    /** Cost: the shares of the target that marking leaves in the spans that are not refined. */
    private static final double MESH_LEFT = 0.25;

    private static final double COSTLY_MESH_LEFT = 0.4;
    private static final double CHEAP_RESIDUAL_LEFT = 0.02;
    private static final double RESIDUAL_LEFT = 0.15;
    private static final double COSTLY_RESIDUAL_LEFT = 0.3;

    /** Cost: one level removes at most this multiple of the target, so the spans that hold more go up by two. */
    private static final double LEFT_BY_ONE_LEVEL = 20;

    /** Cost: a residual under this share of the hierarchical indicator is not worth an unknown. */
    private static final double NEGLIGIBLE_RESIDUAL = 1 / 50.0;

    /** Cost: the part of a unit correction that must be new to a span's basis to become a function of its own. */
    public static final double LEAST_NEW_SHARE = 0.15;

    // Sweeps.

    /** Cost: fewer frequencies are solved directly, and a band that needs more samples is halved. */
    public static final int FEWEST_FITTED_FREQUENCIES = 9;

    public static final int MOST_SAMPLES = 36;

    /** Trial: the share of the tolerance that the rational model may take. */
    public static final double FIT_SHARE = 0.1;

    /** Trial: samples are fitted to this share of that, and to the next of it times the least conductance. */
    public static final double SAMPLE_FIT_SHARE = 1e-4;

    public static final double CONDUCTANCE_FIT_SHARE = 0.1;

    /** Trial: the samples in a row that the model must predict, and while an echo could alias. */
    public static final int VALIDATED_SAMPLES = 2;

    public static final int VALIDATED_SAMPLES_AGAINST_ECHOES = 5;

    /** Cost: the share of the tolerance aimed at in a sweep's first solves, and at a frequency that missed it. */
    public static final double FIRST_SAMPLES_SHARE = 0.8;

    public static final double MISSED_SAMPLE_SHARE = 0.5;

    private final double tolerance;
    private final int spans;
    private final boolean small;

    public RefinementPolicy(double tolerance, int spans) {
        this.tolerance = tolerance;
        this.spans = spans;
        small = spans <= SMALL_MODEL_SPANS;
    }

    /** The level of mesh that usually meets the tolerance. */
    public double firstLevel() {
        return Math.max(-1, Math.log(LEVEL_ZERO_TOLERANCE / tolerance) / Math.log(ERROR_FALL_PER_LEVEL));
    }

    public boolean completesLoadedSpans(int functions) {
        return functions <= COMPLETE_AT_LOADS_UP_TO;
    }

    /** Whether a lumped load is a resistor that leaves no resonance sharp. */
    public boolean damps(Complex ohms) {
        return ohms.re() >= LEAST_DAMPING && ohms.re() <= MOST_DAMPING && ohms.im() == 0;
    }

    public double levelAtLoad(int loads) {
        return firstLevel() + (small || loads <= FINER_LOADS_UP_TO ? FINER_AT_LOADS : 0);
    }

    /** @param parasites the spans with two free ends and no gap */
    public boolean startsFiner(int parasites) {
        return spans <= FINER_UP_TO_SPANS && parasites >= FINER_FROM_PARASITES;
    }

    /** A few driven spans cost a large model nothing, while a second round for their sake would double its time. */
    public boolean startsGapsFiner(int gaps) {
        return spans > FINER_GAPS_FROM_SPANS && gaps <= FINER_GAPS_UP_TO;
    }

    @Override
    public double atFreeEnd(double arm, double wavenumber, boolean buried) {
        return (buried && small ? BURIED_TIP_SHARE : TIP_SHARE) * Math.min(Math.PI / 2 / wavenumber, arm / 2);
    }

    @Override
    public double atCorner(double longest, double leastRadius) {
        return !small && longest < STUBBY_RADII * leastRadius
                ? longest / 2
                : Math.max(CORNER_SHARE * longest, CORNER_RADII * leastRadius);
    }

    /** A step is a weaker kind of free end, by the share of the charge that changes across it. */
    @Override
    public double atStep(double longest, double leastRadius, double largestRadius) {
        double step = Math.log(largestRadius / leastRadius);
        return step > LEAST_STEP
                ? Math.max(leastRadius, CORNER_SHARE * longest) / Math.min(FULL_STEP, step)
                : Double.POSITIVE_INFINITY;
    }

    @Override
    public double atGapEdge(double gapWidth) {
        return gapWidth / 2;
    }

    @Override
    public double aboveGround(double size, double height) {
        return Math.min(size, Math.max(SIZE_PER_HEIGHT * height, size / MOST_SHRINKING_BY_GROUND));
    }

    @Override
    public double atCrossing(double distance, double sine, double spanLength) {
        double size = SIZE_PER_DISTANCE * distance / sine;
        return size < CROSSING_SHARE * spanLength ? size : Double.POSITIVE_INFINITY;
    }

    @Override
    public double reach(double spanLength) {
        return FEATURE_REACH * spanLength;
    }

    @Override
    public double size(double atFeature, double distance, double level) {
        return (level == 0 ? atFeature : atFeature * Math.pow(SIZE_FALL_PER_LEVEL, -level))
                + SIZE_PER_DISTANCE * distance;
    }

    @Override
    public double ratio() {
        return GRADING_RATIO;
    }

    @Override
    public int degree(double level, double share, double fromEnd, Path span, double wavenumber) {
        double base = share < TIP_ELEMENT_SHARE && fromEnd < TIP_ELEMENT_REACH ? TIP_DEGREE : BASE_DEGREE;
        double perSpan = DEGREE_PER_RADIAN * (wavenumber * span.length()) + DEGREE_PER_TURNING * span.turning();
        return Math.max(2, (int) (base + level + share * perSpan));
    }

    /** The distance from a gap within which any span may get one function more. */
    public double nearGap(double wavenumber) {
        return NEAR_GAP_RADIANS / wavenumber;
    }

    /** The same for one span: from further away its charge is nearly even. */
    public double nearGap(double wavenumber, double spanLength) {
        return Math.min(nearGap(wavenumber), NEAR_GAP_LENGTHS * spanLength);
    }

    /** @param radians of phase along the span, and of its turning */
    public int smoothFunctions(double radians, double level, int freeEnds, boolean hasGap, boolean nearGap) {
        if (small || hasGap) {
            return (int) (RICH_FUNCTIONS + RICH_FUNCTIONS_PER_RADIAN * radians + Math.max(0, level));
        }
        double lean = LEAN_FUNCTIONS + LEAN_FUNCTIONS_PER_RADIAN * radians + LEAN_FUNCTIONS_PER_LEVEL * level;
        return (int) Math.max(LEAN_FUNCTIONS_PER_FREE_END * freeEnds, lean) + (nearGap ? 1 : 0);
    }

    public double farQuadratureAccuracy() {
        return Math.min(COARSEST_FAR_QUADRATURE, tolerance * (small ? SMALL_FAR_QUADRATURE : LARGE_FAR_QUADRATURE));
    }

    public double nearQuadratureAccuracy() {
        return Math.min(COARSEST_NEAR_QUADRATURE, tolerance * (small ? SMALL_NEAR_QUADRATURE : LARGE_NEAR_QUADRATURE));
    }

    public double groundAccuracy() {
        return tolerance * GROUND_TABLES;
    }

    /** @param radians kL of the shortest span, at the lowest frequency */
    public boolean separatesLoops(double radians) {
        return radians < (small ? SMALL_LOOP_LIMIT : LARGE_LOOP_LIMIT);
    }

    double residualWeight(boolean betweenForks) {
        return !small && betweenForks ? RESIDUAL_WEIGHT_IN_GRID : RESIDUAL_WEIGHT;
    }

    double hierarchicalWeight(int elements, int lowestDegree) {
        return elements == 1 ? SMOOTH_WEIGHT : (small ? SMALL_SINGULAR_WEIGHT : LARGE_SINGULAR_WEIGHT) * lowestDegree;
    }

    boolean letsErrorsCancel() {
        return !small;
    }

    /** The share of a sum of bounds that counts, from the size of the same sum with its phases. */
    double uncancelled(double withPhases, double bounds) {
        return bounds > 0 ? ALWAYS_COUNTED + (1 - ALWAYS_COUNTED) * withPhases / bounds : 1;
    }

    public int remeshingRounds(boolean exhausted, int unknowns) {
        if (exhausted) {
            return 0;
        }
        return unknowns < CHEAP_UNKNOWNS ? CHEAP_REMESHING_ROUNDS : REMESHING_ROUNDS;
    }

    public int settlingRounds(boolean exhausted) {
        return exhausted ? ROUNDS_ONCE_EXHAUSTED : SETTLING_ROUNDS;
    }

    public boolean allowsFinerMesh(double level) {
        return Math.round(level - firstLevel()) < MOST_LEVELS;
    }

    /** @param round on the present mesh, counted from 1 */
    public boolean callsForRefinement(Indicators indicators, double target, int round, int unknowns) {
        boolean cheap =
                round <= CHEAP_ROUNDS && unknowns < CHEAP_UNKNOWNS && indicators.quantity() != Quantity.PEAK_GAIN;
        return indicators.total() > target
                || (cheap && indicators.total(ErrorPart.RESIDUAL) > CHEAP_RESIDUAL_SHARE * target);
    }

    /**
     * The spans to mesh more finely. The hierarchical indicator means little until the residual is small beside it.
     *
     * @param levels 1 for all of them, and 2 for those that one level more would not bring near the target
     */
    public BitSet spansToRemesh(Indicators indicators, double target, int unknowns, int levels) {
        double ofMesh = indicators.total(ErrorPart.HIERARCHICAL);
        if (ofMesh > REMESH_FROM_TARGET * target
                && ofMesh > REMESH_FROM_RESIDUAL * indicators.total(ErrorPart.RESIDUAL)
                && indicators.total() > target) {
            double left = levels > 1 ? LEFT_BY_ONE_LEVEL : unknowns > COSTLY_UNKNOWNS ? COSTLY_MESH_LEFT : MESH_LEFT;
            return indicators.marked(ErrorPart.HIERARCHICAL, left * target);
        }
        return new BitSet();
    }

    /**
     * The spans to give more unknowns.
     *
     * @param planned the unknowns with those that this round has added so far
     */
    public BitSet spansToEnrich(Indicators indicators, double target, int unknowns, int planned) {
        double left = unknowns > COSTLY_UNKNOWNS
                ? COSTLY_RESIDUAL_LEFT
                : planned < CHEAP_UNKNOWNS ? CHEAP_RESIDUAL_LEFT : RESIDUAL_LEFT;
        return indicators.marked(
                ErrorPart.RESIDUAL,
                Math.max(left * target, NEGLIGIBLE_RESIDUAL * indicators.total(ErrorPart.HIERARCHICAL)));
    }
}
