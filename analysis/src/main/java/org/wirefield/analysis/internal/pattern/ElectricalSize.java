package org.wirefield.analysis.internal.pattern;

import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Line;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Radiator;
import org.wirefield.solver.Source;

/** How large an antenna is against the wavelength, which sets the width of its lobes. */
public final class ElectricalSize {
    private ElectricalSize() {}

    /** k times the radius of a sphere about its metal and dipoles, and their images in a ground. */
    public static double radius(Radiator radiator) {
        Box box = null;
        for (Wire wire : radiator.antenna().wires()) {
            int steps = wire.curve() instanceof Line ? 1 : 16;
            for (int i = 0; i <= steps; i++) {
                box = with(box, wire.curve().point((double) i / steps));
            }
        }
        for (Surface surface : radiator.antenna().surfaces()) {
            for (Patch patch : Tiling.of(surface)) {
                box = box == null ? patch.box() : box.union(patch.box());
            }
        }
        for (Source source : radiator.antenna().sources()) {
            box = source instanceof Source.Dipole dipole ? with(box, dipole.position()) : box;
        }
        if (box == null) {
            return 0;
        }
        if (radiator.antenna().ground().model() != Ground.Model.NONE) {
            box = with(box, new Vec3(box.maxX(), box.maxY(), -box.maxZ()));
            box = with(box, new Vec3(box.maxX(), box.maxY(), -box.minZ()));
        }
        return FreeSpace.wavenumber(radiator.frequency()) * box.diameter() / 2;
    }

    private static Box with(@Nullable Box box, Vec3 point) {
        return box == null ? Box.about(point, 0) : box.union(Box.about(point, 0));
    }
}
