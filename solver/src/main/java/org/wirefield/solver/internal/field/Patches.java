package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.Ground;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.green.Fresnel;
import org.wirefield.solver.internal.green.SoilSurface;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.Waves;

/**
 * What a radial screen and a second medium add to a far field, beyond the reflection from the first medium alone.
 *
 * <p>A wire's rays toward one direction are reflected along a line on the ground, its footprint. Where that crosses an
 * edge the integrand jumps, and no Gauss rule converges across a jump. So the wire is cut there. Not for sharing between
 * threads.
 */
final class Patches {
    /** Chords of a curved span; they stray from it by a thousandth of its length. */
    private static final int CHORDS = 16;

    /** Within a screen the reflection changes all along a footprint, fastest near the centre. */
    private static final int MORE_POINTS_ON_SCREEN = 4;

    /**
     * From so many of its lengths off the centre a footprint needs no more points than its phase does, and from the next
     * only two more: interpolation at n points errs by about (4 × lengths)⁻ⁿ.
     */
    private static final double FAR_FROM_CENTRE = 8;

    private static final double OFF_CENTRE = 2;

    private static final int MOST_ELEVATIONS = 400;

    /** A surface is not cut, but gets the points of a wave so many times as short. */
    private static final double SHEET_FINENESS = 4;

    private final List<Filament> filaments = new ArrayList<>();
    private final List<CurrentElement> others;
    private final Ground ground;
    private final SoilSurface surface;
    private final double k;

    /** For each filament, the ends of its chords, and each element's points once they are needed. */
    private final List<Vec3[]> chords = new ArrayList<>();

    private final List<List<List<CurrentElement>>> byElement = new ArrayList<>();
    private final double[] cuts = new double[4 * CHORDS];
    private final double[] coefficients = new double[4];
    private final List<CurrentElement> pieces = new ArrayList<>();
    private int cutCount;

    /** Of the present ray: how far it runs for each metre that it falls, and the first medium's coefficients. */
    private double runX;

    private double runY;
    private Fresnel first;
    private @Nullable ScreenTable screen;

    /** By the cosine of the angle from the vertical, which a grid of directions repeats. */
    private final Map<Double, ScreenTable> screens = new HashMap<>();

    /** The θ and φ parts of the images' radiation vector beyond the cliff, then of the screen's whole addition. */
    private final double[] sums = new double[8];

    Patches(Currents currents, Surroundings surroundings) {
        ground = surroundings.ground();
        surface = surroundings.surface();
        k = surroundings.wavenumber();
        first = surface.of(1);
        others = new ArrayList<>(currents.dipoles());
        for (Conductor conductor : currents.conductors()) {
            if (!(conductor instanceof Filament filament)) {
                others.addAll(conductor.resolved(SHEET_FINENESS * k));
                continue;
            }
            filaments.add(filament);
            Vec3[] ends = new Vec3[filament.path().isStraight() ? 2 : CHORDS + 1];
            for (int c = 0; c < ends.length; c++) {
                ends[c] = filament.path().point(c / (ends.length - 1.0));
            }
            chords.add(ends);
            byElement.add(new ArrayList<>());
        }
    }

    /** Adds to the θ and φ parts of the radiation vector, which stand at an index and after it. */
    void add(Ray ray, double[] vector, int index) {
        Vec3 out = ray.out();
        runX = out.x() / Math.max(out.z(), 1e-12);
        runY = out.y() / Math.max(out.z(), 1e-12);
        first = surface.of(out.z());
        screen = null;
        Arrays.fill(sums, 0);
        for (int f = 0; f < chords.size(); f++) {
            addFilament(f, ray);
        }
        addPoints(others, ray);
        Phasors.add(vector, index, Phasors.get(sums, 2));
        Phasors.add(vector, index + 1, Phasors.get(sums, 3));
        if (ground.cliff().isPresent()) {
            Fresnel beyond = surface.beyondCliff(out.z());
            Complex delay = Waves.of(-2 * k * beyond.drop() * out.z());
            Phasors.add(
                    vector,
                    index,
                    Phasors.get(sums, 0).times(beyond.vertical().times(delay).minus(first.vertical())));
            Phasors.add(
                    vector,
                    index + 1,
                    Phasors.get(sums, 1).times(beyond.horizontal().times(delay).minus(first.horizontal())));
        }
    }

    private void addFilament(int number, Ray ray) {
        Filament filament = filaments.get(number);
        Vec3[] ends = chords.get(number);
        findCuts(ends);
        // An uncut footprint lies on one side of each edge, but its ends or its middle may touch one.
        double x = 0.6 * x(ends[0]) + 0.4 * x(ends[1]);
        double y = 0.6 * y(ends[0]) + 0.4 * y(ends[1]);
        if (cutCount > 0) {
            addCut(filament, byElement.get(number), ray);
        } else if (surface.isOnScreen(x, y)) {
            addPoints(
                    filament.currentElements(
                            pointsOnScreen(filament.currentElements().size(), ends)),
                    ray);
        } else if (surface.isBeyondCliff(x, y)) {
            addPoints(filament.currentElements(), ray);
        }
    }

    private int pointsOnScreen(int forPhase, Vec3[] ends) {
        double x = x(ends[0]);
        double y = y(ends[0]);
        double dx = x(ends[1]) - x;
        double dy = y(ends[1]) - y;
        double middle = (x + dx / 2) * (x + dx / 2) + (y + dy / 2) * (y + dy / 2);
        double length = dx * dx + dy * dy;
        if (ends.length > 2 || middle < OFF_CENTRE * OFF_CENTRE * length) {
            return 2 * forPhase + MORE_POINTS_ON_SCREEN;
        }
        return middle < FAR_FROM_CENTRE * FAR_FROM_CENTRE * length ? forPhase + 2 : forPhase;
    }

    private double x(Vec3 point) {
        return point.x() + point.z() * runX;
    }

    private double y(Vec3 point) {
        return point.y() + point.z() * runY;
    }

    private void addCut(Filament filament, List<List<CurrentElement>> whole, Ray ray) {
        Expansion expansion = filament.expansion();
        for (int e = whole.size(); e < expansion.elements(); e++) {
            whole.add(new ArrayList<>());
            filament.addPoints(e, expansion.start(e), expansion.end(e), whole.get(e));
        }
        int next = 0;
        for (int e = 0; e < expansion.elements(); e++) {
            double from = expansion.start(e);
            pieces.clear();
            for (; next < cutCount && cuts[next] < expansion.end(e); from = cuts[next++]) {
                filament.addPoints(e, from, cuts[next], pieces);
            }
            if (!pieces.isEmpty()) {
                filament.addPoints(e, from, expansion.end(e), pieces);
            }
            addPoints(pieces.isEmpty() ? whole.get(e) : pieces, ray);
        }
    }

    private void addPoints(List<CurrentElement> points, Ray ray) {
        for (int i = 0; i < points.size(); i++) {
            Sample at = points.get(i).at();
            double x = at.x + at.z * runX;
            double y = at.y + at.z * runY;
            boolean onScreen = surface.isOnScreen(x, y);
            if (onScreen) {
                screenFor(ray).reflect(Math.sqrt(x * x + y * y), coefficients);
            }
            if (onScreen || surface.isBeyondCliff(x, y)) {
                addImage(at, points.get(i).moment(), ray, onScreen);
            }
        }
    }

    private ScreenTable screenFor(Ray ray) {
        if (screen == null) {
            if (screens.size() == MOST_ELEVATIONS) {
                screens.clear();
            }
            screen = screens.get(ray.out().z());
        }
        if (screen == null) {
            screen = new ScreenTable(
                    surface, ground.screen().orElseThrow(), ray.out().z());
            screens.put(ray.out().z(), screen);
        }
        return screen;
    }

    private void addImage(Sample at, Complex moment, Ray ray, boolean onScreen) {
        Vec3 out = ray.out();
        double along = at.tz * out.z() - at.tx * out.x() - at.ty * out.y();
        double ring = 1 - k * k * at.radius * at.radius / 4 * (1 - along * along);
        Complex wave =
                Waves.of(k * (out.x() * at.x + out.y() * at.y - out.z() * at.z)).times(moment);
        double theta = ring
                * (at.tz * ray.theta().z()
                        - at.tx * ray.theta().x()
                        - at.ty * ray.theta().y());
        double phi = -ring * (at.tx * ray.phi().x() + at.ty * ray.phi().y());
        if (onScreen) {
            accumulate(
                    4,
                    theta * (coefficients[0] - first.vertical().re()),
                    theta * (coefficients[1] - first.vertical().im()),
                    wave.re(),
                    wave.im());
            accumulate(
                    6,
                    phi * (coefficients[2] - first.horizontal().re()),
                    phi * (coefficients[3] - first.horizontal().im()),
                    wave.re(),
                    wave.im());
        } else {
            accumulate(0, theta, 0, wave.re(), wave.im());
            accumulate(2, phi, 0, wave.re(), wave.im());
        }
    }

    private void accumulate(int at, double aRe, double aIm, double bRe, double bIm) {
        sums[at] += aRe * bRe - aIm * bIm;
        sums[at + 1] += aRe * bIm + aIm * bRe;
    }

    /** The rising fractions of the path at which its footprint crosses an edge. */
    private void findCuts(Vec3[] ends) {
        cutCount = 0;
        for (int c = 0; c + 1 < ends.length; c++) {
            int before = cutCount;
            double x = x(ends[c]);
            double y = y(ends[c]);
            double dx = x(ends[c + 1]) - x;
            double dy = y(ends[c + 1]) - y;
            if (ground.screen().isPresent()) {
                crossCircle(x, y, dx, dy, ground.screen().get().radius());
            }
            if (ground.cliff().isPresent() && ground.cliff().get().circular()) {
                crossCircle(x, y, dx, dy, ground.cliff().get().distance());
            } else if (ground.cliff().isPresent()) {
                cross((ground.cliff().get().distance() - x) / dx);
            }
            for (int i = before; i < cutCount; i++) {
                cuts[i] = (c + cuts[i]) / (ends.length - 1);
            }
        }
        if (cutCount > 1) {
            Arrays.sort(cuts, 0, cutCount);
        }
    }

    /** The t at which |(x, y) + t·(dx, dy)| is the radius. */
    private void crossCircle(double x, double y, double dx, double dy, double radius) {
        double inverse = 1 / (dx * dx + dy * dy);
        double nearest = -(x * dx + y * dy) * inverse;
        double footX = x + nearest * dx;
        double footY = y + nearest * dy;
        // It is NaN when the line misses the circle, or is a point.
        double half = Math.sqrt((radius * radius - footX * footX - footY * footY) * inverse);
        cross(nearest - half);
        cross(nearest + half);
    }

    private void cross(double t) {
        if (t > 0 && t <= 1) {
            cuts[cutCount++] = t;
        }
    }
}
