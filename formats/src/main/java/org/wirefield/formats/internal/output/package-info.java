/** Writes results: the summary, JSON, CSV tables and Touchstone. */
@NullMarked
package org.wirefield.formats.internal.output;

import org.jspecify.annotations.NullMarked;
