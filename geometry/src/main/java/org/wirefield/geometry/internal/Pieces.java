package org.wirefield.geometry.internal;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Arc;
import org.wirefield.geometry.Curve;
import org.wirefield.geometry.Helix;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Polyline;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;

/** Cuts a curve into smooth pieces that are short against the wavelength and turn by at most a right angle. */
public final class Pieces {
    /** The longest piece, as k times its length: a half-wave element stays whole across its band. */
    public static final double LONGEST = 4;

    private Pieces() {}

    /** The fractions at which a curve has its ends and corners. */
    public static double[] corners(Curve curve) {
        if (!(curve instanceof Polyline polyline)) {
            return new double[] {0, 1};
        }
        List<Vec3> points = polyline.points();
        double[] at = new double[points.size()];
        double reached = 0;
        for (int i = 1; i < at.length; i++) {
            reached += points.get(i - 1).distance(points.get(i));
            at[i] = reached / curve.length();
        }
        at[at.length - 1] = 1;
        return at;
    }

    static boolean isStraight(Curve curve) {
        return curve instanceof Line || curve instanceof Polyline;
    }

    /** The fractions that bound the pieces of a stretch without corners. */
    static double[] cuts(Curve curve, double from, double to, double wavenumber) {
        double waves = wavenumber * curve.length() * (to - from) / LONGEST;
        if (!(curve instanceof Helix helix)) {
            double turns = curve instanceof Arc arc ? arc.degrees() * (to - from) / 90 : 0;
            double[] cuts = new double[count(Math.max(waves, turns)) + 1];
            for (int i = 0; i < cuts.length; i++) {
                cuts[i] = from + (to - from) * i / (cuts.length - 1);
            }
            cuts[cuts.length - 1] = to;
            return cuts;
        }
        List<Double> cuts = new ArrayList<>(List.of(from));
        int first = count(Math.max(waves, 4 * helix.turns() * (to - from)));
        for (int i = 1; i <= first; i++) {
            halveUntilGentle(curve, cuts, i == first ? to : from + (to - from) * i / first, 0);
        }
        return cuts.stream().mapToDouble(Double::doubleValue).toArray();
    }

    /** Tight or uneven turning, as at the heart of a spiral or the tip of an ellipse, needs shorter pieces. */
    private static void halveUntilGentle(Curve curve, List<Double> cuts, double to, int depth) {
        double from = cuts.get(cuts.size() - 1);
        double total = 0;
        double most = 0;
        for (int i = 0; i < 6; i++) {
            double angle = Path.angle(
                    curve.tangent(from + (to - from) * i / 6), curve.tangent(from + (to - from) * (i + 1) / 6));
            total += angle;
            most = Math.max(most, angle);
        }
        if (depth < 12 && (total > 1.6 || most > 0.05 + total / 4)) {
            halveUntilGentle(curve, cuts, (from + to) / 2, depth + 1);
            halveUntilGentle(curve, cuts, to, depth + 1);
        } else {
            cuts.add(to);
        }
    }

    private static int count(double needed) {
        return Math.max(1, (int) Math.ceil(needed - 1e-9));
    }

    /** A whole wire as paths, in order. */
    public static List<Path> of(Wire wire, double wavenumber) {
        List<Path> paths = new ArrayList<>();
        double[] corners = corners(wire.curve());
        for (int c = 1; c < corners.length; c++) {
            double[] cuts = cuts(wire.curve(), corners[c - 1], corners[c], wavenumber);
            for (int i = 1; i < cuts.length; i++) {
                paths.add(path(
                        wire,
                        cuts[i - 1],
                        cuts[i],
                        wire.curve().point(cuts[i - 1]),
                        wire.curve().point(cuts[i]),
                        false));
            }
        }
        return paths;
    }

    /** @param sleeved as of a {@link Span} */
    static Path path(Wire wire, double from, double to, Vec3 start, Vec3 end, boolean sleeved) {
        double first = sleeved ? wire.insulation().orElseThrow().radius() : electricalRadius(wire, from);
        double last = sleeved ? first : electricalRadius(wire, to);
        return isStraight(wire.curve())
                ? Path.straight(start, end, first, last)
                : Path.along(wire.curve(), from, to, start, end, first, last);
    }

    /** The bare wire with the same capacitance as an insulated one: a(b/a)^(1 − 1/ε). */
    private static double electricalRadius(Wire wire, double at) {
        double a = wire.radius(at);
        if (wire.insulation().isEmpty()) {
            return a;
        }
        Insulation sleeve = wire.insulation().get();
        return a * Math.pow(sleeve.radius() / a, 1 - 1 / sleeve.permittivity());
    }
}
