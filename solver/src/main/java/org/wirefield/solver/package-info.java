/** The method of moments: currents, ports, networks, ground and fields. */
@NullMarked
package org.wirefield.solver;

import org.jspecify.annotations.NullMarked;
