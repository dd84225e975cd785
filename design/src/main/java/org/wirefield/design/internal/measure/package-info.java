/** Figures of merit as users write them, shared by the optimiser and by studies. */
@NullMarked
package org.wirefield.design.internal.measure;

import org.jspecify.annotations.NullMarked;
