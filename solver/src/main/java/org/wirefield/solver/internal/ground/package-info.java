/** What a ground adds to the free-space kernel. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.ground;

import org.jspecify.annotations.NullMarked;
