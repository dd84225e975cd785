/** Saved results, and the drift of a new result from one. */
@NullMarked
package org.wirefield.validation.internal.regression;

import org.jspecify.annotations.NullMarked;
