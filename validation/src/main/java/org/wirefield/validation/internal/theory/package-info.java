/** Exact answers that share no code with the solver. Phasors are peak values with e^{+jωt}. */
@NullMarked
package org.wirefield.validation.internal.theory;

import org.jspecify.annotations.NullMarked;
