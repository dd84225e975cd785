/** Text in and out: decoding, numbers, CSV and whole-file writes. */
@NullMarked
package org.wirefield.formats.internal.text;

import org.jspecify.annotations.NullMarked;
