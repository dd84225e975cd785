package org.wirefield.formats.internal.casefile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wirefield.formats.internal.expression.Dimension;
import org.wirefield.formats.internal.text.Spelling;
import org.wirefield.geometry.Shape;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;

/** The gaps that a run's ports, loads and circuit open in surfaces: across a strip, or in a strip that bridges a slot. */
final class SurfaceGaps {
    /** Of a slot's width: how near its edges the bridge's corners must lie. */
    private static final double TOUCH = 1e-3;

    private final Map<String, Surface> surfaces;
    private final Set<String> wires;
    private final Vec3 lift;
    private final List<SurfaceGap> gaps = new ArrayList<>();
    private final List<Surface> bridges = new ArrayList<>();

    SurfaceGaps(Map<String, Surface> surfaces, Set<String> wires, Vec3 lift) {
        this.surfaces = surfaces;
        this.wires = wires;
        this.lift = lift;
    }

    /** The surfaces, and the gaps that were read. */
    void addTo(Antenna.Builder antenna) {
        surfaces.values().forEach(antenna::surface);
        bridges.forEach(antenna::surface);
        gaps.forEach(antenna::surfaceGap);
    }

    Gap gap(Entry owner) {
        Entry name = owner.get("surface");
        Surface surface = surfaces.get(name.text());
        if (surface == null) {
            throw name.error("there is no surface named " + Spelling.quote(name.text()) + "; "
                    + Spelling.remedy(name.text(), surfaces.keySet()));
        }
        SurfaceGap fresh = owner.oneOf("at", "slot").key().equals("slot")
                ? acrossSlot(owner, surface)
                : new SurfaceGap(
                        freeName(),
                        surface.name(),
                        owner.get("at").point().plus(lift),
                        owner.get("direction").direction(),
                        owner.get("gap").positive(Dimension.LENGTH),
                        owner.origin());
        for (SurfaceGap known : gaps) {
            if (known.center().distance(fresh.center()) < 1e-9 * fresh.width()
                    && known.direction().distance(fresh.direction()) < 1e-9
                    && Math.abs(known.width() - fresh.width()) < 1e-9 * fresh.width()) {
                bridges.removeIf(bridge -> bridge.name().equals(fresh.name()));
                return Gap.in(known);
            }
        }
        gaps.add(fresh);
        return Gap.in(fresh);
    }

    private String freeName() {
        String name = "gap" + (gaps.size() + 1);
        while (wires.contains(name) || surfaces.containsKey(name)) {
            name += "'";
        }
        return name;
    }

    private SurfaceGap acrossSlot(Entry owner, Surface surface) {
        owner.forbid("slot", "direction", "gap");
        Entry slot = owner.get("slot").as(Section.SLOT);
        Vec3 from = slot.get("from").point().plus(lift);
        Vec3 to = slot.get("to").point().plus(lift);
        List<Patch> patches = Tiling.of(surface);
        Patch near = nearest(patches, from);
        Patch.Foot foot = near.nearest(from);
        Vec3 half = slot.locate(entry ->
                        near.normal(foot.u(), foot.v()).cross(to.minus(from)).unit())
                .times(slot.get("width").positive(Dimension.LENGTH) / 2);
        List<Vec3> corners = new ArrayList<>();
        for (Vec3 corner : List.of(from.minus(half), to.minus(half), to.plus(half), from.plus(half))) {
            Patch patch = nearest(patches, corner);
            Patch.Foot on = patch.nearest(corner);
            if (on.distance() > TOUCH * from.distance(to)) {
                throw slot.error(
                        "the feed does not reach the metal of " + surface
                                + " over all its width; put 'from' and 'to' on the slot's two straight edges, or feed the slot by a wire");
            }
            corners.add(patch.point(on.u(), on.v()));
        }
        Vec3 middle = from.plus(to).times(0.5);
        if (nearest(patches, middle).nearest(middle).distance() < from.distance(to) / 4) {
            throw slot.error(surface + " has metal between 'from' and 'to'; give it a hole there");
        }
        String name = freeName();
        bridges.add(Surface.of(name, new Shape.Polygon(corners, List.of()))
                .withMaterial(surface.material())
                .withOrigin(owner.origin()));
        double width = corners.get(1).minus(corners.get(0)).dot(to.minus(from).unit());
        return new SurfaceGap(name, name, middle, to.minus(from), width, owner.origin());
    }

    private static Patch nearest(List<Patch> patches, Vec3 p) {
        Patch best = patches.get(0);
        for (Patch patch : patches) {
            best = patch.nearest(p).distance() < best.nearest(p).distance() ? patch : best;
        }
        return best;
    }
}
