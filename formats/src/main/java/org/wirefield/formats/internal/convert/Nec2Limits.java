package org.wirefield.formats.internal.convert;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Warning;

/** Warns of a deck that outgrows the arrays of NEC-2 as its user's guide gives them (notes to EX, LD and NT; errors). */
final class Nec2Limits {
    private static final int SEGMENTS = 300;
    private static final int SEGMENTS_AT_JUNCTION = 30;
    private static final int LOAD_CARDS = 30;
    private static final int NETWORK_CARDS = 30;
    private static final int NETWORK_SEGMENTS = 30;
    private static final int SOURCES = 10;

    private Nec2Limits() {}

    static void checkGeometry(DeckGeometry geometry, Collection<Warning> warnings) {
        check(geometry.size(), SEGMENTS, "segments", warnings);
        check(geometry.segments().mostAtJunction(), SEGMENTS_AT_JUNCTION, "segments at one junction", warnings);
        if (geometry.segments().hasBuried()) {
            warnings.add(
                    new Warning(
                            Warning.Kind.NEC_LIMIT,
                            Origin.NONE,
                            "the deck has buried wires, which NEC-2 and nec2c cannot solve; run it in Wirefield, NEC-4 or NEC-5"));
        }
    }

    /** Takes the groups of LD, of TL and NT, and of EX cards that are in force together. */
    static void checkGroups(
            List<String> loads, List<String> networks, List<String> sources, Collection<Warning> warnings) {
        check(loads.size(), LOAD_CARDS, "LD cards in a group", warnings);
        check(networks.size(), NETWORK_CARDS, "TL and NT cards in a group", warnings);
        check(sources.size(), SOURCES, "voltage sources", warnings);
        Set<String> ports = new HashSet<>();
        for (String card : networks) {
            String[] fields = card.split(" ", -1);
            ports.add(fields[1] + " " + fields[2]);
            ports.add(fields[3] + " " + fields[4]);
        }
        check(ports.size(), NETWORK_SEGMENTS, "segments with a line or network", warnings);
    }

    private static void check(int count, int most, String things, Collection<Warning> warnings) {
        if (count > most) {
            warnings.add(new Warning(
                    Warning.Kind.NEC_LIMIT,
                    Origin.NONE,
                    "the deck has " + count + " " + things + ", and the original NEC-2 takes " + most
                            + "; run it in a build with larger arrays, or in nec2c"));
        }
    }
}
