package org.wirefield.geometry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A conducting sheet of no thickness, open or closed.
 *
 * <p>Sheets are joined where an edge of one lies on another, and a wire is joined where its end lies on one. Two
 * surfaces are equal when all but their origins are.
 */
public final class Surface {
    private final String name;
    private final Shape shape;
    private final Transform placement;
    private final Material material;
    private final Origin origin;

    private Surface(String name, Shape shape, Transform placement, Material material, Origin origin) {
        this.name = name;
        this.shape = shape;
        this.placement = placement;
        this.material = material;
        this.origin = origin;
    }

    /** A perfect conductor. */
    public static Surface of(String name, Shape shape) {
        return new Surface(name, shape, Transform.IDENTITY, Material.PERFECT, Origin.NONE);
    }

    public Surface withName(String name) {
        return new Surface(name, shape, placement, material, origin);
    }

    public Surface withMaterial(Material material) {
        return new Surface(name, shape, placement, material, origin);
    }

    public Surface withOrigin(Origin origin) {
        return new Surface(name, shape, placement, material, origin);
    }

    /** A copy under the same name. */
    public Surface transformed(Transform transform) {
        return new Surface(name, shape, placement.then(transform), material, origin);
    }

    public String name() {
        return name;
    }

    /** Before its {@link #placement}. */
    public Shape shape() {
        return shape;
    }

    /** All its transforms in turn. */
    public Transform placement() {
        return placement;
    }

    public Material material() {
        return material;
    }

    public Origin origin() {
        return origin;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Surface that
                        && name.equals(that.name)
                        && shape.equals(that.shape)
                        && frame().equals(that.frame())
                        && material.equals(that.material));
    }

    private List<Vec3> frame() {
        return List.of(
                placement.apply(Vec3.ZERO), placement.apply(Vec3.X), placement.apply(Vec3.Y), placement.apply(Vec3.Z));
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "surface '" + name + "'";
    }
}
