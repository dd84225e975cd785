/** Closed forms, the 1964 report's claims and regression. */
@NullMarked
package org.wirefield.validation;

import org.jspecify.annotations.NullMarked;
