package org.wirefield.formats.internal.expression;

/** What the words of an expression mean. */
public interface Scope {
    /** The value of a name; a {@link org.wirefield.geometry.ModelException} with a remedy when it has none. */
    Quantity value(String name);

    /** The factor of a word that follows a value; likewise. */
    Quantity unit(String name);

    /** Whether 4nec2's rules hold: {@code 1D-3} is a number, {@code sqr} is the root, and {@code %} is no unit. */
    boolean isDeck();
}
