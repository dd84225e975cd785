package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.numerics.Contraction;
import org.wirefield.solver.internal.numerics.Fingerprint;

/**
 * The elements, of surfaces or of wires, that lie too near an element of a surface for Gauss's rule, with their static
 * integrals. Congruent pairs share those, and a finer mesh keeps those of the elements that stay.
 */
public final class SurfaceNeighbourhood {
    /** At a density of 1, what Gauss's rule must reach. */
    private static final double NEPERS = 11;

    /** Within this many radii a wire's rim counts as more than a correction. */
    private static final double NEAR_RADII = 12;

    /** The places in an element whose distances tell a pair's shape. */
    private static final double[][] MARKS = {{0, 0}, {1, 0}, {0, 1}, {1, 1}, {0.31, 0.62}, {0.77, 0.24}};

    /** The target is a wire's, or the later of two elements. */
    private record Pair(Panel target, Panel source, boolean image) {}

    private final Mesh mesh;
    private final SurfaceMesh surfaces;
    private final double density;
    private final Panel[][] wirePanels;
    private final BoxTree tree;
    private final double[] reaches;
    private final Map<Pair, double[][]> integrals = new HashMap<>();

    /** The integrals that are still to be done, with the pairs that each serves. */
    private final Map<Object, Job> jobs = new LinkedHashMap<>();

    private record Job(Function<SurfaceQuadrature, double[][]> integral, List<Pair> pairs) {}

    /** @param density of the quadrature's points; see {@link org.wirefield.solver.internal.numerics.SinhRule} */
    public SurfaceNeighbourhood(
            Mesh mesh, double density, @Nullable SurfaceNeighbourhood coarser, SolveContext context) {
        this.mesh = mesh;
        this.density = density;
        surfaces = Objects.requireNonNull(mesh.surfaces());
        reaches = new double[surfaces.count()];
        Box[] boxes = new Box[surfaces.count()];
        for (int e = 0; e < boxes.length; e++) {
            reaches[e] = reach(surfaces.element(e));
            boxes[e] = surfaces.element(e).patch().box().grown(reaches[e]);
        }
        tree = new BoxTree(boxes);
        wirePanels = new Panel[mesh.spanCount()][];
        for (int s = 0; s < wirePanels.length; s++) {
            boolean same = coarser != null && coarser.mesh.expansion(s).equals(mesh.expansion(s));
            wirePanels[s] = same ? Objects.requireNonNull(coarser).wirePanels[s] : panelsOf(s);
        }
        Map<Pair, double[][]> known = coarser == null ? Map.of() : coarser.integrals;
        for (boolean image : mesh.skeleton().floor() == Floor.NONE ? List.of(false) : List.of(false, true)) {
            for (int e = 0; e < surfaces.count(); e++) {
                context.checkCancelled();
                findSurfaces(e, image, known);
            }
            for (int s = 0; s < wirePanels.length; s++) {
                for (int e = 0; e < wirePanels[s].length; e++) {
                    findAtWire(s, e, image, known);
                }
            }
        }
        integrate(context);
    }

    private Panel[] panelsOf(int span) {
        Expansion expansion = mesh.expansion(span);
        Panel[] panels = new Panel[expansion.elements()];
        for (int e = 0; e < panels.length; e++) {
            double radians = mesh.skeleton().wavenumber(span)
                    * mesh.path(span).length()
                    * (expansion.end(e) - expansion.start(e));
            panels[e] = Panel.ofWire(mesh.path(span), expansion, e, expansion.degree(e) + 2 + (int) (radians / 2));
        }
        return panels;
    }

    private double reach(SurfaceElement element) {
        double reach = 0;
        for (int axis = 0; axis < 2; axis++) {
            double length = element.patch().length(axis)
                    * (1 + Math.abs(element.stretching(axis).c()) / 2);
            reach = Math.max(reach, length * reach(element.panel().points(axis), element.degree(axis)));
        }
        return reach;
    }

    /** In lengths: the half width of the Bernstein ellipse outside which a rule is good enough. */
    private double reach(int points, int degree) {
        return Math.sinh(density * NEPERS / (2 * points - 0.5 * degree)) / 2;
    }

    private static Box seen(Box box, boolean image) {
        return image ? new Box(box.minX(), box.minY(), -box.maxZ(), box.maxX(), box.maxY(), -box.minZ()) : box;
    }

    private void findSurfaces(int e, boolean image, Map<Pair, double[][]> known) {
        SurfaceElement target = surfaces.element(e);
        Box box = seen(target.patch().box(), image);
        for (int other : tree.meeting(box.grown(reaches[e]))) {
            SurfaceElement source = surfaces.element(other);
            Pair pair = new Pair(target.panel(), source.panel(), image);
            double reach = Math.max(reaches[e], reaches[other]);
            if (other <= e
                    && !isKept(pair, known)
                    && box.distance(source.patch().box()) < reach
                    && isWithin(reach, p -> foot(target.patch(), p), source.patch(), image)) {
                jobs.computeIfAbsent(
                                fingerprint(target, source, image),
                                key -> new Job(rule -> rule.between(target, source, image), new ArrayList<>()))
                        .pairs
                        .add(pair);
            }
        }
    }

    private void findAtWire(int span, int e, boolean image, Map<Pair, double[][]> known) {
        Path path = mesh.path(span);
        Panel target = wirePanels[span][e];
        double from = mesh.expansion(span).start(e);
        double to = mesh.expansion(span).end(e);
        double own = Math.max(
                NEAR_RADII * target.radius, (to - from) * path.length() * reach(target.pointCount(), target.size()));
        Box box = seen(Box.about(path.point(from), path.point(to), path.sag()), image);
        UnaryOperator<Vec3> onWire = p -> path.point(path.nearest(p.x(), p.y(), p.z(), from, to, new Sample()));
        for (int other : tree.meeting(box.grown(own))) {
            SurfaceElement source = surfaces.element(other);
            Pair pair = new Pair(target, source.panel(), image);
            if (!isKept(pair, known) && isWithin(Math.max(own, reaches[other]), onWire, source.patch(), image)) {
                jobs.put(
                        pair,
                        new Job(
                                rule -> rule.between(path, from, to, target.pointCount(), source, image),
                                List.of(pair)));
            }
        }
    }

    private boolean isKept(Pair pair, Map<Pair, double[][]> known) {
        double[][] kept = known.get(pair);
        if (kept != null) {
            integrals.put(pair, kept);
        }
        return kept != null;
    }

    private static Vec3 foot(Patch patch, Vec3 p) {
        Patch.Foot foot = patch.nearest(p);
        return patch.point(foot.u(), foot.v());
    }

    /** By projecting to and fro. */
    private static boolean isWithin(double reach, UnaryOperator<Vec3> onTarget, Patch source, boolean image) {
        Vec3 p = source.point(0.5, 0.5);
        for (int pass = 0; pass < 3; pass++) {
            Vec3 q = SurfaceQuadrature.mirrored(onTarget.apply(SurfaceQuadrature.mirrored(p, image)), image);
            p = foot(source, q);
            if (p.distance(q) < reach) {
                return true;
            }
        }
        return false;
    }

    private static Fingerprint fingerprint(SurfaceElement target, SurfaceElement source, boolean image) {
        Fingerprint key = new Fingerprint();
        List<Vec3> marks = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        for (SurfaceElement element : List.of(target, source)) {
            for (int axis = 0; axis < 2; axis++) {
                key.addExact(element.panel().points(axis))
                        .add(element.stretching(axis).c());
                least = Math.min(least, element.patch().length(axis));
            }
            for (double[] mark : MARKS) {
                Vec3 p = element.patch().point(mark[0], mark[1]);
                marks.add(SurfaceQuadrature.mirrored(p, image && marks.size() >= MARKS.length));
            }
        }
        for (int i = 0; i < marks.size(); i++) {
            for (int j = 0; j < i; j++) {
                // The least length keeps a corner that they share from being told by its rounding.
                key.addExact((int)
                        Math.round(2e5 * Math.log(least + marks.get(i).distance(marks.get(j)))));
            }
        }
        return key;
    }

    private void integrate(SolveContext context) {
        List<Job> all = List.copyOf(jobs.values());
        jobs.clear();
        double[][][] results = new double[all.size()][][];
        context.runEach(all.size(), () -> {
            SurfaceQuadrature quadrature = new SurfaceQuadrature(density);
            return j -> {
                results[j] = all.get(j).integral.apply(quadrature);
                context.report("near integrals", (j + 1.0) / all.size());
            };
        });
        for (int j = 0; j < results.length; j++) {
            for (Pair pair : all.get(j).pairs) {
                integrals.put(pair, results[j]);
            }
        }
    }

    /** By how much a surface alongside lowers the energy of a span's charge: ln(l/a) against ln(2h/a), for its height h. */
    public double softening(int span) {
        Path path = mesh.path(span);
        Vec3 middle = path.point(0.5);
        double scale = path.length() / 4;
        double height = scale / 2;
        for (int e : tree.meeting(Box.about(middle, height))) {
            height =
                    Math.min(height, surfaces.element(e).patch().nearest(middle).distance());
        }
        double radius = path.largestRadius();
        return Math.log(2 + scale / radius) / Math.log(2 + 2 * height / radius);
    }

    Panel[] wirePanels(int span) {
        return wirePanels[span];
    }

    /** What stands for 1/R, by the source's point and then the target's; null where 1/R itself serves. */
    double @Nullable [][] inverseDistances(Panel target, Panel source, boolean image) {
        return integrals.get(new Pair(target, source, image));
    }

    /** ∫∫ q q/R of each product q of Legendre polynomials that an element's charge is made of. */
    public double[] energies(int element) {
        Panel panel = surfaces.element(element).panel();
        Panel.Channel charge = panel.channels.get(2);
        double[][] half = new Contraction()
                .of(
                        charge.first(),
                        charge.second(),
                        Objects.requireNonNull(inverseDistances(panel, panel, false)),
                        panel.pointCount());
        double[] energies = new double[charge.size()];
        int m = charge.second().length;
        int n = panel.points(1);
        for (int f = 0; f < energies.length; f++) {
            for (int q = 0; q < panel.pointCount(); q++) {
                energies[f] += half[f][q] * charge.first()[f / m][q / n] * charge.second()[f % m][q % n];
            }
        }
        return energies;
    }
}
