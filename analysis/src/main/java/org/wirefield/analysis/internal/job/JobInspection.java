package org.wirefield.analysis.internal.job;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.wirefield.solver.Antenna;
import org.wirefield.solver.Inspection;
import org.wirefield.solver.Solver;
import org.wirefield.solver.Source;

/**
 * What is known of a job before it is solved.
 *
 * @param largest the antenna with the most unknowns
 * @param size that antenna's
 * @param warnings those of reading, then those of each run
 */
public record JobInspection(Antenna largest, Inspection size, WarningList warnings) {
    /** Meshes the runs, and refuses what the solver would. */
    public static JobInspection of(Job job, Solver solver) {
        WarningList warnings = new WarningList().add(job.warnings());
        Set<List<Object>> inspected = new HashSet<>();
        Antenna largest = job.runs().get(0).antenna();
        Inspection size = null;
        for (Run run : job.runs()) {
            if (inspected.add(meshedParts(run))) {
                Inspection inspection = solver.inspect(run.antenna(), run.frequencies());
                warnings.add(inspection.warningDetails());
                if (size == null || inspection.unknowns() > size.unknowns()) {
                    size = inspection;
                    largest = run.antenna();
                }
            }
        }
        return new JobInspection(largest, Objects.requireNonNull(size), warnings);
    }

    /** Runs that differ only in a plane wave's direction can number thousands, and mesh alike. */
    private static List<Object> meshedParts(Run run) {
        Antenna antenna = run.antenna();
        return List.of(
                antenna.wires(),
                antenna.surfaces(),
                antenna.surfaceGaps(),
                antenna.ports(),
                antenna.loads(),
                antenna.circuit(),
                antenna.ground(),
                run.frequencies(),
                antenna.sources().stream()
                        .filter(source -> !(source instanceof Source.PlaneWave))
                        .toList());
    }
}
