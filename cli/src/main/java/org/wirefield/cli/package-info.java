/** The command line. */
@NullMarked
package org.wirefield.cli;

import org.jspecify.annotations.NullMarked;
