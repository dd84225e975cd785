package org.wirefield.solver.internal.engine;

import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.NearField;

/**
 * What every solution knows without the power balance, whose integral over the sphere can cost more than the solve.
 */
public interface SolveFigures {
    /** The watts that the ports and other sources deliver. */
    double inputPower();

    /** At many points, on the solve's threads; {@code scattered} leaves out the field of the other sources. */
    List<NearField> nearFields(List<Vec3> points, boolean scattered);

    /** The watts lost in the wires' metal, insulation and loads. */
    double wireLoss();

    /** The estimated relative error of the impedances or induced currents, from the mesh and a sweep's fit. */
    double refinementError();

    /** Those of the structure and of refining it. */
    List<Warning> refinementWarnings();
}
