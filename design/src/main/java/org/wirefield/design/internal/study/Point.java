package org.wirefield.design.internal.study;

import java.io.Serializable;

/**
 * One finished point of a study.
 *
 * @param values one for each of the study's columns; empty when it failed
 * @param message why it has no values, or else its first warning; often empty
 */
public record Point(int index, double[] values, double estimatedError, String message) implements Serializable {
    public boolean isSolved() {
        return values.length > 0;
    }
}
