package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Turns wires and their junctions into spans between numbered nodes. */
final class SpanCutter {
    private static final int MOST_SPANS = 200_000;

    /** The part of a wire that a span carries. A duplicate wire is carried by the spans of the one it repeats. */
    record Carrier(double from, double to, int span, boolean reversed) {}

    final List<Span> spans = new ArrayList<>();
    final List<Vec3> nodes;
    final BitSet grounded;
    final List<List<Carrier>> carriers = new ArrayList<>();

    private final List<Wire> wires;
    private final Floor floor;
    private final double wavenumber;
    private final Warnings warnings;
    private final NodePlaces places;
    private final Hubs hubs;

    /** The carriers of each stretch between two junctions, by those junctions. */
    private final Map<Long, List<List<Carrier>>> edges = new HashMap<>();

    SpanCutter(List<Wire> wires, Floor floor, double wavenumber, Warnings warnings) {
        this.wires = wires;
        this.floor = floor;
        this.wavenumber = wavenumber;
        this.warnings = warnings;
        requireModestSize();
        List<List<Junctions.Stop>> stops = Junctions.find(wires);
        places = new NodePlaces(wires, stops, floor, warnings);
        nodes = places.nodes;
        grounded = places.grounded;
        hubs = new Hubs(wires, floor.isPenetrable() ? stops : List.of());
        for (int w = 0; w < wires.size(); w++) {
            List<Carrier> ofWire = new ArrayList<>();
            boolean sleeved = wires.get(w).insulation().isPresent() && meetsSoil(stops.get(w));
            for (int i = 1; i < stops.get(w).size(); i++) {
                ofWire.addAll(
                        edge(wires.get(w), stops.get(w).get(i - 1), stops.get(w).get(i), sleeved));
            }
            carriers.add(ofWire);
        }
    }

    private void requireModestSize() {
        double count = 0;
        for (Wire wire : wires) {
            count += Math.max(
                    wire.curve() instanceof Helix helix ? 4 * helix.turns() : 1,
                    wavenumber * lengthInAir(wire) / Pieces.LONGEST);
            if (count > MOST_SPANS) {
                throw new ModelException(
                        wire.origin(),
                        "the model is too large: up to " + wire + " it needs more than " + MOST_SPANS
                                + " spans, each at most 0.64 wavelength or a quarter turn; check the units of its lengths and frequency");
            }
        }
    }

    /** Roughly, the length in the air that has as many wavelengths. */
    private double lengthInAir(Wire wire) {
        double index = 0;
        for (int i = 0; i < 8 && floor.isPenetrable(); i++) {
            index += floor.indexAt(wire.curve().point((i + 0.5) / 8).z()) / 8;
        }
        return wire.length() * Math.max(1, index);
    }

    /** Whether the wire with these stops enters the soil, or is joined to one that does at the surface. */
    private boolean meetsSoil(List<Junctions.Stop> stops) {
        boolean meets = places.leadsIntoSoil(stops.get(0));
        for (int i = 1; i < stops.size() && !meets && floor.isPenetrable(); i++) {
            meets = places.leadsIntoSoil(stops.get(i))
                    || bounds(wires.get(stops.get(i).wire), stops.get(i - 1), stops.get(i))
                                    .size()
                            > 2;
        }
        return meets;
    }

    private List<Carrier> edge(Wire wire, Junctions.Stop first, Junctions.Stop last, boolean sleeved) {
        int start = first.root().node;
        int end = last.root().node;
        BitSet inSurface = new BitSet();
        double[] cuts = floor.isPenetrable()
                ? cutsThroughSoil(wire, first, last, inSurface)
                : Pieces.cuts(wire.curve(), first.at, last.at, wavenumber);
        if (start == end && cuts.length < 4) {
            throw new ModelException(
                    wire.origin(), wire + " is so short that both its ends lie in one junction; lengthen or remove it");
        }
        List<List<Carrier>> parallel = edges.computeIfAbsent(Clearance.pair(start, end), key -> new ArrayList<>(1));
        for (List<Carrier> twin : parallel) {
            for (boolean reversed : new boolean[] {false, true}) {
                if (repeats(wire, first.at, last.at, twin, reversed)) {
                    return merged(wire, first.at, last.at, twin, reversed);
                }
            }
        }
        List<Carrier> own = new ArrayList<>(cuts.length - 1);
        int from = start;
        for (int i = 1; i < cuts.length; i++) {
            int to = i + 1 == cuts.length ? end : nodes.size();
            if (to == nodes.size()) {
                double t = (cuts[i] - first.at) / (last.at - first.at);
                Vec3 p = Pieces.isStraight(wire.curve())
                        ? between(nodes.get(start), nodes.get(end), t)
                        : wire.curve().point(cuts[i]);
                nodes.add(inSurface.get(i) ? new Vec3(p.x(), p.y(), 0) : p);
            }
            own.add(new Carrier(cuts[i - 1], cuts[i], spans.size(), false));
            spans.add(new Span(
                    wire,
                    cuts[i - 1],
                    cuts[i],
                    Pieces.path(wire, cuts[i - 1], cuts[i], nodes.get(from), nodes.get(to), sleeved),
                    from,
                    to,
                    sleeved));
            from = to;
        }
        parallel.add(own);
        return own;
    }

    /** Cuts at the surface, and on each side of it by the wavelength there. It marks the cuts in the surface. */
    private double[] cutsThroughSoil(Wire wire, Junctions.Stop first, Junctions.Stop last, BitSet inSurface) {
        Curve curve = wire.curve();
        DoubleUnaryOperator height = height(wire, first, last);
        List<Double> bounds = bounds(wire, first, last);
        double[] all = {first.at};
        for (int i = 1; i < bounds.size(); i++) {
            double from = bounds.get(i - 1);
            double to = bounds.get(i);
            double index = floor.indexAt(height.applyAsDouble((from + to) / 2));
            double[] cuts = bounds.size() == 2
                    ? cutsFromHub(curve, first, last, wavenumber * index)
                    : Pieces.cuts(curve, from, to, wavenumber * index);
            int known = all.length;
            all = Arrays.copyOf(all, known + cuts.length - 1);
            System.arraycopy(cuts, 1, all, known, cuts.length - 1);
            inSurface.set(all.length - 1, i + 1 < bounds.size());
        }
        return all;
    }

    private DoubleUnaryOperator height(Wire wire, Junctions.Stop first, Junctions.Stop last) {
        return Crossings.height(
                wire.curve(),
                first.at,
                last.at,
                nodes.get(first.root().node).z(),
                nodes.get(last.root().node).z());
    }

    /** The two stops, and the fractions between them at which the wire passes through the surface. */
    private List<Double> bounds(Wire wire, Junctions.Stop first, Junctions.Stop last) {
        return Crossings.bounds(
                height(wire, first, last),
                Crossings.samples(wire.curve(), first.at, last.at),
                NodePlaces.IN_SURFACE * wire.radius(first.at));
    }

    private double[] cutsFromHub(Curve curve, Junctions.Stop first, Junctions.Stop last, double k) {
        double length = (last.at - first.at) * curve.length();
        double lead = hubs.firstSpan(first.root().node, length, k) / curve.length();
        double trail = lead > 0 ? 0 : hubs.firstSpan(last.root().node, length, k) / curve.length();
        if (lead + trail == 0 || !Pieces.isStraight(curve)) {
            return Pieces.cuts(curve, first.at, last.at, k);
        }
        double[] rest = Pieces.cuts(curve, first.at + lead, last.at - trail, k);
        double[] cuts = new double[rest.length + 1];
        System.arraycopy(rest, 0, cuts, lead > 0 ? 1 : 0, rest.length);
        cuts[0] = first.at;
        cuts[rest.length] = last.at;
        return cuts;
    }

    /** A level wire stays exactly level, which the kernels in the soil make use of. */
    private static Vec3 between(Vec3 a, Vec3 b, double t) {
        Vec3 p = a.times(1 - t).plus(b.times(t));
        return a.z() == b.z() ? new Vec3(p.x(), p.y(), a.z()) : p;
    }

    private boolean repeats(Wire wire, double from, double to, List<Carrier> twin, boolean reversed) {
        Curve other = spans.get(twin.get(0).span()).wire().curve();
        double first = twin.get(0).from();
        double last = twin.get(twin.size() - 1).to();
        for (double t : new double[] {0.21, 0.5, 0.87}) {
            Vec3 there = other.point(first + (last - first) * (reversed ? 1 - t : t));
            double allowed = Pieces.isStraight(other) && Pieces.isStraight(wire.curve())
                    ? (to - from) * wire.length() / 4
                    : wire.radius(from);
            if (wire.curve().point(from + (to - from) * t).distance(there)
                    > Math.min(allowed, (to - from) * wire.length() / 4)) {
                return false;
            }
        }
        return true;
    }

    private List<Carrier> merged(Wire wire, double from, double to, List<Carrier> twin, boolean reversed) {
        Wire kept = spans.get(twin.get(0).span()).wire();
        if (wire.joints().isEmpty() || kept.joints().isEmpty()) {
            throw new ModelException(
                    wire.origin(),
                    wire + " overlaps " + Warnings.name(kept) + " at "
                            + Warnings.place(wire.curve().point((from + to) / 2)) + "; remove or shorten one of them");
        }
        warnings.add(
                Warning.Kind.DUPLICATED_WIRE,
                wire + " duplicates " + Warnings.name(kept)
                        + "; where they coincide they are merged into the earlier one",
                wire,
                kept);
        double first = twin.get(0).from();
        double scale = (to - from) / (twin.get(twin.size() - 1).to() - first);
        List<Carrier> own = new ArrayList<>();
        for (Carrier carrier : twin) {
            double a = (carrier.from() - first) * scale;
            double b = (carrier.to() - first) * scale;
            own.add(
                    reversed ? 0 : own.size(),
                    reversed
                            ? new Carrier(to - b, to - a, carrier.span(), true)
                            : new Carrier(from + a, from + b, carrier.span(), false));
        }
        return own;
    }
}
