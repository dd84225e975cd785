/** Reads MMANA's .maa files. */
@NullMarked
package org.wirefield.formats.internal.mmana;

import org.jspecify.annotations.NullMarked;
