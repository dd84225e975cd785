package org.wirefield.formats.internal.nec;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;

/** Puts the loads of LD cards 0 to 6 on a structure. */
final class LoadCards {
    private static final int MOST_LOADS = 200_000;

    private final Structure structure;
    private final Antenna.Builder antenna;
    private final Map<Integer, Material> materials = new HashMap<>();
    private int loads;

    private LoadCards(Structure structure, Antenna.Builder antenna) {
        this.structure = structure;
        this.antenna = antenna;
    }

    /** Adds the wires too, since a conductivity over a whole wire becomes its material. */
    static void addWithWires(Structure structure, List<Card> cards, Antenna.Builder antenna) {
        LoadCards reader = new LoadCards(structure, antenna);
        LoadedSegments loaded = new LoadedSegments(structure, cards);
        for (Card card : cards) {
            try {
                reader.read(card, loaded.of(card));
            } catch (ModelException e) {
                throw e.at(card.origin());
            }
        }
        List<Piece> pieces = structure.pieces();
        for (int i = 0; i < pieces.size(); i++) {
            Material material = reader.materials.get(i);
            antenna.wire(
                    material == null
                            ? pieces.get(i).wire()
                            : pieces.get(i).wire().withMaterial(material));
        }
    }

    /** Whether an LD card of this type puts a load in a gap on each segment. */
    static boolean isLumped(int type) {
        return type != 2 && type != 3 && type != 5;
    }

    private void read(Card card, List<Structure.SegmentRange> spans) {
        int type = card.whole(0);
        boolean lumped = isLumped(type);
        boolean onePlace = Structure.namesEnd(card)
                || (card.isPercentage(2)
                        && (card.isPercentage(3) ? card.fraction(3) == card.fraction(2) : card.real(3) == 0));
        for (Structure.SegmentRange span : spans) {
            loads = Steps.limited((double) loads + (lumped ? span.end() - span.first() : 1), MOST_LOADS, "loads");
            if (!lumped) {
                spread(card, type, span);
                continue;
            }
            for (int k = span.first(); k < span.end(); k++) {
                antenna.load(
                        new Load.Lumped(
                                onePlace ? structure.image(card, 1, span.piece(), k) : structure.gap(span.piece(), k),
                                impedance(card, type)),
                        card.origin());
            }
        }
    }

    private static Impedance impedance(Card card, int type) {
        return switch (type) {
            case 0 -> new Impedance.Series(card.real(4), card.real(5), card.real(6));
            case 1 -> parallel(card, 1);
            case 4 -> new Impedance.Fixed(card.complex(4));
            default -> new Impedance.Trap(card.real(5), card.real(6), card.real(4) == 0 ? 100 : card.real(4));
        };
    }

    private static Impedance parallel(Card card, double capacitanceFactor) {
        if (card.real(4) == 0 && card.real(5) == 0 && card.real(6) == 0) {
            card.warn(
                    Warning.Kind.DOUBTFUL_VALUE,
                    "a parallel load without elements opens the wire; remove the card if that is not meant");
        }
        return new Impedance.Parallel(card.real(4), card.real(5), card.real(6) * capacitanceFactor);
    }

    private void spread(Card card, int type, Structure.SegmentRange span) {
        Wire wire = structure.pieces().get(span.piece()).wire();
        double from = structure.breakAt(span.piece(), span.first());
        double to = structure.breakAt(span.piece(), span.end());
        if (type == 5) {
            Material material = new Material(card.real(4), card.hasExtra(5) ? card.real(5) : 1);
            if (from > 0 || to < 1 || materials.putIfAbsent(span.piece(), material) != null) {
                antenna.load(new Load.Conductor(wire.name(), from, to, material), card.origin());
            }
            return;
        }
        // NEC gives each segment the capacitance C·Δ, whose impedance per metre is that of C·Δ².
        double square = Math.pow((to - from) * wire.length() / (span.end() - span.first()), 2);
        Impedance perMetre = type == 2
                ? new Impedance.Series(card.real(4), card.real(5), card.real(6) * square)
                : parallel(card, square);
        antenna.load(new Load.Distributed(wire.name(), from, to, perMetre), card.origin());
    }
}
