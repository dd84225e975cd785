package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.reading.PointIndex;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Node;
import org.wirefield.solver.Terminal;

/** The GW cards of an antenna, and the tag and segment of each of its terminals. */
final class DeckGeometry {
    /** Of a segment's length, how far rounding may move its end: NEC joins ends whose offsets add up to 1e-3 of it. */
    private static final double JOINT_SLACK = 2e-4;

    /** Of a radius, the same: it keeps the spacing of close wires. */
    private static final double RADIUS_SLACK = 0.01;

    private final Segments segments;
    private final List<String> cards = new ArrayList<>();
    private final int[] tags;
    private final int[] numbers;
    private final Map<Node, Integer> nodeTags = new LinkedHashMap<>();
    private final boolean stretchable;
    private final Vec3 firstSpeck;
    private final double wavelength;
    private int lastTag;

    /**
     * Each of the nodes becomes a speck of wire above the antenna, the usual stand-in for a point of a circuit.
     *
     * @param stretchable whether formulas will replace the numbers, so that the cards must not depend on their values
     * @param like an earlier form of a stretchable antenna, whose specks stay where they are
     */
    DeckGeometry(
            Antenna antenna,
            Segments segments,
            Collection<Node> nodes,
            double shortestWave,
            boolean stretchable,
            @Nullable DeckGeometry like) {
        this.stretchable = stretchable;
        wavelength = like == null ? shortestWave : like.wavelength;
        this.segments = segments;
        List<Segments.Segment> all = segments.all();
        tags = new int[all.size()];
        numbers = new int[all.size()];
        double[] shortest = shortestAtEnds(all);
        double top = 0;
        for (int first = 0, end = 1; first < all.size(); first = end++) {
            while (end < all.size()
                    && !(stretchable && segments.startsPiece(end))
                    && continues(all.get(end - 1), all.get(end))) {
                end++;
            }
            for (int i = first; i < end; i++) {
                tags[i] = lastTag + 1;
                numbers[i] = i - first + 1;
                top = Math.max(
                        top, Math.max(all.get(i).from().z(), all.get(i).to().z()));
            }
            wire(
                    end - first,
                    all.get(first).from(),
                    all.get(end - 1).to(),
                    all.get(first).radius(),
                    Math.min(shortest[first], shortest[end - 1]));
        }
        firstSpeck = like == null ? new Vec3(0, 0, top + wavelength * (stretchable ? 2 : 0.5)) : like.firstSpeck;
        for (Node node : nodes) {
            Vec3 place = firstSpeck.plus(Vec3.X.times(nodeTags.size() * wavelength / 50));
            wire(1, place, place.plus(Vec3.Z.times(wavelength / 500)), wavelength / 50_000, wavelength / 500);
            nodeTags.put(node, lastTag);
        }
        Ground ground = antenna.ground();
        // NEC-4 takes buried wires only with GE -1.
        cards.add("GE "
                + (ground.model() == Ground.Model.NONE ? 0 : ground.connects() && !segments.hasBuried() ? 1 : -1));
        if (stretchable || all.stream().anyMatch(segment -> segment.length() < 8 * segment.radius())) {
            cards.add("EK");
        }
    }

    private boolean continues(Segments.Segment a, Segments.Segment b) {
        double slack = 1e-6 * a.length();
        return a.to().distance(b.from()) < slack
                && a.to().minus(a.from()).distance(b.to().minus(b.from())) < slack
                && a.radius() == b.radius()
                && segments.wireOf(a.span()).equals(segments.wireOf(b.span()));
    }

    /** For each segment, the length of the shortest that it may be joined to, or its own. */
    private static double[] shortestAtEnds(List<Segments.Segment> all) {
        List<Vec3> ends = new ArrayList<>();
        for (Segments.Segment segment : all) {
            ends.add(segment.from());
            ends.add(segment.to());
        }
        PointIndex index = new PointIndex(ends);
        double[] shortest = all.stream().mapToDouble(Segments.Segment::length).toArray();
        for (int end = 0; end < ends.size(); end++) {
            for (int other :
                    index.within(ends.get(end), JOINT_SLACK * all.get(end / 2).length())) {
                shortest[end / 2] =
                        Math.min(shortest[end / 2], all.get(other / 2).length());
            }
        }
        return shortest;
    }

    /**
     * A wire whose ends need more digits than one card holds is drawn from the origin, and moved to its place by a GM
     * card.
     */
    private void wire(int count, Vec3 from, Vec3 to, double radius, double shortest) {
        String start = "GW " + ++lastTag + " " + count;
        double noise = 1e-12 * (from.length() + to.length());
        Vec3 a = withoutNoise(from, noise);
        Vec3 b = withoutNoise(to, noise);
        double[] fields = {a.x(), a.y(), a.z(), b.x(), b.y(), b.z(), radius};
        if (stretchable) {
            cards.add(CardText.unlimited(start, fields));
            return;
        }
        CardText card = new CardText(start, CardText.USUAL_DIGITS, fields);
        double[] moved = new double[2];
        for (int i = 0; i < 6; i++) {
            moved[i / 3] += Math.abs(card.read(i) - fields[i]);
        }
        if (Math.max(moved[0], moved[1]) <= Math.min(JOINT_SLACK * shortest, RADIUS_SLACK * radius)) {
            cards.add(card.text());
            return;
        }
        Vec3 along = b.minus(a);
        cards.add(new CardText(start, CardText.MOST_DIGITS, 0, 0, 0, along.x(), along.y(), along.z(), radius).text());
        cards.add(new CardText("GM 0 0", CardText.MOST_DIGITS, 0, 0, 0, a.x(), a.y(), a.z(), lastTag).text());
    }

    private static Vec3 withoutNoise(Vec3 point, double noise) {
        return new Vec3(
                Math.abs(point.x()) < noise ? 0 : point.x(),
                Math.abs(point.y()) < noise ? 0 : point.y(),
                Math.abs(point.z()) < noise ? 0 : point.z());
    }

    /** The number of segments, those of the nodes included. */
    int size() {
        return tags.length + nodeTags.size();
    }

    List<String> cards() {
        return cards;
    }

    boolean isStretchable() {
        return stretchable;
    }

    Segments segments() {
        return segments;
    }

    Set<Node> nodes() {
        return nodeTags.keySet();
    }

    /** As {@code tag segment}. */
    String address(Terminal terminal) {
        if (terminal instanceof Gap gap) {
            return tags[segments.indexOf(gap)] + " " + numbers[segments.indexOf(gap)];
        }
        return nodeTags.get((Node) terminal) + " 1";
    }

    /**
     * Segments from {@code first} to {@code last}, counted from 0 with the nodes' at the end, as an LD card names them:
     * by their tag if they share one, else by their numbers in the whole structure.
     */
    String range(int first, int last) {
        if (last < tags.length && tags[first] == tags[last]) {
            return tags[first] + " " + numbers[first] + " " + numbers[last];
        }
        return "0 " + (first + 1) + " " + (last + 1);
    }
}
