package org.wirefield.solver.internal.fill;

import org.wirefield.geometry.internal.Sample;

/** Several real functions of two points on wires, to be integrated together. */
interface PairKernel {
    /** An even number. */
    int channels();

    void evaluate(Sample p, Sample q, double[] values);

    /** The square of what keeps the kernel from being singular where the two axes meet. */
    double softening(double radius, double otherRadius);
}
