/** What the solver's stages share. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal;

import org.jspecify.annotations.NullMarked;
