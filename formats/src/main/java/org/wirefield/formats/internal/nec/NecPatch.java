package org.wirefield.formats.internal.nec;

import java.util.List;
import org.wirefield.geometry.Transform;
import org.wirefield.geometry.Vec3;

/**
 * A patch of an SP or SC card, or all those of an SM card.
 *
 * @param corners in order; for a patch known only by its centre, normal and area, those of the square that it stands for
 * @param shapeless whether it is such a patch
 * @param mirrored whether a reflection has reversed the order of its corners about its normal
 */
record NecPatch(Card card, List<Vec3> corners, boolean shapeless, boolean mirrored) {
    NecPatch(Card card, List<Vec3> corners, boolean shapeless) {
        this(card, corners, shapeless, false);
    }

    NecPatch transformed(Transform transform) {
        List<Vec3> moved = corners.stream().map(transform::apply).toList();
        Vec3 origin = transform.apply(Vec3.ZERO);
        Vec3 z = transform
                .apply(Vec3.X)
                .minus(origin)
                .cross(transform.apply(Vec3.Y).minus(origin));
        boolean reflects = z.dot(transform.apply(Vec3.Z).minus(origin)) < 0;
        return new NecPatch(card, moved, shapeless, mirrored != reflects);
    }

    /** How many patches NEC makes of it along its first side. */
    int columns() {
        return card.mnemonic() == Mnemonic.SM ? Math.max(1, card.integer(0)) : 1;
    }

    int rows() {
        return card.mnemonic() == Mnemonic.SM ? Math.max(1, card.integer(1)) : 1;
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
