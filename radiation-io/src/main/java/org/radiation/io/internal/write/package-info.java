/** Encoders of results. */
@NullMarked
package org.radiation.io.internal.write;

import org.jspecify.annotations.NullMarked;
