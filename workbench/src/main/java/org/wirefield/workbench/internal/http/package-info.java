/** HTTP: who may ask, what is served, and how a call and its answer travel. */
@NullMarked
package org.wirefield.workbench.internal.http;

import org.jspecify.annotations.NullMarked;
