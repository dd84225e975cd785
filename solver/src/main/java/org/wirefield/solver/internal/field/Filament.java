package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.fill.SpanQuadrature;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Memo;
import org.wirefield.solver.internal.numerics.Phasors;

/** A known current on one path: solved, or impressed. */
final class Filament extends Conductor {
    /** In lengths of the path: from here the few points of {@link #currentElements} give its field to 1e-4. */
    private static final double FAR = 8;

    /** Nearer than that, the field is interpolated along the path, or along each element, to this accuracy. */
    private static final double ACCURACY = 1e-6;

    /** The numbers of points that serve, and for each the least sum of the distances from both ends, in lengths. */
    private static final int[] ORDERS = {5, 7, 9, 12, 16, 22, Expansion.MOST_POINTS};

    private static final double[] AXES = new double[ORDERS.length];

    static {
        // Interpolation at n points errs by ρ⁻ⁿ, where a singularity lies on the Bernstein ellipse ρ.
        for (int i = 0; i < ORDERS.length; i++) {
            double rho = Math.pow(ACCURACY, -1.0 / ORDERS[i]);
            AXES[i] = (rho + 1 / rho) / 2;
        }
    }

    private final Path path;
    private final Expansion expansion;
    private final double[] current;
    private final boolean[] stops;
    private final List<CurrentElement> currentElements = new ArrayList<>();

    /** More points for the whole path, by their number. */
    private final Memo<List<CurrentElement>> finer = new Memo<>(Expansion.MOST_POINTS + 1);

    private volatile double @Nullable [] slope;

    /**
     * @param current complex Legendre coefficients
     * @param stops whether the current ends abruptly at the start, and at the end, which leaves a point charge there
     */
    Filament(Path path, Expansion expansion, double[] current, Sample[] points, boolean[] stops) {
        this.path = path;
        this.expansion = expansion;
        this.current = current;
        this.stops = stops;
        for (int q = 0; q < points.length; q++) {
            currentElements.add(share(points[q], q, points.length));
        }
    }

    /** What Gauss point q of n stands for. */
    private CurrentElement share(Sample at, int q, int n) {
        return new CurrentElement(
                at,
                Phasors.weigh(expansion.currentWeights(n)[q], current, 0).times(path.length()),
                Phasors.weigh(expansion.chargeWeights(n)[q], current, 0));
    }

    /** At least this many points for the whole path, if there can be so many. */
    List<CurrentElement> currentElements(int least) {
        int n = Math.min(least, Expansion.MOST_POINTS);
        List<CurrentElement> points = n <= currentElements.size() ? currentElements : finer.get(n);
        if (points == null) {
            points = new ArrayList<>(n);
            for (int q = 0; q < n; q++) {
                points.add(share(path.at(Gauss.of(n).nodes()[q]), q, n));
            }
            finer.set(n, points);
        }
        return points;
    }

    /** The spans of a mesh with a current on it. */
    static List<Filament> ofSpans(Mesh mesh, SpanQuadrature spanQuadrature, double[] current) {
        List<Filament> filaments = new ArrayList<>();
        Skeleton skeleton = mesh.skeleton();
        for (int s = 0; s < mesh.spanCount(); s++) {
            boolean[] stops = {
                skeleton.isGrounded(skeleton.span(s).startNode()),
                skeleton.isGrounded(skeleton.span(s).endNode())
            };
            filaments.add(new Filament(
                    mesh.path(s),
                    mesh.expansion(s),
                    Arrays.copyOfRange(current, 2 * mesh.offset(s), 2 * mesh.offset(s + 1)),
                    spanQuadrature.points(s, spanQuadrature.base(s)),
                    stops));
        }
        return filaments;
    }

    @Override
    Vec3 middle() {
        return path.point(0.5);
    }

    @Override
    Box box() {
        return path.box(0);
    }

    @Override
    double length() {
        return path.length();
    }

    Path path() {
        return path;
    }

    @Override
    List<CurrentElement> currentElements() {
        return currentElements;
    }

    @Override
    List<CurrentElement> resolved(double wavenumber) {
        int order = (int) (3 + 0.5 * wavenumber * path.length() + path.turning());
        if (order <= Expansion.MOST_POINTS) {
            return currentElements(order);
        }
        GradedRule rule = new GradedRule(1);
        for (int e = 0; e < expansion.elements(); e++) {
            rule.cover(
                    expansion.start(e),
                    expansion.end(e),
                    expansion.degree(e) + 1.3 * order * (expansion.end(e) - expansion.start(e)),
                    0);
        }
        List<CurrentElement> points = new ArrayList<>();
        for (int i = 0; i < rule.count; i++) {
            points.add(element(rule.nodes[i], rule.weights[i]));
        }
        return points;
    }

    /** The points of one element, or of a part of it. */
    void addPoints(int element, double from, double to, List<CurrentElement> points) {
        Gauss rule =
                Gauss.of(expansion.degree(element) / 2 + 1 + (int) Math.ceil(currentElements.size() * (to - from)));
        for (int i = 0; i < rule.nodes().length; i++) {
            points.add(element(from + (to - from) * rule.nodes()[i], (to - from) * rule.weights()[i]));
        }
    }

    Expansion expansion() {
        return expansion;
    }

    private CurrentElement element(double u, double weight) {
        return new CurrentElement(
                path.at(u), expansion.value(current, 0, u).times(weight * path.length()), Complex.ZERO);
    }

    @Override
    void elementsToward(Vec3 point, double wavenumber, GradedRule rule, Consumer<CurrentElement> sink) {
        for (int end = 0; end < 2; end++) {
            if (stops[end]) {
                sink.accept(new CurrentElement(
                        path.at(end),
                        Complex.ZERO,
                        expansion.value(current, 0, end).times(1 - 2 * end)));
            }
        }
        double radians = wavenumber * path.length();
        int order = Math.max(orderToward(point), radians > 0 ? (int) (5 + 0.6 * radians) : 0);
        if (order <= Expansion.MOST_POINTS) {
            for (CurrentElement element : currentElements(order)) {
                sink.accept(element);
            }
            return;
        }
        double[] charges = slope();
        for (int e = 0; e < expansion.elements(); e++) {
            rule.clear();
            rule.avoid(path, expansion.start(e), expansion.end(e), point);
            rule.cover(
                    expansion.start(e),
                    expansion.end(e),
                    2.0 * expansion.degree(e) + radians * (expansion.end(e) - expansion.start(e)),
                    0);
            for (int i = 0; i < rule.count; i++) {
                double u = rule.nodes[i];
                sink.accept(new CurrentElement(
                        path.at(u),
                        expansion.value(current, 0, u).times(rule.weights[i] * path.length()),
                        expansion.value(charges, 0, u).times(rule.weights[i])));
            }
        }
    }

    /** How many points the whole path needs; more than it can have when the point is very near. */
    private int orderToward(Vec3 point) {
        double axis = (point.distance(path.point(0)) + point.distance(path.point(1))) / path.length();
        if (axis > 2 * FAR) {
            return 0;
        }
        if (!path.isStraight()) {
            Sample foot = new Sample();
            path.nearest(point.x(), point.y(), point.z(), 0, 1, foot);
            axis = Math.hypot(1, 2 * point.distance(foot.position()) / (path.length() * (1 + path.turning() / 2)));
        }
        for (int i = 0; i < ORDERS.length; i++) {
            if (axis >= AXES[i]) {
                return ORDERS[i];
            }
        }
        return Integer.MAX_VALUE;
    }

    private double[] slope() {
        double[] known = slope;
        if (known == null) {
            known = new double[current.length];
            for (int part = 0; part < 2; part++) {
                Phasors.addPart(
                        known, 0, part, 1, expansion.derivative(Phasors.part(current, 0, expansion.size(), part)));
            }
            slope = known;
        }
        return known;
    }
}
