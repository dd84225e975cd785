/** Writes a job as a case file or as a plain NEC-2 deck. */
@NullMarked
package org.wirefield.formats.internal.convert;

import org.jspecify.annotations.NullMarked;
