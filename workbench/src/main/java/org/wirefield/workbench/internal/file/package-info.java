/** The files that a page may edit. */
@NullMarked
package org.wirefield.workbench.internal.file;

import org.jspecify.annotations.NullMarked;
