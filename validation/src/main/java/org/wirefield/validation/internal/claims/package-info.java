/** The claims of Roberts and Graf (1964), set against exact theory and against the solver. */
@NullMarked
package org.wirefield.validation.internal.claims;

import org.jspecify.annotations.NullMarked;
