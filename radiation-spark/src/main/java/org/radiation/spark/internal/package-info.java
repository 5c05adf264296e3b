/** The way from Spark's rows to a station's record and back. Not part of the API. */
@NullMarked
package org.radiation.spark.internal;

import org.jspecify.annotations.NullMarked;
