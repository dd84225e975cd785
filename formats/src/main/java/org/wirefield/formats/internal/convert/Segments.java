package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Footing;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.internal.model.Floors;

/**
 * An antenna cut into straight segments as NEC-2 likes them: each gap is one segment, its neighbours are as long as it,
 * and the rest grow gently to a fortieth of a wavelength.
 */
final class Segments {
    private static final double PER_WAVELENGTH = 40;
    private static final double MOST_TURN = Math.toRadians(10);
    private static final double GROWTH = 0.3;
    private static final int SAMPLES = 64;

    /** In wavelengths. It moves a thin dipole's reactance by about half an ohm. */
    private static final double NOTABLE_SHORTENING = 1e-4;

    /** @param u where its middle is on its span */
    record Segment(Vec3 from, Vec3 to, double radius, int span, double u) {
        double length() {
            return from.distance(to);
        }
    }

    /**
     * A stretch of wire between gaps and junctions, or a gap's part of a wire.
     *
     * @param from a fraction of the wire
     * @param shares where its segments end, as fractions of the piece
     */
    record Piece(Wire wire, double from, double to, double[] shares) {}

    /** A part of a span that a gap takes; the gap's segment is written at its first part. */
    private record Taken(Stretch stretch, Gap gap, boolean first) {}

    private final Skeleton skeleton;
    private final double longest;
    private final Map<Gap, Segment> gaps = new LinkedHashMap<>();
    private final Map<Integer, List<Taken>> taken = new HashMap<>();
    private final List<Segment> all = new ArrayList<>();
    private final Map<Gap, Integer> gapIndex = new HashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final BitSet firstOfPiece = new BitSet();
    private final List<Piece> like;

    /** @param like the pieces of a similar antenna, to cut this one in the same shares; empty for the first of them, and null for a plain deck */
    Segments(
            Antenna antenna,
            Collection<Gap> places,
            double highestFrequency,
            @Nullable List<Piece> like,
            Collection<Warning> warnings) {
        this.like = like == null ? List.of() : like;
        Ground ground = antenna.ground();
        Floor floor = Floors.of(ground, highestFrequency);
        // The skeleton parts a wire by wavelengths, and one that stretches must keep its parts.
        double wavenumber = FreeSpace.wavenumber(highestFrequency) * (like == null ? 1 : 1e-3);
        skeleton = new Skeleton(antenna.wires(), floor, Footing.NONE, wavenumber, new Warnings());
        longest = FreeSpace.SPEED_OF_LIGHT / highestFrequency / PER_WAVELENGTH;
        for (Gap gap : places) {
            place(gap, antenna.wire(gap.wire()), warnings);
        }
        // The skeleton numbers its spans by place; a deck reads better in the order of the wires.
        Map<String, Integer> order = new HashMap<>();
        antenna.wires().forEach(wire -> order.put(wire.name(), order.size()));
        IntStream.range(0, skeleton.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(
                                i -> order.getOrDefault(wireOf(i).name(), 0))
                        .thenComparingDouble(i -> skeleton.span(i).from()))
                .forEach(this::cut);
    }

    List<Segment> all() {
        return all;
    }

    List<Piece> pieces() {
        return pieces;
    }

    boolean startsPiece(int segment) {
        return firstOfPiece.get(segment);
    }

    boolean hasBuried() {
        return skeleton.hasBuriedSpans();
    }

    int mostAtJunction() {
        int most = 0;
        for (int span = 0; span < skeleton.size(); span++) {
            for (int end = 0; end < 2; end++) {
                most = Math.max(most, skeleton.ends(skeleton.span(span).node(end)).length);
            }
        }
        return most;
    }

    int indexOf(Gap gap) {
        return Objects.requireNonNull(gapIndex.get(gap));
    }

    Wire wireOf(int span) {
        return skeleton.span(span).wire();
    }

    /** That of the metal. An insulated segment's own radius is larger, to stand in for the sleeve. */
    double bareRadius(Segment segment) {
        return wireOf(segment.span).radius(skeleton.span(segment.span).at(segment.u));
    }

    /** The segments whose middles lie between two fractions of a wire. */
    BitSet between(String wire, double from, double to) {
        Map<Integer, Stretch> stretches = new HashMap<>();
        skeleton.stretches(wire, from, to).forEach(stretch -> stretches.put(stretch.span(), stretch));
        BitSet inside = new BitSet();
        for (int i = 0; i < all.size(); i++) {
            Stretch stretch = stretches.get(all.get(i).span);
            inside.set(i, stretch != null && all.get(i).u >= stretch.from() && all.get(i).u <= stretch.to());
        }
        return inside;
    }

    private void place(Gap gap, Wire wire, Collection<Warning> warnings) {
        List<Stretch> parts = skeleton.gap(wire, gap.at(), gap.width()).stream()
                .filter(part -> length(part) > 1e-6 * gap.width())
                .toList();
        for (Stretch part : parts.subList(1, parts.size())) {
            if (skeleton.ends(skeleton.span(part.span()).node(part.sign() > 0 ? 0 : 1)).length > 2) {
                warnings.add(new Warning(
                        Warning.Kind.INEXACT_CONVERSION,
                        wire.origin().file().isEmpty() ? List.of() : List.of(wire.origin()),
                        List.of(wire.name()),
                        "a gap in " + wire + " spans a junction, which a NEC segment cannot; it is cut short there"));
                parts = List.of(Collections.max(parts, Comparator.comparingDouble(this::length)));
                break;
            }
        }
        Stretch first = parts.get(0);
        Stretch last = parts.get(parts.size() - 1);
        Stretch middle = parts.get(parts.size() / 2);
        double u = (middle.from() + middle.to()) / 2;
        gaps.put(
                gap,
                new Segment(
                        point(first.span(), first.sign() > 0 ? first.from() : first.to()),
                        point(last.span(), last.sign() > 0 ? last.to() : last.from()),
                        skeleton.span(middle.span()).path().radius(u),
                        middle.span(),
                        u));
        if (parts.size() > 1) {
            warnOfCorner(wire, parts, Objects.requireNonNull(gaps.get(gap)), warnings);
        }
        for (int i = 0; i < parts.size(); i++) {
            taken.computeIfAbsent(parts.get(i).span(), span -> new ArrayList<>())
                    .add(new Taken(parts.get(i), gap, i == 0));
        }
    }

    private void warnOfCorner(Wire wire, List<Stretch> parts, Segment chord, Collection<Warning> warnings) {
        double lost = parts.stream().mapToDouble(this::length).sum() - chord.length();
        if (lost > NOTABLE_SHORTENING * longest * PER_WAVELENGTH) {
            warnings.add(new Warning(
                    Warning.Kind.INEXACT_CONVERSION,
                    wire.origin().file().isEmpty() ? List.of() : List.of(wire.origin()),
                    List.of(wire.name()),
                    "a gap in " + wire + " spans a bend, and its segment cuts the corner, which shortens the wire by "
                            + Decimal.significant(lost, 2) + " m; make the gap narrower in a case file"));
        }
    }

    private double length(Stretch part) {
        return (part.to() - part.from()) * skeleton.span(part.span()).path().length();
    }

    /** Joined ends get the very same coordinates, since NEC joins nothing else. */
    private Vec3 point(int span, double u) {
        if (u > 1e-7 && u < 1 - 1e-7) {
            return skeleton.span(span).path().point(u);
        }
        int node = skeleton.span(span).node(u < 0.5 ? 0 : 1);
        int end = skeleton.ends(node)[0];
        Vec3 point = skeleton.span(end / 2).path().point(end % 2);
        return skeleton.isGrounded(node) ? new Vec3(point.x(), point.y(), 0) : point;
    }

    private void cut(int span) {
        List<Taken> parts = new ArrayList<>(taken.getOrDefault(span, List.of()));
        parts.sort(Comparator.comparingDouble(part -> part.stretch.from()));
        double reached = 0;
        for (Taken part : parts) {
            if (part.stretch.from() < reached - 1e-7) {
                throw new ModelException(
                        wireOf(span).origin(),
                        "two different gaps overlap in " + wireOf(span)
                                + ", which NEC's segments cannot; move them apart or make them equal");
            }
            fill(span, reached, part.stretch.from());
            addPiece(skeleton.span(span), part.stretch.from(), part.stretch.to(), new double[] {1});
            if (part.first) {
                gapIndex.put(part.gap, all.size());
                all.add(Objects.requireNonNull(gaps.get(part.gap)));
            }
            reached = part.stretch.to();
        }
        fill(span, reached, 1);
    }

    private void addPiece(Span span, double from, double to, double[] shares) {
        pieces.add(new Piece(span.wire(), span.at(from), span.at(to), shares));
        firstOfPiece.set(all.size());
    }

    private void fill(int index, double from, double to) {
        if (to - from < 1e-7) {
            return;
        }
        Span span = skeleton.span(index);
        double[] shares = pieces.size() < like.size() ? like.get(pieces.size()).shares : shares(span, from, to);
        addPiece(span, from, to, shares);
        double start = from;
        for (double share : shares) {
            double end = share == 1 ? to : from + (to - from) * share;
            all.add(new Segment(
                    point(index, start),
                    point(index, end),
                    span.path().radius((start + end) / 2),
                    index,
                    (start + end) / 2));
            start = end;
        }
    }

    /** Spreads segments so that each holds an equal share of ∫ ds/h, with h the wanted length at each place. */
    private double[] shares(Span span, double from, double to) {
        double[] u = new double[SAMPLES + 1];
        double[] count = new double[SAMPLES + 1];
        u[0] = from;
        for (int i = 1; i <= SAMPLES; i++) {
            // Crowded toward the ends, where the gaps are.
            u[i] = from + (to - from) * (1 - Math.cos(Math.PI * i / SAMPLES)) / 2;
            count[i] = count[i - 1] + (u[i] - u[i - 1]) * span.path().length() / wanted(span, (u[i] + u[i - 1]) / 2);
        }
        int n = (int) Math.max(1, Math.round(count[SAMPLES]));
        Steps.limited((double) all.size() + n, 1_000_000, "segments");
        double[] shares = new double[n];
        for (int k = 1, i = 1; k <= n; k++) {
            double share = count[SAMPLES] * k / n;
            while (i < SAMPLES && count[i] < share) {
                i++;
            }
            double end =
                    k == n ? to : u[i - 1] + (u[i] - u[i - 1]) * (share - count[i - 1]) / (count[i] - count[i - 1]);
            shares[k - 1] = (end - from) / (to - from);
        }
        return shares;
    }

    private double wanted(Span span, double u) {
        double inMedium =
                span.path().point(0.5).z() < 0 ? longest * skeleton.wavenumber() / skeleton.soilWavenumber() : longest;
        double size = span.path().isStraight()
                ? inMedium
                : Math.min(
                        inMedium, MOST_TURN * span.path().length() / span.path().turning());
        Vec3 point = span.path().point(u);
        for (Segment gap : gaps.values()) {
            double width = gap.length();
            size = Math.min(
                    size,
                    width
                            + GROWTH
                                    * Math.max(
                                            0,
                                            point.distance(gap.from.plus(gap.to).times(0.5)) - 1.5 * width));
        }
        return Math.max(size, 2 * span.path().radius(u));
    }
}
