package org.wirefield.report.internal;

import java.util.Comparator;
import java.util.List;
import org.wirefield.analysis.internal.pattern.ElectricalSize;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.solver.FarField;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Radiator;

/** Pictures of the far field in all directions. */
public final class SphereFigures {
    /** Polarization means little this far below the peak. */
    private static final double FAINT_DB = 40;

    private final int step;
    private final PatternGrid grid;
    private final List<FarField> fields;
    private final FarField peak;

    public SphereFigures(Radiator radiator) {
        boolean ground = radiator.antenna().ground().model() != Ground.Model.NONE;
        double waves = extent(radiator, ground) * radiator.frequency() / FreeSpace.SPEED_OF_LIGHT;
        step = waves < 1.5 ? 5 : waves < 4 ? 3 : 2;
        grid = new PatternGrid(
                "sphere", Steps.of(0, step, (ground ? 90 : 180) / step + 1), Steps.of(0, step, 360 / step));
        fields = grid.fieldsOf(radiator);
        peak = fields.stream()
                .max(Comparator.comparingLong(field -> Math.round(1e4 * FieldLevel.of(field))))
                .orElseThrow();
    }

    /** The strongest of the sampled directions. */
    public FarField peak() {
        return peak;
    }

    /** The pattern as a surface whose radius is the level in decibels. */
    public Figure lobes(String title) {
        return onGrid(
                        "lobes",
                        title,
                        fields.stream().mapToDouble(FieldLevel::of).toArray())
                .with("unit", FieldLevel.unit(peak))
                .caption("Radius and colour are in decibels. Sampled every " + step
                        + "°; a narrower lobe needs a cut of its own.");
    }

    /** The axial ratio over θ and φ, coloured by sense. */
    public Figure axialRatioMap(String title) {
        double faint = FieldLevel.of(peak) - FAINT_DB;
        double[] signed = new double[fields.size()];
        for (int i = 0; i < signed.length; i++) {
            Polarization ellipse = Polarization.of(fields.get(i));
            double size = Math.max(1e-3, ellipse.axialRatioDb());
            signed[i] = FieldLevel.of(fields.get(i)) < faint
                    ? Double.NaN
                    : ellipse.sense() == Polarization.Sense.LEFT ? -size : size;
        }
        return onGrid("map", title, signed)
                .caption("R is right-hand and L left-hand, by the IEEE convention. White: over 40 dB below the peak.");
    }

    private Figure onGrid(String kind, String title, double[] values) {
        return new Figure(kind, title)
                .with("theta", grid.theta())
                .with("phi", grid.phi())
                .with("values", values);
    }

    /** About the largest distance across the antenna and its image, which sets the width of its lobes. */
    private static double extent(Radiator radiator, boolean ground) {
        List<Wire> wires = radiator.antenna().wires();
        double extent = 0;
        for (Wire wire : wires) {
            for (int i = 0; i <= 4; i++) {
                Vec3 point = wire.curve().point(i / 4.0);
                extent = Math.max(extent, point.distance(wires.get(0).curve().point(0)));
                extent = Math.max(extent, ground ? 2 * point.z() : 0);
            }
        }
        return radiator.antenna().surfaces().isEmpty()
                ? extent
                : 2 * ElectricalSize.radius(radiator) / FreeSpace.wavenumber(radiator.frequency());
    }
}
