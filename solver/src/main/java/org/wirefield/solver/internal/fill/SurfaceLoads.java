package org.wirefield.solver.internal.fill;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.wirefield.geometry.Material;
import org.wirefield.geometry.Vec3;
import org.wirefield.solver.Complex;
import org.wirefield.solver.FreeSpace;
import org.wirefield.solver.Load;
import org.wirefield.solver.internal.basis.GapWeights;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.basis.Panel;
import org.wirefield.solver.internal.basis.SurfaceElement;
import org.wirefield.solver.internal.basis.SurfaceMesh;
import org.wirefield.solver.internal.numerics.Contraction;
import org.wirefield.solver.internal.numerics.Gauss;
import org.wirefield.solver.internal.numerics.Phasors;
import org.wirefield.solver.internal.numerics.SinhRule;

/**
 * The impedance of the surfaces' metal, and the loads in their gaps, at one frequency.
 *
 * <p>A sheet of no thickness would lose infinite power at an edge, where its current goes as 1/√d. So the loss within a skin
 * depth of an edge is faded out.
 */
final class SurfaceLoads {
    private final Mesh mesh;
    private final SurfaceMesh surfaces;
    private final double frequency;
    private final List<GapWeights> gaps = new ArrayList<>();
    private final List<Complex> gapOhms = new ArrayList<>();
    private boolean lossless;

    SurfaceLoads(Mesh mesh, LoadMap loads, double frequency) {
        this.mesh = mesh;
        this.frequency = frequency;
        surfaces = Objects.requireNonNull(mesh.surfaces());
        for (Load.Lumped load : loads.onSurfaces) {
            gaps.add(loads.weights(mesh, load.gap()));
            gapOhms.add(load.impedance().at(frequency));
        }
    }

    /** Keeps only the reactances, so that all resistance in the matrix is radiation. */
    void dropResistance() {
        lossless = true;
    }

    private Complex kept(Complex ohms) {
        return lossless ? new Complex(0, ohms.im()) : ohms;
    }

    private Material material(int element) {
        return surfaces.shell().face(surfaces.element(element).face()).surface().material();
    }

    private double skinDepth(Material metal) {
        return 1
                / Math.sqrt(Math.PI * frequency * FreeSpace.PERMEABILITY * metal.permeability() * metal.conductivity());
    }

    /** Adds to the complex block between the coefficients of two groups of the mesh. */
    void add(int target, int source, double[][] block) {
        int element = target - mesh.spanCount();
        Material metal = material(element);
        if (target == source && Double.isFinite(metal.conductivity())) {
            double resistance = 1 / (metal.conductivity() * skinDepth(metal));
            double[][] squares = squares(surfaces.element(element), skinDepth(metal));
            for (int a = 0; a < squares.length; a++) {
                Phasors.addWeights(block[a], 0, kept(new Complex(resistance, resistance)), squares[a]);
            }
        }
        for (int g = 0; g < gaps.size(); g++) {
            double[] rows = gaps.get(g).weightsOn(target);
            double[] columns = gaps.get(g).weightsOn(source);
            for (int a = 0; a < rows.length; a++) {
                Phasors.addWeights(block[a], 0, kept(gapOhms.get(g)).times(rows[a]), columns);
            }
        }
    }

    /** ∫ J·J′ dS of each pair of an element's functions. */
    private static double[][] squares(SurfaceElement element, double depth) {
        Gauss[] rules = new Gauss[2];
        double[][] factors = new double[2][];
        for (int axis = 0; axis < 2; axis++) {
            double c = element.stretching(axis).c();
            double share = Math.abs(c) > 0.999 ? depth / element.patch().length(axis) : 0;
            SinhRule rule = new SinhRule(1);
            if (share > 0) {
                rule.avoid(c > 0 ? 0 : 1, Math.sqrt(share));
            }
            rule.cover(2 * element.degree(axis) + 4, 0);
            rules[axis] = new Gauss(Arrays.copyOf(rule.nodes, rule.count), Arrays.copyOf(rule.weights, rule.count));
            factors[axis] = new double[rule.count];
            for (int q = 0; q < rule.count; q++) {
                double place = element.stretching(axis).place(rule.nodes[q]);
                double distance = c > 0 ? place : 1 - place;
                // The panel's tables hold the weight, so a product of two holds it once too often.
                factors[axis][q] = distance * (1 + share) / (distance + share) / rule.weights[q];
            }
        }
        Panel panel = element.panel(rules[0], rules[1]);
        double[][] squares = new double[element.size()][element.size()];
        double[][] currents = new double[3][element.size()];
        int n = factors[1].length;
        for (int point = 0; point < panel.pointCount(); point++) {
            Vec3[] tangents = {
                panel.channels.get(0).vector(point), panel.channels.get(1).vector(point)
            };
            double factor = factors[0][point / n]
                    * factors[1][point % n]
                    / tangents[0].cross(tangents[1]).length();
            for (int a = 0; a < element.size(); a++) {
                int axis = a < element.index(1, 0, 0) ? 0 : 1;
                Vec3 current = tangents[axis].times(panel.channels.get(axis).weight(a, point));
                currents[0][a] = current.x();
                currents[1][a] = current.y();
                currents[2][a] = current.z();
            }
            for (double[] component : currents) {
                for (int a = 0; a < component.length; a++) {
                    Contraction.add(squares[a], factor * component[a], component, component.length);
                }
            }
        }
        return squares;
    }

    /** The watts that a current loses in the metal, or else in the loads. */
    double loss(double[] current, boolean inConductor) {
        double sum = 0;
        for (int e = 0; e < surfaces.count() && inConductor; e++) {
            Material metal = material(e);
            int first = mesh.offset(mesh.spanCount() + e);
            boolean damper = surfaces.shell().face(surfaces.element(e).face()).isDamper();
            double[][] squares = Double.isFinite(metal.conductivity()) && !damper
                    ? squares(surfaces.element(e), skinDepth(metal))
                    : new double[0][];
            for (int a = 0; a < squares.length; a++) {
                sum += Phasors.weigh(squares[a], current, first)
                                .times(Phasors.get(current, first + a).conjugate())
                                .re()
                        / (metal.conductivity() * skinDepth(metal));
            }
        }
        for (int g = 0; g < gaps.size() && !inConductor; g++) {
            sum += gapOhms.get(g).re() * gaps.get(g).meanOf(current).absSquared();
        }
        return sum / 2;
    }
}
