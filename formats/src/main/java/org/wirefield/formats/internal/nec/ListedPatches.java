package org.wirefield.formats.internal.nec;

import java.util.ArrayList;
import java.util.List;
import org.wirefield.formats.internal.printout.CardImage;
import org.wirefield.formats.internal.printout.Listing;
import org.wirefield.formats.internal.reading.PointIndex;
import org.wirefield.formats.internal.reading.Steps;
import org.wirefield.geometry.Vec3;

/** A deck's patches as NEC numbers them: those of an SM card one by one, and one that a wire ends on as four. */
final class ListedPatches {
    private ListedPatches() {}

    /** @param number that of its first patch */
    static CardImage image(NecPatch patch, int number) {
        Card card = patch.card();
        boolean subdivided = card.mnemonic() == Mnemonic.SM;
        double[] fields = new double[16];
        fields[0] = number;
        fields[1] = subdivided ? 1 : card.integer(1);
        fields[2] = subdivided ? patch.columns() : 0;
        fields[3] = patch.rows();
        List<Vec3> points = patch.shapeless() ? List.of(card.point(2), card.point(5)) : patch.corners();
        for (int i = 0; i < points.size(); i++) {
            fields[4 + 3 * i] = points.get(i).x();
            fields[5 + 3 * i] = points.get(i).y();
            fields[6 + 3 * i] = points.get(i).z();
        }
        return new CardImage(Listing.GeometryCard.PATCH, fields);
    }

    static int count(List<NecPatch> patches) {
        double count = 0;
        for (NecPatch patch : patches) {
            count += (double) patch.columns() * patch.rows();
        }
        return Steps.limited(count, PatchCards.MOST_PATCHES, "patches");
    }

    static List<Listing.Patch> of(List<NecPatch> patches, List<Listing.Segment> segments) {
        List<Listing.Patch> listed = new ArrayList<>(count(patches));
        if (patches.isEmpty()) {
            return listed;
        }
        List<Vec3> ends = new ArrayList<>();
        double longest = 0;
        for (Listing.Segment segment : segments) {
            ends.add(segment.from());
            ends.add(segment.to());
            longest = Math.max(longest, segment.from().distance(segment.to()));
        }
        PointIndex index = new PointIndex(ends);
        for (NecPatch patch : patches) {
            for (Listing.Patch cell : cells(patch)) {
                int joined = index.within(cell.centre(), Piece.REACH * longest).stream()
                        .filter(end -> ends.get(end).distance(cell.centre())
                                <= Piece.REACH * ends.get(end).distance(ends.get(end ^ 1)))
                        .min(Integer::compare)
                        .orElse(-1);
                listed.addAll(joined < 0 ? List.of(cell) : quarters(cell, joined));
            }
        }
        return listed;
    }

    private static List<Listing.Patch> cells(NecPatch patch) {
        List<Vec3> corners = patch.corners();
        Vec3 along = corners.get(1).minus(corners.get(0));
        Vec3 across = corners.get(2).minus(corners.get(1));
        Vec3 first = along.unit();
        Vec3 second = patch.normal().cross(first);
        Vec3 normal = patch.normal().times(patch.mirrored() ? -1 : 1);
        double area = NecPatch.area(corners).length() / patch.columns() / patch.rows();
        List<Listing.Patch> cells = new ArrayList<>();
        for (int row = 0; row < patch.rows(); row++) {
            for (int column = 0; column < patch.columns(); column++) {
                Vec3 centre = centroid(corners)
                        .plus(along.times((column + 0.5) / patch.columns() - 0.5))
                        .plus(across.times((row + 0.5) / patch.rows() - 0.5));
                cells.add(new Listing.Patch(centre, normal, first, second, area, -1));
            }
        }
        return cells;
    }

    private static Vec3 centroid(List<Vec3> corners) {
        Vec3 moment = Vec3.ZERO;
        double area = 0;
        for (int i = 2; i < corners.size(); i++) {
            List<Vec3> triangle = List.of(corners.get(0), corners.get(i - 1), corners.get(i));
            double own = NecPatch.area(triangle).length();
            moment = moment.plus(
                    corners.get(0).plus(corners.get(i - 1)).plus(corners.get(i)).times(own / 3));
            area += own;
        }
        return moment.times(1 / area);
    }

    /** Anticlockwise from the one that lies along both tangents, which the wire's end names. */
    private static List<Listing.Patch> quarters(Listing.Patch whole, int end) {
        double offset = Math.sqrt(whole.area()) / 4;
        List<Listing.Patch> quarters = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            Vec3 centre = whole.centre()
                    .plus(whole.first().times(i == 0 || i == 3 ? offset : -offset))
                    .plus(whole.second().times(i < 2 ? offset : -offset));
            quarters.add(new Listing.Patch(
                    centre, whole.normal(), whole.first(), whole.second(), whole.area() / 4, i == 0 ? end : -1));
        }
        return quarters;
    }
}
