/** Estimates and calibrates on Spark datasets, station by station. Start with {@link org.radiation.spark.SparkRadiation}. */
@NullMarked
package org.radiation.spark;

import org.jspecify.annotations.NullMarked;
