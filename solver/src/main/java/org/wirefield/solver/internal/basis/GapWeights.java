package org.wirefield.solver.internal.basis;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.wirefield.geometry.SurfaceGap;
import org.wirefield.geometry.internal.Stretch;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.numerics.Phasors;

/** The weights that give the mean current through a gap. They are also the tested field of 1 V across it. */
public final class GapWeights {
    private final Mesh mesh;

    /** Of the mesh. */
    private final int[] groups;

    private final double[][] weights;

    public GapWeights(Mesh mesh, List<Stretch> gap) {
        this.mesh = mesh;
        groups = new int[gap.size()];
        weights = new double[gap.size()][];
        double width = 0;
        for (Stretch stretch : gap) {
            width += (stretch.to() - stretch.from()) * mesh.path(stretch.span()).length();
        }
        for (int i = 0; i < groups.length; i++) {
            Stretch stretch = gap.get(i);
            groups[i] = stretch.span();
            weights[i] = mesh.expansion(groups[i]).integrals(stretch.from(), stretch.to());
            for (int d = 0; d < weights[i].length; d++) {
                weights[i][d] *= stretch.sign() * mesh.path(groups[i]).length() / width;
            }
        }
    }

    /** Of the gap in a surface that has this number: ∫ J·d dS over its width, along its direction d. */
    public GapWeights(Mesh mesh, int number, SurfaceGap gap) {
        this.mesh = mesh;
        SurfaceMesh surfaces = Objects.requireNonNull(mesh.surfaces());
        groups = IntStream.range(0, surfaces.count())
                .filter(e -> surfaces.shell().face(surfaces.element(e).face()).gap() == number)
                .map(e -> mesh.spanCount() + e)
                .toArray();
        weights = new double[groups.length][];
        for (int i = 0; i < groups.length; i++) {
            Panel panel = surfaces.element(groups[i] - mesh.spanCount()).panel();
            double[] tested = new double[2 * panel.size()];
            double[][] field = new double[panel.pointCount()][2];
            for (Panel.Channel channel : panel.channels.subList(0, 2)) {
                for (int q = 0; q < field.length; q++) {
                    field[q][0] = channel.vector(q).dot(gap.direction()) / gap.width();
                }
                panel.addTested(channel, field, tested, 0);
            }
            weights[i] = Phasors.part(tested, 0, panel.size(), 0);
        }
    }

    /** None for a group that it does not lie on. */
    public double[] weightsOn(int group) {
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] == group) {
                return weights[i];
            }
        }
        return new double[0];
    }

    public int parts() {
        return groups.length;
    }

    public int group(int part) {
        return groups[part];
    }

    public double[] weights(int part) {
        return weights[part];
    }

    public Complex meanOf(double[] current) {
        Complex sum = Complex.ZERO;
        for (int i = 0; i < groups.length; i++) {
            sum = sum.plus(Phasors.weigh(weights[i], current, mesh.offset(groups[i])));
        }
        return sum;
    }

    /** Adds the tested field of a voltage across the gap. */
    public void addVoltage(Complex volts, double[] tested) {
        for (int i = 0; i < groups.length; i++) {
            Phasors.addWeights(tested, mesh.offset(groups[i]), volts, weights[i]);
        }
    }
}
