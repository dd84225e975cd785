package org.wirefield.formats.internal.eznec;

import java.util.Objects;
import org.wirefield.formats.internal.eznec.Frame.Block;
import org.wirefield.formats.internal.eznec.Places.Address;
import org.wirefield.geometry.ModelException;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Terminal;

/**
 * Puts the transformers, Y networks and L networks of the blocks on an antenna.
 *
 * <p>Each block is a count n and then arrays of n + 1 entries, whose first is unused: the wires of the two ports, their
 * positions, and the values.
 */
record Networks(Frame frame, Places places, Frequencies solved, Antenna.Builder antenna, Remarks remarks) {
    /** Bytes of one entry's two wires, or of its two positions. */
    private static final int PAIR = 8;

    /** EZNEC gives a transformer this part of its first impedance as a series resistance. */
    private static final double WINDING = 1 / 500.0;

    /** And this many ohms to a branch of an L network that has none. */
    private static final double LEAST_RESISTANCE = 1e-3;

    /** Entry k of a block of that count. */
    private record Entry(Fields block, int count, int k, String name) {
        /** Its part of the array that follows arrays of {@code before} bytes an entry, and {@code counts} i32 counts. */
        Fields in(int counts, int before, int size) {
            return block.part(4 * counts + before * (count + 1) + size * k, size, name);
        }

        Fields values(int size) {
            return in(1, 2 * PAIR, size);
        }

        Address port(int side) {
            Fields wire = in(1, 0, PAIR).part(4 * side, 4, "port " + (side + 1) + " of " + name);
            return new Address(wire, wire.int32(0), in(1, PAIR, PAIR).number(4 * side, "its position"));
        }
    }

    void addAll() {
        add(Block.TRANSFORMERS, "transformer ");
        add(Block.Y_NETWORKS, "Y network ");
        add(Block.L_NETWORKS, "L network ");
    }

    private void add(Block kind, String name) {
        int count = frame.count(kind, 3 * PAIR);
        for (int k = 1; k <= count; k++) {
            Entry entry = new Entry(Objects.requireNonNull(frame.block(kind)), count, k, name + k);
            Terminal from = places.end(entry.port(0));
            Terminal to = places.end(entry.port(1));
            try {
                switch (kind) {
                    case TRANSFORMERS -> transformer(entry, from, to);
                    case Y_NETWORKS -> admittances(entry, from, to);
                    default -> lNetwork(entry, from, to);
                }
            } catch (ModelException e) {
                throw entry.port(0).fields().placed(e);
            }
        }
    }

    private void transformer(Entry entry, Terminal from, Terminal to) {
        Fields values = entry.values(8);
        double first = values.number(0, "its first impedance");
        double second = values.number(4, "its second impedance");
        if (first <= 0 || second == 0) {
            throw values.error(0, "an impedance of its ratio is not positive; correct it in EZNEC");
        }
        remarks.unverified("a transformer is taken as ideal, with 1/500 of its first impedance in series at port 1");
        Node winding = new Node("winding" + entry.k);
        add(new Part.Branch(from, winding, new Impedance.Series(WINDING * first, 0, 0)));
        add(new Part.Transformer(winding, to, Math.copySign(Math.sqrt(Math.abs(second) / first), second)));
    }

    private void admittances(Entry entry, Terminal from, Terminal to) {
        Fields values = entry.values(28);
        double sense = values.number(24, "its sense");
        if (Math.abs(sense) != 1) {
            throw values.damaged(24, "its sense is neither 1 nor -1");
        }
        remarks.unverified("a Y network is taken as a two-port with the same admittances at every frequency");
        Complex mutual = complex(values, 8).times(sense);
        add(new Part.TwoPort(from, to, complex(values, 0), mutual, mutual, complex(values, 16)));
    }

    private void lNetwork(Entry entry, Terminal from, Terminal to) {
        remarks.unverified(
                "an L network is taken with its series branch between the ports and its shunt across port 2");
        add(new Part.Branch(from, to, branch(entry, 0)));
        add(new Part.Branch(to, Node.COMMON, branch(entry, 1)));
    }

    /** @param side 0 for the series branch, 1 for the shunt */
    private Impedance branch(Entry entry, int side) {
        if (frame.header().choice(89, "ZR", "the type of the L networks") == 'Z') {
            Complex ohms = complex(entry.values(16), 8 * side);
            return new Impedance.Fixed(ohms.re() == 0 ? new Complex(LEAST_RESISTANCE, ohms.im()) : ohms);
        }
        int countAt = 4 + 32 * (entry.count + 1);
        if (entry.block.int32(countAt) != entry.count) {
            throw entry.block.damaged(countAt, "it lacks the elements of its " + entry.count + " networks");
        }
        char form = entry.in(2, 64, 2).choice(side, "SPT", "the form of a branch");
        Rlc rlc = Rlc.read(form, entry.in(2, 32, 32).part(4 * side, 28, entry.name), 8);
        // Across other elements, a resistance of 0 is an absent one.
        if (rlc.resistance() == 0 && (form == 'S' || (form == 'T' && rlc.inductance() != 0))) {
            rlc = new Rlc(form, LEAST_RESISTANCE, rlc.inductance(), rlc.capacitance(), 0);
        }
        return rlc.impedance(solved, remarks);
    }

    private static Complex complex(Fields values, int offset) {
        return new Complex(values.number(offset, "a value"), values.number(offset + 4, "a value"));
    }

    private void add(Part part) {
        antenna.part(part, frame.header().origin());
    }
}
