package org.wirefield.solver;

import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;

/** A source across a pair of terminals, where an impedance is reported. */
public final class Port {
    private final String name;
    private final Terminal terminal;
    private final Complex drive;
    private final boolean currentSource;
    private final double referenceImpedance;
    private final Origin origin;

    private Port(
            String name,
            Terminal terminal,
            Complex drive,
            boolean currentSource,
            double referenceImpedance,
            Origin origin) {
        if (!drive.isFinite()) {
            throw new ModelException(
                    origin, "the drive of port '" + name + "' is not a finite number; check its value");
        }
        if (!(referenceImpedance > 0 && Double.isFinite(referenceImpedance))) {
            throw new ModelException(origin, "the reference impedance is " + referenceImpedance + "; make it positive");
        }
        if (terminal instanceof Node node && node.name().isEmpty()) {
            throw new ModelException(origin, "port '" + name + "' is on the common node; put it on another");
        }
        this.name = name;
        this.terminal = terminal;
        this.drive = drive;
        this.currentSource = currentSource;
        this.referenceImpedance = referenceImpedance;
        this.origin = origin;
    }

    /** A source of 1 V, with a reference impedance of 50 Ω. */
    public static Port of(String name, Terminal terminal) {
        return new Port(name, terminal, Complex.ONE, false, 50, Origin.NONE);
    }

    /** As a voltage source; 0 V shorts the port. */
    public Port withVoltage(Complex volts) {
        return new Port(name, terminal, volts, false, referenceImpedance, origin);
    }

    /** As a current source; 0 A leaves the port open. */
    public Port withCurrent(Complex amperes) {
        return new Port(name, terminal, amperes, true, referenceImpedance, origin);
    }

    /** The impedance that reflection and SWR refer to. It does not load the port. */
    public Port withReferenceImpedance(double ohms) {
        return new Port(name, terminal, drive, currentSource, ohms, origin);
    }

    public Port withOrigin(Origin origin) {
        return new Port(name, terminal, drive, currentSource, referenceImpedance, origin);
    }

    public String name() {
        return name;
    }

    public Terminal terminal() {
        return terminal;
    }

    /** Volts, or amperes for a current source. */
    public Complex drive() {
        return drive;
    }

    public boolean isCurrentSource() {
        return currentSource;
    }

    public double referenceImpedance() {
        return referenceImpedance;
    }

    public Origin origin() {
        return origin;
    }
}
