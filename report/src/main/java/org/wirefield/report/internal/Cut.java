package org.wirefield.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.wirefield.analysis.internal.pattern.PatternCut;
import org.wirefield.analysis.internal.pattern.PatternGrid;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.formats.internal.text.Decimal;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FarField;
import org.wirefield.solver.Ground;
import org.wirefield.solver.Polarization;
import org.wirefield.solver.Radiator;

/** The far field along one angle, and the curves that can be drawn from it. */
public record Cut(PatternGrid grid, List<FarField> fields, boolean overGround) {
    /** A component this far below the peak is off every plot. */
    private static final double VISIBLE_DB = 35;

    /** A cone nearer to the z axis than this many degrees shows nothing of the lobe. */
    private static final double NEAR_AXIS = 15;

    public static Cut of(Radiator radiator, PatternGrid grid) {
        return new Cut(grid.on(radiator), grid.fieldsOf(radiator), isOverGround(radiator));
    }

    private static boolean isOverGround(Radiator radiator) {
        return radiator.antenna().ground().model() != Ground.Model.NONE;
    }

    /** All round the z axis, in steps of 1 degree. */
    public static Cut conical(Radiator radiator, double theta) {
        return of(radiator, new PatternGrid("Conical cut", new double[] {theta}, Steps.of(-180, 1, 361)));
    }

    /** All round at the peak's θ; for a peak near the z axis, the upright plane across its own. */
    static Cut azimuthThrough(Radiator radiator, FarField peak) {
        double theta = Math.rint(10 * peak.theta()) / 10;
        return theta < NEAR_AXIS || theta > 180 - NEAR_AXIS
                ? upright(radiator, Math.rint(peak.phi() + 90))
                : of(radiator, new PatternGrid("Azimuth", new double[] {theta}, Steps.of(-180, 1, 361)));
    }

    static Cut elevationThrough(Radiator radiator, FarField peak) {
        return upright(radiator, Math.rint(10 * peak.phi()) / 10);
    }

    private static Cut upright(Radiator radiator, double phi) {
        boolean ground = isOverGround(radiator);
        return of(
                radiator,
                new PatternGrid(
                        "Elevation", ground ? Steps.of(-90, 0.5, 361) : Steps.of(-180, 1, 361), new double[] {phi}));
    }

    PatternCut merit() {
        double[] levels = total("").y();
        return PatternCut.along(
                        fields.stream().mapToDouble(FarField::theta).toArray(),
                        fields.stream().mapToDouble(FarField::phi).toArray(),
                        levels)
                .orElseGet(() -> PatternCut.of(angles(), levels));
    }

    public double[] angles() {
        return grid.theta().length > 1 ? grid.theta() : grid.phi();
    }

    /** Its name and its fixed angle. */
    public String title() {
        return grid.name()
                + (grid.theta().length > 1
                        ? ", φ = " + Decimal.significant(grid.phi()[0], 6)
                        : ", θ = " + Decimal.significant(grid.theta()[0], 6))
                + "°";
    }

    public Series total(String name) {
        return series(name, FieldLevel::of);
    }

    /** The partial gain of one component of the field. */
    public Series part(String name, Function<Polarization, Complex> component) {
        return series(name, field -> FieldLevel.of(field, component.apply(Polarization.of(field))));
    }

    public Series axialRatio(String name) {
        return series(name, field -> Polarization.of(field).axialRatioDb());
    }

    /** A polar plot of the curves, laid out for this cut's angle. */
    public Figure polar(String title, List<Series> series) {
        String unit = FieldLevel.unit(fields.get(0));
        return grid.theta().length > 1
                ? Figure.elevation(title, unit, series).with("ground", overGround)
                : Figure.azimuth(title, unit, series);
    }

    /** The total, and what vertical and horizontal probes receive when both receive something. */
    public List<Series> linearParts() {
        List<Series> parts = List.of(
                part("Vertical (Eθ)", ellipse -> ellipse.probe(0)),
                part("Horizontal (Eφ)", ellipse -> ellipse.probe(90)));
        List<Series> series = new ArrayList<>(List.of(total("Total")));
        double peak = highest(series.get(0));
        if (parts.stream().allMatch(part -> highest(part) > peak - VISIBLE_DB)) {
            series.addAll(parts);
        }
        return series;
    }

    /** The two senses, and the envelope that a spinning linear probe traces. */
    public List<Series> circularParts() {
        return List.of(
                part("Right-hand", Polarization::rightHand),
                part("Left-hand", Polarization::leftHand),
                part("Spinning probe, most", Polarization::majorAxis).dashed(),
                part("Spinning probe, least", Polarization::minorAxis).dashed());
    }

    /** Whether the axial ratio is under 10 dB somewhere in the main lobes. */
    boolean isElliptical() {
        double peak = highest(total(""));
        return fields.stream()
                .anyMatch(field -> FieldLevel.of(field) > peak - 6
                        && Polarization.of(field).axialRatioDb() < Headline.ELLIPTICAL_DB);
    }

    private Series series(String name, ToDoubleFunction<FarField> value) {
        return Series.of(name, angles(), fields.stream().mapToDouble(value).toArray());
    }

    static double highest(Series series) {
        return Arrays.stream(series.y()).max().orElseThrow();
    }
}
