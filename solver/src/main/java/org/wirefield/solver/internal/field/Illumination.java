package org.wirefield.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Approach;
import org.wirefield.geometry.internal.Elements;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Pieces;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.NearField;
import org.wirefield.solver.Source;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.GradedRule;
import org.wirefield.solver.internal.numerics.Phasors;

/** An antenna's sources other than its ports, at one frequency, and the field they lay on its wires. */
public final class Illumination {
    private static final int IMPRESSED_DEGREE = 14;
    private static final double ACCURACY = 1e-7;

    private final Surroundings surroundings;
    private final List<Source.PlaneWave> waves = new ArrayList<>();
    private final List<CurrentElement> dipoles = new ArrayList<>();
    private final List<Filament> filaments = new ArrayList<>();

    /** An antenna's own sources, whose field a screen and a cliff do not change. */
    public Illumination(Antenna antenna, Surroundings surroundings) {
        this.surroundings = surroundings.firstMedium();
        for (Source source : antenna.sources()) {
            if (source instanceof Source.PlaneWave wave) {
                waves.add(wave);
            } else if (source instanceof Source.Dipole dipole) {
                dipoles.add(new CurrentElement(
                        sample(dipole.position(), dipole.direction()), dipole.moment(), Complex.ZERO));
            } else if (source instanceof Source.ImpressedCurrent impressed) {
                addImpressed(antenna.wire(impressed.wire()), impressed);
            }
        }
    }

    static Sample sample(Vec3 position, Vec3 direction) {
        Sample sample = new Sample();
        sample.x = position.x();
        sample.y = position.y();
        sample.z = position.z();
        sample.tx = direction.x();
        sample.ty = direction.y();
        sample.tz = direction.z();
        return sample;
    }

    /** The impressed current at a fraction of its wire's length. */
    public static Complex current(Source.ImpressedCurrent source, Wire wire, double wavenumber, double at) {
        return source.amplitude()
                .times(
                        source.shape() == Source.Shape.UNIFORM
                                ? 1
                                : Math.sin(wavenumber * wire.length() * Math.min(at, 1 - at)));
    }

    private void addImpressed(Wire wire, Source.ImpressedCurrent source) {
        List<Path> paths = Pieces.of(wire, surroundings.wavenumber());
        boolean open = wire.curve().point(0).distance(wire.curve().point(1)) > wire.radius(0);
        Gauss rule = Gauss.of(IMPRESSED_DEGREE + 1);
        double[] p = new double[IMPRESSED_DEGREE + 1];
        double from = 0;
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i);
            double share = path.length() / wire.length();
            // The standing wave has a kink at the wire's middle.
            double middle = (0.5 - from) / share;
            Expansion expansion = new Expansion(
                    middle > 1e-6 && middle < 1 - 1e-6
                            ? new Elements(new double[] {0, middle, 1}, new int[] {IMPRESSED_DEGREE, IMPRESSED_DEGREE})
                            : new Elements(new double[] {0, 1}, new int[] {IMPRESSED_DEGREE}));
            double[] coefficients = new double[2 * expansion.size()];
            Sample[] points = new Sample[p.length];
            for (int q = 0; q < p.length; q++) {
                points[q] = path.at(rule.nodes()[q]);
                Gauss.legendre(2 * rule.nodes()[q] - 1, IMPRESSED_DEGREE, p);
                for (int e = 0; e < expansion.elements(); e++) {
                    Complex value = current(
                            source,
                            wire,
                            surroundings.wavenumber(),
                            from
                                    + share
                                            * (expansion.start(e)
                                                    + (expansion.end(e) - expansion.start(e)) * rule.nodes()[q]));
                    for (int d = 0; d < p.length; d++) {
                        Phasors.add(
                                coefficients,
                                expansion.offset(e) + d,
                                value.times((2 * d + 1) * rule.weights()[q] * p[d]));
                    }
                }
            }
            filaments.add(new Filament(
                    path, expansion, coefficients, points, new boolean[] {open && i == 0, open && i + 1 == paths.size()
                    }));
            from += share;
        }
    }

    /** Solved currents together with the impressed ones and the dipoles. */
    public Currents with(List<Conductor> solved) {
        List<Conductor> all = new ArrayList<>(solved);
        all.addAll(filaments);
        return new Currents(all, dipoles);
    }

    /** The sum of the plane waves' |E|². */
    public double waveIntensity() {
        double sum = 0;
        for (Source.PlaneWave wave : waves) {
            sum += wave.eTheta().absSquared() + wave.ePhi().absSquared();
        }
        return sum;
    }

    /** The incident field, tested with every function of a mesh. */
    public double[] tested(Mesh mesh, boolean wavesOnly, SolveContext context) {
        double[] tested = new double[2 * mesh.size()];
        List<Ray> rays = new ArrayList<>();
        for (Source.PlaneWave wave : waves) {
            rays.add(Ray.of(wave.theta(), wave.phi()));
        }
        context.ifWorthwhile(mesh.size() > 2000 || !filaments.isEmpty()).run(mesh.spanCount(), span -> {
            GradedRule rule = new GradedRule(ACCURACY);
            Expansion expansion = mesh.expansion(span);
            Path path = mesh.path(span);
            for (int e = 0; e < expansion.elements(); e++) {
                rule.clear();
                avoidSources(rule, path, expansion.start(e), expansion.end(e));
                rule.cover(expansion.start(e), expansion.end(e), 2.0 * expansion.degree(e) + 4, 0);
                double[] p = new double[expansion.degree(e) + 1];
                for (int i = 0; i < rule.count; i++) {
                    Complex field =
                            along(path.at(rule.nodes[i]), rays, wavesOnly).times(rule.weights[i] * path.length());
                    expansion.legendre(e, rule.nodes[i], p);
                    Phasors.addWeights(tested, mesh.offset(span) + expansion.offset(e), field, p);
                }
            }
        });
        CurrentSheet.addTested(mesh, at -> along(at, rays, wavesOnly), tested);
        return tested;
    }

    private void avoidSources(GradedRule rule, Path path, double from, double to) {
        for (CurrentElement dipole : dipoles) {
            rule.avoid(path, from, to, dipole.at().position());
        }
        for (Filament filament : filaments) {
            for (double v : new double[] {
                0, 1, Approach.of(path, from, to, filament.path(), 0, 1).v()
            }) {
                rule.avoid(path, from, to, filament.path().point(v));
            }
        }
    }

    private Complex along(Sample at, List<Ray> rays, boolean wavesOnly) {
        Complex sum = Complex.ZERO;
        for (int w = 0; w < waves.size(); w++) {
            Source.PlaneWave wave = waves.get(w);
            Complex[] parts = rays.get(w).coupling(at, surroundings);
            sum = sum.plus(parts[0].times(wave.eTheta())).plus(parts[1].times(wave.ePhi()));
        }
        return wavesOnly || dipoles.size() + filaments.size() == 0
                ? sum
                : sum.plus(field(at.position(), List.of(), true).electric(at.tangent()));
    }

    /** The field of solved currents and of these sources, without the plane waves. */
    public NearField nearField(Vec3 point, List<Conductor> solved) {
        return field(point, solved, true).result();
    }

    /** The field of solved currents alone. */
    public NearField scatteredField(Vec3 point, List<Conductor> solved) {
        return fieldOf(solved, point, new GradedRule(ACCURACY)).result();
    }

    private PointField fieldOf(List<Conductor> solved, Vec3 point, GradedRule rule) {
        PointField field = new PointField(surroundings, point);
        for (Conductor conductor : solved) {
            field.add(conductor, true, rule);
        }
        return field;
    }

    /** @param direct false to take only the sources' reflections */
    private PointField field(Vec3 point, List<Conductor> solved, boolean direct) {
        GradedRule rule = new GradedRule(ACCURACY);
        PointField field = fieldOf(solved, point, rule);
        Consumer<CurrentElement> sink = direct ? field::add : field::addReflected;
        for (Filament filament : filaments) {
            field.add(filament, direct, rule);
        }
        for (CurrentElement dipole : dipoles) {
            Vec3 place = dipole.at().position();
            Vec3 direction = dipole.at().tangent();
            double distance = point.distance(direct ? place : new Vec3(place.x(), place.y(), -place.z()));
            if (distance == 0 && (direct || surroundings.hasGround())) {
                throw new ModelException(
                        "the field is infinite at a dipole source; move the wire or the field point away from it");
            }
            // Two opposite charges this close err by 1e-6, and lose three digits to rounding.
            double apart = 1e-3 * Math.min(distance, 1 / surroundings.wavenumber());
            sink.accept(dipole);
            for (int side = -1; side <= 1 && apart > 0; side += 2) {
                Vec3 end = place.plus(direction.times(side * apart / 2));
                sink.accept(new CurrentElement(
                        sample(end, direction), Complex.ZERO, dipole.moment().times(-side / apart)));
            }
        }
        return field;
    }

    /** The watts that these sources deliver: what the wires take from the waves, and −Re ∫ E·J* / 2 of the others. */
    public double power(Mesh mesh, double[] current, List<Conductor> solved, SolveContext context) {
        double sum = waves.isEmpty()
                ? 0
                : Phasors.inner(current, tested(mesh, true, context)).re();
        List<CurrentElement> own = new ArrayList<>(dipoles);
        own.addAll(Conductor.currentElements(filaments));
        for (CurrentElement element : own) {
            Complex field = field(element.at().position(), solved, false)
                    .electric(element.at().tangent());
            sum -= field.times(element.moment().conjugate()).re();
            for (CurrentElement other : own) {
                sum += mutualResistance(element.at(), other.at())
                        * other.moment().times(element.moment().conjugate()).re();
            }
        }
        return sum / 2;
    }

    /** Of two unit moments in free space: (k²η/4π) [t·t′ (j₀ − j₁/x) + (t·R̂)(t′·R̂) j₂], at x = kR. */
    private double mutualResistance(Sample p, Sample q) {
        double k = surroundings.wavenumber();
        Vec3 d = p.position().minus(q.position()).times(k);
        double x2 = d.dot(d) + k * k * (p.radius * p.radius + q.radius * q.radius);
        double x = Math.sqrt(x2);
        double j0 = x < 0.03 ? 1 - x2 / 6 + x2 * x2 / 120 : Math.sin(x) / x;
        double j1OverX = x < 0.03 ? 1 / 3.0 - x2 / 30 + x2 * x2 / 840 : (j0 - Math.cos(x)) / x2;
        double j2OverX2 = x < 0.03 ? 1 / 15.0 - x2 / 210 : (3 * j1OverX - j0) / x2;
        return k
                * k
                * FreeSpace.IMPEDANCE
                / (4 * Math.PI)
                * (p.tangent().dot(q.tangent()) * (j0 - j1OverX)
                        + p.tangent().dot(d) * q.tangent().dot(d) * j2OverX2);
    }
}
