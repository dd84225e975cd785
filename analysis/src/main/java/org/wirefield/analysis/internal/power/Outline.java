package org.wirefield.analysis.internal.power;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Solution;
import org.wirefield.solver.Source;

/** An antenna as short straight pieces with the sizes of their currents: how near it is, and how strong its field can be. */
public final class Outline {
    /** How far a piece may stray from its wire, in metres. */
    private static final double SAG = 1e-3;

    private static final int PIECES_PER_WAVELENGTH = 16;
    private static final int STRIPS_PER_WAVELENGTH = 8;
    private static final int LEAST_STRIPS = 4;

    /** The share of all moments that may be left out where only the antenna's size matters, as a deck's far-off stub. */
    private static final double FAINT = 1e-3;

    /** For currents that are sampled, and a ground that is not quite a mirror. */
    private static final double HEADROOM = 1.2;

    /** @param moment the largest |I| on it times its length, in A·m */
    private record Piece(Vec3 from, Vec3 along, double moment) {
        Vec3 nearest(Vec3 point) {
            double squared = along.dot(along);
            double t = squared == 0 ? 0 : point.minus(from).dot(along) / squared;
            return from.plus(along.times(Math.max(0, Math.min(1, t))));
        }
    }

    private final List<Piece> pieces = new ArrayList<>();
    /** The ends of the pieces that are not faint. */
    private final List<Vec3> strong = new ArrayList<>();

    private final double k;
    private final boolean grounded;

    public Outline(Solution solution) {
        k = FreeSpace.wavenumber(solution.frequency());
        grounded = solution.antenna().ground().model() != Ground.Model.NONE;
        for (Wire wire : solution.antenna().wires()) {
            cut(solution, wire, 0, 0.5);
            cut(solution, wire, 0.5, 1);
        }
        for (Surface surface : solution.antenna().surfaces()) {
            for (Patch patch : Tiling.of(surface)) {
                cut(solution, surface, patch);
            }
        }
        for (Source source : solution.antenna().sources()) {
            if (source instanceof Source.Dipole dipole) {
                pieces.add(
                        new Piece(dipole.position(), Vec3.ZERO, dipole.moment().abs()));
            }
        }
        double faint =
                FAINT * pieces.stream().mapToDouble(Piece::moment).average().orElse(0);
        for (Piece piece : pieces) {
            if (piece.moment >= faint) {
                strong.add(piece.from);
                strong.add(piece.from.plus(piece.along));
            }
        }
    }

    private void cut(Solution solution, Wire wire, double from, double to) {
        Vec3 start = wire.curve().point(from);
        Vec3 chord = wire.curve().point(to).minus(start);
        double arc = (to - from) * wire.length();
        double middle = (from + to) / 2;
        if (k * arc * PIECES_PER_WAVELENGTH > 2 * Math.PI || arc * arc - chord.dot(chord) > 4 * SAG * SAG) {
            cut(solution, wire, from, middle);
            cut(solution, wire, middle, to);
            return;
        }
        double current = 0;
        for (double at : new double[] {from, middle, to}) {
            current = Math.max(current, solution.current(wire.name(), at).abs());
        }
        pieces.add(new Piece(start, chord, current * arc));
    }

    /** Into strips along u, each a chain of pieces, with one more chain along the last side. */
    private void cut(Solution solution, Surface surface, Patch patch) {
        int[] parts = new int[2];
        for (int axis = 0; axis < 2; axis++) {
            parts[axis] = Math.max(
                    LEAST_STRIPS, (int) Math.ceil(k * patch.length(axis) * STRIPS_PER_WAVELENGTH / (2 * Math.PI)));
        }
        for (int j = 0; j <= parts[1]; j++) {
            for (int i = 0; i < parts[0]; i++) {
                Vec3 start = patch.point((double) i / parts[0], (double) j / parts[1]);
                Vec3 chord =
                        patch.point((i + 1.0) / parts[0], (double) j / parts[1]).minus(start);
                double density = solution.surfaceCurrent(surface.name(), start.plus(chord.times(0.5)))
                        .magnitude();
                pieces.add(new Piece(start, chord, density * chord.length() * patch.length(1) / parts[1]));
            }
        }
    }

    public boolean isGrounded() {
        return grounded;
    }

    /** The least and the greatest coordinate along an axis of what carries current. */
    public double[] extent(Vec3 axis) {
        double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
        for (Vec3 point : strong) {
            widen(range, point.dot(axis));
        }
        return range;
    }

    public Vec3 centre() {
        Vec3 centre = Vec3.ZERO;
        for (Vec3 axis : List.of(Vec3.X, Vec3.Y, Vec3.Z)) {
            double[] range = extent(axis);
            centre = centre.plus(axis.times((range[0] + range[1]) / 2));
        }
        return centre;
    }

    /** Of the sphere about a point that holds it all. */
    double radius(Vec3 centre) {
        double radius = 0;
        for (Piece piece : pieces) {
            radius = Math.max(radius, piece.from.distance(centre) + piece.along.length());
        }
        return radius;
    }

    Vec3 nearest(Vec3 point) {
        Vec3 best = point;
        double least = Double.POSITIVE_INFINITY;
        for (Piece piece : pieces) {
            Vec3 near = piece.nearest(point);
            double distance = near.distance(point);
            if (distance < least) {
                least = distance;
                best = near;
            }
        }
        return best;
    }

    /** No field within {@code slack} of a point is stronger, if it is at least {@code least} from every wire. */
    FieldStrength bound(Vec3 point, double slack, double least) {
        double sum = 0;
        for (Piece piece : pieces) {
            sum += piece.moment * falloff(Math.max(least, piece.nearest(point).distance(point) - slack));
        }
        return strength(sum);
    }

    /** The same at any point that far from every wire. */
    FieldStrength bound(double distance) {
        return strength(pieces.stream().mapToDouble(Piece::moment).sum() * falloff(distance));
    }

    /** In any direction, an elementary dipole's H and E/η are at most its moment times this. */
    private double falloff(double r) {
        double x = k * r;
        return k / (4 * Math.PI * r) * Math.max(Math.sqrt(1 + 1 / (x * x)), 2 * Math.sqrt(1 + x * x) / (x * x));
    }

    /** All pieces in phase, and their images too, which are never nearer. */
    private FieldStrength strength(double peak) {
        double h = HEADROOM * (grounded ? 2 : 1) * peak / Math.sqrt(2);
        return new FieldStrength(h * FreeSpace.IMPEDANCE, h);
    }

    /** How fast the waves of the pieces and their images slip against each other along a direction, in radians a metre. */
    double slip(Vec3 point, Vec3 direction) {
        double[] cosines = {1, -1};
        for (Vec3 source : strong) {
            Vec3 ray = point.minus(source);
            widen(cosines, ray.dot(direction) / ray.length());
            if (grounded) {
                Vec3 reflected = new Vec3(ray.x(), ray.y(), point.z() + source.z());
                widen(cosines, reflected.dot(direction) / reflected.length());
            }
        }
        return k * (cosines[1] - cosines[0]);
    }

    private static void widen(double[] range, double value) {
        range[0] = value < range[0] ? value : range[0];
        range[1] = value > range[1] ? value : range[1];
    }
}
