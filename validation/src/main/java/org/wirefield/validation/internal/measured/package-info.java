/** Patterns that users measured or digitised, and their comparison with computed ones. */
@NullMarked
package org.wirefield.validation.internal.measured;

import org.jspecify.annotations.NullMarked;
