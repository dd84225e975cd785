/** From an antenna to its converged currents: discretise, solve, estimate, refine and sweep. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.engine;

import org.jspecify.annotations.NullMarked;
