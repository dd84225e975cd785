package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Wire;

/**
 * The nodes in which many straight wires of unequal lengths meet. Every two of them touch there, so their first spans get
 * one length: the pairs are then congruent, and share their integrals.
 */
final class Hubs {
    private static final int FEWEST_SPOKES = 12;

    /** By node, the length that nearly all its spokes have room for twice. */
    private final Map<Integer, Double> room = new HashMap<>();

    Hubs(List<Wire> wires, List<List<Junctions.Stop>> stops) {
        Map<Integer, List<Double>> spokes = new HashMap<>();
        for (int w = 0; w < stops.size(); w++) {
            List<Junctions.Stop> own = stops.get(w);
            for (int i = 1; i < own.size() && Pieces.isStraight(wires.get(w).curve()); i++) {
                for (int end = 0; end < 2; end++) {
                    spokes.computeIfAbsent(own.get(i - end).root().node, node -> new ArrayList<>())
                            .add((own.get(i).at - own.get(i - 1).at)
                                    * wires.get(w).length());
                }
            }
        }
        for (Map.Entry<Integer, List<Double>> node : spokes.entrySet()) {
            List<Double> lengths = node.getValue();
            if (lengths.size() >= FEWEST_SPOKES) {
                Collections.sort(lengths);
                // Two of them may be a mast.
                if (lengths.get(lengths.size() - 3) > 1.001 * lengths.get(2)) {
                    room.put(node.getKey(), lengths.get(2) / 2);
                }
            }
        }
    }

    /** The length of the first span from a node, on a straight stretch of this length; 0 where it has no set length. */
    double firstSpan(int node, double length, double wavenumber) {
        double first = Math.min(room.getOrDefault(node, 0.0), Pieces.LONGEST / wavenumber);
        return length > 1.5 * first ? first : 0;
    }
}
