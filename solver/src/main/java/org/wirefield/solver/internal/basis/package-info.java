/** The functions that carry the current. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.basis;

import org.jspecify.annotations.NullMarked;
