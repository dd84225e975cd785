/** Reads and writes case files. */
@NullMarked
package org.wirefield.formats.internal.casefile;

import org.jspecify.annotations.NullMarked;
