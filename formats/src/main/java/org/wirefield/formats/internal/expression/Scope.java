package org.wirefield.formats.internal.expression;

import org.wirefield.geometry.ModelException;

/** What the words of an expression mean. */
public interface Scope {
    /** The value of a name; a {@link ModelException} with a remedy when it has none. */
    Quantity value(String name);

    /** The factor of a word that follows a value; likewise. */
    Quantity unit(String name);

    /** Called for an expression that has two readings. Returning accepts the one that the reason names. */
    default void ambiguous(String reason) {
        throw new ModelException(reason);
    }

    /** Whether 4nec2's rules hold: {@code 1D-3} is a number, {@code sqr} is the root, and {@code %} is no unit. */
    boolean isDeck();
}
