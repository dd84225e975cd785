package org.wirefield.formats.internal.eznec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.formats.internal.eznec.Frame.Block;
import org.wirefield.formats.internal.eznec.Frame.Table;
import org.wirefield.formats.internal.eznec.Places.Address;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Cable;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Impedance;
import org.wirefield.solver.Load;
import org.wirefield.solver.Node;
import org.wirefield.solver.Part;
import org.wirefield.solver.Port;
import org.wirefield.solver.Terminal;

/** Puts the sources, loads and transmission lines of the records on an antenna. */
record Insertions(Frame frame, Places places, Frequencies solved, Antenna.Builder antenna, Remarks remarks) {
    private static final int LAPLACE_TERMS = 6;

    void addSources() {
        Map<Terminal, String> taken = new HashMap<>();
        boolean driven = false;
        for (Fields row : frame.rows(Table.SOURCES)) {
            Port port = source(row, "source" + (taken.size() + 1));
            String earlier = taken.put(port.terminal(), row.name());
            if (earlier != null) {
                throw row.error(0, "it is in the same place as " + earlier + "; move or remove one");
            }
            driven |= port.drive().abs() > 0;
            antenna.port(port);
        }
        Fields wave = frame.block(Block.PLANE_WAVE);
        if (wave != null && wave.int32(0) == 1) {
            String remedy = "convert a copy that has a source, and add the wave to the case file";
            if (!driven) {
                throw wave.error(0, "only a plane wave drives the model, and EZNEC's waves are not read; " + remedy);
            }
            remarks.add(
                    Warning.Kind.INPUT_IGNORED,
                    "the file's plane wave is not read, and its sources drive the antenna instead; convert it, and add the wave to the case file");
        }
        if (!driven) {
            throw frame.header()
                    .error(50, "no source has an amplitude, so nothing drives the antenna; add one in EZNEC");
        }
    }

    private Port source(Fields row, String name) {
        char type = row.choice(14, "VIWJ", "its type");
        Address address = Address.of(row, 0);
        Places.Split place =
                type == 'W' || type == 'J' ? places.split(address) : new Places.Split(places.terminal(address), 1);
        // EZNEC's amplitudes are RMS, and the model's are peaks.
        Complex drive = Complex.polar(
                place.sign() * Math.sqrt(2) * row.number(6, "its amplitude"), row.number(10, "its phase"));
        Port port = Port.of(name, place.terminal()).withOrigin(row.origin());
        return type == 'V' || type == 'W' ? port.withVoltage(drive) : port.withCurrent(drive);
    }

    void addLoads() {
        for (Fields row : frame.rows(Table.LOADS)) {
            try {
                load(row);
            } catch (ModelException e) {
                throw row.placed(e);
            }
        }
    }

    private void load(Fields row) {
        Terminal terminal = places.terminal(Address.of(row, 0));
        Impedance impedance = impedance(row);
        if (row.choice(86, "SP ", "its connection") == 'P') {
            remarks.unverified("a load that is connected in parallel is put across the source or line on its segment");
            antenna.part(new Part.Branch(terminal, Node.COMMON, impedance), row.origin());
        } else if (terminal instanceof Gap gap) {
            antenna.load(new Load.Lumped(gap, impedance), row.origin());
        } else {
            remarks.add(
                    Warning.Kind.INPUT_IGNORED,
                    row.name() + " is in series with a virtual segment, which carries no current, and is left out;"
                            + " connect it in parallel, or use an L network");
        }
    }

    private Impedance impedance(Fields row) {
        char type = frame.header().choice(117, "ZRL ", "the type of the loads");
        if (type == ' ') {
            type = frame.header().choice(80, "ZS", "the type of the loads") == 'S' ? 'L' : 'Z';
        }
        if (type == 'Z') {
            return new Impedance.Fixed(new Complex(row.number(6, "its resistance"), row.number(10, "its reactance")));
        }
        if (type == 'L') {
            return laplace(row);
        }
        Rlc rlc = Rlc.read(row.choice(87, "SPT", "its form"), row.part(88, 16, row.name()), 4);
        if (rlc.form() == 'P' && rlc.resistance() == 0 && rlc.inductance() == 0 && rlc.capacitance() == 0) {
            remarks.add(
                    Warning.Kind.DOUBTFUL_VALUE,
                    row.name()
                            + " is a parallel circuit without elements, which is open; remove it if that is not meant");
        }
        return rlc.impedance(solved, remarks);
    }

    private Impedance laplace(Fields row) {
        List<Double> numerator = coefficients(row, 14);
        List<Double> denominator = coefficients(row, 38);
        if (numerator.equals(List.of(0.0)) && denominator.equals(numerator)) {
            remarks.add(
                    Warning.Kind.DOUBTFUL_VALUE,
                    row.name() + " has only coefficients of 0, and is taken as a short; give it values or remove it");
            return new Impedance.Fixed(Complex.ZERO);
        }
        return new Impedance.Rational(numerator, denominator);
    }

    /** Without the zeros of the unused powers. */
    private static List<Double> coefficients(Fields row, int offset) {
        List<Double> values = new ArrayList<>();
        int used = 1;
        for (int n = 0; n < LAPLACE_TERMS; n++) {
            values.add(row.number(offset + 4 * n, "a coefficient"));
            used = values.get(n) == 0 ? used : n + 1;
        }
        return values.subList(0, used);
    }

    void addLines() {
        List<Fields> rows = frame.rows(Table.LINES);
        Fields losses = frame.blockFor(rows.size(), Block.LINE_LOSS, 8);
        for (int k = 0; k < rows.size(); k++) {
            double loss = 0;
            double megahertz = 0;
            if (losses != null) {
                loss = losses.notNegative(4 + 4 * k, "a loss");
                megahertz = losses.notNegative(4 + 4 * (losses.int32(0) + k), "a loss's frequency");
            }
            if (loss > 0) {
                remarks.unverified("a line's loss is taken as that of its conductors"
                        + (megahertz > 0 ? ", which grows as the root of frequency" : ", the same at every frequency"));
            }
            try {
                antenna.part(
                        line(rows.get(k), loss, loss > 0 ? 1e6 * megahertz : 0),
                        rows.get(k).origin());
            } catch (ModelException e) {
                throw rows.get(k).placed(e);
            }
        }
    }

    private Part line(Fields row, double loss, double lossFrequency) {
        boolean turned = Address.of(row, 0).isStubEnd();
        Address near = Address.of(row, turned ? 6 : 0);
        Address far = Address.of(row, turned ? 0 : 6);
        Terminal from = places.terminal(near);
        Terminal to = places.end(far);
        double impedance = row.number(12, "its impedance");
        double length = row.number(16, "its length");
        double velocity = row.number(20, "its velocity factor");
        if (length < 0) {
            length = -length / 360 * velocity * 2 * Math.PI / FreeSpace.wavenumber(solved.own());
            if (solved.isSweep() || solved.lowest() != solved.own()) {
                remarks.add(
                        Warning.Kind.FORMAT_RULE,
                        "a line whose length is in degrees is cut for the file's frequency, where EZNEC is said to keep"
                                + " its degrees at every frequency; give it a length to make the two agree");
            }
        } else if (length == 0) {
            Vec3 start = places.point(near, from);
            Vec3 end = places.point(far, to);
            if (start == null || end == null) {
                throw row.error(
                        16, "its length is the distance between its ends, and one is on no wire; give it a length");
            }
            length = start.distance(end);
        }
        // No cable is faster than light, but a shorter one has the same delay.
        double excess = Math.max(1, velocity);
        Cable cable = new Cable(Math.abs(impedance), velocity / excess, loss * excess, lossFrequency);
        return new Part.TransmissionLine(from, to, cable, length / excess, impedance < 0);
    }
}
