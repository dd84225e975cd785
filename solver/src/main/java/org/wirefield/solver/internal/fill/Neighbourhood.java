package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Approach;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.StaticEnergy;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.green.Regions;
import org.wirefield.solver.internal.numerics.Fingerprint;

/** Each span's neighbours, and the static integrals of the near ones. None of it depends on frequency. */
public final class Neighbourhood {
    /** Two spans that stand for all pairs congruent to them. */
    record Example(int first, int second, boolean image) {}

    private final Mesh mesh;
    private final SpanQuadrature spanQuadrature;
    private final double accuracy;
    private final Path[] images;
    private final Vec3[] centres;
    private final double[] reach;
    private final Stratum[] strata;
    private final Neighbour[][] neighbours;
    private final List<Example> examples = new ArrayList<>();
    private final double[][][] blocks;
    final RodTable rods;

    /**
     * @param accuracy of the element-by-element integrals
     * @param coarser that of an earlier mesh, whose integrals still serve between spans that have not changed
     */
    public Neighbourhood(
            Mesh mesh,
            SpanQuadrature spanQuadrature,
            double accuracy,
            @Nullable Neighbourhood coarser,
            SolveContext context) {
        this.mesh = mesh;
        this.spanQuadrature = spanQuadrature;
        this.accuracy = accuracy;
        rods = coarser == null ? new RodTable(accuracy) : coarser.rods;
        int count = mesh.spanCount();
        images = new Path[mesh.skeleton().floor() == Floor.NONE ? 0 : count];
        centres = new Vec3[count];
        reach = new double[count];
        strata = new Stratum[count];
        for (int s = 0; s < count; s++) {
            centres[s] = mesh.path(s).point(0.5);
            reach[s] = spanQuadrature.reach(s);
            strata[s] = Stratum.of(mesh.skeleton(), s);
            if (images.length > 0) {
                images[s] = mesh.path(s).mirrored();
            }
        }
        for (int kind = 0; kind < mesh.kindCount(); kind++) {
            examples.add(new Example(mesh.example(kind), mesh.example(kind), false));
        }
        neighbours = findAll();
        blocks = new double[examples.size()][][];
        context.runEach(blocks.length, () -> {
            NearQuadrature quadrature = new NearQuadrature(accuracy);
            SelfQuadrature self = new SelfQuadrature(accuracy);
            return b -> {
                Example pair = examples.get(b);
                double[][] known = coarser == null ? null : coarser.blockOn(mesh, pair);
                blocks[b] = known != null
                        ? known
                        : b < mesh.kindCount()
                                ? selfBlock(pair.first, self)
                                : integrate(
                                        pair,
                                        quadrature,
                                        new StaticKernel(
                                                !(mesh.path(pair.first).isStraight()
                                                        && mesh.path(pair.second)
                                                                .isStraight()),
                                                lift(pair.first, pair.second, pair.image)));
                context.report("near integrals", (b + 1.0) / blocks.length);
            };
        });
    }

    private double[][] selfBlock(int span, SelfQuadrature quadrature) {
        return RodTable.serves(mesh.path(span), mesh.expansion(span))
                ? rods.block(mesh.path(span), mesh.expansion(span), quadrature)
                : quadrature.of(mesh.path(span), mesh.expansion(span));
    }

    /** The static energy of a bare span in air, if a table has it. */
    public @Nullable StaticEnergy tabulatedEnergy(int span) {
        return RodTable.serves(mesh.path(span), mesh.expansion(span))
                ? rods.energy(mesh.path(span), mesh.expansion(span))
                : null;
    }

    private double @Nullable [][] blockOn(Mesh finer, Example pair) {
        if (finer.expansion(pair.first).equals(mesh.expansion(pair.first))
                && finer.expansion(pair.second).equals(mesh.expansion(pair.second))) {
            for (Neighbour near : neighbours[pair.first]) {
                if (near.isNear() && near.span() == pair.second && near.image() == pair.image) {
                    return blocks[near.block()];
                }
            }
        }
        return null;
    }

    private Neighbour[][] findAll() {
        List<List<Neighbour>> lists = new ArrayList<>();
        for (int s = 0; s < centres.length; s++) {
            lists.add(new ArrayList<>());
        }
        Map<Fingerprint, Integer> known = new HashMap<>();
        for (int i = 0; i < centres.length; i++) {
            for (int side = 0; side < (images.length > 0 ? 2 : 1); side++) {
                for (int j : mesh.skeleton().spansMeeting(path(i, side == 1).box(reach[i]))) {
                    consider(i, j, side == 1, lists, known);
                }
            }
        }
        Neighbour[][] result = new Neighbour[centres.length][];
        for (int s = 0; s < centres.length; s++) {
            result[s] = byGroup(lists.get(s));
        }
        return result;
    }

    /** A counting sort. */
    private static Neighbour[] byGroup(List<Neighbour> list) {
        int[] starts = new int[Neighbour.GROUPS_PER_ORDER * (Expansion.MOST_POINTS + 1) + 1];
        for (Neighbour neighbour : list) {
            starts[neighbour.group() + 1]++;
        }
        for (int g = 1; g < starts.length; g++) {
            starts[g] += starts[g - 1];
        }
        Neighbour[] sorted = new Neighbour[list.size()];
        for (Neighbour neighbour : list) {
            sorted[starts[neighbour.group()]++] = neighbour;
        }
        return sorted;
    }

    /** The span with the longer reach finds the pair, and enters it for both. */
    private void consider(int i, int j, boolean image, List<List<Neighbour>> lists, Map<Fingerprint, Integer> known) {
        if (reach[j] > reach[i]
                || (reach[j] == reach[i] && j > i)
                || (image && (regions(i, j).isAcross() || inOneLayer(i, j)))) {
            return;
        }
        if (mesh.orbits().isRepeat(i) && mesh.orbits().isRepeat(j)) {
            return;
        }
        double distance = i == j && !image ? 0 : distance(i, j, image);
        if (distance >= reach[i]) {
            return;
        }
        enter(Math.max(i, j), Math.min(i, j), image, distance, lists, known);
        if (inOneLayer(i, j)) {
            enter(Math.max(i, j), Math.min(i, j), true, distance, lists, known);
        }
    }

    /**
     * Whether both are shallow at one depth. The image of one is then taken to be as close to the other as itself, so that one
     * table of the kernel serves for both.
     */
    boolean inOneLayer(int i, int j) {
        return strata[i] == Stratum.SHALLOW && strata[j] == Stratum.SHALLOW && centres[i].z() == centres[j].z();
    }

    private void enter(
            int first,
            int second,
            boolean image,
            double distance,
            List<List<Neighbour>> lists,
            Map<Fingerprint, Integer> known) {
        int firstOrder = spanQuadrature.order(first, distance);
        int secondOrder = spanQuadrature.order(second, distance);
        int block = -1;
        boolean layered = inOneLayer(first, second);
        int mostRegular = layered ? SpanQuadrature.MOST_REGULAR_IN_LAYER : SpanQuadrature.MOST_REGULAR;
        if (Math.max(firstOrder, secondOrder) > mostRegular
                || distance
                        < 3
                                * (mesh.path(first).largestRadius()
                                        + mesh.path(second).largestRadius())) {
            firstOrder = spanQuadrature.smoothOrder(first);
            secondOrder = spanQuadrature.smoothOrder(second);
            block = first == second && !image
                    ? mesh.kind(first)
                    : known.computeIfAbsent(fingerprint(first, second, image), key -> examples.size());
            if (block == examples.size()) {
                examples.add(new Example(first, second, image));
            }
        }
        lists.get(first)
                .add(new Neighbour(second, image, strata[second], layered, firstOrder, secondOrder, block, false));
        if (first != second) {
            lists.get(second)
                    .add(new Neighbour(first, image, strata[first], layered, secondOrder, firstOrder, block, true));
        }
    }

    /** A lower bound, which is exact where it matters. */
    private double distance(int i, int j, boolean image) {
        Vec3 c = centres[j];
        double lengths = mesh.path(i).length() + mesh.path(j).length();
        double bound = centres[i].distance(image ? new Vec3(c.x(), c.y(), -c.z()) : c) - lengths / 2;
        return bound > lengths / 2
                ? bound
                : Approach.of(mesh.path(i), path(j, image)).distance();
    }

    /** The distances between points of two rigid spans fix their relative place. */
    private Fingerprint fingerprint(int first, int second, boolean image) {
        Path a = mesh.path(first);
        Path b = path(second, image);
        Fingerprint key = new Fingerprint()
                .addExact(mesh.kind(first))
                .addExact(mesh.kind(second))
                .addExact(image ? 1 : 0)
                .add(lift(first, second, image));
        int steps = a.isStraight() && b.isStraight() ? 1 : 3;
        for (int m = 0; m <= steps; m++) {
            Vec3 p = a.point((double) m / steps);
            for (int n = 0; n <= steps; n++) {
                key.add(p.distance(b.point((double) n / steps)));
            }
            if (image || regions(first, second).isAcross()) {
                key.add(p.z()).add(b.point((double) m / steps).z());
            }
        }
        return key;
    }

    double[][] integrate(Example pair, NearQuadrature quadrature, PairKernel kernel) {
        return quadrature.between(
                mesh.path(pair.first),
                mesh.expansion(pair.first),
                path(pair.second, pair.image),
                mesh.expansion(pair.second),
                kernel);
    }

    /**
     * By how much a wire or image alongside can soften a span, as the second conductor of a line does: the ratio of
     * ln(L/2a) to ln(d/a), and at least 1.
     */
    public double softening(int span) {
        Path path = mesh.path(span);
        double distance = path.length() / 2;
        Sample foot = new Sample();
        Vec3 centre = centres[span];
        for (Neighbour near : neighbours[span]) {
            // Below the surface an image has the charge's own sign, and stiffens the span.
            boolean opposed = near.image() ? near.stratum() == Stratum.AIR : near.span() != span;
            if (near.isNear() && opposed) {
                path(near.span(), near.image()).nearest(centre.x(), centre.y(), centre.z(), 0, 1, foot);
                distance = Math.min(distance, Math.max(centre.distance(foot.position()), path.radius(0.5)));
            }
        }
        return Math.max(1, Math.log1p(path.length() / 2 / path.radius(0.5)) / Math.log1p(distance / path.radius(0.5)));
    }

    private double lift(int first, int second, boolean image) {
        return image ? 0 : mesh.skeleton().lift(first, second);
    }

    Regions regions(int test, int source) {
        return Regions.of(mesh.skeleton().isBuried(test), mesh.skeleton().isBuried(source));
    }

    Path path(int span, boolean image) {
        return image ? images[span] : mesh.path(span);
    }

    public Mesh mesh() {
        return mesh;
    }

    public SpanQuadrature spanQuadrature() {
        return spanQuadrature;
    }

    double accuracy() {
        return accuracy;
    }

    Neighbour[] of(int span) {
        return neighbours[span];
    }

    List<Example> examples() {
        return examples;
    }

    /** The channels of {@link StaticKernel}. */
    double[][] block(int number) {
        return blocks[number];
    }

    /** ∫∫ P P′ ⟨1/R⟩ du dv of a kind of span with itself. */
    public double[] selfPotential(int kind) {
        return blocks[kind][0];
    }
}
