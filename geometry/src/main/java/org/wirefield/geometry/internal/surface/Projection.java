package org.wirefield.geometry.internal.surface;

import org.wirefield.geometry.Vec3;

/** Finds the places on a patch that are nearest to points, by the method of Gauss and Newton. For one thread. */
public final class Projection {
    private static final int MOST_STEPS = 30;
    private static final double SETTLED = 1e-11;

    private final Patch patch;
    private final double[] at = new double[9];
    private final double[] line = new double[3 * (Patch.HIGHEST_DEGREE + 1)];

    /** To the place that was found last. */
    private double squared;

    public Projection(Patch patch) {
        this.patch = patch;
    }

    public Patch.Foot nearest(Vec3 p) {
        Patch.Foot best = inside(p);
        boolean interior = best.u() > 0 && best.u() < 1 && best.v() > 0 && best.v() < 1;
        // Only a point near the sheet has one certain foot.
        if (interior && best.distance() < 0.05 * Math.min(patch.length(0), patch.length(1))) {
            return best;
        }
        for (int side = 0; side < 4; side++) {
            double s = nearestOnLine(1 - side / 2, side % 2, p.x(), p.y(), p.z());
            if (Math.sqrt(squared) < best.distance()) {
                best = new Patch.Foot(side < 2 ? side : s, side < 2 ? s : side - 2, Math.sqrt(squared));
            }
        }
        return best;
    }

    private Patch.Foot inside(Vec3 p) {
        double u = 0.5;
        double v = 0.5;
        double now = offset(p, u, v);
        for (int step = 0; step < MOST_STEPS; step++) {
            double uu = dot(3, 3) * (1 + 1e-12) + Double.MIN_NORMAL;
            double vv = dot(6, 6) * (1 + 1e-12) + Double.MIN_NORMAL;
            double uv = dot(3, 6);
            double du = (uv * dot(0, 6) - vv * dot(0, 3)) / (uu * vv - uv * uv);
            double dv = (uv * dot(0, 3) - uu * dot(0, 6)) / (uu * vv - uv * uv);
            // Against a side, only the other variable moves.
            if (isStopped(u, du) || !Double.isFinite(du + dv)) {
                du = 0;
                dv = -dot(0, 6) / vv;
            } else if (isStopped(v, dv)) {
                du = -dot(0, 3) / uu;
                dv = 0;
            }
            double share = 1;
            double next = offset(p, moved(u, du), moved(v, dv));
            while (next > now && share > 0.01 && Math.abs(du) + Math.abs(dv) > 1e-7) {
                share /= 3;
                next = offset(p, moved(u, share * du), moved(v, share * dv));
            }
            double change = Math.abs(moved(u, share * du) - u) + Math.abs(moved(v, share * dv) - v);
            u = moved(u, share * du);
            v = moved(v, share * dv);
            now = next;
            if (change < SETTLED + 1e-5 * Math.sqrt(now / (uu + vv))) {
                break;
            }
        }
        return new Patch.Foot(u, v, Math.sqrt(now));
    }

    private static boolean isStopped(double s, double step) {
        return (s == 0 && step < 0) || (s == 1 && step > 0);
    }

    /** It nears a side in several steps, since one onto a collapsed side would lose the other variable. */
    private static double moved(double s, double step) {
        double next = s + step;
        if (next < 0) {
            return s > 0.01 ? s / 8 : 0;
        }
        return next <= 1 ? next : s < 0.99 ? 1 - (1 - s) / 8 : 1;
    }

    /** Leaves the patch's point less p, and the tangents, in {@code at}. */
    private double offset(Vec3 p, double u, double v) {
        patch.sample(u, v, at);
        at[0] -= p.x();
        at[1] -= p.y();
        at[2] -= p.z();
        return dot(0, 0);
    }

    private double dot(int a, int b) {
        return at[a] * at[b] + at[a + 1] * at[b + 1] + at[a + 2] * at[b + 2];
    }

    /** On the line along an axis, at a value of the other. */
    public double nearestOnLine(int axis, double across, double x, double y, double z) {
        patch.line(axis, across, line);
        line[0] -= x;
        line[1] -= y;
        line[2] -= z;
        int degree = patch.degree(axis);
        double s = 0.5;
        for (int step = 0; step < (degree == 1 ? 1 : MOST_STEPS); step++) {
            onLine(degree, s);
            double move = -dot(0, 3) / (dot(3, 3) + Double.MIN_NORMAL);
            double next = degree == 1 ? Math.max(0, Math.min(1, s + move)) : moved(s, move);
            boolean settled = Math.abs(next - s) < SETTLED + 1e-5 * Math.sqrt(dot(0, 0) / dot(3, 3));
            s = next;
            if (settled) {
                break;
            }
        }
        onLine(degree, s);
        squared = dot(0, 0);
        return s;
    }

    /** From the last point to its place on a line. */
    public double distance() {
        return Math.sqrt(squared);
    }

    private void onLine(int degree, double s) {
        double a = 2 * s - 1;
        for (int c = 0; c < 3; c++) {
            double value = 0;
            double slope = 0;
            for (int i = degree; i >= 0; i--) {
                slope = slope * a + value;
                value = value * a + line[3 * i + c];
            }
            at[c] = value;
            at[3 + c] = 2 * slope;
        }
    }
}
