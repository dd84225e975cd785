package org.wirefield.geometry;

/**
 * NEC's rule of connection: a wire joins others only at evenly spaced points. Wherever else it touches another wire it
 * stays insulated, with a warning in place of an error.
 *
 * @param intervals the points cut the wire into this many equal parts; 1 means its ends only
 * @param reach how near another wire's point must be, in metres
 */
public record Joints(int intervals, double reach) {
    public Joints {
        if (intervals < 1 || intervals > 1_000_000 || !(reach >= 0 && Double.isFinite(reach))) {
            throw new ModelException(
                    "the joints are impossible; give 1 to 1000000 intervals and a reach of at least 0");
        }
    }
}
