package org.wirefield.formats.internal.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Ground;

/**
 * All that can be changed in a text without typing.
 *
 * @param grounds null where the text has no single place for its ground
 */
public record Controls(List<Knob> knobs, @Nullable GroundMenu grounds) {
    public static final Controls NONE = new Controls(List.of(), null);

    /** Of a list of frequencies, or of a deck's FR and GN cards, so many get knobs. */
    public static final int MOST_OF_A_KIND = 4;

    private static final int SAMPLES = 64;

    /** For a text in which each place is found elsewhere. */
    public Controls moved(IntUnaryOperator place) {
        return new Controls(
                knobs.stream()
                        .map(knob -> knob.at(
                                place.applyAsInt(knob.start()),
                                place.applyAsInt(knob.end()),
                                knob.before(),
                                knob.after()))
                        .toList(),
                grounds == null
                        ? null
                        : new GroundMenu(
                                place.applyAsInt(grounds.start()), place.applyAsInt(grounds.end()), grounds.texts()));
    }

    /**
     * The height of the lowest point, negative if it is buried, from the knob that raises all wires. There is none in free
     * space, nor for an antenna that was built standing on a ground that no wire can enter.
     */
    public static Optional<Knob> height(Antenna antenna, Knob lift) {
        double lowest = Double.POSITIVE_INFINITY;
        for (Wire wire : antenna.wires()) {
            if (wire.curve() instanceof Polyline polyline) {
                lowest = Math.min(
                        lowest,
                        polyline.points().stream().mapToDouble(Vec3::z).min().orElseThrow());
            }
            int samples = wire.curve() instanceof Line ? 1 : SAMPLES;
            for (int i = 0; i <= samples; i++) {
                lowest = Math.min(
                        lowest, wire.curve().point((double) i / samples).z());
            }
        }
        boolean stands =
                Math.abs(lowest) < 1e-6 && lift.value() == 0 && antenna.ground().model() != Ground.Model.SOMMERFELD;
        return antenna.ground().model() == Ground.Model.NONE || stands
                ? Optional.empty()
                : Optional.of(lift.showing(Math.rint(lowest * 1e6) / 1e6));
    }
}
