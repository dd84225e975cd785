/** Conducting surfaces as curved quadrilaterals, cut where other metal meets them and joined along seams. */
@NullMarked
package org.wirefield.geometry.internal.surface;

import org.jspecify.annotations.NullMarked;
