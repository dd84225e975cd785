package org.wirefield.geometry.internal.surface;

import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wirefield.geometry.ModelException;
import org.wirefield.geometry.Surface;
import org.wirefield.geometry.TriangleMesh;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.Warning;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;
import org.wirefield.geometry.internal.Path;
import org.wirefield.geometry.internal.Skeleton;
import org.wirefield.geometry.internal.Span;
import org.wirefield.geometry.internal.Warnings;

/** Refuses metal that passes through a surface, and warns of metal that nearly touches one. */
final class SurfaceClearance {
    private static final int SAMPLES = 16;

    /** An edge within this many tolerances of another surface may be meant to touch it. */
    private static final double NEARLY = 20;

    /** A wire may lie within its radius of a surface for this many radii from its foot. */
    private static final double FOOT_RADII = 12;

    private final List<Face> faces;
    private final Sheets sheets;
    private final Seams seams;
    private final Skeleton skeleton;
    private final double tolerance;
    private final Warnings warnings;
    private final BoxTree tree;

    SurfaceClearance(Sheets sheets, Seams seams, Skeleton skeleton, Warnings warnings) {
        this.sheets = sheets;
        faces = sheets.faces;
        this.seams = seams;
        this.skeleton = skeleton;
        tolerance = sheets.tolerance;
        this.warnings = warnings;
        tree = Sheets.treeOf(faces);
    }

    void check(List<Vec3> sources) {
        for (int f = 0; f < faces.size(); f++) {
            checkFace(f);
        }
        for (int s = 0; s < skeleton.size(); s++) {
            checkSpan(skeleton.span(s));
        }
        for (Vec3 source : sources) {
            for (int f : tree.meeting(Box.about(source, tolerance))) {
                if (faces.get(f).patch().nearest(source).distance() < tolerance) {
                    throw new ModelException(
                            faces.get(f).surface().origin(),
                            "a source lies on " + faces.get(f).surface() + " at " + Warnings.place(source)
                                    + "; move it off the metal");
                }
            }
        }
    }

    private void checkFace(int index) {
        Face face = faces.get(index);
        for (int f : tree.meeting(face.patch().box().grown(NEARLY * tolerance))) {
            Face other = faces.get(f);
            boolean own = other.surface().equals(face.surface());
            if (own
                    && (!(face.surface().shape() instanceof TriangleMesh)
                            || shareCorner(face.patch(), other.patch()))) {
                continue;
            }
            double nearly = NEARLY * tolerance + sheets.deviation(face.surface()) + sheets.deviation(other.surface());
            for (int line = 0; line < 6; line++) {
                int axis = line / 3;
                double across = line % 3 / 2.0;
                Vec3 crossing = crossing(t -> face.patch().point(axis, t, across), other.patch(), 3 * tolerance);
                if (crossing != null && !hasSeamAt(index, crossing)) {
                    throw new ModelException(
                            face.surface().origin(),
                            face.surface() + " passes through " + (own ? "itself" : name(other.surface())) + " at "
                                    + Warnings.place(crossing)
                                    + "; surfaces are joined only where an edge of one lies on the other, so end or divide one of them there, or unite them in the CAD program");
                }
            }
            for (int side = 0; side < 4 && !own; side++) {
                Vec3 middle = face.patch().onSide(side, 0.5);
                double distance = other.patch().nearest(middle).distance();
                if (seams.isFree(4 * index + side) && distance < nearly && isLong(face.patch(), side)) {
                    warnings.add(new Warning(
                            Warning.Kind.SURFACES_NEARLY_TOUCH,
                            face.surface().origin(),
                            "an edge of " + face.surface() + " comes within " + Warnings.metres(nearly)
                                    + " of " + name(other.surface())
                                    + " but is not joined to it; give its corners more digits if it should be"));
                }
            }
        }
    }

    private boolean shareCorner(Patch a, Patch b) {
        boolean share = false;
        for (int pair = 0; pair < 16; pair++) {
            share |= a.point(pair & 1, (pair >> 1) & 1).distance(b.point((pair >> 2) & 1, pair >> 3)) < tolerance;
        }
        return share;
    }

    private boolean isLong(Patch patch, int side) {
        return patch.sideLength(side) > 4 * NEARLY * tolerance;
    }

    /** Whether other sheets are joined to a face at a point. */
    private boolean hasSeamAt(int face, Vec3 p) {
        boolean found = false;
        for (int side = 0; side < 4; side++) {
            Patch patch = faces.get(face).patch();
            found |= seams.of(4 * face + side).size() > 1
                    && patch.onSide(side, patch.nearestOnSide(side, p)).distance(p) < 3 * tolerance;
        }
        return found;
    }

    private static String name(Surface surface) {
        return surface.origin().line() > 0
                ? surface + " (line " + surface.origin().line() + ")"
                : surface.toString();
    }

    /** Where a curve goes from one side of a patch to the other, by more than a margin. */
    private @Nullable Vec3 crossing(DoubleFunction<Vec3> curve, Patch patch, double margin) {
        Projection projection = new Projection(patch);
        double before = Double.NaN;
        double side = 0;
        for (int i = 0; i <= SAMPLES; i++) {
            double t = (double) i / SAMPLES;
            double height = height(curve.apply(t), patch, projection);
            if (Math.abs(height) > margin) {
                if (height * side < 0) {
                    double sign = side;
                    Vec3 p = curve.apply(Cut.boundary(
                            before, t, s -> height(curve.apply(s), patch, projection) * sign > 0));
                    Patch.Foot foot = projection.nearest(p);
                    if (foot.distance() < tolerance && !touchesFreeEdge(p, patch)) {
                        return p;
                    }
                }
                before = t;
                side = height;
            }
        }
        return null;
    }

    /** Metal that only grazes the edge of a sheet does not pass through it. */
    private boolean touchesFreeEdge(Vec3 p, Patch patch) {
        boolean touches = false;
        for (int f : tree.meeting(Box.about(p, tolerance))) {
            for (int side = 0; side < 4 && faces.get(f).patch().equals(patch); side++) {
                touches |= seams.isSingular(4 * f + side)
                        && patch.onSide(side, patch.nearestOnSide(side, p)).distance(p) < 3 * tolerance;
            }
        }
        return touches;
    }

    private static double height(Vec3 p, Patch patch, Projection projection) {
        Patch.Foot foot = projection.nearest(p);
        return p.minus(patch.point(foot.u(), foot.v())).dot(patch.normal(foot.u(), foot.v()));
    }

    private void checkSpan(Span span) {
        Path path = span.path();
        double radius = path.largestRadius();
        double skip = FOOT_RADII * radius / path.length();
        double from = skeleton.isOnSurface(span.startNode()) ? Math.min(1, skip) : 0;
        double to = skeleton.isOnSurface(span.endNode()) ? Math.max(0, 1 - skip) : 1;
        for (int f : from < to ? tree.meeting(path.box(2 * radius)) : new int[0]) {
            Face face = faces.get(f);
            Vec3 nearest = nearest(path, from, to, face.patch());
            double distance = face.patch().nearest(nearest).distance();
            if (distance < radius) {
                throw new ModelException(
                        span.wire().origin(),
                        span.wire() + " touches or passes through " + name(face.surface()) + " at "
                                + Warnings.place(nearest)
                                + "; a wire is joined only where it ends on a surface, so end it there, move it clear, or give the surface a hole");
            }
            if (distance < 1.5 * radius) {
                warnings.add(
                        Warning.Kind.WIRES_NEARLY_TOUCH,
                        span.wire() + " comes within half its radius of " + name(face.surface())
                                + " but is not joined to it; end it on the surface if it should be",
                        span.wire());
            }
        }
    }

    /** The point of a stretch of a path that is nearest to a patch, by ever finer samples. */
    private static Vec3 nearest(Path path, double from, double to, Patch patch) {
        Projection projection = new Projection(patch);
        double best = from;
        double least = Double.POSITIVE_INFINITY;
        double step = (to - from) / SAMPLES;
        for (int pass = 0; pass < 6; pass++, step /= SAMPLES / 2.0) {
            double first = pass == 0 ? from : best - step * SAMPLES / 2;
            for (int i = 0; i <= SAMPLES; i++) {
                double t = Math.max(from, Math.min(to, first + i * step));
                double distance = projection.nearest(path.point(t)).distance();
                if (distance < least) {
                    least = distance;
                    best = t;
                }
            }
        }
        return path.point(best);
    }
}
