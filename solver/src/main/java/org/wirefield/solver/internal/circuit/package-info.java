/** The feed circuit, joined to the antenna's gaps. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.circuit;

import org.jspecify.annotations.NullMarked;
