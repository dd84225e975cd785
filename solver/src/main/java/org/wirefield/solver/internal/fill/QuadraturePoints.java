package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Sample;

/** The Gauss points of several spans, in rows that the kernel's loops can run through. */
final class QuadraturePoints {
    final double[] x;
    final double[] y;
    final double[] z;
    final double[] tx;
    final double[] ty;
    final double[] tz;
    final double[] radiusSquared;
    /** Of the point's span. */
    final double[] length;

    final int[] spans;
    /** Each span's first point, and after the last span the number of points. */
    final int[] starts;

    int spanCount;

    /** How many of the first points are level and at one height. */
    int level;

    QuadraturePoints(int capacity) {
        x = new double[capacity];
        y = new double[capacity];
        z = new double[capacity];
        tx = new double[capacity];
        ty = new double[capacity];
        tz = new double[capacity];
        radiusSquared = new double[capacity];
        length = new double[capacity];
        spans = new int[capacity];
        starts = new int[capacity + 1];
    }

    int size() {
        return starts[spanCount];
    }

    boolean hasRoom(int points) {
        return size() + points <= x.length;
    }

    void add(int span, double spanLength, Sample[] points) {
        int i = size();
        level = Math.min(level, i);
        for (Sample point : points) {
            if (level == i && point.tz == 0 && (i == 0 || point.z == z[0])) {
                level++;
            }
            x[i] = point.x;
            y[i] = point.y;
            z[i] = point.z;
            tx[i] = point.tx;
            ty[i] = point.ty;
            tz[i] = point.tz;
            radiusSquared[i] = point.radius * point.radius;
            length[i++] = spanLength;
        }
        spans[spanCount++] = span;
        starts[spanCount] = i;
    }
}
