package org.wirefield.geometry.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;

/** Checks that wires keep clear of each other and of the ground, and that they are thin. */
final class Clearance {
    /** k·a from which current that varies around the wire begins to matter. */
    private static final double THICK = 0.1;

    private final Skeleton skeleton;
    private final Warnings warnings;
    private final Map<Long, Double> lifts = new HashMap<>();

    Clearance(Skeleton skeleton, Warnings warnings) {
        this.skeleton = skeleton;
        this.warnings = warnings;
    }

    static long pair(int i, int j) {
        return Math.max(i, j) * 2_147_483_659L + Math.min(i, j);
    }

    /** @return for each {@link #pair} of spans that pass through each other, the sideways shift that would part them */
    Map<Long, Double> check() {
        for (int i = 0; i < skeleton.size(); i++) {
            checkThin(i);
            if (skeleton.floor() != Floor.NONE) {
                checkGround(i);
            }
        }
        for (int i = 0; i < skeleton.size(); i++) {
            Path path = skeleton.span(i).path();
            for (int j : skeleton.spansMeeting(path.box(2 * path.largestRadius()))) {
                if (j == i || sharesANode(i, j)) {
                    continue;
                }
                // The thicker of two wires finds the pair, since only its box is sure to meet the other's.
                double excess = path.largestRadius() - skeleton.span(j).path().largestRadius();
                if (excess > 0 || (excess == 0 && j < i)) {
                    checkApart(Math.max(i, j), Math.min(i, j));
                }
            }
        }
        return lifts;
    }

    /** Whether this end of a span is free, and its conductor comes to another free end within a length. */
    private boolean isStubby(int span, int side, double length) {
        int end = 2 * span + side;
        if (!skeleton.isFree(skeleton.span(span).node(side))) {
            return false;
        }
        for (double left = length; ; ) {
            left -= skeleton.span(end / 2).path().length();
            int node = skeleton.span(end / 2).node(1 - end % 2);
            int[] ends = skeleton.ends(node);
            if (left <= 0 || ends.length != 2) {
                return left > 0 && skeleton.isFree(node);
            }
            end = ends[0] == (end ^ 1) ? ends[1] : ends[0];
        }
    }

    private void checkThin(int index) {
        Span span = skeleton.span(index);
        Wire wire = span.wire();
        double a = Math.max(wire.radius(0), wire.radius(1));
        if (skeleton.wavenumber(index) * a > THICK) {
            warnings.add(
                    Warning.Kind.THICK_WIRE,
                    String.format(
                            Locale.ROOT,
                            "%s is %.3g wavelength around%s, which stretches the thin-wire assumption (0.1); the error estimate does not cover that",
                            wire,
                            skeleton.wavenumber(index) * a,
                            skeleton.isBuried(index) ? " in the soil" : ""),
                    wire);
        }
        if (span.path().turning() * a > 0.2 * span.path().length()) {
            warnings.add(
                    Warning.Kind.TIGHT_BEND,
                    wire
                            + " bends within five of its radii, which stretches the thin-wire assumption; the error estimate does not cover that",
                    wire);
        }
        if (isStubby(index, 0, 10 * a) || isStubby(index, 1, 10 * a)) {
            warnings.add(
                    Warning.Kind.STUBBY_WIRE,
                    wire
                            + " is shorter than five diameters, which stretches the thin-wire assumption; its open ends have no caps",
                    wire);
        }
    }

    private void checkGround(int index) {
        Span span = skeleton.span(index);
        boolean buried = skeleton.isBuried(index);
        Wire wire = span.wire();
        Path path = span.path();
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        int steps = path.isStraight() ? 1 : 32;
        for (int i = 0; i <= steps; i++) {
            double z = path.point((double) i / steps).z() * (buried ? -1 : 1);
            lowest = Math.min(lowest, z);
            highest = Math.max(highest, z);
        }
        double a = wire.radius(span.at(0.5));
        if (lowest < -NodePlaces.IN_SURFACE * a && !skeleton.floor().isPenetrable()) {
            throw new ModelException(
                    wire.origin(),
                    wire + " is buried, down to z = " + Warnings.metres(lowest)
                            + ", which only the Sommerfeld ground can model; use that (GN 2 in a deck), or raise the wire above z = 0");
        }
        if (highest < NodePlaces.IN_SURFACE * a) {
            throw new ModelException(wire.origin(), wire + " lies in the ground's surface; " + raising(span));
        }
        for (int end = 0; end < 2; end++) {
            double z = path.point(end).z();
            if (skeleton.floor().connects()
                    && !buried
                    && skeleton.isFree(span.node(end))
                    && z < a
                    && highest >= 2 * a) {
                warnings.add(
                        Warning.Kind.OPEN_END_AT_GROUND,
                        wire + " ends " + Warnings.metres(z)
                                + " above the ground and is not connected to it; end it at z = 0 if it should be",
                        wire);
            }
        }
        if (highest < 2 * a && path.length() > 2 * highest) {
            warnings.add(
                    Warning.Kind.WIRE_NEAR_GROUND,
                    wire + " runs within a diameter of the ground, which stretches the thin-wire assumption; "
                            + raising(span),
                    wire);
        }
    }

    /** One diameter, rounded up to two digits. */
    private String raising(Span span) {
        Wire wire = span.wire();
        double diameter = 2 * Math.max(span.path().largestRadius(), Math.max(wire.radius(0), wire.radius(1)));
        String height = BigDecimal.valueOf(diameter)
                .round(new MathContext(2, RoundingMode.UP))
                .toPlainString();
        return "raise it to z = " + height + " m or more"
                + (skeleton.floor().isPenetrable() ? ", or bury it at least as deep" : "");
    }

    /** Two spans that do are checked here for overlap. */
    private boolean sharesANode(int i, int j) {
        Span a = skeleton.span(i);
        Span b = skeleton.span(j);
        for (int end = 0; end < 4; end++) {
            if (a.node(end / 2) == b.node(end % 2)) {
                if (runsInside(a, end / 2, b, end % 2)) {
                    touch(i, j, a.path().point(1 - end / 2), 0);
                }
                return true;
            }
        }
        return false;
    }

    private void checkApart(int i, int j) {
        Span a = skeleton.span(i);
        Span b = skeleton.span(j);
        Approach near = Approach.of(a.path(), b.path());
        double radii = a.wire().radius(a.at(near.u())) + b.wire().radius(b.at(near.v()));
        double reach = Math.max(3 * radii, near.distance() < radii ? 12 * near.distance() : 4 * near.distance());
        if (near.distance() > 1.5 * radii || linked(a, near.u(), b, near.v(), reach)) {
            return;
        }
        boolean facing = isFreeEnd(a, near.u())
                && isFreeEnd(b, near.v())
                && near.distance() > 0
                && Math.abs(a.path()
                                .point(near.u())
                                .minus(b.path().point(near.v()))
                                .dot(a.path().tangent(near.u())))
                        > 0.9 * near.distance();
        if (near.distance() < radii * (1 - 1e-6) && !facing) {
            touch(i, j, a.path().point(near.u()), near.distance());
        } else {
            warnings.add(
                    Warning.Kind.WIRES_NEARLY_TOUCH,
                    later(a, b) + " is not joined to " + Warnings.name(earlier(a, b)) + " but comes within "
                            + Warnings.metres(near.distance())
                            + " of its axis, which stretches the thin-wire assumption; join them if they should be, or expect an error that the estimate does not cover",
                    later(a, b),
                    earlier(a, b));
        }
    }

    private boolean isFreeEnd(Span span, double u) {
        return u % 1 == 0 && skeleton.isFree(span.node((int) u));
    }

    /** Wires that share a node overlap only when one runs along inside the other. */
    private static boolean runsInside(Span a, int endOfA, Span b, int endOfB) {
        Vec3 tip = a.path().point(1 - endOfA);
        Vec3 along = b.path().tangent(endOfB).times(1 - 2 * endOfB);
        Vec3 out = tip.minus(a.path().point(endOfA));
        return a.path().isStraight()
                && b.path().isStraight()
                && a.path().length() <= b.path().length()
                && out.dot(along) > 0
                && out.cross(along).length()
                        < Math.min(a.path().largestRadius(), 0.02 * a.path().length());
    }

    private void touch(int i, int j, Vec3 where, double distance) {
        Span a = skeleton.span(i);
        Span b = skeleton.span(j);
        double radii = a.path().largestRadius() + b.path().largestRadius();
        lifts.put(pair(i, j), Math.sqrt(Math.max(0, radii * radii - distance * distance)));
        Wire wire = later(a, b);
        String fault =
                wire + " crosses or overlaps " + (a.wire().equals(b.wire()) ? "itself" : Warnings.name(earlier(a, b)))
                        + " at " + Warnings.place(where);
        if (a.wire().joints().isEmpty() || b.wire().joints().isEmpty()) {
            throw new ModelException(
                    wire.origin(), fault + "; move them apart, or end one on the other's axis to join them");
        }
        warnings.add(
                Warning.Kind.WIRES_TOUCH,
                fault + " away from a shared segment end, so they stay insulated there; move them apart or join them",
                wire,
                earlier(a, b));
    }

    private static Wire later(Span a, Span b) {
        return a.wire().origin().line() >= b.wire().origin().line() ? a.wire() : b.wire();
    }

    private static Wire earlier(Span a, Span b) {
        return a.wire().origin().line() >= b.wire().origin().line() ? b.wire() : a.wire();
    }

    /** Whether a way along the wires of at most this length leads from one point to the other. */
    private boolean linked(Span a, double u, Span b, double v, double reach) {
        Map<Integer, Double> reached = new HashMap<>();
        Deque<Integer> open = new ArrayDeque<>();
        for (int end = 0; end < 2; end++) {
            reached.put(a.node(end), Math.abs(end - u) * a.path().length());
            open.add(a.node(end));
        }
        while (!open.isEmpty()) {
            int node = open.remove();
            double distance = reached.getOrDefault(node, reach);
            for (int end : skeleton.ends(node)) {
                Span next = skeleton.span(end / 2);
                if (next.path().equals(b.path())
                        && distance + Math.abs(end % 2 - v) * b.path().length() <= reach) {
                    return true;
                }
                int far = next.node(1 - end % 2);
                if (distance + next.path().length() < reached.getOrDefault(far, reach)) {
                    reached.put(far, distance + next.path().length());
                    open.add(far);
                }
            }
        }
        return false;
    }
}
