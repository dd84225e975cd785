package org.wirefield.formats.internal.mesh;

import java.util.Arrays;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;

/** Collects a mesh. */
public final class Triangles {
    private double[] coordinates = new double[9 * 64];
    private int size;

    public void add(Vec3 a, Vec3 b, Vec3 c) {
        if (size == 9 * TriangleMesh.MOST_TRIANGLES) {
            throw new ModelException(
                    "the mesh has more than " + TriangleMesh.MOST_TRIANGLES + " triangles; export it more coarsely");
        }
        if (size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * size);
        }
        for (Vec3 corner : new Vec3[] {a, b, c}) {
            coordinates[size++] = corner.x();
            coordinates[size++] = corner.y();
            coordinates[size++] = corner.z();
        }
    }

    /** A convex polygon, as a fan from its first corner. */
    public void addFan(Vec3... corners) {
        for (int i = 2; i < corners.length; i++) {
            add(corners[0], corners[i - 1], corners[i]);
        }
    }

    public TriangleMesh mesh() {
        if (size == 0) {
            throw new ModelException("the mesh has no triangles; export the body's surface, and in Gmsh mesh it in 2D");
        }
        return new TriangleMesh(Arrays.copyOf(coordinates, size));
    }
}
