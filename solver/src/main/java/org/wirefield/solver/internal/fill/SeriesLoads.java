package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.Insulation;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Wire;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Load;
import org.wirefield.solver.internal.basis.Basis;
import org.wirefield.solver.internal.basis.Expansion;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.SpanBasis;
import org.wirefield.solver.internal.model.InternalImpedance;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;

/** All that lies in series with the wires at one frequency: their metal, their insulation and their loads. It holds the same of any surfaces. */
public final class SeriesLoads {
    /**
     * One point of the integral ∫ z I I′ ds over a span.
     *
     * @param values there, of the span's Legendre polynomials from {@code first} on, or of their derivatives
     */
    private record Point(int first, double[] values, Complex ohms, boolean ofConductor) {}

    final @Nullable SurfaceLoads ofSurfaces;
    private final Mesh mesh;
    private final double frequency;
    private final List<List<Point>> points = new ArrayList<>();
    private final List<GapWeights> gaps = new ArrayList<>();
    private final List<Complex> gapOhms = new ArrayList<>();
    private final Map<Integer, Set<Integer>> gapsBySpan = new HashMap<>();

    public SeriesLoads(Mesh mesh, LoadMap loads, double frequency) {
        this.mesh = mesh;
        this.frequency = frequency;
        ofSurfaces = mesh.surfaces() == null ? null : new SurfaceLoads(mesh, loads, frequency);
        for (int i = 0; i < loads.lumped.size(); i++) {
            gaps.add(new GapWeights(mesh, loads.gaps().get(i)));
            gapOhms.add(loads.lumped.get(i).impedance().at(frequency));
            for (Stretch stretch : loads.gaps().get(i)) {
                gapsBySpan
                        .computeIfAbsent(stretch.span(), span -> new TreeSet<>())
                        .add(i);
            }
        }
        for (int s = 0; s < mesh.spanCount(); s++) {
            Span span = mesh.skeleton().span(s);
            List<Point> own = new ArrayList<>(0);
            addMetal(s, 0, 1, span.wire().material(), own);
            if (span.wire().insulation().isPresent()) {
                addInsulation(s, span.wire().insulation().get(), own);
            }
            for (LoadMap.Spread spread : loads.spread.getOrDefault(s, List.of())) {
                Stretch stretch = spread.stretch();
                if (spread.load() instanceof Load.Conductor metal) {
                    addMetal(s, stretch.from(), stretch.to(), metal.material(), own);
                } else if (spread.load() instanceof Load.Distributed along) {
                    Complex perMetre = along.perMetre().at(frequency);
                    add(s, stretch.from(), stretch.to(), radius -> perMetre, false, own);
                }
            }
            points.add(own);
        }
    }

    private void addMetal(int span, double from, double to, Material material, List<Point> own) {
        if (Double.isFinite(material.conductivity())) {
            add(span, from, to, radius -> InternalImpedance.perMetre(material, radius, frequency), true, own);
        }
    }

    /**
     * Adds what the radius of the mesh leaves out of a sleeve. If that is its outer radius, it is all of the inductance
     * and elastance inside it. Otherwise the radius has the right capacitance, and the inductance and loss remain.
     */
    private void addInsulation(int span, Insulation sleeve, List<Point> own) {
        double omega = 2 * Math.PI * frequency;
        double inMesh = mesh.skeleton().span(span).sleeved() ? 0 : 1 / sleeve.permittivity();
        double inductance = FreeSpace.PERMEABILITY / (2 * Math.PI) * (1 - inMesh);
        add(span, 0, 1, radius -> new Complex(0, omega * inductance * Math.log(sleeve.radius() / radius)), true, own);
        if (inMesh > 0 && sleeve.conductivity() == 0) {
            return;
        }
        Complex inverse = new Complex(sleeve.permittivity(), -sleeve.conductivity() / (omega * FreeSpace.PERMITTIVITY))
                .reciprocal();
        double length = mesh.path(span).length();
        // ∫ I′ I′ S/jω ds, for the elastance S = ln(b/a)/2πε.
        Complex perLength = new Complex(inverse.im(), inMesh > 0 ? 0 : -inverse.re())
                .times(1 / (2 * Math.PI * FreeSpace.PERMITTIVITY * omega * length * length));
        List<Point> onCharge = new ArrayList<>();
        add(span, 0, 1, radius -> perLength.times(Math.log(sleeve.radius() / radius)), true, onCharge);
        for (Point point : onCharge) {
            double[] whole = new double[mesh.expansion(span).size()];
            System.arraycopy(point.values, 0, whole, point.first, point.values.length);
            double[] slopes = mesh.expansion(span).derivativeTransposed(whole);
            own.add(new Point(
                    point.first,
                    Arrays.copyOfRange(slopes, point.first, point.first + point.values.length),
                    point.ohms,
                    true));
        }
    }

    /** @param perMetre of the bare radius */
    private void add(
            int index, double from, double to, DoubleFunction<Complex> perMetre, boolean ofConductor, List<Point> own) {
        Expansion expansion = mesh.expansion(index);
        Span span = mesh.skeleton().span(index);
        Wire wire = span.wire();
        Complex uniform = wire.radius(0) == wire.radius(1) ? perMetre.apply(wire.radius(0)) : null;
        for (int e = expansion.elementAt(from); e <= expansion.elementAt(to); e++) {
            double low = Math.max(from, expansion.start(e));
            double length = Math.min(to, expansion.end(e)) - low;
            Gauss rule = Gauss.of(expansion.degree(e) + 1);
            for (int i = 0; i < rule.nodes().length && length > 0; i++) {
                double u = low + length * rule.nodes()[i];
                double[] values = new double[expansion.degree(e) + 1];
                expansion.legendre(e, u, values);
                Complex z = uniform != null ? uniform : perMetre.apply(wire.radius(span.at(u)));
                own.add(new Point(
                        expansion.offset(e),
                        values,
                        z.times(length * rule.weights()[i] * span.path().length()),
                        ofConductor));
            }
        }
    }

    /** Keeps only the reactances, so that all resistance in the matrix is radiation. */
    public void dropResistance() {
        if (ofSurfaces != null) {
            ofSurfaces.dropResistance();
        }
        for (List<Point> own : points) {
            own.replaceAll(
                    point -> new Point(point.first, point.values, new Complex(0, point.ohms.im()), point.ofConductor));
        }
        gapOhms.replaceAll(ohms -> new Complex(0, ohms.im()));
    }

    /** Adds to the rows of {@link BlockRows}. */
    void addRows(int span, int from, int to, Basis basis, double[][] rows) {
        SpanBasis own = basis.span(span);
        if (span >= from && span < to) {
            for (Point point : points.get(span)) {
                double[] at = sample(own, point.values, point.first);
                addProduct(at, point.ohms, at, rows, basis.offset(span) - basis.offset(from));
            }
        }
        for (int i : gapsBySpan.getOrDefault(span, Set.of())) {
            GapWeights gap = gaps.get(i);
            for (int a = 0; a < gap.parts(); a++) {
                for (int b = 0; b < gap.parts() && gap.group(a) == span; b++) {
                    if (gap.group(b) >= from && gap.group(b) < to) {
                        addProduct(
                                sample(own, gap.weights(a), 0),
                                gapOhms.get(i),
                                sample(basis.span(gap.group(b)), gap.weights(b), 0),
                                rows,
                                basis.offset(gap.group(b)) - basis.offset(from));
                    }
                }
            }
        }
    }

    private static double[] sample(SpanBasis functions, double[] values, int first) {
        double[] result = new double[functions.size()];
        for (int f = 0; f < result.length; f++) {
            for (int d = 0; d < values.length; d++) {
                result[f] += values[d] * functions.current(f)[first + d];
            }
        }
        return result;
    }

    private static void addProduct(double[] left, Complex ohms, double[] right, double[][] rows, int column) {
        for (int f = 0; f < left.length; f++) {
            Phasors.addPart(rows[f], column, 0, left[f] * ohms.re(), right);
            Phasors.addPart(rows[f], column, 1, left[f] * ohms.im(), right);
        }
    }

    /** Adds the tested voltage that a current drops. */
    void addField(double[] current, double[] tested) {
        for (int s = 0; s < points.size(); s++) {
            for (Point point : points.get(s)) {
                int first = mesh.offset(s) + point.first;
                Complex drop = point.ohms.times(Phasors.weigh(point.values, current, first));
                Phasors.addWeights(tested, first, drop, point.values);
            }
        }
        for (int i = 0; i < gaps.size(); i++) {
            gaps.get(i).addVoltage(gapOhms.get(i).times(gaps.get(i).meanOf(current)), tested);
        }
    }

    /** The watts that a current loses in the metal and insulation, or else in the loads. */
    public double loss(double[] current, boolean inConductor) {
        double sum = 0;
        for (int s = 0; s < points.size(); s++) {
            for (Point point : points.get(s)) {
                if (point.ofConductor == inConductor) {
                    sum += point.ohms.re()
                            * Phasors.weigh(point.values, current, mesh.offset(s) + point.first)
                                    .absSquared();
                }
            }
        }
        for (int i = 0; i < gaps.size() && !inConductor; i++) {
            sum += gapOhms.get(i).re() * gaps.get(i).meanOf(current).absSquared();
        }
        return sum / 2 + (ofSurfaces == null ? 0 : ofSurfaces.loss(current, inConductor));
    }
}
