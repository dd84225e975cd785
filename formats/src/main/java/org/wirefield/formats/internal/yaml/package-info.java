/** YAML as a small tree that remembers its lines. */
@NullMarked
package org.wirefield.formats.internal.yaml;

import org.jspecify.annotations.NullMarked;
