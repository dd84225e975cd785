package org.wirefield.geometry;

/** The axis of a wire. A place on it is a fraction of its length, from 0 at the start to 1 at the end. */
public sealed interface Curve permits Line, Polyline, Arc, Helix {
    /** In metres. */
    double length();

    Vec3 point(double at);

    /** The unit tangent, toward the end. */
    Vec3 tangent(double at);

    Curve transformed(Transform transform);
}
