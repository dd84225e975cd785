package org.wirefield.analysis.internal.current;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.surface.Patch;
import org.wirefield.geometry.internal.surface.Tiling;
import org.wirefield.solver.Antenna;

/**
 * Points on one patch of a surface, at which its current is shown or written.
 *
 * @param points row after row
 */
public record SurfaceGrid(Surface surface, int columns, List<Vec3> points) {
    private static final int LEAST_STEPS = 2;
    private static final int STEPS_PER_QUARTER_TURN = 8;

    /** In a file of results: about so many points for one solution, and for all together. */
    private static final int MOST_POINTS = 1000;

    private static final int MOST_POINTS_IN_ALL = 20_000;

    /** For one of so many solutions in a file of results. */
    public static List<SurfaceGrid> forFiles(Antenna antenna, int solutions) {
        return of(antenna, Math.max(1, Math.min(MOST_POINTS, MOST_POINTS_IN_ALL / solutions)));
    }

    /** All of an antenna's, with about so many points together, evenly spaced. */
    public static List<SurfaceGrid> of(Antenna antenna, int budget) {
        List<List<Patch>> patches = new ArrayList<>();
        double area = 0;
        for (Surface surface : antenna.surfaces()) {
            patches.add(Tiling.of(surface));
            for (Patch patch : patches.get(patches.size() - 1)) {
                area += patch.length(0) * patch.length(1);
            }
        }
        double spacing = Math.sqrt(area / budget);
        List<SurfaceGrid> grids = new ArrayList<>();
        for (int s = 0; s < patches.size(); s++) {
            for (Patch patch : patches.get(s)) {
                int rows = steps(patch, 0, spacing, budget);
                int columns = steps(patch, 1, spacing, budget);
                List<Vec3> points = new ArrayList<>();
                for (int i = 0; i <= rows; i++) {
                    for (int j = 0; j <= columns; j++) {
                        points.add(patch.point((double) i / rows, (double) j / columns));
                    }
                }
                grids.add(new SurfaceGrid(antenna.surfaces().get(s), columns + 1, points));
            }
        }
        return grids;
    }

    private static int steps(Patch patch, int axis, double spacing, int budget) {
        double steps = Math.max(
                Math.min(patch.length(axis) / spacing, Math.sqrt(budget)),
                STEPS_PER_QUARTER_TURN * patch.turning(axis) / (Math.PI / 2));
        return Math.max(LEAST_STEPS, (int) Math.round(steps));
    }
}
