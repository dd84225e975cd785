package org.wirefield.geometry.internal;

/**
 * How small the mesher makes elements, and of what degree. The solver's refinement policy implements it, so that the
 * empirical constants stand in one place. Sizes are in metres and hold at level 0.
 */
public interface Grading {
    /** @param arm the length of wire from the tip to the next fork, doubled when more metal lies beyond */
    double atFreeEnd(double arm, double wavenumber, boolean buried);

    /** @param longest of the spans that meet there */
    double atCorner(double longest, double leastRadius);

    /** Infinite for a step too small to matter. */
    double atStep(double longest, double leastRadius, double largestRadius);

    double atGapEdge(double gapWidth);

    /** Of a feature at this height above a ground, where it would otherwise have that size. */
    double aboveGround(double size, double height);

    /** On a span that another passes at this distance and angle; infinite when that does not matter. */
    double atCrossing(double distance, double sine, double spanLength);

    /** A feature bears on spans within this distance of it. */
    double reach(double spanLength);

    /** The size that a feature asks for, at a distance from it and at a level of refinement. */
    double size(double atFeature, double distance, double level);

    /** The ratio of the distances of two successive breaks from a feature. */
    double ratio();

    /**
     * Of the current on an element.
     *
     * @param share its part of the span
     * @param fromEnd the same of its distance from the nearer end
     */
    int degree(double level, double share, double fromEnd, Path span, double wavenumber);
}
