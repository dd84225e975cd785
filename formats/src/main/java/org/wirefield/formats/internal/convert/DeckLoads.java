package org.wirefield.formats.internal.convert;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.internal.model.InternalImpedance;

/**
 * The LD cards of an antenna at one frequency. Those that NEC-2 cannot scale with frequency hold for that one only.
 * NEC-2 takes few cards, so each covers a whole run of segments with the same load.
 */
final class DeckLoads {
    /** In series with the speck of wire that stands for a node, so that it carries no current. */
    private static final double OPEN = 1e12;

    /** A card's type and real fields, and the {@link #owner} of the load. */
    private record Value(int type, List<Double> reals, int owner) {}

    private final DeckGeometry geometry;
    private final List<Segments.Segment> all;
    private final double frequency;

    /** The segments that have each load. A segment that has it twice is in a second set too. */
    private final Map<Value, List<BitSet>> loaded = new LinkedHashMap<>();

    /** Counts the loads of a stretchable deck: two that are equal now need not stay so, and share no card. */
    private int owner;

    private DeckLoads(DeckGeometry geometry, double frequency) {
        this.geometry = geometry;
        this.frequency = frequency;
        all = geometry.segments().all();
    }

    static List<String> cards(Antenna antenna, DeckGeometry geometry, double frequency) {
        DeckLoads loads = new DeckLoads(geometry, frequency);
        Segments segments = geometry.segments();
        loads.wires();
        for (Load load : antenna.loads()) {
            loads.owner += geometry.isStretchable() ? 1 : 0;
            if (load instanceof Load.Lumped lumped) {
                loads.impedance(segments.indexOf(lumped.gap()), lumped.impedance(), false);
            } else if (load instanceof Load.Distributed spread) {
                segments.between(spread.wire(), spread.from(), spread.to()).stream()
                        .forEach(segment -> loads.impedance(segment, spread.perMetre(), true));
            } else if (load instanceof Load.Conductor metal) {
                segments.between(metal.wire(), metal.from(), metal.to()).stream()
                        .forEach(segment -> loads.metal(segment, metal.material()));
            }
        }
        for (int speck = segments.all().size(); speck < geometry.size(); speck++) {
            loads.add(speck, 4, OPEN, 0);
        }
        return loads.cards();
    }

    private void wires() {
        for (int i = 0; i < all.size(); i++) {
            Wire wire = geometry.segments().wireOf(all.get(i).span());
            metal(i, wire.material());
            if (wire.insulation().isPresent()) {
                // A sleeve is a thicker wire, as the segments have it, and L = μ₀/2π · (1 − 1/ε) · ln(b/a) per metre.
                Insulation sleeve = wire.insulation().get();
                double inductance = 2e-7
                        * (1 - 1 / sleeve.permittivity())
                        * Math.log(sleeve.radius() / geometry.segments().bareRadius(all.get(i)));
                add(i, 2, 0, inductance, 0);
            }
        }
    }

    /**
     * NEC-2 knows no permeability, so a magnetic metal is written as its impedance per metre. A conductivity of σ/μ
     * would stand in for it only where the radius is many times μ skin depths.
     */
    private void metal(int segment, Material material) {
        if (Double.isInfinite(material.conductivity())) {
            return;
        }
        double bare = geometry.segments().bareRadius(all.get(segment));
        if (material.permeability() == 1) {
            // The skin's resistance goes as 1/(a√σ), and must stay that of the metal in a wire thickened for its
            // sleeve.
            boolean thickened = geometry.segments()
                    .wireOf(all.get(segment).span())
                    .insulation()
                    .isPresent();
            add(
                    segment,
                    5,
                    material.conductivity()
                            * (thickened ? Math.pow(bare / all.get(segment).radius(), 2) : 1));
        } else {
            Complex z = InternalImpedance.perMetre(material, bare, frequency);
            add(segment, 2, z.re(), z.im() / (2 * Math.PI * frequency), 0);
        }
    }

    private void impedance(int segment, Impedance impedance, boolean perMetre) {
        int spread = perMetre ? 2 : 0;
        double length = perMetre ? all.get(segment).length() : 1;
        if (impedance instanceof Impedance.Series z) {
            add(segment, spread, z.resistance(), z.inductance(), z.capacitance() / (length * length));
        } else if (impedance instanceof Impedance.Parallel z && !z.equals(new Impedance.Parallel(0, 0, 0))) {
            add(segment, spread + 1, z.resistance(), z.inductance(), z.capacitance() / (length * length));
        } else {
            Complex ohms = impedance.at(frequency).times(length);
            add(segment, 4, ohms.re(), ohms.im());
        }
    }

    /** Values are compared as they are written, since equal segments differ in their last digits. */
    private void add(int segment, int type, double... reals) {
        List<BitSet> sets =
                loaded.computeIfAbsent(new Value(type, CardText.asWritten(reals), owner), key -> new ArrayList<>());
        int free = 0;
        while (free < sets.size() && sets.get(free).get(segment)) {
            free++;
        }
        if (free == sets.size()) {
            sets.add(new BitSet());
        }
        sets.get(free).set(segment);
    }

    private List<String> cards() {
        List<String> cards = new ArrayList<>();
        loaded.forEach((value, sets) -> {
            double[] reals =
                    value.reals.stream().mapToDouble(Double::doubleValue).toArray();
            for (BitSet set : sets) {
                for (int first = set.nextSetBit(0), end; first >= 0; first = set.nextSetBit(end)) {
                    end = set.nextClearBit(first);
                    String range = end - first == geometry.size() ? "0 0 0" : geometry.range(first, end - 1);
                    cards.add(CardText.of("LD " + value.type + " " + range, reals));
                }
            }
        });
        return cards;
    }
}
