/** Junctions, spans and the graded mesh. Not part of the API. */
@NullMarked
package org.wirefield.geometry.internal;

import org.jspecify.annotations.NullMarked;
