/** Curves, wires, junctions and the mesher. */
@NullMarked
package org.wirefield.geometry;

import org.jspecify.annotations.NullMarked;
