/** The workbench's server, and the calls that its page makes. */
@NullMarked
package org.wirefield.workbench.internal;

import org.jspecify.annotations.NullMarked;
