package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Numbers the wires' junctions and ends as nodes, and decides what becomes of those that touch the ground or a surface. */
final class NodePlaces {
    /** In radii: a point this near z = 0 lies in the surface, and a node within the next is moved there. */
    static final double IN_SURFACE = 1e-6;

    private static final double SLIVER = 0.1;

    /** The least ratio of radii at which a wire's rim stands on the soil beside its lead, and the least sine of that lead's slope. */
    private static final double OVERHANG = 1.2;

    private static final double STEEP = 0.5;

    /** In radii: a disc on a tube's end holds as much charge as this much more tube. From both, solved as surfaces. */
    private static final double CAP = 0.099;

    final List<Vec3> nodes = new ArrayList<>();
    final BitSet grounded = new BitSet();
    final BitSet onSurface = new BitSet();

    private final List<Wire> wires;
    private final Floor floor;
    private final Footing footing;
    private final Warnings warnings;

    /** By the root of each junction, its stops: once for each way in which a wire leaves into the soil, and into the air. */
    private final Map<Junctions.Stop, List<Junctions.Stop>> downward = new HashMap<>();

    private final Map<Junctions.Stop, List<Junctions.Stop>> upward = new HashMap<>();

    NodePlaces(List<Wire> wires, List<List<Junctions.Stop>> stops, Floor floor, Footing footing, Warnings warnings) {
        this.wires = wires;
        this.floor = floor;
        this.footing = footing;
        this.warnings = warnings;
        if (floor.isPenetrable()) {
            sortBySide(stops);
        }
        // A node takes the place of a wire that runs through it, so that such a wire keeps its shape.
        for (boolean corners : new boolean[] {false, true}) {
            for (List<Junctions.Stop> ofWire : stops) {
                for (Junctions.Stop stop : ofWire) {
                    if (stop.corner == corners && stop.root().node < 0) {
                        stop.root().node = leadsIntoSoil(stop) ? placeInSoil(stop) : place(stop);
                    }
                }
            }
        }
    }

    /** Whether any wire leads into the soil from this stop's junction. */
    boolean leadsIntoSoil(Junctions.Stop stop) {
        return downward.containsKey(stop.root());
    }

    private void sortBySide(List<List<Junctions.Stop>> stops) {
        for (List<Junctions.Stop> ofWire : stops) {
            for (int i = 1; i < ofWire.size(); i++) {
                for (int end = 0; end < 2; end++) {
                    Junctions.Stop stop = ofWire.get(i - end);
                    (dips(stop, ofWire.get(i - 1 + end)) ? downward : upward)
                            .computeIfAbsent(stop.root(), root -> new ArrayList<>(2))
                            .add(stop);
                }
            }
        }
    }

    /** Whether the wire from one stop to the next is in the soil where it first leaves the surface. */
    private boolean dips(Junctions.Stop from, Junctions.Stop to) {
        Wire wire = wires.get(from.wire);
        if (!touchesFloor(from)) {
            return from.position.z() < 0;
        }
        double[] samples = Crossings.samples(wire.curve(), Math.min(from.at, to.at), Math.max(from.at, to.at));
        for (int i = 1; i < samples.length; i++) {
            double z = wire.curve()
                    .point(samples[from.at < to.at ? i : samples.length - 1 - i])
                    .z();
            if (Math.abs(z) > Math.abs(from.position.z()) + IN_SURFACE * wire.radius(from.at)) {
                return z < 0;
            }
        }
        return false;
    }

    /** Current passes such a node as any other, so it is moved to the surface only to spare a sliver of a span. */
    private int placeInSoil(Junctions.Stop stop) {
        Vec3 p = stop.position;
        boolean sliver = touchesFloor(stop)
                && Math.abs(p.z()) < SLIVER * wires.get(stop.wire).radius(stop.at);
        nodes.add(sliver ? new Vec3(p.x(), p.y(), clearance(stop.root())) : p);
        return nodes.size() - 1;
    }

    /**
     * How far a junction in the surface is raised. A bare wire's rim that touched the soil beside a thinner or insulated
     * lead would be a contact of no width, whose conductance no mesh settles. So it clears the soil by the lead's radius.
     */
    private double clearance(Junctions.Stop root) {
        List<Junctions.Stop> leads = downward.getOrDefault(root, List.of());
        if (leads.size() != 1 || rise(leads.get(0)) < STEEP) {
            return 0;
        }
        Wire lead = wires.get(leads.get(0).wire);
        double radius = lead.radius(leads.get(0).at);
        for (Junctions.Stop stop : upward.getOrDefault(root, List.of())) {
            Wire wire = wires.get(stop.wire);
            if (wire.insulation().isEmpty()
                    && (wire.radius(stop.at) > OVERHANG * radius
                            || lead.insulation().isPresent())) {
                return Math.min(radius, Math.min(lead.length(), wire.length()) / 10);
            }
        }
        return 0;
    }

    private double rise(Junctions.Stop stop) {
        return Math.abs(wires.get(stop.wire).curve().tangent(stop.at).z());
    }

    private boolean touchesFloor(Junctions.Stop stop) {
        Wire wire = wires.get(stop.wire);
        Vec3 p = stop.position;
        // An end that clears the ground by more than rounding is not in contact with it.
        double reach = wire.joints().isPresent()
                ? wire.joints().get().reach()
                : wire.radius(stop.at) * (p.z() > 0 ? 1e-3 : 0.5);
        // A wire that runs just above the ground is not meant to touch it.
        return Math.abs(p.z()) <= Math.min(reach, wire.length() / 10) * (rise(stop) > 1e-3 ? 1 : 1e-6);
    }

    private int place(Junctions.Stop stop) {
        Wire wire = wires.get(stop.wire);
        Vec3 p = stop.position;
        if (floor != Floor.NONE && touchesFloor(stop)) {
            double rise = rise(stop);
            grounded.set(nodes.size(), floor.connects());
            // An open tube that touched its image would have no finite capacitance.
            p = new Vec3(
                    p.x(),
                    p.y(),
                    floor.connects() || rise <= 1e-3
                            ? 0
                            : Math.min(wire.radius(stop.at), rise * segmentLength(wire) / 10));
            if (!floor.connects()) {
                warnings.add(
                        Warning.Kind.OPEN_END_AT_GROUND,
                        wire
                                + " touches the ground but is not connected to it, so its end is left open just above; connect the ground (GE 1) if current should flow into it",
                        wire);
            }
        } else {
            Vec3 foot = footing.footOf(p, wire.radius(stop.at));
            onSurface.set(nodes.size(), foot != null);
            p = foot != null ? foot : isFlatEnd(stop) ? beyond(stop) : p;
        }
        nodes.add(p);
        return nodes.size() - 1;
    }

    private boolean isFlatEnd(Junctions.Stop stop) {
        return wires.get(stop.wire).hasFlatEnds() && !stop.joined && (stop.at == 0 || stop.at == 1);
    }

    private Vec3 beyond(Junctions.Stop end) {
        Wire wire = wires.get(end.wire);
        return end.position.plus(wire.curve().tangent(end.at).times((2 * end.at - 1) * CAP * wire.radius(end.at)));
    }

    private static double segmentLength(Wire wire) {
        return wire.length() / (wire.joints().isPresent() ? wire.joints().get().intervals() : 1);
    }
}
