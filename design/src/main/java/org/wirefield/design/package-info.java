/** Matching, tuning, the optimiser and parameter studies. */
@NullMarked
package org.wirefield.design;

import org.jspecify.annotations.NullMarked;
