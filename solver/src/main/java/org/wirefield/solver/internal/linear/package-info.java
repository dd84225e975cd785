/** Dense and compressed solvers of the complex symmetric system. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.linear;

import org.jspecify.annotations.NullMarked;
