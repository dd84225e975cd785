package org.wirefield.formats.internal.nec;

import org.wirefield.geometry.Warning;

/** The range of NEC-4's GM card: the segments from {@code first} up to but not including {@code end}, counted from 0. */
record MovedSegments(int first, int end) {
    /**
     * @param tags of each wire so far
     * @param counts their segments
     * @param stored how many segments a GF card has put before them
     */
    static MovedSegments of(Card card, int[] tags, int[] counts, int stored) {
        int firstTag = card.whole(8);
        int lastTag = card.whole(10);
        int first = card.whole(9) == 0 ? 1 : card.whole(9) - (firstTag == 0 ? stored : 0);
        int last = card.whole(11) == 0 ? total(lastTag, tags, counts) : card.whole(11) - (lastTag == 0 ? stored : 0);
        if (lastTag != 0 && card.whole(11) == 0) {
            card.warn(
                    Warning.Kind.VALUE_ASSUMED,
                    "its range names no last segment, so it takes all of tag " + lastTag
                            + "; give the segment in field 12");
        }
        // Tag 0 with segment 1 is NEC-4's way to say all, also after a GF card.
        int from = firstTag == 0 && card.whole(9) == 1 ? 1 : number(card, firstTag, first, tags, counts);
        int to = number(card, lastTag, last, tags, counts);
        if (to < from) {
            throw card.error("its range runs from segment " + from + " back to " + to + "; give the earlier one first");
        }
        return new MovedSegments(from - 1, to);
    }

    private static int total(int tag, int[] tags, int[] counts) {
        int total = 0;
        for (int i = 0; i < tags.length; i++) {
            total += tag == 0 || tags[i] == tag ? counts[i] : 0;
        }
        return total;
    }

    /** Among all the wires, from 1. */
    private static int number(Card card, int tag, int segment, int[] tags, int[] counts) {
        int left = segment;
        int before = 0;
        for (int i = 0; i < tags.length && left > 0; i++) {
            if (tag == 0 || tags[i] == tag) {
                if (left <= counts[i]) {
                    return before + left;
                }
                left -= counts[i];
            }
            before += counts[i];
        }
        throw card.error("its range names a segment that the wires above it do not have"
                + (tag == 0 ? "" : " on tag " + tag) + "; there are " + total(tag, tags, counts) + " to choose from");
    }
}
