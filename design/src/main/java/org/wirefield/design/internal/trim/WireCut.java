package org.wirefield.design.internal.trim;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Joints;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Ground;

/**
 * Changes a wire's length at its free ends, as cutters would: feeds and loads stay where they are.
 *
 * @param atStart metres added at the wire's start
 * @param atEnd metres added at its end
 */
record WireCut(Wire wire, double atStart, double atEnd) implements Reshaping {
    /** A curved neighbour is taken as this many chords. */
    private static final int CHORDS = 2000;

    /** The cut that adds one metre, shared between the free ends. */
    static WireCut of(Antenna antenna, String name) {
        Wire wire = antenna.wire(name);
        if (!(wire.curve() instanceof Line || wire.curve() instanceof Polyline)) {
            throw refusal(wire, "is curved", "");
        }
        boolean start = isFree(antenna, wire, 0);
        boolean end = isFree(antenna, wire, 1);
        if (!start && !end) {
            throw refusal(wire, "has no free end to cut", "a wire that has one, ");
        }
        double share = start && end ? 0.5 : 1;
        return new WireCut(wire, start ? share : 0, end ? share : 0);
    }

    private static ModelException refusal(Wire wire, String cause, String remedy) {
        return new ModelException(
                wire.origin(),
                "wire " + Spelling.quote(wire.name()) + " " + cause + "; vary " + remedy + "a parameter or 'scale'");
    }

    WireCut times(double metres) {
        return new WireCut(wire, atStart * metres, atEnd * metres);
    }

    @Override
    public Wire wire(Wire old) {
        if (!old.name().equals(wire.name())) {
            return old;
        }
        List<Vec3> points = new ArrayList<>(corners(wire.curve()));
        int last = points.size() - 1;
        points.set(0, extended(points.get(1), points.get(0), atStart));
        points.set(last, extended(points.get(last - 1), points.get(last), atEnd));
        Curve curve = last == 1 ? new Line(points.get(0), points.get(1)) : new Polyline(points);
        Wire cut = Wire.of(wire.name(), curve, wire.radius(0))
                .withTaper(wire.radius(0), wire.radius(1))
                .withMaterial(wire.material())
                .withOrigin(wire.origin());
        Wire ended = wire.hasFlatEnds() ? cut.withFlatEnds() : cut;
        Wire covered = wire.insulation().map(ended::withInsulation).orElse(ended);
        return wire.joints().map(covered::withJoints).orElse(covered);
    }

    @Override
    public Gap gap(Gap old) {
        if (!old.wire().equals(wire.name())) {
            return old;
        }
        double at = moved(old.at());
        double margin = old.width() / 2 / length();
        if ((atStart < 0 && at < margin) || (atEnd < 0 && at > 1 - margin)) {
            throw new ModelException("the cut reaches a feed or a load of wire " + Spelling.quote(wire.name()));
        }
        return new Gap(old.wire(), Math.min(1, at), old.width());
    }

    @Override
    public double place(String name, double at) {
        return !name.equals(wire.name()) || at == 0 || at == 1 ? at : Math.max(0, Math.min(1, moved(at)));
    }

    private double length() {
        return wire.length() + atStart + atEnd;
    }

    private double moved(double at) {
        // In this form the middle of a wire that is cut at both ends stays exactly the middle.
        return at + (atStart * (1 - at) - atEnd * at) / length();
    }

    private Vec3 extended(Vec3 inner, Vec3 tip, double metres) {
        if (tip.distance(inner) + metres <= 0) {
            throw new ModelException("the cut takes off a whole leg of wire " + Spelling.quote(wire.name()));
        }
        return tip.plus(tip.minus(inner).unit().times(metres));
    }

    /** Whether nothing holds an end: no other wire, no ground and no feed. */
    private static boolean isFree(Antenna antenna, Wire wire, double end) {
        Vec3 tip = wire.curve().point(end);
        double reach =
                Math.max(wire.radius(end), wire.joints().map(Joints::reach).orElse(0.0));
        boolean grounded = antenna.ground().model() != Ground.Model.NONE && Math.abs(tip.z()) <= reach;
        boolean closed = tip.distance(wire.curve().point(1 - end)) <= reach;
        boolean fed = antenna.ports().stream()
                .anyMatch(port -> port.terminal() instanceof Gap gap
                        && gap.wire().equals(wire.name())
                        && Math.abs(gap.at() - end) * wire.length() < gap.width() / 4);
        return !grounded
                && antenna.surfaces().stream()
                        .flatMap(surface -> Tiling.of(surface).stream())
                        .noneMatch(patch -> patch.nearest(tip).distance() <= reach)
                && !closed
                && !fed
                && antenna.wires().stream()
                        .noneMatch(other -> !other.name().equals(wire.name()) && distance(tip, other.curve()) <= reach);
    }

    private static double distance(Vec3 point, Curve curve) {
        List<Vec3> corners = corners(curve);
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < corners.size(); i++) {
            Vec3 chord = corners.get(i).minus(corners.get(i - 1));
            Vec3 offset = point.minus(corners.get(i - 1));
            double along = Math.max(0, Math.min(1, offset.dot(chord) / chord.dot(chord)));
            least = Math.min(least, offset.distance(chord.times(along)));
        }
        return least;
    }

    private static List<Vec3> corners(Curve curve) {
        if (curve instanceof Polyline polyline) {
            return polyline.points();
        }
        int chords = curve instanceof Line ? 1 : CHORDS;
        return IntStream.rangeClosed(0, chords)
                .mapToObj(i -> curve.point((double) i / chords))
                .toList();
    }
}
