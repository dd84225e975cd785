/** Meshes of flat triangles: mending them, and making them coarser. */
@NullMarked
package org.wirefield.geometry.internal.facet;

import org.jspecify.annotations.NullMarked;
