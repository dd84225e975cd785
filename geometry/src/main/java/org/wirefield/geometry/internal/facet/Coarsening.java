package org.wirefield.geometry.internal.facet;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.facet.Facet.Crease;
import org.wirefield.geometry.internal.facet.Facet.Sample;
import org.wirefield.geometry.internal.facet.Facet.Vertex;

/**
 * Makes a coarser copy of a mesh by collapsing edges onto one of their ends, the shortest first, and flipping edges toward
 * better shapes. Each facet keeps the points of the fine mesh that it stands for, which bound how far it may stray. Creases
 * and their corners stay.
 */
public final class Coarsening {
    /** No collapse makes a facet thinner than this, unless it replaces one that was. */
    private static final double LEAST_QUALITY = 0.12;

    private static final int MOST_PASSES = 200;

    private record Edge(Vertex from, Vertex to, double length) {}

    private final List<Vertex> vertices = new ArrayList<>();
    private final double leastCosine;
    private final double sagPerLength;
    private final IntToDoubleFunction allowed;

    private Coarsening(List<Facet> fine, double angle, IntToDoubleFunction allowed) {
        leastCosine = Math.cos(angle);
        sagPerLength = Math.tan(angle / 2) / 2;
        this.allowed = allowed;
        Map<Vertex, Vertex> copies = new HashMap<>();
        for (int f = 0; f < fine.size(); f++) {
            Facet facet = fine.get(f);
            Vertex[] corners = new Vertex[3];
            for (int i = 0; i < 3; i++) {
                corners[i] = copies.computeIfAbsent(facet.corner(i), old -> {
                    vertices.add(new Vertex(old.place, vertices.size()));
                    return vertices.get(vertices.size() - 1);
                });
            }
            Facet copy = new Facet(corners[0], corners[1], corners[2]);
            copy.region = facet.region;
            copy.samples.add(new Sample(copy.centre(), copy.normal(), f));
            copy.attach();
        }
        copies.forEach((old, copy) -> old.creases.forEach(
                crease -> copy.creases.add(new Crease(copies.getOrDefault(crease.end(), copy), crease.points()))));
    }

    /**
     * @param angle in radians, by which a facet may be turned against those it stands for
     * @param allowed for each fine facet, how far the coarse mesh may lie from it
     */
    public static List<Facet> of(List<Facet> fine, double angle, IntToDoubleFunction allowed) {
        Coarsening mesh = new Coarsening(fine, angle, allowed);
        BitSet restless = new BitSet();
        restless.set(0, mesh.vertices.size());
        for (int pass = 0; pass < MOST_PASSES && !restless.isEmpty(); pass++) {
            restless = mesh.pass(restless);
        }
        return facetsOf(mesh.vertices);
    }

    static List<Facet> facetsOf(List<Vertex> vertices) {
        List<Facet> facets = new ArrayList<>();
        for (Vertex vertex : vertices) {
            for (Facet facet : vertex.facets) {
                if (facet.corners[0].equals(vertex)) {
                    facets.add(facet);
                }
            }
        }
        return facets;
    }

    /** Tries the edges of some vertices, and returns those near a change. No vertex takes two collapses, so sizes stay even. */
    private BitSet pass(BitSet restless) {
        List<Edge> edges = new ArrayList<>();
        for (int v = restless.nextSetBit(0); v >= 0; v = restless.nextSetBit(v + 1)) {
            Vertex from = vertices.get(v);
            for (Vertex to : neighbours(from)) {
                if (from.precedes(to) || !restless.get(to.number)) {
                    edges.add(new Edge(from, to, from.place.distance(to.place)));
                }
            }
        }
        edges.sort(Comparator.comparingDouble(Edge::length)
                .thenComparingInt(edge -> edge.from.number)
                .thenComparingInt(edge -> edge.to.number));
        BitSet used = new BitSet();
        BitSet changed = new BitSet();
        for (Edge edge : edges) {
            boolean free = !used.get(edge.from.number) && !used.get(edge.to.number);
            if (free && !edge.from.facetsWith(edge.to).isEmpty() && improve(edge.from, edge.to)) {
                for (Vertex end : List.of(edge.from, edge.to)) {
                    used.set(end.number);
                    changed.set(end.number);
                    neighbours(end).forEach(next -> changed.set(next.number));
                }
            }
        }
        return changed;
    }

    private boolean improve(Vertex a, Vertex b) {
        return collapse(a, b) || collapse(b, a) || flip(a, b);
    }

    private static Set<Vertex> neighbours(Vertex vertex) {
        Set<Vertex> found = new HashSet<>();
        for (Facet facet : vertex.facets) {
            found.add(facet.corner(facet.indexOf(vertex) + 1));
            found.add(facet.corner(facet.indexOf(vertex) + 2));
        }
        return found;
    }

    private boolean collapse(Vertex gone, Vertex kept) {
        if (!gone.creases.isEmpty() && !slides(gone, kept)) {
            return false;
        }
        List<Facet> old = List.copyOf(gone.facets);
        List<Facet> fresh = new ArrayList<>();
        double worst = LEAST_QUALITY;
        for (Facet facet : old) {
            worst = Math.min(worst, facet.quality());
        }
        for (Facet facet : old) {
            if (!facet.has(kept)) {
                Facet moved = facet.replacing(gone, kept);
                // A strip beside a straight crease gets thinner however it is merged.
                if (moved.normal().dot(facet.normal()) < 0.3
                        || moved.quality() < (gone.creases.isEmpty() ? worst : worst / 3)) {
                    return false;
                }
                fresh.add(moved);
            }
        }
        // The link condition: any other common neighbour would pinch the sheet.
        Set<Vertex> common = neighbours(gone);
        common.removeIf(next -> next.equals(kept) || next.facetsWith(kept).isEmpty());
        if (common.size() != old.size() - fresh.size() || !replace(old, fresh, List.of(gone.place))) {
            return false;
        }
        if (!gone.creases.isEmpty()) {
            joinCreases(gone);
        }
        return true;
    }

    /** Whether a vertex lies within one smooth crease that leads to the other, and the crease stays near its chord. */
    private boolean slides(Vertex gone, Vertex kept) {
        if (gone.creases.size() != 2 || gone.creaseTo(kept).isEmpty()) {
            return false;
        }
        Crease first = gone.creases.get(0);
        Crease second = gone.creases.get(1);
        Vec3 back = first.points().get(1).minus(gone.place).unit();
        Vec3 onward = second.points().get(1).minus(gone.place).unit();
        boolean slides = -back.dot(onward) > Mending.SHARP
                && first.end().facetsWith(second.end()).size() < 2;
        double most = sagPerLength * first.end().place.distance(second.end().place);
        for (Crease crease : gone.creases) {
            for (Vec3 p : crease.points()) {
                slides = slides && Facet.distance(p, first.end().place, second.end().place) <= most;
            }
        }
        return slides && first.end().creaseTo(second.end()).isEmpty();
    }

    private static void joinCreases(Vertex gone) {
        for (int i = 0; i < 2; i++) {
            Vertex from = gone.creases.get(i).end();
            Crease onward = gone.creases.get(1 - i);
            List<Vec3> points = new ArrayList<>(from.creaseTo(gone));
            points.addAll(onward.points().subList(1, onward.points().size()));
            from.creases.removeIf(crease -> crease.end().equals(gone));
            from.creases.add(new Crease(onward.end(), points));
        }
        gone.creases.clear();
    }

    private boolean flip(Vertex a, Vertex b) {
        List<Facet> old = a.facetsWith(b);
        if (old.size() != 2 || !a.creaseTo(b).isEmpty()) {
            return false;
        }
        Vertex c = old.get(0).opposite(a, b);
        Vertex d = old.get(1).opposite(a, b);
        List<Facet> fresh = List.of(old.get(0).replacing(a, d), old.get(0).replacing(b, d));
        double before = Math.min(old.get(0).quality(), old.get(1).quality());
        return Math.min(fresh.get(0).quality(), fresh.get(1).quality()) > 1.1 * before
                && fresh.get(0).normal().dot(fresh.get(1).normal()) > 0.3
                && c.facetsWith(d).isEmpty()
                && replace(old, fresh, List.of());
    }

    /** Does so only if every point that the old facets stood for, and these further ones, is near a fresh one. */
    private boolean replace(List<Facet> old, List<Facet> fresh, List<Vec3> further) {
        for (Facet facet : old) {
            List<Sample> samples = facet.samples;
            if (facet.equals(old.get(0)) && !further.isEmpty()) {
                samples = new ArrayList<>(samples);
                samples.add(0, new Sample(further.get(0), Vec3.ZERO, strictest(old)));
            }
            for (Sample sample : samples) {
                if (!assign(sample, facet.region, fresh)) {
                    return false;
                }
            }
        }
        for (Facet facet : fresh) {
            // A facet that stands for nothing could turn freely.
            if (facet.samples.isEmpty()) {
                Sample like = old.get(0).samples.get(0);
                facet.samples.add(new Sample(facet.centre(), facet.normal(), like.source()));
            }
        }
        old.forEach(Facet::detach);
        fresh.forEach(Facet::attach);
        return true;
    }

    private int strictest(List<Facet> facets) {
        int best = facets.get(0).samples.get(0).source();
        for (Facet facet : facets) {
            int source = facet.samples.get(0).source();
            best = allowed.applyAsDouble(source) < allowed.applyAsDouble(best) ? source : best;
        }
        return best;
    }

    private boolean assign(Sample sample, int region, List<Facet> fresh) {
        Facet best = null;
        double least = allowed.applyAsDouble(sample.source());
        for (Facet facet : fresh) {
            double height =
                    Math.abs(sample.place().minus(facet.corners[0].place).dot(facet.normal()));
            double distance = facet.region == region && height <= least ? facet.distance(sample.place()) : Double.NaN;
            if (distance <= least) {
                least = distance;
                best = facet;
            }
        }
        if (best == null || (sample.normal().length() > 0 && sample.normal().dot(best.normal()) < leastCosine)) {
            return false;
        }
        best.samples.add(sample);
        return true;
    }
}
