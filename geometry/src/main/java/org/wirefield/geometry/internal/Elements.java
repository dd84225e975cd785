package org.wirefield.geometry.internal;

/**
 * The mesh of one span.
 *
 * @param breaks the elements' bounds, rising from 0 to 1
 * @param degrees the polynomial degree of the current on each
 */
public record Elements(double[] breaks, int[] degrees) {
    public int count() {
        return degrees.length;
    }
}
