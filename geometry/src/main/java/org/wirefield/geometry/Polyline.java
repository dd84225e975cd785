package org.wirefield.geometry;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Straight pieces through points. It is a closed loop when the last point is the first. */
public final class Polyline implements Curve {
    private final List<Vec3> points;
    private final double[] reached;

    public Polyline(List<Vec3> points) {
        if (points.size() < 2) {
            throw new ModelException("a polyline has fewer than two points; add its other end");
        }
        this.points = List.copyOf(points);
        reached = new double[points.size()];
        for (int i = 1; i < reached.length; i++) {
            if (points.get(i).distance(points.get(i - 1)) == 0) {
                throw new ModelException("point " + (i + 1)
                        + " of the polyline repeats the one before, which makes a piece of zero length; remove it");
            }
            reached[i] = reached[i - 1] + piece(i - 1).length();
        }
    }

    public List<Vec3> points() {
        return points;
    }

    @Override
    public double length() {
        return reached[reached.length - 1];
    }

    @Override
    public Vec3 point(double at) {
        int i = pieceAt(at);
        return piece(i).point((at * length() - reached[i]) / (reached[i + 1] - reached[i]));
    }

    @Override
    public Vec3 tangent(double at) {
        return piece(pieceAt(at)).tangent(0);
    }

    @Override
    public Polyline transformed(Transform transform) {
        return new Polyline(points.stream().map(transform::apply).toList());
    }

    private Line piece(int i) {
        return new Line(points.get(i), points.get(i + 1));
    }

    private int pieceAt(double at) {
        int found = Arrays.binarySearch(reached, at * length());
        return Math.max(0, Math.min(reached.length - 2, found >= 0 ? found : -found - 2));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Polyline that && points.equals(that.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }
}
