/** The live page of {@code wirefield open}. */
@NullMarked
package org.wirefield.workbench;

import org.jspecify.annotations.NullMarked;
