/** The commands. Nothing here is a Java API. */
@NullMarked
package org.wirefield.cli.internal;

import org.jspecify.annotations.NullMarked;
