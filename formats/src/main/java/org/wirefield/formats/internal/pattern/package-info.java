/** Figures of merit of a radiation pattern. */
@NullMarked
package org.wirefield.formats.internal.pattern;

import org.jspecify.annotations.NullMarked;
