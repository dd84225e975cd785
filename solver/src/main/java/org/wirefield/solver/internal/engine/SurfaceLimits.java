package org.wirefield.solver.internal.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Warnings;
import org.wirefield.geometry.internal.surface.Face;
import org.wirefield.geometry.internal.surface.Sheets;
import org.wirefield.geometry.internal.surface.Shell;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.estimate.SurfacePolicy;

/** Cuts a model's surfaces into faces, refuses those that cannot be solved, and warns of those too low over soil. */
final class SurfaceLimits {
    /** Rounding costs 1e-16/(kL)² of the inductance of a loop of current on a model of size L. */
    private static final double LEAST_RADIANS = 1e-4;

    /** The points that stand for an impressed current when the faces near it are graded. */
    private static final int POINTS_PER_WIRE = 16;

    /** In wavelengths: the reflection-coefficient ground is poor for anything lower, and MININEC's for a sheet under the next. */
    private static final double LOW_FOR_REFLECTION = 0.1;

    private static final double LOW_FOR_MININEC = 0.2;

    private SurfaceLimits() {}

    static Shell shell(
            List<Antenna> antennas,
            Sheets sheets,
            Skeleton skeleton,
            SurfacePolicy policy,
            double lowest,
            Warnings warnings) {
        Antenna first = antennas.get(0);
        Ground.Model ground = first.ground().model();
        boolean soil = ground == Ground.Model.SOMMERFELD || ground == Ground.Model.REFLECTION;
        Shell shell = new Shell(
                sheets,
                first.surfaceGaps(),
                skeleton,
                sources(antennas),
                patch -> soil ? policy.longestOverSoil(patch) : policy.longest(),
                warnings);
        double k = FreeSpace.wavenumber(lowest);
        if (k * shell.box().diameter() < LEAST_RADIANS) {
            throw new ModelException(
                    first.surfaces().get(0).origin(),
                    String.format(
                            Locale.ROOT,
                            "at %.6g MHz the surfaces are under %.1g wavelength across, where rounding would spoil their currents; raise the frequency, since so small a body's capacitance and inductance do not depend on it",
                            lowest / 1e6,
                            LEAST_RADIANS / (2 * Math.PI)));
        }
        Face low = shell.face(0);
        for (int f = 0; f < shell.size(); f++) {
            Face face = shell.face(f);
            low = face.patch().box().minZ() < low.patch().box().minZ() ? face : low;
            if (soil && policy.isTooLowOverSoil(face.patch())) {
                warn(face, "lies so close to the soil that the integrals of its loss are rough; raise it", warnings);
            }
        }
        double height = k * low.patch().box().minZ() / (2 * Math.PI);
        if ((ground == Ground.Model.REFLECTION && height < LOW_FOR_REFLECTION)
                || (ground == Ground.Model.MININEC && height < LOW_FOR_MININEC)) {
            warn(low, "is too low for an approximate model of the soil; use the Sommerfeld ground", warnings);
        }
        return shell;
    }

    private static void warn(Face face, String text, Warnings warnings) {
        warnings.add(new Warning(
                Warning.Kind.LOW_SURFACE,
                face.surface().origin(),
                face.surface() + " " + text + ", or allow for an error that the estimate does not cover"));
    }

    private static List<Vec3> sources(List<Antenna> antennas) {
        Set<Vec3> places = new LinkedHashSet<>();
        for (Antenna antenna : antennas) {
            for (Source source : antenna.sources()) {
                if (source instanceof Source.Dipole dipole) {
                    places.add(dipole.position());
                } else if (source instanceof Source.ImpressedCurrent impressed) {
                    Wire wire = antenna.wire(impressed.wire());
                    for (int i = 0; i <= POINTS_PER_WIRE; i++) {
                        places.add(wire.curve().point((double) i / POINTS_PER_WIRE));
                    }
                }
            }
        }
        return new ArrayList<>(places);
    }
}
