/** Readers of models and writers of results. */
@NullMarked
package org.wirefield.formats;

import org.jspecify.annotations.NullMarked;
