package org.wirefield.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A shape of flat triangles, as a CAD program exports it. They need share no numbered corners, and may face either way. The
 * solver mends small faults, and replaces the triangles by far fewer curved patches.
 */
public final class TriangleMesh implements Shape {
    public static final int MOST_TRIANGLES = 1_000_000;

    private final double[] coordinates;

    /** @param coordinates nine for each triangle: x, y and z of its three corners, in metres */
    public TriangleMesh(double[] coordinates) {
        if (coordinates.length == 0 || coordinates.length % 9 != 0 || coordinates.length > 9 * MOST_TRIANGLES) {
            throw new ModelException("the mesh has " + coordinates.length / 9 + " triangles; give from 1 to "
                    + MOST_TRIANGLES + ", of nine coordinates each");
        }
        for (int i = 0; i < coordinates.length; i++) {
            if (!(Math.abs(coordinates[i]) < 1e100)) {
                throw new ModelException("triangle " + (i / 9 + 1)
                        + " has a coordinate that is not a finite number; export the mesh again");
            }
        }
        this.coordinates = coordinates.clone();
    }

    public int triangles() {
        return coordinates.length / 9;
    }

    /** @param corner 0, 1 or 2 */
    public Vec3 corner(int triangle, int corner) {
        int at = 9 * triangle + 3 * corner;
        return new Vec3(coordinates[at], coordinates[at + 1], coordinates[at + 2]);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || (other instanceof TriangleMesh that && Arrays.equals(coordinates, that.coordinates));
    }

    @Override
    public int hashCode() {
        return 31 * coordinates.length + Double.hashCode(coordinates[coordinates.length / 2]);
    }
}
