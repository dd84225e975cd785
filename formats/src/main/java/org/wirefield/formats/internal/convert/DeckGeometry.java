package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Node;
import org.wirefield.solver.Terminal;

/** The GW cards of an antenna, and the tag and segment of each of its terminals. */
final class DeckGeometry {
    private final Segments segments;
    private final List<String> cards = new ArrayList<>();
    private final int[] tags;
    private final int[] numbers;
    private final Map<Node, Integer> nodeTags = new LinkedHashMap<>();

    /** Each of the nodes becomes a speck of wire above the antenna, the usual stand-in for a point of a circuit. */
    DeckGeometry(Antenna antenna, Segments segments, Collection<Node> nodes, double wavelength) {
        this.segments = segments;
        List<Segments.Segment> all = segments.all();
        tags = new int[all.size()];
        numbers = new int[all.size()];
        double top = 0;
        for (int first = 0, end = 1; first < all.size(); first = end++) {
            while (end < all.size() && continues(all.get(end - 1), all.get(end))) {
                end++;
            }
            for (int i = first; i < end; i++) {
                tags[i] = cards.size() + 1;
                numbers[i] = i - first + 1;
                top = Math.max(
                        top, Math.max(all.get(i).from().z(), all.get(i).to().z()));
            }
            wire(
                    end - first,
                    all.get(first).from(),
                    all.get(end - 1).to(),
                    all.get(first).radius());
        }
        for (Node node : nodes) {
            Vec3 place = new Vec3(nodeTags.size() * wavelength / 50, 0, top + wavelength / 2);
            wire(1, place, place.plus(Vec3.Z.times(wavelength / 500)), wavelength / 50_000);
            nodeTags.put(node, cards.size());
        }
        Ground ground = antenna.ground();
        cards.add(card("GE", ground.model() == Ground.Model.NONE ? 0 : ground.connects() ? 1 : -1));
        if (all.stream().anyMatch(segment -> segment.length() < 8 * segment.radius())) {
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

    private void wire(int count, Vec3 from, Vec3 to, double radius) {
        double noise = 1e-12 * (from.length() + to.length());
        double[] fields = {cards.size() + 1, count, from.x(), from.y(), from.z(), to.x(), to.y(), to.z(), radius};
        for (int i = 2; i < 8; i++) {
            fields[i] = Math.abs(fields[i]) < noise ? 0 : fields[i];
        }
        cards.add(card("GW", fields));
    }

    /** Nine digits keep a card within the 132 columns that nec2c reads. */
    static String card(String start, double... fields) {
        StringBuilder card = new StringBuilder(start);
        for (double field : fields) {
            card.append(' ').append(Decimal.significant(field, 9));
        }
        return card.toString();
    }

    List<String> cards() {
        return cards;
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

    /** As {@code tag first last}, for a load. */
    String range(Terminal terminal) {
        String address = address(terminal);
        return address + address.substring(address.indexOf(' '));
    }

    /** Each run of the chosen segments on one GW card, as {@code tag first last}, with the length of its segments. */
    Map<String, Double> ranges(BitSet chosen) {
        Map<String, Double> ranges = new LinkedHashMap<>();
        for (int first = chosen.nextSetBit(0), last; first >= 0; first = chosen.nextSetBit(last + 1)) {
            last = first;
            while (chosen.get(last + 1) && tags[last + 1] == tags[first]) {
                last++;
            }
            ranges.put(
                    tags[first] + " " + numbers[first] + " " + numbers[last],
                    segments.all().get(first).length());
        }
        return ranges;
    }
}
