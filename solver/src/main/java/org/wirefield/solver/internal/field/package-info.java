/** Far fields, near fields, incident fields and power. Not part of the API. */
@NullMarked
package org.wirefield.solver.internal.field;

import org.jspecify.annotations.NullMarked;
