package org.wirefield.solver.internal.engine;

import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.solver.NearField;

/**
 * What a solution knows without new integrals for its power balance, which can cost more than the solve. The balance is
 * then checked only where solving has scanned the pattern, and over soil only for an excess.
 */
public interface SolveFigures {
    /** The watts that the ports and other sources deliver. */
    double inputPower();

    /** At many points, on the solve's threads; {@code scattered} leaves out the field of the other sources. */
    List<NearField> nearFields(List<Vec3> points, boolean scattered);

    /** The watts lost in the wires' metal, insulation and loads. */
    double wireLoss();

    /** The estimated relative error of the impedances or induced currents. */
    double quickError();

    List<Warning> quickWarnings();
}
