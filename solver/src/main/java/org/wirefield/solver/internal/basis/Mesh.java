package org.wirefield.solver.internal.basis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.internal.Mesher;
import org.wirefield.geometry.internal.Orbits;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.solver.internal.numerics.Fingerprint;

/**
 * The elements of all spans and surfaces. A current on it is one complex vector: the Legendre coefficients of each span, then
 * the coefficients of each element of a surface. The spans and those elements are its groups.
 */
public final class Mesh {
    private final Skeleton skeleton;
    private final Orbits orbits;
    private final double[] levels;
    private final Expansion[] expansions;
    private final int[] kinds;
    private final List<Integer> examples = new ArrayList<>();
    private final int[] offsets;
    private final @Nullable SurfaceMesh surfaces;

    /**
     * @param levels each span's level of refinement, of which that of an orbit's first counts
     * @param coarser a mesh whose spans at the same level keep their expansions, and so all that is known of them
     */
    public Mesh(
            Skeleton skeleton,
            Orbits orbits,
            Mesher mesher,
            double[] levels,
            @Nullable SurfaceMesh surfaces,
            @Nullable Mesh coarser) {
        this.surfaces = surfaces;
        this.levels = levels.clone();
        this.skeleton = skeleton;
        this.orbits = orbits;
        expansions = new Expansion[skeleton.size()];
        kinds = new int[skeleton.size()];
        offsets = new int[skeleton.size() + (surfaces == null ? 0 : surfaces.count()) + 1];
        Map<Fingerprint, Integer> layouts = new HashMap<>();
        Map<Fingerprint, Integer> known = new HashMap<>();
        for (int s = 0; s < kinds.length; s++) {
            if (orbits.isRepeat(s)) {
                expansions[s] = expansions[orbits.representative(s)];
                kinds[s] = kinds[orbits.representative(s)];
                offsets[s + 1] = offsets[s] + expansions[s].size();
                continue;
            }
            Expansion own = coarser != null && coarser.levels[s] == levels[s]
                    ? coarser.expansions[s]
                    : new Expansion(mesher.mesh(s, levels[s]));
            Fingerprint layout = new Fingerprint();
            for (int e = 0; e < own.elements(); e++) {
                layout.add(own.end(e) - own.start(e)).addExact(own.degree(e));
            }
            Integer alike = layouts.putIfAbsent(layout, s);
            expansions[s] = alike == null ? own.shared() : expansions[alike];
            Integer twin = known.putIfAbsent(fingerprint(s).addExact(alike == null ? s : alike), s);
            kinds[s] = twin == null ? examples.size() : kinds[twin];
            if (twin == null) {
                examples.add(s);
            }
            offsets[s + 1] = offsets[s] + expansions[s].size();
        }
        for (int e = 0; surfaces != null && e < surfaces.count(); e++) {
            offsets[kinds.length + e + 1] = offsets[kinds.length] + surfaces.offset(e + 1);
        }
    }

    private Fingerprint fingerprint(int span) {
        Path path = path(span);
        boolean[] joined = joined(span);
        Fingerprint key = new Fingerprint()
                .add(path.length())
                .add(path.radius(0))
                .add(path.radius(1))
                .addExact((joined[0] ? 1 : 0)
                        + (joined[1] ? 2 : 0)
                        + 4 * path.corners()
                        + (skeleton.isBuried(span) ? 16 : 0))
                .add(skeleton.span(span).sleeveElastance());
        for (int i = 1; i < 4 && !path.isStraight(); i++) {
            key.add(path.point(0).distance(path.point(i / 3.0)))
                    .add(path.point(1).distance(path.point(1 - i / 3.0)));
        }

        return key;
    }

    public Skeleton skeleton() {
        return skeleton;
    }

    public Orbits orbits() {
        return orbits;
    }

    /** Gives every span of an orbit the coefficients of the first. */
    public void repeatOverOrbits(double[] vector) {
        for (int s = 0; s < kinds.length; s++) {
            if (orbits.isRepeat(s)) {
                System.arraycopy(
                        vector,
                        2 * offsets[orbits.representative(s)],
                        vector,
                        2 * offsets[s],
                        2 * expansions[s].size());
            }
        }
    }

    /** The part of a tested field that has the orbits' symmetry. No other part acts on a current that has it. */
    public double[] symmetricPart(double[] tested) {
        if (!orbits.isSymmetric()) {
            return tested;
        }
        double[] mean = new double[tested.length];
        for (int s = 0; s < kinds.length; s++) {
            int to = 2 * offsets[orbits.representative(s)];
            for (int i = 0; i < 2 * expansions[s].size(); i++) {
                mean[to + i] += tested[2 * offsets[s] + i] / orbits.sizeAt(s);
            }
        }
        repeatOverOrbits(mean);
        return mean;
    }

    public int spanCount() {
        return kinds.length;
    }

    public int groupCount() {
        return offsets.length - 1;
    }

    /** Null in a model of wires alone. */
    public @Nullable SurfaceMesh surfaces() {
        return surfaces;
    }

    public Path path(int span) {
        return skeleton.span(span).path();
    }

    /** Whether current can pass the span's start, and its end. */
    public boolean[] joined(int span) {
        return new boolean[] {
            !skeleton.isFree(skeleton.span(span).startNode()),
            !skeleton.isFree(skeleton.span(span).endNode())
        };
    }

    public Expansion expansion(int span) {
        return expansions[span];
    }

    /** Congruent spans with the same elements are of one kind. */
    public int kind(int span) {
        return kinds[span];
    }

    public int kindCount() {
        return examples.size();
    }

    /** The first span of a kind. */
    public int example(int kind) {
        return examples.get(kind);
    }

    /** The index of a group's first coefficient. */
    public int offset(int group) {
        return offsets[group];
    }

    /** The number of coefficients. */
    public int size() {
        return offsets[groupCount()];
    }

    public int elementCount() {
        int count = groupCount() - spanCount();
        for (Expansion expansion : expansions) {
            count += expansion.elements();
        }
        return count;
    }
}
