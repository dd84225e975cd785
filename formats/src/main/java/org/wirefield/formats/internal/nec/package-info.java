/** Reads NEC-2 decks, with the extensions of 4nec2 and xnec2c. */
@NullMarked
package org.wirefield.formats.internal.nec;

import org.jspecify.annotations.NullMarked;
