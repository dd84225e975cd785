package org.wirefield.geometry.internal.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.wirefield.geometry.Vec3;
import org.wirefield.geometry.internal.Box;
import org.wirefield.geometry.internal.BoxTree;

/** Where the sides of faces lie on each other, wholly or in part. Side s of face f has the number 4f + s. */
public final class Seams {
    /** The charge is singular at an edge where the free space about it takes more than this angle: 213 degrees. */
    private static final double SINGULAR_ANGLE = Math.toRadians(213);

    /** A side's stretch between two rising places, and the places on another side that its ends lie at. */
    public record Contact(double from, double to, int other, double otherFrom, double otherTo) {
        /** The same contact as the other side has it. */
        public Contact seenFromOther(int side) {
            return otherFrom < otherTo
                    ? new Contact(otherFrom, otherTo, side, from, to)
                    : new Contact(otherTo, otherFrom, side, to, from);
        }
    }

    private final List<Face> faces;
    private final double tolerance;
    private final List<List<Contact>> contacts = new ArrayList<>();
    private final BitSet grounded = new BitSet();

    /** @param onGround whether the plane z = 0 takes the current of a side that lies in it */
    Seams(List<Face> faces, double tolerance, boolean onGround) {
        this.faces = faces;
        this.tolerance = tolerance;
        Box[] boxes = new Box[4 * faces.size()];
        for (int side = 0; side < boxes.length; side++) {
            contacts.add(new ArrayList<>(1));
            Vec3 middle = point(side, 0.5);
            Vec3 first = point(side, 0);
            Vec3 last = point(side, 1);
            boxes[side] = Box.about(first, last, tolerance + 2 * middle.distance(Patch.between(first, last, 0.5)));
            double highest = Math.max(Math.abs(middle.z()), Math.max(Math.abs(first.z()), Math.abs(last.z())));
            grounded.set(side, onGround && isOpen(side) && highest < tolerance);
        }
        BoxTree tree = new BoxTree(boxes);
        for (int side = 0; side < boxes.length; side++) {
            for (int other : isOpen(side) && !grounded.get(side) ? tree.meeting(boxes[side]) : new int[0]) {
                if (other / 4 > side / 4 && isOpen(other) && !grounded.get(other)) {
                    join(side, other);
                }
            }
        }
    }

    private boolean isOpen(int side) {
        return faces.get(side / 4).isOpenAt(side % 4);
    }

    private Patch patch(int side) {
        return faces.get(side / 4).patch();
    }

    Vec3 point(int side, double at) {
        return patch(side).onSide(side % 4, at);
    }

    /** The place of a point on a side, exactly 0 or 1 at its ends; NaN for one that is not on it. */
    private double place(int side, Vec3 p) {
        double toFirst = p.distance(point(side, 0));
        double toLast = p.distance(point(side, 1));
        if (Math.min(toFirst, toLast) < tolerance) {
            return toFirst < toLast ? 0 : 1;
        }
        double at = patch(side).nearestOnSide(side % 4, p);
        return p.distance(point(side, at)) < tolerance ? at : Double.NaN;
    }

    private void join(int a, int b) {
        double[] first = {2, 0};
        double[] last = {-1, 0};
        for (int end = 0; end < 4; end++) {
            double[] pair = end < 2
                    ? new double[] {end, place(b, point(a, end))}
                    : new double[] {place(a, point(b, end - 2)), end - 2};
            if (!Double.isNaN(pair[0] + pair[1])) {
                first = pair[0] < first[0] ? pair : first;
                last = pair[0] > last[0] ? pair : last;
            }
        }
        if (last[0] > first[0]
                && last[1] != first[1]
                && point(a, first[0]).distance(point(a, last[0])) > tolerance
                && !Double.isNaN(place(b, point(a, (first[0] + last[0]) / 2)))) {
            Contact contact = new Contact(first[0], last[0], b, first[1], last[1]);
            contacts.get(a).add(contact);
            contacts.get(b).add(contact.seenFromOther(a));
        }
    }

    public List<Contact> of(int side) {
        return contacts.get(side);
    }

    public boolean isGrounded(int side) {
        return grounded.get(side);
    }

    /** The place on the other side of a contact that a place on this one lies at. */
    public double across(int side, Contact contact, double at) {
        if (at <= contact.from || at >= contact.to) {
            return at <= contact.from ? contact.otherFrom : contact.otherTo;
        }
        double share = (at - contact.from) / (contact.to - contact.from);
        double even = contact.otherFrom + share * (contact.otherTo - contact.otherFrom);
        Vec3 p = point(side, at);
        return p.distance(point(contact.other, even)) < tolerance
                ? even
                : patch(contact.other).nearestOnSide(contact.other % 4, p);
    }

    /** The rising places inside a side at which the number of sheets that meet it changes. */
    List<Double> changes(int side) {
        double slack = 2 * tolerance / patch(side).sideLength(side % 4);
        List<Double> places = new ArrayList<>();
        for (Contact contact : of(side)) {
            for (double at : new double[] {contact.from, contact.to}) {
                if (at > slack && at < 1 - slack && count(side, at - slack) != count(side, at + slack)) {
                    places.add(at);
                }
            }
        }
        return places;
    }

    private int count(int side, double at) {
        int count = 0;
        for (Contact contact : of(side)) {
            count += contact.from <= at && at <= contact.to ? 1 : 0;
        }
        return count;
    }

    /** Whether no sheet goes on from a side, nor does the ground. */
    boolean isFree(int side) {
        return isOpen(side) && !isGrounded(side) && of(side).isEmpty();
    }

    /** Whether anywhere along a side the sheet ends, or the space about it takes more than an angle. */
    boolean isEdge(int side, double angle) {
        if (!isOpen(side) || of(side).isEmpty()) {
            return isOpen(side) && widestAngle(side, 0.5) > angle;
        }
        boolean edge = !changes(side).isEmpty();
        for (Contact contact : of(side)) {
            edge |= widestAngle(side, (contact.from + contact.to) / 2) > angle;
        }
        return edge;
    }

    boolean isSingular(int side) {
        return isEdge(side, SINGULAR_ANGLE);
    }

    /**
     * Pairs of walls that bound the same space at a side. Wall 2f is the side of face f that its normal points from, and wall
     * 2f + 1 the other.
     */
    List<int[]> wallsFacing(int side) {
        int own = 2 * (side / 4);
        List<int[]> pairs = new ArrayList<>();
        if (isFree(side)) {
            pairs.add(new int[] {own, own + 1});
        }
        for (int wall = 0; wall < 2 && !of(side).isEmpty(); wall++) {
            double at = (of(side).get(0).from + of(side).get(0).to) / 2;
            Vec3 inward = patch(side).inward(side % 4, at);
            Vec3 normal = normal(side, at).times(1 - 2 * wall);
            double least = Double.POSITIVE_INFINITY;
            int facing = own;
            for (Contact contact : of(side)) {
                double there = across(side, contact, at);
                Vec3 other = patch(contact.other).inward(contact.other % 4, there);
                double angle = Math.PI + Math.atan2(-other.dot(normal), -other.dot(inward));
                if (contact.from <= at && at <= contact.to && angle < least) {
                    least = angle;
                    Vec3 back = inward.times(Math.sin(angle)).minus(normal.times(Math.cos(angle)));
                    facing = 2 * (contact.other / 4)
                            + (normal(contact.other, there).dot(back) > 0 ? 0 : 1);
                }
            }
            pairs.add(new int[] {own + wall, facing});
        }
        return pairs;
    }

    private Vec3 normal(int side, double at) {
        return side % 4 < 2 ? patch(side).normal(side % 2, at) : patch(side).normal(at, side % 2);
    }

    /** The widest angle between two successive sheets about a place on a side. A ground adds the image. */
    private double widestAngle(int side, double at) {
        Vec3 own = patch(side).inward(side % 4, at);
        if (isGrounded(side)) {
            return Math.PI;
        }
        Vec3 normal = normal(side, at);
        double[] angles = new double[of(side).size() + 2];
        angles[1] = 2 * Math.PI;
        for (int c = 0; c < of(side).size(); c++) {
            Contact contact = of(side).get(c);
            if (contact.from <= at && at <= contact.to) {
                Vec3 other = patch(contact.other).inward(contact.other % 4, across(side, contact, at));
                angles[c + 2] = Math.PI + Math.atan2(-other.dot(normal), -other.dot(own));
            }
        }
        Arrays.sort(angles);
        double widest = 0;
        for (int i = 1; i < angles.length; i++) {
            widest = Math.max(widest, angles[i] - angles[i - 1]);
        }
        return widest;
    }
}
