/** Regressions of our own, made to be calibrated. */
@NullMarked
package org.radiation.models.global.internal.regression;

import org.jspecify.annotations.NullMarked;
