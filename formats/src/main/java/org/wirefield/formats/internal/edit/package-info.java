/** The places in a model's text that a front may rewrite, leaving the rest as it is. */
@NullMarked
package org.wirefield.formats.internal.edit;

import org.jspecify.annotations.NullMarked;
