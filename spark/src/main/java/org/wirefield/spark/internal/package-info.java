/** The front for spark-submit. Nothing here is a Java API. */
@NullMarked
package org.wirefield.spark.internal;

import org.jspecify.annotations.NullMarked;
