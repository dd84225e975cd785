package org.wirefield.formats.internal.nec;

import java.util.List;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;

/**
 * A patch of an SP or SC card, or all those of an SM card.
 *
 * @param corners in order; for a patch known only by its centre, normal and area, those of the square that it stands for
 * @param shapeless whether it is such a patch
 */
record NecPatch(Card card, List<Vec3> corners, boolean shapeless) {
    NecPatch transformed(Transform transform) {
        List<Vec3> moved = corners.stream().map(transform::apply).toList();
        return new NecPatch(card, moved, shapeless);
    }

    Vec3 centre() {
        Vec3 sum = Vec3.ZERO;
        for (Vec3 corner : corners) {
            sum = sum.plus(corner);
        }
        return sum.times(1.0 / corners.size());
    }

    /** Either way. */
    Vec3 normal() {
        return area(corners).unit();
    }

    /** Of a polygon, along its normal. */
    static Vec3 area(List<Vec3> corners) {
        Vec3 sum = Vec3.ZERO;
        for (int i = 2; i < corners.size(); i++) {
            sum = sum.plus(corners.get(i - 1)
                    .minus(corners.get(0))
                    .cross(corners.get(i).minus(corners.get(0))));
        }
        return sum.times(0.5);
    }

    double shortestSide() {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            double side = corners.get(i).distance(corners.get((i + 1) % corners.size()));
            least = side > 0 ? Math.min(least, side) : least;
        }
        return least;
    }
}
