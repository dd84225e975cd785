package org.wirefield.solver.internal.engine;

import java.util.Locale;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Pieces;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.ground.SommerfeldTable;

/** Refuses sources that cannot be, and warns where a model stretches the ground's or the insulation's theory. */
final class ModelLimits {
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
        double wavelength = FreeSpace.SPEED_OF_LIGHT / lowest;
        boolean lowSeen = false;
        if (model == Ground.Model.SOMMERFELD) {
            requireWithinTables(FreeSpace.wavenumber(highest));
        }
        for (int s = 0; s < skeleton.size(); s++) {
            Span span = skeleton.span(s);
            Wire wire = span.wire();
            boolean grounded = skeleton.isGrounded(span.startNode()) || skeleton.isGrounded(span.endNode());
            if (grounded && (model == Ground.Model.SOMMERFELD || model == Ground.Model.REFLECTION)) {
                warnings.add(
                        "wires that end on soil",
                        wire.origin(),
                        wire
                                + " ends on lossy ground, which has no well-defined answer; it is taken to end on an ideal earth stake, so add the real earth's resistance as a load, or model the radials");
            }
            boolean level = Math.abs(span.path().tangent(0.5).z()) < 0.7;
            double height = span.path().point(0.5).z() / wavelength;
            if (!lowSeen
                    && ((model == Ground.Model.REFLECTION && height < 0.1)
                            || (model == Ground.Model.MININEC && level && height < 0.2))) {
                lowSeen = true;
                warnings.add(
                        "low wires",
                        wire.origin(),
                        String.format(
                                Locale.ROOT,
                                "%s is only %.2g wavelength high, where the %s ground is a poor model of the soil; use the Sommerfeld ground (GN 2)",
                                wire,
                                height,
                                model == Ground.Model.MININEC ? "MININEC" : "reflection-coefficient"));
            }
            Insulation sleeve = wire.insulation().orElse(null);
            if (sleeve != null
                    && sleeve.conductivity()
                            > 0.1 * 2 * Math.PI * lowest * FreeSpace.PERMITTIVITY * sleeve.permittivity()) {
                warnings.add(
                        "lossy insulation",
                        wire.origin(),
                        "the insulation of " + wire
                                + " has a loss tangent above 0.1, which stretches its model as a dielectric; the error estimate does not cover that");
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
                            wire + " is buried, and buried wires are not supported; raise it above z = 0");
                }
            }
        }
    }
}
