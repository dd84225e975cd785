package org.wirefield.geometry.internal;

/** What the plane z = 0 means to the wires. */
public enum Floor {
    /** Free space. */
    NONE,
    /** A ground that takes the current of a wire that ends on it. */
    CONNECTING,
    /** A ground on which wires end without contact. */
    INSULATING
}
