package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Node;

/** The LD cards of an antenna at one frequency. Those that NEC-2 cannot scale with frequency hold for that one only. */
final class DeckLoads {
    /** In series with the speck of wire that stands for a node, so that it carries no current. */
    private static final double OPEN = 1e12;

    private final DeckGeometry geometry;
    private final double frequency;
    private final List<String> cards = new ArrayList<>();

    private DeckLoads(DeckGeometry geometry, double frequency) {
        this.geometry = geometry;
        this.frequency = frequency;
    }

    static List<String> cards(Antenna antenna, DeckGeometry geometry, double frequency) {
        DeckLoads loads = new DeckLoads(geometry, frequency);
        loads.wires();
        for (Load load : antenna.loads()) {
            if (load instanceof Load.Lumped lumped) {
                loads.impedance(geometry.range(lumped.gap()), lumped.impedance(), 0);
            } else if (load instanceof Load.Distributed spread) {
                geometry.ranges(geometry.segments().between(spread.wire(), spread.from(), spread.to()))
                        .forEach((range, length) -> loads.impedance(range, spread.perMetre(), length));
            } else if (load instanceof Load.Conductor metal) {
                loads.metal(geometry.segments().between(metal.wire(), metal.from(), metal.to()), metal.material());
            }
        }
        for (Node node : geometry.nodes()) {
            loads.cards.add(DeckGeometry.card("LD 4 " + geometry.range(node), OPEN, 0));
        }
        return loads.cards;
    }

    private void wires() {
        Map<Material, BitSet> metals = new LinkedHashMap<>();
        Map<Double, BitSet> sleeves = new LinkedHashMap<>();
        List<Segments.Segment> all = geometry.segments().all();
        for (int i = 0; i < all.size(); i++) {
            Wire wire = geometry.segments().wireOf(all.get(i).span());
            metals.computeIfAbsent(wire.material(), key -> new BitSet()).set(i);
            if (wire.insulation().isPresent()) {
                // The usual stand-in for a sleeve: L = μ₀/2π · (1 − 1/ε) · ln(b/a) per metre.
                Insulation sleeve = wire.insulation().get();
                double inductance = 2e-7
                        * (1 - 1 / sleeve.permittivity())
                        * Math.log(sleeve.radius() / all.get(i).radius());
                sleeves.computeIfAbsent(inductance, key -> new BitSet()).set(i);
            }
        }
        metals.forEach((material, chosen) -> metal(chosen, material));
        sleeves.forEach((inductance, chosen) -> geometry.ranges(chosen)
                .keySet()
                .forEach(range -> cards.add(DeckGeometry.card("LD 2 " + range, 0, inductance, 0))));
    }

    /** NEC-2 knows no permeability; under the skin effect σ/μ gives the same loss. */
    private void metal(BitSet chosen, Material material) {
        if (Double.isFinite(material.conductivity())) {
            boolean everywhere =
                    chosen.cardinality() == geometry.segments().all().size();
            for (String range :
                    everywhere ? Set.of("0 0 0") : geometry.ranges(chosen).keySet()) {
                cards.add(DeckGeometry.card("LD 5 " + range, material.conductivity() / material.permeability()));
            }
        }
    }

    /** {@code length} is the segments' when the impedance is per metre, and else 0. */
    private void impedance(String range, Impedance impedance, double length) {
        int spread = length > 0 ? 2 : 0;
        double square = length > 0 ? length * length : 1;
        if (impedance instanceof Impedance.Series z) {
            cards.add(DeckGeometry.card(
                    "LD " + spread + " " + range, z.resistance(), z.inductance(), z.capacitance() / square));
        } else if (impedance instanceof Impedance.Parallel z && !z.equals(new Impedance.Parallel(0, 0, 0))) {
            cards.add(DeckGeometry.card(
                    "LD " + (spread + 1) + " " + range, z.resistance(), z.inductance(), z.capacitance() / square));
        } else {
            Complex ohms = impedance.at(frequency).times(length > 0 ? length : 1);
            cards.add(DeckGeometry.card("LD 4 " + range, ohms.re(), ohms.im()));
        }
    }
}
