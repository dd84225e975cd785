/** Writes a NEC engine's printout, in the layout of nec2c or of the Fortran NEC-2D. */
@NullMarked
package org.wirefield.formats.internal.printout;

import org.jspecify.annotations.NullMarked;
