/** The search for parameter values that meet goals. */
@NullMarked
package org.wirefield.design.internal.optimize;

import org.jspecify.annotations.NullMarked;
