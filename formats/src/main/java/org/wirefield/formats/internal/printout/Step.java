package org.wirefield.formats.internal.printout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.FieldPoints;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Gap;

/** One thing that NEC prints while it follows the control cards. Segments count from 0 in the whole structure. */
public sealed interface Step {
    /** A solution: one of the job's runs at one of its frequencies, both counted from 0. */
    record Solved(int run, int frequency) {}

    /** A segment with the gap that a card puts on it. */
    record Terminal(int segment, Gap gap) {}

    /** A TL or NT card, with the length of a line in metres. */
    record Network(CardImage card, Terminal from, Terminal to, double length) {}

    /**
     * What is connected to the wires.
     *
     * @param sources those in wires, in NEC's order
     * @param field the EX card of a plane wave or current element
     * @param places each segment's stretch of the model's wires
     * @param gaps the segments that hold a source, a network or a lumped load
     */
    record Feed(
            List<Terminal> sources,
            @Nullable CardImage field,
            List<Network> networks,
            List<Gap> places,
            BitSet gaps,
            boolean asymmetry) {}

    /** The segments that a PT or PQ card chooses: all for a flag of -2, and none for -1. */
    record Choice(int flag, int tag, int first, int last) {
        public static final Choice ALL = new Choice(-2, 0, 0, 0);
        public static final Choice NONE = new Choice(-1, 0, 0, 0);

        List<Integer> of(List<Listing.Segment> segments) {
            List<Integer> chosen = new ArrayList<>();
            for (int i = 0, number = 0; i < segments.size() && flag != -1; i++) {
                boolean tagged = tag == 0 || segments.get(i).tag() == tag;
                number += tagged ? 1 : 0;
                if (flag == -2 || (tagged && number >= first && number <= last)) {
                    chosen.add(i);
                }
            }
            return chosen;
        }
    }

    /** A control card, numbered from 1 in its structure. */
    record Echo(int number, CardImage card) implements Step {}

    /** The notice that a near-field card replaces the one before it. */
    record NearFieldReplaced() implements Step {}

    /** @param interaction the KH card's range, in wavelengths */
    record Frequency(double hertz, double interaction, boolean extendedKernel) implements Step {}

    /**
     * The loads, the ground and the timing, which NEC prints when it fills its matrix.
     *
     * @param overlapping whether a segment has several loads
     */
    record Matrix(Solved solved, List<CardImage> loads, boolean overlapping) implements Step {}

    /**
     * From the excitation to the power budget.
     *
     * @param first false for the later directions of a plane wave
     */
    record Currents(Solved solved, Feed feed, Choice currents, Choice charges, boolean first) implements Step {}

    /** Between every two of the solution's ports, which are on these segments. */
    record Isolation(Solved solved, List<Integer> segments) implements Step {}

    /** Of an NE or NH card. */
    record NearFields(
            Solved solved,
            boolean magnetic,
            FieldPoints points,
            @Nullable Vec3 line) implements Step {}

    /** Of an RP card in mode 1. */
    record GroundWave(Solved solved, CardImage card, FieldPoints points) implements Step {}

    /**
     * Of an RP card in another mode.
     *
     * @param secondMedium permittivity, conductivity, distance and drop
     */
    record FarFields(Solved solved, CardImage card, PatternGrid grid, double[] secondMedium) implements Step {}

    /** The normalised current of the last segment chosen, over the directions of a plane wave. */
    record Reception(List<Solved> directions, Feed feed, Choice currents) implements Step {}

    /** @param reference in ohms; 0 takes the largest impedance of the sweep */
    record Impedances(List<Solved> sweep, Terminal source, double reference) implements Step {}
}
