/** What a model file asks for, and the results of computing it. */
@NullMarked
package org.wirefield.formats.internal.job;

import org.jspecify.annotations.NullMarked;
