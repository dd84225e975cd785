package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Floor;
import org.wirefield.geometry.internal.Footing;
import org.wirefield.geometry.internal.Warnings;

/** All surfaces as one piece of metal: cut where an edge of one lies on another, and with no place covered twice. */
public final class Sheets implements Footing {
    /** Sheets touch within this share of the smallest surface, but within no more than the next of a patch's width. */
    private static final double TOUCH = 1e-4;

    private static final double TOUCH_OF_WIDTH = 0.02;

    /** Of the largest surface: patches follow their shapes no more closely. */
    private static final double LEAST_TOLERANCE = 1e-6;

    /** An edge about which the space takes less than this is a smooth seam: 185 degrees. */
    private static final double SMOOTH = Math.toRadians(185);

    final List<Face> faces;

    /** Places this near each other are one, in metres. */
    final double tolerance;

    final boolean onGround;
    private final BoxTree tree;
    private final Map<Surface, Double> deviations = new HashMap<>();

    /**
     * @param metalFloor whether the ground is a perfect conductor
     * @param fineness 1 at the default tolerance; meshes are followed that many times as closely
     */
    public Sheets(
            List<Surface> surfaces,
            Floor floor,
            boolean metalFloor,
            double wavelength,
            double fineness,
            Warnings warnings) {
        List<Face> tiled = new ArrayList<>();
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (Surface surface : surfaces) {
            Tiling.Tiles tiles = Tiling.of(surface, wavelength, fineness);
            deviations.put(surface, tiles.deviation());
            if (!tiles.notes().isEmpty()) {
                warnings.add(new Warning(
                        Warning.Kind.MESH_MENDED,
                        surface.origin(),
                        "the mesh of " + surface + " was mended: " + String.join(", ", tiles.notes())));
            }
            List<Patch> patches = tiles.patches();
            Box box = patches.get(0).box();
            for (Patch patch : patches) {
                tiled.add(new Face(patch, surface, -1, -1));
                box = box.union(patch.box());
                least = Math.min(least, TOUCH_OF_WIDTH * Math.min(patch.length(0), patch.length(1)));
            }
            least = Math.min(least, TOUCH * box.diameter());
            most = Math.max(most, box.diameter());
        }
        tolerance = Math.max(least, LEAST_TOLERANCE * most);
        onGround = floor != Floor.NONE && metalFloor;
        if (floor != Floor.NONE) {
            tiled.removeIf(this::liesInGround);
        }
        faces = withoutOverlaps(new Imprint(outlines(tiled), tolerance).on(tiled, patch -> tolerance));
        tree = treeOf(faces);
    }

    static BoxTree treeOf(List<Face> faces) {
        Box[] boxes = new Box[faces.size()];
        for (int f = 0; f < boxes.length; f++) {
            boxes[f] = faces.get(f).patch().box();
        }
        return new BoxTree(boxes);
    }

    /** It refuses a face that the ground does not allow. */
    private boolean liesInGround(Face face) {
        Patch patch = face.patch();
        Vec3 lowest = patch.point(0, 0);
        double highest = 0;
        for (int i = 0; i <= 8; i++) {
            for (int j = 0; j <= 8; j++) {
                Vec3 p = patch.point(i / 8.0, j / 8.0);
                lowest = p.z() < lowest.z() ? p : lowest;
                highest = Math.max(highest, p.z());
            }
        }
        if (lowest.z() < (onGround ? -tolerance : tolerance)) {
            throw new ModelException(
                    face.surface().origin(),
                    face.surface()
                            + (lowest.z() < -tolerance ? " goes below the ground at " : " touches the soil at ")
                            + Warnings.place(lowest)
                            + "; only wires may enter soil, and a surface may stand only on a perfect ground, so raise it");
        }
        return highest < tolerance;
    }

    private List<Imprint.Trace> outlines(List<Face> tiled) {
        Seams seams = new Seams(tiled, tolerance, onGround);
        List<Imprint.Trace> outlines = new ArrayList<>();
        for (int side = 0; side < 4 * tiled.size(); side++) {
            if (seams.isEdge(side, SMOOTH)) {
                outlines.add(Imprint.Trace.ofSide(tiled.get(side / 4).patch(), side % 4));
            }
        }
        return outlines;
    }

    /** Where surfaces lie on each other, as a box's bottom on a plate, the earlier one stays. */
    private List<Face> withoutOverlaps(List<Face> cut) {
        BoxTree all = treeOf(cut);
        List<Face> kept = new ArrayList<>();
        for (int f = 0; f < cut.size(); f++) {
            Face face = cut.get(f);
            int covered = 0;
            for (double[] place : new double[][] {{0.3, 0.4}, {0.7, 0.25}, {0.55, 0.75}}) {
                Vec3 p = face.patch().point(place[0], place[1]);
                for (int other : all.meeting(Box.about(p, tolerance))) {
                    if (other < f
                            && !cut.get(other).surface().equals(face.surface())
                            && cut.get(other).patch().nearest(p).distance() < tolerance) {
                        covered++;
                        break;
                    }
                }
            }
            if (covered < 3) {
                kept.add(face);
            }
        }
        return kept;
    }

    /** About how far its faces may lie from a surface that was given as a mesh. */
    double deviation(Surface surface) {
        return deviations.getOrDefault(surface, 0.0);
    }

    /** Whether all of them lie in a perfect ground. */
    public boolean isEmpty() {
        return faces.isEmpty();
    }

    @Override
    public @Nullable Vec3 footOf(Vec3 end, double radius) {
        Vec3 best = null;
        double reach = Math.max(radius, tolerance);
        double least = Double.POSITIVE_INFINITY;
        for (int f : tree.meeting(Box.about(end, reach + Collections.max(deviations.values())))) {
            Patch.Foot foot = faces.get(f).patch().nearest(end);
            if (foot.distance()
                    <= Math.min(least, reach + deviation(faces.get(f).surface()))) {
                least = foot.distance();
                best = faces.get(f).patch().point(foot.u(), foot.v());
            }
        }
        return best;
    }
}
