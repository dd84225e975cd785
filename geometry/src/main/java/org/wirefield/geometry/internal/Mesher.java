package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Vec3;

/**
 * Cuts spans into elements that shrink geometrically toward free ends, gaps, steps, bends and close neighbours.
 *
 * <p>This is hp-refinement: the singularity at a tip, not the degree, is what limits accuracy, so each level makes the
 * smallest elements smaller as well as raising every degree. The sizes and degrees come from a {@link Grading}.
 */
public final class Mesher {
    /** An element of this share of its span or more needs no break of its own. */
    private static final double WHOLE = 0.4;

    /** The grading from one end of an interval stops at this share of it when the other end is graded too. */
    private static final double SHARED_REACH = 0.35;

    /** The same when it is not. */
    private static final double LONE_REACH = 0.55;

    private final Skeleton skeleton;
    private final Grading grading;
    private final Features features;
    private final Map<Integer, List<Stretch>> gapsBySpan = new HashMap<>();

    /** A wish for an element of this size at u, both as parts of the span. */
    private record Wish(double u, double size) implements Comparable<Wish> {
        @Override
        public int compareTo(Wish other) {
            return Double.compare(size, other.size);
        }
    }

    public Mesher(Skeleton skeleton, List<List<Stretch>> gaps, Grading grading) {
        this.skeleton = skeleton;
        this.grading = grading;
        features = new Features(skeleton, gaps, grading);
        for (List<Stretch> gap : gaps) {
            for (Stretch stretch : gap) {
                gapsBySpan
                        .computeIfAbsent(stretch.span(), span -> new ArrayList<>())
                        .add(stretch);
            }
        }
    }

    /** The stretches of gaps that lie on a span. */
    public List<Stretch> gapsOn(int span) {
        return gapsBySpan.getOrDefault(span, List.of());
    }

    public Elements mesh(int span, double level) {
        Path path = skeleton.span(span).path();
        List<Wish> wishes = wishes(span, level);
        List<Double> fixed = new ArrayList<>(List.of(0.0, 1.0));
        for (Stretch gap : gapsOn(span)) {
            fix(fixed, gap.from(), 0.01 * (gap.to() - gap.from()) + 1e-9);
            fix(fixed, gap.to(), 0.01 * (gap.to() - gap.from()) + 1e-9);
        }
        for (Wish wish : wishes) {
            fix(fixed, wish.u, wish.size * 0.7);
        }
        Collections.sort(fixed);
        List<Double> breaks = new ArrayList<>(List.of(0.0));
        for (int i = 1; i < fixed.size(); i++) {
            grade(
                    fixed.get(i - 1),
                    sizeAt(wishes, fixed.get(i - 1)),
                    fixed.get(i),
                    sizeAt(wishes, fixed.get(i)),
                    breaks);
        }
        double[] bounds = new double[breaks.size()];
        int[] degrees = new int[breaks.size() - 1];

        for (int e = 0; e < degrees.length; e++) {
            bounds[e + 1] = breaks.get(e + 1);
            degrees[e] = grading.degree(
                    level,
                    bounds[e + 1] - bounds[e],
                    Math.min(bounds[e], 1 - bounds[e + 1]),
                    path,
                    skeleton.wavenumber(span));
        }
        return new Elements(bounds, degrees);
    }

    /** The wishes that no finer one covers, finest first. */
    private List<Wish> wishes(int span, double level) {
        Path path = skeleton.span(span).path();
        List<Wish> all = new ArrayList<>();
        Sample foot = new Sample();
        for (Features.Feature feature : features.near(span)) {
            Vec3 p = feature.position();
            double u = path.nearest(p.x(), p.y(), p.z(), 0, 1, foot);
            double size = grading.size(feature.size(), p.distance(foot.position()), level) / path.length();
            if (size < WHOLE) {
                all.add(new Wish(u, rounded(Math.max(size, 1e-8))));
            }
        }
        Collections.sort(all);
        List<Wish> kept = new ArrayList<>();
        for (Wish wish : all) {
            if (sizeAt(kept, wish.u) > 1.2 * wish.size) {
                kept.add(wish);
            }
        }
        return kept;
    }

    /** To one of two steps in each octave, so that rods of nearly one length get one mesh and share its tables. */
    private static double rounded(double size) {
        double octave = Math.scalb(1.0, Math.getExponent(size * 1.17));
        return size < 1.21 * octave ? octave : 1.42 * octave;
    }

    private double sizeAt(List<Wish> wishes, double u) {
        double size = 1;
        for (Wish wish : wishes) {
            size = Math.min(size, grading.size(wish.size, Math.abs(u - wish.u), 0));
        }
        return size;
    }

    private static void fix(List<Double> fixed, double u, double clearance) {
        for (double other : fixed) {
            if (Math.abs(other - u) < clearance) {
                return;
            }
        }
        fixed.add(u);
    }

    /** Adds the breaks after {@code from}, up to and with {@code to}. */
    private void grade(double from, double firstSize, double to, double lastSize, List<Double> breaks) {
        double length = to - from;
        double leftReach = lastSize < SHARED_REACH * length ? SHARED_REACH : LONE_REACH;
        double rightReach = firstSize < SHARED_REACH * length ? SHARED_REACH : LONE_REACH;
        for (double d = firstSize; d < leftReach * length; d *= grading.ratio()) {
            breaks.add(from + d);
        }
        double last = breaks.get(breaks.size() - 1);
        int at = breaks.size();
        for (double d = lastSize; d < rightReach * length && to - d > last + d / 2; d *= grading.ratio()) {
            breaks.add(at, to - d);
        }
        breaks.add(to);
    }
}
