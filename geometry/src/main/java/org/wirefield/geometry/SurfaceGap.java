package org.wirefield.geometry;

/**
 * A feed across a strip, a neck or a tube: the part of a surface between two parallel planes that is connected to the
 * centre. The field in it is uniform, and its current is the mean across it.
 *
 * @param name by which ports, loads and circuit parts refer to it; no wire may have it
 * @param surface the name of the surface
 * @param center a point of the surface, or of a tube's axis. A gap that overhangs the surface is slid back onto it.
 * @param direction of the current that a positive voltage drives; kept as a unit vector
 * @param width the distance between the planes, in metres
 * @param origin where it was written
 */
public record SurfaceGap(String name, String surface, Vec3 center, Vec3 direction, double width, Origin origin) {
    public SurfaceGap {
        if (!center.isFinite()) {
            throw new ModelException("a coordinate is not a finite number; check the values that make it");
        }
        if (!(width > 0 && Double.isFinite(width))) {
            throw new ModelException("the gap is " + width + " m wide; make it a positive length");
        }
        direction = direction.unit();
    }

    public SurfaceGap(String name, String surface, Vec3 center, Vec3 direction, double width) {
        this(name, surface, center, direction, width, Origin.NONE);
    }
}
