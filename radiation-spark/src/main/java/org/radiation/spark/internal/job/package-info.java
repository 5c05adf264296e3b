/** The job for {@code spark-submit}. Not part of the API. */
@NullMarked
package org.radiation.spark.internal.job;

import org.jspecify.annotations.NullMarked;
