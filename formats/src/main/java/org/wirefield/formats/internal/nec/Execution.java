package org.wirefield.formats.internal.nec;

import java.util.List;
import java.util.Map;
import org.wirefield.analysis.internal.job.Requests;
import org.wirefield.analysis.internal.job.Run;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Part;
import org.wirefield.solver.Source;

/**
 * The cards in force when NEC would solve, and what is asked of that solution.
 *
 * @param frequencies empty before any FR card
 * @param requests by what they ask of the second medium, since that belongs to the antenna here
 */
record Execution(
        List<Double> frequencies,
        List<Card> sources,
        List<Card> loads,
        List<Card> sleeves,
        List<Card> networks,
        List<Card> coupling,
        GroundCards ground,
        Map<GroundCards.Cliff, Requests> requests) {

    /** What holds for every execution of one structure. */
    record Setting(Structure structure, boolean connected, double reference, List<Double> frequencies) {}

    void ask(GroundCards.Cliff cliff, Requests more) {
        // Near fields and plain XQ cards do not care about the cliff, so they join whichever pattern is there.
        GroundCards.Cliff key = cliff;
        if (more.patterns().isEmpty() && !requests.isEmpty()) {
            key = requests.keySet().iterator().next();
        }
        Requests plain = requests.get(GroundCards.Cliff.NONE);
        if (key != GroundCards.Cliff.NONE && plain != null && plain.patterns().isEmpty()) {
            requests.remove(GroundCards.Cliff.NONE);
            requests.put(key, plain);
        }
        requests.put(key, requests.getOrDefault(key, Requests.NONE).plus(more));
    }

    /** Adds its runs. {@code antennas} holds those built so far by their cards, so that an unchanged one is reused. */
    void addTo(List<Run> runs, Setting setting, Map<List<Object>, Antenna> antennas) {
        List<Double> hertz = frequencies.isEmpty() ? setting.frequencies : frequencies;
        Card drive = sources.get(0);
        if (drive.whole(0) == 4) {
            boolean patterns = false;
            for (Requests asked : requests.values()) {
                patterns |= !asked.patterns().isEmpty();
            }
            warnOfCurrentElement(drive, patterns);
        }
        Structure structure = Sleeves.applied(setting.structure, sleeves);
        for (Map.Entry<GroundCards.Cliff, Requests> asked : requests.entrySet()) {
            Ground built = ground.build(setting.connected, asked.getKey(), hertz.get(0));
            List<Object> key = List.of(sources, loads, sleeves, networks, built);
            Antenna antenna = antennas.get(key);
            if (antenna == null) {
                antenna = antenna(structure, built, setting.reference);
                antennas.put(key, antenna);
            }
            Requests all =
                    asked.getValue().plus(new Requests(List.of(), List.of(), DriveCards.coupled(structure, coupling)));
            List<Source> fields = DriveCards.isPort(drive) ? List.of() : DriveCards.sources(drive);
            double count = runs.size() + Math.max(1.0, fields.size());
            Steps.limited(count * hertz.size(), Steps.MOST_RUNS, "solutions");
            Steps.limited(
                    count * (antenna.wires().size() + antenna.loads().size()),
                    Steps.MOST_WIRES_IN_ALL,
                    "wires and loads in all runs");
            if (fields.isEmpty()) {
                runs.add(new Run("", antenna, hertz, all));
            }
            for (Source field : fields) {
                runs.add(new Run(
                        fields.size() > 1 ? name(field) : "",
                        antenna.toBuilder().source(field, drive.origin()).build(),
                        hertz,
                        all));
            }
        }
    }

    /** Where NEC-2's results leave out a part of the physical field. */
    void warnOfCurrentElement(Card drive, boolean patterns) {
        if (patterns) {
            drive.warn(
                    Warning.Kind.DIFFERS_FROM_NEC,
                    "the patterns include the current element's own field, where NEC-2 gives only the field that the wires scatter");
        }
        if (ground.isPresent()) {
            drive.warn(
                    Warning.Kind.DIFFERS_FROM_NEC,
                    "the current element's reflection in the ground acts on the wires too, which NEC-2 leaves out");
        }
    }

    private static String name(Source source) {
        Source.PlaneWave wave = (Source.PlaneWave) source;
        return "from theta " + Decimal.significant(wave.theta(), 9) + ", phi " + Decimal.significant(wave.phi(), 9);
    }

    Antenna antenna(Structure structure, Ground built, double reference) {
        Antenna.Builder antenna = Antenna.builder().ground(built);
        LoadCards.addWithWires(structure, loads, antenna);
        structure.surfaces().forEach(antenna::surface);
        if (DriveCards.isPort(sources.get(0))) {
            antenna.ports(DriveCards.ports(structure, sources, reference));
        }
        for (Card card : networks) {
            try {
                for (Part part : DriveCards.network(structure, card)) {
                    antenna.part(part, card.origin());
                }
            } catch (ModelException e) {
                throw e.at(card.origin());
            }
        }
        return antenna.build();
    }
}
