/** Arithmetic with names and units, for case files and for decks. */
@NullMarked
package org.wirefield.formats.internal.expression;

import org.jspecify.annotations.NullMarked;
