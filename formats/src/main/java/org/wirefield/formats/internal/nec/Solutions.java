package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.printout.CardImage;
import org.wirefield.formats.internal.printout.Step;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Port;
import org.wirefield.solver.Source;

/** Turns the cards in force on one structure into runs of a job, each once, and into what a printout says of them. */
final class Solutions {
    private static final double REFERENCE_OHMS = 50;

    private final Structure bare;
    private final boolean connected;
    private final List<Run> runs;
    private final Map<List<Object>, Antenna> antennas = new HashMap<>();
    private final Map<List<Object>, Integer> firstRuns = new HashMap<>();
    private double solutions;
    private double wires;

    Solutions(Structure bare, boolean connected, List<Run> runs) {
        this.bare = bare;
        this.connected = connected;
        this.runs = runs;
    }

    /** Whether that run is in the job already. */
    boolean has(Execution cards, GroundCards.Cliff cliff, List<Double> hertz) {
        return firstRuns.containsKey(List.of(antenna(cards, cliff), hertz));
    }

    /** The index of the run, which under a plane wave is followed by those of its other directions. */
    int run(Execution cards, GroundCards.Cliff cliff, List<Double> hertz) {
        Antenna antenna = antenna(cards, cliff);
        List<Object> key = List.of(antenna, hertz);
        Integer known = firstRuns.get(key);
        if (known != null) {
            return known;
        }
        int first = runs.size();
        Card drive = cards.sources().get(0);
        if (DriveCards.isPort(drive)) {
            add(antenna, hertz);
        } else {
            for (Source field : DriveCards.sources(drive)) {
                add(antenna.toBuilder().source(field, drive.origin()).build(), hertz);
            }
        }
        firstRuns.put(key, first);
        return first;
    }

    /** The table of coupling between the segments of the CP cards, at the frequency of that index. */
    Step.Isolation isolation(Execution cards, List<Double> hertz, int frequency) {
        List<Port> ports = DriveCards.coupled(structure(cards), cards.coupling());
        add(antenna(cards, GroundCards.Cliff.NONE).toBuilder().ports(ports).build(), hertz);
        return new Step.Isolation(new Step.Solved(runs.size() - 1, frequency), coupled(cards));
    }

    private void add(Antenna antenna, List<Double> hertz) {
        solutions = Steps.limited(solutions + hertz.size(), Steps.MOST_RUNS, "solutions");
        wires = Steps.limited(
                wires + antenna.wires().size() + antenna.loads().size(),
                Steps.MOST_WIRES_IN_ALL,
                "wires and loads in all runs");
        runs.add(new Run("", antenna, hertz, Requests.NONE));
    }

    private Antenna antenna(Execution cards, GroundCards.Cliff cliff) {
        double first = (cards.frequencies().isEmpty() ? ControlCards.DEFAULT_FREQUENCY : cards.frequencies()).get(0);
        Ground ground = cards.ground().build(connected, cliff, first);
        List<Object> key = List.of(cards.sources(), cards.loads(), cards.sleeves(), cards.networks(), ground);
        Antenna antenna = antennas.get(key);
        if (antenna == null) {
            antenna = cards.antenna(structure(cards), ground, REFERENCE_OHMS);
            antennas.put(key, antenna);
        }
        return antenna;
    }

    private Structure structure(Execution cards) {
        return Sleeves.applied(bare, cards.sleeves());
    }

    /** The segments of the CP cards, in their order. */
    List<Integer> coupled(Execution cards) {
        Set<Integer> segments = new LinkedHashSet<>();
        for (Card card : cards.coupling()) {
            for (int field = 0; field < 4; field += 2) {
                if (card.isPercentage(field + 1) || card.whole(field + 1) != 0) {
                    segments.add(bare.index(card, field));
                }
            }
        }
        return List.copyOf(segments);
    }

    /** Refuses a source on a segment that is not there, also in a deck that solves nothing. */
    void check(Card source) {
        if (DriveCards.isPort(source)) {
            bare.index(source, 1);
        }
    }

    boolean overlap(List<Card> loads) {
        BitSet loaded = new BitSet();
        int count = 0;
        for (Card card : loads) {
            count += mark(card, loaded);
        }
        return count > loaded.cardinality();
    }

    /** Returns how many segments the LD card names. */
    private int mark(Card load, BitSet segments) {
        int count = 0;
        for (Structure.SegmentRange range : bare.range(load, 1)) {
            int before = bare.segmentsBefore(range.piece());
            segments.set(before + range.first(), before + range.end());
            count += range.end() - range.first();
        }
        return count;
    }

    Step.Feed feed(Execution cards) {
        Structure structure = structure(cards);
        List<Gap> places = new ArrayList<>(structure.segments());
        for (int piece = 0; piece < structure.pieces().size(); piece++) {
            for (int k = 0; k < structure.pieces().get(piece).segments(); k++) {
                places.add(structure.gap(piece, k));
            }
        }
        BitSet gaps = new BitSet();
        List<Step.Terminal> sources = sources(structure, cards.sources());
        for (Step.Terminal source : sources) {
            gaps.set(source.segment(), source.gap().equals(places.get(source.segment())));
        }
        List<Step.Network> networks = new ArrayList<>();
        for (Card card : cards.networks()) {
            double length = card.mnemonic() == Mnemonic.TL ? DriveCards.lineLength(structure, card) : 0;
            networks.add(
                    new Step.Network(card.image(), terminal(structure, card, 0), terminal(structure, card, 2), length));
            gaps.set(structure.index(card, 0));
            gaps.set(structure.index(card, 2));
        }
        for (Card card : cards.loads()) {
            if (LoadCards.isLumped(card.whole(0))) {
                mark(card, gaps);
            }
        }
        CardImage last = cards.sources().get(cards.sources().size() - 1).image();
        return new Step.Feed(
                sources, sources.isEmpty() ? last : null, networks, places, gaps, last.integer(3) / 10 != 0);
    }

    private static Step.Terminal terminal(Structure structure, Card card, int field) {
        return new Step.Terminal(structure.index(card, field), structure.gap(card, field));
    }

    /** NEC lists the sources of type 5 after the others. */
    private static List<Step.Terminal> sources(Structure structure, List<Card> cards) {
        List<Step.Terminal> sources = new ArrayList<>();
        List<Step.Terminal> later = new ArrayList<>();
        for (Card card : cards) {
            if (DriveCards.isPort(card)) {
                (card.whole(0) == 5 ? later : sources)
                        .add(new Step.Terminal(structure.index(card, 1), DriveCards.gap(structure, card)));
            }
        }
        sources.addAll(later);
        return sources;
    }
}
