package org.wirefield.solver;

import java.util.List;
import org.wirefield.geometry.ModelException;

/** A part of the feed circuit. Parts on one terminal are in parallel, and none of them radiates. */
public sealed interface Part {
    /** What it connects to. */
    List<Terminal> terminals();

    /**
     * A transmission line. It is a shorted stub when it ends on {@link Node#COMMON}, and an open one when it ends on a
     * node that nothing else uses.
     *
     * @param crossed whether its conductors change places, which reverses the far end's voltage
     */
    record TransmissionLine(Terminal from, Terminal to, Cable cable, double length, boolean crossed) implements Part {
        public TransmissionLine {
            if (!(length >= 0 && Double.isFinite(length))) {
                throw new ModelException("the line is " + length + " m long; give a length of at least 0");
            }
        }

        @Override
        public List<Terminal> terminals() {
            return List.of(from, to);
        }
    }

    /** An impedance in series between two terminals; across one of them when the other is {@link Node#COMMON}. */
    record Branch(Terminal from, Terminal to, Impedance impedance) implements Part {
        @Override
        public List<Terminal> terminals() {
            return List.of(from, to);
        }
    }

    /** An ideal transformer: the voltage of {@code to} is {@code ratio} times that of {@code from}. */
    record Transformer(Terminal from, Terminal to, double ratio) implements Part {
        public Transformer {
            if (ratio == 0 || !Double.isFinite(ratio)) {
                throw new ModelException("the turns ratio is " + ratio + "; give a finite number other than 0");
            }
        }

        @Override
        public List<Terminal> terminals() {
            return List.of(from, to);
        }
    }

    /** Any two-port, by its short-circuit admittances in siemens; side 1 is {@code from}. */
    record TwoPort(Terminal from, Terminal to, Complex y11, Complex y12, Complex y21, Complex y22) implements Part {
        public TwoPort {
            if (!y11.plus(y12).plus(y21).plus(y22).isFinite()) {
                throw new ModelException("an admittance of the two-port is not a finite number; check its value");
            }
        }

        @Override
        public List<Terminal> terminals() {
            return List.of(from, to);
        }
    }

    /**
     * Connects a balanced load between two nodes, so that its voltage is plus − minus. With half a wave of line from
     * {@code plus} to {@code minus} it is the 4:1 coaxial balun, fed at {@code plus}.
     */
    record Balanced(Terminal load, Node plus, Node minus) implements Part {
        @Override
        public List<Terminal> terminals() {
            return List.of(load, plus, minus);
        }
    }
}
