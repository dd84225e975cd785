package org.wirefield.design.internal.study;

import java.io.Serializable;

/**
 * One finished point of a study.
 *
 * @param values one for each of the study's columns; empty when it failed
 * @param failure why it has no values; empty when it has
 */
public record Point(int index, double[] values, double estimatedError, String failure) implements Serializable {
    public boolean isSolved() {
        return failure.isEmpty();
    }
}
