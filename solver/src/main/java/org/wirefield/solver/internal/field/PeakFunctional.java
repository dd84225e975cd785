package org.wirefield.solver.internal.field;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.wirefield.geometry.internal.Sample;
import org.wirefield.solver.Complex;
import org.wirefield.solver.internal.basis.Mesh;
import org.wirefield.solver.internal.context.SolveContext;
import org.wirefield.solver.internal.fill.SpanQuadrature;
import org.wirefield.solver.internal.numerics.Phasors;

/**
 * A current's far field near its peak and along its own polarization, as a linear functional of the current.
 *
 * @param value for that current, without the factor −jkη/4π
 * @param weights on the mesh; by reciprocity they are also the tested field of a plane wave from there
 */
public record PeakFunctional(Radiation radiation, Complex value, double[] weights) {
    /** Empty for a current that radiates nothing. */
    public static Optional<PeakFunctional> of(
            Mesh mesh, SpanQuadrature quadrature, double[] current, Surroundings surroundings, SolveContext context) {
        Currents currents = new Currents(Conductor.of(mesh, quadrature, current), List.of());
        Radiation radiation = new Radiation(currents, surroundings, context);
        Pattern pattern = new Pattern(currents, surroundings, context);
        Direction peak = radiation.nearPeak(pattern);
        Ray ray = Ray.of(peak.theta(), peak.phi());
        double[] far = pattern.fields(List.of(ray));
        double size = Phasors.norm(far);
        if (!(size > 0)) {
            return Optional.empty();
        }
        Complex ofTheta = Phasors.get(far, 0).conjugate().times(1 / size);
        Complex ofPhi = Phasors.get(far, 1).conjugate().times(1 / size);
        Function<Sample, Complex> along = at -> {
            Complex[] parts = ray.coupling(at, surroundings);
            return parts[0].times(ofTheta).plus(parts[1].times(ofPhi));
        };
        double[] weights = new double[2 * mesh.size()];
        for (int s = 0; s < mesh.spanCount(); s++) {
            Sample[] points = quadrature.points(s, quadrature.base(s));
            for (int q = 0; q < points.length; q++) {
                Phasors.addWeights(
                        weights,
                        mesh.offset(s),
                        along.apply(points[q]).times(mesh.path(s).length()),
                        mesh.expansion(s).currentWeights(points.length)[q]);
            }
        }
        CurrentSheet.addTested(mesh, along, weights);
        return Optional.of(
                new PeakFunctional(radiation, Complex.real(size).dividedBy(surroundings.radiation()), weights));
    }
}
