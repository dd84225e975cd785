package org.wirefield.solver.internal.engine;

import java.util.Locale;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Approach;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Pieces;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.green.SommerfeldTable;

/** Refuses sources that cannot be, and warns where a model stretches the ground's or the insulation's theory. */
final class ModelLimits {
    /** A wire is level when the sine of its slope is at most this, which is 45 degrees. */
    private static final double LEVEL = 0.71;

    private final Antenna antenna;
    private final Skeleton skeleton;
    private final Warnings warnings;

    ModelLimits(Antenna antenna, Skeleton skeleton, Warnings warnings) {
        this.antenna = antenna;
        this.skeleton = skeleton;
        this.warnings = warnings;
    }

    void check(double lowest, double highest) {
        Ground.Model model = antenna.ground().model();
        if (model != Ground.Model.NONE) {
            antenna.sources().forEach(source -> requireAboveGround(source, highest));
        }
        if (model == Ground.Model.REFLECTION || model == Ground.Model.MININEC) {
            checkHeight(model, FreeSpace.SPEED_OF_LIGHT / lowest);
        }
        antenna.sources().forEach(source -> checkSource(source, highest));
        if (model == Ground.Model.SOMMERFELD) {
            requireWithinTables(FreeSpace.wavenumber(highest));
        }
        for (int s = 0; s < skeleton.size(); s++) {
            Span span = skeleton.span(s);
            Wire wire = span.wire();
            boolean grounded = skeleton.isGrounded(span.startNode()) || skeleton.isGrounded(span.endNode());
            if (grounded && skeleton.hasBuriedSpans()) {
                throw new ModelException(
                        wire.origin(),
                        wire
                                + " ends on the soil without entering it, which has no defined answer when other wires are buried; carry it down to them, or below z = 0 as a stake");
            }
            if (grounded && (model == Ground.Model.SOMMERFELD || model == Ground.Model.REFLECTION)) {
                warnings.add(
                        Warning.Kind.WIRE_ENDS_ON_SOIL,
                        wire
                                + " ends on lossy ground, which has no well-defined answer; it is taken to end on an ideal earth stake. To model the real stake, carry the wire on below z = 0 to the stake's depth, with any radials"
                                + (model == Ground.Model.SOMMERFELD ? "" : ", over the Sommerfeld ground"),
                        wire);
            }

            Insulation sleeve = wire.insulation().orElse(null);
            if (sleeve != null
                    && sleeve.conductivity()
                            > 0.1 * 2 * Math.PI * lowest * FreeSpace.PERMITTIVITY * sleeve.permittivity()) {
                warnings.add(
                        Warning.Kind.LOSSY_INSULATION,
                        "the insulation of " + wire
                                + " has a loss tangent above 0.1, which stretches its model as a dielectric; the error estimate does not cover that",
                        wire);
            }
        }
    }

    /** The lowest point counts, not the middle: a vertical's foot is where the soil matters most. */
    private void checkHeight(Ground.Model model, double wavelength) {
        boolean mininec = model == Ground.Model.MININEC;
        double least = (mininec ? 0.2 : 0.1) * wavelength;
        Wire low = null;
        for (int s = 0; s < skeleton.size(); s++) {
            Path path = skeleton.span(s).path();
            int steps = path.isStraight() ? 1 : 8;
            for (int i = 0; i <= steps; i++) {
                Sample at = path.at((double) i / steps);
                // MININEC's ground is meant for upright wires at any height.
                if (at.z < least && !(mininec && Math.abs(at.tz) > LEVEL)) {
                    least = at.z;
                    low = skeleton.span(s).wire();
                }
            }
        }
        if (low != null) {
            warnings.add(
                    Warning.Kind.LOW_WIRE,
                    String.format(
                            Locale.ROOT,
                            "%s %s, where the %s ground is a poor model of the soil, and the error estimate does not cover that; use the Sommerfeld ground (GN 2 in a deck, and the default for soil in a case file)",
                            low,
                            least > 0
                                    ? String.format(Locale.ROOT, "is only %.2g wavelength high", least / wavelength)
                                    : "comes down to the ground",
                            mininec ? "MININEC" : "reflection-coefficient"),
                    low);
        }
    }

    private void checkSource(Source source, double frequency) {
        Origin origin = antenna.originOf(source);
        if (source instanceof Source.Dipole dipole) {
            Vec3 p = dipole.position();
            Sample foot = new Sample();
            for (int s : skeleton.spansMeeting(Box.about(p, 0))) {
                skeleton.span(s).path().nearest(p.x(), p.y(), p.z(), 0, 1, foot);
                if (p.distance(foot.position()) <= foot.radius) {
                    throw new ModelException(
                            origin,
                            "the elementary source lies inside "
                                    + skeleton.span(s).wire()
                                    + "; to feed the wire with a current use a current source (EX 6, or a port's 'current'), or else move the source out of it");
                }
            }
        } else if (source instanceof Source.ImpressedCurrent impressed) {
            requireClear(antenna.wire(impressed.wire()), frequency);
        } else if (antenna.ground().screen().isPresent()
                || antenna.ground().cliff().isPresent()) {
            warnings.add(
                    new Warning(
                            Warning.Kind.INCIDENCE_ON_FIRST_MEDIUM,
                            origin,
                            "the plane wave is reflected by the first medium alone, as in NEC-2; the screen and the second medium do not change it"));
        }
    }

    /** A wire that is not solved for takes no part in the checks of clearance. */
    private void requireClear(Wire impressed, double frequency) {
        for (Path path : Pieces.of(impressed, FreeSpace.wavenumber(frequency))) {
            for (int s : skeleton.spansMeeting(path.box(path.largestRadius()))) {
                Path other = skeleton.span(s).path();
                Approach near = Approach.of(path, other);
                if (near.distance() <= other.radius(near.v())) {
                    throw new ModelException(
                            impressed.origin(),
                            "the current impressed on " + impressed + " runs into "
                                    + skeleton.span(s).wire()
                                    + ", which it cannot join; move them apart, or feed the wires with a port's 'current'");
                }
            }
        }
    }

    private void requireWithinTables(double wavenumber) {
        for (int s = 1; s < skeleton.size(); s++) {
            Vec3 apart = skeleton.span(s)
                    .path()
                    .point(0.5)
                    .minus(skeleton.span(0).path().point(0.5));
            if (wavenumber * Math.hypot(apart.x(), apart.y()) > SommerfeldTable.FARTHEST) {
                Wire wire = skeleton.span(s).wire();
                throw new ModelException(
                        wire.origin(),
                        wire + " and " + skeleton.span(0).wire()
                                + " are more than 160000 wavelengths apart over soil; bring them nearer");
            }
        }
    }

    private void requireAboveGround(Source source, double frequency) {
        Origin origin = antenna.originOf(source);
        if (source instanceof Source.PlaneWave wave && Math.cos(Math.toRadians(wave.theta())) < -1e-9) {
            throw new ModelException(
                    origin, "the plane wave comes from below the ground; give a theta from 0 to 90 degrees");
        }
        if (source instanceof Source.Dipole dipole && dipole.position().z() <= 0) {
            throw new ModelException(origin, "the dipole source is on or below the ground; raise it above z = 0");
        }
        if (source instanceof Source.ImpressedCurrent impressed) {
            Wire wire = antenna.wire(impressed.wire());
            for (Path path : Pieces.of(wire, FreeSpace.wavenumber(frequency))) {
                if (Math.min(
                                path.point(0.5).z(),
                                Math.min(path.point(0).z(), path.point(1).z()))
                        < 0) {
                    throw new ModelException(
                            wire.origin(),
                            wire
                                    + " has an impressed current, which cannot be buried; raise it above z = 0, or drive it with a port");
                }
            }
        }
    }
}
