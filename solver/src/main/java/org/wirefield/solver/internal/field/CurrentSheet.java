package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.solver.Complex;
import org.wirefield.solver.SurfaceCurrent;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Phasors;

/** A known current on one element of a surface. */
public final class CurrentSheet extends Conductor {
    /** In lengths of the element: from here its own Gauss points give its field, and a nearer point counts as this near. */
    private static final double FAR = 1.5;

    private static final double NEAREST = 1e-6;

    /** Of an element's variables: the current is read no nearer to a side, where it may be infinite. */
    private static final double MARGIN = 0.02;

    private final SurfaceElement element;
    private final double[] current;
    private final List<CurrentElement> currentElements = new ArrayList<>();

    /** @param from the index of its first coefficient */
    CurrentSheet(SurfaceElement element, double[] coefficients, int from) {
        this.element = element;
        current = Arrays.copyOfRange(coefficients, 2 * from, 2 * (from + element.size()));
        add(element.panel(), currentElements::add);
    }

    /** Each point gives one for each direction of current, and the first has its charge. */
    private void add(Panel panel, Consumer<CurrentElement> sink) {
        double[][] charges = panel.shares(panel.channels.get(2), current, 0);
        for (int axis = 0; axis < 2; axis++) {
            double[][] shares = panel.shares(panel.channels.get(axis), current, 0);
            for (int q = 0; q < panel.pointCount(); q++) {
                Vec3 tangent = panel.channels.get(axis).vector(q);
                sink.accept(new CurrentElement(
                        sample(panel, axis, q),
                        Phasors.get(shares[q], 0).times(tangent.length()),
                        axis == 0 ? Phasors.get(charges[q], 0) : Complex.ZERO));
            }
        }
    }

    /** A point with the unit tangent of an axis. */
    private static Sample sample(Panel panel, int axis, int point) {
        Vec3 tangent = panel.channels.get(axis).vector(point);
        return Illumination.sample(
                new Vec3(panel.places[0][point], panel.places[1][point], panel.places[2][point]),
                tangent.times(1 / (tangent.length() + Double.MIN_NORMAL)));
    }

    /** Adds the integrals of a field with the functions of a mesh's surfaces. */
    static void addTested(Mesh mesh, Function<Sample, Complex> along, double[] tested) {
        SurfaceMesh surfaces = mesh.surfaces();
        for (int e = 0; surfaces != null && e < surfaces.count(); e++) {
            addTested(surfaces.element(e), along, tested, mesh.offset(mesh.spanCount() + e));
        }
    }

    private static void addTested(SurfaceElement element, Function<Sample, Complex> along, double[] tested, int from) {
        Panel panel = element.panel();
        double[][] field = new double[panel.pointCount()][2];
        for (int axis = 0; axis < 2; axis++) {
            Panel.Channel channel = panel.channels.get(axis);
            for (int q = 0; q < field.length; q++) {
                Phasors.set(
                        field[q],
                        0,
                        along.apply(sample(panel, axis, q))
                                .times(channel.vector(q).length()));
            }
            panel.addTested(channel, field, tested, from);
        }
    }

    /** The current at the point of a surface that is nearest to a given one; empty if none of that surface is left. */
    public static Optional<SurfaceCurrent> at(Mesh mesh, double[] current, String surface, Vec3 point) {
        SurfaceMesh surfaces = mesh.surfaces();
        int face = surfaces == null ? -1 : surfaces.shell().nearestFace(surface, point);
        if (surfaces == null || face < 0) {
            return Optional.empty();
        }
        int best = surfaces.firstOf(face);
        Patch.Foot foot = surfaces.element(best).patch().nearest(point);
        for (int e = best + 1; e < surfaces.firstOf(face + 1); e++) {
            Patch.Foot other = surfaces.element(e).patch().nearest(point);
            best = other.distance() < foot.distance() ? e : best;
            foot = other.distance() < foot.distance() ? other : foot;
        }
        SurfaceElement element = surfaces.element(best);
        double[] density = density(element, current, mesh.offset(mesh.spanCount() + best), foot);
        return Optional.of(new SurfaceCurrent(
                element.patch().point(foot.u(), foot.v()),
                Phasors.get(density, 0),
                Phasors.get(density, 1),
                Phasors.get(density, 2)));
    }

    /** The complex x, y and z of the current in A/m, at a place on the element's patch. */
    private static double[] density(SurfaceElement element, double[] coefficients, int from, Patch.Foot place) {
        Gauss[] rules = new Gauss[2];
        for (int axis = 0; axis < 2; axis++) {
            double t = element.stretching(axis).inverse(place.along(axis));
            double c = element.stretching(axis).c();
            boolean first = c > 0.999 || element.patch().isCollapsed(2 * axis);
            boolean last = c < -0.999 || element.patch().isCollapsed(2 * axis + 1);
            rules[axis] = new Gauss(
                    new double[] {Math.max(first ? MARGIN : 0, Math.min(last ? 1 - MARGIN : 1, t))}, new double[] {1});
        }
        Panel panel = element.panel(rules[0], rules[1]);
        double area = panel.channels
                .get(0)
                .vector(0)
                .cross(panel.channels.get(1).vector(0))
                .length();
        double[] density = new double[6];
        for (Panel.Channel channel : panel.channels.subList(0, 2)) {
            Vec3 tangent = channel.vector(0);
            Phasors.addWeights(
                    density,
                    0,
                    Phasors.get(panel.shares(channel, coefficients, from)[0], 0).times(1 / (area + Double.MIN_NORMAL)),
                    new double[] {tangent.x(), tangent.y(), tangent.z()});
        }
        return density;
    }

    @Override
    Vec3 middle() {
        return element.patch().point(0.5, 0.5);
    }

    @Override
    Box box() {
        return element.patch().box();
    }

    @Override
    double length() {
        return Math.max(element.patch().length(0), element.patch().length(1));
    }

    @Override
    List<CurrentElement> currentElements() {
        return currentElements;
    }

    @Override
    List<CurrentElement> resolved(double wavenumber) {
        Gauss[] rules = new Gauss[2];
        for (int axis = 0; axis < 2; axis++) {
            double radians = wavenumber * element.patch().length(axis);
            rules[axis] = Gauss.of(Math.max(element.panel().points(axis), (int) (3 + 0.6 * radians)));
        }
        List<CurrentElement> points = new ArrayList<>();
        add(element.panel(rules[0], rules[1]), points::add);
        return points;
    }

    @Override
    void elementsToward(Vec3 point, double wavenumber, GradedRule rule, Consumer<CurrentElement> sink) {
        if (box().distance(Box.about(point, 0)) > FAR * length()) {
            (wavenumber > 0 ? resolved(wavenumber) : currentElements).forEach(sink);
            return;
        }
        Patch patch = element.patch();
        Patch.Foot foot = patch.nearest(point);
        Gauss[] rules = new Gauss[2];
        for (int axis = 0; axis < 2; axis++) {
            double height = Math.max(NEAREST, foot.distance() / patch.length(axis));
            Complex t = element.stretching(axis).inverse(foot.along(axis), height);
            rule.clear();
            rule.avoid(t.re(), t.im());
            rule.cover(0, 1, element.degree(axis) + 2 + wavenumber * patch.length(axis), 0);
            rules[axis] = new Gauss(Arrays.copyOf(rule.nodes, rule.count), Arrays.copyOf(rule.weights, rule.count));
        }
        add(element.panel(rules[0], rules[1]), sink);
    }
}
