package org.wirefield.formats.internal.eznec;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wirefield.formats.internal.eznec.Frame.Block;
import org.wirefield.formats.internal.reading.PointIndex;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Node;
import org.wirefield.solver.Terminal;

/** The wires, and the terminals that a wire's number and a percentage name: a segment's gap, or a node of the circuit. */
final class Places {
    private static final int SHORTED = -1;
    private static final int OPEN = -2;
    private static final int NEC5 = 8;

    /** The relative rounding of a percentage that was stored as a float. */
    private static final double ROUNDING = 3e-7;

    /**
     * A place as the file gives it.
     *
     * @param fields those of the wire's number, for messages
     */
    record Address(Fields fields, int wire, double percent) {
        /** An i16 wire and a float position, as in the records. */
        static Address of(Fields row, int offset) {
            return new Address(
                    row.part(offset, 6, row.name()), row.int16(offset), row.number(offset + 2, "its position"));
        }

        boolean isStubEnd() {
            return wire == SHORTED || wire == OPEN;
        }
    }

    /** @param sign -1 where the gap's wire runs against the one that the file names */
    record Split(Terminal terminal, int sign) {
        Split times(int factor) {
            return new Split(terminal, sign * factor);
        }
    }

    private final Remarks remarks;
    private final List<Wire> wires;
    private final List<Node> nodes = new ArrayList<>();
    private final int virtualSegments;
    private final boolean atSegmentEnds;
    private @Nullable PointIndex ends;
    private int openEnds;

    Places(Frame frame, double frequency, Remarks remarks) {
        this.remarks = remarks;
        List<Fields> rows = frame.rows(Frame.Table.WIRES);
        readNodes(frame, rows.size());
        virtualSegments = nodes.isEmpty() ? 0 : Wires.segments(rows.remove(rows.size() - 1));
        wires = Wires.read(frame, rows, frequency, remarks);
        Fields engine = frame.block(Block.ENGINE);
        atSegmentEnds = engine != null && engine.int32(0) == NEC5;
    }

    /** The last wire stands in for the virtual segments, far from the antenna. Its k-th segment has the k-th label. */
    private void readNodes(Frame frame, int lastWire) {
        int count = frame.count(Block.VIRTUAL_SEGMENTS, 4);
        Fields block = frame.block(Block.VIRTUAL_SEGMENTS);
        if (block == null || count == 0) {
            return;
        }
        if (block.int32(4) != lastWire || lastWire == 0) {
            throw block.damaged(4, "it names wire " + block.int32(4) + ", and the last wire is " + lastWire);
        }
        Set<Integer> labels = new HashSet<>();
        for (int at = 8; nodes.size() < count; at += 4) {
            if (!labels.add(block.int32(at))) {
                throw block.damaged(at, "two segments have the number " + block.int32(at));
            }
            nodes.add(new Node("v" + block.int32(at)));
        }
        remarks.unverified(
                "virtual segments are taken as nodes of the feed circuit, and their wire " + lastWire + " is left out");
    }

    List<Wire> wires() {
        return wires;
    }

    /** A terminal of a line or a network, which may also be shorted or open. */
    Terminal end(Address address) {
        return switch (address.wire) {
            case SHORTED -> Node.COMMON;
            case OPEN -> new Node("open" + ++openEnds);
            default -> terminal(address);
        };
    }

    Terminal terminal(Address address) {
        if (isVirtual(address)) {
            int segment = segment(along(address, virtualSegments));
            if (segment > nodes.size()) {
                throw address.fields.damaged(0, "it is on virtual segment " + segment + " of " + nodes.size());
            }
            return nodes.get(segment - 1);
        }
        Wire wire = wire(address);
        int segments = Wires.segments(wire);
        double along = along(address, segments);
        if (atSegmentEnds) {
            remarks.unverified(
                    "the file is set to NEC-5, so sources, loads and lines are put at the nearest end of a segment");
            return new Gap(wire.name(), nearestEnd(along) / segments, Wires.segmentLength(wire));
        }
        if (along == Math.rint(along) && along > 0 && along < segments) {
            remarks.unverified(address.fields.name() + " lies between segments " + (int) along + " and "
                    + ((int) along + 1) + " of wire " + address.wire + ", and is put on the first");
        }
        return segmentGap(wire, along);
    }

    /** Where a terminal is in space; null for a node. */
    @Nullable
    Vec3 point(Address address, Terminal terminal) {
        return terminal instanceof Gap gap ? wire(address).curve().point(gap.at()) : null;
    }

    /** EZNEC splits a source between the two segments at the nearest junction. Here one gap spans both. */
    Split split(Address address) {
        if (isVirtual(address) || atSegmentEnds) {
            return new Split(terminal(address), 1);
        }
        Wire wire = wire(address);
        int segments = Wires.segments(wire);
        double along = along(address, segments);
        double junction = nearestEnd(along);
        if (junction > 0 && junction < segments) {
            return new Split(new Gap(wire.name(), junction / segments, 2 * Wires.segmentLength(wire)), 1);
        }
        int end = junction == 0 ? 0 : 1;
        List<Integer> met = ends().within(wire.curve().point(end), Wires.reach(wire));
        met.remove(Integer.valueOf(2 * (address.wire - 1) + end));
        if (met.size() != 1) {
            remarks.add(
                    Warning.Kind.DOUBTFUL_VALUE,
                    address.fields.name() + " is split at an end of wire " + address.wire + " where " + met.size()
                            + " other wires end, so it is put on that wire's end segment; make it an ordinary source");
            return new Split(segmentGap(wire, junction), 1);
        }
        Wire other = wires.get(met.get(0) / 2);
        int otherEnd = met.get(0) % 2;
        return Wires.segmentLength(wire) >= Wires.segmentLength(other)
                ? across(wire, end, other, otherEnd)
                : across(other, otherEnd, wire, end).times(end == otherEnd ? -1 : 1);
    }

    /**
     * The gap about the junction of two wires, driven along the one with the longer segment. Each segment has half the
     * voltage, so its centre lies halfway between theirs.
     */
    private static Split across(Wire coarse, int end, Wire fine, int fineEnd) {
        double longer = Wires.segmentLength(coarse);
        double shorter = Wires.segmentLength(fine);
        double shift = (longer - shorter) / 4;
        double width = Math.min(longer + shorter, 2 * (fine.length() + shift));
        // A gap may be no longer than the wire that it names.
        if (width > coarse.length() && fine.length() > coarse.length() && shift <= Wires.reach(fine)) {
            return new Split(new Gap(fine.name(), fineEnd, Math.min(width, fine.length())), end == fineEnd ? -1 : 1);
        }
        double at = Math.abs(end - shift / coarse.length());
        return new Split(new Gap(coarse.name(), at, Math.min(width, coarse.length())), 1);
    }

    /** Wire k has the points 2k and 2k + 1. */
    private PointIndex ends() {
        if (ends == null) {
            List<Vec3> points = new ArrayList<>();
            for (Wire wire : wires) {
                points.add(wire.curve().point(0));
                points.add(wire.curve().point(1));
            }
            ends = new PointIndex(points);
        }
        return ends;
    }

    private boolean isVirtual(Address address) {
        return !nodes.isEmpty() && address.wire == wires.size() + 1;
    }

    private Wire wire(Address address) {
        if (address.wire < 1 || address.wire > wires.size()) {
            throw address.fields.error(
                    0,
                    "it is on wire " + address.wire + ", which is not there; put it on one from 1 to " + wires.size());
        }
        return wires.get(address.wire - 1);
    }

    /** The distance from the wire's start, in segments. */
    private static double along(Address address, int segments) {
        if (address.percent < 0 || address.percent > 100 * (1 + ROUNDING)) {
            throw address.fields.error(
                    0,
                    "it is at " + Decimal.significant(address.percent, 6) + "% of its wire; place it from 0% to 100%");
        }
        double along = Math.min(segments, address.percent * segments / 100);
        return Math.abs(along - Math.rint(along)) <= ROUNDING * along ? Math.rint(along) : along;
    }

    /** Counted from 1. */
    private static int segment(double along) {
        return Math.max(1, (int) Math.ceil(along));
    }

    private static double nearestEnd(double along) {
        return Math.ceil(along - 0.5) + 0.0;
    }

    private static Gap segmentGap(Wire wire, double along) {
        return new Gap(wire.name(), (segment(along) - 0.5) / Wires.segments(wire), Wires.segmentLength(wire));
    }
}
