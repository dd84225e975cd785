package org.wirefield.geometry.internal;

/**
 * A part of a span, with {@code from} below {@code to}.
 *
 * @param sign +1 when the span runs the way of the wire or gap that it is part of
 */
public record Stretch(int span, double from, double to, int sign) {}
