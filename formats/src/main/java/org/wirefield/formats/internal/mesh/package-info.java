/** Reads the triangles of STL and Gmsh files. */
@NullMarked
package org.wirefield.formats.internal.mesh;

import org.jspecify.annotations.NullMarked;
