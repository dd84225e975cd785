package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Gap;
import org.wirefield.solver.Load;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.basis.Mesh;

/** Where an antenna's loads lie on its spans. */
public final class LoadMap {
    record Spread(Stretch stretch, Load load) {}

    final List<Load.Lumped> lumped = new ArrayList<>();
    final List<Load.Lumped> onSurfaces = new ArrayList<>();
    private final Antenna antenna;
    final Map<Integer, List<Spread>> spread = new HashMap<>();
    private final List<List<Stretch>> gaps = new ArrayList<>();

    public LoadMap(Antenna antenna, Skeleton skeleton) {
        this.antenna = antenna;
        for (Load load : antenna.loads()) {
            if (load instanceof Load.Lumped inGap && numberOnSurface(antenna, inGap.gap()) >= 0) {
                onSurfaces.add(inGap);
            } else if (load instanceof Load.Lumped inGap) {
                lumped.add(inGap);
                gaps.add(place(antenna, skeleton, inGap.gap(), antenna.originOf(load)));
            } else if (load instanceof Load.Distributed along) {
                addSpread(skeleton, along.wire(), along.from(), along.to(), load);
            } else if (load instanceof Load.Conductor metal) {
                addSpread(skeleton, metal.wire(), metal.from(), metal.to(), load);
            }
        }
    }

    /** Its place among the antenna's gaps in surfaces; -1 for one on a wire. */
    private static int numberOnSurface(Antenna antenna, Gap gap) {
        int number = antenna.surfaceGaps().size() - 1;
        while (number >= 0 && !antenna.surfaceGaps().get(number).name().equals(gap.wire())) {
            number--;
        }
        return number;
    }

    public GapWeights weights(Mesh mesh, Gap gap) {
        int number = numberOnSurface(antenna, gap);
        return number < 0
                ? new GapWeights(mesh, place(antenna, mesh.skeleton(), gap, Origin.NONE))
                : new GapWeights(mesh, number, antenna.surfaceGaps().get(number));
    }

    /** The stretches of a gap, and none for one in a surface; a fault in its place is laid at the origin. */
    public static List<Stretch> place(Antenna antenna, Skeleton skeleton, Gap gap, Origin origin) {
        try {
            return numberOnSurface(antenna, gap) >= 0
                    ? List.of()
                    : skeleton.gap(antenna.wire(gap.wire()), gap.at(), gap.width());
        } catch (ModelException e) {
            throw e.at(origin);
        }
    }

    private void addSpread(Skeleton skeleton, String wire, double from, double to, Load load) {
        for (Stretch stretch : skeleton.stretches(wire, from, to)) {
            // A merged duplicate would count its metal twice.
            if (skeleton.span(stretch.span()).wire().name().equals(wire)) {
                spread.computeIfAbsent(stretch.span(), span -> new ArrayList<>())
                        .add(new Spread(stretch, load));
            }
        }
    }

    /** Whether two spans have the same loads spread on them. */
    public boolean areAlike(int span, int other) {
        List<Spread> own = spread.getOrDefault(span, List.of());
        List<Spread> theirs = spread.getOrDefault(other, List.of());
        boolean alike = own.size() == theirs.size();
        for (int i = 0; alike && i < own.size(); i++) {
            Stretch a = own.get(i).stretch;
            Stretch b = theirs.get(i).stretch;
            alike = Math.abs(a.from() - b.from()) + Math.abs(a.to() - b.to()) < 1e-6
                    && value(own.get(i).load).equals(value(theirs.get(i).load));
        }
        return alike;
    }

    private static Object value(Load load) {
        return load instanceof Load.Conductor metal ? metal.material() : ((Load.Distributed) load).perMetre();
    }

    /** Those of the lumped loads on wires. */
    public List<List<Stretch>> gaps() {
        return gaps;
    }
}
