/** Solves, design tools and exports, as the page asks for them. */
@NullMarked
package org.wirefield.workbench.internal.work;

import org.jspecify.annotations.NullMarked;
