package org.wirefield.formats.internal.printout;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wirefield.analysis.internal.job.Job;
import org.wirefield.geometry.Origin;
import org.wirefield.geometry.Vec3;

/**
 * What a NEC engine makes of a deck: the runs to solve, and the tables to print from them.
 *
 * @param job it has no runs when the deck asks for no results
 * @param sections one for each structure; NX starts the next
 * @param unended the last card, if neither EN nor NX ends the deck
 */
public record Listing(
        Job job, List<Section> sections, @Nullable Origin unended) {
    /** One structure with its comments, and all that its control cards cause. */
    public record Section(List<String> comments, Geometry geometry, List<Step> steps) {}

    /**
     * @param cards all but GE
     * @param groundFlag the GE card's
     * @param cells how many alike sections GX or GR left the structure in
     */
    public record Geometry(
            List<GeometryCard> cards, int groundFlag, int cells, List<Segment> segments, List<Patch> patches) {}

    /** @param segments how many the structure has after this card */
    public record GeometryCard(CardImage card, int segments) {
        /** The name of a GH card in NEC-4's layout. */
        public static final String SPIRAL = "GH4";

        /** The name of a GC card that gives lengths of segments. */
        public static final String GRADED = "GC4";

        /**
         * The name of an SP or SM card together with its SC card. The fields are the first patch's number, the shape, an SM
         * card's two counts, and then the corners, or the numbers of a patch without any.
         */
        public static final String PATCH = "SP";
    }

    /**
     * One of NEC's patches, in metres, with its normal and its two tangents.
     *
     * @param end 2i or 2i + 1 if that end of segment i is joined to it, and else -1
     */
    public record Patch(Vec3 centre, Vec3 normal, Vec3 first, Vec3 second, double area, int end) {}

    /** One of the deck's straight segments, in metres. */
    public record Segment(int tag, Vec3 from, Vec3 to, double radius) {
        Vec3 centre() {
            return from.plus(to).times(0.5);
        }

        double length() {
            return from.distance(to);
        }
    }
}
