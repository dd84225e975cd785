/** Parameter grids and Monte Carlo tolerances that survive being stopped. */
@NullMarked
package org.wirefield.design.internal.study;

import org.jspecify.annotations.NullMarked;
