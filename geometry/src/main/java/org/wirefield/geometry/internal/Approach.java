package org.wirefield.geometry.internal;

import org.wirefield.geometry.Vec3;

/** Where two paths come nearest: at u on the first and v on the second. */
public record Approach(double u, double v, double distance) {
    private static final int CHORDS = 4;

    public static Approach of(Path a, Path b) {
        return of(a, 0, 1, b, 0, 1);
    }

    /** Between parts of the paths. Curved ones are cut into chords, and the nearest pair is cut again. */
    public static Approach of(Path a, double u0, double u1, Path b, double v0, double v1) {
        int m = a.isStraight() ? 1 : CHORDS;
        int n = b.isStraight() ? 1 : CHORDS;
        Approach best = ofChords(a, u0, u1, m, b, v0, v1, n);
        double du = u1 - u0;
        double dv = v1 - v0;
        for (int pass = m + n == 2 ? 0 : 4; pass > 0; pass--) {
            du /= m;
            dv /= n;
            best = ofChords(
                    a,
                    Math.max(u0, best.u - du),
                    Math.min(u1, best.u + du),
                    m,
                    b,
                    Math.max(v0, best.v - dv),
                    Math.min(v1, best.v + dv),
                    n);
        }
        return best;
    }

    private static Approach ofChords(Path a, double u0, double u1, int m, Path b, double v0, double v1, int n) {
        Vec3[] others = new Vec3[n + 1];
        for (int j = 0; j <= n; j++) {
            others[j] = b.point(v0 + (v1 - v0) * j / n);
        }
        Approach best = new Approach(u0, v0, Double.POSITIVE_INFINITY);
        Vec3 from = a.point(u0);
        for (int i = 0; i < m; i++) {
            Vec3 to = a.point(u0 + (u1 - u0) * (i + 1) / m);
            for (int j = 0; j < n; j++) {
                Approach pair = ofSegments(from, to, others[j], others[j + 1]);
                if (pair.distance < best.distance) {
                    best = new Approach(
                            u0 + (u1 - u0) * (i + pair.u) / m, v0 + (v1 - v0) * (j + pair.v) / n, pair.distance);
                }
            }
            from = to;
        }
        return best;
    }

    /** Between two straight segments: the lines' nearest points, clamped in turn. Parallel ones meet mid-overlap. */
    public static Approach ofSegments(Vec3 p0, Vec3 p1, Vec3 q0, Vec3 q1) {
        double ax = p1.x() - p0.x();
        double ay = p1.y() - p0.y();
        double az = p1.z() - p0.z();
        double bx = q1.x() - q0.x();
        double by = q1.y() - q0.y();
        double bz = q1.z() - q0.z();
        double rx = p0.x() - q0.x();
        double ry = p0.y() - q0.y();
        double rz = p0.z() - q0.z();
        double aa = ax * ax + ay * ay + az * az + Double.MIN_NORMAL;
        double bb = bx * bx + by * by + bz * bz + Double.MIN_NORMAL;
        double ab = ax * bx + ay * by + az * bz;
        double ar = ax * rx + ay * ry + az * rz;
        double br = bx * rx + by * ry + bz * rz;
        double det = aa * bb - ab * ab;
        double u = det > 1e-13 * aa * bb
                ? clamp((ab * br - bb * ar) / det)
                : (clamp(-ar / aa) + clamp((ab - ar) / aa)) / 2;
        double v = clamp((ab * u + br) / bb);
        u = clamp((ab * v - ar) / aa);
        double dx = rx + u * ax - v * bx;
        double dy = ry + u * ay - v * by;
        double dz = rz + u * az - v * bz;
        return new Approach(u, v, Math.sqrt(dx * dx + dy * dy + dz * dz));
    }

    private static double clamp(double t) {
        return t < 0 ? 0 : t > 1 ? 1 : t;
    }
}
