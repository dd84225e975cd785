/** Reads the binary .ez files of EZNEC. */
@NullMarked
package org.wirefield.formats.internal.eznec;

import org.jspecify.annotations.NullMarked;
