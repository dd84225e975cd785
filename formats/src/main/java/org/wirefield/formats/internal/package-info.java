/** Opens model files of any format. Nothing under this package is kept compatible between versions. */
@NullMarked
package org.wirefield.formats.internal;

import org.jspecify.annotations.NullMarked;
